export type CopyKind = 'marked' | 'clean' | 'current' | 'proposed';

const TEXT = '(?:copy|version|text|wording|instructions?|rule|form)';

const COPY_LABELS: [CopyKind, RegExp][] = [
  [
    'clean',
    new RegExp(
      `\\bclean(?: ${TEXT}|$)|^(?:${TEXT} )?with (?:the )?changes (?:accepted|incorporated)|^(?:${TEXT} )?without (?:the )?(?:mark-?up|marks)|^as (?:revised|amended)|^(?:final|resulting) ${TEXT}|^(?:text )?as it (?:would|will) read`,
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
      `^(?:current|existing|present|old|original)(?:(?: \\w+)? ${TEXT}|$| rda)|^(?:it )?(?:currently|now) reads|^currently$|^(?:before|was|from|reads now)$|^(?:text )?as it (?:now )?(?:stands|reads)`,
    ),
  ],
  [
    'proposed',
    new RegExp(
      `^(?:proposed|revised|new|suggested|amended|replacement)(?:(?: new| revised)? (?:${TEXT}|revision|change|amendment)|$)|^(?:we propose (?:that )?it(?: should)?|(?:it )?(?:should|would|will)|to|change to|revise to) read|^(?:after|becomes|change to)$`,
    ),
  ],
];

/** A label is a few words; anything longer is a sentence that happens to mention a copy. */
export const LABEL_WORDS = 8;

export const bareLabel = (plain: string): string => plain.toLowerCase().replace(/^[[(]|[\]):.\s]+$/g, '');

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
  const words = bareLabel(plain).replace(/ ?\(.*$| (?:of|for|at) (?:\w+ )?[\da-z]+\.[\d.]+$/, '');
  const found = COPY_LABELS.map(([kind, label]) => ({ kind, match: label.exec(words) })).find(({ match }) => match);
  if (!found?.match) return undefined;
  const rest = words.replace(found.match[0], '');
  return /^(?:\W|proposed|revisions?|revised|changes?|text|of|the|instructions?|follows|shown|as|rda|[a-z\d]\.)*$/.test(
    rest,
  )
    ? found.kind
    : undefined;
}
