import { pairFiles } from '../compare/pair-sections.js';
import type { ComparedSection } from '../compare/sections.js';
import { type Finding, finding } from '../findings/finding.js';
import type { Correction } from '../text/correction.js';
import { pointAt } from '../text/lines.js';
import { nameOf, type Section, type Text } from '../text/text.js';
import { isRevised } from './items.js';

/** Whether the new text still has the reference that a correction is about, in the same block. */
function isStillCited({ start, before }: Correction, compared: ComparedSection | undefined): boolean {
  if (!compared) return true;
  const block = compared.blocks.find((one) => one.before && one.before.start <= start && start < one.before.end);
  if (!block?.after) return false;
  const struck = block.line?.cells.flat().filter((run) => run.mark === 'struck') ?? [];
  return !struck.some((run) => /\d/.test(run.text) && before.includes(run.text));
}

/** References of the old text that the new one keeps, though no correction can be computed for them. */
export function referenceFindings(sections: readonly ComparedSection[], corrections: readonly Correction[]): Finding[] {
  const bySection = new Map(sections.map((section) => [section.before, section]));
  return corrections.flatMap((correction) => {
    const { problem, section, start } = correction;
    if (!problem || !isStillCited(correction, bySection.get(section))) return [];
    const place = { file: section.file.path, ...pointAt(section.file, start), instruction: nameOf(section) };
    const suggestion = 'Strike the reference in the new text, or give it the number that it should have.';
    const removed = problem.rule === 'reference-to-removed' && { suggestion };
    return [finding(problem.rule, { ...place, message: problem.message, severity: 'warning', ...removed })];
  });
}

const missingFile = (file: string): Finding =>
  finding('assumed', {
    message: 'The edited text lacks this file, so the draft removes all that is in it.',
    suggestion: 'If the file is to stay, copy it into the edited text.',
    file,
    line: 1,
    instruction: file,
  });

/** A heading that keeps its number, or its words if it has none, keeps its level too. */
function changedLevel({ before, after }: ComparedSection): Finding[] {
  if (!before || !after || before.level === after.level || nameOf(before) !== nameOf(after)) return [];
  return [
    finding('unmarked-passage', {
      message: `The heading of ${nameOf(after)} goes from level ${before.level} to level ${after.level}, which no item of a proposal can state.`,
      suggestion: 'Describe it in the cover note, and make that change by hand.',
      file: after.file.path,
      ...pointAt(after.file, after.start),
      instruction: nameOf(after),
    }),
  ];
}

/** Differences that no item can state: a proposal revises what stands under headings, in the files that are there. */
export function unstatedFindings(before: Text, after: Text, sections: readonly ComparedSection[]): Finding[] {
  const unstated = (file: string, what: string): Finding =>
    finding('unmarked-passage', {
      message: `${what}, which no item of a proposal can state.`,
      suggestion: 'Describe it in the cover note, and make that change by hand.',
      file,
      line: 1,
      instruction: file,
    });
  const openings = sections.flatMap((section) => {
    const { kind, file } = (section.before ?? section.after) as Section;
    return kind === 'preamble' && isRevised(section)
      ? [unstated(file.path, 'The text before the first heading differs')]
      : [];
  });
  const read = new Set([...before.sections, ...after.sections].map((section) => section.file));
  const files = pairFiles(before, after).flatMap(([old, now]) => {
    if (!old && now) return [unstated(now.path, 'The new text has a file of its own for this')];
    if (old && !now) return [missingFile(old.path)];
    const unread = old && !read.has(old) && !(now && read.has(now)) && old.content !== now?.content;
    return unread ? [unstated(old.path, 'A file that the settings leave out differs')] : [];
  });
  return [...openings, ...files, ...sections.flatMap(changedLevel)];
}
