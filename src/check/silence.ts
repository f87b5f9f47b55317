import type { Finding } from '../findings/finding.js';
import type { Settings } from '../references/settings.js';
import { pointAt } from '../text/lines.js';
import { sourceOf } from '../text/source-of.js';
import type { TextFile } from '../text/text.js';

const IGNORE = /^<!--\s*rda-revise-ignore(?![\w-])([\w\s,-]*?)(?::[\s\S]*)?-->$/;

export function withoutRulesOff(findings: readonly Finding[], settings: Settings): Finding[] {
  return findings.filter(({ rule }) => settings.rules[rule] !== 'off');
}

/** By line, the rules that a comment silences there; an empty list stands for all. */
function ignoredLines(file: TextFile): Map<number, string[]> {
  const lines = new Map<number, string[]>();
  const { content } = file;
  for (const { kind, start, end } of sourceOf(file).literals) {
    const rules = kind === 'comment' ? IGNORE.exec(content.slice(start, end))?.[1] : undefined;
    if (rules === undefined) continue;
    // Alone on its line, a comment speaks of the next line that has words; otherwise of its own.
    const alone = /^[\s>]*$/.test(content.slice(start - pointAt(file, start).column + 1, start));
    const nextWords = /[^\s>]/g;
    nextWords.lastIndex = end;
    const { line } = pointAt(file, (alone && nextWords.exec(content)?.index) || start);
    lines.set(line, rules.match(/[\w-]+/g) ?? []);
  }
  return lines;
}

/** Drops the findings that a `<!-- rda-revise-ignore RULE -->` comment in their file answers. */
export function withoutIgnored(findings: readonly Finding[], files: readonly TextFile[]): Finding[] {
  const named = new Set(findings.map(({ file }) => file));
  const ignored = new Map(files.filter(({ path }) => named.has(path)).map((file) => [file.path, ignoredLines(file)]));
  return findings.filter(({ file, line, rule }) => {
    const rules = ignored.get(file)?.get(line);
    return !rules || (rules.length > 0 && !rules.includes(rule));
  });
}
