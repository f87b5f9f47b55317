import type { CopyKind, MarkedDocument } from '../compare/marked.js';
import { viewOf } from '../compare/views.js';
import { packageOf } from './word/package.js';
import { paragraphXml } from './word/paragraph.js';
import type { Paper } from './word/runs.js';
import { bodyXml } from './word/sections.js';
import { numberingXml, PAGE, stylesXml } from './word/styles.js';
import { runningHeaderXml, titleBlockXml } from './word/title-block.js';
import { tracker } from './word/tracking.js';
import { group, part, w } from './word/xml.js';

export interface WordOptions {
  /** `tracked`, the default, can be accepted or rejected in Word; `plain` is strike and double underline. */
  marks?: 'tracked' | 'plain';
}

/** The two lines that Word draws above footnotes are stored as footnotes, under these ids. */
const SEPARATORS = Object.entries({ separator: -1, continuationSeparator: 0 });
/** Without this, Word opens the file in its mode for old documents. */
const WORD_2013 = { name: 'compatibilityMode', uri: 'http://schemas.microsoft.com/office/word', val: 15 };

function pageXml(): string {
  const { width, height, margin, edge } = PAGE;
  return group(
    'sectPr',
    w('headerReference', { type: 'default', 'r:id': 'header' }),
    w('pgSz', { w: width, h: height }),
    w('pgMar', { top: margin, right: margin, bottom: margin, left: margin, header: edge, footer: edge, gutter: 0 }),
  );
}

/** One copy as a .docx file. */
export async function toWord(document: MarkedDocument, copy: CopyKind, options: WordOptions = {}): Promise<Uint8Array> {
  const { header, sections } = viewOf(document, copy);
  const tracked = options.marks !== 'plain';
  const paper: Paper = {
    tracked,
    tracker: tracker(header, tracked ? sections : []),
    bookmarks: new Map(sections.flatMap(({ id }, at) => (id ? [[id, `_Ref${at + 1}`]] : []))),
    links: new Map(),
    calls: new Map(),
  };
  const title = titleBlockXml(document, copy, paper);
  const body = bodyXml(sections, paper);
  // A document's last paragraph mark cannot be deleted, so it must belong to no change.
  const end = paragraphXml('Spacer', '', paper) + pageXml();
  const separators = SEPARATORS.map(([type, id]) => w('footnote', { type, id }, group('p', group('r', w(type)))));
  const settings = [
    group('footnotePr', ...SEPARATORS.map(([, id]) => w('footnote', { id }))),
    group('compat', w('compatSetting', WORD_2013)),
  ];
  const parts = {
    document: part('document', group('body', title, body.xml, end)),
    styles: stylesXml(),
    numbering: numberingXml(),
    settings: part('settings', settings.join('')),
    header: runningHeaderXml(document, copy, paper),
    footnotes: part('footnotes', [...separators, ...body.footnotes].join('')),
  };
  return packageOf(parts, paper.links, header);
}
