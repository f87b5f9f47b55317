import type { Application, SettledCorrection, Touch } from '../../apply/application.js';
import { groupBy } from '../../compare/group-by.js';
import type { MarkedBlock } from '../../compare/marked.js';
import { compareSection, markedSection } from '../../compare/sections.js';
import { compareWords } from '../../compare/words.js';
import { blocksHtml } from '../../render/blocks-html.js';
import { cellsOf } from '../../text/blocks.js';
import type { Section } from '../../text/text.js';
import { addressesAfter, sectionNamed } from './addresses.js';
import { weightOf, withRuns } from './blocks.js';
import { linkedHtml, referenceLinker } from './links.js';
import { pairsOf } from './look-up.js';
import type { Review } from './review.js';

/** What an item did to one instruction, term or table. */
export interface Effect {
  name: string;
  address: string | undefined;
  html: string;
}

export interface Effects {
  effects: Effect[];
  /** It changed more than is shown. */
  isCut: boolean;
}

/** Lines shown for one item. A term replaced throughout may touch thousands; the copies have them all. */
const MOST_LINES = 150;

const { compare: byName } = new Intl.Collator('en', { numeric: true });
const placeOf = ({ section, instruction }: Touch): unknown => section ?? instruction;
const isOfBody = ({ part, after }: Touch): boolean => part === 'block' || !after;
const readable = (source: string): string => (source.startsWith('|') ? cellsOf(source).join(' · ') : source);

/** A body with its references already following the renumbering, which is no work of the item that edits it. */
function corrected(section: Section, corrections: readonly SettledCorrection[]): Section {
  const { file, bodyStart, start, end } = section;
  let content = file.content.slice(start, end);
  for (const made of corrections.filter((one) => one.outcome === 'made' && one.start >= bodyStart).reverse()) {
    content = content.slice(0, made.start - start) + made.after + content.slice(made.end - start);
  }
  return { ...section, file: { ...file, content }, start: 0, bodyStart: bodyStart - start, end: content.length };
}

/** For the items of the proposal that is applied at `step`. */
export function effectsWriter(review: Review, step: number): (item: string) => Effects {
  const { base, renumbering, touches, corrections } = review.applications[step] as Application;
  const revised = review.applications[step + 1]?.base ?? review.texts?.revised ?? base;
  const texts = { base, revised, map: renumbering };
  const [before, after] = [addressesAfter(review, step), addressesAfter(review, step + 1)];
  const link = referenceLinker({ text: base, addresses: before }, { text: revised, addresses: after });
  const [byItem, byPlace] = [groupBy(touches, ({ item }) => item), groupBy(touches, placeOf)];
  const bySection = groupBy(corrections, ({ section }) => section);

  /** A body that is one item's work keeps its boxes, lists and tables. In any other, the item's passages stand alone. */
  const bodyOf = (own: Touch[]): MarkedBlock[] => {
    const [first] = own;
    if (!first) return [];
    const section = first.section ?? sectionNamed(revised, first.instruction);
    const isShared = byPlace.get(placeOf(first))?.some((other) => other.item !== first.item && isOfBody(other));
    const pair = section && !isShared ? pairsOf(texts).get(section) : undefined;
    if (pair) {
      const old = pair.before && corrected(pair.before, bySection.get(pair.before) ?? []);
      return markedSection(compareSection({ before: old, after: pair.after }), false).children;
    }
    return own
      .filter(({ part }) => part === 'block')
      .slice(0, MOST_LINES + 1)
      .map((touch) => {
        const runs = compareWords(readable(touch.before), readable(touch.after));
        return { type: 'paragraph', kind: 'paragraph', depth: 0, runs };
      });
  };

  return (item) => {
    const effects: Effect[] = [];
    let room = MOST_LINES;
    const inOrder = (byItem.get(item) ?? []).toSorted((a, b) => byName(a.instruction, b.instruction));
    for (const own of groupBy(inOrder, placeOf).values()) {
      if (--room < 0) break;
      const { section, instruction: name } = own[0] as Touch;
      const headings = own
        .filter(({ part }) => part === 'heading')
        .map((touch) => `<p><strong>${linkedHtml(compareWords(touch.before, touch.after))}</strong></p>`);
      const blocks = bodyOf(own.filter(isOfBody)).filter((block) => {
        room -= weightOf(block);
        return room >= 0;
      });
      const numbered = (section ? base : revised).instructions.has(name);
      const address = numbered ? (section ? before : after)(name) : `named-${name}`;
      effects.push({ name, address, html: headings.join('') + blocksHtml(withRuns(blocks, link), linkedHtml) });
    }
    return { effects, isCut: room < 0 };
  };
}
