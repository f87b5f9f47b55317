import { doubt } from '../doubts.js';
import { standingNote } from '../footnotes.js';
import { BOX_STYLE, inBox, type LaidOutBlock } from '../layout.js';
import { isOutlineNumber } from '../list-numbers.js';
import type { StyledParagraph } from '../styled-blocks.js';
import { type StyledRun, textOfRuns } from '../styled-runs.js';
import { type Cell, tableBlocks } from '../tables.js';
import type { AutomaticNumber, Numbering } from './numbering.js';
import { type RunReader, readContent } from './runs.js';
import { type Surroundings, trackedBy, within } from './tracked-changes.js';
import { child, contentOf, setting, type XmlElement } from './xml.js';

export interface BlockReader extends RunReader {
  numbering: Numbering;
  /** Counts one more paragraph towards the limits on size. */
  hold(runs: readonly StyledRun[]): void;
}

/** `joinsNext`: its paragraph mark is a tracked deletion. */
export type WordBlock = LaidOutBlock & { joinsNext?: boolean };

/** A legend only shows what marks look like. */
const NOT_TEXT = /^(?:(?:toc|contents) heading|legend of marks)$/m;
const CONTENTS_STYLE = /^(?:toc ?|contents )\d$/m;
const PAGE_NUMBER = /\s(?:\d+|[ivxlc]+)\s*$/;
/** Word's limit on a table's columns. */
const MOST_COLUMNS = 63;

const hasText = (runs: readonly StyledRun[]): boolean => /\S/.test(textOfRuns(runs));

/** The style alone does not make an entry of the contents: authors borrow it for its indent. */
function isContentsEntry(styles: string, runs: readonly StyledRun[], inField: boolean): boolean {
  return (
    CONTENTS_STYLE.test(styles) &&
    (inField || runs.some(({ link }) => link !== undefined) || PAGE_NUMBER.test(textOfRuns(runs)))
  );
}

function numberRuns({ before, after }: AutomaticNumber, runs: readonly StyledRun[]): StyledRun[] {
  if (!before && !after) return [];
  const words = runs.filter((run) => run.text.trim());
  const whole = words.every((run) => run.mark === words[0]?.mark && run.mark !== 'u') ? words[0] : undefined;
  // In Markdown "3." is a list's syntax and takes no mark.
  if (/^\d+\.$/.test(after || before)) return [{ text: `${after || before} ` }];
  if (whole?.mark) return [{ text: `${after || before} `, mark: whole.mark, moved: whole.moved }];
  if (!before || !after || before === after) return [{ text: `${after || before} ` }];
  return [{ text: before, mark: 'del' }, { text: after, mark: 'ins' }, { text: ' ' }];
}

function readParagraph(element: XmlElement, around: Surroundings, reader: BlockReader): WordBlock[] {
  const properties = child(element, 'pPr');
  const format = reader.styles.paragraph(properties);
  const end = trackedBy(child(properties, 'rPr'), around);
  const startsInField = reader.fields.length > 0;
  const { runs, textBoxes } = readContent(element, format, around, reader);
  const inField = startsInField || reader.fields.length > 0;
  if (NOT_TEXT.test(format.names) || isContentsEntry(format.names, runs, inField)) return [];
  const number = end.withdrawn ? undefined : reader.numbering(format, end.mark);
  if (number?.sure === false) doubt(reader.doubts, 'numbering', textOfRuns(runs));
  const label = number?.after || number?.before || '';
  const paragraph: WordBlock = {
    type: 'paragraph',
    runs: number && hasText(runs) ? [...numberRuns(number, runs), ...runs] : runs,
    heading: format.heading ?? (/^title$/m.test(format.names) ? 1 : undefined),
    item: number?.bullet || (label && !isOutlineNumber(label)) ? 0 : undefined,
    listed: !!number || /^list/m.test(format.names) || (!!format.frame && format.hangs),
    // The level tells items apart where no indent is given.
    indent: format.indent ?? number?.indent ?? number?.level ?? 0,
    frame: format.frame || (BOX_STYLE.test(format.names) ? 'by style' : ''),
    joinsNext: end.mark === 'del',
  };
  const note = runs[0]?.footnote && /^footnote(?: text)?$/m.test(format.names) && standingNote(runs);
  if (note) return [note];
  return [paragraph, ...textBoxes.flatMap(([box, inner]) => inBox(readBlocks(box, inner, reader)))];
}

/** Rows or cells, which may stand inside content controls. */
function partsOf(element: XmlElement, name: string): XmlElement[] {
  return contentOf(element).flatMap((inner) => (inner.name === name ? [inner] : partsOf(inner, name)));
}

function readTable(table: XmlElement, around: Surroundings, reader: BlockReader): LaidOutBlock[] {
  const empty = (count: number): Cell[] =>
    Array.from({ length: Math.min(count, MOST_COLUMNS) }, () => {
      reader.hold([]);
      return [];
    });
  const rows = partsOf(table, 'tr').map((row) => {
    const inRow = trackedBy(child(row, 'trPr'), around);
    const cells = partsOf(row, 'tc').flatMap((cell, at, all) => {
      const properties = child(cell, 'tcPr');
      const span = at + 1 < all.length ? Number(setting(properties, 'gridSpan') ?? 1) : 1;
      return [readBlocks(cell, trackedBy(properties, inRow), reader), ...empty(span - 1)];
    });
    return [...empty(Number(setting(child(row, 'trPr'), 'gridBefore') ?? 0)), ...cells];
  });
  return tableBlocks(rows);
}

/** A paragraph, a table, or whatever wraps them. */
export function readBlock(element: XmlElement, around: Surroundings, reader: BlockReader): WordBlock[] {
  if (element.name === 'p') return readParagraph(element, around, reader);
  if (element.name === 'tbl') return readTable(element, around, reader);
  if (element.name === 'altChunk') doubt(reader.doubts, 'embedded', '');
  const inner = within(around, element.name);
  return contentOf(element).flatMap((block) => readBlock(block, inner, reader));
}

/** Joins paragraphs whose break is deleted, where text is left on both sides of it. */
export function joinParagraphs(blocks: readonly WordBlock[]): LaidOutBlock[] {
  const joined: WordBlock[] = [];
  let first: number | undefined;
  for (const block of blocks) {
    joined.push(block);
    if (block.type === 'paragraph' && hasText(block.runs.filter((run) => run.mark !== 'del'))) {
      const opening = joined[first ?? joined.length - 1] as StyledParagraph;
      if (first !== undefined)
        for (const rest of joined.splice(first + 1) as StyledParagraph[])
          for (const run of [{ text: ' ', mark: 'del' as const }, ...rest.runs]) opening.runs.push(run);
      first = joined.length - 1;
    }
    if (!block.joinsNext) first = undefined;
    // A cell's paragraphs come here again with the body's, and must not take in yet another.
    block.joinsNext = false;
  }
  return joined;
}

export function readBlocks(parent: XmlElement, around: Surroundings, reader: BlockReader): LaidOutBlock[] {
  return joinParagraphs(contentOf(parent).flatMap((block) => readBlock(block, around, reader)));
}
