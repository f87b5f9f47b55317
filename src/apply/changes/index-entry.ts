import type { IndexEntry } from '../../changeset/changeset.js';
import { accepted, acceptedText, rejected, rejectedText } from '../../changeset/marks.js';
import type { Passage } from '../../changeset/shown.js';
import { diffKeys } from '../../compare/diff-keys.js';
import { quote } from '../../findings/finding.js';
import { masked } from '../../proposal/directive/statements.js';
import { compareNumbers, numbersIn } from '../../references/number.js';
import { readInline, textOfTokens } from '../../text/inline.js';
import type { Section } from '../../text/text.js';
import { compareEntries } from '../alphabet.js';
import type { Asked } from '../asked.js';
import type { Draft, Slot } from '../draft.js';
import { endOf } from '../places/outline.js';
import { textOf } from '../shown/additions.js';
import { applyPassage } from '../shown/apply-passage.js';
import { Quotation } from '../shown/quotation.js';
import { gistOf, keysOf } from '../wording.js';
import { removeExtent } from '../words.js';
import type { Author, Work } from '../work.js';
import { type Entry, findEntries, leadOf, readEntries } from './index-entries.js';
import { bracketsNumbers, inCaseOf, withBrackets, withCommas } from './index-form.js';

const asPassage = ({ text, position }: IndexEntry): Passage => ({
  type: 'passage',
  kind: 'item',
  text,
  depth: 0,
  boxes: [],
  position,
});

/** Numbers join an entry that exists, in their order and before any "See". */
function addLocators(by: Author, { draft, at }: Entry, text: string): void {
  const { tokens } = draft.slots[at] as Slot;
  const see = tokens.findIndex((token) => /^see$/i.test(token.key));
  const own = tokens.slice(0, see < 0 ? undefined : see).map((token) => token.key);
  for (const locator of text.split(', ').slice(1)) {
    const [number] = numbersIn(locator);
    if (!number || own.includes(locator)) continue;
    const later = own.findIndex(
      (key, index) => own[index - 1] === ',' && numbersIn(key).length && compareNumbers(key, number) > 0,
    );
    const inBrackets = own.at(-1) === ')' && numbersIn(own.at(-2) ?? '').length > 0;
    const from = later < 0 ? own.length - Number(inBrackets) : later - 1;
    draft.reword(at, { from, to: from, tokens: readInline(`, ${locator}`) }, by);
  }
}

/** The gap where the alphabet puts a new entry among its siblings. */
function gapFor(work: Work, siblings: readonly Entry[], parent: Entry | undefined, lead: string): [Draft, number] {
  const next = siblings.find((entry) => compareEntries(entry.lead, lead) > 0);
  const previous = next ? siblings[siblings.indexOf(next) - 1] : siblings.at(-1);
  // Where the index has a heading for each letter, an entry stays with its own letter.
  if (next && (!previous || next.lead[0]?.toLowerCase() === lead[0]?.toLowerCase())) return [next.draft, next.at];
  const above = previous ?? parent;
  if (above) return [above.draft, above.added ? above.at : endOf(above.draft.slots, above.at)];
  const empty = work.draftOf(work.base.sections.find(({ kind }) => kind === 'index') as Section);
  return [empty, empty.slots.length];
}

/** The entry that a new one stands under, itself added if the index lacks it. */
function parentFor(work: Work, by: Author, entries: Entry[], change: IndexEntry): Entry | undefined {
  const [text, under] = [change.under.at(-1), change.under.slice(0, -1)];
  if (text === undefined) return undefined;
  return findEntries(entries, text, under)[0] ?? addEntry(work, by, entries, { ...change, text, under });
}

function addEntry(work: Work, by: Author, entries: Entry[], change: IndexEntry): Entry {
  const parent = parentFor(work, by, entries, change);
  const given = withCommas(textOf(work, asPassage(change)));
  const lead = leadOf(given);
  const siblings = entries.filter((entry) => entry.parent === parent && !entry.added);
  const same = siblings.find((entry) => gistOf(entry.lead) === gistOf(lead) && !entry.draft.slots[entry.at]?.removedBy);
  if (same) {
    addLocators(by, same, given);
    return same;
  }
  const directive = work.changeSet.children.find(({ label }) => label === by.item)?.directive ?? '';
  const cased = masked(directive).includes(lead) ? inCaseOf(siblings, given) : given;
  const text = bracketsNumbers(entries) ? withBrackets(cased) : cased;
  const [draft, at] = gapFor(work, siblings, parent, lead);
  const depth = parent ? parent.depth + 1 : 0;
  const model = entries.find((entry) => entry.depth === depth && !entry.added);
  const prefix = model?.draft.slots[model.at]?.block.prefix ?? `${'  '.repeat(depth)}- `;
  const added = parent?.added ?? [];
  added.push({ shape: { kind: 'item', quote: 0, depth, prefix }, text, by });
  if (!parent?.added) {
    const groups = draft.additions.get(at) ?? [];
    const later = groups.findIndex(
      ([first]) => first?.shape.depth === depth && compareEntries(leadOf(first.text), lead) > 0,
    );
    draft.additions.set(at, groups.toSpliced(later < 0 ? groups.length : later, 0, added));
  }
  const entry = { lead, depth, parent, draft, at, added };
  entries.push(entry);
  return entry;
}

/** One number for another is a claim about the renumbering, which is computed and not taken on trust. */
function swapsNumbers(text: string): boolean {
  const [before, after] = [keysOf(rejected(text, true)), keysOf(accepted(text))];
  const numeric = (keys: string[]): boolean => keys.length > 0 && keys.every((key) => /^(?:\w+\.)*\d+$|^-$/.test(key));
  return diffKeys(before, after).every(
    ({ aStart, aEnd, bStart, bEnd }) =>
      numeric(before.slice(aStart, aEnd)) && (numeric(after.slice(bStart, bEnd)) || !text.includes('<ins')),
  );
}

function changeEntry(work: Work, by: Author, { draft, at }: Entry, change: IndexEntry): void {
  const { action, text } = change;
  if (action === 'strike') {
    removeExtent(draft, { from: at, to: endOf(draft.slots, at) }, by);
    return;
  }
  const isRenumbered = draft.slots[at]?.corrections.some(({ before, after }) => before !== after);
  const applies =
    action === 'claim' ? !isRenumbered && numbersIn(text).length > 0 : !(isRenumbered && swapsNumbers(text));
  if (applies) applyPassage(work, by, draft, new Quotation(asPassage(change)), at, action === 'marked');
}

function applyIndexEntry(work: Work, by: Author, entries: Entry[], change: IndexEntry): void {
  const { action, text, under } = change;
  const plain = textOfTokens(rejected(text, true));
  const views = action === 'add' ? [] : [plain, rejectedText(text), acceptedText(text)];
  const found = views
    .map((words) => findEntries(entries, words, under).filter((entry) => !entry.added))
    .find((some) => some.length);
  const what = `changes the index entry ${quote(plain)}`;
  if (found) {
    const entry = work.choose(
      by,
      'Index',
      what,
      found,
      (one) => `under ${quote(one.parent?.lead ?? 'no other entry')}`,
    );
    if (entry) changeEntry(work, by, entry, change);
  } else if (action === 'add' || action === 'claim') addEntry(work, by, entries, change);
  else
    work.report('no-match', by, 'Index', `${what}, but the index has no such entry. Is an earlier proposal missing?`);
}

export function applyIndexEntries(work: Work, asked: readonly Asked<IndexEntry>[]): void {
  const acting = asked.filter(({ change }) => change.action !== 'claim' || change.governs);
  const [first] = acting;
  if (!first) return;
  if (!work.base.sections.some(({ kind }) => kind === 'index')) {
    work.report('missing-target', first.by, 'Index', 'changes the index, but the text has no heading "Index".');
    return;
  }
  const entries = readEntries(work);
  for (const { change, by } of acting) applyIndexEntry(work, by, entries, change);
}
