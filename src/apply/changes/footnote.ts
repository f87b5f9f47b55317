import type { Revise } from '../../changeset/changeset.js';
import { accepted, hasSureMarks } from '../../changeset/marks.js';
import type { Destination, Place } from '../../changeset/place.js';
import type { Passage } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import type { Draft, Slot } from '../draft.js';
import { locate } from '../places/locate.js';
import { footnoteMarkOf, holdsFootnote } from '../places/outline.js';
import { readingsOf } from '../places/readings.js';
import { findSpot, tokenSpot } from '../places/spots.js';
import { applyPassage } from '../shown/apply-passage.js';
import { governing } from '../shown/governing.js';
import { passagesIn, Quotation } from '../shown/quotation.js';
import { sectionsAfter } from '../targets.js';
import { gistOf } from '../wording.js';
import type { Author, Work } from '../work.js';
import { applyRevise } from './revise.js';

/** A footnote's text may stand further down the file than the instruction that calls it. */
export function draftWithFootnote(work: Work, draft: Draft, [step]: Place = []): Draft {
  const { section, slots } = draft;
  // "The footnote" is the only one that the instruction calls.
  const called = new Set(slots.flatMap(({ text }) => text.match(/(?<=\[\^)[^\]\s]+/g) ?? []));
  const mark =
    step?.unit === 'footnote' ? (step.letters?.[0] ?? (called.size === 1 ? [...called][0] : undefined)) : undefined;
  if (!section || !mark || holdsFootnote(slots, mark) || !slots.some((slot) => slot.text.includes(`[^${mark}]`)))
    return draft;
  const offset = section.file.content.indexOf(`\n[^${mark}]:`, section.end - 1);
  const holder = sectionsAfter(work.base, section, (other) => other.start > offset).at(-1);
  return holder ? work.draftOf(holder) : draft;
}

/** A mark is unique in its file, among the proposal's new footnotes too. */
function nextMark(work: Work, { section }: Draft): number {
  const added = [...work.drafts.values()].flatMap((draft) =>
    draft.section?.file === section?.file ? [...draft.additions.values()].flat(2) : [],
  );
  const source = [section?.file.content, ...added.map(({ shape }) => shape.prefix)].join('\n');
  return [...source.matchAll(/^\[\^(\d+)\]:/gm)].reduce((last, [, mark]) => Math.max(last, Number(mark)), 0) + 1;
}

/** Adds the call of a new footnote at the place named, and returns its mark. */
export function callFootnote(work: Work, by: Author, draft: Draft, destination: Destination | undefined): string {
  const { slots, name } = draft;
  const mark = destination?.place.at(-1)?.letters?.[0] ?? String(nextMark(work, draft));
  const call = destination?.place.some((step) => step.unit !== 'footnote') && findSpot(work, by, draft, destination);
  const token = call && slots[call.like ?? -1]?.block.kind !== 'footnote' && tokenSpot(slots, call, destination);
  if (token) draft.reword(token[0], { from: token[1], to: token[1], tokens: accepted(`[^${mark}]`) }, by);
  else
    work.report(
      'assumed',
      by,
      name,
      `adds footnote ${mark} to ${name} without showing where it is called. No call is added.`,
    );
  return mark;
}

export function removeCalls(draft: Draft, footnote: Slot, by: Author): void {
  const call = `[^${footnoteMarkOf(footnote.block)}]`;
  draft.slots.forEach((slot, at) => {
    if (!slot.text.includes(call)) return;
    for (const [index, token] of slot.tokens.entries())
      if (token.key === call) draft.reword(at, { from: index, to: index + 1, tokens: [] }, by);
  });
}

/** What stands around the footnote is often the ruin of a table; its words need only be there. */
function checkContext(work: Work, by: Author, { slots, name }: Draft, context: readonly Passage[]): void {
  const body = gistOf(slots.map((slot) => slot.plain).join(' '));
  for (const passage of context) {
    const { after } = new Quotation({ ...passage, text: passage.text.replace(/<sup>.*?<\/sup>|[¹²³⁴-⁹]/g, '') });
    const message = `shows ${quote(after.plain)} beside the footnote, but ${name} has no such text. Only the footnote changes.`;
    if (!body.includes(after.gist)) work.report('drift', { ...by, position: passage.position }, name, message);
  }
}

export function applyFootnote(work: Work, by: Author, own: Draft, change: Revise): void {
  const [place = []] = change.places;
  const draft = draftWithFootnote(work, own, place);
  const passages = passagesIn(governing(change));
  const notes = passages.filter((passage) => passage.kind === 'footnote');
  const texts = notes.length ? notes : passages.slice(-1);
  const context = passages.filter((passage) => !texts.includes(passage));
  const named = readingsOf(draft.slots, place)[0]?.length ?? texts.length;
  // What changes less or more than whole footnotes is read as any other text.
  if (place.length > 1 || texts.length !== named || context.some((passage) => hasSureMarks(passage.text))) {
    applyRevise(work, by, own, change);
    return;
  }
  checkContext(work, by, own, context);
  locate(work, by, draft, place)?.forEach(({ from }, at) => {
    const passage = texts[at] as Passage;
    const mark = footnoteMarkOf(draft.slots[from]?.block)?.replace(/\W/g, '');
    const text =
      passage.kind === 'footnote'
        ? passage.text
        : passage.text.replace(new RegExp(`^${mark}[.)]? (?=\\p{Lu})`, 'u'), '');
    const quotation = new Quotation({ ...passage, text });
    applyPassage(work, by, draft, quotation, from, quotation.marked);
  });
}
