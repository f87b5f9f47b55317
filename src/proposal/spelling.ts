import { distance } from 'fastest-levenshtein';

/** What converters and word processors leave in a line, and what it stands for. */
const RESPELLINGS: [RegExp, string][] = [
  [/[\u00ad\u200b\u2060\ufeff\r\f]|<!--.*?-->/g, ''],
  [/[\t\u00a0\u2000-\u200a\u202f\u3000]|&nbsp;/g, ' '],
  [/[\u2010\u2011]/g, '-'],
  [/\$\s*(\d+)\s*\^\{?(?:\\\w+\{)?(st|nd|rd|th)\}*\s*\$/g, '$1$2'],
  [/\$\\underline\{(?:\\text\{)?([^{}$]*)\}+\$/g, '<u>$1</u>'],
  [/(\d) ?(?:<sup>|\^)(st|nd|rd|th)(?:<\/sup>|\^)/gi, '$1$2'],
  [/\[([^[\]]*)\]\(#?\)/g, '$1'],
  [/\{~~(.*?)~>(.*?)~~\}/g, '<del>$1</del><ins>$2</ins>'],
  [
    /\{--(.*?)--\}|\[-(?!-)([^\]]*?)-\]|\[([^[\]]*)\]\{\.(?:deletion|strikeout)[^}]*\}|\[(?:delete|strike): ([^[\]]*)\]/gi,
    '<del>$1$2$3$4</del>',
  ],
  [
    /\{\+\+?(.*?)\+?\+\}|(?<![\w+])\+\+(\S.*?)\+\+|\[([^[\]]*)\]\{\.insertion[^}]*\}|\[(?:insert|add): ([^[\]]*)\]/gi,
    '<ins>$1$2$3$4</ins>',
  ],
  [/<span [^>]*(?:line-through|"deletion")[^>]*>(.*?)<\/span>/gi, '<del>$1</del>'],
  [
    /<span [^>]*(?:underline|"insertion")[^>]*>(.*?)<\/span>|<mark>(.*?)<\/mark>|\[([^[\]]*)\]\{\.(?:underline|ul|mark)\}/gi,
    '<u>$1$2$3</u>',
  ],
  [/<\/?(?:span|font)\b[^>]*>/gi, ''],
  [/^<snip>$/i, '...'],
  [/^\[(?:new|added)\]:? (.+)$/i, '<u>$1</u>'],
  [/(?<=[.:]) \[(?:(?:new|added|revised)(?: \w+)?|(?:moved|formerly) [^[\]]*)\]$/i, ''],
  // Bold that follows a plain strike in mid-sentence stands for an underline.
  [/(?<=\w\W* ~~[^~*_]+~~ ?)(\*\*|__)([^*_]+)\1/g, '<u>$2</u>'],
  [/<(\/?)(?:s|strike)>/gi, '<$1del>'],
  [/<(\/?)(del|ins|u)\b[^>]*>/gi, '<$1$2>'],
  [/<(\/?)(?:DEL)>/g, '<$1del>'],
  [/<(\/?)(?:INS)>/g, '<$1ins>'],
  [/<(\/?)U>/g, '<$1u>'],
  [/^<(del|ins)>(\[\^\w+\]: )<\/\1>/, '$2'],
  [/\\([[\]])(?!\()/g, '$1'],
  [/^(\w+)\\([.)]) /, '$1$2 '],
  [/(?<=\S) {2,}(?=\S)/g, ' '],
];

/** What must go before Markdown is read, since it hides a heading or a bullet: odd spaces, and a terminal's colours. */
export function evenOut(source: string): string {
  return source
    .replace(/\r\n?/g, '\n')
    .replace(/(?!\s)\p{Cc}\[[\d;]*m|[\f\u200b\ufeff]/gu, '')
    .replace(/[\u00a0\u2000-\u200a\u202f]/g, ' ');
}

export function respell(line: string): string {
  const respelt = RESPELLINGS.reduce((text, [pattern, standard]) => text.replace(pattern, standard), line);
  return respelt.normalize('NFC').trim();
}

const LABELS = ['EXAMPLE', 'EXAMPLES', 'CORE ELEMENT', 'Exception', 'Exceptions', 'Alternative', 'Alternatives'].concat(
  ['Optional Addition', 'Optional Additions', 'Optional Omission', 'Optional Omissions'],
);

/** The label that a line is, in any case, or misread by a letter in five. */
export function labelOf(plain: string): string | undefined {
  if (plain.length > 20) return undefined;
  const word = plain.replace(/[:.]$/, '').toLowerCase();
  const exact = LABELS.find((label) => label.toLowerCase() === word);
  if (exact) return exact;
  // A misreading changes letters and keeps their number; "Sample" and "Exemption" are other words.
  const slips = plain === plain.toUpperCase() ? Math.floor(word.length / 5) : 1;
  return LABELS.find((label) => label.length === word.length && distance(label.toLowerCase(), word) <= slips);
}

/** Turns `~~` into tags, and closes at each line's end the marks that run on into the next. */
export function balanceMarks(texts: readonly string[], sameParagraph: (at: number) => boolean): string[] {
  let tildes = false;
  const closesLater = (from: number): boolean => {
    const next = texts.findIndex((text, at) => at > from && text.includes('~~'));
    const text = texts[next] ?? '';
    const odd = text.split('~~').length % 2 === 0;
    return odd && (sameParagraph(next) || !text.startsWith('~~'));
  };
  const tagged = texts.map((text, at) => {
    let left = text.split('~~').length - 1;
    return text.replace(/~~/g, () => {
      if (--left === 0 && !tildes && !closesLater(at)) return '~~';
      tildes = !tildes;
      return tildes ? '<del>' : '</del>';
    });
  });
  const lastClose = new Map(
    ['del', 'ins', 'u'].map((tag) => [tag, tagged.findLastIndex((t) => t.includes(`</${tag}>`))]),
  );
  let open: string[] = [];
  return tagged.map((text, at) => {
    if (!open.length && !text.includes('<')) return text;
    const before = open.map((tag) => `<${tag}>`).join('');
    const inner = text.replace(/<(\/?)(del|ins|u)>/g, (whole, closing: string, tag: string) => {
      if (open.includes(tag) !== Boolean(closing)) return '';
      // A strike that never closes is left as `~~`, which the item then refuses.
      if (!closing && (lastClose.get(tag) ?? -1) < at) return tag === 'del' ? '~~' : '';
      open = closing ? open.filter((other) => other !== tag) : [...open, tag];
      return whole;
    });
    const after = open.reduce((all, tag) => `</${tag}>${all}`, '');
    return (before + inner + after).replace(/<(del|ins|u)><\/\1>/g, '');
  });
}
