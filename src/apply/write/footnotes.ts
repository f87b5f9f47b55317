import { finding } from '../../findings/finding.js';
import { readBlocks } from '../../text/blocks.js';
import { repeatedDefinitions } from '../../text/footnote-labels.js';
import { pointAt } from '../../text/lines.js';
import type { Section, TextFile } from '../../text/text.js';
import type { Slot } from '../draft.js';
import type { Work } from '../work.js';

// Footnotes gathered at the end of a file stay there, whatever becomes of the instruction that they follow.

const callOf = ({ block }: Slot): string => block.prefix.replace(/:\s*$/, '');

/** A section's source as its own text, and the footnotes below it if any of those is another instruction's. */
export function partFootnotes(work: Work, section: Section, source: string): [own: string, footnotes: string] {
  if (!source.includes('\n[^')) return [source, ''];
  const { slots } = work.draftOf(section);
  if (!slots.some((slot) => slot.isGuest)) return [source, ''];
  const blocks = readBlocks(source);
  const footnotes = blocks.slice(blocks.findLastIndex(({ kind, depth }) => kind !== 'footnote' && !depth) + 1);
  const start = footnotes[0]?.start ?? source.length;
  if (!work.removed.has(section)) return [source.slice(0, start), source.slice(start)];
  const guests = slots.filter((slot) => slot.isGuest).map(callOf);
  const kept = footnotes
    .map((block, at) => source.slice(block.start, footnotes[at + 1]?.start))
    .filter((text) => guests.some((call) => text.startsWith(call)));
  return ['', kept.join('')];
}

function callsWithoutText(content: string): Map<string, number> {
  const defined = new Set([...content.matchAll(/^[> ]*(\[\^[^\]\s]+\]):/gm)].map(([, call]) => call));
  const calls = [...content.matchAll(/\[\^[^\]\s]+\]/g)].filter(([call]) => !defined.has(call));
  return new Map(calls.map((match) => [match[0], match.index]));
}

function reportRepeated(work: Work, old: TextFile, file: TextFile): void {
  const repeated = new Set(repeatedDefinitions(file.content).map(({ label }) => label));
  for (const { label } of repeated.size ? repeatedDefinitions(old.content) : []) repeated.delete(label);
  for (const call of [...repeated].map((label) => `[^${label}]`)) {
    const message = `The revised ${file.path} has two footnotes ${call}. Strike the one that goes, or give the new one another label.`;
    const point = pointAt(old, Math.max(0, old.content.indexOf(`${call}:`)));
    work.findings.push(finding('duplicate-number', { message, file: file.path, ...point, instruction: call }));
  }
}

/** A call that has lost its footnote, has gone to another file without it, or has two now. */
export function reportLostFootnotes(work: Work, files: readonly TextFile[]): void {
  for (const [at, file] of files.entries()) {
    const old = work.base.files[at] as TextFile;
    if (file !== old) reportRepeated(work, old, file);
    const lost = file === old || !file.content.includes('^') ? [] : [...callsWithoutText(file.content)];
    const known = lost.length ? callsWithoutText(old.content) : undefined;
    for (const [call] of lost.filter(([mark]) => !known?.has(mark))) {
      const message = `The revised ${file.path} calls footnote ${call} but does not have its text. Add or move the footnote.`;
      const point = pointAt(old, Math.max(0, old.content.indexOf(call)));
      work.findings.push(
        finding('broken-link', { severity: 'warning', message, file: file.path, ...point, instruction: call }),
      );
    }
  }
}
