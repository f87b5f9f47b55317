import { hasSureMarks } from '../../changeset/marks.js';
import { type Clause, readDirective } from './clauses.js';
import { VERBS } from './lexicon.js';

const ANY_VERB = new RegExp(
  `\\b(?:${Object.values(VERBS).join(' ').trim().split(/\s+/).join('|').replaceAll('_', ' ')}|new|read)\\b`,
  'i',
);
/** A directive names a number, a place or the text below; most of a rule's sentences fail this at once. */
const NAMES_SOMETHING =
  /\d|["“‘*]|\b(?:following|follows|paragraph|sentence|example|line|item|heading|title|caption|exception|alternative|footnote|glossary|index|designator|instruction|list|optional|rest|subsequent|accordingly|throughout|below)|\([a-z]+\)/i;
const CITATION = /\(see [^)]*\)/gi;

const namesTarget = (clause: Clause): boolean =>
  clause.slots.some((slot) => slot.mentions.some((mention) => mention.target));

function directs(clause: Clause): boolean {
  const { slots, flags } = clause;
  const [lead, object] = [slots.find((slot) => slot.role === 'lead'), slots.find((slot) => slot.role === 'object')];
  const announcesNew = !clause.verb && flags.has('new') && (flags.has('instruction') || flags.has('glossary'));
  if (
    (!clause.verb && !announcesNew) ||
    (lead?.unknown &&
      !lead.mentions.some((mention) => mention.target) &&
      !lead.flags.has('glossary') &&
      !/,$/.test(clause.text.slice(0, lead.words.length + 1)))
  )
    return false;
  const places = slots.flatMap((slot) => slot.mentions.flatMap((mention) => mention.place));
  const inBook =
    namesTarget(clause) ||
    ['glossary', 'index', 'everywhere', 'followers', 'mapping'].some((flag) => flags.has(flag as 'index'));
  // Rules tell the cataloguer to add and omit words and titles too, but speak of no paragraphs.
  const structural = places.some(
    (step) => !/words|heading|list|table|line|designator/.test(step.unit) || step.positions || step.letters,
  );
  if (slots.every((slot) => !slot.unknown)) {
    const quotesTwo =
      clause.verb !== 'add' &&
      slots.filter((slot) => slot.mentions.some((mention) => mention.quote ?? mention.place.at(-1)?.quoted)).length > 1;
    return (
      inBook ||
      structural ||
      quotesTwo ||
      flags.has('instruction') ||
      (flags.has('shown') && (places.length > 0 || /^(?:revise|renumber)$/.test(clause.verb ?? ''))) ||
      places.some(
        (step) => /heading|designator/.test(step.unit) && clause.verb !== 'add' && !/^omit/i.test(clause.text),
      )
    );
  }
  if (
    lead?.unknown &&
    slots.every((slot) => slot === lead || !slot.unknown) &&
    /^(?:in|at|under|for|to|throughout|\w+ly)\b/i.test(lead.words)
  )
    return inBook;
  const opening = lead?.mentions.length ? lead : (object ?? slots[0]);
  const opensKnown =
    opening !== undefined &&
    !opening.words.replace(/^(?:(?:the|an?|new|of) )*/i, '').startsWith(opening.unknown || '\0');
  const editorial =
    /^(?:renumber|merge|move|swap|rename)$/.test(clause.verb ?? '') &&
    !/^(?:combin|join|transpos|invert|revers)/i.test(clause.text);
  const strikes = /^(?:delet|strik|remov|revis|amend|reword)/i.test(clause.text);
  if (editorial || strikes)
    return inBook || (opensKnown && (structural || places.some((step) => step.unit === 'designator')));
  if (['glossary', 'index'].some((flag) => lead?.flags.has(flag as 'index'))) return true;
  return (
    opensKnown &&
    (structural ||
      (inBook &&
        (flags.has('instruction') ||
          flags.has('glossary') ||
          flags.has('index') ||
          flags.has('everywhere') ||
          flags.has('reference') ||
          Boolean(opening.mentions[0]?.target && !opening.mentions[0].place.length))))
  );
}

/** Words that ask for a change though they cannot be read as one: never to be passed over as a remark. */
export function soundsLikeDirective(plain: string): boolean {
  const orders =
    /(?:^|[,:;.)] |\b(?:please|also|and|should be|is to be|be) )(?:delete|remove|strike|replace|substitute|insert|renumber|reword|amend|move|merge)d? /i;
  return (
    orders.test(plain) &&
    /\d\.\d|["“].*["”]|\b(?:paragraph|sentence|example)\b/.test(plain) &&
    !/\b(?:if|would|could|might|considered|not)\b/i.test(plain)
  );
}

const known = new Map<string, boolean>();

/** Whether a line with no item number is a directive, and not a rule that opens with "Add" or "Omit". */
export function isDirective(text: string): boolean {
  if (hasSureMarks(text) || !ANY_VERB.test(text.slice(0, 160)) || !NAMES_SOMETHING.test(text.replace(CITATION, '')))
    return false;
  let answer = known.get(text);
  if (answer === undefined) {
    const { clauses } = readDirective(text.replace(CITATION, ''));
    // "2.3, second paragraph. Delete." has its verb in the second clause.
    const [first, second] = clauses;
    const located = first && !first.verb && namesTarget(first) && first.slots.every((slot) => !slot.unknown);
    const placed = located && first.slots.some((slot) => slot.mentions.some((mention) => mention.place.length));
    answer = Boolean(
      first && (directs(first) || placed || (located && second?.verb && second.slots.every((slot) => !slot.unknown))),
    );
    if (known.size > 1000) known.clear();
    known.set(text, answer);
  }
  return answer;
}

/** The same for the words after an item's number, which need only name a target. */
export function isItemDirective(text: string): boolean {
  if (isDirective(text)) return true;
  if (hasSureMarks(text)) return false;
  const [first] = readDirective(text.replace(CITATION, '')).clauses;
  if (!first) return false;
  // After a number, a sentence that opens with an order and names an instruction is no line of a list.
  if (first.verb)
    return (
      first.slots[0]?.role !== 'lead' &&
      namesTarget(first) &&
      !/^(?:add|omit|combine|insert)\b(?! (?:the |a |new |following )*(?:\w+ )?(?:designator|entry|reference|term|definition|note|statement|wording))/i.test(
        first.text,
      )
    );
  return (
    first.slots.every((slot) => !slot.unknown) &&
    (namesTarget(first) || first.flags.has('glossary') || first.flags.has('index'))
  );
}
