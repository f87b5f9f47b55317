import { numberOf, type Target } from '../../changeset/place.js';
import type { InstructionNumber } from '../../references/number.js';
import type { Clause } from '../directive/clauses.js';
import { LIMIT } from '../directive/limits.js';
import {
  type Context,
  firstFound,
  hasPlace,
  hasSlot,
  mentionsIn,
  NO_TARGET,
  slotsIn,
  targetsIn,
  unread,
  type VerbReader,
} from './reading.js';

/** The two instructions that trade places: both named, the ends of a span, or one of them named earlier. */
function pairOf(clause: Clause, context: Context): (InstructionNumber | undefined)[] {
  const named = targetsIn(clause);
  const [first] = named;
  if (named.length > 1) return named.map(numberOf);
  if (first?.kind !== 'instruction') return context.targets.map(numberOf);
  return first.through ? [first.number, first.through] : [numberOf(context.targets[0]), first.number];
}

const HEADINGS = /\b(?:headings?|titles?|captions?)\b/i;
const ONLY_HEADINGS = /^(?:for )?(?:the |their )?(?:headings|titles|captions)$/i;
const LEFT_IN_PLACE = /^(?:not|leav|without|do)|\b(?:in place|where they are|stay)/i;

/** Whether the bodies trade places, under headings that stay. Nothing if the directive may mean either. */
function swapsText(clause: Clause): boolean | undefined {
  const limits = clause.limits ?? [];
  const ofText = slotsIn(clause, 'lead', 'object').some(({ words }) =>
    /^(?:only |just )?(?:the )?(?:texts?|wordings?|contents?|bod(?:y|ies)) (?:of|in|at|under)\b/i.test(words),
  );
  if (ofText || hasSlot(clause, 'except') || limits.some((words) => HEADINGS.test(words) && LEFT_IN_PLACE.test(words)))
    return true;
  const keepsHead = (words: string): boolean =>
    LIMIT.test(words) && (HEADINGS.test(words) || /\b(?:their|the) number/i.test(words));
  return limits.some(keepsHead) ? undefined : false;
}

export const readSwap: VerbReader = (whole, context) => {
  const { position } = context;
  const slots = whole.slots.filter(({ role, words }) => role !== 'except' || !ONLY_HEADINGS.test(words));
  const clause = { ...whole, slots };
  if (!mentionsIn(clause).some(hasPlace)) {
    const [a, b, third] = pairOf(clause, context);
    if (!a || !b || third) return unread(clause, context, 'it does not name two instructions');
    const ofText = hasSlot(clause, 'except') ? undefined : swapsText(whole);
    if (ofText === undefined)
      return unread(clause, context, 'it is not clear what stays; say "Swap the text of …" or "Switch the order of …"');
    if (ofText) {
      const [target, to] = [a, b].map((number): Target => ({ kind: 'instruction', number })) as [Target, Target];
      return [{ type: 'move', target, places: [], to, swap: true, position }];
    }
    return [
      { type: 'renumber', from: a, to: b, position },
      { type: 'renumber', from: b, to: a, position },
    ];
  }
  const [target = context.targets[0], second] = targetsIn(clause);
  if (!target) return unread(clause, context, NO_TARGET);
  const objects = mentionsIn(clause, 'object', 'with');
  const outer = objects.length ? mentionsIn(clause, 'lead').flatMap((mention) => mention.place) : [];
  const places = firstFound(objects, mentionsIn(clause))
    .filter(hasPlace)
    .map((mention) => [...outer, ...mention.place]);
  return [{ type: 'move', target, places, to: second ?? target, swap: true, position }];
};
