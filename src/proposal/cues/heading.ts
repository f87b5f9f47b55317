import { acceptedText, rejected } from '../../changeset/marks.js';
import type { ShownHeading } from '../../changeset/shown.js';
import { DOTTED_NUMBER } from '../../references/number.js';
import { textOfTokens } from '../../text/inline.js';
import { isEmphasised, type Line } from '../line.js';
import { LABEL_WORDS } from './copy-label.js';

const TAG = '</?(?:del|ins|u)>';

const NUMBERED = new RegExp(`^(?:(?:[A-Z]{2,}|Instruction|Rule) )?(${DOTTED_NUMBER})\\.?(?:\\s*[:–—-]? +(.*)|$)`, 's');

const CHAPTER = /^(?:(?:Chapter|Appendix|CHAPTER|APPENDIX) (\d+|[A-Z])[.:]?|(\d{1,3}|[B-Z]))(?: +[–—-])? +(\P{Ll}.*)$/u;

const NUMBER_PART = new RegExp(
  `^(?:(?:[A-Z]{2,}|Instruction|Rule|Chapter|Appendix) )?(?:${TAG}|[*_ ]|[\\d.]|[A-Zi](?=\\.\\d| |<)(?<![\\d.](?:${TAG})* (?:${TAG})*.))+(?:[:–—-] )?`,
);

export interface HeadingCue {
  heading: ShownHeading;
  number: string;
  /** The struck number beside it. */
  was?: string;
}

function struckNumber(written: string): string | undefined {
  if (!written.includes('<del>')) return undefined;
  const old = /<(?:ins|u)>/.test(written)
    ? textOfTokens(rejected(written, true))
    : written.replace(/<del>(.*?)<\/del>(?:\d+| *[A-Z]?[\d.]+)?/, '$1').replace(/[*_]/g, '');
  return new RegExp(`${DOTTED_NUMBER}|\\d+|\\b[A-Z]\\b`).exec(old)?.[0];
}

/** Closes and reopens the marks that the cut between number and title runs through. */
function cutMarked(text: string, at: number): [string, string] {
  const head = text.slice(0, at);
  const open = ['del', 'ins', 'u'].filter((tag) => head.lastIndexOf(`<${tag}>`) > head.lastIndexOf(`</${tag}>`));
  const parts = [
    head + open.map((tag) => `</${tag}>`).join(''),
    open.map((tag) => `<${tag}>`).join('') + text.slice(at),
  ];
  return parts.map((part) => part.replace(/<(del|ins|u)>\s*<\/\1>/g, '').trim()) as [string, string];
}

/** An old number and a new one side by side, their marks lost. */
const OLD_BESIDE_NEW = new RegExp(`^(${DOTTED_NUMBER}) (?:(?:→|->) )?(?=${DOTTED_NUMBER} \\p{Lu})`, 'u');
const LONGEST_HEADING = 250;

function numberAndTitle(plain: string, level: number | undefined): [string, string] | undefined {
  const [, number, title = ''] = NUMBERED.exec(plain) ?? (level === 1 ? /^(A) +(\P{Ll}.*)$/u.exec(plain) : null) ?? [];
  if (number) return [number, title];
  const [, named, bare, words = ''] = ((level || /^(?:chapter|appendix) /i.test(plain)) && CHAPTER.exec(plain)) || [];
  const chapter = named ?? bare;
  return chapter ? [chapter, words] : undefined;
}

/** Whether the words after a number are a title, and not the rest of a sentence or of a list of numbers. */
function isTitle(words: string, { level, marker }: Line): boolean {
  if (level && /^\d+\w* |^[A-Z]{1,3}$/.test(words)) return true;
  if (/^(?:\p{Ll}|[\d,%°/]|\p{Sm}|\p{Sc}|[→⇒]|[A-Z]\.\d|[A-Z]{1,2}$)/u.test(words)) return false;
  const isSentence = /(?<!\b[Ee]tc|\b\p{Lu})\.$/u.test(words) && words.split(' ').length > LABEL_WORDS;
  return level !== undefined || !(marker || isSentence);
}

/** One strike over the old number and words, and one addition of the new. */
const REPLACED_TOGETHER = /^<del>(\S+\d) ([^<]+)<\/del> ?<(ins|u)>(\S+\d) /;

/** A heading's Markdown as its number and its title, each with its marks and without the bold of its display. */
function cutHeading(markdown: string, words: string): [string, string] {
  const text = markdown.replace(/\s*\n/g, ' ').replace(REPLACED_TOGETHER, '<del>$1</del><$3>$4</$3> <del>$2</del><$3>');
  const unbold = isEmphasised(text)
    ? text.replace(/[*]|^_+|_+$/g, '')
    : text.replace(/^((?:<\w+>)*)\*\*(.+?)\*\*/, '$1$2');
  const ofTitle = (tail: string): boolean => words.startsWith(tail.trim()) || /[*_]/.test(tail);
  const opening = (NUMBER_PART.exec(unbold)?.[0] ?? '').replace(/(?<=\s)\d+ ?$|[*_]+$/, (tail) =>
    ofTitle(tail) ? '' : tail,
  );
  return cutMarked(unbold, opening.length);
}

/** An instruction's heading: a number, then a title and not a sentence. */
export function headingOf(line: Line): HeadingCue | undefined {
  const { plain, level, position } = line;
  if (line.kind !== 'text' || plain.length > LONGEST_HEADING || line.boxes.length) return undefined;
  const [number, words = ''] = numberAndTitle(plain.replace(OLD_BESIDE_NEW, ''), level) ?? [];
  if (!number || !isTitle(words, line)) return undefined;
  const [written, title] = cutHeading(line.text.replace(/\S+ (?:→|->) (?=\w+\.\d)/, ''), words);
  const was = OLD_BESIDE_NEW.exec(plain)?.[1] ?? (acceptedText(written) && struckNumber(written));
  return {
    heading: { number: written, title, ...(level && { level }), position },
    number,
    ...(was && was !== number && { was }),
  };
}
