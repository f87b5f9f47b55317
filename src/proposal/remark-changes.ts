import type { VFile } from 'vfile';
import type { Change, ChangeSet, Item } from '../changeset/changeset.js';
import { numberOf } from '../changeset/place.js';
import { concernsProposal, type Decision } from '../findings/decision.js';
import { isWaiting } from './body/bind.js';
import { type Asides, asPassage } from './body/passages.js';
import { readPart } from './body/read-part.js';
import { itemNumberOf } from './cues.js';
import { readDirective } from './directive/clauses.js';
import { soundsLikeDirective } from './directive/recognise.js';
import { directiveIn, NUMBERS } from './directive-line.js';
import { type Line, plainOf } from './line.js';
import type { RawItem, RawItems } from './remark-items.js';
import { readClauses } from './verbs/read-clauses.js';
import type { Context } from './verbs/reading.js';

export interface ProposalOptions {
  /** Only `restate` decisions matter here; the rest are for applying. */
  decisions?: readonly Decision[];
}

/** A directive that promised text and got none. */
function isUnfulfilled(change: Change): boolean {
  if (change.type === 'renumber') return !change.from;
  if (change.type === 'indexEntry') return !change.text;
  if (!isWaiting(change)) return false;
  if (change.target.kind === 'everywhere' || change.target.kind === 'glossary') return true;
  return change.type === 'strike' ? !change.places.length : !change.heading;
}

function readItem(raw: RawItem, label: string, context: Context): Item {
  const asides: Asides = { leftOut: raw.leftOut.map((line) => asPassage(line)), unread: [] };
  const all = raw.parts.flatMap((part) => {
    context.position = part.position;
    return readPart(part, context, asides);
  });
  const fulfilled = all.filter((change) => !isUnfulfilled(change));
  // "Revision of 2.3" only names the target of what follows; any other directive left without its text is a fault.
  const idle = all.filter(
    (change) =>
      isUnfulfilled(change) &&
      !(
        fulfilled.length &&
        (change.type === 'term' ||
          change.type === 'indexEntry' ||
          (change.type === 'revise' &&
            (change.intent !== 'add' ||
              all.some((other) => other.type === 'move' || (other.type === 'revise' && other.children.length)))))
      ),
  );
  const directive = raw.parts
    .map((part) => plainOf(part.directive))
    .filter(Boolean)
    .join(' ');
  const shownElsewhere = raw.parts.every((part) => part.copy === 'clean');
  for (const change of shownElsewhere ? [] : idle.slice(0, 1)) {
    const instruction = 'target' in change ? numberOf(change.target) : undefined;
    asides.unread.push({
      type: 'unread',
      text: directive,
      reason: instruction
        ? 'it shows no text, and does not say what to change'
        : 'it does not say which instruction is meant',
      ...(instruction && { instruction }),
      position: change.position,
    });
  }
  const guessed = (change: Change): boolean =>
    change.type === 'unread' &&
    /is not a change/.test(change.reason) &&
    fulfilled.some((other) => other.type !== 'unread' && other.position.start.line > change.position.start.line);
  for (const { text, position } of asides.leftOut.filter(
    (passage) => passage.inferred === 'doubtful' && soundsLikeDirective(plainOf(passage.text)),
  )) {
    asides.unread.push({
      type: 'unread',
      text: plainOf(text),
      reason: 'a change seems to be asked for, in words that are not understood',
      position,
    });
  }
  const children = [...fulfilled.filter((change) => !guessed(change)), ...asides.unread];
  if (
    !children.length &&
    raw.label &&
    directive &&
    !shownElsewhere &&
    !/re-?(?:letter|number)/i.test(directive) &&
    !raw.parts.some((part) => part.kind !== 'text')
  ) {
    children.push({
      type: 'unread',
      text: directive,
      reason: 'it names no change that can be carried out',
      position: raw.position,
    });
  }
  return { type: 'item', label, directive, children, leftOut: asides.leftOut, position: raw.position };
}

function nameOf(change: Change): string {
  if (change.type === 'renumber') return change.from;
  const target = 'target' in change ? change.target : 'targets' in change ? change.targets[0] : undefined;
  return (
    numberOf(target) ??
    (target?.kind === 'term'
      ? target.term
      : target?.kind === 'heading'
        ? target.title
        : `line ${change.position.start.line}`)
  );
}

/** With no directive, each instruction shown is an item of its own. */
function splitBare(item: Item): Item[] {
  const items: Item[] = [];
  for (const change of item.children) {
    const last = items.at(-1);
    if (last && (last.label === nameOf(change) || change.type === 'unread')) last.children.push(change);
    else
      items.push({
        ...item,
        label: nameOf(change),
        children: [change],
        leftOut: last ? [] : item.leftOut,
        position: change.position,
      });
  }
  return items.length ? items : [item];
}

/** The cover note changes no text, but a merge that it states tells where removed instructions have gone. */
function readCover(cover: readonly Line[], items: readonly Item[], revised: ReadonlySet<string>): void {
  for (const line of cover) {
    for (const sentence of line.plain
      .split(/(?<=[.:]) (?=\p{Lu})/u)
      .filter((words) => /\b(?:merg|combin|consolidat|fold|absorb)/i.test(words))) {
      const context: Context = { position: line.position, targets: [], places: [], earlier: [] };
      const merge = readClauses(
        readDirective(sentence).clauses.filter((clause) => clause.verb === 'merge'),
        context,
      ).find((change) => change.type === 'merge');
      if (!merge || /\b(?:not|never|reject|consider|future|later|might|could|whether)/i.test(sentence)) continue;
      const numbers = [
        merge.into,
        ...merge.targets.flatMap((target) => (target.kind === 'instruction' ? [target.number, target.through] : [])),
      ];
      const concerned = items.find((item) => item.children.some((change) => numbers.includes(nameOf(change))));
      (concerned ?? items[0])?.children.push({ ...merge, fromCover: true });
    }
    const directs = directiveIn({ ...line, text: itemNumberOf(line)?.rest ?? line.text });
    if (
      directs &&
      !line.level &&
      (line.plain.match(NUMBERS) ?? []).some((number) => !revised.has(number)) &&
      !(line.plain.match(NUMBERS) ?? []).some((number) => revised.has(number))
    )
      items[0]?.leftOut.push(asPassage(line, { inferred: 'doubtful' }));
  }
}

/** Reads each item's directives and text into changes. */
export function remarkChanges({ decisions = [] }: ProposalOptions = {}): (tree: RawItems, file: VFile) => ChangeSet {
  return (tree, file) => {
    const path = file.path ?? 'proposal';
    const uses = new Map<string, number>();
    const unique = (label: string): string => {
      uses.set(label, (uses.get(label) ?? 0) + 1);
      return uses.get(label) === 1 ? label : `${label} (${uses.get(label)})`;
    };
    const context: Context = {
      position: tree.children[0]?.position as Context['position'],
      targets: [],
      places: [],
      earlier: [],
    };
    const said = new Set<string>();
    const children = tree.children.flatMap((raw): Item[] => {
      // A clean copy of the whole proposal repeats the directives of the marked one.
      for (const part of raw.parts) {
        if (part.copy === 'clean' && said.has(part.directive)) part.directive = '';
        said.add(part.directive);
      }
      const start: Context = {
        ...context,
        ...(raw.label && { targets: [] }),
        places: [],
        earlier: [...context.earlier],
      };
      Object.assign(context, start, { earlier: [...start.earlier] });
      const item = readItem(raw, raw.label ?? '', context);
      const bare = !raw.label && !item.directive;
      return (bare ? splitBare(item) : [item]).map((own) => {
        const label = unique(
          own.label || (own.children[0] ? nameOf(own.children[0]) : `line ${own.position.start.line}`),
        );
        const restated = decisions.findLast(
          (decision) => decision.action === 'restate' && decision.item === label && concernsProposal(decision, path),
        );
        if (restated?.action !== 'restate') return { ...own, label };
        const [from, to] = [own.position.start.line, bare ? lastLineOf(own) : Number.POSITIVE_INFINITY];
        const lines = raw.parts
          .flatMap((part) => part.lines)
          .filter(
            (line) =>
              line.position.start.line >= from &&
              line.position.start.line <= to &&
              !own.children.some((change) => change.type === 'unread' && change.position === line.position),
          );
        return {
          ...readItem(
            { ...raw, parts: [{ kind: 'text', directive: restated.directive, lines, position: own.position }] },
            label,
            start,
          ),
          position: own.position,
        };
      });
    });
    const items = children.filter((item) => item.children.length || item.leftOut.length);
    readCover(
      tree.cover,
      items,
      new Set(
        tree.children
          .flatMap((raw) => raw.parts.flatMap((part) => [part.directive, ...part.lines.map((line) => line.plain)]))
          .flatMap((words) => words.match(NUMBERS) ?? []),
      ),
    );
    return {
      type: 'changeSet',
      file: path,
      header: tree.header,
      cover: tree.cover.map((line) => asPassage(line)),
      children: items,
    };
  };
}

function lastLineOf(item: Item): number {
  const nodes = item.children.flatMap((change) => [change, ...('children' in change ? change.children : [])]);
  return Math.max(...nodes.map((node) => node.position.end.line));
}
