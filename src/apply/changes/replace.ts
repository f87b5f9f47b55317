import type { Rename, Replace } from '../../changeset/changeset.js';
import { joinAfterStrike } from '../../changeset/marks.js';
import { quote } from '../../findings/finding.js';
import { plainText, readInline, type Token, textOfTokens, writeInline } from '../../text/inline.js';
import { pointAt } from '../../text/lines.js';
import { SMALL_WORDS } from '../../text/prose.js';
import { nameOf, type Section } from '../../text/text.js';
import { retitle } from '../claims.js';
import type { Draft, Slot } from '../draft.js';
import { isDesignator } from '../outline.js';
import { locate } from '../places.js';
import { blocksIn } from '../shown/notes.js';
import { editsBetween } from '../shown/rewording.js';
import { describeTarget, labelAbove, sectionOf, sectionsIn } from '../targets.js';
import { findPhrase, gistOfMarkdown, isWord, phraseOf, titleLikeness } from '../wording.js';
import type { Author, Work } from '../work.js';

export function applyRename(work: Work, by: Author, { target, title, from }: Rename): void {
  const named = sectionOf(work, by, target);
  const label = named && from ? labelAbove(work.base, named) : undefined;
  const section = label && gistOfMarkdown(label.title) === gistOfMarkdown(from ?? '') ? label : named;
  if (!section) return;
  if (from && titleLikeness(from, section.title) < 0.5) {
    work.report(
      'no-match',
      by,
      nameOf(section),
      `renames ${quote(from)}, but the heading of ${nameOf(section)} is ${quote(section.title)}. Is the number wrong?`,
    );
  } else retitle(work, by, section, section.number ? title.replace(/^\w+(?:\.\d+)+\.? /, '') : title);
}

/** Takes words out of a block, and mends the commas and spaces around them. */
export function strikeWords(draft: Draft, at: number, [from, to]: [number, number], by: Author): void {
  const { tokens } = draft.slots[at] as Slot;
  const { block } = draft.slots[at] as Slot;
  const isTerm =
    from === 0 &&
    isDesignator(block) &&
    !block.quote &&
    tokens.findIndex((token) => !token.styles.length) === to &&
    /^\p{Lu}/u.test(tokens[to]?.key ?? '');
  // A designator's term stands for its entry, and a block's words for the block.
  if (isTerm || !tokens.toSpliced(from, to - from).some(isWord)) {
    draft.remove(at, by);
    return;
  }
  const kept = tokens.slice(Math.max(0, from - 1), from);
  const next = tokens[to];
  if (next) joinAfterStrike(kept, { ...next, space: next.space || (isWord(next) ? ' ' : '') });
  const start = from > 0 && kept[0] !== tokens[from - 1] ? from - 1 : from;
  const last = kept.at(-1);
  const keepsNext = next !== undefined && last !== tokens[from - 1] && last?.source === next.source;
  draft.reword(
    at,
    { from: start, to: keepsNext || !next ? to : to + 1, tokens: [], ...(keepsNext && { spaceAfter: last.space }) },
    by,
  );
}

const capitalised = (token: Token): Token => {
  const raise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
  return { ...token, text: raise(token.text), key: raise(token.key), source: raise(token.source) };
};

/** The new term with the capitals that the old one has at this place, beyond those that the directive gave it. */
function inCaseOf(found: readonly Token[], from: readonly Token[], to: readonly Token[], isTitle: boolean): Token[] {
  const words = found.filter((token) => /\p{L}/u.test(token.key) && !SMALL_WORDS.has(token.key));
  const raised = /^\p{Lu}/u.test(found[0]?.key ?? '') && (!/^\p{Lu}/u.test(from[0]?.key ?? '') || isTitle);
  const shouted = raised && words.every((token) => token.key.length > 1 && token.key === token.key.toUpperCase());
  const everyWord = raised && words.every((token) => /^\p{Lu}/u.test(token.key)) && (isTitle || words.length > 1);
  return to.map((token, at) => {
    const cased = shouted
      ? { ...token, text: token.text.toUpperCase(), key: token.key.toUpperCase(), source: token.source.toUpperCase() }
      : raised && (at === 0 || (everyWord && !SMALL_WORDS.has(token.key) && token.space))
        ? capitalised(token)
        : token;
    return { ...cased, space: at ? token.space : (found[0]?.space ?? '') };
  });
}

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

/** Headings come first, because anchors follow them. Returns the sections whose headings changed. */
export function replaceInHeadings(work: Work, by: Author, change: Replace): Section[] {
  const [from, to] = [phraseOf(change.from), readInline(change.to)];
  const inHeading = change.places.some((place) => place[0]?.unit === 'heading');
  if (!inHeading && (change.places.length || !to.length)) return [];
  return change.targets
    .flatMap((target) => (inHeading ? (sectionOf(work, by, target) ?? []) : (sectionsIn(work, by, target) ?? [])))
    .filter((section) => {
      if (work.removed.has(section) || !mayHold(section, from, section.bodyStart)) return false;
      const tokens = readInline(work.renumbering.titles.get(section) ?? section.title);
      const found = hits(tokens, from);
      for (const at of found.reverse())
        tokens.splice(
          at,
          from.length,
          ...inCaseOf(
            tokens.slice(at, at + from.length),
            from,
            to,
            /^(?:\P{Ll}\S*|\S{1,4})(?: (?:\P{Ll}\S*|\S{1,4}))*$/u.test(plainText(section.title)),
          ),
        );
      work.retitledBy.delete(section);
      if (found.length) work.renumbering.titles.delete(section);
      if (found.length) retitle(work, by, section, writeInline(tokens));
      return found.length > 0;
    });
}

interface Hit {
  draft: Draft;
  at: number;
  start: number;
}

function findHits(work: Work, by: Author, change: Replace, phrase: readonly Token[]): Hit[] | undefined {
  const places = change.places.filter((place) => place[0]?.unit !== 'heading');
  if (change.places.length && !places.length) return [];
  const sections = change.targets.map((target) =>
    places.length ? [sectionOf(work, by, target) ?? []].flat() : sectionsIn(work, by, target),
  );
  if (sections.some((some) => !some || (places.length && !some.length))) return undefined;
  let missing = false;
  const found = [...new Set(sections.flatMap((some) => some ?? []))].flatMap((section) => {
    if (work.removed.has(section) || !(places.length || mayHold(section, phrase))) return [];
    const draft = work.draftOf(section);
    const readings = places.map((place) => locate(work, by, draft, place));
    missing ||= readings.includes(undefined);
    const extents = places.length
      ? readings.flatMap((reading) => reading ?? [])
      : [{ from: 0, to: draft.slots.length }];
    return extents.flatMap((extent) =>
      blocksIn([extent]).flatMap((at) => {
        const slot = draft.slots[at] as Slot;
        const starts =
          slot.block.kind === 'literal'
            ? []
            : ([slot.oldTokens, slot.tokens].map((tokens) => hits(tokens, phrase)).find((some) => some.length) ?? []);
        const [first, last] = ('words' in extent && extent.words) || [0, slot.tokens.length];
        return starts.filter((start) => start >= first && start < last).map((start) => ({ draft, at, start }));
      }),
    );
  });
  return missing ? undefined : found;
}

export function applyReplace(work: Work, by: Author, change: Replace, headings: readonly Section[]): void {
  const where = change.targets.map(describeTarget).join(', ');
  const to = readInline(change.to);
  // The comma or full stop inside the quotation marks may be the directive's own.
  let from = phraseOf(change.from);
  let found = findHits(work, by, change, from);
  if (found?.length === 0 && !headings.length && /\w[,.]$/.test(change.from)) {
    if (to.at(-1)?.key === from.at(-1)?.key) to.pop();
    from = from.slice(0, -1);
    found = findHits(work, by, change, from);
  }
  const [target] = change.targets;
  const old =
    target?.kind === 'instruction' && change.targets.length === 1 ? work.oldNumberOf(target.number) : undefined;
  if (found?.length === 0 && !headings.length && old) {
    found = findHits(work, by, { ...change, targets: [{ kind: 'instruction', number: old }] }, from);
    if (found?.length)
      work.report(
        'assumed',
        by,
        old,
        `names ${where}, which lacks ${quote(change.from)}. It is taken for the new number of ${old}, which has those words.`,
      );
  }
  if (!found) return;
  if (!found.length && !headings.length) {
    work.report(
      'no-match',
      by,
      where,
      `${to.length ? 'replaces' : 'strikes'} ${quote(change.from)}, but those words are not ${change.places.length ? 'at the place named ' : ''}in ${where}. Is an earlier proposal missing?`,
    );
    return;
  }
  const slotOf = ({ draft, at }: Hit): Slot => draft.slots[at] as Slot;
  const exact = found.filter(
    (hit) => textOfTokens(slotOf(hit).tokens.slice(hit.start, hit.start + from.length)) === textOfTokens(from),
  );
  if (!to.length && !change.every && change.targets.length === 1 && change.targets[0]?.kind === 'instruction') {
    const chosen = work.choose(
      by,
      where,
      `strikes ${quote(change.from)} from ${where}`,
      exact.length ? exact : found,
      (hit) => quote(textOfTokens(slotOf(hit).tokens.slice(Math.max(0, hit.start - 4), hit.start + from.length + 3))),
    );
    found = chosen ? [chosen] : [];
  }
  const list = (section: Section | undefined, offset: number, words: string): void => {
    if (section)
      work.report(
        'term-replaced',
        by,
        nameOf(section),
        `replaces ${quote(change.from)} in ${nameOf(section)}: ${quote(words)}.`,
        { file: section.file.path, ...pointAt(section.file, offset) },
      );
  };
  for (const section of headings) list(section, section.start, section.title);
  for (const hit of found) {
    const { draft, at, start } = hit;
    const slot = slotOf(hit);
    const end = start + from.length;
    if ((slot.removedBy && !slot.moved) || slot.edits.some((edit) => edit.from < end && start < edit.to)) continue;
    const old = slot.tokens.slice(start, end);
    if (!to.length) strikeWords(draft, at, [start, end], by);
    else
      for (const edit of editsBetween(
        slot.tokens,
        slot.tokens.toSpliced(start, from.length, ...inCaseOf(old, from, to, false)),
      ))
        draft.reword(at, edit, by);
    if (to.length)
      list(draft.section, slot.block.start, textOfTokens(slot.tokens.slice(Math.max(0, start - 3), end + 3)));
    const article = slot.tokens[start - 1]?.key.toLowerCase();
    if (
      (article === 'a' || article === 'an') &&
      to.length &&
      /^[aeiou]/i.test(change.to) !== /^[aeiou]/i.test(change.from)
    ) {
      work.report('doubtful-strike', by, draft.name, `leaves ${quote(`${article} ${change.to}`)} in ${draft.name}.`, {
        suggestion: `${article === 'a' ? 'an' : 'a'} ${change.to}`,
      });
    }
  }
}
