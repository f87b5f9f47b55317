import type { Position } from 'unist';
import type { Change, Unread } from '../../changeset/changeset.js';
import { type Destination, numberOf, type Place, type Target } from '../../changeset/place.js';
import type { Passage } from '../../changeset/shown.js';
import type { Clause, Slot } from '../directive/clauses.js';
import type { Mention } from '../directive/mentions.js';

/** What a clause is read against. */
export interface Context {
  position: Position;
  /** The targets last named in this item, for a clause that names none. */
  targets: Target[];
  /** The places last named, for "delete it" or "replace it with". */
  places: Place[];
  /** The changes read so far in this proposal, for "renumber accordingly". */
  earlier: Change[];
}

/** Reads one clause with a given verb. Changes that show text get it afterwards, from the lines below the directive. */
export type VerbReader = (clause: Clause, context: Context) => Change[];

export function slotsIn(clause: Clause, ...roles: Slot['role'][]): Slot[] {
  return clause.slots.filter((slot) => roles.includes(slot.role));
}

export function mentionsIn(clause: Clause, ...roles: Slot['role'][]): Mention[] {
  return (roles.length ? slotsIn(clause, ...roles) : clause.slots).flatMap((slot) => slot.mentions);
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
  const role =
    (['object', ...outerRoles] as const).find(
      (own) => mentionsIn(clause, own).length && (own === 'object' || mentionsIn(clause, 'lead').length),
    ) ?? 'object';
  const objects = mentionsIn(clause, role);
  const leads = mentionsIn(clause, 'lead', ...outerRoles.filter((other) => other !== role));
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
    const around = targetsOf(outer).length ? outer : inherited;
    const targets = mention.target ? [mention.target] : targetsOf(around);
    return (targets.length ? targets : [undefined]).map((target) => ({ target, place, mention }));
  });
}

export interface Located {
  destination: Destination;
  target: Target | undefined;
}

/** "After the second paragraph of 2.3", "at the end", "as the fifth line", "after Date of birth". */
export function destinationOf(clause: Clause, slots = clause.slots): Located | undefined {
  const [slot, ...others] = slots.filter(
    (other) =>
      /^(?:before|after|start|end)$/.test(other.role) ||
      (other.role === 'as' &&
        other.mentions.some((mention) => mention.place.some((step) => step.positions ?? step.letters))),
  );
  if (!slot) return undefined;
  const chosen =
    others.find((other) => other.role === 'after' || other.role === 'before') && slot.role === 'as'
      ? (others[0] as Slot)
      : slot;
  const mention = chosen.mentions[0];
  const quoted =
    mention?.quote ??
    (!mention && chosen.unknown
      ? chosen.words.replace(/,? (?:as (?:shown|follows)|below|in (?:the )?list)\b.*$/i, '')
      : undefined);
  const place: Place = [
    ...(mention?.place ?? []),
    ...(quoted && /before|after/.test(chosen.role) ? [{ unit: 'words' as const, quoted }] : []),
  ];
  // "Between the second and third paragraphs" is after the second.
  const step = place.at(-1);
  const between = chosen.role === 'after' && step?.plural !== false && step;
  if (between && (between.positions?.length ?? 0) > 1)
    place[place.length - 1] = { unit: between.unit, positions: between.positions?.slice(0, 1) ?? [] };
  if (between && (between.letters?.length ?? 0) > 1)
    place[place.length - 1] = { unit: between.unit, letters: between.letters?.slice(0, 1) ?? [] };
  return { destination: { relation: chosen.role as Destination['relation'], place }, target: mention?.target };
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
export const notUnderstood = (words: string): string => `the words "${words}" name no place that can be found`;
