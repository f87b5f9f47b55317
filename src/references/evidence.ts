import { isExternal, type Link } from './links.js';
import type { Reference } from './reference.js';
import { matchAt } from './search.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

/** Works that cataloguing rules often cite by number. */
const OTHER_STANDARDS = String.raw`AACR ?2?R?|ISBD(?:\(\w+\))?|ISAD\(G\)|ISAAR(?:\(CPF\))?|(?:ISO|IEC|ANSI|NISO|DIN|BS|EN|RFC)(?:[ /]?[A-Z]{0,4} ?\d[\d.:-]*)?|MARC(?: ?21)?|UNIMARC|MODS|DACS|DCRM ?\(\w+\)|DCRM|DCRB|AMREMM|CCO|FRBR|FRAD|FRSAD|LRM|ICP|LCRI|LCPS|LC[-–]PCC PS|RAK|RAD|DDC|UDC|Dewey|CMOS|Chicago Manual(?: of Style)?|Unicode(?: Standard)?|BIBFRAME|XML|HTML|PDF`;
const UNITS =
  '[cmk]?m|in\\.|inch(?:es)?|ft|feet|foot|(?:centi|milli|kilo)?met(?:re|er)s?|miles?|[km]?g|(?:kilo)?grams?|lbs?|oz|[KMGT]i?[Bb]|kB|(?:kilo|mega|giga|tera)?bytes?|[kMG]?Hz|[km]bps|rpm|ips|fps|dpi|ml|lit(?:re|er)s?|per ?cent|sec(?:ond)?s?|min(?:ute)?s?|hours?|hrs?|days?|weeks?|months?|years?|times|degrees?|million|billion|dollars|euros|pounds|linear|cubic|square|[ap]\\.?m|o.clock|x(?= ?\\d)';
/** White space, quote marks of a wrapped line, and markup: what may lie between two words that follow each other. */
const GAP = String.raw`(?:[ \t\u00a0\r>*_[(]|\n(?![ >]{0,8}\r?\n)|<\/?[a-z]{1,6}>){0,12}`;
const PART = String.raw`(?:rules?|sections?|clauses?|paragraphs?|para\.|instructions?|chapters?|appendix|appendices|area|§§?)`;

const behind = (pattern: string, flags = 'iy'): RegExp => new RegExp(`(?<=${pattern})`, flags);

const CUE = behind(
  String.raw`(?:\b(?:see(?: also| instead)?|at|under|per|cf\.?|compare|apply|applying|follow|(?:according|refer) to|(?:given|described|specified|instructed|defined|listed|provided|covered) (?:in|by)|instructions?(?: in)?|guidelines?(?: in)?|rules?|sections?|chapters?|appendix|appendices|appendixes)|§)[*_]{0,2}:?${GAP}`,
);
const SEE = behind(String.raw`\b(?:see|instructions?|guidelines?)\b.{0,20}`);
const CITED_CHAPTER = behind(String.raw`\b(?:see|also|at|in|under|per|to|apply|follow)${GAP}${PART}${GAP}`);
const PLAIN_CUE = behind(String.raw`\b(?:see(?: also)?|instructions?(?: at)?|rules?)${GAP}`);
const WEAK_CUE = behind(String.raw`\b(?:at|under|per)${GAP}`);
const PREPOSITION = behind(String.raw`\b(?:in|as|by|with|from)${GAP}`);
const NEXT_WORD = String.raw`[*_]{0,2}(?:[ \u00a0]|\r?\n[ >]{0,8})?[*_]{0,2}`;
const VERSION = behind(
  String.raw`\b(?:versions?|ver\.|v\.|releases?|build|firmware|figures?|figs?\.|doi:?|IP(?: address)?)${NEXT_WORD}`,
);
const MEASURE = behind(
  String.raw`(?:\b(?:tables?|plates?|pages?|pp?\.|vol\.|volume|(?:ratio|factor|scale) of|approximately|class number)|[$£€¥±×]|\d ?x)${NEXT_WORD}`,
);
/** "ISBD, D.1" as a list item is more likely an index entry than a citation of ISBD. */
const ENTRY = behind(String.raw`(?:^|\n)[ \t]{0,40}[-*+] [^\n,]{1,20}, [*_[]{0,3}`);
const QUANTITY = new RegExp(
  String.raw`(?:(?:,? (?:or|and|to|by)|,) \d+(?:\.\d+)?){0,4}(?:\s?[%°×″′]|:\d|[\s-]?(?:${UNITS})(?![\p{L}\d]))`,
  'uy',
);
const ACRONYM = behind(String.raw`\b[A-Z]{3,}\d*[*_]{0,2},? (?:${PART} )?`, 'y');
/** A capitalised word inside a sentence, as in "for Harbourmaster 3.1.2". */
const PRODUCT = behind(String.raw`\b[a-z]+,? [A-Z][A-Za-z]+ `, 'y');
const ALONE_BEFORE = behind(String.raw`(?:^|[\n|,;:(]|(?:^|\n)[ \t>]{0,40}[-*+])[ \t*_[]{0,4}`);
const ALONE_AFTER = /[*_]{0,2}(?:[ \t]*(?:[|,;)\r\n[]|$|\.(?!\d)|\*?See\b))/y;
const LIST_MEMBER = behind(
  String.raw`((?<![\w.])(?:(?:\d{1,3}|[A-Zi])(?:\.\d+){1,32}\w{0,3}|\d{1,3}|[A-Z])(?:[-–—]\d{1,4})?[*_]{0,2}(?:\]\([^\s()]{0,300}\))?(?: ?\([^()\n]{1,60}\))?(?:,?\s(?:and\/or|and|or|to|through|&)\s|[,;/]|\s?[-–—])[\s>*_[]{0,8})`,
  'y',
);
/** A list of references that is longer than this no longer takes its meaning from the words before it. */
const LONGEST_LIST = 40;
const DATE = /^[0-3]?\d\.[0-3]?\d\.(?:1[4-9]|20)\d\d$/;
const RULE_COLUMN = /\b(?:instructions?|rules?|references?|see|sections?)\b/i;
const VERSION_COLUMN = /\b(?:versions?|releases?)\b/i;
const MEASURE_COLUMN = /\b(?:versions?|releases?|height|width|size|weight|price|cost|ratio|scale|speed|[cm]m)\b|%/i;

interface Names {
  before: RegExp;
  after: RegExp;
  anywhere: RegExp;
}

function namePatterns(names: readonly string[], builtIn: string, unless: readonly string[] = []): Names {
  const quoted = (list: readonly string[]): string[] => list.map((name) => name.replace(/[^\w\s]/g, '\\$&'));
  const not = unless.length ? `(?!(?:${quoted(unless).join('|')})(?!\\w))` : '';
  const name = String.raw`(?<![\w-])${not}(?:${[...quoted(names), builtIn].join('|')})(?!\w)`;
  const edition = String.raw`(?:[*_]|\]\([^\s()]{0,300}\)(?:\{:[^{}]{0,40}\})?){0,3}(?:['’]s)?(?: \([^()\n]{1,30}\))?[,:]?`;
  const part = PART.replace(/(?<=[:|])[a-z]/g, (initial) => `[${initial}${initial.toUpperCase()}]`);
  return {
    before: behind(`${name}${edition}${GAP}(?:${part}${GAP})?`, 'y'),
    after: new RegExp(
      String.raw`(?:(?:,|,? and|,? or) [\dA-Z][\d.]{0,40}){0,8}[*_]{0,2}\s(?:of|in(?!\s[^\n]{1,15}? (?:records?|fields?|displays?|format|form|order)\b))\s(?:the\s)?[*_[]{0,3}${name}`,
      'y',
    ),
    anywhere: new RegExp(name),
  };
}

const namesBySettings = new WeakMap<Settings, { own: Names; other: Names }>();

function namesOf(settings: Settings): { own: Names; other: Names } {
  const names = namesBySettings.get(settings) ?? {
    own: namePatterns(settings.ownNames, '(?!)', settings.otherStandards),
    other: namePatterns(
      settings.otherStandards,
      OTHER_STANDARDS,
      settings.ownNames.filter((name) => !settings.otherStandards.includes(name)),
    ),
  };
  namesBySettings.set(settings, names);
  return names;
}

/** Where the list that a reference stands in begins, then each later member: "see" or "AACR2" governs them all. */
function listStarts(content: string, start: number): number[] {
  const starts = [start];
  for (let at = start; starts.length < LONGEST_LIST; ) {
    const member = matchAt(LIST_MEMBER, content, at)?.[1];
    if (!member) break;
    at -= member.length;
    starts.push(at);
  }
  return starts;
}

const isInner = (link: Link): boolean => link.kind !== 'picture' && link.target.length > 1 && !isExternal(link);

/** What the words around a number say for its being a reference; nothing when they say that it is none. */
export function evidenceFor(
  source: Source,
  { first, start, end }: Omit<Reference, 'evidence'>,
  settings: Settings,
  inExample: boolean,
): Reference['evidence'] | undefined {
  const { content } = source;
  const { link, number } = first;
  const { own, other } = namesOf(settings);
  const starts = listStarts(content, start);
  const follows = (pattern: RegExp): boolean => starts.some((at) => matchAt(pattern, content, at));
  const segments = number.split('.').length;
  const couldBeDecimal = segments === 2 && /^\d/.test(number);

  if (link?.textStart === start && isInner(link)) return 'cue';
  if (follows(other.before)) return follows(ENTRY) ? 'guess' : undefined;
  if (matchAt(other.after, content, end) || follows(VERSION) || (segments === 2 && follows(MEASURE))) return undefined;
  if (link && isInner(link)) return 'cue';
  if (couldBeDecimal && matchAt(QUANTITY, content, end) && !follows(PLAIN_CUE)) return undefined;
  const named = follows(own.before);
  if (link && isExternal(link) && !named) return link.textStart === start && !inExample ? 'guess' : undefined;
  if (named) return 'cue';
  const column = source.columnHead(start) ?? '';
  const ownColumn = own.anywhere.test(column);
  if (!ownColumn && other.anywhere.test(column) && matchAt(ALONE_BEFORE, content, starts.at(-1) ?? 0)) return undefined;
  const example = inExample || source.inExample(start);
  if (segments === 1) {
    if (example) return follows(SEE) ? 'cue' : follows(CITED_CHAPTER) ? 'guess' : undefined;
    return follows(CITED_CHAPTER) ? 'cue' : 'form';
  }
  if (follows(CUE)) {
    if (follows(ACRONYM)) return 'guess';
    // "Sold at 2.50" is as likely in an example as a rule is.
    if (segments < 3 && example && !follows(SEE)) return 'guess';
    return couldBeDecimal && follows(WEAK_CUE) && /\.0\d*$|\.\d0$/.test(number) ? 'form' : 'cue';
  }
  if (example) return undefined;
  if (ownColumn || RULE_COLUMN.test(column)) return 'cue';
  if ((couldBeDecimal ? MEASURE_COLUMN : VERSION_COLUMN).test(column)) return undefined;
  if (DATE.test(number) || follows(ACRONYM) || follows(PRODUCT)) return 'guess';
  if (!couldBeDecimal || follows(PREPOSITION)) return 'form';
  return follows(ALONE_BEFORE) && matchAt(ALONE_AFTER, content, end) ? 'form' : 'guess';
}
