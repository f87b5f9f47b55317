import { compareNumbers, depthOf, type InstructionNumber, isUnder, parentOf, stepNumber } from './number.js';
import { type NumberMap, successorOf } from './number-map.js';
import { countWhile } from './search.js';
import type { Settings } from './settings.js';

/** What becomes of a span. The ends are new numbers, equal when one member is left. */
export interface SpanFate {
  first: InstructionNumber;
  last: InstructionNumber;
  /** Old numbers of the members that live on outside it. */
  lost: InstructionNumber[];
  /** New numbers of the strangers inside it. */
  gained: InstructionNumber[];
}

/** Those of `sorted` that a span covers, the last end's sub-instructions too. */
export function membersOf(
  sorted: readonly InstructionNumber[],
  first: InstructionNumber,
  last: InstructionNumber,
  order: Settings['segmentOrder'],
): InstructionNumber[] {
  return sorted.slice(
    countWhile(sorted, (number) => compareNumbers(number, first, order) < 0),
    countWhile(sorted, (number) => compareNumbers(number, last, order) <= 0 || isUnder(number, last)),
  );
}

/** Of numbers in order, those that are not under an earlier one. */
function outermost(sorted: readonly InstructionNumber[]): InstructionNumber[] {
  const kept: InstructionNumber[] = [];
  for (const number of sorted) if (!kept.length || !isUnder(number, kept.at(-1) as string)) kept.push(number);
  return kept;
}

/** The order of a text's instructions before and after a renumbering, from which a span's fate follows. */
export class Reordering {
  readonly before: InstructionNumber[];
  readonly after: InstructionNumber[];
  /** By new number, for those that were renumbered. */
  readonly #formerly = new Map<InstructionNumber, InstructionNumber>();
  readonly #compare: (a: InstructionNumber, b: InstructionNumber) => number;
  readonly #fates = new Map<string, SpanFate | undefined>();
  readonly #distances = new Map<number, Map<InstructionNumber, number>>();

  constructor(
    numbers: Iterable<InstructionNumber>,
    readonly map: NumberMap,
    readonly order: Settings['segmentOrder'],
  ) {
    this.#compare = (a, b) => compareNumbers(a, b, order);
    this.before = [...numbers].sort(this.#compare);
    for (const [old, fate] of map.fates) if (fate.kind === 'renumbered') this.#formerly.set(fate.to, old);
    const arrivals = new Set([...this.#formerly.keys(), ...map.added]);
    // Only the stretch from the first number that comes or goes to the last is sorted again.
    const touched = [...map.fates.keys(), ...arrivals].sort(this.#compare);
    const [least = '', greatest = ''] = [touched[0], touched.at(-1)];
    const from = countWhile(this.before, (number) => this.#compare(number, least) < 0);
    const to = countWhile(this.before, (number) => this.#compare(number, greatest) <= 0);
    const kept = this.before
      .slice(from, to)
      .filter((old) => !arrivals.has(old) && (map.fates.get(old)?.kind ?? 'deleted') === 'deleted');
    this.after = this.before.slice(0, from).concat([...kept, ...arrivals].sort(this.#compare), this.before.slice(to));
  }

  /** Nothing when no member has a successor. */
  fateOf(first: InstructionNumber, last: InstructionNumber): SpanFate | undefined {
    const key = `${first}–${last}`;
    if (!this.#fates.has(key)) this.#fates.set(key, this.#follow(first, last));
    return this.#fates.get(key);
  }

  #follow(first: InstructionNumber, last: InstructionNumber): SpanFate | undefined {
    const members = membersOf(this.before, first, last, this.order);
    // In 6.1–6.3.2, only a part of 6.3 belongs to the span.
    const whole = outermost(members.filter((member) => !isUnder(last, member)));
    const heads = isUnder(last, first) ? [first, ...whole] : whole;
    const sources = new Map<InstructionNumber, InstructionNumber>();
    for (const head of heads) {
      const successor = successorOf(this.map, head);
      const merged = this.map.fates.get(head)?.kind === 'merged';
      if (successor && !(merged && sources.has(successor))) sources.set(successor, head);
    }
    const sorted = [...sources.keys()].sort(this.#compare);
    const partial = isUnder(last, first) ? successorOf(this.map, first) : undefined;
    const ends = partial && sorted[0] === partial ? [partial, ...outermost(sorted.slice(1))] : outermost(sorted);
    const successors = new Set(members.map((member) => successorOf(this.map, member)));
    const run = this.#longestRun(ends, sources, successors);
    const [newFirst, newLast] = [run[0], run.at(-1)];
    if (!newFirst || !newLast) return undefined;

    const covered = membersOf(this.after, newFirst, newLast, this.order);
    const stays = new Set([...covered, ...run, undefined]);
    const lost = members.filter((member) => !isUnder(last, member) && !stays.has(successorOf(this.map, member)));
    const gained = outermost(covered.filter((number) => !isUnder(newLast, number))).filter((n) => !successors.has(n));
    return { first: newFirst, last: newLast, lost: outermost(lost), gained };
  }

  /** Members that still stand together. The largest group is the span; of equal ones, that which moved least. */
  #longestRun(
    ends: readonly InstructionNumber[],
    sources: Map<InstructionNumber, InstructionNumber>,
    successors: Set<InstructionNumber | undefined>,
  ): InstructionNumber[] {
    const oldOf = (number: InstructionNumber): InstructionNumber => sources.get(number) ?? number;
    const runs: InstructionNumber[][] = [];
    for (const end of ends) {
      const previous = runs.at(-1)?.at(-1);
      if (previous && this.#together(previous, end, oldOf(previous), oldOf(end), successors)) runs.at(-1)?.push(end);
      else runs.push([end]);
    }
    const moved = ([head = '']: InstructionNumber[]): number =>
      this.#distance(oldOf(head)) + (parentOf(head) === parentOf(oldOf(head)) ? 0 : this.before.length);
    return runs.sort((a, b) => b.length - a.length || moved(a) - moved(b))[0] ?? [];
  }

  /** A stranger that moved in between two members leaves them together; one that a member moved past parts them. */
  #together(
    left: InstructionNumber,
    right: InstructionNumber,
    oldLeft: InstructionNumber,
    oldRight: InstructionNumber,
    successors: Set<InstructionNumber | undefined>,
  ): boolean {
    if (this.order === 'integer' && stepNumber(left, 1) === right) return true;
    if (parentOf(oldLeft) === parentOf(oldRight) && parentOf(left) !== parentOf(right)) return false;
    const between = membersOf(this.after, left, right, this.order).filter((number) => !isUnder(right, number));
    return outermost(between).every((number) => {
      if (successors.has(number) || this.map.added.has(number)) return true;
      const old = this.#formerly.get(number) ?? number;
      if (parentOf(old) !== parentOf(number) && parentOf(left) === parentOf(oldLeft)) return true;
      return this.#distance(old) > Math.max(this.#distance(oldLeft), this.#distance(oldRight));
    });
  }

  /** How many places an instruction moves among the survivors of its depth. */
  #distance(old: InstructionNumber): number {
    const depth = depthOf(old);
    let distances = this.#distances.get(depth);
    if (!distances) {
      const survives = (number: InstructionNumber): boolean =>
        !/merged|removed/.test(this.map.fates.get(number)?.kind ?? '');
      const peers = this.before.filter((number) => depthOf(number) === depth && survives(number));
      const moved = peers.map((number, at) => ({ number, at, to: successorOf(this.map, number) ?? number }));
      moved.sort((a, b) => this.#compare(a.to, b.to));
      distances = new Map(moved.map(({ number, at }, now) => [number, Math.abs(now - at)]));
      this.#distances.set(depth, distances);
    }
    return distances.get(old) ?? this.before.length;
  }
}
