import { isExternal, type Link } from '../references/links.js';
import { countWhile } from '../references/search.js';
import { type Anchor, Anchors } from './anchors.js';
import { frontMatterField } from './source-of.js';
import type { Section, Text, TextFile } from './text.js';

/** Where a link into the text leads. `file` is missing when there is no such page, and `anchor` when it lacks the name. */
export interface Destination {
  /** The address as written, before and after its `#`; `name` is decoded. */
  page: string;
  name: string;
  file: TextFile | undefined;
  anchor: Anchor | undefined;
}

function decode(part: string): string {
  try {
    return part.includes('%') ? decodeURIComponent(part) : part;
  } catch {
    return part;
  }
}

/** `to` as seen from the file `from`, with its `.` and `..` worked off; nothing when it leaves the text's folder. */
function resolvePath(from: string, to: string): string | undefined {
  const parts = to.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const part of to.split('/')) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (part && part !== '.' && part !== '..') parts.push(part);
  }
  return parts.join('/');
}

const barePermalink = (address: string): string => address.replace(/^\/|\/$|\.html$/g, '');

/** A text's files as links see them. */
export class Pages {
  readonly #byPath: Map<string, TextFile>;
  readonly #byPermalink = new Map<string, TextFile>();
  readonly #anchors = new Map<TextFile, Anchors>();
  readonly #found = new Map<string, Map<string, TextFile | 'elsewhere' | undefined>>();

  constructor(readonly text: Text) {
    this.#byPath = new Map(text.files.map((file) => [file.path, file]));
    for (const file of text.settings.permalinks ? text.files : []) {
      const permalink = frontMatterField(file, 'permalink');
      if (permalink) this.#byPermalink.set(barePermalink(permalink), file);
    }
    const { sections } = text;
    for (let from = 0; from < sections.length; ) {
      const { file } = sections[from] as Section;
      const to = countWhile(sections, (section, at) => at < from || section.file === file);
      this.#anchors.set(file, new Anchors(file, sections.slice(from, to)));
      from = to;
    }
  }

  /** One for each file that is read, in order. */
  get all(): Anchors[] {
    return [...this.#anchors.values()];
  }

  /** Nothing for an excluded or empty file. */
  anchorsOf(file: TextFile): Anchors | undefined {
    return this.#anchors.get(file);
  }

  /** Nothing when the link leads outside the text, or to what is no page, such as a picture. */
  follow(link: Link, from: TextFile): Destination | undefined {
    if (link.kind === 'picture' || isExternal(link) || /^#?$|\{[{%]/.test(link.target)) return undefined;
    const hash = link.target.indexOf('#');
    const page = hash < 0 ? link.target : link.target.slice(0, hash);
    const name = hash < 0 ? '' : decode(link.target.slice(hash + 1));
    const file = page ? this.#pageAt(page, from) : from;
    if (file === 'elsewhere') return undefined;
    return { page, name, file, anchor: file && name ? this.anchorsOf(file)?.get(name) : undefined };
  }

  /** How a link in `from` names the page `to`. */
  address(from: TextFile, to: TextFile): string {
    const permalink = this.text.settings.permalinks && frontMatterField(to, 'permalink');
    if (permalink) return permalink;
    const [up, down] = [from.path.split('/').slice(0, -1), to.path.split('/')];
    let shared = 0;
    while (shared < up.length && up[shared] === down[shared]) shared++;
    return '../'.repeat(up.length - shared) + down.slice(shared).join('/').replaceAll(' ', '%20');
  }

  /** Most links lead to one of a few pages, so each address is worked out once for a folder. */
  #pageAt(page: string, from: TextFile): TextFile | 'elsewhere' | undefined {
    const { path } = from;
    const origin = this.text.settings.permalinks ? path : path.slice(0, path.includes('/') ? path.lastIndexOf('/') : 0);
    let found = this.#found.get(origin);
    if (!found) {
      found = new Map();
      this.#found.set(origin, found);
    }
    const known = found.get(page);
    if (known || found.has(page)) return known;
    return found.set(page, this.#find(decode(page.replace(/\?.*/, '')), from)).get(page);
  }

  #find(page: string, from: TextFile): TextFile | 'elsewhere' | undefined {
    const path = resolvePath(from.path, page);
    if (path === undefined || /\.(?!(?:md|markdown|html)$)[a-z]\w{1,4}$/i.test(path)) return 'elsewhere';
    const { permalinks } = this.text.settings;
    const address = permalinks && resolvePath(frontMatterField(from, 'permalink') ?? from.path, page);
    const byPermalink = typeof address === 'string' && this.#byPermalink.get(barePermalink(address));
    if (byPermalink) return byPermalink;
    const bare = path.replace(/\.html$/, '');
    const folder = bare && `${bare}/`;
    for (const tried of [path, `${bare}.md`, `${folder}index.md`, `${folder}README.md`]) {
      const file = this.#byPath.get(tried);
      if (file) return file;
    }
    // Only Markdown files are read, and a site's root need not be the text's folder.
    const isPage = permalinks || (/\.(?:md|markdown)$/i.test(path) && !page.startsWith('/'));
    return isPage ? undefined : 'elsewhere';
  }
}

const pagesByText = new WeakMap<Text, Pages>();

export function pagesOf(text: Text): Pages {
  const pages = pagesByText.get(text) ?? new Pages(text);
  pagesByText.set(text, pages);
  return pages;
}

/** One file's sections; none when it is excluded. */
export function sectionsOf(text: Text, file: TextFile): readonly Section[] {
  return pagesOf(text).anchorsOf(file)?.sections ?? [];
}
