import { nameOfTarget, type Target } from '../changeset/place.js';
import { quote } from '../findings/finding.js';
import { LIMITS } from '../findings/limits.js';
import { compareNumbers, type InstructionNumber, isUnder, parentOf } from '../references/number.js';
import { nameOf, type Section, type Text } from '../text/text.js';
import type { Draft } from './draft.js';
import { gistOf, gistOfMarkdown, isSlip } from './wording.js';
import type { Author, Work } from './work.js';

const families = new WeakMap<Text, Map<string, InstructionNumber[]>>();

export const chapterOf = (number: InstructionNumber): string => number.split('.', 1)[0] as string;

/** The numbers of one chapter, in reading order: a proposal touches few chapters of a long text. */
export function familyOf(text: Text, number: InstructionNumber): InstructionNumber[] {
  const known = families.get(text) ?? new Map<string, InstructionNumber[]>();
  families.set(text, known);
  const chapter = chapterOf(number);
  let family = known.get(chapter);
  if (!family) {
    family = [];
    for (const other of text.instructions.keys()) if (other === chapter || isUnder(other, chapter)) family.push(other);
    known.set(chapter, family);
  }
  return family;
}

export function childrenOf(text: Text, parent: InstructionNumber | undefined): InstructionNumber[] {
  const all = parent === undefined ? [...text.instructions.keys()] : familyOf(text, parent);
  const children = all.filter(
    (other) => (parent === undefined || isUnder(other, parent)) && parentOf(other) === parent,
  );
  return children.sort((a, b) => compareNumbers(a, b, text.settings.segmentOrder));
}

export const descendantsOf = (text: Text, number: InstructionNumber): InstructionNumber[] =>
  familyOf(text, number).filter((other) => isUnder(other, number));

export function targetName(target: Target): string {
  if (target.kind === 'instruction' && target.through) return `${target.number}–${target.through}`;
  return nameOfTarget(target) ?? { glossary: 'Glossary', index: 'Index' }[target.kind as string] ?? 'the text';
}

export function reportMissing(work: Work, by: Author, target: Target, name = targetName(target)): undefined {
  const what =
    target.kind === 'instruction' ? name : `the ${target.kind === 'term' ? 'glossary term' : 'heading'} ${quote(name)}`;
  return work.report(
    'missing-target',
    by,
    name,
    `names ${what}, which is not in the text. Is an earlier proposal missing, or has this one been applied already?`,
  );
}

/** The instructions from one sibling to another; else an error. */
export function membersOf(
  work: Work,
  by: Author,
  number: InstructionNumber,
  through = number,
): InstructionNumber[] | undefined {
  const missing = [number, through].find((end) => !work.base.instructions.has(end));
  if (missing) return reportMissing(work, by, { kind: 'instruction', number: missing });
  if (number === through) return [number];
  const siblings = childrenOf(work.base, parentOf(number));
  const members = siblings.slice(siblings.indexOf(number), siblings.indexOf(through) + 1);
  if (members.length > LIMITS.spanLength) {
    const message = `names the span ${number}–${through} of ${members.length} instructions, and the limit on a span's length is ${LIMITS.spanLength}. Name it in parts.`;
    return work.report('unread-item', by, number, message);
  }
  if (members.length) return members;
  return work.report(
    'missing-target',
    by,
    number,
    `names the span ${number}–${through}, which does not run forward through instructions of one parent. List them one by one.`,
  );
}

/** The unnumbered headings of some kinds that bear a title, allowing for a slip. */
export function titled(text: Text, title: string, kinds: readonly Section['kind'][], slips = false): Section[] {
  const gist = gistOf(title);
  const candidates = text.sections.filter((section) => kinds.includes(section.kind));
  // An anchor given as `{#name}` is no part of the title.
  const own = (section: Section): string => gistOfMarkdown(section.title.replace(/\{[:#][^{}]*\}$/, ''));
  const same = candidates.filter((section) => own(section) === gist);
  return same.length || !slips ? same : candidates.filter((section) => isSlip(own(section), gist));
}

export const HEADINGS: readonly Section['kind'][] = ['other', 'label', 'index', 'glossary'];

function unnumberedSections(text: Text, target: Target): Section[] {
  if (target.kind === 'term') return titled(text, target.term, ['term'], true);
  if (target.kind === 'heading') return titled(text, target.title, HEADINGS, true);
  return text.sections.filter((section) => section.kind === target.kind).slice(0, 1);
}

/** The one section that a target names; else an error. A number that the base lacks may be a new number. */
export function sectionOf(work: Work, by: Author, target: Target): Section | undefined {
  const { base } = work;
  if (target.kind === 'everywhere')
    return work.report(
      'unread-item',
      by,
      by.item,
      'does not say which instruction is meant. Restate it with the number.',
    );
  if (target.kind === 'instruction') return work.instructionOf(target.number) ?? reportMissing(work, by, target);
  const found = unnumberedSections(base, target);
  if (!found.length) return reportMissing(work, by, target);
  return work.choose(
    by,
    targetName(target),
    `names the heading ${quote(targetName(target))}`,
    found,
    (section) =>
      `after ${nameOf(base.sections[base.sections.indexOf(section) - 1] ?? section)} in ${section.file.path}`,
  );
}

/** The body that a target names: the base's, or that of an instruction which the proposal adds. */
export function bodyNamed(work: Work, by: Author, target: Target): Draft | undefined {
  const isNew = target.kind === 'instruction' && !work.base.instructions.has(target.number);
  const named = (isNew && work.fresh.find((draft) => draft.name === target.number)) || sectionOf(work, by, target);
  return named && work.draftOf(named);
}

/** Every section inside a target, sub-instructions included; else an error. */
export function sectionsIn(work: Work, by: Author, target: Target): Section[] | undefined {
  const { base } = work;
  if (target.kind === 'everywhere') return base.sections;
  if (target.kind === 'glossary' || target.kind === 'index')
    return base.sections.filter((section) => section.kind === (target.kind === 'index' ? 'index' : 'term'));
  if (target.kind !== 'instruction') return [sectionOf(work, by, target) ?? []].flat();
  const numbers = membersOf(work, by, target.number, target.through)?.flatMap((member) => [
    member,
    ...descendantsOf(base, member),
  ]);
  return numbers?.map((number) => base.instructions.get(number) as Section);
}

/** The sections that follow one, up to the next that `stops`. */
export function sectionsAfter(text: Text, section: Section, stops: (other: Section) => boolean): Section[] {
  const found: Section[] = [];
  for (
    let at = indexOf(text, section) + 1;
    text.sections[at]?.file === section.file && !stops(text.sections[at] as Section);
    at++
  )
    found.push(text.sections[at] as Section);
  return found;
}

const firstSections = new WeakMap<Text, Map<Section['file'], number>>();

/** A section's place in the text, by halving within its file. */
export function indexOf(text: Text, section: Section): number {
  let firsts = firstSections.get(text);
  if (!firsts) {
    firsts = new Map();
    for (let at = text.sections.length - 1; at >= 0; at--)
      if (text.sections[at]?.start === 0) firsts.set((text.sections[at] as Section).file, at);
    firstSections.set(text, firsts);
  }
  let [low, high] = [firsts.get(section.file) ?? 0, text.sections.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = text.sections[middle] as Section;
    if (other.file === section.file && other.start < section.start) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The unnumbered passages that belong to an instruction, and go where it goes. */
export const passagesUnder = (text: Text, section: Section): Section[] =>
  sectionsAfter(text, section, (other) => other.kind !== 'other' || other.level <= section.level);

/** The group label that stands directly above an instruction. */
export function labelAbove(text: Text, section: Section): Section | undefined {
  const above = text.sections[indexOf(text, section) - 1];
  return above?.kind === 'label' ? above : undefined;
}
