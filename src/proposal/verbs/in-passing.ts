import type { Change } from '../../changeset/changeset.js';
import { numberOf } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import type { Clause } from '../directive/clauses.js';
import { type Lexeme, lex } from '../directive/lex.js';
import { type Context, targetsIn, unread } from './reading.js';

// Not every number in a directive is something to change: "Revise 2.3 on the model of 2.4".

interface Aside {
  number: string;
  words: string;
}

const JOINS = /^(?:or|also|then|along|alongside|likewise|similarly|well)$/i;

/** A number that unknown words bring in, after the target and with no "and" or comma of its own. */
function asideAfter({ text }: Clause): Aside | undefined {
  let run: Lexeme[] | undefined;
  for (const lexeme of lex(text)) {
    if (lexeme.type === 'number') {
      const first = run?.find(({ type, start }) => type === 'word' && /\p{Ll}/u.test(text[start] ?? ''));
      const isListed = run?.some(
        ({ type, start, end }) => /and|through/.test(type) || JOINS.test(text.slice(start, end)),
      );
      if (first && !isListed) return { number: lexeme.number, words: text.slice(first.start, lexeme.end) };
      run = [];
    } else if (run && text[lexeme.start] === ',') run = [];
    else run?.push(lexeme);
  }
  return undefined;
}

/** A number in an opening phrase that does not say where: "As in 2.4, add …". */
function asideBefore({ text }: Clause): Aside | undefined {
  const [, words, number] =
    /^((?:as|like|following|unlike|by|to match|on the)\b[^,\d]* (\w+(?:\.\d+)+)),/i.exec(text) ?? [];
  return words && number ? { number, words } : undefined;
}

/** The changes without those to an instruction that is only mentioned. The mention is kept as a remark. */
export function withoutMentioned(clause: Clause, changes: Change[], context: Context): Change[] {
  const aside = targetsIn(clause).length > 1 ? (asideBefore(clause) ?? asideAfter(clause)) : undefined;
  if (!aside) return changes;
  const rest = changes.flatMap((change): Change[] => {
    if (change.type !== 'replace')
      return 'children' in change && numberOf(change.target) === aside.number ? [] : [change];
    const targets = change.targets.filter((target) => numberOf(target) !== aside.number);
    return [targets.length && targets.length < change.targets.length ? { ...change, targets } : change];
  });
  if (!rest.length || changes.every((change) => rest.includes(change))) return changes;
  // A strike shows no text by which a wrong guess would be noticed.
  if (rest.some(({ type }) => type === 'strike'))
    return unread(clause, context, `it is not clear whether ${quote(aside.words)} names something more to strike`);
  context.remarks.push(aside.words);
  return rest;
}

/** In "add a reference to 2.4 at the end of 2.3", the first number is what the new text cites. */
export function withoutCited(clause: Clause): Clause {
  const cited = /\breferences? to (\w+(?:\.\d+)+)/i.exec(clause.text)?.[1];
  if (!cited || targetsIn(clause).every((target) => numberOf(target) === cited)) return clause;
  const slots = clause.slots.map((slot) => ({
    ...slot,
    mentions: slot.mentions.flatMap(({ target, ...mention }) => {
      if (numberOf(target) !== cited) return [{ ...mention, ...(target && { target }) }];
      return mention.place.length ? [mention] : [];
    }),
  }));
  return { ...clause, slots };
}
