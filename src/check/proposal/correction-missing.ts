import { acceptedText } from '../../changeset/marks.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding } from '../../findings/finding.js';
import { pointAt } from '../../text/lines.js';
import { nameOf, type Section } from '../../text/text.js';
import { nameOfTarget, passagesOf, showingsOf } from './changes.js';
import { type Computed, type ComputedReferences, isCorrected } from './computed-references.js';
import { numbersIn, spanOf } from './ends.js';
import type { MatchedListing } from './match-claims.js';
import { isFusionOf } from './read-fused.js';

/** The corrections that a proposal's list leaves out. A list of index entries alone is not held to more than the index. */
export function missingCorrections(computed: ComputedReferences, listings: readonly MatchedListing[]): Finding[] {
  const { changeSet, base } = computed.application;
  const references = listings.flatMap(({ matches }) => matches.flatMap(({ reference }) => reference ?? []));
  const hasAppendix = listings.some(({ change }) => change.type === 'correction');
  const hasIndex = listings.some(
    ({ change, matches }) =>
      change.type === 'indexEntry' &&
      change.action === 'claim' &&
      matches.some(({ reference }) => reference && isCorrected(reference)),
  );
  if (!hasAppendix && !hasIndex) return [];

  const listed = new Set(references);
  const showings = groupBy(showingsOf(changeSet), ({ change }) => nameOfTarget(change.target));
  const isShown = ({ section, old, now }: Computed): boolean => {
    const fate = section.number && computed.application.renumbering.fates.get(section.number);
    const names = [nameOf(section), ...(fate && fate.kind === 'renumbered' ? [fate.to] : [])];
    const passages = names.flatMap((name) => showings.get(name) ?? []).flatMap(({ change }) => passagesOf(change));
    const fits = (end: string, at: number): boolean => end === now[at] || isFusionOf(end, old[at] ?? '', now[at] ?? '');
    return passages.some(({ text }) =>
      numbersIn(acceptedText(text), base.settings).some(({ ends }) => ends.every(fits)),
    );
  };
  const report = (section: Section, where: string, all: readonly Computed[]): Finding[] => {
    const missed = all.filter((one) => isCorrected(one) && !one.taken && !listed.has(one) && !isShown(one));
    if (!missed[0]) return [];
    const corrections = new Set(missed.map(({ old, now }) => `${spanOf(old)} becomes ${spanOf(now)}`));
    return [
      finding('correction-missing', {
        message: `The list of corrections leaves out ${where}, where ${[...corrections].join(' and ')}.`,
        suggestion: 'The text is corrected all the same. Add it to the list, so that the committee sees it.',
        file: section.file.path,
        ...pointAt(section.file, missed[0].start),
        instruction: nameOf(section),
      }),
    ];
  };
  return computed.correctedSections.flatMap((section) => {
    if (section.kind !== 'index')
      return hasAppendix ? report(section, nameOf(section), computed.inSection(section)) : [];
    return computed.correctedEntries(section).flatMap((entry) => {
      const words = entry.parent ? `${entry.parent.words}: ${entry.words}` : entry.words;
      return report(section, `the index entry "${words}"`, computed.inEntry(entry));
    });
  });
}
