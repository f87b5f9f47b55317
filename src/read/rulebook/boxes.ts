import { quote } from '../../findings/finding.js';
import { boxKindOf } from '../../text/blocks.js';
import { plainText } from '../../text/inline.js';
import { readsAsInstruction } from '../../text/prose.js';
import { doubted, isBold, type Passage } from './passages.js';

const MOVE_EDGE = 'If the box ends elsewhere, add or remove the ">" before its lines.';

const kindOf = (passage: Passage | undefined): ReturnType<typeof boxKindOf> =>
  passage && !passage.level && /^(?:paragraph|label)$/.test(passage.kind) ? boxKindOf(passage.text) : undefined;
const endsEveryBox = (passage: Passage | undefined, label: Passage): boolean =>
  !passage || passage.level > 0 || passage.kind === 'footnote' || passage.quote < label.quote;

/** An example goes on until the rules do. */
function exampleEnd(passages: Passage[], from: number): number {
  const label = passages[from] as Passage;
  for (let at = from + 1; ; at++) {
    const passage = passages[at] as Passage;
    if (endsEveryBox(passage, label) || kindOf(passage)) return at;
    const isProse = at > from + 1 && passage.kind === 'paragraph' && !isBold(passage.text);
    const plain = plainText(passage.text);
    const reading = isProse ? readsAsInstruction(plain) : 'no';
    if (reading === 'perhaps')
      passages[at] = doubted(
        passage,
        `Nothing shows where this example ends. ${quote(plain)} was taken for a rule again.`,
        MOVE_EDGE,
      );
    if (reading !== 'no') return at;
  }
}

/** An exception is rules like those after it: it is taken to be one paragraph, or those with a run-in heading. */
function exceptionEnd(passages: Passage[], from: number): number {
  const label = passages[from] as Passage;
  const several = /s\W*$/i.test(label.text);
  const runIn = (passage: Passage | undefined): boolean => /^[*_]/.test(passage?.text ?? '');
  const belongs = (passage: Passage): boolean =>
    passage.kind !== 'paragraph' || (several && (runIn(passage) || !runIn(passages[from + 1])));
  let at = from + 1;
  for (let unfinished = true; !endsEveryBox(passages[at], label); ) {
    const passage = passages[at] as Passage;
    const kind = kindOf(passage);
    if (kind && kind !== 'example') return at;
    if (!kind && !unfinished && !belongs(passage)) break;
    unfinished = !kind && !/\.\W*$/.test(passage.text);
    at = kind ? exampleEnd(passages, at) : at + 1;
  }
  const paragraphs = passages.slice(from + 1, at).filter((passage) => passage.kind === 'paragraph').length;
  if (!endsEveryBox(passages[at], label) || (paragraphs > 2 && !runIn(passages[from + 1]))) {
    const last = quote(plainText(passages[at - 1]?.text ?? ''));
    passages[from] = doubted(label, `Nothing shows where this box ends. It was closed after ${last}.`, MOVE_EDGE);
  }
  return at;
}

function inTextForm(passage: Passage): Passage {
  const kind = kindOf(passage);
  const label = plainText(passage.text).replace(/:$/, '');
  if (kind) return { ...passage, kind: 'label', text: kind === 'example' ? label.toUpperCase() : `*${label}*` };
  // A lettered item that was only a paragraph gets its place in a list.
  return passage.kind === 'item' && !/[^>\s]/.test(passage.prefix)
    ? { ...passage, prefix: `${passage.prefix}- ` }
    : passage;
}

/** Puts each label that stands in no box of its own, and what belongs to it, into one. */
export function drawBoxes(source: readonly Passage[]): Passage[] {
  const passages = [...source];
  for (let at = 0; at < passages.length; at++) {
    const label = passages[at] as Passage;
    const kind = kindOf(label);
    if (!kind || label.kind === 'label') continue;
    // A label may stand just above the shading of its box.
    let end = at + 1;
    while ((passages[end]?.quote ?? 0) > label.quote && !kindOf(passages[end])) end++;
    const shaded = end > at + 1;
    if (!shaded) end = kind === 'example' ? exampleEnd(passages, at) : exceptionEnd(passages, at);
    for (let inside = at; inside < (shaded ? at + 1 : end); inside++) {
      const passage = passages[inside] as Passage;
      passages[inside] = { ...passage, quote: passage.quote + 1, prefix: `> ${passage.prefix}` };
    }
  }
  return passages.map((passage) => (passage.kind === 'item' || kindOf(passage) ? inTextForm(passage) : passage));
}
