import { remembering } from '../../text/remembering.js';

export type CopyKind = 'marked' | 'clean' | 'current' | 'proposed';

const TEXT = '(?:copy|version|text|wording|instructions?|rule|form)';

const COPY_LABELS: [CopyKind, RegExp][] = [
  [
    'clean',
    new RegExp(
      `\\bclean(?: ${TEXT}|$)|^(?:${TEXT} )?with (?:the )?changes (?:accepted|incorporated)|^(?:(?:${TEXT}|revisions?) )?without (?:the )?(?:mark-?up|marks)|^as (?:revised|amended)|^(?:final|resulting) ${TEXT}|^(?:text )?as it (?:would|will) read`,
    ),
  ],
  [
    'marked',
    new RegExp(
      `\\b(?:marked(?:[- ]up)?|mark-?up|red-?lined?|tracked|strike-?through|annotated)(?: ${TEXT}| changes|$)|^(?:(?:${TEXT}|revisions?) )?(?:with|showing) (?:the )?(?:tracked )?(?:changes|mark-?up)`,
    ),
  ],
  [
    'current',
    new RegExp(
      `^(?:current|existing|present|old|original)(?:(?: \\w+)? ${TEXT}|$| rda)|^(?:it )?(?:currently|now) reads|^currently$|^(?:at present|currently|now|today),? (?:this|it|the \\w+) (?:reads|says)|^(?:this|it|the \\w+) (?:at present|currently|now) (?:reads|says)|^(?:before|was|from|reads now)$|^(?:text )?as it (?:now )?(?:stands|reads)`,
    ),
  ],
  [
    'proposed',
    new RegExp(
      `^(?:proposed|revised|new|suggested|amended|replacement)(?:(?: new| revised)? (?:${TEXT}|revision|change|amendment)|$)|^(?:(?:we|i) (?:would like|propose|suggest|want|ask) (?:that )?(?:it|this)(?: should| to)?|(?:it )?(?:should|would|will)|to|change to|revise to) read|^(?:after|becomes|change to)$`,
    ),
  ],
];

const QUALIFIER =
  /^\W*(?:with(?:out)? |showing )?(?:the )?(?:changes |revisions )?(?:clean|marked|mark-?up|tracked|shown|accepted|incorporated)(?: up| changes)?\W*$/;
/** A label is a few words; anything longer is a sentence that happens to mention a copy. */
export const LABEL_WORDS = 8;

export const bareLabel = (plain: string): string => plain.toLowerCase().replace(/^[[(]|[\]):.\s]+$/g, '');

/** "With:", between the text that goes and the text that comes. */
export function saysInstead(plain: string): boolean {
  return /^(?:and )?(?:(?:replace|replacing|change)(?: it| them| this)? (?:with|by|to)|substitute|insert (?:instead|in (?:its|their) place)|(?<=and )insert|with|by|to(?=:))(?: the following(?: \w+)?)?:?$/i.test(
    plain,
  );
}

const SAYS_NO_MORE =
  /^(?:\W|proposed|revisions?|revised|changes?|text|wording|of|the|instructions?|follows|shown|as|rda|[a-z\d]\.)*$/;

export const copyLabelOf = remembering((plain): CopyKind | undefined => {
  if (saysInstead(plain)) return 'proposed';
  if (plain.length > 80 || plain.split(' ').length > LABEL_WORDS || /:\s+\S.*[.”"]$/.test(plain)) return undefined;
  if (/^[\dA-Z]+\.\d|\w \w+ \w+\.$/.test(plain)) return undefined;
  const words = bareLabel(plain).replace(/ ?\(.*$| (?:of|for|at) (?:\w+ )?[\da-z]+\.[\d.]+$/, '');
  const found = COPY_LABELS.map(([kind, label]) => ({ kind, match: label.exec(words) })).find(({ match }) => match);
  if (!found?.match) return undefined;
  const rest = words.replace(found.match[0], '');
  if (!SAYS_NO_MORE.test(rest) && !QUALIFIER.test(rest)) return undefined;
  // "Proposed wording (clean)"
  const aside = found.kind === 'proposed' ? plain.toLowerCase().replace(found.match[0], '') : '';
  if (/\b(?:clean|without|final|accepted|incorporated)\b/.test(aside)) return 'clean';
  return /\b(?:mark|track|redline|showing|changes shown|with changes)/.test(aside) ? 'marked' : found.kind;
});
