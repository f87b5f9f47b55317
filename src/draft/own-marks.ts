import type { Change, ChangeSet, Item } from '../changeset/changeset.js';
import { fusedPairs } from '../changeset/fused.js';
import { acceptedText } from '../changeset/marks.js';
import { nameOfTarget, passagesOf, placeIn } from '../check/proposal/changes.js';
import { differingCopies } from '../check/proposal/copies-differ.js';
import { targetsOf } from '../check/proposal/edits.js';
import { OwnNumbering } from '../check/proposal/own-numbering.js';
import { FusedReader } from '../check/proposal/read-fused.js';
import { linkSections } from '../compare/links.js';
import type { MarkedDocument, MarkedSection, NumberChange } from '../compare/marked.js';
import { nestLines } from '../compare/nest.js';
import { describeFate, numberSection, partSection } from '../compare/numbers.js';
import { plainRuns } from '../compare/runs.js';
import { type Finding, finding } from '../findings/finding.js';
import { compareNumbers } from '../references/number.js';
import { DEFAULT_SETTINGS, type Settings } from '../references/settings.js';
import { drawChange, listedLine, type Unmarked } from './own-marks-changes.js';
import { leftOut, lostStrikes, unmarkedPassages } from './own-marks-findings.js';
import { noteLine, passageLine } from './own-marks-lines.js';
import { type SplitFused, unmarkedRuns } from './own-marks-runs.js';

function numberChangesOf(numbering: OwnNumbering): NumberChange[] {
  const olds = [...new Set(numbering.stated.map(({ old }) => old))].sort(compareNumbers);
  return olds.flatMap((old) => {
    const fate = numbering.fateOf(old)?.fate;
    const title = fate?.kind === 'renumbered' ? (numbering.titles.get(fate.to) ?? '') : '';
    return fate ? [{ old, fate, title }] : [];
  });
}

class OwnCopies {
  readonly findings: Finding[] = [];
  readonly numbering: OwnNumbering;
  readonly #reader: FusedReader;

  constructor(
    readonly changeSet: ChangeSet,
    readonly settings: Settings,
  ) {
    this.numbering = new OwnNumbering(changeSet);
    this.#reader = new FusedReader(this.numbering);
  }

  sectionsOf(item: Item): MarkedSection[] {
    const { numbering } = this;
    const unmarked: Unmarked[] = [];
    const listed = item.children.flatMap((change) =>
      change.type === 'indexEntry' || change.type === 'correction'
        ? listedLine(change, this.#splitter(item, change))
        : [],
    );
    const renumbered = numbering.stated.filter(
      (one) =>
        one.item === item &&
        one.change.type === 'renumber' &&
        !numbering.shown.has(numbering.successorOf(one.old) ?? ''),
    );
    const notes = renumbered.map(({ old, fate }) => noteLine(`[${old} becomes ${describeFate(fate)}]`));
    const inOrder = item.children.toSorted((a, b) => lineOf(a) - lineOf(b));
    const shown = inOrder.flatMap((change) => {
      const split = this.#splitter(item, change);
      const drawn = drawChange(change, {
        numbering,
        split,
        deletedNote: this.settings.deletedNote,
      });
      if (drawn.unmarked) unmarked.push(drawn.unmarked);
      return drawn.sections;
    });
    this.findings.push(...unmarkedPassages(this.changeSet, item, unmarked), ...leftOut(this.changeSet, item));
    const children = nestLines([...notes, ...listed]);
    if (item.directive) {
      const number = /^\w{1,4}$/.test(item.label) ? `${item.label}. ` : '';
      return [
        { kind: 'item', level: 2, heading: plainRuns(number + acceptedText(item.directive)), children },
        ...shown,
      ];
    }
    if (listed.length)
      return [
        partSection(item.label === 'Appendix' ? 'Appendix: Reference corrections' : item.label, children),
        ...shown,
      ];
    const glossary: MarkedSection[] =
      item.label === 'Glossary' ? [{ kind: 'item', level: 2, heading: plainRuns(item.label), children: [] }] : [];
    return [
      ...glossary,
      ...(children.length ? [{ kind: 'other' as const, level: 0, heading: [], children }] : []),
      ...shown,
    ];
  }

  /** A split that the renumbering or the clean copy does not bear out is a guess, and is reported. */
  #splitter(item: Item, change: Change): SplitFused {
    const clean =
      'marked' in change && change.marked
        ? passagesOf(change)
            .map(({ text }) => acceptedText(text))
            .join(' ')
        : '';
    const cleanNumbers = new Set(clean.match(/[\dA-Z]+(?:\.\d+)+/g));
    const isListed = change.type === 'correction' || change.type === 'indexEntry';
    return (written) => {
      if (cleanNumbers.has(written)) return undefined;
      const fused =
        this.#reader.read(written) ??
        (isListed && !this.numbering.named.has(written) ? this.#reader.stated(written) : undefined);
      if (cleanNumbers.has(fused?.now ?? '') || fused?.kind === 'stated') return fused;
      const pair = fusedPairs(written).find((numbers) => numbers.some((number) => cleanNumbers.has(number)));
      if (pair)
        return cleanNumbers.has(pair[1])
          ? { old: pair[0], now: pair[1], kind: 'stated' }
          : { old: pair[1], now: pair[0], kind: 'stated' };
      if (!fused) return undefined;
      const doubt =
        fused.kind === 'contrary' ? ", though the proposal's renumbering does not make the one into the other" : '';
      const message = `${written} was read as ${fused.old} struck and ${fused.now} added${doubt}.`;
      const instruction =
        change.type === 'correction' ? change.instruction : nameOfTarget(targetsOf(change)[0] ?? { kind: 'index' });
      this.findings.push(
        finding('assumed', {
          message,
          suggestion: 'Check both numbers.',
          instruction,
          ...placeIn(this.changeSet, item, change.position),
        }),
      );
      return fused;
    };
  }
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
  const copies = new OwnCopies(changeSet, settings);
  const numbers = numberChangesOf(copies.numbering);
  const cover = changeSet.cover.flatMap((shown) =>
    shown.type === 'note' ? noteLine(shown.text) : passageLine(shown, unmarkedRuns),
  );
  const sections: MarkedSection[] = [
    ...(cover.length ? [{ kind: 'preamble' as const, level: 0, heading: [], children: nestLines(cover) }] : []),
    ...numberSection(numbers),
    partSection('Revisions'),
    ...changeSet.children.flatMap((item) => copies.sectionsOf(item)),
  ];
  linkSections(sections);
  return {
    document: { header: changeSet.header, numbers, sections },
    findings: [...lostStrikes(changeSet), ...copies.findings, ...differingCopies(changeSet)],
  };
}
