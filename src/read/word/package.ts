import { InputError } from '../../findings/input-error.js';
import { SAVE_AS_WORD } from '../format.js';
import { parseXml, type XmlElement } from './xml.js';
import { damaged, listZip, unpack, type ZipEntry } from './zip.js';

/** One XML file of a Word document, with the files and addresses that it refers to. */
export interface Part {
  read(onBlock?: (block: XmlElement) => void): XmlElement;
  /** The part that has this role for it, such as `styles`. */
  related(role: string): Part | undefined;
  addressOf(id: string | undefined): string | undefined;
}

const OTHER_PACKAGES: readonly [RegExp, string][] = [
  [/^xl\//, 'an Excel workbook'],
  [/^ppt\//, 'a PowerPoint presentation'],
  [/\.iwa$/, `an Apple Pages file, which is not read. ${SAVE_AS_WORD.slice(0, -1)}`],
  [/^content\.xml$/, `an OpenDocument file (.odt), which is not read. ${SAVE_AS_WORD.slice(0, -1)}`],
];

function resolve(folder: string, target: string): string {
  const segments: string[] = [];
  for (const segment of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (segment === '..') segments.pop();
    else if (segment && segment !== '.') segments.push(segment);
  }
  return segments.join('/').toLowerCase();
}

function partOf(zip: Map<string, ZipEntry>, name: string, path: string): Part {
  const folder = name.replace(/[^/]*$/, '');
  const list = zip.get(`${folder}_rels/${name.slice(folder.length)}.rels`);
  const relations = list ? parseXml(unpack(list, path), path).children.map(({ attributes }) => attributes) : [];
  const addresses = new Map(relations.map(({ Id, Target }) => [Id, Target]));
  return {
    read(onBlock): XmlElement {
      const entry = zip.get(name);
      if (!entry) throw damaged(path, `${name} is missing`);
      return parseXml(unpack(entry, path), path, onBlock);
    },
    related(role): Part | undefined {
      const target = relations.find(({ Type }) => Type?.endsWith(`/${role}`))?.Target;
      return target === undefined ? undefined : partOf(zip, resolve(folder, target), path);
    },
    addressOf: (id): string | undefined => addresses.get(id),
  };
}

/** The part that holds a Word file's text. Any other zip is refused by name. */
export function mainPart(bytes: Uint8Array, path: string): Part {
  const zip = listZip(bytes, path);
  const names = [...zip.keys()];
  const usual = zip.has('word/document.xml') ? partOf(zip, 'word/document.xml', path) : undefined;
  const other = usual ? undefined : OTHER_PACKAGES.find(([sign]) => names.some((name) => sign.test(name)));
  if (other) throw new InputError(`This is not a Word document but ${other[1]}.`, path);
  const main = partOf(zip, '', path).related('officeDocument') ?? usual;
  if (!main)
    throw new InputError('This is a zip archive, not a Word document. Unpack it and give a file from it.', path);
  return main;
}
