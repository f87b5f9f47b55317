import type { VFile } from 'vfile';
import type { Change, ChangeSet, Item } from '../changeset/changeset.js';
import type { Target } from '../changeset/place.js';
import { concernsProposal, type Decision } from '../findings/decision.js';
import { asPassage } from './body/asides.js';
import { coverConditions, coverTargets, strayDirectives, takeCoverMerges } from './cover-changes.js';
import { isTitleOfChanges } from './cues/parts.js';
import { ASKS_NOTHING } from './directive/clauses.js';
import type { Line } from './line.js';
import { settleMinuted } from './minuted-items.js';
import { readItem, subjectOf } from './read-item.js';
import type { RawItem, RawItems } from './remark-items.js';
import { reportUnheard } from './unheard.js';
import { type Context, contextAt, type Habit } from './verbs/reading.js';

export interface ProposalOptions {
  /** Only `restate` decisions matter here; the rest are for applying. */
  decisions?: readonly Decision[];
}

/** With no directive, each instruction shown is an item of its own. */
function splitBare(item: Item): Item[] {
  const items: Item[] = [];
  for (const change of item.children) {
    const [last, label] = [items.at(-1), subjectOf(change)];
    if (last && (last.label === label || change.type === 'unread')) last.children.push(change);
    else
      items.push({ ...item, label, children: [change], leftOut: last ? [] : item.leftOut, position: change.position });
  }
  return items.length ? items : [item];
}

function lastLineOf(item: Item): number {
  const nodes = item.children.flatMap((change) => [change, ...('children' in change ? change.children : [])]);
  return nodes.reduce((last, node) => Math.max(last, node.position.end.line), 0);
}

/** An item read again, with the editor's directive above its own lines. */
function restate(raw: RawItem, item: Item, directive: string, earlier: Change[]): Item {
  const { label, position } = item;
  if (!directive.trim())
    return {
      ...item,
      children: [{ type: 'unread', text: item.directive, reason: 'the decision restates it with no words', position }],
    };
  const last = raw.label || item.directive ? Number.POSITIVE_INFINITY : lastLineOf(item);
  const unread = new Set(item.children.flatMap((change) => (change.type === 'unread' ? change.position : [])));
  const isOwn = ({ position: own }: Line): boolean =>
    own.start.line >= position.start.line && own.start.line <= last && !unread.has(own);
  const lines = raw.parts.flatMap((part) => part.lines).filter(isOwn);
  return readItem(
    { ...raw, label, position, parts: [{ kind: 'text', directive, lines, position }] },
    { ...contextAt(position), earlier },
  );
}

/** A clean copy of the whole proposal repeats the directives of the marked one. */
function dropRepeatedDirectives(items: readonly RawItem[]): void {
  const said = new Set<string>();
  for (const part of items.flatMap((item) => item.parts)) {
    if (part.copy === 'clean' && said.has(part.directive)) part.directive = '';
    said.add(part.directive);
  }
}

/** "Amendments to 2.3" or "Amend 2.3 as follows", above numbered items, says which instruction they are about. */
function isTitleOfItems({ label, parts }: RawItem, next: RawItem | undefined): boolean {
  const [part, ...more] = parts.filter(({ directive, lines }) => directive || lines.length);
  if (label || more.length || !next || !part || part.lines.length) return false;
  if (/\b(?:change|amendment|correction)s,? (?:all )?(?:in|to|at) [\w.]+\d:$/i.test(part.directive)) return true;
  if (!next.label) return false;
  return isTitleOfChanges(part.directive) || /\b(?:amend|revis)[^:]*\bas follows\W*$/i.test(part.directive);
}

const SAME_PLACE = /\b(?:same|that) (?:table|list|paragraph|instruction|rule|section)\b/i;

function readItems({ header, cover, children: raws }: RawItems, decisions: readonly Decision[], habit: Habit): Item[] {
  const uses = new Map<string, number>();
  const labelled = (item: Item): Item => {
    const label = item.label || (item.children[0] ? subjectOf(item.children[0]) : `line ${item.position.start.line}`);
    const count = (uses.get(label) ?? 0) + 1;
    uses.set(label, count);
    return { ...item, label: count === 1 ? label : `${label} (${count})` };
  };
  const earlier: Change[] = [];
  let targets: Target[] = [];
  let underTitle = coverTargets(header, cover);
  return raws.flatMap((raw, at) => {
    // A directive with no number of its own goes on about the instruction named last.
    const goesOn = !raw.label || SAME_PLACE.test(raw.parts[0]?.directive ?? '');
    const context: Context = { ...contextAt(raw.position), targets: goesOn ? targets : underTitle, earlier, habit };
    const known = earlier.length;
    const whole = settleMinuted(cover, readItem(raw, context));
    targets = context.targets;
    if (isTitleOfItems(raw, raws[at + 1])) {
      underTitle = targets;
      return [];
    }
    return (raw.label || whole.directive ? [whole] : splitBare(whole)).map(labelled).map((item) => {
      const decision = decisions.findLast((one) => one.action === 'restate' && one.item === item.label);
      if (decision?.action !== 'restate') return item;
      const restated = restate(raw, item, decision.directive, earlier.slice(0, known));
      earlier.push(...restated.children);
      return restated;
    });
  });
}

/** Reads each item's directives and text into changes. */
export function remarkChanges({ decisions = [] }: ProposalOptions = {}): (tree: RawItems, file: VFile) => ChangeSet {
  return (tree, file) => {
    const { header, cover, children: raws } = tree;
    const path = file.path ?? 'proposal';
    dropRepeatedDirectives(raws);
    const own = decisions.filter((decision) => concernsProposal(decision, path));
    const habit: Habit = { seen: false, matters: false, assumed: false };
    const read = (): Item[] => readItems(tree, own, habit);
    const first = read();
    // A later item may show the habit that an earlier one is read by.
    habit.assumed = habit.seen && habit.matters;
    const children = (habit.assumed ? read() : first).filter(
      (item) => item.children.length || item.leftOut.length || ASKS_NOTHING.test(item.directive),
    );
    takeCoverMerges(cover, children);
    reportUnheard(cover, children);
    children[0]?.leftOut.push(...strayDirectives(cover, raws), ...coverConditions(cover));
    return { type: 'changeSet', file: path, header, cover: cover.map((line) => asPassage(line)), children };
  };
}
