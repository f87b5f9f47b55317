import { findLiterals } from '../references/literals.js';

// A footnote's label ties its calls to its text, and holds for one file.

const LABEL = /(?<!\\)\[\^([^\]\s]+)\]/g;
const DEFINITION = /(?<=(?:^|\n)[> ]{0,20})\[\^([^\]\s]+)\]:/y;

/** The label of every call and every footnote in some Markdown, in order. */
export const labelsIn = (source: string): string[] =>
  source.includes('[^') ? [...source.matchAll(LABEL)].map(([, label]) => label as string) : [];

export function definitionsIn(source: string): { label: string; start: number }[] {
  const found: { label: string; start: number }[] = [];
  // Leaping from caret to caret is quickest: a text has many brackets and few carets.
  for (let at = source.indexOf('^', 1); at > 0; at = source.indexOf('^', at + 1)) {
    DEFINITION.lastIndex = at - 1;
    const label = DEFINITION.exec(source)?.[1];
    if (label) found.push({ label, start: at - 1 });
  }
  return found;
}

/** The footnotes whose label, in any case, an earlier one has; `first` is where that one starts. */
export function repeatedDefinitions(source: string): { label: string; start: number; first: number }[] {
  const all = definitionsIn(source);
  if (new Set(all.map(({ label }) => label.toLowerCase())).size === all.length) return [];
  const literals = findLiterals(source);
  const firsts = new Map<string, number>();
  return all.flatMap(({ label, start }) => {
    if (literals.some((literal) => literal.start <= start && start < literal.end)) return [];
    const first = firsts.get(label.toLowerCase()) ?? start;
    firsts.set(label.toLowerCase(), first);
    return first === start ? [] : { label, start, first };
  });
}

export const definedIn = (source: string): Set<string> => new Set(definitionsIn(source).map(({ label }) => label));

/** Changes labels all at once, in calls and footnotes alike. */
export const relabelled = (source: string, labelFor: (label: string) => string | undefined): string =>
  source.includes('[^') ? source.replace(LABEL, (_, label: string) => `[^${labelFor(label) ?? label}]`) : source;

/** The number after the highest among some labels. */
export const nextLabel = (labels: Iterable<string>): string =>
  String([...labels].reduce((last, label) => (/^\d{1,9}$/.test(label) ? Math.max(last, Number(label)) : last), 0) + 1);
