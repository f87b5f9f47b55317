import type { ChangeSet, Merge, Renumber } from '../../changeset/changeset.js';
import { acceptedText } from '../../changeset/marks.js';
import type { Target } from '../../changeset/place.js';
import { LIMITS } from '../../findings/limits.js';
import { compareNumbers, type InstructionNumber, lastSegment, parentOf, stepNumber } from '../../references/number.js';
import type { Fate } from '../../references/number-map.js';
import { changesOf, type ItemChange, nameOfTarget, type Showing, targetsOf } from './changes.js';

/** A fate, with the change that states it. */
export interface Stated extends ItemChange {
  old: InstructionNumber;
  fate: Fate;
}

/** Siblings are taken to be numbered without a gap; of a span that crosses parents, only the ends are known. */
function membersOfSpan(first: InstructionNumber, last = first): InstructionNumber[] {
  const steps = Number(lastSegment(last)) - Number(lastSegment(first));
  if (parentOf(first) !== parentOf(last) || !(steps >= 0 && steps < LIMITS.spanLength))
    return [...new Set([first, last])];
  return Array.from({ length: steps + 1 }, (_, at) => stepNumber(first, at));
}

export function numbersOfTarget(target: Target): InstructionNumber[] {
  return target.kind === 'instruction' ? membersOfSpan(target.number, target.through) : [];
}

/** The number itself, then each instruction above it. */
export function lineageOf(number: InstructionNumber): InstructionNumber[] {
  const parent = parentOf(number);
  return parent ? [number, ...lineageOf(parent)] : [number];
}

const isFrom = (number: InstructionNumber, first: InstructionNumber): boolean =>
  parentOf(number) === parentOf(first) && compareNumbers(number, first) >= 0;

/** What a proposal says of its numbers, with no text to look at. */
export class OwnNumbering {
  /** In the proposal's order; one number may be given several fates. */
  readonly stated: Stated[] = [];
  /** The headings shown, by new number. */
  readonly titles = new Map<InstructionNumber, string>();
  /** Every number that a directive or heading gives, old or new. */
  readonly named = new Set<InstructionNumber>();
  readonly added = new Map<InstructionNumber, ItemChange>();
  /** The first change that shows each instruction, by new number. */
  readonly shown = new Map<InstructionNumber, ItemChange>();
  readonly #fates = new Map<InstructionNumber, Stated>();
  readonly #arrivals = new Map<InstructionNumber, InstructionNumber>();
  /** Renumberings that reach siblings which only the text could list. */
  readonly #open: (ItemChange & { first: InstructionNumber })[] = [];

  constructor(changeSet: ChangeSet) {
    const changes = changesOf(changeSet);
    for (const { item, change } of changes) {
      if (change.type === 'renumber') this.#renumber({ item, change });
      if (change.type !== 'remove') continue;
      const fate: Fate = { kind: change.keepNumber ? 'deleted' : 'removed' };
      for (const old of numbersOfTarget(change.target)) this.#state({ item, change, old, fate });
    }
    for (const { item, change } of changes) {
      if (change.type === 'merge') this.#merge({ item, change });
      if ('children' in change) this.#show({ item, change });
      else for (const number of targetsOf(change).flatMap(numbersOfTarget)) this.named.add(number);
    }
  }

  /** A sub-instruction shares the fate of the nearest instruction above it that has one. */
  fateOf(number: InstructionNumber): Stated | undefined {
    const stated = lineageOf(number)
      .map((old) => this.#fates.get(old))
      .find(Boolean);
    if (!stated || stated.old === number) return stated;
    const { fate, old } = stated;
    if (fate.kind === 'renumbered') return { ...stated, fate: { ...fate, to: fate.to + number.slice(old.length) } };
    return fate.kind === 'deleted' ? { ...stated, fate: { kind: 'removed' } } : stated;
  }

  /** Nothing when the instruction goes with no successor. */
  successorOf(number: InstructionNumber): InstructionNumber | undefined {
    const fate = this.fateOf(number)?.fate;
    if (fate?.kind === 'renumbered') return fate.to;
    if (fate?.kind === 'merged') return fate.into;
    return fate?.kind === 'removed' ? undefined : number;
  }

  /** The old number of the instruction that is renumbered to `number`. */
  formerOf(number: InstructionNumber): InstructionNumber | undefined {
    const arrived = lineageOf(number).find((one) => this.#arrivals.has(one));
    return arrived && this.#arrivals.get(arrived) + number.slice(arrived.length);
  }

  /** The change that may shift `number` by an amount that only the text could tell. */
  unsettledBy(number: InstructionNumber): ItemChange | undefined {
    return this.#open.find(({ first }) => lineageOf(number).some((one) => isFrom(one, first)));
  }

  /** Whether an instruction leaves its parent or passes a sibling, so that a span that it ends does not follow it. */
  reorders(old: InstructionNumber): boolean {
    const now = this.successorOf(old) ?? old;
    const passes = ({ old: other, fate }: Stated): boolean =>
      fate.kind === 'renumbered' &&
      parentOf(other) === parentOf(old) &&
      compareNumbers(old, other) * compareNumbers(now, fate.to) < 0;
    return parentOf(old) !== parentOf(now) || this.stated.some(passes);
  }

  /** Whether the proposal empties a number and puts nothing there. */
  isVacated(number: InstructionNumber): boolean {
    const taken = this.formerOf(number) || this.titles.has(number) || this.added.has(number);
    return !taken && !this.unsettledBy(number) && this.successorOf(number) !== number;
  }

  /** Directives name an instruction by its old number, a bare heading by its new one. */
  newNumberOf(change: Showing): InstructionNumber | undefined {
    if (change.target.kind !== 'instruction') return undefined;
    const { number } = change.target;
    const isNew = 'intent' in change && change.intent === 'add';
    return isNew || isBare(change) ? number : (this.successorOf(number) ?? number);
  }

  oldNumberOf(change: Showing): InstructionNumber | undefined {
    if (change.target.kind !== 'instruction' || ('intent' in change && change.intent === 'add')) return undefined;
    const { number } = change.target;
    return (isBare(change) && this.formerOf(number)) || number;
  }

  /** What to call a shown instruction. Below one that is renumbered it may be new, so it keeps the number shown. */
  nameOf(change: Showing): string {
    const shown = nameOfTarget(change.target);
    return (isBare(change) && !this.added.has(shown) && this.#arrivals.get(shown)) || shown;
  }

  #state(stated: Stated): void {
    const { old, fate } = stated;
    this.stated.push(stated);
    this.#fates.set(old, stated);
    this.named.add(old);
    if (fate.kind !== 'renumbered') return;
    this.#arrivals.set(fate.to, old);
    this.named.add(fate.to);
  }

  #renumber({ item, change }: ItemChange<Renumber>): void {
    const { from, through, to, following, beside } = change;
    if (!to || following) this.#open.push({ item, change, first: from });
    if (beside) this.#open.push({ item, change, first: beside.number });
    if (!to) return;
    for (const [at, old] of membersOfSpan(from, through).entries()) {
      this.#state({ item, change, old, fate: { kind: 'renumbered', to: at ? stepNumber(to, at) : to } });
    }
  }

  #merge({ item, change }: ItemChange<Merge>): void {
    const members = change.targets.flatMap(numbersOfTarget);
    const host = change.into ?? members[0];
    if (!host) return;
    const into = (members.includes(host) && this.successorOf(host)) || host;
    for (const old of members.filter((member) => member !== host)) {
      if (this.#fates.get(old)?.fate.kind !== 'merged')
        this.#state({ item, change, old, fate: { kind: 'merged', into } });
    }
    this.named.add(into);
    if (!this.#arrivals.has(into) && !members.includes(into) && members[0]) this.titles.set(into, '');
  }

  #show({ item, change }: ItemChange<Showing>): void {
    const number = this.newNumberOf(change);
    if (!number) return;
    this.named.add(number);
    if (!this.shown.has(number)) this.shown.set(number, { item, change });
    if (change.type === 'revise' && change.intent === 'add') this.added.set(number, { item, change });
    const stays =
      isBare(change) || this.added.has(number) || this.successorOf(this.oldNumberOf(change) ?? '') === number;
    if (change.heading && stays) this.titles.set(number, acceptedText(change.heading.title));
  }
}

function isBare(change: Showing): boolean {
  return change.type === 'revise' && !change.named;
}
