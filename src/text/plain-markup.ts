import type { Run, Style } from './inline.js';

const UNSTYLED: readonly Style[] = [];
const EMPHASES: Record<string, readonly Style[]> = {
  '*': [{ name: 'emphasis', open: '*', close: '*' }],
  '**': [{ name: 'strong', open: '**', close: '**' }],
};
const MARKUP = /[*_`<\\]|\]\(/;
const LOOSE_SPACE = /^\s|\s$|\r|\s\n|\n\s/;
/** Markup that no rule of Markdown can read in another way: emphasis that stands free, a bare link, a pair of tags. */
const PLAIN_MARKUP =
  /(?<=^|[ \n(])(\*\*?)([^\s*](?:[^*]{0,500}[^\s*])?)\1(?=$|[ \n.,;:)▼])|(?<![!\]])\[([^[\]]+)(\]\([\w./#-]*\))|<(del|ins|u)>([^<]+)<\/\5>/g;

function stylesOf(match: RegExpExecArray): readonly Style[] {
  if (match[4]) return [{ name: 'link', open: '[', close: match[4] }];
  if (match[5]) return [{ name: match[5], open: `<${match[5]}>`, close: `</${match[5]}>` }];
  return EMPHASES[match[1] as string] as readonly Style[];
}

/** The runs that remark would give, twenty times as fast; nothing when any markup is nested or in doubt. */
export function readPlainMarkup(source: string): Run[] | undefined {
  if (LOOSE_SPACE.test(source)) return undefined;
  const runs: Run[] = [];
  let end = 0;
  PLAIN_MARKUP.lastIndex = 0;
  for (let match = PLAIN_MARKUP.exec(source); match; match = PLAIN_MARKUP.exec(source)) {
    if (end < match.index) runs.push({ source: source.slice(end, match.index), styles: UNSTYLED });
    runs.push({ source: (match[2] ?? match[3] ?? match[6]) as string, styles: stylesOf(match) });
    end = PLAIN_MARKUP.lastIndex;
  }
  if (end < source.length) runs.push({ source: source.slice(end), styles: UNSTYLED });
  return runs.some((run) => MARKUP.test(run.source)) ? undefined : runs;
}
