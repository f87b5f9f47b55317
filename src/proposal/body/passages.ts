import type { Unread } from '../../changeset/changeset.js';
import type { Passage, Shown } from '../../changeset/shown.js';
import { type Box, boxKindOf, ITEM_LETTER } from '../../text/blocks.js';
import { readsAsExplanation, readsAsInstruction } from '../../text/prose.js';
import { soundsLikeCommentary } from '../cues.js';
import { isEmphasised, type Line, physicalLines, withText } from '../line.js';
import { readNote } from '../note.js';
import { hangs } from '../remark-mend.js';
import { labelOf } from '../spelling.js';

/** What reading an item's lines finds beside the text itself. */
export interface Asides {
  leftOut: Passage[];
  unread: Unread[];
}

export function asPassage(line: Line, more: Partial<Passage> = {}): Passage {
  const { text, depth, boxes, marker, position } = line;
  return {
    type: 'passage',
    kind: marker ? 'item' : 'paragraph',
    text,
    ...(marker && { marker }),
    depth,
    boxes,
    position,
    ...more,
  };
}

/** A converter wraps at 60 characters or more, so a shorter line ended because its entry did. */
const WRAPPED_LENGTH = 50;

function regroup(line: Line, cuts: (first: Line, second: Line, rest: Line[]) => boolean): Line[] {
  const parts = physicalLines(line);
  const groups: Line[] = [];
  parts.forEach((part, at) => {
    const last = groups.at(-1);
    const unclosed = last && last.text.split('**').length % 2 === 0;
    if (last && (unclosed || hangs(last.plain) || !cuts(parts[at - 1] as Line, part, parts.slice(at))))
      groups[groups.length - 1] = withText(last, `${last.text}\n${part.text}`);
    else groups.push(part);
  });
  return groups;
}

/** In an example box each line is an entry, unless it carries on from the line above. */
function exampleLines(line: Line): Line[] {
  const parts = physicalLines(line);
  const allShort = parts.every((part) => part.plain.length < WRAPPED_LENGTH);
  let inProse = readsAsInstruction(line.plain) === 'yes';
  return regroup(line, (first, second, rest) => {
    if (inProse) return false;
    inProse = readsAsInstruction(rest.map((part) => part.plain).join(' ')) === 'yes';
    if (inProse) return true;
    if (/^\p{Ll}/u.test(second.plain) && first.plain.length >= WRAPPED_LENGTH) return false;
    const explains = second.text.startsWith('**') || isEmphasised(first.text) || readsAsExplanation(second.plain);
    return second.glued === 'hard' || explains || allShort || first.plain.split(' ')[0] === second.plain.split(' ')[0];
  });
}

/** "EXAMPLE: a title" and "Exception. If …" carry their label on the line of their text. */
function splitLabel(line: Line): Line[] {
  const [, label = '', rest = ''] =
    /^([*_]*(?:EXAMPLES?\b[:.]?|(?:Example|Exception|Alternative|Optional \w+)s?[*_]*[:.])[*_]*)\s+(\S.*)$/s.exec(
      line.text,
    ) ?? [];
  return rest && !line.marker && labelOf(withText(line, label).plain)
    ? [withText(line, label), withText(line, rest)]
    : [line];
}

/** The label as the rulebook would write it, inside the marks that the proposal gave it. */
function labelText(line: Line, label: string): string {
  if (line.text.includes('<del>') && line.text.includes('<ins>')) return line.text;
  const standard = /^EX|^CORE/.test(label) ? label : `*${label}*`;
  const mark = /^[*_]*<(del|ins)>/.exec(line.text)?.[1];
  return mark ? `<${mark}>${standard}</${mark}>` : standard;
}

const FOOTNOTE = /^((?:<\w+>)*?)(?:\[\^(\w+)\]:|<sup>(\w+)<\/sup>|\^(\w+)\^|([¹²³⁴-⁹]))\s*(?=\S)/;
const opening = (line: Line): string => (/^(?:<\w+>)*[*_]/.test(line.text) ? '*' : (line.plain.split(' ')[0] ?? ''));

/** Follows the boxes of a proposal that has lost them, line by line. */
class Boxes {
  private open: { kind: Box['kind']; plural: boolean; lines: Line[] } | undefined;

  get inExample(): boolean {
    return this.open?.kind === 'example';
  }

  start(kind: Box['kind'], plural: boolean): void {
    this.open = { kind, plural, lines: [] };
  }

  close(): void {
    this.open = undefined;
  }

  /** Where the line stands, and how surely. */
  place(line: Line, next: Line | undefined): Pick<Passage, 'boxes' | 'inferred'> {
    const verdict = this.holds(line, next);
    if (verdict === 'yes' && this.open) {
      this.open.lines.push(line);
      return { boxes: [...line.boxes, this.open.kind], inferred: 'likely' };
    }
    this.open = undefined;
    return line.boxes.length
      ? { boxes: line.boxes }
      : { boxes: [], inferred: verdict === 'doubtful' ? 'doubtful' : 'likely' };
  }

  private holds(line: Line, next: Line | undefined): 'yes' | 'no' | 'doubtful' {
    const { open } = this;
    const [first, last] = [open?.lines[0], open?.lines.at(-1)];
    if (!open || (last && last.boxes.length !== line.boxes.length)) return 'no';
    if (first?.quoted && !first.boxes.length) return line.quoted ? 'yes' : 'no';
    if (open.kind === 'example') {
      if (isEmphasised(line.text) || /^(?:<\w+>)*\*\*[^*]+:\*\*/.test(line.text)) return 'yes';
      if (
        last &&
        (ITEM_LETTER.test(line.plain) || line.kind === 'row' || FOOTNOTE.test(line.text)) &&
        last.kind !== 'row'
      )
        return 'no';
      const reads = readsAsInstruction(line.plain);
      if (reads !== 'perhaps')
        return reads === 'yes' && (last || /\d\.\d|^(?:If|When|For)\b/.test(line.plain)) ? 'no' : 'yes';
      return !last || (next && (isEmphasised(next.text) || readsAsExplanation(next.plain)) && !labelOf(next.plain))
        ? 'yes'
        : 'doubtful';
    }
    if (!first || !last || line.marker || /^\P{L}*\p{Ll}/u.test(line.plain) || !/[.)]["”]?$/.test(last.plain))
      return 'yes';
    const second = open.plural && open.lines.filter((other) => /^\P{L}*\p{Lu}/u.test(other.plain)).length < 2;
    return second || (open.plural && opening(line) === opening(first)) ? 'yes' : 'doubtful';
  }
}

function shapeOf(line: Line, earlier: readonly Shown[]): Partial<Passage> {
  if (line.kind === 'code') return { kind: 'literal' };
  if (line.kind === 'row') return { kind: /^[\s|:-]+$/.test(line.plain) && line.plain.includes('-') ? 'rule' : 'row' };
  const footnote = FOOTNOTE.exec(line.text);
  if (footnote)
    return {
      kind: 'footnote',
      marker: footnote.slice(2).join('').normalize('NFKC'),
      text: (footnote[1] ?? '') + line.text.slice(footnote[0].length),
    };
  const letter = ITEM_LETTER.exec(line.plain)?.[2];
  if (!letter) return {};
  // Lost indentation: i) that does not follow h) opens a list inside the item above.
  const above = earlier.findLast((shown) => shown.type === 'passage');
  const aboveLetter = above?.kind === 'item' ? /^\W*(?:\w+>)?\(?([a-z]+)\)/.exec(above.text)?.[1] : undefined;
  const inner =
    above &&
    aboveLetter &&
    /^[ivx]+$/.test(letter) &&
    (letter === 'i' ? aboveLetter !== 'h' : above.depth > line.depth);
  return { kind: 'item', ...(inner && { depth: Math.max(line.depth, above.depth + (letter === 'i' ? 1 : 0)) }) };
}

function unfence(line: Line, inExample: boolean): Line[] {
  if (line.kind !== 'code' || !inExample || line.boxes.length) return [line];
  return line.text
    .split('\n')
    .slice(1, -1)
    .filter((text) => text.trim())
    .map((text) => withText({ ...line, kind: 'text' }, text.trim()));
}

/** "[Delete the following examples]" strikes them, where the conversion lost their strikes. */
function strikeAnnounced(shown: Shown[]): void {
  shown.forEach((note, at) => {
    if (note.type !== 'note' || note.removes?.length !== 0 || !/following|below|next/i.test(note.text)) return;
    for (const passage of shown.slice(at + 1)) {
      if (
        passage.type === 'note' ||
        passage.text.includes('<del') ||
        /example/i.test(note.text) !== passage.boxes.includes('example')
      )
        break;
      if (passage.kind !== 'label') passage.text = `<del>${passage.text}</del>`;
      if (!/s\b/.test(note.text.replace(/\bthis\b/i, '')) && !passage.boxes.length) break;
    }
  });
}

/** Text that opens or ends in an ellipsis is an excerpt on that side. */
function keepAroundEllipses(shown: Shown[]): void {
  const [first, last] = [shown[0], shown.at(-1)];
  const open = (edge: Shown | undefined, ellipsis: RegExp): edge is Passage =>
    edge?.type === 'passage' && !edge.boxes.length && ellipsis.test(edge.text);
  const around = [first, last].map(
    (edge): Shown => ({
      type: 'note',
      text: '...',
      keeps: [],
      rest: true,
      position: edge?.position as Passage['position'],
    }),
  );
  if (open(first, /^\[?(?:\.{3}|…)/) || open(last, /(?:\.{3}|…)\]?$/))
    shown.splice(0, shown.length, around[0] as Shown, ...shown, around[1] as Shown);
}

/** The lines under one heading as passages and notes, with the boxes that the conversion lost. */
export function readShown(lines: readonly Line[], asides: Asides, startsInExample = false): Shown[] {
  const shown: Shown[] = [];
  const boxes = new Boxes();
  if (startsInExample) boxes.start('example', true);
  const queue = lines.filter((line) => line.kind !== 'divider').flatMap(splitLabel);
  queue.forEach((whole, at) => {
    const note = readNote(whole);
    const label = whole.marker || whole.kind !== 'text' ? undefined : labelOf(whole.plain);
    const kind = label && boxKindOf(label);
    if (note === 'unread' || (whole.kind !== 'code' && whole.text.includes('~~'))) {
      const reason = note ? 'the note is not understood' : 'a strike is opened and never closed';
      asides.unread.push({ type: 'unread', text: whole.plain, reason, position: whole.position });
    } else if (note) shown.push(note);
    else if (label && kind) {
      const explicit = whole.boxes.at(-1) === kind;
      if (explicit) boxes.close();
      else boxes.start(kind, label.endsWith('s'));
      shown.push(
        asPassage(whole, {
          kind: 'label',
          text: labelText(whole, label),
          ...(!explicit && { boxes: [...whole.boxes, kind], inferred: 'likely' }),
        }),
      );
    } else if (
      !whole.boxes.length &&
      !/<(?:del|ins)>/.test(whole.text) &&
      !whole.verbatim &&
      soundsLikeCommentary(whole.plain) &&
      (!boxes.inExample || readsAsInstruction(whole.plain) !== 'no')
    ) {
      asides.leftOut.push(asPassage(whole, { inferred: 'doubtful' }));
    } else {
      const above = shown.at(-1);
      const listed =
        above?.type === 'passage' &&
        above.text.endsWith(':') &&
        !whole.marker &&
        /^\p{Ll}/u.test(whole.plain) &&
        whole.text.includes('  \n');
      const parts = boxes.inExample
        ? unfence(whole, true).flatMap(exampleLines)
        : listed
          ? regroup(whole, () => true).map((part) => ({ ...part, marker: '-' }))
          : [whole];
      parts.forEach((line, index) => {
        const place = boxes.place(line, parts[index + 1] ?? queue[at + 1]);
        const bold =
          line.level &&
          place.boxes.length &&
          !isEmphasised(line.text) &&
          above?.type === 'passage' &&
          above.kind === 'label';
        const text = label ? labelText(line, label) : bold ? `**${line.text}**` : line.text;
        shown.push(
          asPassage(line, {
            text: line.boxes.length ? text : text.replace(/ +\n/g, '\n'),
            ...place,
            ...shapeOf(line, shown),
          }),
        );
      });
    }
  });
  const passages = shown.filter((each) => each.type === 'passage');
  strikeAnnounced(shown);
  keepAroundEllipses(shown);
  // Text indented under its item's number is not nested in the rulebook.
  const indent = passages.reduce((least, passage) => Math.min(least, passage.depth), Number.POSITIVE_INFINITY);
  for (const passage of passages) passage.depth -= indent;
  return shown;
}
