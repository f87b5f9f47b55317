import type { Change, Insert, Revise, Strike } from '../../changeset/changeset.js';
import { numberOf, type Place, type Target } from '../../changeset/place.js';
import { parentOf, stepNumber } from '../../references/number.js';
import { isCoreElement } from '../../text/prose.js';
import type { Clause } from '../directive/clauses.js';
import { type Context, hasPlace, mentionsIn, unread } from '../verbs/reading.js';
import type { Showing } from './copies.js';
import { unemphasised } from './terms.js';

// A change that waits for its text takes it from the lines below the directive.

export type Waiting = Revise | Strike | Insert;

/** A change whose text the lines below its directive have to give. */
export const isWaiting = (change: Change): change is Waiting => 'children' in change && !change.children.length;

/** A target that the directive leaves to the headings below it. */
export const isOpen = (target: Target): boolean => target.kind === 'everywhere' || target.kind === 'glossary';

export const isGeneral = (change: Change): boolean =>
  change.type === 'revise' && !change.places.length && change.intent !== 'add';

/** A new instruction shown without a number takes the one at its place, and its first line if that is a title. */
function headNewInstruction(change: Revise): void {
  const {
    beside,
    children: [first, ...rest],
  } = change;
  if (beside && isOpen(change.target))
    change.target = { kind: 'instruction', number: stepNumber(beside.number, Number(beside.relation === 'after')) };
  const number = numberOf(change.target);
  if (
    !number ||
    change.heading ||
    first?.type !== 'passage' ||
    first.kind !== 'paragraph' ||
    /[.:]\W*$/.test(first.text) ||
    isCoreElement(first.text)
  )
    return;
  // "2.X" stands for the number that it will get.
  const title = unemphasised(first.text).replace(/^[\dA-Z]+(?:\.\d+)*\.[XxNn]+ /, '');
  Object.assign(change, { heading: { number, title, position: first.position }, children: rest });
}

function fill(change: Waiting, showing: Showing): void {
  const { heading, children, marked, current, label } = showing;
  Object.assign(change, { children }, heading && { heading });
  if (isOpen(change.target) && showing.target) change.target = showing.target;
  if (change.type === 'revise' && change.intent === 'add' && !showing.target) headNewInstruction(change);
  // The one line below "Add a heading before 2.3" is that heading.
  if (change.type === 'revise' && change.intent === 'context' && !showing.target)
    Object.assign(change, {
      label: `<ins>${unemphasised(children[0]?.text ?? '')}</ins>`,
      heading: { number: '', title: '', position: showing.position },
      children: [],
    });
  if (change.type === 'strike')
    change.children = children.length ? (marked ?? showing).children : (current?.children ?? []);
  else if (change.type === 'insert' || change.type === 'addExample') Object.assign(change, marked && { marked });
  else Object.assign(change, marked && { marked }, current && { current }, label && { label });
}

/** In "Revision of 2.3, first list: add a line", the revision only says where the line goes. */
function onlyLocates(change: Waiting, waiting: readonly Waiting[]): boolean {
  const step = change.type === 'revise' ? change.places[0]?.[0] : undefined;
  const placesOf = (other: Waiting): Place[] => ('places' in other ? other.places : [other.destination?.place ?? []]);
  const isInside = (place: Place): boolean => place[0] === step && place.length > 1;
  return step !== undefined && waiting.some((other) => other !== change && placesOf(other).some(isInside));
}

/** Several directives for one text: the text goes to the last that brings any, and speaks for the others. */
export function give(showing: Showing, waiting: Waiting[], changes: Change[]): void {
  const specific = waiting.filter((change) => !isGeneral(change) && !onlyLocates(change, waiting));
  const bringing = specific.filter((change) => change.type !== 'strike');
  const operative = changes.some((change) => /^(?:replace|rename|move|join|split)$/.test(change.type));
  let holder = bringing.at(-1) ?? specific.at(-1) ?? (waiting[0] as Waiting);
  if (holder.type === 'strike' && showing.current && showing.children.length) {
    // "Delete … and substitute …"
    const { target, places, position } = holder;
    const revision: Revise = { type: 'revise', target, places, named: true, children: [], position };
    changes[changes.indexOf(holder)] = revision;
    holder = revision;
  }
  if (bringing.length > 1) {
    const places = bringing.every((change) => 'places' in change) ? bringing.flatMap((change) => change.places) : [];
    const merged: Revise = {
      type: 'revise',
      target: holder.target,
      places,
      named: true,
      intent: 'excerpt',
      children: [],
      position: holder.position,
    };
    changes[changes.indexOf(holder)] = merged;
    holder = merged;
  } else if (holder.type === 'revise' && isGeneral(holder) && operative) holder.intent = 'excerpt';
  for (const change of waiting)
    if (change !== holder && change.type !== 'strike' && changes.includes(change))
      changes.splice(changes.indexOf(change), 1);
  fill(holder, showing);
}

/** "Replace 2.3 and 2.4 with …": those that it names and does not show again are merged into the last that it does. */
export function mergeUnshown(
  clause: Clause,
  changes: readonly Change[],
  shown: readonly string[],
  context: Context,
): Change[] {
  const named = changes.flatMap((change) =>
    change.type === 'revise' && change.named && !change.places.length && change.target.kind === 'instruction'
      ? change.target
      : [],
  );
  const into = shown.findLast((number) => named.some((target) => parentOf(target.number) === parentOf(number)));
  if (!into || !/^replac/i.test(clause.text) || mentionsIn(clause).some(hasPlace)) return [];
  if (/\bits sub-?\w+/i.test(clause.text) && shown.length === 1)
    return unread(
      clause,
      context,
      'it is not clear what becomes of the sub-instructions; remove or merge them by number',
    );
  const targets = named.flatMap((target): Target[] => {
    if (shown.includes(target.through ?? target.number)) return [];
    return target.through && shown.includes(target.number) ? [{ ...target, number: into }] : [target];
  });
  const replacesSeveral = named.length > 1 || named[0]?.through;
  return replacesSeveral && targets.length && named.some(({ number }) => shown.includes(number))
    ? [{ type: 'merge', targets, into, position: context.position }]
    : [];
}
