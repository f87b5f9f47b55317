import type { Revise } from '../../changeset/changeset.js';
import { accepted, hasSureMarks } from '../../changeset/marks.js';
import type { Destination, Place } from '../../changeset/place.js';
import type { Passage } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { definedIn } from '../../text/footnote-labels.js';
import type { Section } from '../../text/text.js';
import type { Draft, Slot } from '../draft.js';
import { admitNote, type NewNote, usesLabel } from '../footnotes/new-notes.js';
import { locate } from '../places/locate.js';
import { footnoteMarkOf, holdsFootnote } from '../places/outline.js';
import { readingsOf } from '../places/readings.js';
import { findSpot, tokenSpot } from '../places/spots.js';
import { applyPassage } from '../shown/apply-passage.js';
import { governing } from '../shown/governing.js';
import { passagesIn, Quotation } from '../shown/quotation.js';
import { descendantsOf, sectionsAfter } from '../targets.js';
import { gistOf } from '../wording.js';
import type { Author, Work } from '../work.js';
import { applyRevise } from './revise.js';

/** The body that holds the footnote which a place names: its text may stand further down the file than its call. */
export function draftWithFootnote(work: Work, draft: Draft, [step]: Place = []): Draft {
  const { section, slots } = draft;
  if (!section || step?.unit !== 'footnote') return draft;
  const calls = new Set(slots.flatMap(({ text }) => text.match(/(?<=\[\^)[^\]\s]+/g) ?? []));
  // "The footnote" is the only one that the instruction calls.
  const mark = step.letters?.[0] ?? (calls.size === 1 ? [...calls][0] : undefined);
  if (!mark || holdsFootnote(slots, mark) || !callersOf(work, section, mark).length) return draft;
  const offset = section.file.content.indexOf(`\n[^${mark}]:`, section.end - 1);
  const holder = sectionsAfter(work.base, section, (other) => other.start > offset).at(-1);
  return holder ? work.draftOf(holder) : draft;
}

/** Those of an instruction and its sub-instructions that call a footnote. */
function callersOf({ base }: Work, section: Section, mark: string | undefined): Section[] {
  const subs = section.number
    ? descendantsOf(base, section.number).map((number) => base.instructions.get(number) as Section)
    : [];
  return [section, ...subs].filter(
    ({ file, start, end }) => file === section.file && file.content.slice(start, end).includes(`[^${mark}]`),
  );
}

/** A mark is unique in its file, among the proposal's new footnotes too. */
function nextMark(work: Work, { section }: Draft): number {
  const added = [...work.drafts.values()].flatMap((draft) =>
    draft.section?.file === section?.file ? [...draft.additions.values()].flat(2) : [],
  );
  const source = [section?.file.content, ...added.map(({ shape }) => shape.prefix)].join('\n');
  return [...source.matchAll(/^\[\^(\d+)\]:/gm)].reduce((last, [, mark]) => Math.max(last, Number(mark)), 0) + 1;
}

/** Whether a label is in use, and not freed by an item that removes its footnote. */
const isDefinedStill = ({ section, slots }: Draft, mark: string): boolean =>
  definedIn(section?.file.content ?? '').has(mark) &&
  !slots.some(({ block, removedBy }) => removedBy && block.kind === 'footnote' && footnoteMarkOf(block) === mark);

/** Adds the call of a new footnote at the place named, and returns its mark. */
export function callFootnote(work: Work, by: Author, draft: Draft, destination: Destination | undefined): string {
  const { slots, name } = draft;
  const wanted = destination?.place.at(-1)?.letters?.[0] ?? String(nextMark(work, draft));
  const note: NewNote = { wanted, by, instruction: name, excused: true };
  const mark = admitNote(draft, note, wanted, usesLabel(draft, wanted) && isDefinedStill(draft, wanted));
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

export function removeCalls(work: Work, by: Author, { section }: Draft, footnote: Slot): void {
  const mark = footnoteMarkOf(footnote.block);
  for (const draft of section ? callersOf(work, section, mark).map((caller) => work.draftOf(caller)) : []) {
    for (const [at, { text, tokens }] of draft.slots.entries()) {
      const calls = text.includes('[^')
        ? [...tokens.keys()].filter((index) => tokens[index]?.key === `[^${mark}]`)
        : [];
      for (const from of calls) draft.reword(at, { from, to: from + 1, tokens: [] }, by);
    }
  }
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
