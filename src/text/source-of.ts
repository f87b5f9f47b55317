import { frontMatterEnd } from '../references/literals.js';
import { Source } from '../references/source.js';
import type { TextFile } from './text.js';

const sources = new WeakMap<TextFile, Source>();

/** A file's code, comments and links are found once, however many steps ask. */
export function sourceOf(file: TextFile): Source {
  const source = sources.get(file) ?? new Source(file.content);
  sources.set(file, source);
  return source;
}

/** A one-line field of the file's front matter, without its quotes. */
export function frontMatterField({ content }: TextFile, name: 'title' | 'permalink'): string | undefined {
  const value = new RegExp(`^${name}:(.*)`, 'm').exec(content.slice(0, frontMatterEnd(content)))?.[1];
  return value?.trim().replace(/^(["'])(.*)\1$/, '$2');
}
