import type { Change, IndexEntry, Mappings, Remove } from '../../changeset/changeset.js';
import { acceptedText } from '../../changeset/marks.js';
import { numberOf } from '../../changeset/place.js';
import { headingOf } from '../cues.js';
import { readDirective } from '../directive/clauses.js';
import { NUMBERS } from '../directive-line.js';
import { type Line, physicalLines, plainOf } from '../line.js';
import { readNote } from '../note.js';
import type { Part } from '../remark-items.js';
import { readClauses } from '../verbs/read-clauses.js';
import type { Context } from '../verbs/reading.js';
import { bindShowings, isWaiting } from './bind.js';
import { keyOfTarget, pairCopies, type Showing } from './copies.js';
import { readCorrections, readIndex, readMappingTable, readRenumberingLine } from './lists.js';
import type { Asides } from './passages.js';
import { readSections } from './sections.js';

/** Takes the lines of a renumbering list or table out of `lines`. */
function takeRenumbering(changes: Change[], lines: readonly Line[]): Line[] {
  const newFirst = lines.some((line) => /^\W*(?:new|proposed)\b.*\b(?:old|current|former)/i.test(line.plain));
  const listed: Change[] = [];
  const rest = lines.filter((line, at) => {
    if (lines.slice(0, at).some((earlier) => headingOf(earlier) && (earlier.plain.match(NUMBERS) ?? []).length < 2))
      return true;
    const read = physicalLines(line).map((part) => readRenumberingLine(part, newFirst));
    if (read.every(Boolean)) listed.push(...read.flatMap((some) => some ?? []));
    return !read.every(Boolean);
  });
  // The second column of a table holds new numbers, while a merge names its heir by the old one.
  const oldNumbers = new Map(
    listed.flatMap((change) => (change.type === 'renumber' ? [[change.to, change.from]] : [])),
  );
  for (const merge of lines.some((line) => line.kind === 'row') ? listed : [])
    if (merge.type === 'merge' && merge.into) merge.into = oldNumbers.get(merge.into) ?? merge.into;
  if (listed.length)
    changes.splice(
      0,
      changes.length,
      ...changes.filter((change) => (change.type === 'renumber' ? change.to : change.type !== 'unread')),
      ...listed,
    );
  return rest;
}

function takeTables(change: Mappings, part: Part): void {
  const inline = plainOf(part.directive)
    .split(change.number)
    .slice(1)
    .join(change.number)
    .replace(/^\W*(?:\([^)\d]*\))?/, '');
  const pieces = /^(?:from|in)\b|\w.*[[(]/i.test(inline)
    ? inline.split(/;|(?<=[\])]),? (?:and )?|,? and (?=(?:from |in )?the )/)
    : [];
  const lines = part.lines
    .flatMap(physicalLines)
    .filter(
      (line) =>
        line.kind !== 'divider' &&
        !/^[\s|:-]+$/.test(line.plain) &&
        (line.kind !== 'row' || /\d|\b(?:one|two|three)\b/.test(line.plain)),
    );
  const named = lines.length
    ? lines.map((line) =>
        readMappingTable(
          line.kind === 'row' ? line.plain.replace(/\| ?(\d+) ?\|$/, '[$1]') : line.plain,
          line.position,
        ),
      )
    : pieces.map((piece) => readMappingTable(piece, part.position));
  change.tables = named.flatMap((table) => table ?? []);
}

/** "Delete the following instructions", or terms, with the list below. */
function takeRemovals(change: Remove, part: Part, asides: Asides): Change[] {
  const { keepNumber } = change;
  if (change.target.kind === 'glossary') {
    const lines = part.lines.map(
      (line): Line => (line.marker && !line.text.includes('**') ? { ...line, level: 2 } : line),
    );
    const last = lines.at(-1);
    return readSections(last ? [...lines, { ...last, kind: 'divider' }] : [], undefined, true).flatMap(
      ({ target, heading }) =>
        target && heading ? [{ type: 'remove' as const, target, keepNumber, position: heading.position }] : [],
    );
  }
  return part.lines.flatMap(physicalLines).flatMap((line): Change[] => {
    const context: Context = { position: line.position, targets: [], places: [], earlier: [] };
    if (/^(?:\w+ )?[\dA-Z]+\.\d/.test(line.plain))
      return readClauses(readDirective(`Remove ${line.plain}`).clauses, context).map((listed) =>
        listed.type === 'remove' ? { ...listed, keepNumber } : listed,
      );
    if (!readNote(line))
      asides.leftOut.push({
        type: 'passage',
        kind: 'paragraph',
        text: line.text,
        depth: 0,
        boxes: [],
        position: line.position,
      });
    return [];
  });
}

/** A clean copy set apart from its marked copy governs the change that the marked copy made. */
function governsEarlier(showing: Showing, earlier: readonly Change[]): boolean {
  const key = keyOfTarget(showing.target);
  const twin = earlier.findLast(
    (change) =>
      'children' in change && [keyOfTarget(change.target), acceptedText(change.heading?.number ?? '')].includes(key),
  );
  if (
    !showing.cleanOnly ||
    !key ||
    !twin ||
    !('children' in twin) ||
    twin.type === 'strike' ||
    twin.marked ||
    !twin.children.length
  )
    return false;
  Object.assign(twin, {
    marked: { heading: twin.heading, children: twin.children },
    heading: showing.heading,
    children: showing.children,
  });
  return true;
}

/** The changes of one directive and the lines below it. */
export function readPart(part: Part, context: Context, asides: Asides): Change[] {
  if (part.kind === 'corrections') return readCorrections(part.lines, asides);
  if (part.kind !== 'text') context.targets = [{ kind: part.kind }];
  const earlier = [...context.earlier];
  const { clauses, excerpt } = readDirective(part.directive);
  const changes = readClauses(clauses, context);
  const done = (read: Change[]): Change[] => {
    context.earlier = [...earlier, ...read];
    return read;
  };
  const listing = changes.find((change): change is IndexEntry => change.type === 'indexEntry' && !change.text);
  if (listing || (part.kind === 'index' && part.lines.length)) {
    return done([
      ...changes.filter((change) => change !== listing),
      ...readIndex(part.lines, listing?.action ?? 'claim', listing?.under ?? [], asides).map((entry) =>
        listing && clauses.some((clause) => clause.verb) ? { ...entry, governs: true } : entry,
      ),
    ]);
  }
  const mappings = changes.find((change) => change.type === 'mappings');
  if (mappings) {
    takeTables(mappings, part);
    return done(changes);
  }
  const open = changes.find(
    (change): change is Remove => change.type === 'remove' && /everywhere|glossary/.test(change.target.kind),
  );
  if (open) return done([...changes.filter((change) => change !== open), ...takeRemovals(open, part, asides)]);
  const renumbers =
    clauses.some((clause) => clause.verb === 'renumber' || clause.flags.has('number')) ||
    changes.some((change) => change.type === 'renumber');
  const lines = renumbers ? takeRenumbering(changes, part.lines) : part.lines;
  const waiting = changes.filter(isWaiting);
  const inGlossary =
    part.kind === 'glossary' ||
    changes.some((change) => change.type === 'term' || (change.type === 'remove' && change.target.kind === 'term')) ||
    (!changes.length && context.targets[0]?.kind === 'glossary');
  const unit = waiting
    .map((change) =>
      'places' in change ? change.places[0]?.find((step) => step.unit.startsWith('example'))?.unit : change.unit,
    )
    .at(-1);
  const namedTerm = waiting.some(
    (change) =>
      change.target.kind === 'term' &&
      !lines.some((line) => line.plain.toLowerCase().startsWith(keyOfTarget(change.target))),
  );
  const showings = pairCopies(
    readSections(lines, part.copy, inGlossary && !namedTerm),
    asides,
    unit?.startsWith('example') === true,
  ).filter((showing) => !governsEarlier(showing, earlier));
  // An unknown verb is no obstacle when the text below stands under its own heading.
  if (showings.some((showing) => showing.target && showing.children.length) && !clauses.some((clause) => clause.verb))
    changes.splice(0, changes.length, ...changes.filter((change) => change.type !== 'unread'));
  const announced =
    /:\W*$/.test(part.directive) || clauses.some((clause) => clause.flags.has('shown') || /\bread\b/.test(clause.text));
  bindShowings(showings, changes, context.targets, announced || !part.directive, asides);
  for (const change of changes) {
    if (excerpt && change.type === 'revise' && change.named) change.intent ??= 'excerpt';
    if (change.type === 'renumber' && !change.from)
      change.from =
        changes
          .map((other) => ('intent' in other && other.intent === 'add' ? numberOf(other.target) : undefined))
          .find(Boolean) ?? '';
  }
  const shownLast = showings.findLast((showing) => showing.target)?.target;
  if (shownLast && !changes.some((change) => 'named' in change && change.named)) context.targets = [shownLast];
  return done(changes);
}
