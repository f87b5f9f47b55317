import { accepted, rejected } from '../../changeset/marks.js';
import type { Place } from '../../changeset/place.js';
import type { Passage, Shown } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { type Token, textOfTokens } from '../../text/inline.js';
import type { Section } from '../../text/text.js';
import { compareEntries } from '../alphabet.js';
import type { Draft, Slot } from '../draft.js';
import { endOf, isDesignator } from '../outline.js';
import { endOfBody } from '../places.js';
import { plainShape, textOf } from '../shown/additions.js';
import { passagesIn, Quotation } from '../shown/quotation.js';
import { applyPassage } from '../shown/show.js';
import { gistOf } from '../wording.js';
import type { Author, Work } from '../work.js';

function termOf(tokens: readonly Token[]): string {
  const end = tokens.findIndex((token) => !token.styles.some((style) => style.name === 'strong'));
  return textOfTokens(tokens.slice(0, end < 0 ? undefined : end));
}

const entriesOf = (draft: Draft): number[] =>
  [...draft.slots.keys()].filter(
    (at) => isDesignator((draft.slots[at] as Slot).block) && !draft.slots[at]?.block.quote,
  );

/** Whether the body is a list of designators and the proposal shows nothing but such entries. */
export function isDesignatorList(draft: Draft, shown: readonly Shown[]): boolean {
  const passages = passagesIn(shown);
  const paragraphs = draft.slots.filter(({ block }) => block.kind === 'paragraph' && !block.quote);
  const entries = entriesOf(draft).length;
  return (
    entries >= 2 &&
    entries * 2 > paragraphs.length &&
    passages.length > 0 &&
    passages.every((passage) => isDesignator(passage) && !passage.boxes.length)
  );
}

/** The instruction that lists a designator, or that lists any if there is only one such. */
export function designatorLists(work: Work, term: string): Section[] {
  const lists = work.base.sections.filter(
    ({ file, bodyStart, end, kind }) =>
      kind === 'instruction' && /^\*\*[^\n]+\s+^\*\*/m.test(file.content.slice(bodyStart, end)),
  );
  const holders = lists.filter((section) =>
    entriesOf(work.draftOf(section)).some(
      (at) => gistOf(termOf(work.draftOf(section).slots[at]?.tokens ?? [])) === gistOf(term),
    ),
  );
  return holders.length ? holders : lists;
}

export const termIn = (passage?: Passage): string =>
  termOf(rejected(passage?.text ?? '')) || termOf(accepted(passage?.text ?? ''));

/** A designator whose bold is lost, or that the directive names apart from its definition. */
export function asDesignator(draft: Draft, passage: Passage, named: string | undefined): Passage {
  if (isDesignator(passage)) return passage;
  const known = [named ?? '', ...entriesOf(draft).map((at) => termOf(draft.slots[at]?.tokens ?? []))];
  const opening = known.find((term) => term && passage.text.toLowerCase().startsWith(term.toLowerCase()));
  const [, term = named, definition = passage.text] = opening
    ? [0, opening, passage.text.slice(opening.length)]
    : (/^(?:[*_](.+?)[*_]|(\p{Ll}[^.]*?))[:.]? (?:[–—-] )?(\p{Lu}.*)$/su
        .exec(passage.text)
        ?.filter((part) => part !== undefined) ?? []);
  return term ? { ...passage, text: `**${term}** ${definition.replace(/^[\s:.–—-]+/, '')}` } : passage;
}

/** Each is revised where it exists, else added in alphabetical order; struck, it goes. */
export function reviseDesignators(
  work: Work,
  by: Author,
  draft: Draft,
  shown: readonly Shown[],
  places: readonly Place[] = [],
): void {
  const entries = entriesOf(draft);
  const termAt = (at: number): string => termOf(draft.slots[at]?.tokens ?? []);
  const passages = passagesIn(shown).sort((a, b) => compareEntries(termOf(accepted(a.text)), termOf(accepted(b.text))));
  for (const passage of passages) {
    const quotation = new Quotation(passage);
    const [was, term] = [
      (passages.length === 1 && places[0]?.at(-1)?.quoted) || termIn(passage),
      termOf(accepted(passage.text)),
    ];
    const own = quotation.added ? undefined : entries.find((at) => gistOf(termAt(at)) === gistOf(was));
    const here = { ...by, position: passage.position };
    if (own === undefined && quotation.marked) {
      work.report(
        'no-match',
        here,
        draft.name,
        `marks the designator ${quote(was)}, but ${draft.name} has no such designator. Is an earlier proposal missing?`,
      );
      continue;
    }
    const next = entries.find((at) => at !== own && compareEntries(termAt(at), term) > 0);
    const stays =
      own !== undefined &&
      (quotation.struck || gistOf(term) === gistOf(was) || next === entries[entries.indexOf(own) + 1]);
    if (stays) applyPassage(work, by, draft, quotation, own, quotation.marked);
    else {
      if (own !== undefined) draft.remove(own, here);
      const last = entries.at(-1);
      draft.add(next ?? (last === undefined ? endOfBody(draft.slots) : endOf(draft.slots, last)), [
        { shape: plainShape('paragraph', 0), text: textOf(work, passage), by: here },
      ]);
    }
  }
}
