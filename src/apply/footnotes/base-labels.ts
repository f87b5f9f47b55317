import type { Insert, Revise, Strike } from '../../changeset/changeset.js';
import { isStruck } from '../../changeset/marks.js';
import type { Copy, Passage, Shown } from '../../changeset/shown.js';
import { definedIn, labelsIn, relabelled } from '../../text/footnote-labels.js';
import { type Asked, only } from '../asked.js';
import type { Draft } from '../draft.js';
import type { Claims } from '../headings/claims.js';
import { applyPassage } from '../shown/apply-passage.js';
import { passagesIn, Quotation } from '../shown/quotation.js';
import type { Author, Work } from '../work.js';
import { type BaseNote, baseNotesOf, callsBeside, identifyNotes, notesIn } from './identify.js';
import { admitNote, type NewNote, usesLabel } from './new-notes.js';

// Puts the base's labels in place of the proposal's, before any text is matched.

type Showing = Revise | Strike | Insert;

/** One change that shows a footnote or a call. */
interface Case {
  change: Showing;
  by: Author;
  draft: Draft;
  /** The base's footnote that each one shown is. */
  quoted: Map<Passage, BaseNote>;
  added: Map<Passage, NewNote>;
  /** The label that each footnote shown bears in `draft`. */
  labels: Map<Passage, string>;
}

const markedOf = (change: Showing): Copy | undefined => ('marked' in change ? change.marked : undefined);
const currentOf = (change: Showing): Copy | undefined => ('current' in change ? change.current : undefined);
const copiesOf = (change: Showing): Copy[] => [markedOf(change) ?? [], change, currentOf(change) ?? []].flat();
const textsOf = ({ heading, children }: Copy): string[] => [heading?.title ?? '', ...children.map(({ text }) => text)];
const callsOf = (change: Showing): string[] => copiesOf(change).flatMap(textsOf).flatMap(labelsIn);
const gistOf = (passage: Passage): string => new Quotation(passage).after.gist;

/** The directive names the footnote, and so finds it by itself. */
const namesNote = (change: Showing): boolean =>
  'places' in change && change.places.some(([step]) => step?.unit === 'footnote');

/** A struck call with an added one beside it, where the footnote itself stays, changes the label. */
const marksLabel = (change: Showing, label: string): boolean =>
  copiesOf(change)
    .flatMap(textsOf)
    .some((text) =>
      [...text.matchAll(/\[\^[^\]\s]+\]<\/del> ?<ins>\[\^([^\]\s]+)\]/g)].some((one) => one[1] === label),
    );

function caseOf(work: Work, { change, by }: Asked, claims: Claims): Case | [] {
  if (!('children' in change && 'target' in change)) return [];
  if (!callsOf(change).length && !copiesOf(change).some((copy) => notesIn(copy).length)) return [];
  const { target } = change;
  const section = claims.get(change) ?? (target.kind === 'instruction' ? work.instructionOf(target.number) : undefined);
  if (!section) return [];
  const draft = work.draftOf(section);
  const candidates = baseNotesOf(work, draft);
  const adds = change.type === 'insert' || change.type === 'addExample';
  const showing = adds ? 'added' : 'intent' in change && change.intent === 'add' ? 'moved' : 'revised';
  const quoted = new Map(copiesOf(change).flatMap((copy) => [...identifyNotes(draft, copy, candidates, showing)]));
  return { change, by, draft, quoted, added: new Map(), labels: new Map() };
}

function labelNotes({ change, by, draft, quoted, added, labels }: Case, all: readonly Case[]): void {
  const file = draft.section?.file;
  const isStruckSomewhere = (label: string): boolean =>
    all.some((one) =>
      [...one.quoted].some(
        ([{ text }, note]) => note.label === label && note.holder.section?.file === file && isStruck(text),
      ),
    );
  const marked = notesIn(markedOf(change) ?? { children: [] });
  for (const copy of copiesOf(change)) {
    for (const passage of notesIn(copy)) {
      const [wanted, quotation, base] = [passage.marker ?? '', new Quotation(passage), quoted.get(passage)];
      // The marked copy knows best what is new, and the clean one may number its footnotes apart.
      const twin = copy === change && marked.find((one) => labels.has(one) && gistOf(one) === gistOf(passage));
      const onlyQuotes = quotation.marked || copy === currentOf(change) || change.type === 'strike';
      if (twin) labels.set(passage, labels.get(twin) as string);
      else if (base && (base.label === wanted || !marksLabel(change, wanted))) labels.set(passage, base.label);
      else if (base || quotation.added || !(onlyQuotes || namesNote(change))) {
        const note: NewNote = {
          wanted,
          by,
          instruction: draft.name,
          goesLast: change.type === 'insert' && change.unit !== 'footnote',
        };
        const replaced = notesIn(copy).find((one) => one.marker === wanted && isStruck(one.text));
        const label = (replaced && quoted.get(replaced)?.label) ?? wanted;
        const taken = usesLabel(draft, label) && definedIn(file?.content ?? '').has(label) && !isStruckSomewhere(label);
        if (!taken) note.wanted = label;
        added.set(passage, note);
        labels.set(passage, admitNote(draft, note, label, taken, callsOf(change)));
      }
    }
  }
}

/** The label for a call whose footnote another change shows. */
function labelFromOthers(own: Case, all: readonly Case[], label: string): string | undefined {
  const { draft, by } = own;
  const file = draft.section?.file;
  const isDefined = definedIn(file?.content ?? '').has(label);
  const at = all.indexOf(own);
  for (const other of [...all.slice(at + 1), ...all.slice(0, at).reverse()]) {
    const passage = [...other.labels.keys()].find(({ marker, text }) => marker === label && !isStruck(text));
    const sameFile = file !== undefined && other.draft.section?.file === file;
    const awaitsCall = !isDefined && !callsOf(other.change).includes(label);
    if (!passage || !(sameFile || awaitsCall || (!isDefined && other.by.item === by.item))) continue;
    const note = other.added.get(passage);
    if (note) return admitNote(draft, note, label, usesLabel(draft, label) && isDefined, callsOf(own.change));
    if (sameFile) return other.labels.get(passage);
  }
  return undefined;
}

/** From the labels of one copy to those of the body. */
function labelsOf(own: Case, all: readonly Case[], copy: Copy): (label: string) => string | undefined {
  const { change, draft, labels } = own;
  const beside = callsBeside(draft, copy);
  const notes = [copy, ...copiesOf(change)].flatMap(notesIn);
  return (label) => {
    const note = notes.find(({ marker }) => marker === label);
    if (note) return labels.get(note);
    const { shown = [], base = [] } = beside.get(label) ?? {};
    if (base.includes(label)) return undefined;
    const isUnknown = shown.length === base.length && !definedIn(draft.section?.file.content ?? '').has(label);
    return labelFromOthers(own, all, label) ?? (isUnknown ? base[shown.indexOf(label)] : undefined);
  };
}

/** A footnote that is shown under its call, but stands under another instruction, is revised where it stands. */
function reviseGuests(work: Work, { change, by, draft, quoted }: Case): Set<Shown> {
  const guests = new Set<Shown>();
  if (namesNote(change) || change.type === 'strike') return guests;
  const revised = new Set<BaseNote>();
  for (const [passage, note] of quoted) {
    if (note.holder === draft) continue;
    guests.add(passage);
    if (revised.has(note) || currentOf(change)?.children.includes(passage)) continue;
    revised.add(note);
    const quotation = new Quotation({ ...passage, marker: note.label });
    if (!quotation.added) applyPassage(work, by, note.holder, quotation, note.at, quotation.marked);
  }
  return guests;
}

function rewritten(work: Work, own: Case, all: readonly Case[]): Showing {
  const { change, draft, labels } = own;
  const guests = reviseGuests(work, own);
  const rewrite = (copy: Copy): Copy => {
    const labelFor = labelsOf(own, all, copy);
    const calls = new Set(textsOf(copy).flatMap(labelsIn));
    // A raised number is a call where the footnote of that number has no other.
    const asCall = (whole: string, label: string): string =>
      !calls.has(label) && notesIn(copy).some(({ marker }) => marker === label) ? `[^${label}]` : whole;
    const children = copy.children.flatMap((shown): Shown | [] => {
      if (shown.type === 'note') return shown;
      const [text, marker] = [shown.text.replace(/<sup>(\w+)<\/sup>/g, asCall), labels.get(shown)];
      return guests.has(shown) ? [] : { ...shown, text: relabelled(text, labelFor), ...(marker && { marker }) };
    });
    return { ...copy, children };
  };
  const { titles } = work.renumbering;
  const { heading, section } = draft;
  const title = heading?.title ?? (section && titles.get(section));
  if (title?.includes('[^') && change.heading) {
    const now = relabelled(title, labelsOf(own, all, change));
    if (heading) heading.title = now;
    else if (section) titles.set(section, now);
  }
  const [marked, current] = [markedOf(change), currentOf(change)];
  const copies = { ...(marked && { marked: rewrite(marked) }), ...(current && { current: rewrite(current) }) };
  // What is left of a change that showed only another body's footnote must not be read as an instruction in full.
  const emptied = guests.size > 0 && passagesIn(change.children).every((passage) => guests.has(passage));
  return { ...change, ...copies, children: emptied && change.type === 'revise' ? [] : rewrite(change).children };
}

/** Words in a directive bring no footnote along, and their call would lead to whichever has that label. */
function refuseQuotedCalls(work: Work, asked: readonly Asked[]): void {
  for (const { change, by } of only(asked, 'replace')) {
    const labels = labelsIn(change.to).filter((label) => !labelsIn(change.from).includes(label));
    const item = labels.length ? work.changeSet.children.find(({ label }) => label === by.item) : undefined;
    if (!item?.leftOut.some(({ kind, marker }) => kind === 'footnote' && labels.includes(marker ?? ''))) continue;
    const message =
      'calls a new footnote from the words of its directive. Show the paragraph with the call, and the footnote below it.';
    work.report('unread-item', by, by.item, message);
  }
}

/** The changes with the base's label for each footnote that they quote, and one of its own for each that they add. */
export function withBaseLabels(work: Work, asked: readonly Asked[], claims: Claims): Asked[] {
  refuseQuotedCalls(work, asked);
  const cases = asked.flatMap((one) => caseOf(work, one, claims));
  for (const one of cases) labelNotes(one, cases);
  const changes = new Map<unknown, Showing>(cases.map((one) => [one.change, rewritten(work, one, cases)]));
  return asked.map((one) => {
    const [change, claimed] = [changes.get(one.change), claims.get(one.change)];
    if (change && claimed) claims.set(change, claimed);
    return change ? { ...one, change } : one;
  });
}
