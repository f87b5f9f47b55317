import { compareTexts } from '../../src/compare/compare-texts.js';
import type { Fate } from '../../src/references/number-map.js';
import { toMarkdown } from '../../src/render/markdown.js';
import { scanText } from '../../src/text/scan.js';

export const textOf = (content: string) => scanText([{ path: 'rules.md', content: `${content}\n` }]);

interface Options {
  full?: boolean;
  fates?: Record<string, Fate>;
  added?: string[];
}

export function compared(before: string, after: string, { full, fates = {}, added = [] }: Options = {}) {
  const map = { fates: new Map(Object.entries(fates)), added: new Set(added) };
  return compareTexts(textOf(before), textOf(after), map, { full });
}

/** The marked copy under "Revisions", with its marks as [-struck-], [+added+], [<moved away<] and [>moved here>]. */
export function marked(before: string, after: string, options?: Options) {
  return toMarkdown(compared(before, after, options), 'marked')
    .replace(/^[\s\S]*?# Revisions\n*/, '')
    .replace(/<del>(.*?)<\/del>/gs, '[-$1-]')
    .replace(/<ins>(.*?)<\/ins>/gs, '[+$1+]')
    .replace(/<del class="moved">(.*?)<\/del>/gs, '[<$1<]')
    .replace(/<ins class="moved">(.*?)<\/ins>/gs, '[>$1>]')
    .trimEnd();
}

const HEADING = '## 2.1 Maps\n\n';

export const markedBody = (before: string, after: string, options?: Options) =>
  marked(HEADING + before, HEADING + after, options).slice(HEADING.length);
