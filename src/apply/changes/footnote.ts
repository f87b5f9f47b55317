import type { Revise } from '../../changeset/changeset.js';
import { quote } from '../../findings/finding.js';
import type { Draft } from '../draft.js';
import { locate, readingsOf } from '../places.js';
import { passagesIn, Quotation } from '../shown/quotation.js';
import { applyPassage } from '../shown/show.js';
import { sectionsAfter } from '../targets.js';
import { gistOf } from '../wording.js';
import type { Author, Work } from '../work.js';
import { governing } from './revise.js';

/** A footnote's text may stand further down the file than the instruction that calls it. */
export function draftWithFootnote(work: Work, draft: Draft, mark: string | undefined): Draft {
  const { section } = draft;
  if (
    !section ||
    !mark ||
    draft.slots.some((slot) => slot.block.prefix.startsWith(`[^${mark}]`)) ||
    !draft.slots.some((slot) => slot.text.includes(`[^${mark}]`))
  )
    return draft;
  const offset = section.file.content.indexOf(`\n[^${mark}]:`, section.end - 1);
  const holder = sectionsAfter(work.base, section, (other) => other.start > offset).at(-1);
  return holder ? work.draftOf(holder) : draft;
}

/** False if the proposal changes more than the footnote, so that it must be read as any other text. */
export function applyFootnote(work: Work, by: Author, own: Draft, change: Revise): boolean {
  const [place = []] = change.places;
  const draft = draftWithFootnote(work, own, place[0]?.letters?.[0]);
  const passages = passagesIn(governing(change));
  const notes = passages.filter((passage) => passage.kind === 'footnote');
  const texts = notes.length ? notes : passages.slice(-1);
  const context = passages.filter((passage) => !texts.includes(passage));
  if (
    place.length > 1 ||
    context.some((passage) => /<(?:del|ins)>/.test(passage.text)) ||
    texts.length !== (readingsOf(draft.slots, place)[0]?.length ?? texts.length)
  )
    return false;
  // What stands around the footnote is often the ruin of a table; its words need only be there.
  const body = gistOf(own.slots.map((slot) => slot.plain).join(' '));
  for (const passage of context) {
    const { after } = new Quotation({ ...passage, text: passage.text.replace(/<sup>.*?<\/sup>|[¹²³⁴-⁹]/g, '') });
    if (!body.includes(after.gist))
      work.report(
        'drift',
        { ...by, position: passage.position },
        own.name,
        `shows ${quote(after.plain)} beside the footnote, but ${own.name} has no such text. Only the footnote changes.`,
      );
  }
  locate(work, by, draft, place)?.forEach(({ from }, at) => {
    const passage = texts[at] as (typeof texts)[0];
    const mark = /\^(.+)\]/.exec(draft.slots[from]?.block.prefix ?? '')?.[1];
    const quotation = new Quotation({
      ...passage,
      text:
        passage.kind === 'footnote'
          ? passage.text
          : passage.text.replace(new RegExp(`^${mark?.replace(/\W/g, '')}[.)]? (?=\\p{Lu})`, 'u'), ''),
    });
    applyPassage(work, by, draft, quotation, from, quotation.marked);
  });
  return true;
}
