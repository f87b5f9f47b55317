import { isCounted } from '../../changeset/place.js';
import type { Clause, Slot } from '../directive/clauses.js';
import { hasSlot, mentionsIn, slotsIn, targetsIn, wordsOf } from './reading.js';

// Clauses that say one thing between them.

/** Whether a clause brings text in place of what the one before it strikes. */
function takesItsPlace(clause: Clause): boolean {
  const objects = mentionsIn(clause, 'object');
  if (clause.verb === 'substitute' || /^replac/i.test(clause.text)) {
    const isComplete = objects.length > 0 && hasSlot(clause, 'with', 'for');
    return !isComplete && !objects.some((mention) => mention.target ?? isCounted(mention.place));
  }
  const placed = hasSlot(clause, 'before', 'after', 'start', 'end', 'as') || mentionsIn(clause, 'to').length > 0;
  const ownTarget = targetsIn(clause).length > 0 || clause.flags.has('instruction');
  return clause.verb === 'add' && !placed && !ownTarget && /^insert|\bplace\b|instead/i.test(clause.text);
}

/** "Strike X and insert Y" is a replacement, and "strike X and insert it at Y" a move. */
function afterStrike(strike: Clause, clause: Clause): Clause | undefined {
  if ((clause.verb === 'add' || clause.verb === 'move') && /^\w+ (?:it|them)\b/i.test(clause.text))
    return {
      ...strike,
      verb: 'move',
      ...(clause.limits && { limits: clause.limits }),
      slots: [...strike.slots, ...clause.slots.filter((slot) => slot.role !== 'object')],
    };
  if (!takesItsPlace(clause)) return undefined;
  const outgoing = strike.slots.map((slot): Slot => (slot.role === 'from' ? { ...slot, role: 'lead' } : slot));
  const slots = [...outgoing, ...clause.slots.map((slot): Slot => ({ ...slot, role: 'with' }))];
  return {
    ...clause,
    verb: 'revise',
    slots,
    flags: new Set([...strike.flags, ...clause.flags]),
    text: `${strike.text} ${clause.text}`,
  };
}

/** Two clauses as the one change that they ask for together, if they do. */
function together(first: Clause, second: Clause): Clause | undefined {
  if (
    first.verb === 'remove' ||
    (first.verb === 'move' && /^(?:place|put|insert|position) (?:it|them)\b/i.test(second.text))
  ) {
    const both = afterStrike(first, second);
    if (both) return both;
  }
  // "Revision of 2.3, last line: should read …"
  if (
    first.verb === 'revise' &&
    !first.imperative &&
    /^(?:should|shall|now) (?:read|say)/i.test(second.text) &&
    !targetsIn(second).length
  ) {
    const given = second.slots.map((slot): Slot => ({ ...slot, role: 'to' }));
    return { ...second, slots: [...first.slots, ...given], text: `${first.text} ${second.text}` };
  }
  // "Additions and changes to 2.3" is one title for whatever is shown.
  const isTitle = !first.slots.length && !first.imperative && !second.imperative && second.verb;
  return isTitle ? { ...second, verb: 'revise' } : undefined;
}

/** A clause with what the next one says for both. */
function completedBy(clause: Clause, next: Clause): Clause {
  // "Renumber and revise 2.4"
  if (clause.verb === 'renumber' && !clause.slots.length) return { ...clause, slots: slotsIn(next, 'object') };
  // "Fix the typo in 2.3 (“a” should be “b”)"
  const isExplained = /^(?:fix|correct) the /i.test(clause.text) && mentionsIn(next).some(wordsOf);
  return isExplained
    ? { ...clause, slots: clause.slots.map((slot) => ({ ...slot, unknown: '', strangeHead: false })) }
    : clause;
}

export function joinClauses(clauses: readonly Clause[]): Clause[] {
  const joined: Clause[] = [];
  for (const clause of clauses) {
    const last = joined.pop();
    const both = last && together(last, clause);
    joined.push(...(both ? [both] : last ? [completedBy(last, clause), clause] : [clause]));
  }
  return joined;
}
