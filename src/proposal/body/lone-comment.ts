import type { Change, Unread } from '../../changeset/changeset.js';
import { hasMarks } from '../../changeset/marks.js';
import { lex } from '../directive/lex.js';
import { plainOf } from '../line.js';

// Below a directive that announces no text, a few words are more likely the author's than the whole of a new rule.

/** No rule is shorter, and no terse order longer. */
const [SHORTEST_RULE, LONGEST_ORDER] = [3, 8];
/** Rules open with the other verbs too. */
const EDITORS_VERB = /^(?:delete|strike|revise|amend|reword|rewrite|renumber|move|merge|change|editorial)\b/i;

function isComment(plain: string): boolean {
  const { length } = plain.split(' ');
  const lexemes = lex(plain);
  const isKnown = lexemes.every(({ type }) => type !== 'word') && lexemes.some(({ type }) => type === 'verb');
  return length < SHORTEST_RULE || (length <= LONGEST_ORDER && (isKnown || EDITORS_VERB.test(plain)));
}

/** A revision of a paragraph or an instruction that would put only such words in its place is refused. */
export function unlessLoneComment(change: Change): Change | Unread {
  if (change.type !== 'revise' || change.heading || change.current || change.marked) return change;
  const [only, ...more] = change.children;
  const isOfProse = change.places.every((place) => place.at(-1)?.unit === 'paragraph');
  if (only?.type !== 'passage' || more.length || only.boxes.length || !isOfProse || hasMarks(only.text)) return change;
  const text = plainOf(only.text);
  const reason = 'these words seem to be a comment or an order; if they are the new text, say "to read as follows:"';
  return isComment(text) ? { type: 'unread', text, reason, position: change.position } : change;
}
