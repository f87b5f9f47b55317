import type { Replace } from '../../changeset/changeset.js';
import { isPositioned, numberOf, type Place } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import { plainText, readInline, type Token, textOfTokens, writeInline } from '../../text/inline.js';
import { pointAt } from '../../text/lines.js';
import { nameOf, type Section } from '../../text/text.js';
import type { Draft, Slot } from '../draft.js';
import { retitle } from '../headings/titles.js';
import { locateAll } from '../places/locate.js';
import { allUnits, blocksIn, type Extent, wholeBody } from '../places/outline.js';
import { readingsOf } from '../places/readings.js';
import { editsBetween } from '../shown/edits.js';
import { sectionOf, sectionsIn, targetName } from '../targets.js';
import { differences, findPhrase, phraseOf, wordingOf } from '../wording.js';
import { strikeWords } from '../words.js';
import type { Author, Work } from '../work.js';
import { draftWithFootnote } from './footnote.js';
import { inCaseOf, isInTitleCase } from './term-case.js';

/** Whole words only: not a part of "map-maker", and not in code or an address. */
function hits(tokens: readonly Token[], phrase: readonly Token[]): number[] {
  const hyphenated = (hyphen?: Token, word?: Token, spaced?: Token): boolean =>
    hyphen?.text === '-' && !hyphen.space && !spaced?.space && /^\p{L}/u.test(word?.key ?? '');
  return findPhrase(tokens, phrase).filter((at) => {
    const end = at + phrase.length;
    return (
      !/^[`<]/.test(tokens[at]?.source ?? '') &&
      !hyphenated(tokens[at - 1], tokens[at - 2], tokens[at]) &&
      !hyphenated(tokens[end], tokens[end + 1], tokens[end + 1])
    );
  });
}

function mayHold(section: Section, phrase: readonly Token[], end = section.end): boolean {
  const word =
    phrase
      .map((token) => token.key)
      .filter((key) => /^\w+$/.test(key))
      .sort((a, b) => b.length - a.length)[0] ?? '';
  return section.file.content.slice(section.start, end).toLowerCase().includes(word.toLowerCase());
}

const sectionsSpared = (work: Work, by: Author, { except }: Replace): Set<Section> =>
  new Set(except?.targets.flatMap((target) => sectionsIn(work, by, target) ?? []));

function replaceInTitle(
  work: Work,
  by: Author,
  section: Section,
  from: readonly Token[],
  to: readonly Token[],
): boolean {
  if (work.removed.has(section) || !mayHold(section, from, section.bodyStart)) return false;
  const { titles } = work.renumbering;
  const tokens = readInline(titles.get(section) ?? section.title);
  const found = hits(tokens, from);
  if (!found.length) return false;
  const isTitle = isInTitleCase(plainText(section.title));
  for (const at of found.reverse())
    tokens.splice(at, from.length, ...inCaseOf(tokens.slice(at, at + from.length), from, to, isTitle));
  // This builds on another item's title, and is no rival to it.
  titles.delete(section);
  retitle(work, by, section, writeInline(tokens));
  return true;
}

/** Headings come first, because anchors follow them. Returns the sections whose headings changed. */
export function replaceInHeadings(work: Work, by: Author, change: Replace): Section[] {
  const [from, to] = [phraseOf(change.from), readInline(change.to)];
  const inHeading = change.places.some((place) => place[0]?.unit === 'heading');
  if (
    !inHeading &&
    (change.places.length || !to.length || change.occurrence || change.except?.units.includes('heading'))
  )
    return [];
  const spared = sectionsSpared(work, by, change);
  return change.targets
    .flatMap((target) => (inHeading ? sectionOf : sectionsIn)(work, by, target) ?? [])
    .filter((section) => !spared.has(section) && replaceInTitle(work, by, section, from, to));
}

interface Hit {
  draft: Draft;
  at: number;
  start: number;
}

function hitsIn(draft: Draft, extent: Extent, phrase: readonly Token[]): Hit[] {
  return blocksIn([extent]).flatMap((at) => {
    const { block, tokens, oldTokens } = draft.slots[at] as Slot;
    if (block.kind === 'literal') return [];
    // A span that collapses shifts the words after it.
    const shifts = tokens.length === oldTokens.length ? [] : differences(oldTokens, tokens);
    const before = hits(oldTokens, phrase)
      .filter((start) => !shifts.some(({ aStart, aEnd }) => aStart < start + phrase.length && start < aEnd))
      .map((start) =>
        shifts.reduce((to, shift) => (shift.aEnd <= start ? start + shift.bEnd - shift.aEnd : to), start),
      );
    const [first, last] = extent.words ?? [0, tokens.length];
    const starts = before.length || tokens === oldTokens ? before : hits(tokens, phrase);
    return starts.filter((start) => start >= first && start < last).map((start) => ({ draft, at, start }));
  });
}

/** In prose, "line 2" counts printed lines, which the text does not have; the words themselves must do. */
function withoutPrintedLine({ slots }: Draft, place: Place): Place {
  const step = place.at(-1);
  const isPrinted =
    step?.unit === 'line' && step.positions && !allUnits(slots, 'list').length && !readingsOf(slots, place).length;
  return isPrinted ? place.slice(0, -1) : place;
}

/** Nothing, after an error, if a target or a place is not there. */
function findHits(work: Work, by: Author, change: Replace, phrase: readonly Token[]): Hit[] | undefined {
  const places = change.places.filter((place) => place[0]?.unit !== 'heading');
  if (change.places.length && !places.length) return [];
  const named = change.targets.map((target) => (places.length ? sectionOf : sectionsIn)(work, by, target));
  if (named.includes(undefined)) return undefined;
  const spared = sectionsSpared(work, by, change);
  const drafts = [...new Set(named.flatMap((some) => some ?? []))]
    .filter(
      (section) => !work.removed.has(section) && !spared.has(section) && (places.length || mayHold(section, phrase)),
    )
    .map((section) => draftWithFootnote(work, work.draftOf(section), places[0]));
  const readings = drafts.map((draft) =>
    places.length
      ? locateAll(
          work,
          by,
          draft,
          places.map((place) => withoutPrintedLine(draft, place)),
          places.some(isPositioned) ? [] : [wordingOf(phrase)],
        )
      : [wholeBody(draft.slots)],
  );
  if (readings.includes(undefined)) return undefined;
  return drafts.flatMap((draft, index) => {
    const stay = new Set(
      blocksIn(
        change.except?.units.flatMap((unit) => allUnits(draft.slots, unit === 'example' ? 'example box' : unit)) ?? [],
      ),
    );
    return (readings[index] ?? []).flatMap((extent) => hitsIn(draft, extent, phrase)).filter(({ at }) => !stay.has(at));
  });
}

/** The words of a replacement, and where they stand. */
interface Search {
  from: Token[];
  to: Token[];
  found: Hit[] | undefined;
}

/** Looks for the words as they are quoted and then, unless a heading had them, as they may have been meant. */
function search(work: Work, by: Author, change: Replace, inHeadings: boolean): Search {
  let [from, to] = [phraseOf(change.from), readInline(change.to)];
  let found = findHits(work, by, change, from);
  if (inHeadings) return { from, to, found };
  // The comma or full stop inside the quotation marks may be the directive's own.
  if (found?.length === 0 && /\w[,.]$/.test(change.from)) {
    [from, to] = [from.slice(0, -1), to.at(-1)?.key === from.at(-1)?.key ? to.slice(0, -1) : to];
    found = findHits(work, by, change, from);
  }
  const named = change.targets.length === 1 ? numberOf(change.targets[0]) : undefined;
  const old = named && work.oldNumberOf(named);
  if (found?.length === 0 && old) {
    found = findHits(work, by, { ...change, targets: [{ kind: 'instruction', number: old }] }, from);
    const message = `names ${named}, which lacks ${quote(change.from)}. It is taken for the new number of ${old}, which has those words.`;
    if (found?.length) work.report('assumed', by, old, message);
  }
  return { from, to, found };
}

const tokensAt = ({ draft, at, start }: Hit, length: number, around = 0): Token[] =>
  (draft.slots[at] as Slot).tokens.slice(Math.max(0, start - around), start + length + around);

/** The words on each side of a hit that a message shows. */
const WORDS_AROUND = 3;

/** Words are replaced wherever they stand, but struck from one instruction at one place. Those in the very case quoted come first. */
function hitsMeant(
  work: Work,
  by: Author,
  { targets, to, every, occurrence }: Replace,
  from: readonly Token[],
  found: Hit[],
): Hit[] {
  const [words, where] = [textOfTokens(from), targets.map(targetName).join(', ')];
  const exact = found.filter((hit) => textOfTokens(tokensAt(hit, from.length)) === words);
  const candidates = exact.length ? exact : found;
  if (occurrence) {
    const hit = candidates.at(occurrence > 0 ? occurrence - 1 : occurrence);
    const message = `counts to occurrence ${occurrence} of ${quote(words)}, but ${where} has ${candidates.length}. Is an earlier proposal missing?`;
    return hit ? [hit] : (work.report('no-match', by, where, message) ?? []);
  }
  if (to || every || targets.length > 1 || targets[0]?.kind !== 'instruction') return found;
  const describe = (hit: Hit): string => quote(textOfTokens(tokensAt(hit, from.length, WORDS_AROUND)));
  const chosen = work.choose(by, where, `strikes ${quote(words)} from ${where}`, candidates, describe);
  return chosen ? [chosen] : [];
}

function listPlace(work: Work, by: Author, { from }: Replace, section: Section, offset: number, words: string): void {
  const [name, place] = [nameOf(section), { file: section.file.path, ...pointAt(section.file, offset) }];
  work.report('term-replaced', by, name, `replaces ${quote(from)} in ${name}: ${quote(words)}.`, place);
}

function warnOfArticle(work: Work, by: Author, { from, to }: Replace, { draft, at, start }: Hit): void {
  const article = draft.slots[at]?.tokens[start - 1]?.key.toLowerCase();
  if ((article !== 'a' && article !== 'an') || /^[aeiou]/i.test(to) === /^[aeiou]/i.test(from)) return;
  const suggestion = `${article === 'a' ? 'an' : 'a'} ${to}`;
  work.report('doubtful-strike', by, draft.name, `leaves ${quote(`${article} ${to}`)} in ${draft.name}.`, {
    suggestion,
  });
}

export function applyReplace(work: Work, by: Author, change: Replace, headings: readonly Section[]): void {
  const { targets, places } = change;
  const where = targets.map(targetName).join(', ');
  const { from, to, found } = search(work, by, change, headings.length > 0);
  if (!found) return;
  if (!found.length && !headings.length) {
    const message = `${to.length ? 'replaces' : 'strikes'} ${quote(change.from)}, but those words are not ${places.length ? 'at the place named ' : ''}in ${where}. Is an earlier proposal missing?`;
    work.report('no-match', by, where, message);
    return;
  }
  for (const section of headings) listPlace(work, by, change, section, section.start, section.title);
  for (const hit of hitsMeant(work, by, change, from, found)) {
    const { draft, at, start } = hit;
    const [slot, end] = [draft.slots[at] as Slot, start + from.length];
    if ((slot.removedBy && !slot.moved) || slot.edits.some((edit) => edit.from < end && start < edit.to)) continue;
    if (!to.length) {
      strikeWords(draft, at, [start, end], by);
      continue;
    }
    const result = slot.tokens.toSpliced(start, from.length, ...inCaseOf(tokensAt(hit, from.length), from, to, false));
    for (const edit of editsBetween(slot.tokens, result)) draft.reword(at, edit, by);
    listPlace(
      work,
      by,
      change,
      draft.section as Section,
      slot.block.start,
      textOfTokens(tokensAt(hit, from.length, WORDS_AROUND)),
    );
    warnOfArticle(work, by, change, hit);
  }
}
