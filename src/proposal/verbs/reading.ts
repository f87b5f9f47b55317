import type { Position } from 'unist';
import type { Change, Renumber, Unread } from '../../changeset/changeset.js';
import {
  type Destination,
  isCounted,
  isPositioned,
  numberOf,
  type Place,
  type Step,
  type Target,
} from '../../changeset/place.js';
import type { Passage } from '../../changeset/shown.js';
import type { Clause, Slot } from '../directive/clauses.js';
import type { Mention } from '../directive/mentions.js';

/** Whether a paper's author ends items with remarks that have no label. */
export interface Habit {
  /** An item does. */
  seen: boolean;
  /** An item ends in a paragraph that could be a remark or a rule. */
  matters: boolean;
  /** Such a paragraph is taken for a remark. */
  assumed: boolean;
}

/** What a clause is read against. */
export interface Context {
  position: Position;
  /** The targets last named in this item, for a clause that names none. */
  targets: Target[];
  /** The places last named, for "delete it" or "replace it with". */
  places: Place[];
  /** The changes read so far in this proposal, for "renumber accordingly". */
  earlier: Change[];
  /** Changes whose directive was not all understood. They stand only if the proposal shows their text. */
  doubts: Map<Change, Unread>;
  /** The sentences of the directive at hand that no change was read from. */
  remarks: string[];
  /** Its unknown words that changes were read in spite of. */
  unplaced: string[];
  habit: Habit;
}

export const contextAt = (position: Position): Context => ({
  position,
  targets: [],
  places: [],
  earlier: [],
  doubts: new Map(),
  remarks: [],
  unplaced: [],
  habit: { seen: false, matters: false, assumed: false },
});

/** Reads one clause with a given verb. Changes that show text get it afterwards, from the lines below the directive. */
export type VerbReader = (clause: Clause, context: Context) => Change[];

export function slotsIn(clause: Clause, ...roles: Slot['role'][]): Slot[] {
  return clause.slots.filter((slot) => roles.includes(slot.role));
}

export function mentionsIn(clause: Clause, ...roles: Slot['role'][]): Mention[] {
  return (roles.length ? slotsIn(clause, ...roles) : clause.slots).flatMap((slot) => slot.mentions);
}

/** An instruction named as a whole, with no place in it. */
export const isWhole = (mention: Mention): boolean => mention.target !== undefined && !mention.place.length;
export const hasPlace = (mention: Mention): boolean => mention.place.length > 0;
export const hasSlot = (clause: Clause, ...roles: Slot['role'][]): boolean => slotsIn(clause, ...roles).length > 0;
export const targetsIn = (clause: Clause, ...roles: Slot['role'][]): Target[] =>
  targetsOf(mentionsIn(clause, ...roles));

/** The first of some lists that is not empty. */
export const firstFound = <Member>(...lists: Member[][]): Member[] => lists.find((list) => list.length) ?? [];

/** Unknown words may be the subject that picks a place ("the example about maps"); the base will tell. */
export function pickedBy(place: Place, words: string): Place {
  const step = place.at(-1);
  return words && step && !isPositioned([step]) ? place.with(-1, { ...step, about: words }) : place;
}

export function targetsOf(mentions: readonly Mention[]): Target[] {
  return [...new Set(mentions.flatMap((mention) => mention.target ?? []))];
}

/** The quoted words of a mention, whether or not "the words" announces them. */
export function wordsOf(mention?: Mention): string | undefined {
  return mention?.quote ?? mention?.place.find((step) => step.unit === 'words')?.quoted;
}

export const withoutWords = (place: Place): Place => place.filter((step) => step.unit !== 'words');

/** The words that the grammar does not know, in the whole clause or some of its slots. */
export function unknownIn(clause: Clause, ...roles: Slot['role'][]): string {
  return (roles.length ? slotsIn(clause, ...roles) : clause.slots)
    .map((slot) => slot.unknown)
    .filter(Boolean)
    .join(' ');
}

/** Under "2.3, last paragraph", a bare "the paragraph" is that one. */
function namesAgain([only, ...deeper]: Place, outer: Place): boolean {
  return only !== undefined && !deeper.length && Object.keys(only).length === 1 && only.unit === outer.at(-1)?.unit;
}

export interface Subject {
  target: Target | undefined;
  place: Place;
  mention: Mention;
}

/**
 * What the verb acts on, each with the instruction and the outer place that the rest of the clause or item gives:
 * "In 2.3, second paragraph, delete the last sentence".
 */
export function subjectsOf(clause: Clause, context: Context, ...outerRoles: Slot['role'][]): Subject[] {
  // In "the last sentence is struck from the exception", what stands before the verb is what goes.
  const isPassive =
    !clause.imperative &&
    mentionsIn(clause, 'lead').some((mention) => hasPlace(mention) || mention.quote) &&
    !/^(?:in|at)\b/i.test(clause.text);
  const role =
    (['object', ...(isPassive ? (['lead'] as const) : outerRoles)] as const).find(
      (own) => mentionsIn(clause, own).length && (own === 'object' || mentionsIn(clause, 'lead').length),
    ) ?? 'object';
  const objects = mentionsIn(clause, role);
  const leads = clause.slots.flatMap((slot) =>
    slot.role !== role && (slot.role === 'lead' || outerRoles.includes(slot.role)) ? slot.mentions : [],
  );
  const inherited = context.targets.map((target): Mention => ({ target, place: [] }));
  const outer = objects.length ? leads : [];
  const inner = objects.length ? objects : leads;
  if (!inner.length) {
    const places = context.places.length ? context.places : [[]];
    return context.targets.flatMap((target) => places.map((place) => ({ target, place, mention: { place } })));
  }
  return inner.flatMap((mention) => {
    const place = [
      ...outer.flatMap((around) => (outer.length === 1 || !around.target ? around.place : [])),
      ...mention.place,
    ];
    // Under "Revision of 2.3, last paragraph", "the first sentence" is that paragraph's.
    const [within = [], ...others] = mention.target || outer.length ? [] : context.places;
    const isPart =
      /sentence|line|example|explanation|row|list/.test(place[0]?.unit ?? '') &&
      within.every(({ unit }) => unit !== place[0]?.unit);
    if (isPart && !others.length) place.unshift(...within);
    if (namesAgain(place, within) && !others.length) place.splice(0, 1, ...within);
    const around = targetsOf(outer).length ? outer : inherited;
    const targets = mention.target ? [mention.target] : targetsOf(around);
    return (targets.length ? targets : [undefined]).map((target) => ({ target, place, mention }));
  });
}

export interface Located {
  destination: Destination;
  target: Target | undefined;
}

/** "Between the second and third paragraphs" is after the second. */
function firstOf(step: Step): Step {
  const { unit, positions = [], letters = [] } = step;
  if (positions.length > 1) return { unit, positions: positions.slice(0, 1) };
  return letters.length > 1 ? { unit, letters: letters.slice(0, 1) } : step;
}

/** "After the second paragraph of 2.3", "at the end", "as the fifth line", "after Date of birth". */
export function destinationOf(clause: Clause, slots = clause.slots): Located | undefined {
  const places = ({ role, mentions }: Slot): boolean =>
    role === 'as' ? mentions.some((mention) => isCounted(mention.place)) : /^(?:before|after|start|end)$/.test(role);
  const [first, second] = slots.filter(places);
  if (!first) return undefined;
  // "As the fifth line, after Maps" says more by its neighbour.
  const slot =
    !/after|before/.test(first.role) && (second?.role === 'after' || second?.role === 'before') ? second : first;
  const [relation, mention] = [slot.role as Destination['relation'], slot.mentions[0]];
  const unquoted = slot.unknown && slot.words.replace(/,? (?:as (?:shown|follows)|below|in (?:the )?list)\b.*$/i, '');
  const quoted = mention ? mention.quote : unquoted;
  const subject = /\b(?:for|on|about|concerning) /.test(slot.words) && !quoted ? slot.unknown : '';
  const place: Place = [...pickedBy(mention?.place ?? [], subject)];
  if (quoted && (relation === 'before' || relation === 'after')) place.push({ unit: 'words', quoted });
  const step = place.at(-1);
  return {
    destination: { relation, place: step && relation === 'after' ? place.with(-1, firstOf(step)) : place },
    target: mention?.target ?? first.mentions[0]?.target,
  };
}

/** Where `what` goes within `outer`: at the place that a clause gives, at its own position, or at the end. */
export function destinationIn(
  outer: Place,
  what: Step | undefined,
  given: Destination | undefined,
): Destination | undefined {
  if (given) {
    if (namesAgain(given.place, outer)) return { ...given, place: outer };
    const restated = (around: Step): boolean => given.place.some((own) => own.unit === around.unit && !own.letters);
    return { ...given, place: [...outer.filter((around) => !restated(around)), ...given.place] };
  }
  if (what && isCounted([what])) return { relation: 'as', place: [...outer, what] };
  return outer.length ? { relation: 'end', place: outer } : undefined;
}

/** "After 2.3": next to a whole instruction. */
export function besideOf(located: Located | undefined): Renumber['beside'] {
  const [relation, number] = [located?.destination.relation, numberOf(located?.target)];
  return number && (relation === 'before' || relation === 'after') ? { relation, number } : undefined;
}

export function passageOf(text: string, { position }: Context): Passage {
  return { type: 'passage', kind: 'paragraph', text, depth: 0, boxes: [], inferred: 'likely', position };
}

export function unread(clause: Clause, context: Context, reason: string): [Unread] {
  const instruction = numberOf(targetsOf(mentionsIn(clause))[0] ?? context.targets[0]);
  return [
    { type: 'unread', text: clause.text, reason, ...(instruction && { instruction }), position: context.position },
  ];
}

export const NO_TARGET = 'it does not say which instruction is meant';
export const NO_VERB = 'is not a change that can be carried out';
export const hasUnknownVerb = (change: Change): boolean => change.type === 'unread' && change.reason.endsWith(NO_VERB);
export const notUnderstood = (words: string): string => `the words "${words}" name no place that can be found`;
