import { type Finding, finding, quote } from '../findings/finding.js';
import type { Rule } from '../findings/rules.js';

/** What a reader can meet and not carry over, with what it then says. */
const DOUBTS = {
  hidden: ['unsure-reading', 'Hidden text was left out', 'If it belongs to the text, unhide it and save again.'],
  picture: ['left-out', 'A picture or embedded object was left out', 'If it shows wording, type that as text.'],
  embedded: ['unsure-reading', 'An embedded document was left out', 'Open the file in Word and save it again.'],
  symbol: ['unsure-reading', 'A character of a symbol font was read as "\ufffd"', 'Retype it in an ordinary font.'],
  equation: ['unsure-reading', 'An equation was read as plain text', 'Check it, or retype it as text.'],
  field: ['unsure-reading', 'A number or sign that a field draws was left out', 'Type it in place of the field.'],
  frame: ['unsure-reading', 'A frame that shows another page was left out', 'If it holds the text, give that page.'],
  rule: [
    'unsure-reading',
    'A style rule that strikes, underlines twice or numbers text was not applied',
    'Check the marks and numbers in the result, or give the Word file.',
  ],
  generated: [
    'unsure-reading',
    'Text that a style rule puts before or after an element was left out',
    'If it belongs to the text, type it into the page, or give the Word file.',
  ],
  sheet: [
    'unsure-reading',
    'The page keeps styles in another file, so marks set only there are not seen',
    'Check that struck text was read as struck, or give the Word file.',
  ],
  numbering: ['unsure-reading', 'An automatic number of an unknown kind was read in figures', 'Type the number.'],
} as const satisfies Record<string, [Rule, string, string]>;

export type DoubtKind = keyof typeof DOUBTS;

/** Each kind of doubt, with the words nearest to each place where it arose. */
export type Doubts = Map<DoubtKind, string[]>;

export function doubt(doubts: Doubts, kind: DoubtKind, near: string): void {
  const places = doubts.get(kind) ?? [];
  doubts.set(kind, places);
  places.push(near);
}

/** One finding for each kind, since a pasted page can hold hundreds of icons. */
export function findingsOf(doubts: Doubts, file: string): Finding[] {
  return [...doubts].map(([kind, places]) => {
    const [rule, what, suggestion] = DOUBTS[kind];
    const near = places[0]?.trim() ? `, at ${quote(places[0])}` : '';
    const more = places.length > 1 ? ` (${places.length} places in all)` : '';
    return finding(rule, { message: `${what}${near}${more}.`, suggestion, file, line: 1, instruction: '' });
  });
}
