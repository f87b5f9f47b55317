import { type Finding, finding, quote } from '../findings/finding.js';
import { NumberSet } from '../references/number-set.js';
import { countWhile, lineStart, nextLineAt } from '../references/search.js';
import { pointAt } from '../text/lines.js';
import { sectionsOf } from '../text/pages.js';
import { nameOf, type Section, type Text, type TextFile } from '../text/text.js';
import { type Difference, differingLines } from './differing-lines.js';
import { lineOffsets } from './line-offsets.js';

/** Whole lines, found by their instruction and not by offset, so that edits elsewhere do not disturb them. */
export interface Stretch {
  instruction: string;
  text: string;
  /** Where its first line occurs more than once in the instruction: which one it is, from 1, and of how many. */
  occurrence?: [number, number];
}

export interface Patch {
  file: string;
  before: Stretch;
  after: Stretch;
}

export interface Patched {
  files: TextFile[];
  /** By path: the offsets, in the text given, of what was replaced. */
  replaced: Map<string, [number, number][]>;
  findings: Finding[];
}

/** The start of the first line with words in it; blank lines are too alike to find a place by. */
const firstLineOffset = (text: string): number => lineStart(text, Math.max(0, text.search(/\S/)));
const lineFrom = (text: string, start: number): string => text.slice(start, nextLineAt(text, start));

const firstLineOf = (text: string): string => lineFrom(text, firstLineOffset(text));

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** Where the first lines of some stretches stand in one file, each within its instruction. */
class Places {
  readonly #sections = new Map<string, Section[]>();
  readonly #offsets = new Map<string, Map<string, number[]>>();

  constructor(
    text: Text,
    readonly file: TextFile,
    stretches: readonly Stretch[],
  ) {
    const lines = new Map<string, string[]>();
    for (const stretch of stretches) append(lines, stretch.instruction, firstLineOf(stretch.text));
    const sought = new NumberSet([...lines.keys()]);
    for (const section of sectionsOf(text, file)) {
      const name = nameOf(section);
      if (sought.has(name)) append(this.#sections, name, section);
    }
    for (const [name, own] of lines)
      this.#offsets.set(name, lineOffsets(file.content, this.#sections.get(name) ?? [], own));
  }

  startOf(instruction: string): number {
    return this.#sections.get(instruction)?.[0]?.start ?? 0;
  }

  /** `first` is the offset of the stretch's first line with words. */
  withOccurrence({ instruction, text }: Stretch, first: number): Stretch {
    const offsets = this.#offsetsOf(instruction, text);
    if (offsets.length < 2) return { instruction, text };
    return { instruction, text, occurrence: [offsets.indexOf(first) + 1, offsets.length] };
  }

  find({ instruction, text, occurrence: [nth, count] = [1, 1] }: Stretch): number | undefined {
    if (!text.trim()) return this.file.content === text ? 0 : undefined;
    const first = firstLineOffset(text);
    const offsets = this.#offsetsOf(instruction, text);
    const start = (offsets[nth - 1] ?? -1) - first;
    const fits = offsets.length === count && start >= 0 && this.file.content.startsWith(text, start);
    return fits && (text.endsWith('\n') || start + text.length === this.file.content.length) ? start : undefined;
  }

  #offsetsOf(instruction: string, text: string): number[] {
    return this.#offsets.get(instruction)?.get(firstLineOf(text)) ?? [];
  }
}

function stretchesAt(text: Text, file: TextFile, ranges: readonly [number, number][]): Stretch[] {
  const sections = sectionsOf(text, file);
  const stretches = ranges.map(([start, end]) => {
    const lines = file.content.slice(start, end);
    const first = start + firstLineOffset(lines);
    const section = sections[countWhile(sections, (other) => other.start <= first) - 1];
    return { instruction: section ? nameOf(section) : file.path, text: lines, first };
  });
  const places = new Places(text, file, stretches);
  return stretches.map((stretch) => places.withOccurrence(stretch, stretch.first));
}

/** Lines that were reworded in place, each by itself; nothing when lines came or went. */
function rewordedLines({ before, after }: Difference, a: string, b: string): Difference[] | undefined {
  const reworded: Difference[] = [];
  let [x, y] = [before[0], after[0]];
  while (x < before[1] && y < after[1]) {
    const [left, right] = [lineFrom(a, x), lineFrom(b, y)];
    if (left !== right) {
      if (!left.trim() || !right.trim() || (left[0] === '#') !== (right[0] === '#')) return undefined;
      reworded.push({ before: [x, x + left.length], after: [y, y + right.length] });
    }
    x += left.length;
    y += right.length;
  }
  return x === before[1] && y === after[1] ? reworded : undefined;
}

/** Where lines come or go, the neighbours are part of the patch: only they say where the lines belong. */
function withNeighbours({ before, after }: Difference, a: string): Difference {
  let [start, end] = before;
  do start = lineStart(a, start - 1);
  while (start > 0 && !lineFrom(a, start).trim());
  while (end < a.length && !lineFrom(a, end).trim()) end = nextLineAt(a, end);
  end = nextLineAt(a, end);
  return { before: [start, end], after: [after[0] + start - before[0], after[1] + end - before[1]] };
}

function stretchesThatDiffer(a: string, b: string): Difference[] {
  const joined: Difference[] = [];
  for (const difference of differingLines(a, b)) {
    for (const next of rewordedLines(difference, a, b) ?? [withNeighbours(difference, a)]) {
      const last = joined.at(-1);
      if (!last || next.before[0] >= last.before[1]) joined.push(next);
      else [last.before[1], last.after[1]] = [next.before[1], next.after[1]];
    }
  }
  return joined;
}

/** The patches that turn one text into the other. Both have the same files. */
export function patchesBetween(before: Text, after: Text): Patch[] {
  const revised = new Map(after.files.map((file) => [file.path, file]));
  return before.files.flatMap((file) => {
    const other = revised.get(file.path);
    if (!other || other.content === file.content) return [];
    const differences = stretchesThatDiffer(file.content, other.content);
    const old = stretchesAt(
      before,
      file,
      differences.map((difference) => difference.before),
    );
    const now = stretchesAt(
      after,
      other,
      differences.map((difference) => difference.after),
    );
    return old.map((stretch, at) => ({ file: file.path, before: stretch, after: now[at] as Stretch }));
  });
}

export function invertPatches(patches: readonly Patch[]): Patch[] {
  return patches.map(({ file, before, after }) => ({ file, before: after, after: before }));
}

function misfit({ file, before }: Patch, places: Places | undefined): Finding {
  const place = { file, instruction: before.instruction };
  if (!places) {
    const message = `The recorded run changed ${file}, but this text has no such file.`;
    return finding('missing-target', { ...place, line: 1, message, suggestion: 'Give the text that the run was for.' });
  }
  return finding('no-match', {
    ...place,
    line: pointAt(places.file, places.startOf(before.instruction)).line,
    message: `The record expects the lines from ${quote(before.text)} in ${before.instruction}, but they have changed since.`,
    suggestion: 'Undo the later change first: revert the later run, or put the lines back by hand.',
  });
}

/** A patch that does not fit is reported and left out. */
export function applyPatches(patches: readonly Patch[], text: Text): Patched {
  const byFile = new Map<string, Patch[]>();
  for (const patch of patches) append(byFile, patch.file, patch);
  const findings: Finding[] = [];
  const replaced: Patched['replaced'] = new Map();
  const files = text.files.map((file) => {
    const own = byFile.get(file.path);
    if (!own) return file;
    byFile.delete(file.path);
    const places = new Places(
      text,
      file,
      own.map(({ before }) => before),
    );
    const placed = own.map((patch) => ({ patch, start: places.find(patch.before) ?? -1 }));
    const ranges: [number, number][] = [];
    let [content, end] = ['', 0];
    for (const { patch, start } of placed.sort((x, y) => x.start - y.start)) {
      if (start < end) {
        findings.push(misfit(patch, places));
        continue;
      }
      content += file.content.slice(end, start) + patch.after.text;
      end = start + patch.before.text.length;
      ranges.push([start, end]);
    }
    replaced.set(file.path, ranges);
    return { path: file.path, content: content + file.content.slice(end) };
  });
  for (const [first] of byFile.values()) findings.push(misfit(first as Patch, undefined));
  return { files, replaced, findings };
}
