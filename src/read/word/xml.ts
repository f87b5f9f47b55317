import { SaxesParser } from 'saxes';
import { InputError } from '../../findings/input-error.js';
import { LIMITS } from '../../findings/limits.js';
import { startsWith } from '../encoding.js';
import { damaged } from './zip.js';

/** Names have no prefix, so the Strict and Transitional forms of the format read alike. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
}

/** Decoding in pieces keeps a large part from being held twice. */
const PIECE = 1024 * 1024;

const TAG_OPEN = 0x3c;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function child(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((one) => one.name === name);
}

export function children(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((one) => one.name === name) ?? [];
}

/** An element's content: of two forms of the same thing, only one; of its properties, none. */
export function contentOf(element: XmlElement): XmlElement[] {
  if (element.name !== 'AlternateContent') return element.children.filter(({ name }) => !/Pr$|^rt$/.test(name));
  return (
    (child(element, 'Fallback')?.children.length ? child(element, 'Fallback') : element.children[0])?.children ?? []
  );
}

/** The `val` of a child, which is how Word states nearly every property. */
export function setting(element: XmlElement | undefined, name: string): string | undefined {
  return child(element, name)?.attributes.val;
}

export function isOn(value: string | undefined): boolean {
  return value !== '0' && value !== 'false' && value !== 'off';
}

/** Counting is far quicker than parsing, so a bomb of tiny tags is refused at once. */
function refuseTooManyTags(bytes: Uint8Array, path: string): void {
  let tags = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === TAG_OPEN) tags++;
  if (tags > LIMITS.wordTags)
    throw new InputError(
      `This file may be a zip bomb: it holds ${tags} tags, and the limit is ${LIMITS.wordTags}. If it is genuine, split it.`,
      path,
    );
}

/** Parses one part. Each child of `body` goes to `onBlock` and is then let go, so a long document is never held whole. */
export function parseXml(bytes: Uint8Array, path: string, onBlock?: (block: XmlElement) => void): XmlElement {
  refuseTooManyTags(bytes, path);
  const top: XmlElement = { name: '', attributes: {}, children: [], text: '' };
  const open = [top];
  let held = 0;
  const parser = new SaxesParser({ position: false });
  const addText = (text: string): void => {
    (open.at(-1) as XmlElement).text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', (error) => {
    throw damaged(path, `its XML is broken (${error.message.replace(/\.$/, '')})`);
  });
  parser.on('opentag', (tag) => {
    if (open.length > LIMITS.markupDepth)
      throw new InputError(`The file nests its parts more than ${LIMITS.markupDepth} deep, which is the limit.`, path);
    if (++held > LIMITS.wordElements)
      throw new InputError(`One table or part has over ${LIMITS.wordElements} elements, the limit. Split it.`, path);
    const element: XmlElement = { name: localName(tag.name), attributes: {}, children: [], text: '' };
    for (const name in tag.attributes) element.attributes[localName(name)] = tag.attributes[name] as string;
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop() as XmlElement;
    if (!onBlock || open.at(-1)?.name !== 'body') return;
    open.at(-1)?.children.pop();
    held = 0;
    onBlock(element);
  });
  const wide = startsWith(bytes, [0xff, 0xfe]) ? 'utf-16le' : startsWith(bytes, [0xfe, 0xff]) && 'utf-16be';
  const decoder = new TextDecoder(wide || 'utf-8');
  for (let at = 0; at < bytes.length; at += PIECE)
    parser.write(decoder.decode(bytes.subarray(at, at + PIECE), { stream: true }));
  parser.close();
  return top.children[0] ?? top;
}
