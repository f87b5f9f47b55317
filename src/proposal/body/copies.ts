import type { Revise } from '../../changeset/changeset.js';
import { hasMarks, hasSureMarks } from '../../changeset/marks.js';
import { nameOfTarget, numberOf, type Target } from '../../changeset/place.js';
import type { Copy } from '../../changeset/shown.js';
import { plainOf } from '../line.js';
import type { Asides } from './asides.js';
import { readShown } from './passages.js';
import type { ShownSection } from './sections.js';

/** One instruction or term, in every copy that shows it. */
export interface Showing extends Omit<ShownSection, 'lines' | 'copy'>, Pick<Revise, 'children' | 'marked' | 'current'> {
  /** Only a clean copy shows it here; its marked copy may stand in an earlier item. */
  cleanOnly: boolean;
  position: Revise['position'];
}

export const keyOfTarget = (target?: Target): string => numberOf(target) ?? nameOfTarget(target)?.toLowerCase() ?? '';

const titleOf = (section: ShownSection): string => plainOf(section.heading?.title ?? '').toLowerCase();

/** Takes from `others` the section that shows the same instruction as `section`. */
function takeTwin(section: ShownSection, others: ShownSection[], only: boolean): ShownSection | undefined {
  const sameNumber = others.filter((other) => keyOfTarget(other.target) === keyOfTarget(section.target));
  const titled = others.filter((other) => titleOf(other) && titleOf(other) === titleOf(section));
  const renumbered =
    titled.length === 1 &&
    !sameNumber.some((other) => titleOf(other) === titleOf(section)) &&
    section.target?.kind === 'instruction'
      ? titled[0]
      : undefined;
  const fused = renumbered && (renumbered.copy === 'current' || !sameNumber.length) ? renumbered : undefined;
  const twin =
    fused ??
    sameNumber.find((other) => titleOf(other) === titleOf(section)) ??
    sameNumber[0] ??
    (only && others.length === 1 && (!section.target || !others[0]?.target) ? others[0] : undefined);
  if (twin) others.splice(others.indexOf(twin), 1);
  return twin;
}

/** A clean copy has hardly a word that its marked copy lacks. */
const SHARED_WORDS = 0.85;

/** With no labels, an instruction shown again without marks, in nearly the same words, is its clean copy. */
function labelRepeats(sections: readonly ShownSection[]): void {
  const wordsOf = ({ lines }: ShownSection): string[] =>
    lines.flatMap(({ text }) => text.toLowerCase().match(/\p{L}+/gu) ?? []);
  const seen = new Map<string, ShownSection>();
  for (const section of sections.filter(
    ({ copy = 'proposed', target, lines }) => copy === 'proposed' && target && lines.length,
  )) {
    const first = seen.get(keyOfTarget(section.target));
    seen.set(keyOfTarget(section.target), section);
    if (!first || first.copy !== section.copy || section.lines.some(({ text }) => hasSureMarks(text))) continue;
    const [known, words] = [new Set(wordsOf(first)), wordsOf(section)];
    if (words.filter((word) => known.has(word)).length >= SHARED_WORDS * words.length) section.copy = 'clean';
  }
}

/** Pairs each section of the governing copy with its marked and current text. */
export function pairCopies(sections: readonly ShownSection[], asides: Asides, startsInExample: boolean): Showing[] {
  labelRepeats(sections);
  const of = (...kinds: ShownSection['copy'][]): ShownSection[] =>
    sections.filter((section) => kinds.includes(section.copy));
  const [clean, current] = [of('clean'), of('current')];
  const labelled = of('marked', 'proposed');
  // Unlabelled text before a labelled copy introduces it, unless it has a heading or marks of its own.
  const bare = of(undefined).filter(
    (section) => section.heading || !labelled.length || section.lines.some((line) => hasMarks(line.text)),
  );
  for (const section of of(undefined))
    if (!bare.includes(section))
      asides.leftOut.push(...readShown(section.lines, asides).filter((shown) => shown.type === 'passage'));
  const proposed = sections.filter((section) => bare.includes(section) || labelled.includes(section));
  if (of('marked').length && !clean.length && of('proposed').length) clean.push(...of('proposed'));
  const marked = proposed.filter((section) => !clean.includes(section));
  const copyOf = (section: ShownSection, governs: boolean): Copy => ({
    ...(section.heading && { heading: section.heading }),
    children: readShown(section.lines, governs ? asides : { leftOut: [], unread: [] }, startsInExample),
  });
  const show = (section: ShownSection, twin: ShownSection | undefined, only: boolean): Showing => {
    const { lines, copy, ...heading } = { ...twin, ...section };
    const before = takeTwin(section, current, only);
    const position = (section.heading ?? lines[0])?.position as Showing['position'];
    // A heading with no number is found by its old words, which only the marked copy has.
    const renamed = section.target?.kind !== 'instruction' && twin?.heading && titleOf(twin) === titleOf(section);
    return {
      ...heading,
      ...(!heading.target && before?.target && { target: before.target }),
      ...copyOf(section, true),
      ...(renamed && { heading: twin.heading }),
      ...(twin && { marked: copyOf(twin, false) }),
      ...(before && { current: copyOf(before, false) }),
      cleanOnly: copy === 'clean' && !twin,
      position,
    };
  };
  const showings = clean.map((section) =>
    show(section, takeTwin(section, marked, clean.length === 1), clean.length === 1),
  );
  // A marked copy that lost its strikes shows a replaced instruction twice; the clean copy has the one that stays.
  const replaced = (section: ShownSection): boolean =>
    clean.some((other) => keyOfTarget(other.target) === keyOfTarget(section.target)) &&
    !section.heading?.number.includes('<del>');
  for (const section of marked) {
    if (replaced(section))
      asides.leftOut.push(
        ...readShown(section.lines, { leftOut: [], unread: [] }).filter((shown) => shown.type === 'passage'),
      );
    else showings.push(show(section, undefined, marked.length === 1));
  }
  // Current text with nothing proposed for it only quotes what a directive changes.
  for (const section of current)
    showings.push({
      ...(section.target && { target: section.target }),
      children: [],
      current: copyOf(section, false),
      cleanOnly: false,
      position: (section.heading ?? section.lines[0])?.position as Showing['position'],
    });
  return showings.sort(
    (a, b) =>
      Number(a.marked ? (a.marked.heading ?? a).position.start.line : a.position.start.line) -
      Number(b.marked ? (b.marked.heading ?? b).position.start.line : b.position.start.line),
  );
}
