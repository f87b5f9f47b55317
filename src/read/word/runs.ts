import { type DoubtKind, type Doubts, doubt } from '../doubts.js';
import { type RunStyle, type StyledRun, textOfRuns } from '../styled-runs.js';
import { shownIn, symbolOf } from '../symbols.js';
import { addressWith, DRAWN_FIELD, type Field, followField, linkOfField } from './fields.js';
import type { Part } from './package.js';
import type { ParagraphFormat, RunFormat, Styles } from './styles.js';
import { type Surroundings, within } from './tracked-changes.js';
import { child, contentOf, isOn, type XmlElement } from './xml.js';

export interface RunReader {
  part: Part;
  styles: Styles;
  fields: Field[];
  doubts: Doubts;
  /** Takes note of a call to a footnote or endnote, and gives its label. */
  callNote(call: XmlElement, label: string | undefined, around: Surroundings): string;
}

export interface ParagraphContent {
  runs: StyledRun[];
  textBoxes: [XmlElement, Surroundings][];
  /** A call whose own mark is the next text. */
  call?: XmlElement;
}

const CHARACTERS = new Map(Object.entries({ tab: ' ', ptab: ' ', cr: '\n', br: '\n', noBreakHyphen: '-' }));

function styleOf(format: RunFormat, around: Surroundings): RunStyle {
  const linked = around.link !== undefined || format.names.includes('hyperlink');
  const underline = /double/i.test(format.underline) ? 'ins' : format.underline !== 'none' && !linked ? 'u' : undefined;
  return {
    bold: format.b,
    italic: format.i,
    mark: format.strike || format.dstrike ? 'del' : (around.mark ?? underline),
    moved: around.moved || /^moved/m.test(format.names),
    script: format.position === 'superscript' ? 'sup' : format.position === 'subscript' ? 'sub' : undefined,
    code: /\bcode\b|verbatim|source text/.test(format.names),
    link: around.link,
  };
}

function textOf({ name, text, attributes }: XmlElement, font: string): string {
  if (name === 'sym') return symbolOf(attributes.font ?? font, Number.parseInt(attributes.char ?? '', 16) || 0);
  if (name === 'br' && /page|column/.test(attributes.type ?? '')) return ' ';
  if (name !== 't' && name !== 'delText') return CHARACTERS.get(name) ?? '';
  return shownIn(font, text.replace(/[\r\n]/g, ' '));
}

function textBoxesIn(element: XmlElement): XmlElement[] {
  return element.name === 'txbxContent' ? [element] : contentOf(element).flatMap(textBoxesIn);
}

/** The text of one paragraph, with its formatting resolved and its tracked changes as marks. */
export function readContent(
  paragraph: XmlElement,
  format: ParagraphFormat,
  outside: Surroundings,
  reader: RunReader,
): ParagraphContent {
  const content: ParagraphContent = { runs: [], textBoxes: [] };
  const { runs } = content;
  const met = new Set<DoubtKind>();

  function readPiece(piece: XmlElement, look: RunFormat, around: Surroundings): void {
    const { name, attributes } = piece;
    if (attributes.fldCharType === 'end' && DRAWN_FIELD.test(reader.fields.at(-1)?.code ?? '')) met.add('field');
    if (name === 'fldChar' || /instrText$/i.test(name)) followField(piece, reader.fields);
    else if (around.withdrawn || reader.fields.some((field) => !field.shown)) return;
    else if (name === 'AlternateContent' || name.startsWith('ruby') || name === 'r')
      for (const inner of contentOf(piece)) readPiece(inner, look, around);
    else if (name === 'drawing' || name === 'pict' || name === 'object') {
      const boxes = textBoxesIn(piece);
      for (const box of boxes) content.textBoxes.push([box, around]);
      if (!boxes.length && !child(piece, 'rect')) met.add('picture');
    } else if (!/^(?:foot|end)noteReference$/.test(name)) readText(textOf(piece, look.font), look, around);
    else if (isOn(attributes.customMarkFollows ?? '0')) content.call = piece;
    else runs.push({ ...styleOf(look, around), text: '', footnote: reader.callNote(piece, undefined, around) });
  }

  function readText(text: string, look: RunFormat, around: Surroundings): void {
    if (look.vanish && text.trim()) doubt(reader.doubts, 'hidden', text);
    if (!text || look.vanish) return;
    if (text.includes('\ufffd')) met.add('symbol');
    const link = reader.fields.reduce((found, { code }) => linkOfField(code) ?? found, around.link);
    const style = styleOf(look, { ...around, link });
    const label = text.trim();
    if (content.call && label) runs.push({ ...style, text, footnote: reader.callNote(content.call, label, around) });
    else if (/^footnote (?:reference|characters)/m.test(look.names) && /^[\w-]+$/.test(text))
      runs.push({ ...style, text, footnote: text });
    else runs.push({ ...style, text });
    if (label) content.call = undefined;
  }

  function readElement(element: XmlElement, around: Surroundings): void {
    const { name, attributes } = element;
    if (name === 'r') {
      const look = reader.styles.run(child(element, 'rPr'), format);
      for (const piece of contentOf(element)) readPiece(piece, look, around);
      return;
    }
    if (name === 'oMath') met.add('equation');
    if (name === 'subDoc') met.add('embedded');
    if (name === 'fldSimple' && DRAWN_FIELD.test(attributes.instr ?? '')) met.add('field');
    let { link } = around;
    if (name === 'hyperlink')
      link = addressWith(attributes.id && reader.part.addressOf(attributes.id), attributes.anchor);
    if (name === 'fldSimple') link = linkOfField(attributes.instr ?? '') ?? link;
    for (const inner of contentOf(element)) readElement(inner, { ...within(around, name), link });
  }

  readElement(paragraph, outside);
  for (const kind of met) doubt(reader.doubts, kind, textOfRuns(runs));
  return content;
}
