import type { Finding } from '../../findings/finding.js';
import type { InstructionNumber } from '../../references/number.js';
import { withoutMarkup } from '../../text/anchors.js';
import type { Citation } from '../../text/citations.js';
import { nameOf, type Text } from '../../text/text.js';
import { findingAt } from './finding-at.js';

/** Room for blank lines, emphasis and escapes around the note; a longer body is not even read. */
const NOTE_MARGIN = 20;

/** The instructions that keep their number and have only the deleted-instruction note. */
export function deletedNumbers({ sections, settings }: Text): Set<InstructionNumber> {
  const bare = (words: string): string =>
    withoutMarkup(words)
      .trim()
      .replace(/\.(\]?)$/, '$1')
      .toLowerCase();
  const note = bare(settings.deletedNote);
  const deleted = new Set<InstructionNumber>();
  const longest = settings.deletedNote.length + NOTE_MARGIN;
  for (const { number, file, title, bodyStart, end } of sections.filter((one) => one.end - one.bodyStart <= longest)) {
    if (!number) continue;
    const words = end - bodyStart < note.length ? title : file.content.slice(bodyStart, end);
    if (words.length >= note.length && words.length <= note.length + NOTE_MARGIN && bare(words) === note)
      deleted.add(number);
  }
  return deleted;
}

export function referencesToDeleted(
  text: Text,
  citations: readonly Citation[],
  deleted: ReadonlySet<InstructionNumber>,
): Finding[] {
  return citations.flatMap(({ section, reference: { first, last, evidence } }) => {
    const cited = [first, last].find((end) => end && deleted.has(end.number));
    if (!cited || evidence === 'guess') return [];
    const message = `${nameOf(section)} refers to ${cited.number}, which now reads only "${text.settings.deletedNote}". Cite what replaced it, or remove the reference.`;
    return findingAt('reference-to-deleted', section, cited.start, { message });
  });
}
