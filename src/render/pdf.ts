import PDFDocument from 'pdfkit';
import type { CopyKind, MarkedDocument } from '../compare/marked.js';
import { textOfRuns, viewOf } from '../compare/views.js';
import type { Finding } from '../findings/finding.js';
import { PAGE } from './pdf/design.js';
import type { Fonts } from './pdf/font-files.js';
import { drawPages } from './pdf/pages.js';
import { sectionStrips } from './pdf/sections.js';
import { titleStrips } from './pdf/title-block.js';
import { Typesetter } from './pdf/typesetter.js';
import { titleOf } from './title-block.js';

export type { Fonts };

async function bytesOf(pdf: PDFKit.PDFDocument): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  await new Promise((done, fail) => {
    pdf.on('data', (chunk) => chunks.push(chunk));
    pdf.on('end', done);
    pdf.on('error', fail);
    pdf.end();
  });
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** One copy as a PDF. The findings name each character that none of the fonts has. */
export async function toPdf(
  document: MarkedDocument,
  copy: CopyKind,
  fonts: Fonts,
): Promise<{ bytes: Uint8Array; findings: Finding[] }> {
  const title = titleOf(document, copy);
  const { subject, from } = document.header;
  const pdf = new PDFDocument({
    size: [PAGE.width, PAGE.height],
    margin: 0,
    autoFirstPage: false,
    // Without this pdfkit loads Helvetica, which a browser's build does not hold.
    font: '',
    displayTitle: true,
    lang: 'en',
    info: {
      Title: subject ? `${title}: ${subject}` : title,
      Creator: 'rda-revise',
      CreationDate: new Date(0),
      ...(from && { Author: from }),
    },
  });
  // pdfkit needs a date to make the file's id. It is not written, so that equal input gives equal bytes.
  Object.defineProperty(pdf.info, 'CreationDate', { enumerable: false });
  const typesetter = new Typesetter(pdf, fonts, `${copy}.pdf`);
  const view = viewOf(document, copy);
  const strips = titleStrips(typesetter, view, copy);
  const targets = new Set(view.sections.flatMap((section) => section.id ?? []));
  for (const section of view.sections) {
    typesetter.place = section.oldNumber ?? section.newNumber ?? (textOfRuns(section.heading) || typesetter.place);
    for (const strip of sectionStrips(typesetter, section)) strips.push(strip);
  }
  drawPages({ pdf, typesetter, targets }, strips, { subject: subject ?? '', title });
  return { bytes: await bytesOf(pdf), findings: typesetter.findings() };
}
