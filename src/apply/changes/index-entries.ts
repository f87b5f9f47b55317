import { DOTTED_NUMBER } from '../../references/number.js';
import { plainText } from '../../text/inline.js';
import type { Addition, Draft } from '../draft.js';
import { gistOf } from '../wording.js';
import type { Work } from '../work.js';

// The entries of the index, and how a proposal names one.

const TAIL = new RegExp(
  `[,:]? +[*_[]*(?:(?:\\((?:see )?)?${DOTTED_NUMBER}|[Ss]ee\\b|chapter \\d|appendix [A-Z]\\b).*$|, [\\dA-Z]+(?:, .*)?$`,
  's',
);

/** An entry's words before its first number or "See". */
export const leadOf = (text: string): string => plainText(text.replace(TAIL, ''));

/** An entry of the index, in the base or just added. */
export interface Entry {
  lead: string;
  depth: number;
  parent: Entry | undefined;
  draft: Draft;
  /** Its slot or, for a new entry, the gap that it stands in. */
  at: number;
  added?: Addition[];
}

export function readEntries(work: Work): Entry[] {
  const entries: Entry[] = [];
  for (const section of work.base.sections.filter(({ kind }) => kind === 'index')) {
    const draft = work.draftOf(section);
    const open: Entry[] = [];
    draft.slots.forEach(({ block }, at) => {
      if (block.kind !== 'item') return;
      const entry = { lead: leadOf(block.text), depth: block.depth, parent: open[block.depth - 1], draft, at };
      open[block.depth] = entry;
      entries.push(entry);
    });
  }
  return entries;
}

const standsUnder = (entry: Entry | undefined, parent: string): boolean =>
  entry?.parent !== undefined &&
  (gistOf(entry.parent.lead) === gistOf(leadOf(parent)) || standsUnder(entry.parent, parent));

/** Whether a lead can have this gist, by its first letters: most of a long index fails at once. */
function mayBe(lead: string, gist: string): boolean {
  const [own, wanted] = [lead.slice(0, 3), gist.slice(0, 3)];
  return own.toLowerCase() === wanted || wanted.length < 3 || /[^\w ]/.test(own + wanted);
}

/** "Maps, relief" or "Maps: relief" names a sub-entry on one line. */
const PARENT_AND_CHILD = /^(.+?)(?:[,:]| ?[—–>] ?| --) ?(\p{Ll}.*)$/su;

/** The entries with these words, narrowed by their parents and then by their numbers as far as that helps. */
export function findEntries(entries: readonly Entry[], plain: string, under: readonly string[]): Entry[] {
  const gist = gistOf(leadOf(plain));
  const named = entries.filter(({ lead }) => mayBe(lead, gist) && gistOf(lead) === gist);
  const [, parent, child] = (!named.length && !under.length && PARENT_AND_CHILD.exec(plain)) || [];
  if (parent && child) return findEntries(entries, child, [parent]).filter((entry) => standsUnder(entry, parent));
  const tests = [
    (entry: Entry): boolean => (under.length ? under.every((each) => standsUnder(entry, each)) : !entry.depth),
    (entry: Entry): boolean => gistOf(entry.draft.slots[entry.at]?.plain ?? '') === gistOf(plain),
  ];
  return tests.reduce((found, test) => (found.some(test) ? found.filter(test) : found), named);
}
