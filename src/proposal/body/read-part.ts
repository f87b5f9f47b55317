import type { Change, IndexEntry, Insert, Mappings, Remove, Revise, Strike } from '../../changeset/changeset.js';
import { acceptedText, hasMarks, rejectedText } from '../../changeset/marks.js';
import { numberOf, type Target } from '../../changeset/place.js';
import { numbersIn } from '../../references/number.js';
import { headingOf } from '../cues/heading.js';
import { withoutVote } from '../cues/minutes.js';
import { type Clause, type Directive, readDirective } from '../directive/clauses.js';
import { conditionsIn, withoutConditions } from '../directive/conditions.js';
import { flatten, splitInline, withMarksQuoted } from '../directive/statements.js';
import { type Line, plainOf } from '../line.js';
import type { Part } from '../remark-items.js';
import { readClauses } from '../verbs/read-clauses.js';
import { type Context, hasUnknownVerb } from '../verbs/reading.js';
import { doubtfulLeadIn, doubtfulRemarks } from '../verbs/remarks.js';
import type { Asides } from './asides.js';
import { ANY_TERMS, awaitedBy } from './awaited.js';
import { bindShowings } from './bind.js';
import { keyOfTarget, pairCopies, type Showing } from './copies.js';
import { readCorrections } from './corrections.js';
import { isOpen, isWaiting, mergeUnshown } from './fill.js';
import { readIndex } from './index-list.js';
import { unlessDoubtful } from './lone-line.js';
import { readMappingTables } from './mapping-tables.js';
import { withoutRemarks } from './remarks-below.js';
import { readRemovalList } from './removal-list.js';
import { readRenumberingList } from './renumbering-list.js';
import { readSections } from './sections.js';

/** A clean copy set apart from its marked copy governs the change that the marked copy made. */
function governsEarlier(showing: Showing, earlier: readonly Change[]): boolean {
  const key = keyOfTarget(showing.target);
  if (!showing.cleanOnly || !key) return false;
  const twin = earlier.findLast(
    (change): change is Revise | Insert | Strike =>
      'children' in change &&
      (keyOfTarget(change.target) === key || acceptedText(change.heading?.number ?? '') === key),
  );
  if (!twin || twin.type === 'strike' || twin.marked || !twin.children.length) return false;
  const { heading, children } = showing;
  Object.assign(twin, { marked: { heading: twin.heading, children: twin.children }, heading, children });
  return true;
}

/** The changes of a directive whose lines are a list of entries, tables or numbers. Nothing if they are text. */
function readList(part: Part, clauses: readonly Clause[], changes: Change[], asides: Asides): Change[] | undefined {
  const listing = changes.find((change): change is IndexEntry => change.type === 'indexEntry' && !change.text);
  if (listing || (part.kind === 'index' && part.lines.length)) {
    const entries = readIndex(part.lines, listing?.action ?? 'claim', listing?.under ?? [], asides);
    const governs = listing && clauses.some((clause) => clause.verb) && { governs: true };
    return [...changes.filter((change) => change !== listing), ...entries.map((entry) => ({ ...entry, ...governs }))];
  }
  const mappings = changes.find((change): change is Mappings => change.type === 'mappings' && !change.tables.length);
  if (mappings) {
    mappings.tables = readMappingTables(mappings.number, part);
    return changes;
  }
  const open = changes.find((change): change is Remove => change.type === 'remove' && isOpen(change.target));
  return open && [...changes.filter((change) => change !== open), ...readRemovalList(open, part.lines, asides)];
}

/** Whether the lines show glossary terms, each with its definition. */
function showsTerms(part: Part, changes: readonly Change[], context: Context): boolean {
  const isOfTerm = (change: Change): boolean =>
    change.type === 'term' || (change.type === 'remove' && change.target.kind === 'term');
  const inGlossary =
    part.kind === 'glossary' || changes.some(isOfTerm) || (!changes.length && context.targets[0]?.kind === 'glossary');
  const isShown = (target: Target): boolean =>
    part.lines.some(({ plain, text }) =>
      [plain, rejectedText(text)].some((words) => words.toLowerCase().startsWith(keyOfTarget(target))),
    );
  return inGlossary && changes.filter(isWaiting).every(({ target }) => target.kind !== 'term' || isShown(target));
}

/** Whether the text awaited last is an example, so that its box need not be shown. */
function awaitsExample(changes: readonly Change[]): boolean {
  const last = changes.findLast(isWaiting);
  const units = last && 'places' in last ? last.places[0]?.map((step) => step.unit) : [last?.unit];
  return units?.some((unit) => unit?.startsWith('example') || unit === 'explanation') === true;
}

/** Below "Reinstate 2.3:", text with no heading, marks or current copy does not say what the verb does with it. */
function leavesVerbOpen(directive: string, showings: readonly Showing[], lines: readonly Line[]): boolean {
  const isBare =
    showings.every(({ target, current }) => !target && !current) && !lines.some(({ text }) => hasMarks(text));
  return isBare && showings.length > 0 && /^\w+ (?:the .*)?\w+\.\d.*:$/.test(plainOf(directive));
}

/** The changes of a directive with the text that is shown below it. */
function readText(
  part: Part,
  { clauses, excerpt }: Directive,
  asked: Change[],
  context: Context,
  asides: Asides,
): Change[] {
  const renumbers =
    clauses.some((clause) => clause.verb === 'renumber' || clause.flags.has('number')) ||
    asked.some((change) => change.type === 'renumber');
  const { listed, rest } = renumbers ? readRenumberingList(part.lines) : { listed: [], rest: part.lines };
  const isSettled = (change: Change): boolean =>
    change.type === 'renumber' ? change.to !== undefined : change.type !== 'unread';
  let changes = listed.length ? [...asked.filter(isSettled), ...listed] : asked;
  const sections = readSections(rest, part.copy, showsTerms(part, changes, context));
  const showings = pairCopies(sections, asides, awaitsExample(changes)).filter(
    (showing) => !governsEarlier(showing, context.earlier),
  );
  // An unknown verb is no obstacle when the text below stands under its own heading.
  if (!clauses.some((clause) => clause.verb) && showings.some((showing) => showing.target && showing.children.length))
    changes = changes.filter((change) => change.type !== 'unread');
  if (changes.some(hasUnknownVerb) && leavesVerbOpen(part.directive, showings, rest)) return changes;
  const announced =
    /^$|:\W*$/.test(part.directive) ||
    clauses.some((clause) => clause.flags.has('shown') || /\bread\b(?![^"“]*["“])/.test(clause.text));
  const numbers = showings.flatMap(({ target }) => numberOf(target) ?? []);
  if (clauses.length === 1) changes.push(...mergeUnshown(clauses[0] as Clause, changes, numbers, context));
  const waiting = new Set<Change>(changes.filter(isWaiting));
  bindShowings(showings, changes, context.targets, announced && !listed.length, asides);
  // A directive that quotes its words may have no text below it, and what stands there is then no answer to a doubt.
  const isOwnText =
    announced || !/["“]/.test(part.directive) || part.lines.some((line) => hasMarks(line.text) || headingOf(line));
  const isShown = (change: Change): boolean =>
    waiting.has(change) && showings.length > 0 && isOwnText && !isWaiting(change);
  changes = [...new Set(changes.map((change) => (isShown(change) ? change : (context.doubts.get(change) ?? change))))];
  if (part.lines.length === 1) changes = changes.map((change) => unlessDoubtful(change, part.directive, announced));
  const added = changes.find(
    (change): change is Revise => change.type === 'revise' && change.intent === 'add' && !isOpen(change.target),
  );
  for (const change of changes) {
    if (excerpt && change.type === 'revise' && change.named) change.intent ??= 'excerpt';
    if (change.type !== 'renumber') continue;
    change.from ||= numberOf(added?.target) ?? '';
    // "Renumber and revise 2.4" leaves the new number to the heading below.
    const revised = changes.find(
      (other): other is Revise => other.type === 'revise' && numberOf(other.target) === change.from,
    );
    const [to] = numbersIn(acceptedText(revised?.heading?.number ?? ''));
    if (to && !change.to && !change.following && !change.beside) change.to = to;
  }
  const shownLast = showings.findLast((showing) => showing.target)?.target;
  if (shownLast && !changes.some((change) => 'named' in change && change.named)) context.targets = [shownLast];
  return changes;
}

/** A directive's own words, without the text that it gives after a colon. */
function orderOf(directive: string): string {
  const colon = directive.includes(': ') && splitInline(flatten(directive))[1] ? directive.search(/:\** /) : -1;
  return colon < 0 ? directive : directive.slice(0, colon);
}

/** Words on a directive's line that may ask for more than was read are left out, with a warning. */
function reportRemarks(
  part: Part,
  { remarks, unplaced, earlier }: Context,
  changes: readonly Change[],
  asides: Asides,
): void {
  const { leadIn, position } = part;
  // A refusal says enough, and text that is shown or still to come speaks for itself.
  const isSettled = (change: Change): boolean =>
    change.type !== 'unread' && !(change.type === 'revise' && isWaiting(change));
  const isBare = !part.lines.length && changes.every(isSettled);
  const conditions = [leadIn ?? '', orderOf(part.directive)].flatMap((words) => conditionsIn(plainOf(words)));
  const isRefused = changes.some(({ type }) => type === 'unread');
  const doubtful = [
    ...(isRefused ? [] : conditions.map(({ words }) => words)),
    ...(leadIn ? doubtfulLeadIn(plainOf(leadIn), changes) : []),
    ...doubtfulRemarks(remarks, [...changes, ...earlier.filter(({ type }) => type === 'renumber')]),
    ...(isBare ? unplaced : []).filter((words) => !conditions.some((one) => one.words.includes(words))),
  ];
  for (const text of new Set(doubtful))
    asides.leftOut.push({
      type: 'passage',
      kind: 'paragraph',
      text,
      depth: 0,
      boxes: [],
      inferred: 'doubtful',
      position,
    });
}

/** The changes of one directive and the lines below it. */
export function readPart(written: Part, context: Context, asides: Asides): Change[] {
  const whole = { ...written, directive: withoutVote(written.directive) };
  if (whole.kind === 'corrections') return readCorrections(whole.lines, asides);
  if (whole.kind !== 'text') context.targets = [{ kind: whole.kind }];
  context.position = whole.position;
  const { earlier } = context;
  const known = earlier.length;
  const order = orderOf(whole.directive);
  const directive = readDirective(withMarksQuoted(withoutConditions(order) + whole.directive.slice(order.length)));
  [context.remarks, context.unplaced] = [[...directive.riders], []];
  const asked = readClauses(directive.clauses, context);
  // The lines may still alter what the directive asked for.
  earlier.length = known;
  const part = {
    ...whole,
    lines: withoutRemarks(
      whole.lines,
      whole.kind === 'glossary' && !asked.length ? ANY_TERMS : awaitedBy(whole.directive, directive.clauses, asked),
      context.habit,
      asides,
    ),
  };
  const changes = readList(part, directive.clauses, asked, asides) ?? readText(part, directive, asked, context, asides);
  for (const change of changes) earlier.push(change);
  reportRemarks(part, context, changes, asides);
  return changes;
}
