import type { Unit } from '../../changeset/place.js';
import { plainText } from '../../text/inline.js';
import { type Lexeme, lex } from './lex.js';
import type { Flag, Preposition, Verb } from './lexicon.js';
import { type Mention, readMentions } from './mentions.js';

/** The words before a verb (`lead`), after it (`object`), or after a preposition. */
export interface Slot {
  role: 'lead' | 'object' | Preposition;
  mentions: Mention[];
  flags: Set<Flag>;
  /** From the first word that the grammar does not know to the last. */
  unknown: string;
  /** All its words, as written. */
  words: string;
}

/** One verb with what it governs. */
export interface Clause {
  verb: Verb | undefined;
  slots: Slot[];
  flags: Set<Flag>;
  /** Text given in the directive itself, after a colon. */
  inline?: string;
  /** What it says must stay: "keeping its examples". */
  sparing?: string;
  text: string;
}

/** The many ways to say that something stays as it is. */
export const STAYS =
  /\b(?:unchanged|unaltered|unaffected|untouched|not (?:changed|affected|shown|reproduced|repeated|revised)|no (?:other |further |more )?(?:changes?|revisions?)|without change|(?:for|as) context|omitted|retained|kept|intact|as (?:is|before|now|at present|it (?:is|stands)|they (?:are|stand)|in (?:the )?(?:current|existing|present)|currently)|the same$|same as|stays?|remains?|stands?|continues?|nothing else changes|(?:does|do) not change)\b/i;

/** Emphasis inside a directive quotes words; around all of it, or around a number or a verb, it is only display. */
function flatten(markdown: string): string {
  const text = markdown.replace(/\s+/g, ' ').replace(/<\/?(?:u|ins)>/g, '');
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
const masked = (text: string): string =>
  text.replace(/“[^”]*”|"[^"]*"|‘.*?’(?!\w)/g, (quote) =>
    '"'.padEnd(quote.length - 1, quote.at(-2) === '.' ? '.' : '"').concat('"'),
  );

const BOUNDARY =
  /;|(?<!\b(?:e\.g|i\.e|paras?|no|fn|[Ee]tc|cf))\.(?= \p{Lu}| ?$)|(?<=\.") (?=\p{Lu})|[[\]]|(?<=\d |\p{Lu}\S+ )\((?=(?:now|formerly|was|old|currently|previously) [^()]*\))|\((?=(?:new|will|to be|renumber|no |the rest|rest|remain|all other|other)[^()]*\))|,? (?=with (?:the )?(?:rest|remainder|everything|all other))|,? (?:but |and |while )?(?=(?:leaving|keeping|retaining|(?<=but |and )(?:keep|leave|retain|not)) )/gu;

function statementsOf(text: string): string[] {
  const cuts = [...masked(text).matchAll(BOUNDARY)];
  const starts = [0, ...cuts.map((cut) => cut.index + cut[0].length)];
  return starts
    .map((start, at) => text.slice(start, cuts[at]?.index).trim())
    .filter((statement) => /\w/.test(statement));
}

const isUnknown = (lexeme: Lexeme): boolean => lexeme.type === 'word';

function slotOf(role: Slot['role'], lexemes: readonly Lexeme[], text: string, unit: Unit | undefined): Slot {
  const flags = new Set(lexemes.flatMap((lexeme) => (lexeme.type === 'flag' ? [lexeme.flag] : [])));
  const { mentions, strays } = readMentions(
    lexemes.filter((lexeme) => !/^(?:flag|filler)$/.test(lexeme.type)),
    unit,
  );
  const unknown = strays.filter((stray) => stray.type !== 'cardinal' || strays.some(isUnknown));
  const between = (list: readonly Lexeme[]): string => text.slice(list[0]?.start ?? 0, list.at(-1)?.end ?? 0);
  return {
    role,
    mentions,
    flags,
    unknown: between(unknown),
    words: between(lexemes).replace(/^[\s,:]+|[\s,:]+$/g, ''),
  };
}

/** "Second to fourth" is a range, and "the exception to …" or "the example for …" a link. */
function settlePrepositions(lexemes: Lexeme[]): Lexeme[] {
  return lexemes.map((lexeme, at) => {
    if (lexeme.type !== 'preposition') return lexeme;
    const before = lexemes[at - 1];
    const after = lexemes.slice(at + 1).find((other) => other.type !== 'filler');
    const moves = lexemes.some((other) => other.type === 'verb' && /move|add|renumber/.test(other.verb));
    // "2.5 to 2.7 as 2.6 to 2.8"
    const spans =
      lexemes.some((other) => other.type === 'preposition' && /^(?:as|into)$/.test(other.preposition)) &&
      lexemes.some((other) => other.type === 'verb' && /renumber|merge/.test(other.verb));
    const ranged =
      before?.type === after?.type &&
      (/ordinal|cardinal|letters/.test(before?.type ?? '') || (spans && before?.type === 'number'));
    if (lexeme.preposition === 'to' && ranged) return { ...lexeme, type: 'through' };
    const linked =
      lexeme.preposition === 'to'
        ? before?.type === 'unit' && !moves && after?.type !== 'quote' && lexeme.end - lexeme.start === 2
        : false;
    const names =
      lexeme.preposition === 'for' &&
      (before?.type === 'unit' || (before?.type === 'flag' && /term|text|glossary/.test(before.flag))) &&
      !lexemes.some((other) => other.type === 'verb' && other.verb === 'substitute');
    return linked || names ? { ...lexeme, type: 'link' } : lexeme;
  });
}

function clauseOf(lexemes: Lexeme[], text: string): Clause {
  const verbAt = lexemes.findIndex((lexeme) => lexeme.type === 'verb');
  const verb = lexemes[verbAt];
  const slots: Slot[] = [];
  let [role, held]: [Slot['role'], Lexeme[]] = [verb ? 'lead' : 'object', []];
  const close = (next: Slot['role']): void => {
    if (held.length || !/lead|object/.test(role))
      slots.push(slotOf(role, held, text, lexemes.find((lexeme) => lexeme.type === 'unit')?.unit));
    [role, held] = [next, []];
  };
  settlePrepositions(lexemes).forEach((lexeme, at) => {
    if (at === verbAt) close('object');
    else if (lexeme.type === 'preposition') close(lexeme.preposition);
    else held.push(lexeme);
  });
  close('object');
  const flags = new Set(slots.flatMap((slot) => [...slot.flags]));
  return {
    verb: verb?.type === 'verb' ? verb.verb : undefined,
    slots,
    flags,
    text: text.slice(lexemes[0]?.start, lexemes.at(-1)?.end),
  };
}

/** Each verb starts a clause, and takes with it the "in 2.3," that stands before it. */
function splitAtVerbs(lexemes: Lexeme[]): Lexeme[][] {
  const clauses: Lexeme[][] = [[]];
  for (const lexeme of lexemes) {
    const current = clauses.at(-1) as Lexeme[];
    if (lexeme.type !== 'verb' || !current.some((other) => other.type === 'verb')) current.push(lexeme);
    else {
      const and = current.findLastIndex((other) => other.type === 'and');
      const led =
        and > 0 &&
        current[and + 1]?.type !== undefined &&
        /link|number/.test(current[and + 1]?.type ?? '') &&
        current.at(-1)?.type !== 'and';
      const lead = led ? current.splice(and).slice(1) : [];
      while (/^(?:and|comma|preposition|filler)$/.test(current.at(-1)?.type ?? '')) current.pop();
      clauses.push([...lead, lexeme]);
    }
  }
  return clauses;
}

const ANNOUNCES_TEXT =
  /\b(?:following|follows|reads?|to|with|by|as|sentence|paragraph|example|line|item|heading|footnote|entry|add|insert)\b/i;

/** Cuts off the text that a directive gives after a colon. */
function splitInline(text: string): [string, string | undefined] {
  for (const colon of masked(text).matchAll(/: /g)) {
    const [head, tail] = [text.slice(0, colon.index), text.slice(colon.index + 2)];
    const [said, rest] = [lex(head), lex(statementsOf(tail)[0] ?? '')];
    if (!said.some((lexeme) => lexeme.type === 'verb') || !ANNOUNCES_TEXT.test(head.replace(/^\w+ to /, ''))) continue;
    if (/^["“][^"”]*["”]\.?$/.test(tail)) return [head, tail.replace(/^.|["”]\.?$/g, '')];
    const directs = rest[0]?.type === 'verb' && !/(?:follows|following|reads?)\b[^:]*$/i.test(head);
    if (
      rest.some(isUnknown) &&
      !directs &&
      /^(?:\P{Ll}|[a-z]+\) )|^/u.test(tail) &&
      /(?:follows|following|reads?|add|insert|to$|with$)/i.test(head)
    )
      return [head, tail];
  }
  return [text, undefined];
}

/** A reason runs to the end of the sentence or, if it comes before the verb, to the next comma. */
function withoutReasons(lexemes: Lexeme[], text: string): Lexeme[] {
  const reason = lexemes.findIndex((lexeme) => lexeme.type === 'reason');
  if (reason < 0) return lexemes;
  const comma = lexemes.findIndex((lexeme, at) => at > reason && text[lexeme.start] === ',');
  const next = lexemes.slice(comma + 1).find((lexeme) => !/and|filler/.test(lexeme.type));
  const resumes =
    comma > 0 && (next?.type === 'verb' || !lexemes.slice(0, reason).some((lexeme) => lexeme.type === 'verb'));
  return [...lexemes.slice(0, reason), ...(resumes ? withoutReasons(lexemes.slice(comma), text) : [])];
}

export interface Directive {
  clauses: Clause[];
  /** It says that the rest stays. */
  excerpt: boolean;
}

/** Longer than any directive; a paragraph this long is text, and not worth lexing. */
export const LONGEST_DIRECTIVE = 1500;

export function readDirective(markdown: string): Directive {
  const [text, inline] = splitInline(flatten(markdown.slice(0, LONGEST_DIRECTIVE)));
  const clauses: Clause[] = [];
  let excerpt = false;
  for (const statement of statementsOf(text)) {
    const all = lex(statement);
    const lexemes = withoutReasons(all, statement);
    const directs =
      lexemes.some((lexeme) => lexeme.type === 'flag' && /keepNumber|noRenumbering/.test(lexeme.flag)) ||
      lexemes[0]?.type === 'verb';
    const last = clauses.at(-1);
    const [opening] = lexemes.filter((lexeme) => lexeme.type !== 'filler');
    if (last && opening?.type === 'flag' && opening.flag === 'keepNumber') {
      for (const clause of clauses) clause.flags.add(opening.flag);
    } else if (!directs && last && /^(?:leav|keep|retain|not\b)/i.test(statement)) {
      last.sparing = statement;
      excerpt = true;
    } else if (
      !directs &&
      STAYS.test(masked(statement)) &&
      (clauses.length || !lexemes.some((lexeme) => lexeme.type === 'number'))
    )
      excerpt = true;
    else if (lexemes.length) clauses.push(...splitAtVerbs(lexemes).map((part) => clauseOf(part, statement)));
  }
  const last = clauses.at(-1);
  if (last && inline) {
    // The directive was flattened; its own text keeps the author's emphasis.
    const raw = markdown.replace(/\s+/g, ' ');
    const tails = [...raw.matchAll(/:\** /g)].map((colon) => raw.slice(colon.index + colon[0].length));
    const bare = (words: string): string => plainText(words).replace(/[“”"]/g, '');
    last.inline = /^["“]/.test(tails.at(-1) ?? '')
      ? inline
      : (tails.find((tail) => bare(tail) === bare(inline) && !/^["“]/.test(tail)) ?? inline);
  }
  return { clauses, excerpt };
}
