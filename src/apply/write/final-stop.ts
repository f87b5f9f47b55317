import type { Draft, Slot } from '../draft.js';
import type { Work } from '../work.js';
import type { Piece } from './body.js';

const ENDS_BARE = /[\p{L}\d)*]$/u;
const OWN_STOP = /(?<!\betc|\b\w)\.$/i;

/** In a list that is one sentence, the full stop passes to a new last line, unless the proposal shows the old one. */
export function passOnFinalStop(work: Work, draft: Draft, list: readonly Piece[], original: readonly Slot[]): void {
  const [was, last] = [list.find(({ slot }) => slot === original.at(-1)), list.at(-1)];
  if (!was || was.slot?.quotedBy || !last?.addition || !OWN_STOP.test(was.text) || original.length < 2) return;
  if (!original.slice(0, -1).every(({ text }) => ENDS_BARE.test(text))) return;
  was.text = was.text.slice(0, -1);
  if (ENDS_BARE.test(last.text)) last.text += '.';
  work.report(
    'assumed',
    last.addition.by,
    draft.name,
    `adds a last line to a list in ${draft.name}. The list's full stop moves to it.`,
  );
}
