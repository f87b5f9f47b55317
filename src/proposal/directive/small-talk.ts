import { conditionsIn } from './conditions.js';
import { lex } from './lex.js';
import { LIMIT } from './limits.js';
import { masked } from './statements.js';

// Where an order may start in running prose: "Our members find it odd, so please delete 2.3."

const AFTER_SENTENCE = /(?<=[.?!]["”)*_]* )\p{Lu}|(?<=:[*_]* )\p{L}/u;
const AFTER_PHRASE = /(?<=(?:,| [–—-]|\b(?:[Pp]lease|kindly|[Aa]nd|[Aa]lso|[Bb]ut|[Ss]o)) )\p{L}/u;
const STARTS = new RegExp(`${AFTER_SENTENCE.source}|(${AFTER_PHRASE.source})`, 'gu');
/** How a part of the order opens: where it applies, when, or to what. */
const QUALIFIES =
  /^\W*(?:if|when|where|unless|in(?! (?:the same (?:spirit|vein|way)|addition|any case|passing))|at|under|for(?= ["“]|.* read\b)|from|except|only)\b/i;
const DOUBTS = /\b(?:not|never|nobody|had|considered|whether|reject\w*|wonder\w*|rather than)\b|n['’]t\b/i;

function isSmallTalk(phrase: string): boolean {
  if (QUALIFIES.test(phrase) || LIMIT.test(phrase) || conditionsIn(phrase).length) return false;
  if (/\b(?:please|kindly) $/i.test(phrase))
    return lex(phrase).every(({ type }) => type !== 'quote' && type !== 'verb');
  const lastClause = phrase.replace(/.*[,;–—]/s, '');
  return !DOUBTS.test(lastClause) && lex(phrase).every(({ type }) => !/^(?:number|quote|verb|letters)$/.test(type));
}

/** The offsets of later sentences, and those within a sentence that only small talk precedes. */
export function orderStarts(text: string): number[] {
  const hidden = masked(text);
  const starts: number[] = [];
  let sentence = 0;
  for (const { index, 1: afterPhrase } of hidden.matchAll(STARTS)) {
    if (!afterPhrase) sentence = index;
    const isInBrackets = hidden.lastIndexOf('(', index) > hidden.lastIndexOf(')', index);
    if (!isInBrackets && (!afterPhrase || isSmallTalk(text.slice(sentence, index)))) starts.push(index);
  }
  return starts;
}

/** A further sentence of a directive from where its order starts, if it has one after some small talk. */
export function withoutSmallTalk(statement: string): string {
  if (
    !/^(?:\S+ )*?\S*(?:,|and|also|please|kindly|but|so|[–—-]) /i.test(statement) ||
    !/\d\.\d|["“]|paragraph|sentence|example/.test(statement)
  )
    return statement;
  const isOrder = (words: string): boolean => {
    const lexemes = lex(words);
    const verb = lexemes.findIndex(({ type }) => type === 'verb');
    return verb >= 0 && lexemes[0]?.type !== 'and' && lexemes.slice(0, verb).every(({ type }) => type !== 'word');
  };
  if (isOrder(statement) && !/^(?:second|third|fourth|fifth),/i.test(statement)) return statement;
  const commands = (words: string): boolean =>
    isOrder(words) &&
    !/^\w+(?:ed|ing|s|ion) /.test(words) &&
    /\d\.\d|["“]|\b(?:paragraph|sentence|example)/.test(words);
  return (
    orderStarts(statement)
      .map((start) => statement.slice(start))
      .find(commands) ?? statement
  );
}
