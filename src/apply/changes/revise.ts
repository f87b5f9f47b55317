import type { Revise } from '../../changeset/changeset.js';
import { accepted, hasMarks, hasSureMarks, isAdded, isStruck, rejected } from '../../changeset/marks.js';
import type { Copy, Shown } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { successorOf } from '../../references/number-map.js';
import { writeInline } from '../../text/inline.js';
import type { Draft, Slot } from '../draft.js';
import { describePlace, locate, type Reading, wordsIn } from '../places.js';
import { elementsOf, matchPassages } from '../shown/match.js';
import { likenessOf, passagesIn, Quotation, wordingsIn } from '../shown/quotation.js';
import { editsBetween, reword, splitFused } from '../shown/rewording.js';
import { show } from '../shown/show.js';
import { descendantsOf } from '../targets.js';
import { gistOf, Wording } from '../wording.js';
import type { Author, Work } from '../work.js';
import { isDesignatorList, reviseDesignators } from './designator.js';

const acceptedGist = (shown: readonly Shown[]): string =>
  passagesIn(shown)
    .filter((passage) => passage.kind !== 'rule' && !isStruck(passage.text))
    .map((passage) => writeInline(accepted(passage.text)))
    .filter(Boolean)
    .join('\n')
    .replace(/[*_]|[ \t]/g, '');

/** The marked copy says more than the clean one, and so is read in its place as long as the two agree. */
export function governing(copy: Copy & { marked?: Copy | undefined }): readonly Shown[] {
  const marked = copy.marked?.children ?? [];
  const sure = passagesIn(marked).some((passage) => hasSureMarks(passage.text));
  return sure && acceptedGist(marked) === acceptedGist(copy.children) ? marked : copy.children;
}

/** The blocks that a copy of the text as it stands shows. Nothing if it is not this text. */
function quotedBy(
  work: Work,
  by: Author,
  draft: Draft,
  current: readonly Shown[],
  strict: boolean,
): Set<number> | undefined {
  const elements = elementsOf(current, draft.slots);
  const { blocks } = matchPassages(elements, draft.slots, { standing: () => 'stays', inPlace: () => false });
  for (const quotation of elements) {
    if (!(quotation instanceof Quotation) || quotation.added || /label|rule/.test(quotation.passage.kind)) continue;
    const slot = draft.slots[blocks.get(quotation) ?? -1];
    const here = { ...by, position: quotation.passage.position };
    const said = quotation.before[0] as Wording;
    if (!slot && !strict) return undefined;
    if (!slot)
      return work.report(
        'no-match',
        here,
        draft.name,
        `gives ${quote(said.plain)} as the current text, but ${draft.name} has no such text. Is an earlier proposal missing?`,
      );
    if (strict && likenessOf(quotation, slot) < 0.95 && !new Wording(slot.plain).holds(said))
      work.report(
        'drift',
        here,
        draft.name,
        `gives ${quote(said.plain)} as the current text, but ${draft.name} reads ${quote(slot.plain)}. It is taken for the same text.`,
      );
  }
  return new Set(blocks.values());
}

/** Sentences or words revised by themselves. False if the proposal shows their whole paragraph instead. */
function reviseWords(
  work: Work,
  by: Author,
  draft: Draft,
  reading: Reading,
  shown: readonly Shown[],
  name: string,
): boolean {
  const [first, last] = [reading[0], reading.at(-1)];
  const passages = passagesIn(shown);
  const slot = draft.slots[first?.from ?? -1];
  if (!first?.words || !last?.words || !slot || (passages.length > 1 && passages.length !== reading.length))
    return false;
  const range: [number, number] = [first.words[0], last.words[1]];
  const said = new Quotation(passages[0] as (typeof passages)[0]);
  const others = [
    wordsIn(draft.slots, { ...first, words: [0, range[0]] }),
    wordsIn(draft.slots, { ...first, words: [range[1], slot.tokens.length] }),
  ].map((words) => new Wording(words));
  if (
    passages.length === 1 &&
    (hasSureMarks(said.passage.text) || others.some((other) => other.gist.includes(' ') && said.after.holds(other)))
  )
    return false;
  passages.forEach((passage, at) => {
    const extent = passages.length === 1 ? { ...first, words: range } : (reading[at] as typeof first);
    const own = draft.slots[extent.from] as Slot;
    const words = extent.words as [number, number];
    const text = splitFused(
      work,
      passage.text.replace(/^(?:\.{3}|…) ?| (?:\.{3}|…)$/g, '').replace(/\s*\n/g, ' '),
      own,
    );
    if (
      others.some(
        (other) =>
          other.likeness(said.after) >
          Math.max(0.7, said.after.likeness(new Wording(wordsIn(draft.slots, extent))) + 0.3),
      )
    ) {
      work.report(
        'no-match',
        by,
        draft.name,
        `puts ${quote(said.after.plain)} in place of ${name} of ${draft.name}, but it reads like another sentence. Correct the directive.`,
      );
    }
    const { tokens } = reword(own, text, { quoted: false, marksAdditions: true }, words);
    own.quotedBy = by;
    for (const edit of editsBetween(own.tokens.slice(...words), tokens, words[0])) draft.reword(extent.from, edit, by);
  });
  return true;
}

/** The target's own heading, followed at once by new sub-instructions, loses its body to them. */
function subdivide(work: Work, by: Author, draft: Draft, change: Revise): void {
  const number = draft.section?.number ?? '';
  const first = work.fresh.find(({ heading }) => heading?.number === `${successorOf(work.renumbering, number)}.1`);
  if (!first || descendantsOf(work.base, number).length || !draft.slots.length) return;
  const shown = work.changeSet.children
    .flatMap((item) => item.children)
    .flatMap((other) =>
      'children' in other &&
      other.target.kind === 'instruction' &&
      other.target.number.startsWith(first.name.slice(0, -1))
        ? wordingsIn(other.children)
        : [],
    );
  const carried = draft.slots.some((slot) => shown.some((wording) => wording.likeness(new Wording(slot.plain)) > 0.6));
  const sameItem = first.heading?.by.item === by.item;
  const said = carried || (change.named && sameItem);
  if (!said && first.heading?.announced) return;
  for (const at of draft.slots.keys()) draft.remove(at, by);
  if (!said)
    work.report(
      'assumed',
      by,
      draft.name,
      `shows the heading of ${number} with no text, above new sub-instructions. They are taken to replace its text.`,
      { suggestion: 'To keep that text, put "[text unchanged]" under the heading.' },
    );
}

export function applyRevise(work: Work, by: Author, draft: Draft, change: Revise): void {
  let shown = governing(change);
  const places = change.places.filter((place) => place[0]?.unit !== 'heading');
  const heading = change.places.length > places.length;
  if (heading && !change.heading) shown = shown.slice(1);
  if (!shown.length) {
    if (!change.current && !heading) subdivide(work, by, draft, change);
    return;
  }
  if (isDesignatorList(draft, shown)) {
    reviseDesignators(work, by, draft, shown, change.places);
    return;
  }
  // An instruction shown as added at its new place is the moved one, in full.
  if (draft.section && change.intent === 'add' && change.type === 'revise')
    shown = shown
      .map((each) => (each.type === 'passage' ? { ...each, text: writeInline(accepted(each.text)) } : each))
      .filter((each) => each.text);
  const readings = places.map((place) => locate(work, by, draft, place, wordingsIn(change.current?.children ?? shown)));
  if (readings.includes(undefined)) return;
  const reading = readings.flatMap((one) => one ?? []);
  const name = places.map(describePlace).join(' and ');
  if (reading.length && passagesIn(shown).length && reviseWords(work, by, draft, reading, shown, name)) return;
  let quoted: Set<number> | undefined;
  if (change.current) {
    quoted = quotedBy(work, by, draft, change.current.children, true);
    if (!quoted) return;
    const [only, ...more] = wordingsIn(change.current.children);
    const [at = 0] = quoted;
    const isPart =
      only &&
      !more.length &&
      gistOf(draft.slots[at]?.plain ?? '') !== gistOf(only.plain) &&
      new Wording(draft.slots[at]?.plain ?? '').holds(only);
    const part = isPart && locate(work, by, draft, [{ unit: 'words', quoted: only.plain }]);
    if (part && reviseWords(work, by, draft, part, shown, name)) return;
  } else if (
    shown === change.children &&
    change.marked &&
    passagesIn(change.marked.children).some((passage) => hasSureMarks(passage.text))
  ) {
    const before = change.marked.children.flatMap((each): Shown[] =>
      each.type === 'note'
        ? [each]
        : hasMarks(each.text) && isAdded(each.text, true)
          ? []
          : [{ ...each, text: writeInline(rejected(each.text)) }],
    );
    quoted = quotedBy(work, by, draft, before, false);
  }
  const place = reading.length ? { reading: reading.map(({ from, to }) => ({ from, to })), name } : undefined;
  const excerpt = change.intent === 'excerpt' || heading;
  show(work, by, draft, {
    shown,
    place,
    excerpt: excerpt && !quoted,
    marked: change.marked,
    headless: !change.heading,
    quoted,
  });
}
