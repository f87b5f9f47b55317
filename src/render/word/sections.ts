import type { MarkedBlock, MarkedParagraph, MarkedSection } from '../../compare/marked.js';
import { linesOf } from '../../compare/views.js';
import { blocksXml } from './blocks.js';
import { paragraphXml } from './paragraph.js';
import { type Paper, runsXml } from './runs.js';
import { FONTS } from './styles.js';
import { group, set, w } from './xml.js';

export interface Body {
  xml: string;
  /** The `footnote` elements that it calls. */
  footnotes: string[];
}

const HEADING_STYLES: Partial<Record<MarkedSection['kind'], string>> = {
  part: 'Part Heading',
  item: 'Item Heading',
  caption: 'caption',
};

const isFootnote = (block: MarkedBlock): block is MarkedParagraph =>
  block.type === 'paragraph' && block.kind === 'footnote';

/** As symbols, because LibreOffice prints a mark twice when it is text. */
function ownMark(marker: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return [...marker].map((character) => w('sym', { font: FONTS.serif, char: code(character) })).join('');
}

function footnoteXml(note: MarkedParagraph, id: number, counted: boolean, paper: Paper): string {
  const number = counted ? w('footnoteRef') : ownMark(note.marker ?? '');
  const opening = w('r', {}, group('rPr', set('rStyle', 'FootnoteReference')) + number);
  const content = opening + runsXml([{ text: ' ', styles: [], mark: note.mark }, ...note.runs], paper);
  return w('footnote', { id }, paragraphXml('footnote text', content, paper));
}

function headingXml(section: MarkedSection, paper: Paper): string {
  const name = paper.bookmarks.get(section.id ?? '');
  const id = paper.tracker.nextId();
  const bookmark = name ? w('bookmarkStart', { id, name }) + w('bookmarkEnd', { id }) : '';
  if (!section.heading.length) return bookmark;
  const style = HEADING_STYLES[section.kind] ?? (section.level ? `heading ${section.level}` : 'caption');
  return paragraphXml(style, bookmark + runsXml(section.heading, paper), paper, section);
}

/**
 * A footnote goes to the foot of the page when it closes the section that calls it and shares its call's fate.
 * Any other stays where it stands, because Word keeps a footnote only as long as its call.
 */
export function bodyXml(sections: readonly MarkedSection[], paper: Paper): Body {
  const footnotes: string[] = [];
  let count = 0;
  const xml = sections.map((section) => {
    const { heading, children } = section;
    const notes = children.slice(children.findLastIndex((block) => !isFootnote(block)) + 1).filter(isFootnote);
    const waiting = new Map(notes.filter((note) => !note.oldMarker).map((note) => [note.marker, note]));
    const placed = new Set<MarkedBlock>();
    const text = notes.length ? [heading, ...linesOf(children.slice(0, -notes.length))].flat() : [];
    for (const call of text) {
      const note = call.footnote ? waiting.get(call.footnote) : undefined;
      if (!note || note.mark !== call.mark || placed.has(note)) continue;
      // A number that Word would not count to by itself is written as the footnote's own mark.
      const counted = note.marker === `${count + 1}` && !note.mark;
      if (counted) count++;
      placed.add(note);
      paper.calls.set(call, { id: footnotes.length + 1, counted });
      footnotes.push(footnoteXml(note, footnotes.length + 1, counted, paper));
    }
    return (
      headingXml(section, paper) +
      blocksXml(
        children.filter((block) => !placed.has(block)),
        paper,
      )
    );
  });
  return { xml: xml.join(''), footnotes };
}
