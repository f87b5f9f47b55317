import { type Run, readRuns, type Token, textOfTokens, tokensOf } from '../text/inline.js';
import { remembering } from '../text/remembering.js';

const MARKS = new Set(['del', 'ins', 'u']);
const CLOSING = /^[,.;:)\]?!]$/;
/** A run that stands where marked text was dropped, so that the damage around it can be found. */
const SEAM: Run = { source: '', styles: [], whole: '' };

export const hasStrikes = (text: string): boolean => text.includes('<del');
export const hasSureMarks = (text: string): boolean => /<(?:del|ins)\b/.test(text);
export const hasMarks = (text: string): boolean => /<(?:del|ins|u)\b/.test(text);

/** Adds `token` after a strike: doubled commas, empty brackets and spaces before punctuation go. */
export function joinAfterStrike(kept: Token[], token: Token): void {
  const last = kept.at(-1)?.key;
  if (/^[,;]$/.test(token.key) && (last === undefined || /^[,;:(]$/.test(last))) return;
  if (last !== undefined && /^[,;]$/.test(last) && /^[.:)]$/.test(token.key)) kept.pop();
  if (last === '(' && token.key === ')') kept.pop();
  else if (last !== '.' || token.key !== '.') {
    kept.push({ ...token, space: CLOSING.test(token.key) || last === '(' ? '' : token.space && ' ' });
  }
}

function without(text: string, dropped: readonly string[]): Token[] {
  const runs = readRuns(text).map((run): Run => {
    if (run.styles.some((style) => dropped.includes(style.name))) return SEAM;
    return { ...run, styles: run.styles.filter((style) => !MARKS.has(style.name)) };
  });
  // A seam inside a word or number would cut it in two.
  const joins = (at: number): boolean =>
    /[\p{L}\p{N}]\.?$/u.test(runs[at - 1]?.source ?? '') && /^\.?[\p{L}\p{N}]/u.test(runs[at + 1]?.source ?? '');
  const tokens: Token[] = [];
  let seam: string | undefined;
  for (const token of tokensOf(runs.filter((run, at) => run !== SEAM || !joins(at)))) {
    if (token.source === '') seam = (seam ?? '') + token.space;
    else {
      if (seam === undefined) tokens.push(token);
      else joinAfterStrike(tokens, { ...token, space: seam + token.space });
      seam = undefined;
    }
  }
  return tokens;
}

/** The words as they will read. */
export function accepted(text: string): Token[] {
  return without(text, ['del']);
}

/** The words as they read before. Whether an underline marks an addition is the caller's to say. */
export function rejected(text: string, underlineAdds = false): Token[] {
  return without(text, underlineAdds ? ['ins', 'u'] : ['ins']);
}

export const acceptedText = remembering((text): string => textOfTokens(accepted(text)));
export const rejectedText = remembering((text): string => textOfTokens(rejected(text)));

/** A marked row keeps its bars and a lettered item often its letter, though every word is marked. */
const isEmpty = (tokens: readonly Token[]): boolean =>
  /^(?:\(?[a-z]{1,4}\))?[\s|.,;:]*$/.test(tokens.map((token) => token.text).join(''));

export const isStruck = remembering((text): boolean => hasStrikes(text) && isEmpty(accepted(text)));
export const isAdded = (text: string, underlineAdds = false): boolean =>
  hasMarks(text) && isEmpty(rejected(text, underlineAdds));
