import type { Link } from '../references/links.js';
import { compareNumbers, depthOf, type InstructionNumber, parentOf } from '../references/number.js';
import { successorOf } from '../references/number-map.js';
import { type Cited, citedAs, type Reference } from '../references/reference.js';
import type { Reordering, SpanFate } from '../references/span-fate.js';
import type { Citation } from './citations.js';
import type { Correction, Renumbering } from './correction.js';
import { nameOf, type Section, type Text } from './text.js';

type Problem = NonNullable<Correction['problem']>;

/** What one reference becomes. */
export interface Outcome {
  first: InstructionNumber;
  last: InstructionNumber | undefined;
  problem?: Problem | undefined;
}

export interface Context {
  text: Text;
  renumbering: Renumbering;
  /** The order that decides the fate of a span with these ends. */
  reordering: (first: InstructionNumber, last: InstructionNumber) => Reordering;
}

export function redirectOf(
  { redirects }: Renumbering,
  number: InstructionNumber,
  section: Section,
): string | undefined {
  const fitting = redirects.filter(({ reference }) => reference === number);
  return (fitting.find(({ instruction }) => instruction === nameOf(section)) ?? fitting.find((it) => !it.instruction))
    ?.to;
}

export function goneProblem(
  kind: 'removed' | 'deleted',
  number: InstructionNumber,
  section: Section,
  shown = number,
): Problem {
  const cites = `${nameOf(section)} refers to ${shown}`;
  const which = shown === number ? 'which' : `and ${number}`;
  const advice = 'Revise the reference, or redirect it to another instruction';
  return kind === 'removed'
    ? { rule: 'reference-to-removed', number, message: `${cites}, ${which} is removed with no successor. ${advice}.` }
    : {
        rule: 'reference-to-deleted',
        number,
        message: `${cites}, ${which} is deleted and keeps only its number. ${advice}.`,
      };
}

function spanProblem(
  { section, reference }: Citation,
  { first, last, lost, gained }: SpanFate,
  { renumbering }: Context,
): Problem | undefined {
  const changes = [
    ...lost.map((old) => `loses ${old} (now ${successorOf(renumbering, old)})`),
    ...gained.map((number) => `gains ${renumbering.added.has(number) ? 'the new ' : ''}${number}`),
  ];
  if (!changes.length) return undefined;
  const now = first === last ? first : `${first}–${last}`;
  const reads = now === citedAs(reference) ? '' : `, now ${now},`;
  const message = `The span ${citedAs(reference)} in ${nameOf(section)}${reads} ${changes.join(' and ')}. Check that it still covers what is meant.`;
  return { rule: 'span-changed', number: lost[0] ?? reference.first.number, message };
}

/** Each end goes its own way: right for a single number, and all that can be done for a span that was unsound. */
function followEnds({ section, reference }: Citation, { renumbering }: Context): Outcome {
  let problem: Problem | undefined;
  const follow = ({ number }: Cited): InstructionNumber => {
    const redirected = redirectOf(renumbering, number, section);
    const kind = renumbering.fates.get(number)?.kind;
    if (!redirected && (kind === 'removed' || (kind === 'deleted' && !problem))) {
      problem = goneProblem(kind, number, section, citedAs(reference));
    }
    return redirected ?? successorOf(renumbering, number) ?? number;
  };
  const [first, last] = [follow(reference.first), reference.last && follow(reference.last)];
  return {
    first,
    last: last === first && reference.last?.number !== reference.first.number ? undefined : last,
    problem,
  };
}

function followSpan(citation: Citation, last: InstructionNumber, context: Context): Outcome {
  const { text, renumbering } = context;
  const first = citation.reference.first.number;
  const ends = followEnds(citation, context);
  const sound =
    [first, last].every((end) => text.instructions.has(end)) &&
    compareNumbers(first, last, text.settings.segmentOrder) < 0;
  const fate = sound ? context.reordering(first, last).fateOf(first, last) : undefined;
  if (!fate) return ends;
  // An end that the editor redirected is taken only while the span stays in order.
  const [from = fate.first, to = fate.last] = [first, last].map((end) =>
    redirectOf(renumbering, end, citation.section),
  );
  const redirected = compareNumbers(from, to, text.settings.segmentOrder) <= 0;
  const [newFirst, newLast] = redirected ? [from, to] : [fate.first, fate.last];
  // A chapter is still the chapter when one of its instructions leaves it.
  const lost = fate.lost.filter((old) => depthOf(first) > 1 || depthOf(old) === 1);
  const deleted = ends.problem?.rule === 'reference-to-deleted' ? ends.problem : undefined;
  const problem = spanProblem(citation, { ...fate, first: newFirst, last: newLast, lost }, context) ?? deleted;
  return { first: newFirst, last: newFirst === newLast ? undefined : newLast, problem };
}

export function outcomeOf(citation: Citation, context: Context): Outcome {
  const { reference, section } = citation;
  const outcome = reference.last ? followSpan(citation, reference.last.number, context) : followEnds(citation, context);
  const [before, after] = [citedAs(reference), outcome.last ? `${outcome.first}–${outcome.last}` : outcome.first];
  if (outcome.problem || reference.evidence !== 'guess' || before === after) return outcome;
  const message = `${before} in ${nameOf(section)} was taken for a reference and now reads ${after}. If it is a quantity or another work's number, put it in backticks or name that work under "otherStandards" in the settings.`;
  return { ...outcome, problem: { rule: 'assumed', number: reference.first.number, message } };
}

/** A short end stays short while the two ends still share what it leaves out. */
function writeLast({ start, end, number }: Cited, first: InstructionNumber, last: InstructionNumber): string {
  const omitted = number.length - (end - start);
  if (!omitted) return last;
  let stem: string | undefined = last;
  for (let shown = depthOf(number.slice(omitted)); shown > 0; shown--) stem = stem && parentOf(stem);
  return stem && first.startsWith(`${stem}.`) && depthOf(first) === depthOf(last) ? last.slice(stem.length + 1) : last;
}

type Edit = [start: number, end: number, after: string];

function editsFor(content: string, { first, last, joiner }: Reference, outcome: Outcome): Edit[] {
  const head: Edit = [first.start, first.end, outcome.first];
  if (!last || !joiner) return [head];
  const [closers, openers] = [content.slice(first.end, joiner.start), content.slice(joiner.end, last.start)];
  const [closes, opens] = [/[*_\]<]/.test(closers), /[*_[<]/.test(openers)];
  if (outcome.last) {
    const shown = writeLast(last, outcome.first, outcome.last);
    const start = shown === outcome.last && openers.endsWith('.') ? last.start - 1 : last.start;
    if (closes || opens) return [head, [start, last.end, shown]];
    return [[first.start, last.end, outcome.first + content.slice(first.end, start) + shown]];
  }
  // One member is left, and the markup around it has to stay balanced.
  if (closes && !opens) return [head, [joiner.start, last.end, '']];
  return [[first.start, last.end, (opens && !closes ? openers : '') + outcome.first]];
}

/** The corrections that give a reference its outcome. `retarget` hears of each link whose number is replaced. */
export function correctReference(
  { section, reference }: Citation,
  outcome: Outcome,
  retarget: (link: Link, old: InstructionNumber, number: InstructionNumber) => void,
): Correction[] {
  const { content } = section.file;
  const { first, last } = reference;
  if (first.link) retarget(first.link, first.number, outcome.first);
  if (last?.link && last.link !== first.link) retarget(last.link, last.number, outcome.last ?? outcome.first);
  const all = editsFor(content, reference, outcome).map(
    ([start, end, after]): Correction => ({
      kind: 'reference',
      section,
      start,
      end,
      before: content.slice(start, end),
      after,
    }),
  );
  const changed = all.filter(({ before, after }) => before !== after);
  if (!outcome.problem) return changed;
  return [{ ...((changed[0] ?? all[0]) as Correction), problem: outcome.problem }, ...changed.slice(1)];
}
