import PDFDocument from 'pdfkit';
import { readDocument } from '../../src/read/read-document.js';

const SIZE = 11;
export const LEFT = 72;

/** Sets lines one under the other, as a word processor would, and says where their words are. */
export class Sheet {
  y = 100;
  constructor(pdf) {
    this.pdf = pdf;
  }

  /** Returns a function that gives the left end, right end and baseline of a part of the text. */
  at(text, x, y, { font = 'Times-Roman', size = SIZE } = {}) {
    const pdf = this.pdf.font(font).fontSize(size).fillColor('black');
    pdf.text(text, x, y, { lineBreak: false, baseline: 'alphabetic' });
    return (part = text) => {
      const left =
        x +
        pdf
          .font(font)
          .fontSize(size)
          .widthOfString(text.slice(0, text.lastIndexOf(part)));
      return [left, left + pdf.widthOfString(part), y];
    };
  }

  line(text, { x = LEFT, after = 13, ...type } = {}) {
    this.y += after;
    return this.at(text, x, this.y, type);
  }

  paragraph(text, options = {}) {
    const [first, ...rest] = text.split('\n');
    const found = this.line(first, { after: 22, ...options });
    for (const line of rest) this.line(line, { ...options, x: options.hang ?? options.x });
    return found;
  }

  rule([left, right, y], below) {
    this.pdf
      .moveTo(left, y + below)
      .lineTo(right, y + below)
      .lineWidth(0.5)
      .stroke('black');
  }

  bar([left, right, y], below) {
    this.pdf.rect(left, y + below - 0.3, right - left, 0.6).fill('black');
  }

  newPage() {
    this.pdf.addPage();
    this.y = 100;
  }
}

export async function drawn(draw, options = {}) {
  const pdf = new PDFDocument({ size: 'LETTER', margin: 0, ...options });
  draw(new Sheet(pdf), pdf);
  pdf.end();
  return Buffer.concat(await pdf.toArray());
}

export async function readDrawn(draw, options) {
  const { content, findings } = await readDocument(await drawn(draw, options), 'paper.pdf');
  return { text: content.trim(), doubts: findings.map((found) => found.message) };
}
