import { longestRising } from '../../compare/diff-keys.js';
import { quote } from '../../findings/finding.js';
import { compareNumbers, type InstructionNumber, isUnder } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import { plainText } from '../../text/inline.js';
import type { Section } from '../../text/text.js';
import { compareEntries } from '../alphabet.js';
import { Draft } from '../draft.js';
import { chapterOf, familyOf, indexOf, labelAbove, passagesUnder, sectionsAfter } from '../targets.js';
import type { Work } from '../work.js';

type Arrival = Section | Draft;

/** Where sections go that are new, or cannot stay where they are. */
export interface Order {
  moved: Set<Section>;
  /** What comes to stand before a section of the base, and after one. */
  before: Map<Section, Arrival[]>;
  after: Map<Section, Arrival[]>;
}

export function finalNumber(work: Work, arrival: Arrival): InstructionNumber | undefined {
  return arrival instanceof Draft
    ? arrival.heading?.number
    : arrival.number && successorOf(work.renumbering, arrival.number);
}

const put = (side: Order['after'], section: Section, ...arrivals: Arrival[]): unknown =>
  side.set(section, [...(side.get(section) ?? []), ...arrivals]);

/** Instructions that keep their numbers stay, whatever their order; renumbered ones stay if they fit between those. */
function sortOut(work: Work, family: readonly Section[]): { stay: Section[]; move: Section[] } {
  const { fates } = work.renumbering;
  const compare = (a: Section, b: Section): number =>
    compareNumbers(finalNumber(work, a) ?? '', finalNumber(work, b) ?? '', work.base.settings.segmentOrder);
  const [stay, move]: [Section[], Section[]] = [[], []];
  let run: Section[] = [];
  const settle = (next: Section | undefined): void => {
    const last = stay.at(-1);
    const fits = (section: Section): boolean => {
      const to = finalNumber(work, section) ?? '';
      // Two that trade numbers trade places, and with them their groups.
      const traded =
        finalNumber(work, work.base.instructions.get(to) ?? section) === section.number &&
        run.some(
          (other) =>
            other !== section && labelAbove(work.base, other) && !other.number?.startsWith(`${section.number}.`),
        );
      return (
        !traded &&
        chapterOf(to) === chapterOf(section.number ?? '') &&
        (!last || compare(last, section) < 0) &&
        (!next || compare(section, next) < 0)
      );
    };
    const fitting = run.filter(fits);
    const ranks = new Map(fitting.toSorted(compare).map((section, rank) => [section, rank]));
    const rising = new Set(longestRising(fitting.map((section) => ranks.get(section) ?? 0)).map((at) => fitting[at]));
    // A page's own number does not move it.
    for (const section of run)
      (rising.has(section) || section.file.content.startsWith('---', section.start) ? stay : move).push(section);
    run = [];
  };
  for (const section of family) {
    if (fates.get(section.number ?? '')?.kind === 'renumbered') run.push(section);
    else {
      if (run.length) settle(section);
      stay.push(section);
    }
  }
  settle(undefined);
  return { stay, move };
}

/** At the edge of a group, whether an instruction goes below the next group's label. */
function goesUnder(work: Work, order: Order, arrival: Arrival, label: Section): boolean {
  const { base } = work;
  const number = finalNumber(work, arrival) ?? '';
  const first = base.sections[indexOf(base, label) + 1];
  const gone = first !== undefined && (work.removed.has(first) || order.moved.has(first));
  if (!(arrival instanceof Draft)) {
    const own = sectionsAfter(base, label, (other) => other.kind === 'label').includes(arrival);
    return first?.number === number
      ? gone || own
      : (own && !base.instructions.has(number)) || (own && compareNumbers(number, first?.number ?? '') > 0);
  }
  const { under, beside, by } = arrival.heading ?? {};
  if (under ?? beside) return under === label || (!under && beside?.relation === 'before');
  if (
    first?.number !== number ||
    work.fresh.some(({ heading }) => heading?.kind === 'label' && heading.beside?.section === arrival)
  )
    return false;
  if (!gone && by)
    work.report(
      'assumed',
      by,
      number,
      `adds ${number} at the edge of the group ${quote(label.title)}. It is put before that group; show the label above it to put it in.`,
    );
  return gone;
}

function placeInstructions(work: Work, order: Order): void {
  const { base, renumbering } = work;
  const compare = (a: string, b: string): number => compareNumbers(a, b, base.settings.segmentOrder);
  const fresh = work.fresh.filter((draft) => draft.heading?.number);
  const numbers = [...renumbering.fates].flatMap(([old, fate]) => (fate.kind === 'renumbered' ? [old, fate.to] : []));
  const chapters = new Set([...numbers, ...renumbering.added].map(chapterOf));
  const sorted = [...chapters].map((chapter) =>
    sortOut(
      work,
      familyOf(base, chapter)
        .map((number) => base.instructions.get(number) as Section)
        .filter((section) => !work.removed.has(section)),
    ),
  );
  const arrivals = [...sorted.flatMap(({ move }) => move), ...fresh].sort((a, b) =>
    compare(finalNumber(work, a) ?? '', finalNumber(work, b) ?? ''),
  );
  for (const section of sorted.flatMap(({ move }) => move))
    for (const own of [section, ...passagesUnder(base, section)]) order.moved.add(own);
  const staying = sorted
    .flatMap(({ stay }) => stay)
    .map((section) => ({ section, number: finalNumber(work, section) ?? '' }));
  let last: { after: Section; anchor: Section; number: string } | undefined;
  for (const arrival of arrivals) {
    const number = finalNumber(work, arrival) ?? '';
    const own = [arrival, ...(arrival instanceof Draft ? [] : passagesUnder(base, arrival))];
    const inChapter = staying.filter((other) => chapterOf(other.number) === chapterOf(number));
    const candidates = inChapter.length
      ? inChapter
      : [...base.instructions.values()]
          .filter((section) => !work.removed.has(section) && !order.moved.has(section))
          .map((section) => ({ section, number: finalNumber(work, section) ?? '' }));
    const earlier = candidates.reduce<(typeof staying)[0] | undefined>(
      (best, other) =>
        compare(other.number, number) < 0 && (!best || compare(best.number, other.number) < 0) ? other : best,
      undefined,
    );
    // A chapter that moves whole takes the place, and so the file, of the one whose number it takes.
    const vacated = inChapter.length
      ? undefined
      : (base.instructions.get(chapterOf(number)) ??
        (arrival instanceof Draft ? undefined : base.instructions.get(chapterOf(arrival.number ?? ''))));
    const inPlace =
      vacated &&
      (order.moved.has(vacated) || work.removed.has(vacated)) &&
      (vacated.number === chapterOf(number) || !work.willHave(vacated.number ?? ''))
        ? vacated
        : undefined;
    if (inPlace ?? !earlier) {
      put(order.before, inPlace ?? candidates[0]?.section ?? (base.sections[0] as Section), ...own);
      continue;
    }
    const after = (earlier as { section: Section }).section;
    let anchor = last?.after === after ? last.anchor : (passagesUnder(base, after).at(-1) ?? after);
    const follows = isUnder(number, earlier?.number ?? '') || (last?.after === after && isUnder(number, last.number));
    for (const label of follows
      ? []
      : sectionsAfter(
          base,
          anchor,
          (other) => other.kind !== 'label' && !work.removed.has(other) && !order.moved.has(other),
        )) {
      if (label.kind === 'label' && !work.removed.has(label) && goesUnder(work, order, arrival, label)) anchor = label;
    }
    put(order.after, anchor, ...own);
    last = { after, anchor, number: follows && last?.after === after ? last.number : number };
  }
}

function placeTerms(work: Work, order: Order): void {
  const { titles } = work.renumbering;
  const titleOf = (arrival: Arrival): string =>
    plainText(arrival instanceof Draft ? (arrival.heading?.title ?? '') : (titles.get(arrival) ?? arrival.title));
  const arrivals = [
    ...[...titles.keys()].filter((section) => section.kind === 'term' && !work.removed.has(section)),
    ...work.fresh.filter((draft) => draft.heading?.kind === 'term'),
  ];
  const glossary = arrivals.length
    ? work.base.sections.filter((section) => section.kind === 'term' || section.kind === 'glossary')
    : [];
  for (const arrival of arrivals.sort((a, b) => compareEntries(titleOf(a), titleOf(b)))) {
    if (!(arrival instanceof Draft)) order.moved.add(arrival);
    const next = glossary.find(
      (section) =>
        section.kind === 'term' && !titles.has(section) && compareEntries(titleOf(section), titleOf(arrival)) > 0,
    );
    put(next ? order.before : order.after, next ?? (glossary.at(-1) as Section), arrival);
  }
}

/** New labels and unnumbered headings stand by the section that they were shown with. */
function placeBeside(work: Work, order: Order): void {
  for (const draft of work.fresh) {
    const { beside, number } = draft.heading ?? {};
    if (!beside || number) continue;
    const { section, relation } = beside;
    const list = [...order.before.values(), ...order.after.values()].find((arrivals) => arrivals.includes(section));
    if (list) list.splice(list.indexOf(section) + Number(relation === 'after'), 0, draft);
    else if (!(section instanceof Draft))
      order[relation].set(
        section,
        relation === 'after'
          ? [draft, ...(order.after.get(section) ?? [])]
          : [...(order.before.get(section) ?? []), draft],
      );
  }
}

export function orderSections(work: Work): Order {
  const order: Order = { moved: new Set(), before: new Map(), after: new Map() };
  placeInstructions(work, order);
  placeTerms(work, order);
  placeBeside(work, order);
  return order;
}
