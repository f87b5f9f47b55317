import type { Finding } from '../../findings/finding.js';
import { type Known, nearestNumber, slipFrom } from '../../references/nearest.js';
import type { InstructionNumber } from '../../references/number.js';
import type { Cited, Reference } from '../../references/reference.js';
import type { Citation } from '../../text/citations.js';
import { pagesOf } from '../../text/pages.js';
import { nameOf, type Text } from '../../text/text.js';
import { findingAt } from './finding-at.js';

/** Whether a number that names no instruction was meant to. With no cue before it, only its shape can say. */
export function isMeantAsReference(number: InstructionNumber, evidence: Reference['evidence'], known: Known): boolean {
  if (evidence !== 'form') return evidence === 'cue';
  const [chapter = '', ...segments] = number.split('.');
  if (!/\d/.test(chapter)) return known.has(chapter);
  if (segments.length < 2) return false;
  const likeVersionOrAddress = /\.0|\d{3}/.test(number);
  return !likeVersionOrAddress || known.has(`${chapter}.${segments[0]}`) || slipFrom(number, known) !== undefined;
}

export function danglingReferences(text: Text, citations: readonly Citation[]): Finding[] {
  if (!citations.length) return [];
  const { instructions, settings } = text;
  const nearest = new Map<InstructionNumber, InstructionNumber | undefined>();
  const check = ({ section, reference }: Citation, { number, start, link }: Cited): Finding | [] => {
    // A preface may well speak of a chapter that an earlier edition had; an instruction or the index will not.
    const citing = section.kind === 'index' || (section.kind === 'instruction' && !number.includes('.'));
    const evidence = citing && reference.evidence === 'form' ? 'cue' : reference.evidence;
    if (instructions.has(number) || !isMeantAsReference(number, evidence, instructions)) return [];
    if (!nearest.has(number)) nearest.set(number, nearestNumber(number, instructions, settings.segmentOrder));
    const linked = link && pagesOf(text).follow(link, section.file)?.anchor?.section.number;
    const meant = linked ?? nearest.get(number);
    const what = number.includes('.') ? 'instruction' : /\d/.test(number) ? 'chapter' : 'appendix';
    const advice = meant
      ? `Did you mean ${meant}${linked ? ', where its link leads' : ''}?`
      : 'Correct or remove the reference.';
    const message = `${nameOf(section)} refers to ${number}, but the text has no such ${what}. ${advice}`;
    return findingAt('dangling-reference', section, start, { message, suggestion: meant });
  };
  return citations.flatMap((citation) => {
    const { first, last } = citation.reference;
    return (last ? [first, last] : [first]).flatMap((cited) => check(citation, cited));
  });
}
