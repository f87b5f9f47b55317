import type { Change, ChangeSet, Item } from '../changeset/changeset.js';
import { acceptedText } from '../changeset/marks.js';
import { isListed, nameOfTarget, targetsOf } from '../check/proposal/changes.js';
import { differingCopies } from '../check/proposal/copies-differ.js';
import { OwnNumbering } from '../check/proposal/own-numbering.js';
import { FusedReader } from '../check/proposal/read-fused.js';
import { linkSections } from '../compare/links.js';
import type { MarkedBlock, MarkedDocument, MarkedSection, NumberChange } from '../compare/marked.js';
import { type Line, nestLines } from '../compare/nest.js';
import { describeFate, numberSection, partSection } from '../compare/numbers.js';
import { plainRuns } from '../compare/runs.js';
import type { Finding } from '../findings/finding.js';
import { compareNumbers } from '../references/number.js';
import { DEFAULT_SETTINGS, type Settings } from '../references/settings.js';
import { drawChange, listedLine } from './own-marks/changes.js';
import { guessedSplit, leftOut, lostStrikes, unmarkedPassages } from './own-marks/findings.js';
import { type SplitFused, splitterFor } from './own-marks/fused.js';
import { noteLine, passageLine } from './own-marks/lines.js';
import { unmarkedRuns } from './own-marks/runs.js';

const PART_LABEL = /^(?:Glossary|Index|Appendix|line \d+)$/;

function numberChangesOf(numbering: OwnNumbering): NumberChange[] {
  const olds = [...new Set(numbering.stated.map(({ old }) => old))].sort(compareNumbers);
  return olds.flatMap((old) => {
    const fate = numbering.fateOf(old)?.fate;
    const title = fate?.kind === 'renumbered' ? (numbering.titles.get(fate.to) ?? '') : '';
    return fate ? [{ old, fate, title }] : [];
  });
}

const titled = (title: string, children: MarkedBlock[] = []): MarkedSection => ({
  kind: 'item',
  level: 2,
  heading: plainRuns(title),
  children,
});

/** An item with no number of its own is labelled by what it changes, which its directive already says. */
function directiveOf(item: Item): string {
  const { label, children } = item;
  const directive = acceptedText(item.directive);
  const own = label.replace(/ \(\d+\)$/, '');
  const names = [...children.flatMap(targetsOf).map(nameOfTarget), ...(directive.match(/\w+(?:\.\d+)+/g) ?? [])];
  if (names.includes(own) || PART_LABEL.test(own)) return directive;
  // "1.2 Add", "First, add", "3. Add"
  const stop = own.includes('.') ? '' : /^[A-Z][a-z]{2}/.test(own) ? ',' : '.';
  return `${own}${stop} ${directive}`;
}

/** What stands above the instructions that an item shows: its directive or its part's heading, and `lines`. */
function openingOf(item: Item, lines: Line[]): MarkedSection[] {
  const children = nestLines(lines);
  if (item.directive) return [titled(directiveOf(item), children)];
  if (item.children.some(isListed))
    return [partSection(item.label === 'Appendix' ? 'Appendix: Reference corrections' : item.label, children)];
  return [
    ...(item.label === 'Glossary' ? [titled(item.label)] : []),
    ...(children.length ? [{ kind: 'other' as const, level: 0, heading: [], children }] : []),
  ];
}

/** A renumbered instruction that is shown has both numbers in its heading; any other gets a note. */
function renumberingNotes(item: Item, numbering: OwnNumbering): Line[] {
  return numbering.stated
    .filter((one) => one.item === item && one.change.type === 'renumber')
    .filter(({ old }) => !numbering.shown.has(numbering.successorOf(old) ?? ''))
    .map(({ old, fate }) => noteLine(`[${old} becomes ${describeFate(fate)}]`));
}

function drawItem(
  changeSet: ChangeSet,
  item: Item,
  reader: FusedReader,
  { deletedNote }: Settings,
): { sections: MarkedSection[]; findings: Finding[] } {
  const { numbering } = reader;
  const guesses: Finding[] = [];
  const splitterOf = (change: Change): SplitFused =>
    splitterFor(change, reader, (written, fused) =>
      guesses.push(guessedSplit(changeSet, { item, change }, written, fused)),
    );
  const listed = item.children.filter(isListed).map((change) => listedLine(change, splitterOf(change)));
  const drawn = item.children
    .toSorted((a, b) => lineOf(a) - lineOf(b))
    .map((change) => drawChange(change, { numbering, split: splitterOf(change), deletedNote }));
  const unmarked = drawn.flatMap((one) => (one.unmarked ? [one.unmarked] : []));
  return {
    sections: [
      ...openingOf(item, [...renumberingNotes(item, numbering), ...listed]),
      ...drawn.flatMap(({ sections }) => sections),
    ],
    findings: [...guesses, ...unmarkedPassages(changeSet, item, unmarked), ...leftOut(changeSet, item)],
  };
}

/** Where a change's text is shown, which for a heading above the target is before its directive's. */
function lineOf(change: Change): number {
  return (('heading' in change && change.heading) || change).position.start.line;
}

/** Both copies from a proposal's own marks, for an author who does not hold the base text. */
export function markedFromProposal(
  changeSet: ChangeSet,
  settings: Settings = DEFAULT_SETTINGS,
): { document: MarkedDocument; findings: Finding[] } {
  const reader = new FusedReader(new OwnNumbering(changeSet));
  const numbers = numberChangesOf(reader.numbering);
  const items = changeSet.children.map((item) => drawItem(changeSet, item, reader, settings));
  const cover = changeSet.cover.flatMap((shown) =>
    shown.type === 'note' ? noteLine(shown.text) : passageLine(shown, unmarkedRuns),
  );
  const sections: MarkedSection[] = [
    ...(cover.length ? [{ kind: 'preamble' as const, level: 0, heading: [], children: nestLines(cover) }] : []),
    ...numberSection(numbers),
    partSection('Revisions'),
    ...items.flatMap((item) => item.sections),
  ];
  linkSections(sections);
  return {
    document: { header: changeSet.header, numbers, sections },
    findings: [...lostStrikes(changeSet), ...items.flatMap((item) => item.findings), ...differingCopies(changeSet)],
  };
}
