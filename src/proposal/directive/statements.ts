import { plainText } from '../../text/inline.js';
import { lex } from './lex.js';

// A directive's Markdown as plain statements, apart from any text that it gives after a colon.

/** Emphasis inside a directive quotes words; around all of it, or around a number or a verb, it is only display. */
export function flatten(markdown: string): string {
  const text = markdown
    .replace(/\s+/g, ' ')
    .replace(/<\/?(?:u|ins)>/g, '')
    .replace(/« ?([^«»]*?) ?»|„([^„“”]*)[“”]/g, '“$1$2”');
  return text
    .split(/(“[^”]*”|"[^"]*")/)
    .map((part, at) => {
      if (at % 2) return part;
      const unmarked = part.replace(
        /(\*{1,3}|`|\b_{1,2})(\S.*?)\1(?!\w)/g,
        (whole, _, inner: string, offset: number) => {
          const lexemes = lex(inner);
          const announced =
            /\b(?:replace|with|by|to|for|words?|term|substitute|change|read) $/i.test(part.slice(0, offset)) &&
            !inner.includes(' ');
          const displayed =
            lexemes.some((lexeme) => lexeme.type === 'number') ||
            (!announced && lexemes.every((lexeme) => lexeme.type !== 'word'));
          return displayed || whole.length >= text.length - 1 || text.startsWith(whole) ? inner : `“${inner}”`;
        },
      );
      return unmarked
        .replace(/[*`]/g, '')
        .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
        .replace(/\\(?=\W)/g, '');
    })
    .join('')
    .trim();
}

/** Quotations blanked out, so that their punctuation and words do not count. */
export const masked = (text: string): string =>
  text.replace(/“[^”]*”|"[^"]*"|‘.*?’(?!\w)/g, (quote) =>
    '"'.padEnd(quote.length - 1, quote.at(-2) === '.' ? '.' : '"').concat('"'),
  );

const BOUNDARY =
  /;|(?<!\b(?:e\.g|i\.e|paras?|no|fn|[Ee]tc|cf))\.(?= \p{Lu}| ?$)|(?<=\.") (?=\p{Lu})|[[\]]|(?<=\d |\p{Lu}\S+ )\((?=(?:now|formerly|was|old|currently|previously) [^()]*\))|\((?=(?:new|will|to be|renumber|no |the rest|rest|remain|all other|other)[^()]*\))|, (?=(?:its |the )?(?:wording|text)(?: and \w+)? (?:un\w+ed|as \w+))|,? (?=with (?:the )?(?:rest|remainder|everything|all other))|,? (?:but |and |while )?(?=(?:leaving|keeping|retaining|(?<=but |and )(?:keep|leave|retain|not)) )/gu;

export function statementsOf(text: string): string[] {
  const cuts = [...masked(text).matchAll(BOUNDARY)];
  const starts = [0, ...cuts.map((cut) => cut.index + cut[0].length)];
  return starts
    .map((start, at) => text.slice(start, cuts[at]?.index).trim())
    .filter((statement) => /\w/.test(statement));
}

const ANNOUNCES_TEXT =
  /\b(?:following|follows|thus|reads?|say|to|with|by|as|sentence|paragraph|example|line|item|heading|footnote|entry|index|add|insert)\b/i;

/** Cuts off the text that a directive gives after a colon. */
export function splitInline(text: string): [string, string | undefined] {
  for (const colon of masked(text).matchAll(/: /g)) {
    const [head, tail] = [text.slice(0, colon.index), text.slice(colon.index + 2)];
    if (
      !ANNOUNCES_TEXT.test(head.replace(/^\w+ to /, '')) ||
      !(head.endsWith(' to read') || lex(head).some((lexeme) => lexeme.type === 'verb'))
    )
      continue;
    if (/^["“][^"”]*["”]\.?$/.test(tail)) return [head, tail.replace(/^.|["”]\.?$/g, '')];
    const [, quoted, more] = /^["“]([^"”]*[.:])["”] (\(?\p{Lu}.*)$/u.exec(tail) ?? [];
    if (quoted && lex(more ?? '')[0]?.type !== 'verb') return [`${head}. ${more}`, quoted];
    const rest = lex(statementsOf(tail)[0] ?? '');
    const directs =
      rest[0]?.type === 'verb' &&
      !/(?:follows|following|reads?|say)\b[^:]*$|\b(?:the|this) (?:sentence|words)$/i.test(head);
    const isText = !directs && rest.some((lexeme) => lexeme.type === 'word');
    if (isText && /(?:follows|following|reads?|say$|thus$|add|insert|to$|with$)/i.test(head)) return [head, tail];
  }
  return [text, undefined];
}

/** The text after the colon with the author's emphasis, which flattening took, and whole however long it is. */
export function asWritten(markdown: string, inline: string): string {
  const raw = markdown.replace(/\s+/g, ' ');
  const wordsOf = (text: string): string => plainText(text).replace(/[“”"*]/g, '');
  const isCut = raw.length > LONGEST_DIRECTIVE;
  const fits = (tail: string): boolean =>
    isCut ? wordsOf(tail).startsWith(wordsOf(inline).slice(0, FIRST_WORDS)) : wordsOf(tail) === wordsOf(inline);
  for (const colon of raw.slice(0, LONGEST_DIRECTIVE).matchAll(/:\** /g)) {
    const tail = raw.slice(colon.index + colon[0].length);
    if (fits(tail) && (isCut || !/^["“]/.test(tail))) return tail.replace(/^["“]([^"“”]*)["”]\.?$/, '$1');
  }
  return inline;
}

/** Longer than any directive; a paragraph this long is mostly text, and not worth lexing to its end. */
export const LONGEST_DIRECTIVE = 1500;
/** Enough characters to know a text by. */
const FIRST_WORDS = 30;

const MARKS: Record<string, string> = { 'full stop': '.', period: '.', comma: ',', semicolon: ';', colon: ':' };

/** In a directive, "the full stop" is that mark, as if it were quoted. Rules speak of such marks too, so this is no sign of one. */
export function withMarksQuoted(directive: string): string {
  const named =
    /(?<=\b(?:delete|remove|strike|change|replace|to|with|by|add|insert) )(?:the|a) (?:final |closing )?(full stop|period|comma|semicolon|colon)\b(?! of)/gi;
  const hidden = masked(directive);
  const textAt = hidden.includes(': ') ? hidden.lastIndexOf(': ') : hidden.length;
  const isOwn = (at: number): boolean =>
    hidden[at] === directive[at] && (at < textAt || !/(?:read|follows|following \w+)$/.test(hidden.slice(0, textAt)));
  return directive.replace(named, (whole, name: string, at: number) =>
    isOwn(at) ? `“${MARKS[name.toLowerCase()]}”` : whole,
  );
}
