import type { Unit } from '../../changeset/place.js';
import { withoutComments } from './comments.js';
import { type Lexeme, lex } from './lex.js';
import type { Flag, Preposition, Verb } from './lexicon.js';
import { LIMIT, withLimitsApart } from './limits.js';
import { type Mention, readMentions } from './mentions.js';
import { rephrased } from './rephrase.js';
import { withoutSmallTalk } from './small-talk.js';
import { ordersAt, splitAtVerbs, withoutReasons } from './split-clauses.js';
import { asWritten, flatten, LONGEST_DIRECTIVE, masked, splitInline, statementsOf } from './statements.js';

/** The words before a verb (`lead`), after it (`object`), or after a preposition. */
export interface Slot {
  role: 'lead' | 'object' | Preposition;
  mentions: Mention[];
  flags: Set<Flag>;
  /** From the first word that the grammar does not know to the last. */
  unknown: string;
  /** Unknown words head it, and what is known only says where they are: "the citation in the last paragraph". */
  strangeHead: boolean;
  /** All its words, as written. */
  words: string;
}

/** One verb with what it governs. */
export interface Clause {
  verb: Verb | undefined;
  slots: Slot[];
  flags: Set<Flag>;
  /** Words that the grammar does not know stand before the verb. */
  prefaced: boolean;
  /** Its verb is in the form that gives an order: "delete", not "deleted" or "deleting". */
  imperative: boolean;
  /** Text given in the directive itself, after a colon. */
  inline?: string;
  /** What it says must stay: "keeping its examples". */
  sparing?: string;
  /** What a sentence of its own says will stay, which may be beyond its reach anyway: "The glossary is not affected". */
  kept?: string;
  /** All that is said to stay, in either way. */
  limits?: string[];
  text: string;
}

/** The many ways to say that something stays as it is. */
export const STAYS =
  /\b(?:unchanged|unaltered|unaffected|untouched|not (?:changed|affected|shown|reproduced|repeated|revised)|no (?:other |further |more )?(?:changes?|revisions?)|without change|(?:for|as) context|omitted|retained|kept|intact|as (?:is|before|now|at present|it (?:is|stands)|they (?:are|stand)|in (?:the )?(?:current|existing|present)|currently)|the same$|same as|stays?|remains?|stands?|continues?|nothing else changes|(?:does|do) not change)\b/i;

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
    strangeHead: /^(?:word,)+(?:link|$)/.test(
      lexemes.flatMap(({ type }) => (/filler|comma|and/.test(type) ? [] : `${type},`)).join(''),
    ),
    words: between(lexemes).replace(/^[\s,:]+|[\s,:]+$/g, ''),
  };
}

/** "Second to fourth" is a range, and "the exception to …" or "the example for …" a link. */
function settlePrepositions(lexemes: Lexeme[]): Lexeme[] {
  const verbs = lexemes.flatMap((lexeme) => (lexeme.type === 'verb' ? lexeme.verb : []));
  const has = (...some: Verb[]): boolean => some.some((verb) => verbs.includes(verb));
  // "Renumber 2.5 to 2.7 as 2.6 to 2.8"
  const spans =
    has('renumber', 'merge') &&
    lexemes.some((other) => other.type === 'preposition' && /^(?:as|into)$/.test(other.preposition));
  return lexemes.map((lexeme, at): Lexeme => {
    const before = lexemes[at - 1];
    if (lexeme.type !== 'preposition' || !before) return lexeme;
    const link: Lexeme = { ...lexeme, type: 'link' };
    if (lexeme.preposition === 'for') {
      const namesThing = before.type === 'unit' || (before.type === 'flag' && /term|text|glossary/.test(before.flag));
      const isSecond = lexemes
        .slice(0, at)
        .some((other) => other.type === 'preposition' && other.preposition === 'for');
      return namesThing && (isSecond || !has('substitute')) ? link : lexeme;
    }
    if (lexeme.preposition !== 'to') return lexeme;
    const after = lexemes.slice(at + 1).find((other) => other.type !== 'filler');
    const counts = /ordinal|cardinal|letters/.test(before.type) || (spans && before.type === 'number');
    if (counts && before.type === after?.type) return { ...lexeme, type: 'through' };
    const isBareTo = lexeme.end - lexeme.start === 'to'.length;
    const noted = lexemes[at - 2];
    const isNoteTo = counts && noted?.type === 'unit' && noted.unit === 'footnote' && after?.type === 'number';
    if (isBareTo && isNoteTo && !has('move')) return link;
    return isBareTo && before.type === 'unit' && after?.type !== 'quote' && !has('move', 'add', 'renumber')
      ? link
      : lexeme;
  });
}

/** In "renumber chapter 7 to 9", the bare number is a chapter too. */
function settleChapters(lexemes: Lexeme[], text: string): Lexeme[] {
  return lexemes.map((lexeme, at) => {
    const [chapter, joint, written] = [lexemes[at - 2], lexemes[at - 1], text.slice(lexeme.start, lexeme.end)];
    const pairs =
      chapter?.type === 'number' &&
      !chapter.number.includes('.') &&
      (joint?.type === 'preposition' || joint?.type === 'and');
    return pairs && /^(?:\d+|[A-Z])$/.test(written)
      ? { ...lexeme, type: 'number', number: written, letters: [] }
      : lexeme;
  });
}

const firstUnit = (lexemes: readonly Lexeme[]): Unit | undefined =>
  lexemes.find((lexeme) => lexeme.type === 'unit')?.unit;

/** `unit` is what a bare ordinal counts, if the clause names none itself: "… and reword the first". */
function clauseOf(lexemes: Lexeme[], text: string, unit: Unit | undefined): Clause {
  const verbAt = lexemes.findIndex((lexeme) => lexeme.type === 'verb');
  const verb = lexemes[verbAt];
  const slots: Slot[] = [];
  let [role, held]: [Slot['role'], Lexeme[]] = [verb ? 'lead' : 'object', []];
  const close = (next: Slot['role']): void => {
    if (held.length || !/lead|object/.test(role)) slots.push(slotOf(role, held, text, firstUnit(lexemes) ?? unit));
    [role, held] = [next, []];
  };
  settlePrepositions(settleChapters(lexemes, text)).forEach((lexeme, at) => {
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
    imperative:
      verb !== undefined &&
      !/(?:ed|ing|ions?|[^s]s|ment|al|struck|stricken)$/i.test(text.slice(verb.start, verb.end).split(' ')[0] ?? ''),
    prefaced: lexemes.slice(0, Math.max(0, verbAt)).some(isUnknown),
    text: text.slice(lexemes[0]?.start, lexemes.at(-1)?.end),
  };
}

/** In "In the last paragraph, delete a sentence and change some words", both happen in that paragraph. */
function withSharedLead(clauses: Clause[]): Clause[] {
  const [first] = clauses;
  const lead = first?.slots.find(({ role, mentions }) => role === 'lead' && mentions.some(({ place }) => place.length));
  if (!lead || !/^(?:in|at)\b/i.test(lead.words) || lead.mentions.some(({ quote }) => quote)) return clauses;
  return clauses.map((clause) => {
    const mentions = clause.slots.flatMap((slot) => slot.mentions);
    const isInside = mentions.every(
      ({ target, place }) => !target && place.every(({ unit }) => /sentence|words/.test(unit)),
    );
    const shares =
      clause !== first && mentions.length > 0 && isInside && !clause.flags.size && clause.slots[0]?.role !== 'lead';
    return shares ? { ...clause, slots: [lead, ...clause.slots] } : clause;
  });
}

export interface Directive {
  clauses: Clause[];
  /** It says that the rest stays. */
  excerpt: boolean;
  /** Comments, and reasons that may ask for something themselves: "which should go to 2.4 instead". */
  riders: string[];
}

/** An item that keeps its number and asks for nothing. */
export const ASKS_NOTHING =
  /^\W*(?:(?:this )?(?:item |proposal |recommendation )?(?:(?:is|was|has been) )?(?:withdrawn|not used|reserved)(?:\W*$|\. )|(?:(?:in|at|for|to) [\w., ]*\d[,:] )?no (?:changes?|revisions?) (?:is |are )?(?:proposed|needed|required|recommended|to)\b|(?:all|the) other \w+ (?:remain|stay|are) (?:unchanged|without change)\W*$)/i;

const THE_REST = /\b(?:rest|remainder|remaining|others?|otherwise|else|further)\b/i;
const WHAT_BELONGS =
  /^(?:(?:the|its|their) )?(?:examples?(?: box)?|list) (?:is|are|stays?|remains?|should|must|will|to|retained|kept|un\w+ed)\b/i;

/** What is said to stay may limit the order before it. */
function noteKept(statement: string, last: Clause | undefined): void {
  if (!last || THE_REST.test(statement)) return;
  const strikesParagraph =
    last.verb === 'remove' &&
    last.slots.some(({ mentions }) => mentions.some(({ place }) => place.at(-1)?.unit === 'paragraph'));
  const belongs = [statement, ...statement.split(' and ')].find((words) => WHAT_BELONGS.test(words));
  if (strikesParagraph && belongs) last.sparing ??= belongs;
  else last.kept = statement;
}

/** In "In 2.3, delete “a”, the rest is fine as it is": where the order ends. */
function orderBeforeStays(lexemes: readonly Lexeme[], statement: string): number | undefined {
  const verb = lexemes.find(({ type }) => type === 'verb' || type === 'word');
  if (verb?.type !== 'verb' || lexemes[0]?.type !== 'link') return undefined;
  const hidden = masked(statement);
  const comma = hidden.lastIndexOf(',', hidden.search(STAYS));
  return comma > verb.end ? comma : undefined;
}

/** Adds one statement: clauses, or a rider on those before it. Returns whether it says that the rest stays. */
function readStatement(statement: string, clauses: Clause[]): boolean {
  const lexemes = withoutReasons(lex(statement), statement);
  const last = clauses.at(-1);
  const next = last && LIMIT.test(statement) && lexemes.find((_, at) => ordersAt(lexemes, at, statement));
  if (next)
    return [statement.slice(0, next.start).replace(/,? $/, ''), statement.slice(next.end).trim()]
      .map((part) => readStatement(part, clauses))
      .includes(true);
  const opening = lexemes.find((lexeme) => lexeme.type !== 'filler');
  if (last && opening?.type === 'flag' && opening.flag === 'keepNumber') {
    last.limits = [...(last.limits ?? []), statement];
    for (const clause of clauses) clause.flags.add(opening.flag);
    return false;
  }
  if (!last && ASKS_NOTHING.test(statement)) return true;
  if (last && (LIMIT.test(statement) || (lexemes[0]?.type !== 'verb' && STAYS.test(masked(statement)))))
    last.limits = [...(last.limits ?? []), statement];
  const directs =
    lexemes[0]?.type === 'verb' ||
    lexemes.some((lexeme) => lexeme.type === 'flag' && /keepNumber|noRenumbering/.test(lexeme.flag));
  if (!directs && last && LIMIT.test(statement)) {
    last.sparing = last.sparing ? `${last.sparing} and ${statement.replace(LIMIT, '').trim()}` : statement;
    return true;
  }
  const comma = orderBeforeStays(lexemes, statement);
  if (!directs && comma)
    return [statement.slice(0, comma), statement.slice(comma + 1).trim()]
      .map((part) => readStatement(part, clauses))
      .includes(true);
  const namesTarget = !last && lexemes.some((lexeme) => lexeme.type === 'number');
  const isPlacedOrder =
    lexemes[0]?.type === 'link' &&
    lexemes.find(({ type }) => type === 'verb' || type === 'word')?.type === 'verb' &&
    /["“]/.test(statement);
  if (!directs && !namesTarget && !isPlacedOrder && STAYS.test(masked(statement))) {
    const order = lexemes.findIndex((_, at) => ordersAt(lexemes, at, statement));
    if (order < 0) noteKept(statement, last);
    else {
      last?.limits?.splice(-1, 1, statement.slice(0, lexemes[order]?.start));
      readStatement(statement.slice(lexemes[order]?.end).trim(), clauses);
    }
    return true;
  }
  if (lexemes.length)
    clauses.push(
      ...withSharedLead(splitAtVerbs(lexemes, statement).map((part) => clauseOf(part, statement, firstUnit(lexemes)))),
    );
  return false;
}

/** "The examples stay. Delete …": what stays is read after the order that it limits. */
function ordersFirst(statements: string[]): string[] {
  const [first = '', second, ...rest] = statements;
  return second && WHAT_BELONGS.test(first) && STAYS.test(first) ? [second, first, ...rest] : statements;
}

const RIDER = /\b(?:which (?:should|must|(?:is|are) to)|(?:want|wish|need|like|prefer) to keep)\b(?:[^.;]|\.\d)*/g;

export function readDirective(markdown: string): Directive {
  const [order, inline] = splitInline(flatten(markdown.slice(0, LONGEST_DIRECTIVE)));
  const [bare, comments] = withoutComments(order);
  const text = rephrased(bare);
  const clauses: Clause[] = [];
  const statements = ordersFirst(
    statementsOf(withLimitsApart(text)).map((words, at) => (at ? withoutSmallTalk(words) : words)),
  );
  const isIdle =
    ASKS_NOTHING.test(text) &&
    statements.slice(1).every((words) => !/\d\.\d|["“]/.test(words) && lex(words)[0]?.type !== 'verb');
  const excerpt = (isIdle ? statements.slice(0, 1) : statements)
    .map((statement) => readStatement(statement, clauses))
    .includes(true);
  // Sentences may follow a text that is given in quotation marks.
  const last = clauses.findLast(({ verb, prefaced }) => verb && !prefaced) ?? clauses.at(-1);
  if (last && inline) last.inline = asWritten(markdown, inline);
  const riders = [...masked(text).matchAll(RIDER)].map(({ 0: words, index }) =>
    text.slice(index, index + words.length),
  );
  return { clauses, excerpt, riders: [...riders, ...comments] };
}
