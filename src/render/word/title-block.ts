import type { CopyKind, MarkedDocument } from '../../compare/marked.js';
import { plainRuns, runsOf } from '../../compare/runs.js';
import { headerLines } from '../../compare/views.js';
import { legendOf, titleOf } from '../title-block.js';
import { paragraphXml } from './paragraph.js';
import { type Paper, runsXml } from './runs.js';
import { part, w } from './xml.js';

/** So much of a subject fits on one line beside the page number. */
const RUNNING_SUBJECT = 70;

function legendXml(document: MarkedDocument, paper: Paper): string {
  const runs = legendOf(document).flatMap((run) => [...plainRuns('     '), run]);
  return paragraphXml('Legend of Marks', runsXml([...runsOf('**Key:**'), ...runs], paper), paper);
}

/** Tracked changes get no legend: each reader's Word draws them in its own way. */
export function titleBlockXml(document: MarkedDocument, copy: CopyKind, paper: Paper): string {
  const fields = headerLines(document).map(([label, value]) =>
    paragraphXml('Header Field', runsXml([...runsOf(`**${label}:**`), ...plainRuns(`\t${value}`)], paper), paper),
  );
  const title = paragraphXml('Title', runsXml(plainRuns(titleOf(document, copy)), paper), paper);
  return title + fields.join('') + (copy === 'marked' && !paper.tracked ? legendXml(document, paper) : '');
}

export function runningHeaderXml(document: MarkedDocument, copy: CopyKind, paper: Paper): string {
  const { subject = '' } = document.header;
  const short =
    subject.length > RUNNING_SUBJECT ? `${subject.slice(0, RUNNING_SUBJECT).replace(/\s+\S*$/, '')}…` : subject;
  const text = (words: string): string => runsXml(plainRuns(words), paper);
  const field = (instr: string): string => w('fldSimple', { instr }, text('1'));
  const content =
    text(`${short}\t${titleOf(document, copy)}, page `) + field('PAGE') + text(' of ') + field('NUMPAGES');
  return part('hdr', paragraphXml('header', content, paper));
}
