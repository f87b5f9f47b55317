import { type Finding, finding } from '../findings/finding.js';
import { InputError } from '../findings/input-error.js';
import { gapBetween, writeBlock } from '../text/blocks.js';
import type { TextFile } from '../text/text.js';
import { drawBoxes } from './rulebook/boxes.js';
import { type Chapter, chaptersOf } from './rulebook/chapters.js';
import { dropContents } from './rulebook/contents.js';
import { placeFootnotes } from './rulebook/footnotes.js';
import { glossaryOf } from './rulebook/glossary.js';
import { findHeadings } from './rulebook/headings.js';
import { indexOf } from './rulebook/index-entries.js';
import { type Passage, readPassages } from './rulebook/passages.js';

function writeChapter({ path, passages }: Chapter, findings: Finding[]): TextFile {
  let [content, line, instruction] = ['', 1, path];
  let last: Passage | undefined;
  for (const passage of passages) {
    const gap = last ? gapBetween(last, passage) : '';
    const source = passage.level ? `${'#'.repeat(passage.level)} ${passage.text}` : writeBlock(passage, passage.text);
    line += gap.split('\n').length - 1;
    if (passage.level) instruction = passage.number ?? passage.text;
    for (const doubt of passage.doubts)
      findings.push(finding('unsure-reading', { ...doubt, file: path, line, instruction }));
    line += source.split('\n').length - 1;
    content += gap + source;
    last = passage;
  }
  return { path, content: `${content}\n` };
}

/**
 * Turns a rulebook, as `readDocument` gives it, into a text: one file a chapter, and the glossary and the index.
 * A doubt is reported at its place in those files; what was left out, at `path`.
 */
export function rulebookFiles(markdown: string, path: string): { files: TextFile[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const leftOut = (message: string): void => {
    findings.push(finding('left-out', { message, file: path, line: 1, instruction: path }));
  };
  const passages = findHeadings(dropContents(readPassages(markdown), leftOut));
  if (!passages.some((passage) => passage.number)) {
    throw new InputError(
      'No instruction was found. Each needs a heading that starts with its number, such as "2.3.1 Scope".',
      path,
    );
  }
  const chapters = chaptersOf(passages).map((chapter): Chapter => {
    const arrange = { glossary: glossaryOf, index: indexOf, rules: (all: Passage[]): Passage[] => all }[chapter.kind];
    return { ...chapter, passages: drawBoxes(arrange(chapter.passages)) };
  });
  return { files: placeFootnotes(chapters).map((chapter) => writeChapter(chapter, findings)), findings };
}
