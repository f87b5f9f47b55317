import { strToU8, zipSync } from 'fflate';
import type { Header } from '../../compare/marked.js';
import { DECLARATION, escapeXml, OFFICE } from './xml.js';

/** The XML of each part, by the name that is also its role and its relationship's id. */
export type Parts = Record<'document' | 'styles' | 'numbering' | 'settings' | 'header' | 'footnotes', string>;

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const TYPE = 'application/vnd.openxmlformats';

function relationships(list: readonly [id: string, type: string, target: string][]): string {
  const entries = list.map(([id, type, target]) => {
    const mode = type.endsWith('/hyperlink') ? ' TargetMode="External"' : '';
    return `<Relationship Id="${id}" Type="${type}" Target="${escapeXml(target)}"${mode}/>`;
  });
  return `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${entries.join('')}</Relationships>`;
}

function contentTypes(names: readonly string[]): string {
  const override = (name: string, type: string): string =>
    `<Override PartName="/${name}.xml" ContentType="${TYPE}-${type}+xml"/>`;
  const types = [
    `<Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    override('docProps/core', 'package.core-properties'),
    ...names.map((name) =>
      override(`word/${name}`, `officedocument.wordprocessingml.${name === 'document' ? 'document.main' : name}`),
    ),
  ];
  return `${DECLARATION}<Types xmlns="${PACKAGE}/content-types">${types.join('')}</Types>`;
}

function coreProperties({ subject = '', from = '' }: Header): string {
  const namespaces = `xmlns:cp="${PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"`;
  const fields = `<dc:title>${escapeXml(subject)}</dc:title><dc:creator>${escapeXml(from)}</dc:creator>`;
  return `${DECLARATION}<cp:coreProperties ${namespaces}>${fields}</cp:coreProperties>`;
}

export function packageOf(parts: Parts, links: ReadonlyMap<string, string>, header: Header): Uint8Array {
  const names = Object.keys(parts);
  const role = (name: string): string => `${OFFICE}/relationships/${name}`;
  const own = names
    .filter((name) => name !== 'document')
    .map((name): [string, string, string] => [name, role(name), `${name}.xml`]);
  const linked = [...links].map(([address, id]): [string, string, string] => [id, role('hyperlink'), address]);
  const files: [string, string][] = [
    ['[Content_Types].xml', contentTypes(names)],
    [
      '_rels/.rels',
      relationships([
        ['document', role('officeDocument'), 'word/document.xml'],
        ['core', `${PACKAGE}/relationships/metadata/core-properties`, 'docProps/core.xml'],
      ]),
    ],
    ['docProps/core.xml', coreProperties(header)],
    ['word/_rels/document.xml.rels', relationships([...own, ...linked])],
    ['word/_rels/footnotes.xml.rels', relationships(linked)],
    ...Object.entries(parts).map(([name, xml]): [string, string] => [`word/${name}.xml`, xml]),
  ];
  // A zip stores local time, so a date given in local time makes the same bytes in every time zone.
  return zipSync(Object.fromEntries(files.map(([name, xml]) => [name, strToU8(xml)])), {
    mtime: new Date(2000, 0, 1, 12),
  });
}
