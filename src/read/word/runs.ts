import { type DoubtKind, type Doubts, doubt } from '../doubts.js';
import { type RunStyle, type StyledRun, textOfRuns } from '../styled-runs.js';
import { shownIn, symbolOf } from '../symbols.js';
import type { Part } from './package.js';
import type { ParagraphFormat, RunFormat, Styles } from './styles.js';
import { child, isOn, type XmlElement } from './xml.js';

/** What the elements around a run say of it. */
export interface Surroundings extends Pick<RunStyle, 'mark' | 'moved' | 'link'> {
  /** Inserted and then deleted again: it is in neither the old text nor the new. */
  withdrawn?: boolean;
}

/** A field's code comes first, then what it shows. It may nest, and may run over several paragraphs. */
interface Field {
  code: string;
  shown: boolean;
}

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

const TRACKED = new Map<string, Surroundings>([
  ['ins', { mark: 'ins' }],
  ['cellIns', { mark: 'ins' }],
  ['moveTo', { mark: 'ins', moved: true }],
  ['del', { mark: 'del', moved: false }],
  ['cellDel', { mark: 'del' }],
  ['moveFrom', { mark: 'del', moved: true }],
]);

/** Fields whose result the file does not hold: Word draws it afresh each time. */
const DRAWN_FIELD = /^\s*(?:LISTNUM|AUTONUM\w*|SYMBOL|EQ|MACROBUTTON|FORMCHECKBOX|FORMDROPDOWN)\b/i;

const CHARACTERS = new Map(Object.entries({ tab: ' ', ptab: ' ', cr: '\n', br: '\n', noBreakHyphen: '-' }));

function within(around: Surroundings, name: string): Surroundings {
  const change = TRACKED.get(name);
  if (!change) return around;
  return { ...around, ...change, withdrawn: around.withdrawn || (!!around.mark && around.mark !== change.mark) };
}

/** The tracked change that the properties of a row, a cell or a paragraph mark record. */
export function trackedBy(properties: XmlElement | undefined, around: Surroundings): Surroundings {
  return (properties?.children ?? []).reduce((all, { name }) => within(all, name), around);
}

/** An element's content: of two forms of the same thing, only one; of its properties, none. */
export function contentOf(element: XmlElement): XmlElement[] {
  if (element.name !== 'AlternateContent') return element.children.filter(({ name }) => !/Pr$|^rt$/.test(name));
  return (
    (child(element, 'Fallback')?.children.length ? child(element, 'Fallback') : element.children[0])?.children ?? []
  );
}

/** An empty address is a link within the document, whose underline is no mark either. */
function linkOfField(code: string): string | undefined {
  if (!/^\s*HYPERLINK\b/i.test(code)) return undefined;
  const address = /^\s*HYPERLINK\s+(?:"([^"]*)"|([^\s\\]+))/i.exec(code);
  return addressWith(address?.[1] ?? address?.[2], /\\l\s+"([^"]*)"/.exec(code)?.[1]);
}

const addressWith = (address?: string, anchor?: string): string =>
  address ? address + (anchor ? `#${anchor}` : '') : '';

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

function followField({ name, text, attributes }: XmlElement, fields: Field[]): void {
  const field = fields.at(-1);
  if (attributes.fldCharType === 'begin') fields.push({ code: '', shown: false });
  else if (attributes.fldCharType === 'end') fields.pop();
  else if (field && name === 'fldChar') field.shown = true;
  else if (field) field.code += text;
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
