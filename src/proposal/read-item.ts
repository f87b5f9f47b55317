import type { Change, Item, Unread } from '../changeset/changeset.js';
import { designatorNamed, nameOfTarget, numberOf } from '../changeset/place.js';
import type { Passage } from '../changeset/shown.js';
import { isUnder } from '../references/number.js';
import { type Asides, asPassage } from './body/asides.js';
import { isWaiting } from './body/fill.js';
import { readPart } from './body/read-part.js';
import { ASKS_NOTHING } from './directive/clauses.js';
import { soundsLikeDirective } from './directive/recognise.js';
import { plainOf } from './line.js';
import type { RawItem } from './remark-items.js';
import { type Context, hasUnknownVerb, NO_TARGET } from './verbs/reading.js';

/** A directive that promised text and got none. */
function isUnfulfilled(change: Change): boolean {
  if (change.type === 'renumber') return !change.from;
  if (change.type === 'indexEntry') return !change.text;
  if (!isWaiting(change)) return false;
  if (change.type === 'strike' && designatorNamed(change.places)) return false;
  if (change.type === 'strike' && change.places[0]?.[0]?.unit === 'footnote') return false;
  if (change.target.kind === 'everywhere' || change.target.kind === 'glossary') return true;
  return change.type === 'strike' ? !change.places.length : !change.heading;
}

/** "Revision of 2.3" only names the target of the item's other directives. */
function onlyIntroduces(change: Change, all: readonly Change[]): boolean {
  // So does "Add the following at the end of chapter 2", above new instructions.
  const isAbove = (other: Change): boolean =>
    other.type === 'revise' &&
    change.type === 'insert' &&
    !change.unit &&
    isUnder(numberOf(other.target) ?? '', numberOf(change.target) ?? '');
  if (change.type === 'insert') return change.target.kind === 'everywhere' || all.some(isAbove);
  if (change.type === 'footnote' || change.type === 'designator') return change.intent !== 'add';
  if (change.type !== 'revise') return change.type === 'term' || change.type === 'indexEntry';
  const bringsText = (other: Change): boolean =>
    other.type === 'move' || (other.type === 'revise' && other.children.length > 0);
  return change.intent !== 'add' || all.some(bringsText);
}

function leftWithoutText(change: Change, text: string): Unread {
  const instruction = 'target' in change ? numberOf(change.target) : undefined;
  const reason = instruction ? 'it shows no text, and does not say what to change' : NO_TARGET;
  return { type: 'unread', text, reason, ...(instruction && { instruction }), position: change.position };
}

/** A remark that asks for a change is never passed over. */
function directivesAmong(leftOut: readonly Passage[]): Unread[] {
  const reason = 'a change seems to be asked for, in words that are not understood';
  return leftOut
    .filter(({ inferred, text }) => inferred === 'doubtful' && soundsLikeDirective(plainOf(text)))
    .map(({ text, position }) => ({ type: 'unread', text: plainOf(text), reason, position }));
}

export function readItem({ parts, leftOut, label = '', position }: RawItem, context: Context): Item {
  const asides: Asides = {
    leftOut: leftOut.map((line) => asPassage(line, line.guessed ? { inferred: 'doubtful' } : {})),
    unread: [],
  };
  const all = parts.flatMap((part) => readPart(part, context, asides));
  const directive = parts
    .map((part) => plainOf(part.directive))
    .filter(Boolean)
    .join(' ');
  const fulfilled = all.filter((change) => !isUnfulfilled(change));
  // A clean copy set apart repeats directives whose text the marked copy has had.
  const repeats = parts.every((part) => part.copy === 'clean');
  const idle = all.find((change) => isUnfulfilled(change) && !(fulfilled.length && onlyIntroduces(change, all)));
  if (idle && !repeats) asides.unread.push(leftWithoutText(idle, directive));
  // Unknown words above a directive that is understood are the item's title.
  const lastRead = fulfilled.findLast((change) => change.type !== 'unread')?.position.start.line ?? 0;
  const isTitle = (change: Change): boolean => hasUnknownVerb(change) && change.position.start.line < lastRead;
  const children = [
    ...fulfilled.filter((change) => !isTitle(change)),
    ...asides.unread,
    ...directivesAmong(asides.leftOut),
  ];
  // Letters are put in sequence without being asked, and a list may be empty.
  const redirects = context.earlier.findLast(
    (change) => change.type === 'remove' && change.successor && directive.includes(change.successor),
  );
  const mayBeEmpty =
    repeats ||
    redirects ||
    ASKS_NOTHING.test(directive) ||
    /re-?(?:letter|number)/i.test(directive) ||
    parts.some((part) => part.kind !== 'text');
  if (!children.length && label && directive && !mayBeEmpty)
    children.push({ type: 'unread', text: directive, reason: 'it names no change that can be carried out', position });
  return { type: 'item', label, directive, children, leftOut: asides.leftOut, position };
}

/** The number or name of what a change works on. */
export function subjectOf(change: Change): string {
  if (change.type === 'renumber') return change.from;
  const [target] = 'targets' in change ? change.targets : ['target' in change ? change.target : undefined];
  return nameOfTarget(target) ?? `line ${change.position.start.line}`;
}
