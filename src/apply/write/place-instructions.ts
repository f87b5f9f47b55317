import { longestRising } from '../../compare/diff-keys.js';
import { groupBy } from '../../compare/group-by.js';
import { quote } from '../../findings/finding.js';
import { compareNumbers, type InstructionNumber, isUnder, parentOf } from '../../references/number.js';
import type { Section } from '../../text/text.js';
import { Draft, type NewHeading } from '../draft.js';
import { chapterOf, familyOf, indexOf, labelAbove, passagesUnder, sectionsAfter } from '../targets.js';
import type { Work } from '../work.js';
import { type Arrival, finalNumber, type Order } from './order.js';

// Instructions take their places in numerical order, with as few as possible moved.

const byFinalNumber =
  (work: Work) =>
  (a: Arrival, b: Arrival): number =>
    compareNumbers(finalNumber(work, a), finalNumber(work, b), work.base.settings.segmentOrder);

/** Those of a run of renumbered instructions that can stay, between two that keep their numbers. */
function stayersIn(
  work: Work,
  run: readonly Section[],
  last: Section | undefined,
  next: Section | undefined,
): Set<Section> {
  const compare = byFinalNumber(work);
  const headsOfGroups = run.filter((section) => labelAbove(work.base, section));
  const fitting = run.filter((section) => {
    const [from, to] = [section.number ?? '', finalNumber(work, section)];
    // Two that trade numbers trade places, and with them their groups.
    const traded = finalNumber(work, work.base.instructions.get(to) ?? section) === from;
    const isSibling = (other = ''): boolean => other !== from && parentOf(other) === parentOf(from);
    if (traded && isSibling(to) && headsOfGroups.some(({ number }) => isSibling(number))) return false;
    return (
      chapterOf(to) === chapterOf(from) &&
      (!last || compare(last, section) < 0) &&
      (!next || compare(section, next) < 0)
    );
  });
  const ranks = new Map(fitting.toSorted(compare).map((section, rank) => [section, rank]));
  const rising = longestRising(fitting.map((section) => ranks.get(section) ?? 0)).map((at) => fitting[at] as Section);
  // A page's own number does not move it.
  return new Set([...rising, ...run.filter(({ file, start }) => file.content.startsWith('---', start))]);
}

/** Instructions that keep their numbers stay, whatever their order; renumbered ones stay if they fit between those. */
function sortOut(work: Work, chapter: string): { stay: Section[]; move: Section[] } {
  const [stay, move, run]: [Section[], Section[], Section[]] = [[], [], []];
  const settle = (next?: Section): void => {
    const stayers = stayersIn(work, run, stay.at(-1), next);
    for (const section of run.splice(0)) (stayers.has(section) ? stay : move).push(section);
  };
  for (const number of familyOf(work.base, chapter)) {
    const section = work.base.instructions.get(number) as Section;
    if (work.removed.has(section)) continue;
    if (work.renumbering.fates.get(number)?.kind === 'renumbered') run.push(section);
    else {
      if (run.length) settle(section);
      stay.push(section);
    }
  }
  settle();
  return { stay, move };
}

const leaves = (work: Work, order: Order, section: Section): boolean =>
  work.removed.has(section) || order.moved.has(section);

/** At the edge of a group, whether an instruction goes below the next group's label. */
function goesUnder(work: Work, order: Order, arrival: Arrival, label: Section): boolean {
  const { base } = work;
  const number = finalNumber(work, arrival);
  const first = base.sections[indexOf(base, label) + 1];
  const vacated = first?.number === number && leaves(work, order, first);
  if (!(arrival instanceof Draft)) {
    const isMember = sectionsAfter(base, label, (other) => other.kind === 'label').includes(arrival);
    return (
      vacated || (isMember && (!base.instructions.has(number) || compareNumbers(number, first?.number ?? '') >= 0))
    );
  }
  const { under, beside, by } = arrival.heading as NewHeading;
  if (under ?? beside) return under ? under === label : beside?.relation === 'before';
  const hasOwnLabel = work.fresh.some(
    ({ heading }) => heading?.kind === 'label' && heading.beside?.section === arrival,
  );
  if (first?.number !== number || hasOwnLabel) return false;
  const message = `adds ${number} at the edge of the group ${quote(label.title)}. It is put before that group; show the label above it to put it in.`;
  if (!vacated) work.report('assumed', by, number, message);
  return vacated;
}

/** `anchor`, or the last of the labels just after it that the arrival goes under. */
function pastLabels(work: Work, order: Order, arrival: Arrival, anchor: Section, ofSiblings: boolean): Section {
  const { base } = work;
  const headsSiblings = (label: Section): boolean =>
    parentOf(base.sections[indexOf(base, label) + 1]?.number ?? '') === parentOf(finalNumber(work, arrival));
  const between = sectionsAfter(work.base, anchor, (other) => other.kind !== 'label' && !leaves(work, order, other));
  const labels = between.filter((label) => label.kind === 'label' && !leaves(work, order, label));
  return (
    labels.filter((label) => (!ofSiblings || headsSiblings(label)) && goesUnder(work, order, arrival, label)).at(-1) ??
    anchor
  );
}

/** A chapter that moves whole takes the place, and so the file, of the one whose number it takes, or else keeps its own. */
function vacatedChapter(work: Work, order: Order, arrival: Arrival): Section | undefined {
  const { instructions } = work.base;
  const taken = instructions.get(chapterOf(finalNumber(work, arrival)));
  const own = arrival instanceof Draft ? undefined : instructions.get(chapterOf(arrival.number ?? ''));
  const chapter = taken ?? (own && !work.willHave(own.number ?? '') ? own : undefined);
  return chapter && leaves(work, order, chapter) ? chapter : undefined;
}

/** The label above a sub-instruction goes along when that moves only because its parent does. */
function labelCarried(work: Work, section: Section): Section[] {
  const { base, renumbering, removed } = work;
  const [label, parent] = [labelAbove(base, section), renumbering.fates.get(parentOf(section.number ?? '') ?? '')];
  const followsParent = parent?.kind === 'renumbered' && parent.to === parentOf(finalNumber(work, section));
  return label && followsParent && !removed.has(label) ? [label] : [];
}

export function placeInstructions(work: Work, order: Order): void {
  const { base, renumbering } = work;
  const compare = byFinalNumber(work);
  const withPassages = (section: Section): Section[] => [section, ...passagesUnder(base, section)];
  const withAllItsOwn = (section: Section): Section[] => [...labelCarried(work, section), ...withPassages(section)];
  const numbers = [...renumbering.fates].flatMap(([old, fate]) => (fate.kind === 'renumbered' ? [old, fate.to] : []));
  const chapters = new Set([...numbers, ...renumbering.added].map(chapterOf));
  const sorted = [...chapters].map((chapter) => sortOut(work, chapter));
  const moving = sorted.flatMap(({ move }) => move);
  for (const section of moving.flatMap(withAllItsOwn)) order.moved.add(section);
  const staying = groupBy(
    sorted.flatMap(({ stay }) => stay),
    (section) => chapterOf(finalNumber(work, section)),
  );
  let last: { earlier: Section; anchor: Section; number: InstructionNumber } | undefined;
  for (const arrival of [...moving, ...work.fresh.filter((draft) => draft.heading?.number)].sort(compare)) {
    const number = finalNumber(work, arrival);
    const own = arrival instanceof Draft ? [arrival] : withAllItsOwn(arrival);
    const inChapter = staying.get(chapterOf(number));
    const candidates = inChapter ?? [...base.instructions.values()].filter((section) => !leaves(work, order, section));
    const earlier = candidates.reduce<Section | undefined>(
      (best, other) => (compare(other, arrival) < 0 && (!best || compare(best, other) < 0) ? other : best),
      undefined,
    );
    const vacated = inChapter ? undefined : vacatedChapter(work, order, arrival);
    if (vacated || !earlier) {
      order.beside('before', vacated ?? candidates[0] ?? (base.sections[0] as Section)).push(...own);
      continue;
    }
    const previous = last?.earlier === earlier ? last : undefined;
    const end = previous?.anchor ?? (withPassages(earlier).at(-1) as Section);
    // A sub-instruction stays with its parent, above any label but those of its own siblings.
    const isSub =
      isUnder(number, finalNumber(work, earlier)) || (previous !== undefined && isUnder(number, previous.number));
    const anchor = pastLabels(work, order, arrival, end, isSub);
    order.beside('after', anchor).push(...own);
    last = { earlier, anchor, number: isSub && previous ? previous.number : number };
  }
}
