import { depthOf, type InstructionNumber, parentOf } from '../../references/number.js';
import { replaceNumber } from '../../text/anchors.js';
import type { Section, Text } from '../../text/text.js';
import { corrected, type NewHeading } from '../draft.js';
import { childrenOf, familyOf } from '../targets.js';
import type { Work } from '../work.js';
import { finalNumber } from './order.js';

/** An instruction of the same depth, as near as there is one. */
function modelFor(text: Text, number: InstructionNumber): Section | undefined {
  const fits = (other: InstructionNumber): boolean => depthOf(other) === depthOf(number);
  const near = childrenOf(text, parentOf(number))[0] ?? familyOf(text, number).find(fits);
  if (near) return text.instructions.get(near);
  for (const [other, section] of text.instructions) if (fits(other)) return section;
  return undefined;
}

/** The level that the text uses for numbers of this depth. */
function levelFor(text: Text, number: InstructionNumber): number {
  const parent = parentOf(number);
  return modelFor(text, number)?.level ?? (parent ? Math.min(6, levelFor(text, parent) + 1) : 1);
}

/** A heading of the base, with its new number, level and title. */
export function writeHeading(work: Work, section: Section): string {
  const { file, start, bodyStart, number } = section;
  let source = file.content.slice(start, bodyStart);
  const title = work.renumbering.titles.get(section);
  const at = section.title ? source.lastIndexOf(section.title) : -1;
  const inTitle = work.corrections.get(section)?.filter((correction) => correction.start < bodyStart) ?? [];
  let tail = at < 0 ? '' : corrected(file.content, start + at, bodyStart, inTitle);
  if (at >= 0) source = source.slice(0, at);
  if (title !== undefined)
    tail = at < 0 ? ` ${title}` : title + file.content.slice(start + at + section.title.length, bodyStart);
  const now = finalNumber(work, section);
  if (number && now && now !== number) {
    source = replaceNumber(source, number, now);
    if (depthOf(now) !== depthOf(number))
      source = source.replace(/^#+/, (marks) => '#'.repeat(levelFor(work.base, now) || marks.length));
  }
  return source + tail;
}

/** A new heading in the form of its neighbours. Where those are numbered paragraphs, its body runs on after it. */
export function writeNewHeading(
  { base }: Work,
  { kind, number, title, level, beside }: NewHeading,
): { source: string; inline: boolean } {
  const model = number ? modelFor(base, number) : base.sections.find((section) => section.kind === kind);
  if (number && model?.number && model.level === 0) {
    const source = model.file.content.slice(model.start, model.bodyStart).replaceAll(model.number, number);
    return {
      source: model.title ? source.replace(model.title, () => title) : [source, title].filter(Boolean).join(' '),
      inline: true,
    };
  }
  const neighbour = beside && 'level' in beside.section ? beside.section.level : undefined;
  const own = number
    ? levelFor(base, number)
    : (level ?? (kind === 'label' ? neighbour : undefined) ?? model?.level ?? 2);
  return { source: ['#'.repeat(own || 1), number, title].filter(Boolean).join(' '), inline: false };
}
