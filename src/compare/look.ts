import { decodeString } from 'micromark-util-decode-string';
import type { MarkedRun } from './marked.js';

/** How a run is set, for writers that do not speak Markdown. */
export interface Look {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  code?: boolean;
  superscript?: boolean;
  subscript?: boolean;
  /** A web or mail address; no other kind of link is ever live. */
  url?: string;
}

const LOOKS = new Map<string, Exclude<keyof Look, 'url'>>([
  ['strong', 'bold'],
  ['b', 'bold'],
  ['emphasis', 'italic'],
  ['em', 'italic'],
  ['i', 'italic'],
  ['cite', 'italic'],
  ['u', 'underline'],
  ['code', 'code'],
  ['sup', 'superscript'],
  ['sub', 'subscript'],
]);
const SAFE_ADDRESS = /^\]\(\s*<?((?:https?:\/\/|mailto:)[^\s>]+)[\s\S]*\)$/i;

export function lookOf(run: MarkedRun): Look {
  const look: Look = {};
  for (const style of run.styles) {
    const key = LOOKS.get(style.name);
    if (key) look[key] = true;
    const address = style.name === 'link' ? SAFE_ADDRESS.exec(style.close)?.[1] : undefined;
    if (address) look.url = decodeString(address);
  }
  if (run.source === `<${run.text}>` && /^https?:\/\/\S+$/i.test(run.text)) look.url = run.text;
  if (run.footnote) look.superscript = true;
  return look;
}
