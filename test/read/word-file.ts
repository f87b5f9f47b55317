import { strToU8, zipSync } from 'fflate';
import { readDocument } from '../../src/read/read-document.js';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const NAMESPACES = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="${OFFICE}"`;

export const run = (text: string, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
export const struck = (text: string) => `<w:del><w:r><w:delText xml:space="preserve">${text}</w:delText></w:r></w:del>`;
export const added = (text: string) => `<w:ins>${run(text)}</w:ins>`;
export const p = (content: string, properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr>${content.startsWith('<') ? content : run(content)}</w:p>`;
export const val = (name: string, value: string | number) => `<w:${name} w:val="${value}"/>`;
export const row = (cells: string[], properties = '') =>
  `<w:tr><w:trPr>${properties}</w:trPr>${cells.map((cell) => `<w:tc>${cell.startsWith('<') ? cell : p(cell)}</w:tc>`).join('')}</w:tr>`;
export const table = (...rows: string[]) => `<w:tbl>${rows.join('')}</w:tbl>`;

/** A .docx file from the XML of its body and of any other parts, such as `styles`. */
export function wordFile(body: string, parts: Record<string, string> = {}): Uint8Array {
  const relation = (role: string, target: string) =>
    `<Relationship Id="${role}" Type="${OFFICE}/${role}" Target="${target}"/>`;
  const relations = Object.keys(parts).map((role) => relation(role, `${role}.xml`));
  const files = {
    '_rels/.rels': `<Relationships>${relation('officeDocument', '/word/main.xml')}</Relationships>`,
    'word/main.xml': `<w:document ${NAMESPACES}><w:body>${body}</w:body></w:document>`,
    'word/_rels/main.xml.rels': `<Relationships>${relations.join('')}${relation('hyperlink', 'https://example.org/a')}</Relationships>`,
    ...Object.fromEntries(
      Object.entries(parts).map(([role, xml]) => [`word/${role}.xml`, `<w:${role} ${NAMESPACES}>${xml}</w:${role}>`]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}

export async function markdownOf(body: string, parts?: Record<string, string>): Promise<string> {
  return (await readDocument(wordFile(body, parts), 'paper.docx')).content.trimEnd();
}
