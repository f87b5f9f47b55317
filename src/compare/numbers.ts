import type { InstructionNumber } from '../references/number.js';
import { type Fate, type NumberMap, successorOf } from '../references/number-map.js';
import { plainText } from '../text/inline.js';
import type { Text } from '../text/text.js';
import type { MarkedRow, MarkedSection, NumberChange } from './marked.js';
import { plainRuns } from './runs.js';

/** What became of `old`, given its fate under the first map and a second map. */
function fateAfter(old: InstructionNumber, first: Fate, second: NumberMap): Fate | undefined {
  if (first.kind === 'removed') return first;
  const between = first.kind === 'renumbered' ? first.to : first.kind === 'merged' ? first.into : old;
  const then = second.fates.get(between);
  if (!then) return first;
  const last = successorOf(second, between);
  if (!last) return then;
  if (first.kind === 'merged' || then.kind === 'merged') return { kind: 'merged', into: last };
  if (last !== old) return { kind: 'renumbered', to: last };
  return first.kind === 'deleted' || then.kind === 'deleted' ? { kind: 'deleted' } : undefined;
}

function composeTwo(first: NumberMap, second: NumberMap): NumberMap {
  const fates = new Map<InstructionNumber, Fate>();
  /** Numbers whose holder between the two maps is not the base's instruction of that number. */
  const taken = new Set(first.added);
  for (const [old, fate] of first.fates) {
    if (fate.kind === 'renumbered') taken.add(fate.to);
    const composed = fateAfter(old, fate, second);
    if (composed) fates.set(old, composed);
  }
  for (const [number, fate] of second.fates)
    if (!taken.has(number) && !first.fates.has(number)) fates.set(number, fate);
  const added = new Set(second.added);
  for (const number of first.added) {
    const now = second.fates.get(number)?.kind === 'merged' ? undefined : successorOf(second, number);
    if (now) added.add(now);
  }
  return { fates, added };
}

/** The one map that takes the first base to the last result, for proposals applied in turn. */
export function composeNumberMaps(maps: readonly NumberMap[]): NumberMap {
  return maps.reduce(composeTwo, { fates: new Map(), added: new Set() });
}

/** In the base's order. */
export function numberChanges(before: Text, map: NumberMap): NumberChange[] {
  const changes = [...map.fates].flatMap(([old, fate]) => {
    const section = before.instructions.get(old);
    const stays = fate.kind === 'renumbered' && fate.to === old;
    return section && !stays ? [{ section, change: { old, fate, title: plainText(section.title) } }] : [];
  });
  const bySection = new Map(changes.map(({ section, change }) => [section, change]));
  return bySection.size ? before.sections.flatMap((section) => bySection.get(section) ?? []) : [];
}

export function describeFate(fate: Fate): string {
  if (fate.kind === 'renumbered') return fate.to;
  if (fate.kind === 'merged') return `merged into ${fate.into}`;
  return fate.kind === 'removed' ? 'removed' : 'deleted, number kept';
}

/** One of the paper's own headings. */
export function partSection(title: string, children: MarkedSection['children'] = []): MarkedSection {
  return { kind: 'part', level: 1, heading: plainRuns(title), children };
}

/** The table of old and new numbers; no section when no number changes. */
export function numberSection(numbers: readonly NumberChange[]): MarkedSection[] {
  if (!numbers.length) return [];
  const row = (...cells: string[]): MarkedRow => ({ type: 'row', cells: cells.map((cell) => plainRuns(cell)) });
  const children = [
    row('Old number', 'New number', 'Title'),
    ...numbers.map(({ old, fate, title }) => row(old, describeFate(fate), title)),
  ];
  return [partSection('Renumbering', [{ type: 'table', align: [undefined, undefined, undefined], children }])];
}
