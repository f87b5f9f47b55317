import Slugger, { slug } from 'github-slugger';
import { countWhile, matchAt, stretchAt } from '../references/search.js';
import { readHeading } from './headings.js';
import { sourceOf } from './source-of.js';
import { Stems } from './stems.js';
import type { Section, TextFile } from './text.js';

/** A place that a link can name: a heading's own slug, or a name given with `<a name>`, `id=` or `{#name}`. */
export interface Anchor {
  name: string;
  section: Section;
  /** Where a given name stands; nothing for a slug. */
  offset: number | undefined;
}

const GIVEN_NAME = /<[a-z][^<>]{0,500}?\s(?:name|id)\s?=\s?["']?([^"'<>\n]+?)["'>]|\{:?\s?#([^\s{}]+)[^{}\n]{0,100}\}/g;
const PLAIN_WORDS = /^[A-Za-z\d .,-]*$/;
/** With more headings of one stem than this, looking a name up is quicker than trying each. */
const MOST_TRIED = 16;
const AFTER_COUNT = /(?<=-\d+)/y;
const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  nbsp: '\u00a0',
  ndash: '–',
  mdash: '—',
  quot: '"',
};

/** A heading's Markdown without its `#` or underline. */
export function headingWords({ file, start, bodyStart }: Section): string {
  const heading = file.content.slice(start, bodyStart).trim();
  return /^#+(?:\s|$)/.test(heading) ? heading.replace(/^#+\s*|\s+#+$/g, '') : heading.replace(/\s*\n.*$/, '');
}

/** The words without their markup. Loading remark for this would double the time that a check takes. */
export function withoutMarkup(words: string): string {
  return words
    .replace(/<\/?[a-z][^<>]*>|<!--.*?-->|\[\^[^\]]*\]|\s*\{[:#][^{}]*\}$|!\[[^\]]*\]\([^()]*\)/g, '')
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/[*`\\]|(?<![\p{L}\d])_+|_+(?![\p{L}\d])/gu, '')
    .replace(/&(\w+);/g, (all, name: string) => ENTITIES[name] ?? all);
}

export function slugOf(words: string): string {
  return PLAIN_WORDS.test(words)
    ? words.toLowerCase().replace(/[.,]/g, '').replace(/ /g, '-')
    : slug(withoutMarkup(words));
}

/** Headings that read the same are told apart by a count. */
function slugsOf(headings: readonly string[]): string[] {
  const slugs = headings.map(slugOf);
  if (slugs.length < 2 || new Set(slugs).size === slugs.length) return slugs;
  const slugger = new Slugger();
  return headings.map((words) => slugger.slug(withoutMarkup(words)));
}

/** A page's number in front matter and a numbered paragraph have no slug. */
export function hasSlug(section: Section): boolean {
  return section.level > 0 && !(section.start === 0 && section.file.content.startsWith('---'));
}

/** A heading's words with another number or title, all else as it was. */
export function rewordHeading(section: Section, number: string | undefined, title: string | undefined): string {
  const words = headingWords(section);
  const titleStart = section.number ? words.length - readHeading(words, 0, 0, 1).title.length : 0;
  const lead = words.slice(0, titleStart);
  const renumbered = section.number && number ? replaceNumber(lead, section.number, number) : lead;
  if (title === undefined) return renumbered + words.slice(titleStart);
  return renumbered && !section.title ? `${renumbered} ${title}` : renumbered + title;
}

export function replaceNumber(words: string, old: string, number: string): string {
  return words.replace(new RegExp(`(?<![\\d.A-Z])${old.replaceAll('.', '\\.')}(?!\\.?\\d|[A-Za-z])`, 'g'), number);
}

/**
 * A hash of what a slug has before its first hyphen, which slugs that could clash share. Dots and case do not
 * count, so a heading's number gives its slug's stem without a slug being made.
 */
export function stemOf(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) {
    const code = name.charCodeAt(at);
    if (code === 45) break;
    if (code !== 46) hash = (Math.imul(hash, 31) + (code | 32)) & 0x3fffffff;
  }
  return hash;
}

function stemOfSection(section: Section): number {
  const { number, file, start, level } = section;
  const at = start + level + 1;
  const plain = number && file.content[at] === number[0] && file.content[at + number.length] === ' ';
  return stemOf(plain ? number : slugOf(headingWords(section)));
}

/** Whether a heading's slug is `name`, read off the source; nothing once it has more than letters, figures and stops. */
function hasPlainSlug({ file: { content }, start, level, bodyStart }: Section, name: string): boolean | undefined {
  if (content[start] !== '#' || content[start + level + 1] === ' ' || content[bodyStart - 1] === ' ') return undefined;
  let read = 0;
  for (let at = start + level + 1; at < bodyStart; at++) {
    const code = content.charCodeAt(at);
    if (code === 44 || code === 46) continue;
    const lower = code === 32 ? 45 : code >= 65 && code <= 90 ? code + 32 : code;
    if (!(lower === 45 || (lower >= 48 && lower <= 57) || (lower >= 97 && lower <= 122))) return undefined;
    // A space may lead to a closing `#` or an attribute, which the slug leaves out.
    if (lower !== name.charCodeAt(read++)) return code === 32 ? undefined : false;
  }
  return read === name.length;
}

/** Spares making slugs for most links. A name that ends in a count, as a repeated heading's does, is not tried. */
function plainHolder(name: string, sections: readonly Section[]): Section | undefined {
  if (sections.length > MOST_TRIED || matchAt(AFTER_COUNT, name, name.length)) return undefined;
  for (const section of sections) {
    const holds = hasPlainSlug(section, name);
    if (holds !== false) return holds ? section : undefined;
  }
  return undefined;
}

/** One file's anchors. Only headings that share a stem with a name asked for are slugged, so a huge file is cheap. */
export class Anchors {
  #stems: Stems | undefined;
  #given: Map<string, Anchor> | undefined;
  readonly #slugs = new Map<string, Anchor>();
  readonly #slugged = new Set<number>();

  constructor(
    readonly file: TextFile,
    readonly sections: readonly Section[],
  ) {}

  get(name: string): Anchor | undefined {
    const given = this.given.size ? this.given.get(name) : undefined;
    if (given) return given;
    // Only a name in lower case can be read off the source.
    const section = plainHolder(name, this.sharing(stemOf(name)));
    if (section) return { name, section, offset: undefined };
    const lower = name.toLowerCase();
    this.#slugStem(stemOf(lower));
    return this.#slugs.get(lower);
  }

  /** The name by which a link reaches a section, if there is one. */
  nameOf(section: Section): string | undefined {
    if (hasSlug(section)) return this.#slugStem(stemOfSection(section), section);
    const heading = this.file.content.slice(section.start, section.bodyStart);
    return /\s(?:name|id)=["']([^"']+)/.exec(heading)?.[1];
  }

  /** Every name, for suggesting the nearest. */
  names(): string[] {
    for (const section of this.sections.filter(hasSlug)) this.#slugStem(stemOfSection(section));
    return [...this.given.keys(), ...this.#slugs.keys()];
  }

  /** The headings whose slugs have this stem, in order. */
  sharing(stem: number): Section[] {
    this.#stems ??= new Stems(this.sections.filter(hasSlug), stemOfSection);
    return this.#stems.get(stem);
  }

  get given(): Map<string, Anchor> {
    if (this.#given) return this.#given;
    this.#given = new Map();
    const { content } = this.file;
    if (!content.includes('<') && !content.includes('{')) return this.#given;
    for (const { 1: attribute, 2: braced = '', index: offset } of content.matchAll(GIVEN_NAME)) {
      const name = attribute ?? braced;
      if (this.#given.has(name) || stretchAt(sourceOf(this.file).literals, offset)) continue;
      const at = countWhile(this.sections, ({ end }) => end <= offset);
      const [own, next] = [this.sections[at], this.sections[at + 1]];
      // An empty anchor just above a heading names that heading.
      const section = own && next && /^<[^<>]*>(?:<\/a>)?\s*$/.test(content.slice(offset, own.end)) ? next : own;
      if (section) this.#given.set(name, { name, section, offset });
    }
    return this.#given;
  }

  #slugStem(stem: number, sought?: Section): string | undefined {
    if (this.#slugged.has(stem) && !sought) return undefined;
    this.#slugged.add(stem);
    const sections = this.sharing(stem);
    const names = slugsOf(sections.map(headingWords));
    let found: string | undefined;
    for (let at = 0; at < sections.length; at++) {
      const section = sections[at] as Section;
      const name = names[at] as string;
      this.#slugs.set(name, { name, section, offset: undefined });
      if (section === sought) found = name;
    }
    return found;
  }
}
