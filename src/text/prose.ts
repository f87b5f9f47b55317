const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** Words that say nothing of a passage's subject. */
export const SMALL_WORDS =
  wordSet(`a an and are as at be between but by for from if in into is it its of on or than that
  the to under which with`);

/** How rules open: a condition, or a verb that tells the cataloguer what to do. */
const OPENERS = wordSet(`if when whenever where for in unless otherwise always never do after before however optionally
  abbreviate add apply begin capitalize capitalise choose cite combine consider construct copy create describe determine
  disregard distinguish enclose enter follow give identify ignore include indicate keep leave list make mark mention name
  note omit place precede prefer provide put record refer repeat retain say see select separate show specify spell state
  supply take transcribe treat use write`);

/** `Resource described: …`: an explanation under an example, when its bold is lost. */
const LABELLED = /^\p{Lu}\p{Ll}*(?: \p{Ll}+){1,9}: \S/u;

/** A sentence of fewer words is more likely a title or a name with a final full stop. */
const SENTENCE_WORDS = 7;

export const opensRule = (word: string): boolean => OPENERS.has(word.toLowerCase());

export function readsAsExplanation(plain: string): boolean {
  return LABELLED.test(plain) && !opensRule(plain.split(' ', 1)[0] ?? '');
}

/** Whether a paragraph is a rule's prose, as against the data of an example. */
export function readsAsInstruction(plain: string): 'yes' | 'perhaps' | 'no' {
  if (/^(?:if|either):$/i.test(plain)) return 'yes';
  if (!/[.:]["”’)]?$/.test(plain) || /\.\.\.$/.test(plain) || readsAsExplanation(plain)) return 'no';
  const words = plain.match(/\p{L}+/gu) ?? [];
  const meaningful = words.slice(1).filter((word) => !SMALL_WORDS.has(word));
  const lowerCase = meaningful.filter((word) => /^\p{Ll}/u.test(word) && word !== 'etc').length;
  if (!/^\P{L}?\p{Lu}/u.test(plain)) return 'no';
  const cites = /\b(?:see|at|under|in|also) [\dA-Z]+\.\d/i.test(plain);
  const opens = opensRule(words[0] ?? '');
  if (opens && (cites || (words.length > 2 && lowerCase * 3 >= meaningful.length))) return 'yes';
  if (lowerCase * 2 <= meaningful.length) return 'no';
  if (cites || plain.endsWith(':')) return 'yes';
  return words.length >= SENTENCE_WORDS ? 'perhaps' : 'no';
}

export function isCoreElement(plain: string): boolean {
  return /^core element$/i.test(plain);
}
