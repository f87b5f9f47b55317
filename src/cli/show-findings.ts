import { join } from 'node:path';
import type { Report, ReportedFinding } from '../changeset/stored.js';
import type { TextOnDisk } from '../files/read-files.js';
import { counted } from '../findings/phrases.js';
import type { Severity } from '../findings/rules.js';
import { printable } from './terminal.js';

const STYLES = { error: 31, warning: 33, info: 36, bold: 1, faint: 2 };
const NOUNS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };
const INDENT = '      ';

type Paint = (style: keyof typeof STYLES, text: string) => string;

function painterFor(stream: NodeJS.WriteStream): Paint {
  const coloured = stream.isTTY && stream.hasColors();
  return (style, text) => (coloured ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m` : printable(text));
}

function linesOf(found: ReportedFinding, path: string, paint: Paint): string[] {
  const { line, column, severity, rule, instruction, message, excerpt, choices = [], suggestion, decision } = found;
  const place = [path, line, column].filter(Boolean).join(':');
  const within = instruction && instruction !== found.file ? `, in ${instruction}` : '';
  const details = [
    ...choices.map((choice, at) => `${at + 1}. ${choice}`),
    ...(suggestion ? [`Fix: ${suggestion}`] : []),
    ...(decision && severity === 'error' ? [`Decision: ${JSON.stringify(decision)}`] : []),
  ];
  return [
    `  ${printable(place)}  ${paint(severity, severity)}  ${printable(message)}  ${paint('faint', `(${rule}${within})`)}`,
    ...(excerpt ? [INDENT + paint('faint', `${line} | ${excerpt}`)] : []),
    ...details.map((detail) => INDENT + printable(detail)),
  ];
}

function countOf({ findings, accepted }: Report): string {
  const counts = Object.entries(NOUNS).flatMap(([severity, noun]) => {
    const count = findings.filter((found) => found.severity === severity).length;
    return count ? counted(count, noun) : [];
  });
  return (counts.join(', ') || 'No findings') + (accepted.length ? ` (${accepted.length} accepted by decision)` : '');
}

/** Findings by file, each with its line and its fix, then a count. A text's files are named as the user can open them. */
export function showFindings(
  report: Report,
  stream: NodeJS.WriteStream,
  text?: Pick<TextOnDisk, 'root' | 'paths'>,
): void {
  const paint = painterFor(stream);
  const ofText = new Set(text?.paths);
  const lines: string[] = [];
  let file: string | undefined;
  for (const found of report.findings) {
    const path = text && ofText.has(found.file) ? join(text.root, found.file) : found.file;
    if (path !== file) lines.push(...(lines.length ? [''] : []), paint('bold', path));
    file = path;
    lines.push(...linesOf(found, path, paint));
  }
  if (lines.length) lines.push('');
  if (report.findings.some((found) => found.severity === 'error' && found.decision)) {
    lines.push('To use a "Decision" above, save it in a file as {"decisions": [ … ]} and add --decisions FILE.');
  }
  stream.write(`${[...lines, countOf(report)].join('\n')}\n`);
}
