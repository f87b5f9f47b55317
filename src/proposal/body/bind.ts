import type { Change, Insert, Revise, Strike } from '../../changeset/changeset.js';
import { acceptedText, hasSureMarks, isAdded, isStruck, rejectedText } from '../../changeset/marks.js';
import { numberOf, type Target } from '../../changeset/place.js';
import type { Passage } from '../../changeset/shown.js';
import { compareNumbers, isUnder } from '../../references/number.js';
import { keyOfTarget, type Showing } from './copies.js';
import type { Asides } from './passages.js';

type Waiting = Revise | Strike | Insert;

/** A change whose text the lines below its directive have to give. */
export const isWaiting = (change: Change): change is Waiting => 'children' in change && !change.children.length;

const isOpen = (target: Target): boolean => target.kind === 'everywhere' || target.kind === 'glossary';
const isGeneral = (change: Change): boolean =>
  change.type === 'revise' && !change.places.length && change.intent !== 'add';
const passagesOf = (showing: Showing): Passage[] => showing.children.filter((shown) => shown.type === 'passage');

const headingText = ({ heading }: Showing): string => `${heading?.number ?? ''} ${heading?.title ?? ''}`.trim();

function covers(target: Target, number: string): boolean {
  if (target.kind !== 'instruction') return false;
  const within =
    compareNumbers(target.number, number) <= 0 && compareNumbers(number, target.through ?? target.number) <= 0;
  return within || isUnder(number, target.through ?? target.number);
}

function fill(change: Waiting, showing: Showing): void {
  const { heading, children, marked, current, label } = showing;
  Object.assign(change, { children }, heading && { heading });
  if (isOpen(change.target) && showing.target) change.target = showing.target;
  if (change.type === 'strike')
    change.children = children.length ? (marked ?? showing).children : (current?.children ?? []);
  else if (change.type === 'insert' || change.type === 'addExample') Object.assign(change, marked && { marked });
  else Object.assign(change, marked && { marked }, current && { current }, label && { label });
}

/** Several directives for one text: the text goes to the last that brings any, and speaks for the others. */
function give(showing: Showing, waiting: Waiting[], changes: Change[]): void {
  const specific = waiting.filter((change) => !isGeneral(change));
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

/** What a heading with no directive of its own asks for. */
function shownBare(showing: Showing, target: Target, below: Showing | undefined, named: readonly string[]): Change[] {
  const { heading, children, marked, current, label, was, position } = showing;
  const written = headingText(showing);
  if (isStruck(written))
    return [{ type: 'remove', target, keepNumber: false, title: rejectedText(heading?.title ?? ''), position }];
  const number = numberOf(target);
  const above =
    number &&
    !children.length &&
    (named.some((other) => isUnder(other, number)) || isUnder(numberOf(below?.target) ?? '', number));
  const inTarget = number && named.some((other) => isUnder(number, other));
  const intent =
    showing.isNew || isAdded(written)
      ? 'add'
      : above && !inTarget && !hasSureMarks(written) && !was
        ? 'context'
        : undefined;
  const revise: Revise = {
    type: target.kind === 'term' ? 'term' : 'revise',
    target,
    places: [],
    ...(intent && { intent }),
    ...(heading && { heading }),
    children,
    ...(marked && { marked }),
    ...(current && { current }),
    ...(label && { label }),
    position,
  };
  if (!was || !number) return [revise];
  return [
    { type: 'renumber', from: was, to: number, position },
    { ...revise, target: { kind: 'instruction', number: was }, named: true },
  ];
}

/** Text that a move or removal quotes: it says which text is meant, and brings none. */
function quoteFor(showing: Showing, changes: Change[]): boolean {
  const move = changes.findLast((change) => change.type === 'move');
  const step = move?.places[0]?.at(-1);
  const quoted = passagesOf(showing)
    .filter((passage) => passage.kind !== 'label')
    .map((passage) => acceptedText(passage.text) || rejectedText(passage.text));
  if (move && !move.swap && !move.descriptive && quoted.length) {
    if (!step?.positions && !step?.letters && !step?.quoted)
      move.places = quoted.map((words) => [{ unit: step?.unit === 'sentence' ? 'sentence' : 'words', quoted: words }]);
    else move.quoted = quoted;
    return true;
  }
  return changes.some((change) => change.type === 'remove');
}

/** Gives each showing to the directive that it belongs to. Those that belong to none are changes of their own. */
export function bindShowings(
  showings: readonly Showing[],
  changes: Change[],
  targets: readonly Target[],
  announced: boolean,
  asides: Asides,
): void {
  const named = changes.flatMap((change) => ('target' in change ? (numberOf(change.target) ?? []) : []));
  const newNumberOf = (old?: string): string | undefined =>
    changes.flatMap((change) => (change.type === 'renumber' && change.from === old ? [change.to] : []))[0];
  const numbers = showings.map((showing) => numberOf(showing.target));
  const waitingFor = (showing: Showing): Waiting[] => {
    const waiting = changes.filter(isWaiting).filter((change) => !bound.has(change));
    const key = keyOfTarget(showing.target);
    if (!key) return waiting;
    if (isStruck(headingText(showing))) return [];
    const renumbered = waiting.filter((change) => newNumberOf(numberOf(change.target)) === key);
    const own = waiting.filter(
      (change) =>
        keyOfTarget(change.target) === (showing.was ?? key) &&
        !numbers.includes(newNumberOf(numberOf(change.target)) ?? '-'),
    );
    if (renumbered.length || own.length) return renumbered.length ? renumbered : own;
    const number = numberOf(showing.target);
    const context = number && !showing.children.length && numbers.some((other) => other && isUnder(other, number));
    const open = waiting.filter(
      (change) => (change.type === 'term') === !number && isOpen(change.target) && !isGeneral(change),
    );
    if (open.length || !number || context) return context ? [] : open;
    // The directive gives the old number and the heading the new, the renumbering being stated elsewhere.
    const unshown = waiting.filter(
      (change) =>
        change.type !== 'strike' &&
        !numbers.some(
          (other) => other && (covers(change.target, other) || other === newNumberOf(numberOf(change.target))),
        ),
    );
    return showings.filter((other) => other.children.length).length === 1 &&
      !named.some((other) => isUnder(other, number))
      ? unshown.filter((change) => change.target.kind === 'instruction')
      : [];
  };
  const bound = new Set<Change>();
  showings.forEach((showing, at) => {
    const { target } = showing;
    const number = numberOf(target);
    const introduces =
      !target &&
      showings
        .slice(at + 1)
        .some(
          (other) =>
            other.target &&
            (waitingFor(other).length ||
              !changes.some(isWaiting) ||
              named.some((own) => isUnder(numberOf(other.target) ?? '', own))),
        );
    const marked = passagesOf(showing).some((passage) => hasSureMarks(passage.text));
    const waiting = introduces && !marked ? [] : waitingFor(showing);
    if (
      number &&
      changes.some((change) => change.type === 'remove' && covers(change.target, number)) &&
      !showing.was &&
      !isAdded(headingText(showing)) &&
      !waiting.length &&
      !changes.some((change) => change.type === 'renumber')
    )
      return;
    if (waiting.length) {
      for (const key of new Set(waiting.map((change) => keyOfTarget(change.target))))
        give(
          showing,
          waiting.filter((change) => keyOfTarget(change.target) === key),
          changes,
        );
      for (const change of waiting) bound.add(change);
      if (showing.was && number)
        changes.push({ type: 'renumber', from: showing.was, to: number, position: showing.position });
      if (showing.was) for (const change of waiting) change.target = { kind: 'instruction', number: showing.was };
    } else if (target)
      changes.push(
        ...(showing.heading || showing.children.length ? shownBare(showing, target, showings[at + 1], named) : []).map(
          (change) => bound.add(change) && change,
        ),
      );
    else if (!introduces && quoteFor(showing, changes)) return;
    else if (targets[0] && (marked || (announced && !introduces))) {
      const excerpt = changes.some((change) => /^(?:replace|join|split)$/.test(change.type));
      changes.push(
        ...shownBare(showing, targets[0], undefined, []).map((change) => ({
          ...change,
          named: true,
          ...(excerpt && { intent: 'excerpt' as const }),
        })),
      );
    } else if (marked)
      asides.unread.push({
        type: 'unread',
        text: rejectedText(passagesOf(showing)[0]?.text ?? ''),
        reason: 'it is marked, but no heading or directive says where it stands',
        position: showing.position,
      });
    else
      asides.leftOut.push(
        ...passagesOf(showing).map(
          ({ inferred: _, ...passage }): Passage => (introduces ? passage : { ...passage, inferred: 'doubtful' }),
        ),
      );
  });
}
