// Turns of phrase that the grammar has no slot for, as the plain orders that they stand for.
// The patterns see each quotation as “#1”, so that no quoted word is ever rephrased.

/** `cue` must stand in the text, which spares compiling most of the patterns. */
type Rephrasing = [cue: string, pattern: RegExp, plain: string];

const LISTS: Rephrasing[] = [
  [' becomes ', /(?<=[Rr]enumber[^.;]*) \(((?:[\w.]+\d becomes [\w.]+\d(?:[,;]| and)? ?)+)\)/, '; $1'],
  [' becomes ', /(?<=\bbecomes [\w.]*\d), (?:and )?(?=(?:the )?(?:\w+ )?\w+\.\d[^,;]* becomes )/g, '; '],
  [
    ' becom',
    /[;,.] (?:[Tt]he \w+ )?(?:(?:sub-?)?[Ii]tems? )?\(?[a-z]{1,4}\)(?:(?:,| and| to|[–-]) ?\(?[a-z]{1,4}\))* becom(?:es?|ing) (?:\(?[a-z]{1,4}\)(?:,| and| to|[–-])? ?)+/,
    '',
  ],
  [
    'lettered',
    /[;,] (?:the \w+ )?(?:(?:sub-?)?items? )?\(?[a-z]{1,4}\)(?:(?:,| and| to| through|[–-]) ?\(?[a-z]{1,4}\))* (?:being|are|is) re-?lettered/,
    '',
  ],
  [') ', /(?<=\b(?:propose|recommend|ask|suggest|request|move|resolved)\w*):? \((?:a|1|i)\) /, ' '],
  [
    ') ',
    /(?:[,;]? and|[,;:]) \((?:[b-h]|[2-9]|[iv]+)\) (?=that |(?:to )?(?:delete|remove|strike|add|insert|revise|amend|replace|change|renumber|move) )/g,
    '; ',
  ],
  [' and that ', /(?<=\bbe \w+[^.;]{0,80}),? and that /g, '; '],
  [' becoming ', /,? (?:with )?((?:the )?(?:\w+ )?\w+(?:\.\d+)+(?:[–-][\w.]+)?) becoming /, '; $1 becomes '],
];

/** Figures, codes and announced words, which authors see no need to quote. */
const UNQUOTED: Rephrasing[] = [
  [', which ', /, which (?:precedes|(?:stands|comes) (?:above|before)) (\w+(?:\.\d+)+),/, ', above $1,'],
  [' read ', /\b([Ff]or) (\p{L}+),? read (\p{L}+)(?=\.?$|[.;] )/u, '$1 “$2” read “$3”'],
  [
    ' of ',
    /(?<=\b(?:heading|title|caption) of [\w.]+\d (?:becomes|should (?:be|read|become)) )(\p{Lu}[^.“(]*?)(?=\.|$| \()/u,
    '“$1”',
  ],
  [
    'lossary',
    /\b[Ii]n the [Gg]lossary,? (?:under|at|entry(?: for)?|term|definition (?:of|for)) (?:(\p{Lu}[\p{L} -]*)|“(#\d+)”),/u,
    'In the glossary definition of “$1$2”,',
  ],
  [
    ' to ',
    /\b((?:chang|correct)\w*(?: from)?) (\d+(?: ?[a-zA-Z%]{1,3})?|[A-Z]{2,6}) to (\d+(?: ?[a-zA-Z%]{1,3})??|[A-Z]{2,6})(?=[,;]|\.?$|\. | (?:in|at|and)\b)/g,
    '$1 “$2” to “$3”',
  ],
  [
    'eplac',
    /\b(replac\w+) (\d+|[A-Z]{2,6}) (with|by) (\d+|[A-Z]{2,6})(?=[,;]|\.?$|\. | (?:in|at|and)\b)/g,
    '$1 “$2” $3 “$4”',
  ],
  ['the word ', /\bthe word (\p{Ll}+) (with|by|to|for) the word (\p{Ll}+)/gu, 'the word “$1” $2 the word “$3”'],
  [
    'row',
    /(?<=\brow (?:after |before |for (?:[a-z]+ )?)?)([A-Z]{1,6})\b(?!\.\d)|(?<=\bthe )([A-Z]{2,6})(?= row\b)/g,
    '“$1$2”',
  ],
  [
    ' the ',
    /(?<=\b(?:[Cc]hange|[Rr]ename|[Rr]eplace) the (?:(?:group )?label|group heading) )([A-Z]{2}[A-Z ,]*[A-Z])\b([^“]*? (?:to|with|as|by)) ([A-Z]{2}[A-Z ,]*[A-Z])\b/,
    '“$1”$2 “$3”',
  ],
  [
    'Glossary',
    /^\(?Glossary[,:] (?:under )?(\p{Lu}[\p{L} -]*)(?:[:,]|\) [–—-]) /u,
    'In the glossary definition of “$1”, ',
  ],
];

const SPLITS: Rephrasing[] = [
  [
    'plit ',
    /^[Ss]plit (\w+(?:\.\d+)+)\b.*\bthe ((?:\w+ ){1,3}paragraphs?) (?:to )?becom\w+ (?:a )?(?:new )?(\w+(?:\.\d+)+),? (?:headed|entitled|titled|under the heading) (“#\d+”)/,
    'Move the $2 of $1 to $3 $4',
  ],
  [
    'plit ',
    /,? so that (?:the (?:sentence|words) (?:\w+ing (?:with )?)?)?(“#\d+”) (?:begins|starts|opens) (?:a|the) (?:new|second) paragraph/,
    ' before $1',
  ],
  [
    'plit ',
    /,? (?:so that |with )?(?:(?:beginning|starting) )?(?:a|the) (?:new|second)(?: paragraph| one)? (?:(?:to )?(?:begin|start)\w* )?(?:at|with) (?:the words )?(“#\d+”)/,
    ' before $1',
  ],
  ['plit ', /[.;,] the break (?:comes|falls|goes|to come|coming)(?= (?:after|before) )/i, ''],
  ['plit ', / (?:in|into) (?:two|2)(?: paragraphs| parts)?(?=,|\.(?!\d)| before| after| at\b|$)/, ''],
];

/** What a merge does anyway, spelt out. */
const MERGES: Rephrasing[] = [
  [
    ' becom',
    /^((?:Merge|Combine) (\w+(?:\.\d+)+)) (?:with|into|and) (\w+(?:\.\d+)+)[:;,] (?:the text of \2|its text) becom\w+ (?:the|a new) (?:last|final) paragraphs?(?: of \3)?/,
    '$1 into $3',
  ],
  ['heading', /(?<=^(?:Merge|Combine) .*)[,;.] (?:and )?[Tt]he heading (?:of )?\w+(?:\.\d+)+ (?:goes|disappears)/, ''],
];

const PLACES: Rephrasing[] = [
  [
    'after th',
    /(?<=\b(example|item|line|paragraph|row|exception|alternative|sentence)s?\b[^.;]*) after (?:the (?:existing|present|current|other) (?:ones?|two|three|four|five|six)(?! \1)|the others|those already (?:there|given))/,
    ' after the last $1',
  ],
  [
    'between the two',
    /(?<=example box[^.;]*),? between the two(?: that are there| existing ones)?(?=:|$)/,
    ', after the first example',
  ],
  [
    ' two ',
    /(?<=\b(?:[Ss]wap|[Tt]ranspose|order of) (?:the|its) )two (?=paragraphs|sentences|examples|exceptions|items|lines)/,
    'first and second ',
  ],
  [
    ' of the ',
    /\b(first|second|third|fourth|last) of the (?:two|three|four|five) (paragraph|sentence|example|exception|alternative|item|line)s\b/,
    '$1 $2',
  ],
  [
    'in a new',
    /,? in a new (?:example )?box(?: of (?:its|their) own)?(?:,?(?= (?:\w+ )?(?:after|before|at the) )|(?<=^Move .*)(?=\.?$))/,
    '',
  ],
  ['row for ', /(?<=\brow for )[a-z]+ (?=“[A-Z]+”)/, ''],
  ['ndex entry', /^In the [Ii]ndex entry (?:for )?(“#\d+”),(?= (?:change|replace) “)/, 'In the index, in the line $1,'],
  [' two ', /\bbetween (?:the|its) two (paragraph|sentence|example|item|line)s\b/, 'after the first $1'],
  ['paragraph', /(?<=\b(?:after|before|of|in) (?:its|the) )(?:one|only|single) (?=paragraph)/, 'first '],
  ['where it becomes', /\b(?:under|to|into) \w+(?:\.\d+)*,? where it becomes (?=\w+(?:\.\d+)+)/, 'to '],
  ['s ', /(\w+(?:\.\d+)+)['’]s (\S+ (?:paragraph|example|sentence|exception))/, 'the $2 of $1'],
  [
    ' “#',
    /\b((?:[Ii]n|from) the (?:\S+ )?(?:paragraph|sentence|line|explanation|exception|heading|footnote|list|table)) (?=“#\d+” (?:(?:to|with|by|becomes|should \w+) “|(?:\w+ ){1,3}(?:changed|replaced) ))/g,
    '$1, the words ',
  ],
  [
    ' being ',
    /, ((?:its|their|the) [\w ]{3,30}) being (?:kept|retained|left)(?: as \w+ \w+| unchanged)?/,
    ', keeping $1',
  ],
  ['if any', /,? if any\b(?=[,.;]|$)/, ''],
  [' numbe', / \((?:old|present|current|existing) number(?:ing|s)?\)/g, ''],
  ['text only', /,? (?:the )?text only,? not the (?:heading|title)/, ', except in the heading'],
];

const VERBS: Rephrasing[] = [
  [
    ' it',
    /^[^\d“]*?\b([Tt]he (?:\S+ ){1,2}(?:paragraph|sentence|example|exception) (?:of|in|at) \w+(?:\.\d+)+)[^\d“]*\. (?:Please )?([Mm]ove|[Dd]elete|[Rr]emove|[Ss]trike) it\b/,
    '$2 $1',
  ],
  ['erm', /^Terms? to be (?:deleted|removed):?$/, 'Delete the following glossary terms:'],
  ['erm', /^(?:Revised (?:glossary )?terms?|Terms? to be revised):?$/, 'Revise the following glossary terms:'],
  ['erm', /^(?:New (?:glossary )?terms?|Terms? to be added):?$/, 'Add the following glossary terms:'],
  ['make it ', /(?: out of \p{Lu}[\p{L} ]*?)?,? and make it (?=\w+\.\d)/u, ' to '],
  [
    'make it ',
    /^[Ww]herever (“#\d+”) (?:occurs|appears|stands)([^,]*), make it (“#\d+”)/,
    'Replace every $1$2 with $3',
  ],
  [
    'ed by the following',
    /^(?:\w+ )?(\w+(?:\.\d+)+) (?:is|shall be) (?:complet|supplement)ed by (the following)/,
    'At the end of $1 add $2',
  ],
  [
    ' inserted',
    /\b(after|before) ((?:the words? )?“#\d+”),? ((?:the words? )?“#\d+”) (?:is|are|shall be) inserted/,
    'insert $3 $1 $2',
  ],
  ['xchange “', /\b[Ee]xchange (“#\d+”) for /, 'replace $1 with '],
  [
    'has no ',
    /(?:\b(?:this|it) )?has no (example|exception|alternative|footnote)s?\b[^.;]*[.;] (?:please )?add(?: (?:one|this(?: one| \1)?)\b|(?=:))/i,
    'add the following $1',
  ],
  [
    'here it ',
    /^[Ww]here it (?:now )?(?:reads|says):? (“#\d+”),? it (?:should|shall|must) (?:read|say):?/,
    'For $1 read',
  ],
  [
    ' place',
    /\bbe (?:deleted|struck|removed),? and ([^.;]*?) (?:be )?(?:put|inserted|substituted) in (?:its|their) place/,
    'be replaced by $1',
  ],
  // "… has never been used and should be struck"
  [
    ' and ',
    /(?<=[\d”]) (?:has|have|is|are) (?:never|no|not|now|\w+ly|un\w+)\b[^.;“]* and (?=(?:should|can|must|may|is to) be )/,
    ' ',
  ],
];

/** Verbs that add to a text or show a part of it, and would be taken to replace it all. */
const PARTLY: Rephrasing[] = [
  [' with', /^(?:Extend|Expand|Supplement|Augment|Complete) (\w+(?:\.\d+)+) with\b/, 'At the end of $1 add'],
  [' with', /^(?:Preface|Begin|Open|Start) (\w+(?:\.\d+)+) with\b/, 'At the beginning of $1 add'],
  [
    ' with',
    /^(?:Update|Clarify) ((?:the list in )?\w+(?:\.\d+)+) with (?=(?:the following|this) (?:example|item|sentence))/,
    'To $1 add ',
  ],
  [' to include the following', /^(?:Revise|Amend|Update|Expand) (.*\d) to include (?=the following)/, 'To $1 add '],
  [' should ', /^(\w+(?:\.\d+)+) should (?:also (?:say|read)|continue)(?=:)/, 'At the end of $1 add'],
  [':', /(?<=\d) (?:in part|\((?:in part|extract|excerpt)\))(?: as follows)?(?=:)/, ' [rest unchanged]'],
  ['the typo', /^(?:Correct|Fix) the typos? in (\w+(?:\.\d+)+)(?=:$)/, 'Revise $1 [rest unchanged]'],
];

const REPHRASINGS = [...LISTS, ...UNQUOTED, ...SPLITS, ...MERGES, ...PLACES, ...VERBS, ...PARTLY];

export function rephrased(text: string): string {
  const quotations: string[] = [];
  const hidden = text.replace(/“[^”]*”|"[^"]*"|‘.*?’(?!\w)|(?<!\w)'.*?'(?!\w)/g, (quotation, at: number) => {
    // A comma inside the marks is the text's own where the directive has its stop outside. A space protects it.
    const hasOwnComma = quotation.at(-2) === ',' && /[.,;]/.test(text[at + quotation.length] ?? '');
    return `“#${quotations.push(hasOwnComma ? quotation.replace(/.$/, ' $&') : quotation) - 1}”`;
  });
  return REPHRASINGS.reduce(
    (said, [cue, pattern, plain]) => (said.includes(cue) ? said.replace(pattern, plain) : said),
    hidden,
  ).replace(/“#(\d+)”/g, (all, at: string) => quotations[Number(at)] ?? all);
}
