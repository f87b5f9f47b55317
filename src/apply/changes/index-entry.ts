import type { IndexEntry } from '../../changeset/changeset.js';
import { accepted, acceptedText, rejected } from '../../changeset/marks.js';
import type { Passage } from '../../changeset/shown.js';
import { diffKeys } from '../../compare/diff-keys.js';
import { quote } from '../../findings/finding.js';
import { compareNumbers, DOTTED_NUMBER } from '../../references/number.js';
import { plainText, readInline, textOfTokens } from '../../text/inline.js';
import { compareEntries } from '../alphabet.js';
import type { Addition, Draft, Slot } from '../draft.js';
import { endOf } from '../outline.js';
import { textOf } from '../shown/additions.js';
import { Quotation } from '../shown/quotation.js';
import { applyPassage } from '../shown/show.js';
import { gistOf, keysOf } from '../wording.js';
import type { Author, Work } from '../work.js';

const LOCATOR = new RegExp(`(?<![\\w.])${DOTTED_NUMBER}`, 'g');
const TAIL = new RegExp(
  `[,:]? +[*_[]*(?:${DOTTED_NUMBER}|[Ss]ee\\b|chapter \\d|appendix [A-Z]\\b).*$|, [\\dA-Z]+(?:, .*)?$`,
  's',
);

/** An entry's words before its first number or "See". */
const leadOf = (text: string): string => plainText(text.replace(TAIL, ''));

/** An entry of the index, in the base or just added. */
interface Entry {
  lead: string;
  depth: number;
  parent: Entry | undefined;
  draft: Draft;
  /** Its slot or, for a new entry, the gap that it stands in. */
  at: number;
  added?: Addition[];
}

function readEntries(work: Work): Entry[] {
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

const isUnder = (entry: Entry | undefined, parent: string): boolean =>
  entry?.parent !== undefined &&
  (gistOf(entry.parent.lead) === gistOf(leadOf(parent)) || isUnder(entry.parent, parent));

function findEntries(entries: readonly Entry[], plain: string, under: readonly string[]): Entry[] {
  const gist = gistOf(leadOf(plain));
  const first = gist.slice(0, 3);
  const named = entries
    .filter(
      (entry) =>
        entry.lead.slice(0, 3).toLowerCase() === first ||
        /[^\w ]/.test(entry.lead.slice(0, 3) + first) ||
        first.length < 3,
    )
    .filter((entry) => gistOf(entry.lead) === gist);
  // "Maps, relief" or "Maps: relief" names a sub-entry on one line.
  const [, parent, child] =
    named.length || under.length ? [] : (/^(.+?)(?:[,:]| ?[—–>] ?| --) ?(\p{Ll}.*)$/su.exec(plain) ?? []);
  if (parent && child) return findEntries(entries, child, [parent]).filter((entry) => isUnder(entry, parent));
  const tests = [
    (entry: Entry): boolean => (under.length ? under.every((each) => isUnder(entry, each)) : !entry.depth),
    (entry: Entry): boolean => gistOf(entry.draft.slots[entry.at]?.plain ?? '') === gistOf(plain),
  ];
  return tests.reduce((found, test) => (found.some(test) ? found.filter(test) : found), named);
}

/** Numbers join an entry that exists, in their order. */
function addLocators(by: Author, { draft, at }: Entry, text: string): void {
  const { tokens } = draft.slots[at] as Slot;
  const numbers = [...tokens.entries()].filter(
    ([index, token]) => /^\w+\.\d/.test(token.key) && !tokens.slice(0, index).some((other) => /^see$/i.test(other.key)),
  );
  const see = tokens.findIndex((token) => /^see$/i.test(token.key));
  for (const locator of text
    .split(/, /)
    .slice(1)
    .filter((part) => part.match(LOCATOR) && !numbers.some(([, token]) => token.key === part))) {
    const later = numbers.find(
      ([index, token]) =>
        tokens[index - 1]?.key === ',' && compareNumbers(token.key, locator.match(LOCATOR)?.[0] ?? '') > 0,
    );
    const from = later ? later[0] - 1 : see < 0 ? tokens.length : see;
    draft.reword(at, { from, to: from, tokens: readInline(`, ${locator}`) }, by);
  }
}

function addEntry(work: Work, by: Author, entries: Entry[], change: IndexEntry, passage: Passage): void {
  const name = change.under.at(-1);
  const parent = name === undefined ? undefined : findEntries(entries, name, change.under.slice(0, -1))[0];
  if (name !== undefined && !parent) {
    addEntry(
      work,
      by,
      entries,
      { ...change, text: name, under: change.under.slice(0, -1) },
      { ...passage, text: name },
    );
    if (findEntries(entries, name, []).length) addEntry(work, by, entries, change, passage);
    return;
  }
  const text = textOf(work, passage);
  const lead = leadOf(text);
  const siblings = entries.filter((entry) => entry.parent === parent);
  const same = siblings.find(
    (entry) => gistOf(entry.lead) === gistOf(lead) && !entry.added && !entry.draft.slots[entry.at]?.removedBy,
  );
  if (same) {
    addLocators(by, same, text);
    return;
  }
  const old = siblings.filter((entry) => !entry.added);
  const next = old.find((entry) => compareEntries(entry.lead, lead) > 0);
  const previous = next ? old[old.indexOf(next) - 1] : old.at(-1);
  // Where the index has a heading for each letter, an entry stays with its own letter.
  const host =
    next && (next.lead[0]?.toLowerCase() === lead[0]?.toLowerCase() || !previous) ? next : (previous ?? parent);
  const draft =
    host?.draft ??
    work.draftOf(work.base.sections.find(({ kind }) => kind === 'index') as NonNullable<Draft['section']>);
  const at = !host ? draft.slots.length : host === next || host.added ? host.at : endOf(draft.slots, host.at);
  const depth = parent ? parent.depth + 1 : 0;
  const model = entries.find((entry) => entry.depth === depth && !entry.added);
  const addition: Addition = {
    shape: {
      kind: 'item',
      quote: 0,
      depth,
      prefix: model?.draft.slots[model.at]?.block.prefix ?? `${'  '.repeat(depth)}- `,
    },
    text,
    by,
  };
  const group = parent?.added ?? [];
  group.push(addition);
  if (!parent?.added) {
    const groups = draft.additions.get(at) ?? [];
    const later = groups.findIndex(
      ([first]) => first?.shape.depth === depth && compareEntries(leadOf(first.text), lead) > 0,
    );
    draft.additions.set(at, groups.toSpliced(later < 0 ? groups.length : later, 0, group));
  }
  entries.push({ lead, depth, parent, draft, at, added: group });
}

/** One number for another is a claim about the renumbering, which is computed and not taken on trust. */
function onlyClaims(text: string, slot: Slot): boolean {
  const [before, after] = [rejected(text, true), accepted(text)];
  const numeric = (keys: string[]): boolean => keys.length > 0 && keys.every((key) => /^(?:\w+\.)*\d+$|^-$/.test(key));
  const substitutes = diffKeys(keysOf(before), keysOf(after)).every(
    ({ aStart, aEnd, bStart, bEnd }) =>
      numeric(keysOf(before.slice(aStart, aEnd))) &&
      (numeric(keysOf(after.slice(bStart, bEnd))) || !text.includes('<ins')),
  );
  return substitutes && slot.corrections.some((correction) => correction.before !== correction.after);
}

export function applyIndexEntries(work: Work, asked: readonly { change: IndexEntry; by: Author }[]): void {
  const acting = asked.filter(({ change }) => change.action !== 'claim' || change.governs);
  const [first] = acting;
  if (!first) return;
  if (!work.base.sections.some(({ kind }) => kind === 'index')) {
    work.report('missing-target', first.by, 'Index', 'changes the index, but the text has no heading "Index".');
    return;
  }
  const entries = readEntries(work);
  for (const { change, by } of acting) {
    const passage: Passage = {
      type: 'passage',
      kind: 'item',
      text: change.text,
      depth: 0,
      boxes: [],
      position: change.position,
    };
    if (change.action === 'add') {
      addEntry(work, by, entries, change, passage);
      continue;
    }
    const plain = textOfTokens(rejected(change.text, true));
    const found =
      [plain, textOfTokens(rejected(change.text)), acceptedText(change.text)]
        .map((words) => findEntries(entries, words, change.under).filter((entry) => !entry.added))
        .find((some) => some.length) ?? [];
    if (!found.length && change.action === 'claim') addEntry(work, by, entries, change, passage);
    else if (!found.length)
      work.report(
        'no-match',
        by,
        'Index',
        `changes the index entry ${quote(plain)}, but the index has no such entry. Is an earlier proposal missing?`,
      );
    const entry = work.choose(
      by,
      'Index',
      `changes the index entry ${quote(plain)}`,
      found,
      (one) => `under ${quote(one.parent?.lead ?? 'no other entry')}`,
    );
    const slot = entry?.draft.slots[entry.at];
    if (!entry || !slot) continue;
    if (change.action === 'strike')
      for (let at = entry.at; at < endOf(entry.draft.slots, entry.at); at++) entry.draft.remove(at, by);
    else if (change.action === 'claim') {
      const quotes =
        !slot.corrections.some((correction) => correction.before !== correction.after) && change.text.match(LOCATOR);
      if (quotes) applyPassage(work, by, entry.draft, new Quotation(passage), entry.at, false);
    } else if (!onlyClaims(change.text, slot))
      applyPassage(work, by, entry.draft, new Quotation(passage), entry.at, true);
  }
}
