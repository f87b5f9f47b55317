import type { Touch } from '../../apply/application.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, quote } from '../../findings/finding.js';
import { lineEnd, lineStart } from '../../references/search.js';
import { type Citation, findCitations } from '../../text/citations.js';
import type { Renumbering } from '../../text/correction.js';
import { nameOf } from '../../text/text.js';
import { findingAt } from '../text/finding-at.js';
import { type Retitled, retitledInstructions } from './retitled.js';
import type { Revised } from './revised.js';
import { subjectOf, wordsNotIn } from './subjects.js';

/** Whether the proposal removes or rewords the passage in which a reference stands. */
function isTouched({ section, reference }: Citation, touches: readonly Touch[], { fates }: Renumbering): boolean {
  const kind = fates.get(section.number ?? '')?.kind;
  if (kind === 'removed' || kind === 'merged' || kind === 'deleted') return true;
  const line = lineStart(section.file.content, reference.start);
  return touches.some(
    ({ part, offset, before }) =>
      part === 'block' && before && offset <= reference.start && line <= offset + before.length,
  );
}

/** Whether the citing line is about the old subject, and not the new one. */
function wantsOldSubject({ section, reference }: Citation, { title, lost, isOther }: Retitled): boolean {
  const { content } = section.file;
  const words = subjectOf(content.slice(lineStart(content, reference.start), lineEnd(content, reference.start)));
  const fitsStill = !wordsNotIn(subjectOf(title), words).length;
  return !fitsStill && (isOther || lost.some((word) => words.has(word)));
}

/** References that nothing touches, to an instruction that keeps its place but is given another subject. */
export function retargetedReferences(revised: Revised): Finding[] {
  const { base, touches, renumbering } = revised.application;
  const retitled = retitledInstructions(revised);
  if (!retitled.size) return [];
  const touched = groupBy(touches, ({ section }) => section);
  return findCitations(base, { wanted: (first, last) => !last && retitled.has(first) }).flatMap((citation) => {
    const { section, reference } = citation;
    const { number } = reference.first;
    const instruction = nameOf(section);
    const target = retitled.get(number) as Retitled;
    const isRedirected = renumbering.redirects.some(
      (one) => one.reference === number && (one.instruction ?? instruction) === instruction,
    );
    if (isRedirected || reference.evidence === 'guess' || !wantsOldSubject(citation, target)) return [];
    if (isTouched(citation, touched.get(section) ?? [], renumbering)) return [];
    const { was, title, heir } = target;
    const found = findingAt('reference-retargeted', section, reference.start, {
      message: `${instruction} refers to ${number}, which was ${quote(was)} and is now ${quote(title)}.`,
      suggestion: heir
        ? `Did you mean ${heir}, ${quote(revised.lookup(heir)?.title ?? '')}?`
        : 'Check that it still leads where it should.',
    });
    return heir ? { ...found, decision: { action: 'redirect', reference: number, to: heir, instruction } } : found;
  });
}
