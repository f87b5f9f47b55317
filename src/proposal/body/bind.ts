import type { Change, Remove, Renumber, Revise } from '../../changeset/changeset.js';
import { acceptedText, hasSureMarks, isAdded, isStruck, rejectedText } from '../../changeset/marks.js';
import { numberOf, type Target } from '../../changeset/place.js';
import type { Passage } from '../../changeset/shown.js';
import { compareNumbers, isUnder } from '../../references/number.js';
import { plainOf } from '../line.js';
import { firstFound } from '../verbs/reading.js';
import type { Asides } from './asides.js';
import { keyOfTarget, type Showing } from './copies.js';
import { give, isGeneral, isOpen, isWaiting, type Waiting } from './fill.js';

const passagesOf = (showing: Showing): Passage[] => showing.children.filter((shown) => shown.type === 'passage');

const isMarked = (showing: Showing): boolean => passagesOf(showing).some((passage) => hasSureMarks(passage.text));
const headingText = ({ heading }: Showing): string => `${heading?.number ?? ''} ${heading?.title ?? ''}`.trim();

function quotation(showing: Showing): Pick<Remove, 'quoted'> {
  const { heading, children } = showing.marked ?? showing.current ?? showing;
  return children.length ? { quoted: { ...(heading && { heading }), children } } : {};
}

function covers(target: Target, number: string): boolean {
  if (target.kind !== 'instruction') return false;
  const within =
    compareNumbers(target.number, number) <= 0 && compareNumbers(number, target.through ?? target.number) <= 0;
  return within || isUnder(number, target.through ?? target.number);
}

/** What a heading with no directive of its own asks for. `named` are the instructions that the directive names. */
function shownBare(showing: Showing, target: Target, below: Showing | undefined, named: readonly string[]): Change[] {
  const { heading, children, marked, current, label, was, position } = showing;
  const [written, number = ''] = [headingText(showing), numberOf(target)];
  if (isStruck(written))
    return [
      {
        type: 'remove',
        target,
        keepNumber: false,
        title: rejectedText(heading?.title ?? ''),
        ...quotation(showing),
        position,
      },
    ];
  const standsAbove =
    !children.length && [...named, numberOf(below?.target) ?? ''].some((other) => isUnder(other, number));
  const isChanged = was || hasSureMarks(written) || named.some((other) => isUnder(number, other));
  const revise: Revise = { type: target.kind === 'term' ? 'term' : 'revise', target, places: [], children, position };
  if (showing.isNew || isAdded(written)) revise.intent = 'add';
  else if (number && standsAbove && !isChanged) revise.intent = 'context';
  Object.assign(revise, heading && { heading }, marked && { marked }, current && { current }, label && { label });
  if (!was || !number) return [revise];
  return [
    { type: 'renumber', from: was, to: number, position },
    { ...revise, target: { kind: 'instruction', number: was }, named: true },
  ];
}

/** Text that a move or removal quotes: it says which text is meant, and brings none. */
function quoteFor(showing: Showing, changes: Change[]): boolean {
  const move = changes.findLast((change) => change.type === 'move');
  const step = move?.places[0]?.at(-1);
  const quoted = passagesOf(showing)
    .filter((passage) => passage.kind !== 'label')
    .map((passage) => acceptedText(passage.text) || rejectedText(passage.text));
  if (move && !move.swap && !move.descriptive && quoted.length) {
    if (!step?.positions && !step?.letters && !step?.quoted)
      move.places = quoted.map((words) => [{ unit: step?.unit === 'sentence' ? 'sentence' : 'words', quoted: words }]);
    else move.quoted = quoted;
    return true;
  }
  const removal = changes.findLast((change) => change.type === 'remove');
  if (removal) Object.assign(removal, quotation(showing));
  return removal !== undefined;
}

class Binder {
  /** The instructions that the directive names, and those that the lines below it show. */
  private readonly named: string[];
  private readonly shown: string[];
  /** The directive's own changes; those of bare headings join `changes` only. */
  private readonly asked: Change[];
  private readonly bound = new Set<Change>();

  constructor(
    private readonly showings: readonly Showing[],
    private readonly changes: Change[],
    private readonly asides: Asides,
  ) {
    this.asked = [...changes];
    this.named = changes.flatMap((change) => ('target' in change ? (numberOf(change.target) ?? []) : []));
    this.shown = showings.flatMap((showing) => numberOf(showing.target) ?? []);
  }

  private get waiting(): Waiting[] {
    return this.asked.filter(isWaiting).filter((change) => !this.bound.has(change));
  }

  private newNumberOf(waiting: Waiting): string {
    // A new instruction has its number already; it is the present holder that moves.
    const target = waiting.type === 'revise' && waiting.intent === 'add' ? undefined : waiting.target;
    const renumbers = (change: Change): change is Renumber =>
      change.type === 'renumber' && change.from === numberOf(target);
    return this.asked.find(renumbers)?.to ?? '';
  }

  private waitingFor(showing: Showing): Waiting[] {
    const { waiting, shown, named } = this;
    const [key, number] = [keyOfTarget(showing.target), numberOf(showing.target)];
    if (!key || !waiting.length) return waiting;
    if (isStruck(headingText(showing))) return [];
    const renumbered = waiting.filter((change) => this.newNumberOf(change) === key);
    const others = waiting.filter((change) => !shown.includes(this.newNumberOf(change)));
    const own = firstFound(
      renumbered,
      others.filter((change) => keyOfTarget(change.target) === (showing.was ?? key)),
    );
    const isContext = number && !showing.children.length && shown.some((other) => isUnder(other, number));
    if (own.length || isContext) return own;
    const open = waiting.filter(
      (change) => (change.type === 'term') === !number && isOpen(change.target) && !isGeneral(change),
    );
    if (open.length || !number) return open;
    // The directive gives the old number and the heading the new, the renumbering being stated elsewhere.
    const isOnlyText = this.showings.filter((other) => other.children.length).length === 1;
    if (!isOnlyText || named.some((other) => isUnder(other, number))) return [];
    return others.filter(
      ({ type, target }) => type !== 'strike' && numberOf(target) && !shown.some((other) => covers(target, other)),
    );
  }

  /** Text with no heading, above a heading that takes the directive's text, only introduces that. */
  private introduces(at: number): boolean {
    const takesText = (other: Showing): boolean =>
      !this.waiting.length ||
      this.waitingFor(other).length > 0 ||
      this.named.some((own) => isUnder(numberOf(other.target) ?? '', own));
    return !this.showings[at]?.target && this.showings.slice(at + 1).some((other) => other.target && takesText(other));
  }

  private quotesRemoved(showing: Showing): boolean {
    const number = numberOf(showing.target);
    if (
      !number ||
      showing.was ||
      isAdded(headingText(showing)) ||
      this.asked.some((change) => change.type === 'renumber')
    )
      return false;
    const removal = this.asked.find(
      (change): change is Remove => change.type === 'remove' && covers(change.target, number),
    );
    if (removal && !removal.quoted) Object.assign(removal, quotation(showing));
    return removal !== undefined;
  }

  private giveTo(waiting: Waiting[], showing: Showing): void {
    const { was, position } = showing;
    for (const key of new Set(waiting.map((change) => keyOfTarget(change.target))))
      give(
        showing,
        waiting.filter((change) => keyOfTarget(change.target) === key),
        this.changes,
      );
    for (const change of waiting) this.bound.add(change);
    const to = numberOf(showing.target);
    if (!was || !to) return;
    this.changes.push({ type: 'renumber', from: was, to, position });
    for (const change of waiting) change.target = { kind: 'instruction', number: was };
  }

  /** Text that no heading places and no directive awaits: the target's, if it is marked or announced; else a remark. */
  private placeLoose(showing: Showing, target: Target | undefined, isText: boolean, introduces: boolean): void {
    const passages = passagesOf(showing);
    if ((target?.kind === 'glossary' || target?.kind === 'index') && isText && !isMarked(showing)) {
      const reason =
        target.kind === 'index'
          ? 'it is not clear what it does to the index; say "Add the following index entries"'
          : 'no term stands above it; put the term on a line of its own';
      this.asides.unread.push({
        type: 'unread',
        text: plainOf(passages[0]?.text ?? ''),
        reason,
        position: showing.position,
      });
    } else if (target && isText) {
      const excerpt = this.asked.some((change) =>
        /^(?:replace|join|split|insert|addExample|strike|move)$/.test(change.type),
      ) && { intent: 'excerpt' as const };
      this.changes.push(
        ...shownBare(showing, target, undefined, []).map((change) => ({ ...change, named: true, ...excerpt })),
      );
    } else if (isMarked(showing) || (showing.current && passages.length)) {
      const reason = 'it shows a change, but no heading or directive says where it stands';
      this.asides.unread.push({
        type: 'unread',
        text: rejectedText(passages[0]?.text ?? ''),
        reason,
        position: showing.position,
      });
    } else
      for (const { inferred: _, ...passage } of passages)
        this.asides.leftOut.push(introduces ? passage : { ...passage, inferred: 'doubtful' });
  }

  bind(at: number, lastNamed: Target | undefined, announced: boolean): void {
    const showing = this.showings[at] as Showing;
    const { target, heading, children } = showing;
    const [introduces, marked] = [this.introduces(at), isMarked(showing)];
    const waiting = introduces && !marked ? [] : this.waitingFor(showing);
    if (waiting.length) this.giveTo(waiting, showing);
    else if (target) {
      if ((heading || children.length) && !this.quotesRemoved(showing))
        this.changes.push(...shownBare(showing, target, this.showings[at + 1], this.named));
    } else if (introduces || !quoteFor(showing, this.changes))
      this.placeLoose(showing, lastNamed, marked || (announced && !introduces), introduces);
  }
}

/** Gives each showing to the directive that it belongs to. Those that belong to none are changes of their own. */
export function bindShowings(
  showings: readonly Showing[],
  changes: Change[],
  targets: readonly Target[],
  announced: boolean,
  asides: Asides,
): void {
  const binder = new Binder(showings, changes, asides);
  for (const at of showings.keys()) binder.bind(at, targets[0], announced);
}
