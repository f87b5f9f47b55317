import type { Change, Revise } from '../../changeset/changeset.js';
import { hasMarks } from '../../changeset/marks.js';
import type { Passage } from '../../changeset/shown.js';
import { lex } from '../directive/lex.js';
import { plainOf } from '../line.js';

// Below a directive that announces no text, a few words are more likely the author's than the whole of a new rule.

/** No rule is shorter, and no terse order longer. */
const [SHORTEST_RULE, LONGEST_ORDER] = [3, 8];
/** Rules open with the other verbs too. */
const EDITORS_VERB = /^(?:delete|strike|revise|amend|reword|rewrite|renumber|move|merge|change|editorial)\b/i;

function isComment(plain: string): boolean {
  const { length } = plain.split(' ');
  if (length > LONGEST_ORDER) return false;
  if (length < SHORTEST_RULE || EDITORS_VERB.test(plain)) return true;
  const types = lex(plain).map(({ type }) => type);
  return types.includes('verb') && !types.includes('word');
}

const NAMES_ONE_END = /\bshould (?:begin|start|end)\b|\bthe (?:beginning|start|opening|end) of \w+\.\d/i;

function doubtAbout(
  { text, kind }: Passage,
  { places, intent }: Revise,
  directive: string,
  announced: boolean,
): string | undefined {
  const isFragment = !intent && /^\p{Ll}/u.test(text);
  const isCut = /\.{3}|…|\[/.test(text);
  if (!places.length && kind === 'paragraph' && !isCut && (isFragment || NAMES_ONE_END.test(directive)))
    return 'it is not clear how much these words replace; name the sentence or the paragraph';
  return !announced && isComment(plainOf(text))
    ? 'these words seem to be a comment or an order; if they are the new text, say "to read as follows:"'
    : undefined;
}

/** A revision of a paragraph or an instruction is refused if its one line may be a comment, or only a part of it. */
export function unlessDoubtful(change: Change, directive: string, announced: boolean): Change {
  if (change.type !== 'revise' || change.heading || change.current || change.marked) return change;
  const [only, ...more] = change.children;
  const isOfProse = change.places.every((place) => place.at(-1)?.unit === 'paragraph');
  if (only?.type !== 'passage' || more.length || only.boxes.length || !isOfProse || hasMarks(only.text)) return change;
  const reason = doubtAbout(only, change, directive, announced);
  return reason ? { type: 'unread', text: plainOf(only.text), reason, position: change.position } : change;
}
