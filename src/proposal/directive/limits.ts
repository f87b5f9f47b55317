import { masked } from './statements.js';

// What an order must leave alone, wherever in its sentence that is said: "keeping its examples", "(2.5.1 stays)".

const KEEPS = '(?:keep(?:ing)?|leav(?:e|ing)|retain(?:ing)?|preserv(?:e|ing)|spar(?:e|ing))';
const DOES_NOT = "(?:do not|don['’]t) (?:delete|remove|strike|move|change|alter|touch|update)";
const WITHOUT = 'without (?:its|their|the|(?:delet|remov|mov|chang|alter|touch|updat|affect)ing)';

/** The words that open a limit. */
export const LIMIT = new RegExp(`^(?:but )?(?:${KEEPS}\\b|${DOES_NOT}|${WITHOUT}|not\\b)`, 'i');

const MAY_HAVE =
  /keep|kept|leav|retain|preserv|spar[ei]|n['’o]t |without|stay|remain|unchanged|unaffected|untouched|as now|as before|at present/i;
const IN_BRACKETS = new RegExp(
  ` \\(((?:but )?(?:${KEEPS}|${DOES_NOT}|${WITHOUT}|not) [^()]*|[a-z\\d][^()]* (?:stays?|remains?|retained|kept|unchanged|unaffected|untouched|not (?:affected|changed|touched)|as (?:now|before|at present)))\\)`,
);
const OPENING = new RegExp(`^(${KEEPS} [^,;:]*?)(?:,? but|,) (?=[a-z]+ )`, 'i');
const TRAILING = new RegExp(
  `(?:,| [–—-]|,? but|,? and) (?=${KEEPS} |${DOES_NOT} )|(?:,| [–—-]) (?=not (?:its|their|the) )|,? (?:but )?(?=${WITHOUT} )`,
  'g',
);

/** Takes the limit that `pattern` finds to the end of its statement. */
function postponed(text: string, pattern: RegExp): string {
  const hidden = masked(text);
  const match = pattern.exec(hidden);
  if (!match?.[1]) return text;
  const [start, end] = [match.index + match[0].indexOf(match[1]), match.index + match[0].length];
  const stop = end + hidden.slice(end).search(/;|\.(?= \p{Lu}|$)|$/u);
  const limit = text.slice(start, start + match[1].length).replace(/^but /, '');
  return `${text.slice(0, match.index)}${text.slice(end, stop)}; ${limit}${text.slice(stop)}`;
}

/** A directive with each limit as a statement of its own, after the order that it limits. */
export function withLimitsApart(directive: string): string {
  if (!MAY_HAVE.test(directive)) return directive;
  const text = postponed(postponed(directive, OPENING), IN_BRACKETS);
  return [...masked(text).matchAll(TRAILING)].reduceRight(
    (rest, { 0: joint, index }) => `${rest.slice(0, index)}; ${rest.slice(index + joint.length)}`,
    text,
  );
}
