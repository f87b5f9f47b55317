import { acceptedText, rejected } from '../changeset/marks.js';
import type { ShownHeading } from '../changeset/shown.js';
import { DOTTED_NUMBER } from '../references/number.js';
import { textOfTokens } from '../text/inline.js';
import { isEmphasised, type Line } from './line.js';

// The lines that give a proposal its structure, told by their words: levels and bold say little after conversion.

export type CopyKind = 'marked' | 'clean' | 'current' | 'proposed';

const TEXT = '(?:copy|version|text|wording|instructions?|rule|form)';
const COPY_LABELS: [CopyKind, RegExp][] = [
  [
    'clean',
    new RegExp(
      `\\bclean(?: ${TEXT}|$)|^(?:${TEXT} )?with (?:the )?changes (?:accepted|incorporated)|^final ${TEXT}|^(?:text )?as it (?:would|will) read`,
    ),
  ],
  [
    'marked',
    new RegExp(
      `\\b(?:marked(?:[- ]up)?|mark-?up|red-?lined?|tracked|strike-?through|annotated)(?: ${TEXT}| changes|$)|^(?:${TEXT} )?(?:with|showing) (?:the )?(?:tracked )?(?:changes|mark-?up)`,
    ),
  ],
  [
    'current',
    new RegExp(
      `^(?:current|existing|present|old|original)(?:(?: \\w+)? ${TEXT}|$| rda)|^(?:it )?(?:currently|now) reads|^(?:before|was|from|reads now)$|^(?:text )?as it (?:now )?(?:stands|reads)`,
    ),
  ],
  [
    'proposed',
    new RegExp(
      `^(?:proposed|revised|new|suggested|amended|replacement)(?:(?: new| revised)? (?:${TEXT}|revision|change|amendment)|$)|^(?:should|would|will|to|change to|revise to) read|^(?:after|becomes|change to)$`,
    ),
  ],
];
/** A label is a few words; anything longer is a sentence that happens to mention a copy. */
const LABEL_WORDS = 8;

const bare = (plain: string): string => plain.toLowerCase().replace(/^[[(]|[\]):.\s]+$/g, '');

/** "With:", between the text that goes and the text that comes. */
export function saysInstead(plain: string): boolean {
  return /^(?:and )?(?:(?:replace|replacing|change)(?: it| them| this)? (?:with|by|to)|substitute|insert (?:instead|in (?:its|their) place)|(?<=and )insert|with|by|to(?=:))(?: the following(?: \w+)?)?:?$/i.test(
    plain,
  );
}

export function copyLabelOf(plain: string): CopyKind | undefined {
  if (saysInstead(plain)) return 'proposed';
  if (plain.length > 80 || plain.split(' ').length > LABEL_WORDS || /:\s+\S.*[.”"]$/.test(plain)) return undefined;
  if (/^[\dA-Z]+\.\d|\w \w+ \w+\.$/.test(plain)) return undefined;
  const words = bare(plain).replace(/ ?\(.*$| (?:of|for|at) (?:\w+ )?[\da-z]+\.[\d.]+$/, '');
  const found = COPY_LABELS.map(([kind, label]) => ({ kind, match: label.exec(words) })).find(({ match }) => match);
  if (!found?.match) return undefined;
  const rest = words.replace(found.match[0], '');
  return /^(?:\W|proposed|revisions?|revised|changes?|text|of|the|instructions?|follows|as|rda|[a-z\d]\.)*$/.test(rest)
    ? found.kind
    : undefined;
}

export const HEADER_FIELD = /^(to|from|subject|re|date|cc)\s*:\s*(.*)$/i;

const SECTION_NUMBER = /^(?:part )?(?:\d+|[a-z]|[ivx]+)[.):] /;

/** "Revisions", "Proposed changes": the end of the cover note. */
export function opensRevisions(plain: string): boolean {
  return (
    /^(?:the )?(?:(?:proposed|recommended|requested|specific|detailed|text of the|list of) )?(?:revisions?|changes?|amendments?|proposals?|recommendations?|edits|corrections)(?: proposed| requested| in detail| to (?:the )?\w+)?(?:[:,(–—-].{0,30})?$/.test(
      bare(plain).replace(SECTION_NUMBER, ''),
    ) && !/\d\.\d|glossary|index/i.test(plain)
  );
}

const REASONS = String.raw`(?:rationale|justification|reasons?(?: for (?:the |this )?\w+)?|background|discussion|comments?|commentary|explanation|(?:editor|author|proposer|committee|drafting|explanatory)(?:['’]?s)? notes?|note (?:to|for|from) (?:the )?[\w ]{2,25}|impact(?: [\w ]{2,30})?|summary(?: of \w+)?|abstract|introduction|conclusions?|questions?(?: for [\w ]{2,25})?|next steps|acknowledge?ments?|why|effect(?: on [\w ]{2,25})?)`;
const COMMENTARY = new RegExp(`^[[(]?${REASONS}(?:\\s*[:—–]|\\.\\s|[.\\])]?$)`, 'i');

/** "Rationale", alone or opening a paragraph. */
export function opensCommentary(plain: string): boolean {
  return COMMENTARY.test(plain.toLowerCase().replace(SECTION_NUMBER, ''));
}

/** Rules do not speak of their authors, or of being changed. */
export function soundsLikeCommentary(plain: string): boolean {
  return /^(?:we|our|respectfully|submitted|end of (?:the )?(?:proposal|document|revisions))\b|\bwe (?:propose|believe|recommend|suggest|think|ask|note)\b|\b(?:this|these|the above|the proposed) (?:changes?|proposal|revisions?|amendments?|rewording|renumbering)\b|^the (?:committee|task force|working group|subcommittee|board)\b|^no (?:other|further) (?:changes|instructions|references)/i.test(
    plain,
  );
}

const named = (name: string): RegExp =>
  new RegExp(
    `^(?:(?:changes?|revisions?|additions?|corrections?|updates?) (?:to|of|in) (?:the )?)?(?:[A-Z]{2,} )?${name}(?: (?:changes?|revisions?|additions?|corrections?|entries|entry|terms?|definitions?|updates?))*:?$`,
    'i',
  );
const [GLOSSARY, INDEX] = [named('glossary'), named('index')];

export const opensGlossary = (plain: string): boolean => GLOSSARY.test(plain);
export const opensIndex = (plain: string): boolean => INDEX.test(plain.replace(/^appendix(?: \w)?[:.] /i, ''));

/** The heading of a list of reference corrections. */
export function opensCorrections(line: Line): boolean {
  const { plain } = line;
  if (line.verbatim || plain.length > 140 || /^[\dA-Z]+\.\d/.test(plain)) return false;
  if (/^(?:appendix|annex|attachment):?$/i.test(plain)) return true;
  const heads = line.level !== undefined || isEmphasised(line.text) || !plain.endsWith('.');
  const listed = /^(?:appendix|annex|attachment)\b.*\b(?:references?|corrections?|consequential)\b/i;
  const titled =
    /^(?:(?:additional|consequential|resulting|other|list of) )*(?:(?:cross-)?references? (?:and index )?(?:corrections|changes|updates|to (?:be )?(?:correct|updat|chang)\w+|affected)|(?:corrections|changes|updates) (?:to|of) (?:cross-)?references|corrected (?:cross-)?references)/i;
  return heads && (listed.test(plain) || titled.test(plain));
}

export const isEllipsis = (plain: string): boolean => /^[[(]?(?:[.•·*] ?){2,}[\])]?$|^[[(]?….?[\])]?$/.test(plain);

const ITEM_NUMBER =
  /^(?:(?:item|change|recommendation|revision|proposal|amendment|part|no\.?|edit|motion|action)(?: #?|#|(?=\d))(\d+[a-z]?|[A-Z]|[IVX]+|one|two|three|four|five|six|seven|eight|nine|ten)(?![\w]|\.\d)[.:)]?|#(\d+)[.:)]?|[([](\d{1,3}|[a-z]|[ivx]+)[)\]]|(\d{1,3}[a-z]?|[a-z]|[ivx]+)(?:[.)]|:(?= )))(?:\s*[–—:-])?(?:\s+|$)/i;

/** "Second, …" and "1.2 Delete … 4.5": numbers that are an item's only when a directive follows. */
const SPOKEN_NUMBER =
  /^(?<label>(?:first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|finally|lastly)(?=(?:ly)?[,:])|\d\d?\.\d\d?(?=\.? (?:add|insert|delete|remove|strike|revise|amend|reword|replace|change|move|merge|renumber|rename|in|at) .*\d\.\d))(?:ly)?[,:.]? /i;

export interface ItemNumber {
  label: string;
  /** "Item 3", "#3": it can be nothing but an item. */
  sure: boolean;
  /** How the number is written, with `1`, `a` or `A` for the number itself. */
  style: string;
  /** The Markdown after the number. */
  rest: string;
}

/** The number that opens a line, as any committee writes it. */
export function itemNumberOf(line: Line): ItemNumber | undefined {
  if (line.verbatim) return undefined;
  const text = line.text.replace(/<\/?u>/g, '');
  const unbold = isEmphasised(text)
    ? text.replace(/^[*_]+|[*_]+(?=:?$)/g, '')
    : text.replace(/^(\*\*|__)(.+?)\1/, '$2');
  const whole = line.marker && /\d/.test(line.marker) ? `${line.marker} ${unbold}` : unbold;
  const match = ITEM_NUMBER.exec(whole) ?? SPOKEN_NUMBER.exec(whole);
  if (!match) return undefined;
  const label = match[1] ?? match[2] ?? match[3] ?? match[4] ?? '';
  if (match.groups)
    return { label, sure: false, style: /\d/.test(label) ? '1.1' : 'First', rest: whole.slice(match[0].length) };
  const style = match[0].trim().replace(label, /\d/.test(label) ? '1' : /[a-z]/.test(label) ? 'a' : 'A');
  return { label, sure: Boolean(match[1] ?? match[2]), style, rest: whole.slice(match[0].length) };
}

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

/** An instruction's heading: a number, then a title and not a sentence. */
export function headingOf(line: Line): HeadingCue | undefined {
  if (line.kind !== 'text' || line.plain.length > 250 || line.boxes.length) return undefined;
  const both = new RegExp(`^(?:${DOTTED_NUMBER}) (?=${DOTTED_NUMBER} )`);
  const plain = line.plain.replace(both, '');
  const chapter = line.level || /^(?:chapter|appendix) /i.test(plain) ? CHAPTER.exec(plain) : null;
  const match = NUMBERED.exec(plain) ?? (line.level === 1 ? /^(A) +(\P{Ll}.*)$/u.exec(plain) : null);
  const number = match?.[1] ?? chapter?.[1] ?? chapter?.[2];
  const words = (match ? match[2] : chapter?.[3]) ?? '';
  if (!number || (/^(?:\p{Ll}|[\d→=>,]|[A-Z]\.\d|[A-Z]{1,3}$)/u.test(words) && !(line.level && /^\d+\w* /.test(words))))
    return undefined;
  if (
    !line.level &&
    (line.marker || (/(?<!\b[Ee]tc|\b\p{Lu})\.$/u.test(words) && words.split(' ').length > LABEL_WORDS))
  )
    return undefined;
  const text = line.text.replace(/\s*\n/g, ' ');
  const unbold = isEmphasised(text)
    ? text.replace(/[*]|^_+|_+$/g, '')
    : text.replace(/^((?:<\w+>)*)\*\*(.+?)\*\*/, '$1$2');
  const opening = (NUMBER_PART.exec(unbold)?.[0] ?? '').replace(/(?<=\s)\d+ ?$|[*_]+$/, (tail) =>
    words.startsWith(tail.trim()) || /[*_]/.test(tail) ? '' : tail,
  );
  const [written, title] = cutMarked(unbold, opening.length);
  const was = both.test(line.plain)
    ? line.plain.split(' ')[0]
    : acceptedText(written)
      ? struckNumber(written)
      : undefined;
  const heading = { number: written, title, ...(line.level && { level: line.level }), position: line.position };
  return { heading, number, ...(was && was !== number && { was }) };
}
