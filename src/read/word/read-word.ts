import { InputError } from '../../findings/input-error.js';
import { LIMITS } from '../../findings/limits.js';
import { findingsOf } from '../doubts.js';
import { placeFootnotes } from '../footnotes.js';
import { tooMuchText } from '../format.js';
import { nestByLayout } from '../layout.js';
import type { Reading } from '../read-document.js';
import { runsIn, type StyledFootnote, toTree } from '../styled-blocks.js';
import { textOfRuns } from '../styled-runs.js';
import { type BlockReader, joinParagraphs, readBlock, readBlocks, type WordBlock } from './blocks.js';
import { readNumbering } from './numbering.js';
import { mainPart, type Part } from './package.js';
import { readStyles } from './styles.js';
import type { Surroundings } from './tracked-changes.js';
import type { XmlElement } from './xml.js';
import { damaged } from './zip.js';

interface Call {
  element: XmlElement;
  label: string;
  around: Surroundings;
}

function readNotes(kind: string, main: Part, calls: readonly Call[], reader: BlockReader): StyledFootnote[] {
  const own = calls.filter(({ element }) => element.name.startsWith(kind));
  const part = own.length ? main.related(`${kind}s`) : undefined;
  if (!part) return [];
  const notes = new Map(part.read().children.map((note) => [note.attributes.id, note]));
  return own.flatMap(({ element, label, around }) => {
    const note = notes.get(element.attributes.id);
    if (!note) return [];
    const blocks = readBlocks(note, { ...around, link: undefined }, { ...reader, part, fields: [] });
    const paragraphs = blocks.map(runsIn);
    for (const runs of paragraphs) reader.hold(runs);
    return [{ type: 'footnote', label, paragraphs }];
  });
}

function holdWithinLimits(path: string, sizeLimit: number): BlockReader['hold'] {
  let [pieces, size] = [0, 0];
  return (runs) => {
    pieces += runs.length + 1;
    size += textOfRuns(runs).length;
    if (size > sizeLimit) throw tooMuchText(sizeLimit, path);
    if (pieces > LIMITS.wordPieces)
      throw new InputError(`The file has over ${LIMITS.wordPieces} paragraphs and runs, the limit. Split it.`, path);
  };
}

/** Reads a .docx file. Page headers, footers and comments are parts of their own, and are never opened. */
export function readWord(bytes: Uint8Array, path: string, sizeLimit: number): Reading {
  const part = mainPart(bytes, path);
  const styles = readStyles(part.related('styles')?.read());
  const calls: Call[] = [];
  const counts = { footnote: 0, endnote: 0 };
  const reader: BlockReader = {
    part,
    styles,
    numbering: readNumbering(part.related('numbering')?.read(), styles),
    fields: [],
    doubts: new Map(),
    hold: holdWithinLimits(path, sizeLimit),
    callNote(element, own, around): string {
      const counted = (): string =>
        element.name.startsWith('foot') ? `${++counts.footnote}` : `end${++counts.endnote}`;
      const label = own?.replace(/[\s[\]]/g, '') || counted();
      calls.push({ element, label, around });
      return label;
    },
  };
  const body: WordBlock[] = [];
  part.read((element) => {
    for (const block of readBlock(element, {}, reader)) {
      reader.hold(runsIn(block));
      const isEmpty = block.type === 'paragraph' && !block.runs.length;
      if (!isEmpty || body.at(-1)?.joinsNext) body.push(block);
    }
  });
  if (reader.fields.some(({ shown }) => !shown))
    throw damaged(path, 'a field is never closed, and hides the text after it');
  const notes = ['footnote', 'endnote'].flatMap((kind) => readNotes(kind, part, calls, reader));
  const blocks = nestByLayout(placeFootnotes(joinParagraphs(body), notes));
  return { tree: toTree(blocks), findings: findingsOf(reader.doubts, path) };
}
