// Turns of phrase that the grammar has no slot for, as the plain orders that they stand for.

const QUOTED = '["“][^"“”]+["”]';
/** A figure with its unit, or a code: words that authors see no need to quote. */
const TOKEN = String.raw`(?:\d+(?![.\d]*\d\.\d|\.\d)(?: ?(?!to\b|by\b|in\b|at\b|and\b|with\b)[a-zA-Z%]{1,3}\b)?|[A-Z]{2,6}\b)`;
const ORDERS = 'delete|remove|strike|add|insert|revise|amend|reword|replace|change|renumber|move|merge|rename';

/** Each with a word or two that must be there, so that most are never compiled. */
const REPHRASINGS: [cue: RegExp, pattern: () => RegExp, plain: string][] = [
  [
    /\(b\) |\(2\) |\(ii\) /,
    () => /(?<=\b(?:propose|recommend|ask|suggest|request|move|resolved)\w*):? \((?:a|1|i)\) /,
    ' ',
  ],
  [
    /\(b\) |\(2\) |\(ii\) /,
    () => new RegExp(`(?:[,;]? and|[,;:])? \\((?:[a-h]|\\d|[iv]+)\\) (?=that |to (?:${ORDERS})|(?:${ORDERS}) )`, 'g'),
    '; ',
  ],
  [/ and that /, () => /(?<=\bbe \w+[^"“”]*?(?:["“][^"“”]*["”][^"“”]*)*),? and that /g, '; '],
  [
    / has no /,
    () =>
      /(?:\b(?:this|it) )?has no (example|exception|alternative|footnote)s?\b[^.;]*[.;] (?:please )?add (?:one|this(?: one| \1)?)\b/i,
    'add the following $1',
  ],
  [
    / (?:to|with|by) [\dA-Z]/,
    () =>
      new RegExp(
        `\\b(chang\\w+(?: from)?|replac\\w+|correct\\w*(?: from)?) (${TOKEN}) (to|with|by) (${TOKEN})(?=[.,;]|$| (?:in|at|and)\\b)`,
        'g',
      ),
    '$1 “$2” $3 “$4”',
  ],
  [/the word \w/, () => /\bthe word (\p{Ll}+) (with|by|to|for) the word (\p{Ll}+)/gu, 'the word “$1” $2 the word “$3”'],
  [
    /new paragraph|second paragraph/,
    () => new RegExp(`,? so that (${QUOTED}) (?:begins|starts|opens) (?:a|the) (?:new|second) paragraph`),
    ' before $1',
  ],
  [
    /new paragraph|second/,
    () =>
      new RegExp(
        `(?<=\\b[Ss]plit .*),? (?:so that |with )?(?:(?:beginning|starting) )?(?:a|the) (?:new|second)(?: paragraph| one)? (?:(?:to )?(?:begin|start)\\w* )?(?:at|with) (?:the words )?(${QUOTED})`,
      ),
    ' before $1',
  ],
  [
    /[Ss]plit /,
    () => /(?<=\b[Ss]plit [^"“]*?) (?:in|into) (?:two|2)(?: paragraphs| parts)?(?=[,.]| before| after| at\b|$)/,
    '',
  ],
  [/ break /, () => /[.;,] the break (?:comes|falls|goes|to come|coming)(?= (?:after|before) )/i, ''],
  [
    /in a new/,
    () => /,? in a new (?:example )?box(?: of (?:its|their) own)?,?(?= (?:\w+ )?(?:after|before|at the) )/,
    '',
  ],
  [/between/, () => /\bbetween (?:the|its) two (paragraph|sentence|example|item|line)s\b/, 'after the first $1'],
  [/ (?:one|only|single) /, () => /(?<=\b(?:its|the) )(?:one|only|single) (?=paragraph|sentence|example)/, 'first '],
  [/where it becomes/, () => /\b(?:under|to|into) \w+(?:\.\d+)*,? where it becomes (?=\w+(?:\.\d+)+)/, 'to '],
  [
    /paragraph/,
    () => /\b(?:the )?((?:\S+ )?(?:sentence|example|line|item)s?) of (\w+(?:\.\d+)+)['’]s (\S+ paragraph)/,
    'the $1 of the $3 of $2',
  ],
  [
    /["”] /,
    () =>
      new RegExp(
        `\\b((?:[Ii]n|from) the (?:\\S+ )?(?:paragraph|sentence|line|explanation|exception|heading|footnote|list|table)) (?=${QUOTED} (?:(?:to|with|by) ["“]|(?:\\w+ ){1,3}(?:changed|replaced) ))`,
        'g',
      ),
    '$1, the words ',
  ],
  [/ becoming /, () => /,? (?:with )?((?:the )?(?:\w+ )?\w+(?:\.\d+)+(?:[–-][\w.]+)?) becoming /, '; $1 becomes '],
  [/ numbe/, () => / \((?:old|present|current|existing) number(?:ing|s)?\)/g, ''],
  [
    /becom/,
    () =>
      new RegExp(
        String.raw`^[Ss]plit (\w+(?:\.\d+)+)\b.*\bthe ((?:\w+ ){1,3}paragraphs?) (?:to )?becom\w+ (?:a )?(?:new )?(\w+(?:\.\d+)+),? (?:headed|entitled|titled|under the heading) (${QUOTED})`,
      ),
    'Move the $2 of $1 to $3 $4',
  ],
  // A comma inside the quotation marks is the text's own when the directive has its mark outside; a space protects it.
  [/,["”][.,;]/, () => /,(?=["”][.,;])/g, ', '],
  [
    /^[Ww]here /,
    () => new RegExp(`^[Ww]here it (?:now )?(?:reads|says):? (${QUOTED}),? it (?:should|shall|must) (?:read|say):?`),
    'For $1 read',
  ],
  [
    /\brow\b/,
    () => /(?<=\brow (?:\w+ )?(?:after|before|for) )([A-Z]{2,6})\b|(?<=\bthe )([A-Z]{2,6})(?= row\b)/g,
    '“$1$2”',
  ],
  [/\bonly\b/, () => /,? (?:the )?text only,? not the (heading|title)/, ', except in the heading'],
];

export function rephrased(text: string): string {
  return REPHRASINGS.reduce(
    (said, [cue, pattern, plain]) => (cue.test(said) ? said.replace(pattern(), plain) : said),
    text,
  );
}
