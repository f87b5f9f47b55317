import type { Lexeme } from './lex.js';
import type { Flag } from './lexicon.js';

// Where one clause of a directive ends and the next begins.

const isFlag = (lexeme: Lexeme, ...flags: Flag[]): boolean => lexeme.type === 'flag' && flags.includes(lexeme.flag);

const isJoint = (lexeme?: Lexeme): boolean =>
  lexeme?.type === 'and' || (lexeme?.type === 'preposition' && lexeme.preposition === 'with');

/** "Delete 2.3 and the index entry …" removes two things. Takes the second out of `current`, with a verb of its own. */
function takeSecondRemoval(current: Lexeme[], lexeme: Lexeme): Lexeme[] | undefined {
  const joint = current.findLastIndex(({ type }) => type !== 'filler');
  const removes =
    current.some((other) => other.type === 'verb' && other.verb === 'remove') &&
    current.some(({ type }) => type === 'number');
  if (
    !removes ||
    !isJoint(current[joint]) ||
    !isFlag(lexeme, 'index', 'glossary', 'mapping') ||
    current.some((other) => isFlag(other, 'mapping'))
  )
    return undefined;
  const second = [...current.splice(joint).slice(1), lexeme];
  const { start } = second[0] as Lexeme;
  return [{ type: 'verb', verb: 'remove', start, end: start }, ...second];
}

/** Takes out of `current` the "and in 2.3," or the subject that belongs to the verb after it. */
function takeLead(current: Lexeme[], verb: Lexeme, text: string): Lexeme[] {
  const and = current.findLastIndex((other) => other.type === 'and' || text[other.start] === ':');
  // In "swap 2.3 and 2.4, renumbering …" the last number is the first verb's.
  const isSubject = text[current.at(-1)?.start ?? 0] !== ',' && !text.slice(verb.start, verb.end).endsWith('ing');
  const opening = current.slice(and + 1).find(({ type }) => type !== 'filler' && type !== 'comma')?.type;
  const lead =
    and > 0 && (opening === 'link' || (opening === 'number' && isSubject)) ? current.splice(and).slice(1) : [];
  while (/^(?:and|comma|preposition|filler)$/.test(current.at(-1)?.type ?? '')) current.pop();
  return lead;
}

/** Each verb starts a clause. */
export function splitAtVerbs(lexemes: readonly Lexeme[], text: string): Lexeme[][] {
  const clauses: Lexeme[][] = [[]];
  for (const lexeme of lexemes) {
    const current = clauses.at(-1) as Lexeme[];
    const isNextVerb = lexeme.type === 'verb' && current.some((other) => other.type === 'verb');
    const next = isNextVerb ? [...takeLead(current, lexeme, text), lexeme] : takeSecondRemoval(current, lexeme);
    if (next) clauses.push(next);
    else current.push(lexeme);
  }
  return clauses;
}

/** Whether "and" or "but" at `at` brings a further order: a bare verb, then known words that name something. */
export function ordersAt(lexemes: readonly Lexeme[], at: number, text: string): boolean {
  if (lexemes[at]?.type !== 'and') return false;
  const [verb, ...rest] = lexemes.slice(at + 1).filter(({ type }) => type !== 'filler');
  if (verb?.type !== 'verb' || /(?:ed|ing|ion|s)$/i.test(text.slice(verb.start, verb.end))) return false;
  return rest.every(({ type }) => type !== 'word') && rest.some(({ type }) => /quote|number|ordinal/.test(type));
}

/** A reason runs to the end of its brackets or sentence, or to the next order or exception; if it comes before the verb, to the next comma. */
export function withoutReasons(lexemes: readonly Lexeme[], text: string): readonly Lexeme[] {
  const reason = lexemes.findIndex((lexeme) => lexeme.type === 'reason');
  if (reason < 0) return lexemes;
  const signAt = (at: number): string | undefined => text[lexemes[at]?.start ?? -1];
  const closer = signAt(reason - 1) === '(' ? lexemes.findIndex((_, at) => at > reason && signAt(at) === ')') : -1;
  if (closer > 0) return [...lexemes.slice(0, reason - 1), ...withoutReasons(lexemes.slice(closer + 1), text)];
  const comma = lexemes.findIndex((lexeme, at) => at > reason && text[lexeme.start] === ',');
  const next = lexemes.slice(comma + 1).find((lexeme) => !/and|filler/.test(lexeme.type));
  const isInset =
    signAt(reason - 1) === ',' && next?.type === 'preposition' && /to|into|end|start/.test(next.preposition);
  const resumes =
    comma > 0 &&
    (next?.type === 'verb' || isInset || !lexemes.slice(0, reason).some((lexeme) => lexeme.type === 'verb'));
  const excepts = (lexeme: Lexeme, at: number): boolean =>
    lexeme.type === 'preposition' && lexeme.preposition === 'except' && signAt(at - 1) === ',';
  const end = resumes
    ? comma
    : lexemes.findIndex((lexeme, at) => at > reason && (ordersAt(lexemes, at, text) || excepts(lexeme, at)));
  return [...lexemes.slice(0, reason), ...(end > 0 ? withoutReasons(lexemes.slice(end), text) : [])];
}
