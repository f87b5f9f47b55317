import type { Revise } from '../../changeset/changeset.js';
import { accepted, rejected } from '../../changeset/marks.js';
import { numberOf, type Place, type Target } from '../../changeset/place.js';
import type { Passage, Shown } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { boldTermAt } from '../../text/bold-term.js';
import { plainText, type Token, textOfTokens } from '../../text/inline.js';
import { nameOf, type Section } from '../../text/text.js';
import { compareEntries } from '../alphabet.js';
import type { Draft, Slot } from '../draft.js';
import { endOf, isDesignator } from '../places/outline.js';
import { endOfBody } from '../places/spots.js';
import { plainShape, textOf } from '../shown/additions.js';
import { applyPassage } from '../shown/apply-passage.js';
import { passagesIn, Quotation } from '../shown/quotation.js';
import { bodyNamed, chapterOf } from '../targets.js';
import { gistOf } from '../wording.js';
import type { Author, Work } from '../work.js';

function termOf(tokens: readonly Token[]): string {
  const end = tokens.findIndex((token) => !token.styles.some((style) => style.name === 'strong'));
  return textOfTokens(tokens.slice(0, end < 0 ? undefined : end));
}

const termAt = (draft: Draft, at: number): string => termOf(draft.slots[at]?.tokens ?? []);

const entriesOf = (draft: Draft): number[] =>
  [...draft.slots.keys()].filter(
    (at) => isDesignator((draft.slots[at] as Slot).block) && !draft.slots[at]?.block.quote,
  );

const entryOf = (draft: Draft, term: string): number | undefined =>
  entriesOf(draft).find((at) => gistOf(termAt(draft, at)) === gistOf(term));

/** A longer text is a definition. */
const TERM_WORDS = 5;

/** What a proposal shows as entries, if the body is a list of designators and it shows nothing else. */
export function designatorsShown(draft: Draft, shown: readonly Shown[]): Passage[] | undefined {
  const paragraphs = draft.slots.filter(({ block }) => block.kind === 'paragraph' && !block.quote);
  const entries = entriesOf(draft).length;
  if (entries < 2 || entries * 2 <= paragraphs.length) return undefined;
  const passages = passagesIn(shown).map((passage) =>
    passage.kind === 'paragraph' ? asDesignator(draft, passage, undefined) : passage,
  );
  return passages.length && passages.every((passage) => isDesignator(passage) && !passage.boxes.length)
    ? passages
    : undefined;
}

/** Two lines running that open with a term, read off the source so that no other body is parsed. */
function hasBoldEntries({ file, bodyStart, end, kind }: Section): boolean {
  const lines = kind === 'instruction' ? file.content.slice(bodyStart, end).split(/\n\s*/) : [];
  return lines.some((line, at) => boldTermAt(line) && boldTermAt(lines[at + 1] ?? ''));
}

/** The instructions that list a designator or, if none does, those that list any. */
function designatorLists(work: Work, term: string): Section[] {
  const lists = work.base.sections.filter(hasBoldEntries);
  const holders = lists.filter((section) => entryOf(work.draftOf(section), term) !== undefined);
  return holders.length ? holders : lists;
}

/** The body that a target names; for a designator, the target may be a whole appendix, or nothing. */
export function bodyWithDesignator(
  work: Work,
  by: Author,
  target: Target,
  term: string | undefined,
): Draft | undefined {
  const chapter = numberOf(target);
  if (term === undefined || chapter?.includes('.')) return bodyNamed(work, by, target);
  const lists = designatorLists(work, term).filter(({ number = '' }) => !chapter || chapterOf(number) === chapter);
  if (!lists.length) return bodyNamed(work, by, target);
  const list = work.choose(by, term, `names the designator ${quote(term)}`, lists, nameOf);
  return list && work.draftOf(list);
}

const termIn = (passage?: Passage): string =>
  termOf(rejected(passage?.text ?? '')) || termOf(accepted(passage?.text ?? ''));

function definitionIn(entry: string): string {
  return entry.slice(boldTermAt(entry)?.end).replace(/^(?:<\/\w+>)+/, '');
}

const UNBOLD_ENTRY = /^(?:[*_](.+?)[*_]|(\p{Ll}[^.]*?))[:.]? (?:[–—-] )?(\p{Lu}.*)$/su;

/** A designator whose bold is lost, or that the directive names apart from its definition. */
function asDesignator(draft: Draft, passage: Passage, named: string | undefined): Passage {
  if (isDesignator(passage)) return passage;
  const { text } = passage;
  const entry = (term: string | undefined, definition: string): Passage =>
    term ? { ...passage, text: `**${term}** ${definition.replace(/^[\s:.–—-]+/, '')}` } : passage;
  // A few words with no full stop are a new name for the old definition.
  const own =
    named && !/[.)]$/.test(text) && text.split(' ').length <= TERM_WORDS && draft.slots[entryOf(draft, named) ?? -1];
  if (own) return entry(plainText(text), definitionIn(own.text));
  const known = [named ?? '', ...entriesOf(draft).map((at) => termAt(draft, at))];
  const opening = known.find(
    (term) =>
      term &&
      text.toLowerCase().startsWith(term.toLowerCase()) &&
      /^[:.]? (?:[–—-] )?\P{Ll}/u.test(text.slice(term.length)),
  );
  if (opening) return entry(opening, text.slice(opening.length));
  const [, italic, lowerCase, definition = text] = UNBOLD_ENTRY.exec(text) ?? [];
  return entry(italic ?? lowerCase ?? named, definition);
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
  const passages = passagesIn(shown).sort((a, b) => compareEntries(termOf(accepted(a.text)), termOf(accepted(b.text))));
  for (const passage of passages) {
    const quotation = new Quotation(passage);
    const [was, term] = [
      (passages.length === 1 && places[0]?.at(-1)?.quoted) || termIn(passage),
      termOf(accepted(passage.text)),
    ];
    const own = quotation.added ? undefined : entryOf(draft, was);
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
    const next = entries.find((at) => at !== own && compareEntries(termAt(draft, at), term) > 0);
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

export function applyDesignator(work: Work, by: Author, { target, places, children, intent }: Revise): void {
  const named = places[0]?.at(-1)?.quoted;
  const passages = passagesIn(children);
  const draft = bodyWithDesignator(work, by, target, named ?? termIn(passages[0]));
  if (!draft) return;
  const entries = passages.map((passage) => asDesignator(draft, passage, named));
  reviseDesignators(work, by, draft, entries, intent === 'add' ? [] : places);
}
