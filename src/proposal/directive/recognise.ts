import { hasSureMarks } from '../../changeset/marks.js';
import { isCounted, type Step } from '../../changeset/place.js';
import { ITEM_LETTER } from '../../text/blocks.js';
import { remembering } from '../../text/remembering.js';
import { copyLabelOf } from '../cues/copy-label.js';
import { type Clause, readDirective, type Slot } from './clauses.js';
import { withoutConditions } from './conditions.js';
import { lex } from './lex.js';
import { type Flag, VERBS, type Verb } from './lexicon.js';
import { flatten, masked } from './statements.js';

const ANY_VERB = new RegExp(
  `\\b(?:${Object.values(VERBS).join(' ').trim().split(/\s+/).join('|').replaceAll('_', ' ')}|new|read)\\b|→|⇒|[-=]>`,
  'i',
);
/** A directive names a number, a place or the text below; most of a rule's sentences fail this at once. */
const NAMES_SOMETHING =
  /\d|["“‘*]|\b(?:following|follows|paragraph|sentence|example|line|item|heading|title|caption|exception|alternative|footnote|glossary|index|designator|instruction|list|optional|rest|subsequent|accordingly|throughout|below|^terms?|new terms?|revised terms?)|\([a-z]+\)/i;
/** A directive has its verb within so many characters, unless it is only a few words and a colon. */
const [OPENING, LEAD_LENGTH] = [160, 60];
const CITATION = /\(see [^)]*\)|,? \bsee (?:also )?(?:[\dA-Z]+(?:\.\d+)+(?:[,–-] ?| and | or | through )?)+/gi;

export const withoutCitations = (text: string): string => text.replace(CITATION, '');

const namesTarget = (clause: Clause): boolean =>
  clause.slots.some((slot) => slot.mentions.some((mention) => mention.target));

const hasFlag = ({ flags }: Pick<Clause, 'flags'>, ...names: Flag[]): boolean => names.some((name) => flags.has(name));
export const isKnown = ({ slots }: Clause): boolean => slots.every((slot) => !slot.unknown);
const stepsOf = ({ slots }: Clause): Step[] =>
  slots.flatMap((slot) => slot.mentions.flatMap((mention) => mention.place));

/** Whether a clause speaks of the rulebook: of an instruction, or of a part such as the glossary. */
export function isAboutBook(clause: Clause): boolean {
  const shifts = hasFlag(clause, 'followers') && (clause.verb === 'renumber' || clause.verb === 'move');
  return shifts || namesTarget(clause) || hasFlag(clause, 'glossary', 'index', 'everywhere', 'mapping');
}

/** Rules tell the cataloguer to add and omit words and titles too, but speak of no paragraphs. */
export const namesStructure = (clause: Clause): boolean =>
  stepsOf(clause).some((step) => isCounted([step]) || !/words|heading|list|table|line|designator/.test(step.unit));

/** For a clause whose every word is in the lexicon. */
function directsInKnownWords(clause: Clause): boolean {
  const { verb, slots, text } = clause;
  const steps = stepsOf(clause);
  if (
    isAboutBook(clause) ||
    namesStructure(clause) ||
    hasFlag(clause, 'instruction') ||
    /\bthis instruction/i.test(text)
  )
    return true;
  if (hasFlag(clause, 'shown') && (steps.length > 0 || verb === 'revise' || verb === 'renumber')) return true;
  if (verb === 'add') return false;
  if (verb === 'rename' && /["“]/.test(text)) return true;
  const quoting = slots.filter((slot) =>
    slot.mentions.some((mention) => mention.quote ?? mention.place.at(-1)?.quoted),
  );
  return (
    quoting.length > 1 ||
    (!/^omit/i.test(text) && steps.some(({ unit }) => unit === 'heading' || unit === 'designator'))
  );
}

/** Rules seldom tell a cataloguer to renumber or to strike; they often say "add", "omit" or "combine". */
export function hasEditorsVerb({ verb = '' as Verb, text }: Clause): boolean {
  if (/^(?:delet|strik|remov|revis|amend|reword)/i.test(text)) return true;
  return (
    ['renumber', 'merge', 'move', 'swap', 'rename'].includes(verb) &&
    !/^(?:combin|join|transpos|invert|revers)/i.test(text)
  );
}

const MUSES = /\b(?:not|never|nobody|nothing|had|considered|discuss(?:ed)?|thought)\b|n['’]t\b/i;

function directs(clause: Clause): boolean {
  const { slots, text } = clause;
  const announcesNew = hasFlag(clause, 'new') && hasFlag(clause, 'instruction', 'glossary');
  if (!clause.verb && !announcesNew) return false;
  if (isKnown(clause)) return directsInKnownWords(clause);
  // A line in lower case that gives no order is one of a rule's conditions.
  if (/^(?:the|an?|it|there|no|one)\b/.test(text) && !clause.imperative && !/\b(?:be|is|are) \w+ed\b/.test(text))
    return false;
  // A lettered line in lower case carries on a rule's sentence.
  if (/^\(?[a-z]+\) \p{Ll}/u.test(text) && !hasEditorsVerb({ ...clause, text: text.replace(ITEM_LETTER, '') }))
    return false;
  if (clause.verb === 'renumber' && !clause.prefaced && !clause.imperative && slots[0]?.role !== 'lead') return true;
  const lead = slots.find((slot) => slot.role === 'lead');
  // "For a map folded into an atlas, apply 4.2": a participle among a rule's own words.
  if (clause.prefaced && !clause.imperative && !lead) return false;
  // "We do not want 2.3 to move", "He had suggested deleting 2.4".
  const beforeVerb = (): string => masked(text).slice(0, lex(text).find(({ type }) => type === 'verb')?.start);
  if (clause.prefaced && MUSES.test(beforeVerb().replace(/.*[,:]/, ''))) return false;
  const inPlace = /^in the\b/i.test(text) && lead !== undefined && namesStructure({ ...clause, slots: [lead] });
  if (inPlace && clause.imperative) return true;
  const hasOwnSubject = clause.prefaced || (lead?.flags.size && !lead.mentions.length);
  if (hasOwnSubject && !isAboutBook(clause) && !/^\w+ly,/.test(text)) return false;
  if (lead?.unknown) {
    // Unknown words before the verb must be set off by a comma, or say where.
    const saysWhere = lead.mentions.some((mention) => mention.target) || hasFlag(lead, 'glossary');
    if (!saysWhere && (text[lead.words.length] !== ',' || !clause.imperative)) return false;
    // A condition is how rules open.
    if (/^(?:if|when|whenever|where|unless)\b/i.test(lead.words))
      return isAboutBook(clause) && hasEditorsVerb({ ...clause, text: text.slice(lead.words.length + 2) });
    const isAside = /^(?:in|at|under|for|to|throughout|\w+ly)\b/i.test(lead.words);
    if (isAside && slots.every((slot) => slot === lead || !slot.unknown)) return isAboutBook(clause);
  }
  const opening = (lead?.mentions.length ? lead : slots.find((slot) => slot.role === 'object')) ?? (slots[0] as Slot);
  const opensKnown =
    !opening.unknown || !opening.words.replace(/^(?:(?:the|an?|new|of) )*/i, '').startsWith(opening.unknown);
  if (opensKnown && namesStructure(clause)) return true;
  if (hasEditorsVerb(clause))
    return isAboutBook(clause) || (opensKnown && stepsOf(clause).some(({ unit }) => unit === 'designator'));
  if (lead && hasFlag(lead, 'glossary', 'index')) return true;
  const opensWithNumber = opening.mentions[0]?.target !== undefined && !opening.mentions[0].place.length;
  return (
    opensKnown &&
    isAboutBook(clause) &&
    (opensWithNumber || hasFlag(clause, 'instruction', 'glossary', 'index', 'everywhere', 'reference'))
  );
}

/** "Last paragraph:" and "Add at end:" announce text for the instruction at hand. */
function announces(text: string, [first, ...more]: readonly Clause[]): boolean {
  if (!first || more.length || !/:\W*$/.test(text) || !isKnown(first)) return false;
  if (/^\W*(?:add|insert|delete|remove|strike)\W*$/i.test(first.text)) return true;
  if (/^(?:add|insert|delete|remove|strike) (?:an?|the|this|these) (?:\w+ )?entr(?:y|ies)\W*$/i.test(first.text))
    return true;
  const isPlaced = first.slots.some(({ role }) => role === 'end' || role === 'start');
  return first.verb
    ? isPlaced || (/^\W*(?:amend|revise|reword|rewrite|correct)\b/i.test(text) && !copyLabelOf(text))
    : stepsOf(first).some((step) => step.unit !== 'words' && (step.positions || hasFlag(first, 'new')));
}

/** "2.3, second paragraph" needs no verb, and "2.3. Delete." has it in the second clause. */
function locates([first, second]: readonly Clause[]): boolean {
  if (!first || first.verb || !namesTarget(first) || !isKnown(first)) return false;
  const isArrow = /^\S+ ?(?:→|-+>|=>|⇒) ?\S+$/.test(first.text);
  return isArrow || stepsOf(first).length > 0 || (second?.verb !== undefined && isKnown(second));
}

const EDITS = 'delete|remove|strike|replace|substitute|insert|renumber|reword|amend|move|merge|rename|retitle';
const ORDERS = new RegExp(
  [
    `(?:^|[,:;.)] |\\b(?:please|kindly|also|and|be) )(?:(?:${EDITS})(?:e?d)? |struck\\b|(?:add|change)(?:e?d)?\\b(?=.*"))`,
    `\\bbe (?:${EDITS})e?d\\b|(?<!\\bto )\\b(?:${EDITS}|add|change) "`,
    '\\bshould (?:now )?(?:read|become|be ")',
  ].join('|'),
  'i',
);

/** Words that ask for a change though they cannot be read as one: never to be passed over as a remark. */
export function soundsLikeDirective(plain: string): boolean {
  if (!/\d\.\d|["“].*["”]|\b(?:paragraph|sentence|example)\b/.test(plain)) return false;
  return masked(plain)
    .replace(/ \([^()]*\)/g, '')
    .replace(/\b(?:I|we) would (?:like to )?/gi, 'please ')
    .split(/(?<=[.?!]) (?=\p{Lu})/u)
    .some((sentence) => ORDERS.test(sentence) && !/\b(?:if|would|could|might|considered|not)\b/i.test(sentence));
}

export const clausesOf = remembering((text): readonly Clause[] => readDirective(withoutCitations(text)).clauses);

const isPlainOrder = (clause: Clause): boolean => isAboutBook(clause) && isKnown(clause);

/** Whether a line with no item number is a directive, and not a rule that opens with "Add" or "Omit". */
export const isDirective: (text: string) => boolean = remembering((text) => {
  if (hasSureMarks(text)) return false;
  const isShortLead = (text.length < LEAD_LENGTH || /^\W*renumber/i.test(text)) && /:\W*$/.test(text);
  if (!isShortLead && !(ANY_VERB.test(text.slice(0, OPENING)) && NAMES_SOMETHING.test(withoutCitations(text))))
    return false;
  const order = withoutConditions(text);
  if (order !== text && isDirective(order) && (isEditorsOrder(order) || clausesOf(order).every(isPlainOrder)))
    return true;
  const clauses = clausesOf(text);
  // In "Additions and changes to 2.3", the second verb has the target.
  const first = clauses[0]?.slots.length ? clauses[0] : clauses[1];
  return first !== undefined && (directs(first) || locates(clauses) || announces(text, clauses));
});

/** What a rule's own numbered list may say: "Add the date (2.4)". An editor adds entries, terms and notes. */
const ORDERS_CATALOGUER =
  /^(?:add|omit|combine|insert)\b(?! (?:the |a |new |following )*(?:\w+ )?(?:designator|entry|reference|term|definition|note|statement|wording))/i;

/** The same for the words after an item's number, which need only name a target. */
export function isItemDirective(text: string): boolean {
  if (isDirective(text)) return true;
  const [first] = hasSureMarks(text) ? [] : clausesOf(text);
  if (!first) return false;
  if (!first.verb && /^(?:index|glossary)[,:]/i.test(first.text)) return true;
  if (!first.verb) return isKnown(first) && (namesTarget(first) || hasFlag(first, 'glossary', 'index'));
  return first.slots[0]?.role !== 'lead' && namesTarget(first) && !ORDERS_CATALOGUER.test(first.text);
}

/** A sentence that names no instruction and has words of its own may be a rule, unless its verb is an editor's. */
export function mayBeRule(text: string): boolean {
  return clausesOf(text).every((clause) => !isAboutBook(clause) && !isKnown(clause) && !hasEditorsVerb(clause));
}

const CITED = String.raw`(?:chapter |appendix [A-Z]\b|[\dA-Z]+\.\d)`;
/** A rule cites another for its manner ("as at 2.3"), or for the source of what is added. */
const CITES_MANNER = new RegExp(String.raw`\bas (?:\w+ )?(?:at|in|under|for) ${CITED}`, 'i');
const CITES_SOURCE = new RegExp(
  String.raw`(?:\b(?:given|listed|described|found|specified|prescribed|recorded) (?:at|in|under) |, following |\w \(|^add\b.* from )${CITED}`,
  'i',
);

const EDITS_NUMBER = new RegExp(`^(?:(?:in|at) |\\w+ )${CITED}`, 'i');

export const citesManner = (plain: string): boolean => CITES_MANNER.test(plain);

/** Among an instruction's paragraphs, whether an order is the cataloguer's: it cites an instruction and edits none. */
export function citesAsRule(text: string): boolean {
  const { clauses } = readDirective(text);
  const edits = (clause: Clause): boolean =>
    namesStructure(clause) ||
    hasFlag(clause, 'instruction', 'index', 'glossary', 'mapping', 'reference', 'new') ||
    /\b(?:to read|as follows|the following)\b/i.test(text);
  if (clauses.some(edits) || EDITS_NUMBER.test(text)) return false;
  const plain = masked(flatten(text));
  return (
    CITES_MANNER.test(plain) || (CITES_SOURCE.test(plain) && !plain.includes('"') && !clauses.some(hasEditorsVerb))
  );
}

/** Whether an order can only be an editor's: by its verb and a number, or because it counts paragraphs and the like. */
export function isEditorsOrder(text: string): boolean {
  return clausesOf(text).some(
    (clause) => namesStructure(clause) || (namesTarget(clause) && (hasEditorsVerb(clause) || /["“]/.test(clause.text))),
  );
}
