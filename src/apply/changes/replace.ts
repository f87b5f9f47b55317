import type { Replace } from '../../changeset/changeset.js';
import { quote } from '../../findings/finding.js';
import { plainText, readInline, type Token, textOfTokens, writeInline } from '../../text/inline.js';
import { pointAt } from '../../text/lines.js';
import { nameOf, type Section } from '../../text/text.js';
import type { Slot } from '../draft.js';
import { retitle } from '../headings/titles.js';
import { editsBetween } from '../shown/edits.js';
import { sectionOf, sectionsIn, targetName } from '../targets.js';
import { phraseOf } from '../wording.js';
import { strikeWords } from '../words.js';
import type { Author, Work } from '../work.js';
import { type Hit, hits, mayHold, searchWords, sectionsSpared } from './find-words.js';
import { inCaseOf, isInTitleCase } from './term-case.js';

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
  const { from, to, found } = searchWords(work, by, change, headings.length > 0);
  if (!found) return;
  if (!found.length && !headings.length) {
    const message = `${to.length ? 'replaces' : 'strikes'} ${quote(change.from)}, but those words are not ${places.length ? 'at the place named ' : ''}in ${where}. Is an earlier proposal missing?`;
    work.report('no-match', by, where, message);
    return;
  }
  for (const section of headings) listPlace(work, by, change, section, section.start, section.title);
  const meant = hitsMeant(work, by, change, from, found);
  const count = meant.length + headings.length;
  if (change.count && count && count !== change.count) {
    const message = `counts ${change.count} of ${quote(change.from)} in ${where}, but ${count === 1 ? '1 is' : `${count} are`} changed.`;
    work.report('count-mismatch', by, where, message);
  }
  for (const hit of meant) {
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
