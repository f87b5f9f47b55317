import { acceptedText } from '../../changeset/marks.js';
import type { ReportedFinding } from '../../changeset/stored.js';
import { lineStarts } from '../../text/lines.js';
import type { TextFile } from '../../text/text.js';
import { addressesAfter, addressOfName } from './addresses.js';
import { passageHtml } from './passage.js';
import { remembered } from './remembered.js';
import type { Review } from './review.js';

export interface ShownFinding extends ReportedFinding {
  /** Its place among the run's findings. */
  at: number;
  /** The proposal that caused it, where that is sure. */
  proposal?: string | undefined;
  /** An error that stopped an item cannot be accepted. */
  acceptable: boolean;
  /** Its item's directive, for the editor to put in other words. */
  directive?: string | undefined;
}

/** A finding's line among its neighbours, as HTML. */
export interface Place {
  before: string;
  line: string;
  after: string;
  /** Of the instruction that it concerns. */
  address?: string | undefined;
}

/** Lines on each side of a finding's own: about three paragraphs. */
const CONTEXT_LINES = 6;

const keyOf = ({ rule, file, line, message }: ReportedFinding): string => JSON.stringify([rule, file, line, message]);

function linesOf(file: TextFile, from: number, to: number): string {
  const starts = lineStarts(file);
  return file.content.slice(starts[Math.max(0, from - 1)] ?? Infinity, starts[Math.max(0, to)]);
}

const raisedBy = remembered(
  (review: Review) =>
    new Map(review.applications.flatMap(({ findings }, step) => findings.map((found) => [keyOf(found), step]))),
);

/** Each proposal meets another text, so a file's name alone does not say which version a line counts in. */
function homesOf(review: Review, found: ReportedFinding): { file: TextFile; step: number }[] {
  const raised = raisedBy(review).get(keyOf(found));
  const excerpt = found.excerpt?.replace(/^…|…$/g, '') ?? '';
  const steps = review.proposals.length
    ? review.proposals.map(({ source }, step) => [
        ...(source ? [source] : []),
        ...(review.applications[step]?.base.files ?? []),
      ])
    : [review.texts?.base.files ?? []];
  return steps.flatMap((files, step) => {
    const file = files.find((one) => one.path === found.file && linesOf(one, found.line, found.line).includes(excerpt));
    return file && (raised ?? step) === step ? { file, step } : [];
  });
}

export const findingsOf = remembered((review: Review): ShownFinding[] =>
  review.report.findings.map((found, at) => {
    const names = review.proposals.map(({ changeSet }) => changeSet.file);
    const [home, other] = names.length > 1 ? homesOf(review, found) : [];
    const step = raisedBy(review).get(keyOf(found)) ?? (other ? undefined : home?.step);
    const sure = names.includes(found.file) ? found.file : names[step ?? -1];
    const stopped = found.severity === 'error' && (raisedBy(review).has(keyOf(found)) || found.rule === 'unread-item');
    const acceptable =
      found.decision?.action === 'accept' ||
      (found.severity === 'error' ? !stopped && found.item !== undefined : found.rule !== 'unused-decision');
    const only = names.length === 1 && found.item !== undefined ? names[0] : undefined;
    const proposal = found.decision?.proposal ?? sure ?? only;
    const own = review.proposals.find(({ changeSet, source }) => source && changeSet.file === proposal);
    const item = own?.changeSet.children.find(({ label }) => label === found.item);
    return { ...found, at, proposal, acceptable, directive: item && acceptedText(item.directive) };
  }),
);

/** The lines of a wrapped paragraph belong together; a list item or a row stands alone. */
function paragraphAround(file: TextFile, line: number): [first: number, last: number] {
  const isBlank = (at: number): boolean => !/[^\s>]/.test(linesOf(file, at, at));
  const opensBlock = (at: number): boolean => /^[\s>]*(?:[-*+] |\d+[.)] |[|#])/.test(linesOf(file, at, at));
  let [first, last] = [line, line];
  while (line - first < CONTEXT_LINES && first > 1 && !opensBlock(first) && !isBlank(first - 1)) first--;
  while (last - line < CONTEXT_LINES && !isBlank(last + 1) && !opensBlock(last + 1)) last++;
  return [first, last];
}

export function placeOf(review: Review, at: number): Place | undefined {
  const found = findingsOf(review)[at];
  const homes = found ? homesOf(review, found) : [];
  const home = homes.find(({ step }) => review.proposals[step]?.changeSet.file === found?.proposal) ?? homes[0];
  if (!found || !home) return undefined;
  const { file, step } = home;
  const [first, last] = paragraphAround(file, found.line);
  const met = review.applications[step]?.base ?? review.texts?.base;
  return {
    before: passageHtml(linesOf(file, first - CONTEXT_LINES, first - 1)),
    line: passageHtml(linesOf(file, first, last)),
    after: passageHtml(linesOf(file, last + 1, last + CONTEXT_LINES)),
    address: met?.instructions.has(found.instruction)
      ? addressesAfter(review, step)(found.instruction)
      : addressOfName(review, found.instruction),
  };
}
