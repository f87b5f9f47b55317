import { ITEM_LETTER } from '../../text/blocks.js';
import { pointAt } from '../../text/lines.js';
import type { Draft } from '../draft.js';
import type { Author, Work } from '../work.js';
import type { Piece } from './body.js';
import { passOnFinalStop } from './final-stop.js';

// Letters and numbers of list items, put back in sequence after items come, go or move.

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const ROMANS = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx'.split(' ');

/** The siblings of each list, in order. */
function listsIn<Member>(members: readonly Member[], shapeOf: (member: Member) => Piece['shape']): Member[][] {
  const lists: Member[][] = [];
  let open: (Member[] | undefined)[] = [];
  for (const member of members) {
    const { kind, depth, quote } = shapeOf(member);
    const top = open[0]?.[0];
    if (top && kind === 'item' && shapeOf(top).quote !== quote) open = [];
    open.length = Math.min(open.length, kind === 'item' ? depth + 1 : depth);
    if (kind !== 'item') continue;
    const list = open[depth] ?? [];
    if (!list.length) lists.push(list);
    list.push(member);
    open[depth] = list;
  }
  return lists;
}

const letterIn = (text: string): string | undefined => ITEM_LETTER.exec(text)?.[2];
const numberIn = (prefix: string): number => Number(/\d+/.exec(prefix)?.[0]);

/** A reference to a lettered item cannot follow by its number alone. */
function warnOfCitations(work: Work, draft: Draft, by: Author, was: string, now: string): void {
  const cited = new RegExp(`(?<![\\w.])${draft.name.replace(/\W/g, '\\$&')}(?:\\.${was}\\b| ?\\(?${was}\\))`);
  for (const file of draft.section?.number ? work.base.files : []) {
    const at = file.content.search(cited);
    if (at >= 0)
      work.report(
        'reference-retargeted',
        by,
        draft.name,
        `turns item ${was} of ${draft.name} into item ${now}, but this reference still cites ${was}. Correct it.`,
        { file: file.path, ...pointAt(file, at) },
      );
  }
}

function reletter(work: Work, draft: Draft, list: Piece[], original: string[], by: Author): void {
  const model = ITEM_LETTER.exec(list.find((piece) => piece.slot && letterIn(piece.text))?.text ?? '');
  const [first = ''] = original;
  const alphabet = first === 'i' || first.length > 1 ? ROMANS : LETTERS;
  if (!model || !original.every((letter, at) => alphabet[alphabet.indexOf(first) + at] === letter)) return;
  let next = alphabet.indexOf(first);
  for (const [at, piece] of list.entries()) {
    const own = letterIn(piece.text);
    const shown = piece.slot ? piece.slot.quotedBy : !piece.addition?.from;
    // The proposal's own letters stand where they skip ahead, or start a new list.
    const place = alphabet.indexOf(own ?? '');
    const restarts = place === 0 && list[at - 1]?.text.endsWith(':');
    if (shown && at > 0 && (restarts || (piece.slot && place > next))) next = place;
    const letter = alphabet[next++];
    if (!letter) return;
    if (own !== letter || !piece.slot) piece.text = `${model[1]}${letter}) ${piece.text.replace(ITEM_LETTER, '')}`;
    const was = letterIn((piece.slot ?? piece.addition?.from)?.text ?? '');
    if (was && was !== letter) warnOfCitations(work, draft, by, was, letter);
  }
}

export function putInSequence(work: Work, draft: Draft, pieces: Piece[]): Piece[] {
  const before = listsIn(draft.slots, (slot) => slot.block);
  for (const piece of pieces) {
    const marker = piece.slot?.marker;
    if (marker)
      piece.shape = {
        ...piece.shape,
        prefix: piece.shape.prefix.replace(piece.shape.kind === 'footnote' ? /(?<=\^)[^\]]+/ : /\d+[.)]/, marker),
      };
  }
  for (const list of listsIn(pieces, (piece) => piece.shape)) {
    const anchor = list.find((piece) => piece.slot)?.slot;
    const original = before.find((slots) => anchor && slots.includes(anchor));
    const by =
      list.find((piece) => piece.addition)?.addition?.by ?? original?.find((slot) => slot.removedBy)?.removedBy;
    if (!original || !by) continue;
    passOnFinalStop(work, draft, list, original);
    const letters = original.flatMap((slot) => letterIn(slot.text) ?? []);
    if (letters.length === original.length) reletter(work, draft, list, letters, by);
    else
      for (const piece of list)
        if (piece.addition?.from && !letters.length) piece.text = piece.text.replace(ITEM_LETTER, '');
    const start = numberIn(original[0]?.block.prefix ?? '');
    if (!original.every((slot, at) => numberIn(slot.block.prefix) === start + at)) continue;
    const prefix = original[0]?.block.prefix ?? '';
    for (const [at, piece] of list.entries())
      piece.shape = { ...piece.shape, prefix: prefix.replace(/\d+/, String(start + at)) };
  }
  return pieces;
}
