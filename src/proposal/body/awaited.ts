import type { Change } from '../../changeset/changeset.js';
import type { Step, Unit } from '../../changeset/place.js';
import type { Clause } from '../directive/clauses.js';
import { isGeneral, isOpen, isWaiting } from './fill.js';

/** What a directive leads the reader to expect below it. */
export type Awaited =
  /** It is complete. What follows may at most quote the `unit` that it strikes or moves. */
  | { kind: 'nothing'; unit: Unit | undefined }
  /** Entries of the index, tables, or old and new numbers. */
  | { kind: 'entries'; ofIndex: boolean }
  /** So many paragraphs or, for other units, lines. */
  | { kind: 'blocks'; count: number; announced: boolean }
  | { kind: 'text' | 'terms'; announced: boolean };

export const ANY_TEXT: Awaited = { kind: 'text', announced: true };
export const ANY_TERMS: Awaited = { kind: 'terms', announced: true };
const IN_SENTENCES = /paragraph|sentence|exception|alternative|optional|footnote/;

function awaitsEntries(change: Change): boolean {
  if (change.type === 'indexEntry') return !change.text;
  if (change.type === 'mappings') return !change.tables.length;
  return change.type === 'remove' && change.target.kind === 'everywhere';
}

/** `NaN` where the directive does not tell. */
function countOf(step: Step | undefined): number {
  if (!step) return Number.NaN;
  if (!IN_SENTENCES.test(step.unit)) return 1;
  if (!step.positions) return step.count ?? (step.plural ? Number.NaN : 1);
  return step.positions.reduce((sum, [from, to]) => sum + (from * to > 0 ? to - from + 1 : Number.NaN), 0);
}

function blocksFor(change: Change, clauses: readonly Clause[]): number {
  const words = clauses.map(({ text }) => text).join(' ');
  const isPlural =
    /\b(?:following|these|new|two|three|four) (?:\w+ )?(?:paragraph|sentence|exception|alternative)s\b|\bwith these\b/i;
  if (isPlural.test(words) || clauses.some(({ verb }) => verb === 'split')) return Number.NaN;
  if (change.type === 'designator' || change.type === 'addExample') return 1;
  if (change.type === 'insert') {
    const isInLines = change.destination?.place.some(({ unit }) => /example|list|line|table|row/.test(unit));
    return change.unit || isInLines ? 1 : Number.NaN;
  }
  if (!('places' in change) || !change.places.length) return Number.NaN;
  if (/\b(?:single|one) paragraph\b/i.test(words)) return 1;
  return change.places.reduce((sum, place) => sum + countOf(place.at(-1)), 0);
}

export function awaitedBy(directive: string, clauses: readonly Clause[], changes: readonly Change[]): Awaited {
  const listed = changes.find(awaitsEntries);
  if (listed) return { kind: 'entries', ofIndex: listed.type === 'indexEntry' };
  const announces = /:\W*$/.test(directive) || clauses.some(({ flags, inline }) => flags.has('shown') && !inline);
  // "Revision of 2.3: delete the last example" has said all that it will.
  const isExplained = / by \w+ing /.test(directive);
  const isTitle = (change: Change): boolean =>
    'intent' in change && change.intent === 'add'
      ? false
      : ((isGeneral(change) && !changes.some(({ type }) => /renumber|merge|remove/.test(type))) ||
          (isExplained && change.type !== 'insert')) &&
        changes.some((other) => other.type === 'strike' || !isWaiting(other));
  const needsText = (change: Change): boolean =>
    isWaiting(change) && (announces || !(isTitle(change) || (change.type === 'strike' && change.places.length)));
  const waiting = changes.filter(needsText);
  if (!waiting.length) {
    const isOpenRemoval = changes.some((change) => change.type === 'remove' && isOpen(change.target));
    if (isOpenRemoval) return ANY_TERMS;
    if (!changes.length || announces || changes.some(({ type }) => type === 'unread')) return ANY_TEXT;
    const [quotable] = changes.flatMap((change) => (change.type === 'strike' || change.type === 'move' ? change : []));
    return { kind: 'nothing', unit: quotable?.places[0]?.at(-1)?.unit };
  }
  if (waiting.some(({ type }) => type === 'term')) return { kind: 'terms', announced: announces };
  const count = waiting.reduce((sum, change) => sum + blocksFor(change, clauses), 0);
  return count > 0 ? { kind: 'blocks', count, announced: announces } : { kind: 'text', announced: announces };
}
