import { listNumber } from '../list-numbers.js';
import type { RunStyle } from '../styled-runs.js';
import { indentOf, type ParagraphFormat, type Styles } from './styles.js';
import { child, children, isOn, setting, type XmlElement } from './xml.js';

/** What Word puts before a paragraph of a list. */
export interface AutomaticNumber {
  bullet: boolean;
  /** With every tracked change rejected, and with every one accepted. Empty for a bullet. */
  before: string;
  after: string;
  level: number;
  indent: number | undefined;
  /** False when the format is not known and figures stand in for it. */
  sure: boolean;
}

export type Numbering = (format: ParagraphFormat, change: RunStyle['mark']) => AutomaticNumber | undefined;

interface List {
  levels: (XmlElement | undefined)[];
  starts: number[];
  /** Levels that start again when this list is first used. */
  restarts: Set<number>;
  /** Lists of one definition go on counting where the last left off. */
  counts: Record<'before' | 'after', (number | undefined)[]>;
}

const LEVELS = [0, 1, 2, 3, 4, 5, 6, 7, 8];

function readLists(part: XmlElement | undefined, styles: Styles): Map<string | undefined, List> {
  const definitions = new Map(children(part, 'abstractNum').map((one) => [one.attributes.abstractNumId, one]));
  const instances = new Map(children(part, 'num').map((one) => [one.attributes.numId, one]));
  const definitionOf = (instance?: XmlElement): XmlElement | undefined =>
    definitions.get(setting(instance, 'abstractNumId'));
  const counters = new Map<XmlElement | undefined, List['counts']>();
  const lists = new Map<string | undefined, List>();
  for (const [id, instance] of instances) {
    const link = setting(definitionOf(instance), 'numStyleLink');
    const definition = definitionOf(link ? instances.get(styles.listOf(link)) : instance);
    const byLevel = (parent: XmlElement | undefined, name: string): (XmlElement | undefined)[] =>
      LEVELS.map((level) => children(parent, name).find(({ attributes }) => Number(attributes.ilvl) === level));
    const overrides = byLevel(instance, 'lvlOverride');
    const levels = byLevel(definition, 'lvl').map((level, at) => child(overrides[at], 'lvl') ?? level);
    const starts = levels.map((level, at) =>
      Number(setting(overrides[at], 'startOverride') ?? setting(level, 'start') ?? 0),
    );
    const counts = counters.get(definition) ?? { before: [], after: [] };
    counters.set(definition, counts);
    const restarts = new Set(LEVELS.filter((level) => child(overrides[level], 'startOverride')));
    lists.set(id, { levels, starts, restarts, counts });
  }
  return lists;
}

const formatOf = (level?: XmlElement): string =>
  setting(level, 'numFmt') ?? setting(child(child(level, 'AlternateContent'), 'Fallback'), 'numFmt') ?? 'decimal';

function advance({ levels, starts }: List, counts: (number | undefined)[], level: number): string {
  for (const other of LEVELS) {
    const start = starts[other] ?? 0;
    if (other < level) counts[other] ??= start;
    else if (other === level) counts[other] = (counts[other] ?? start - 1) + 1;
    else if (level < Number(setting(levels[other], 'lvlRestart') ?? other)) counts[other] = undefined;
  }
  const legal = child(levels[level], 'isLgl');
  return (setting(levels[level], 'lvlText') ?? '').replace(/%([1-9])/g, (_, place: string) => {
    const at = Number(place) - 1;
    const count = counts[at] ?? starts[at] ?? 0;
    return listNumber(count, legal && isOn(legal.attributes.val) ? 'decimal' : formatOf(levels[at])) ?? String(count);
  });
}

/** Counts paragraphs as Word does (ECMA-376 part 1, 17.9). Call the result once for each, in order. */
export function readNumbering(part: XmlElement | undefined, styles: Styles): Numbering {
  const lists = readLists(part, styles);
  return (format, change) => {
    const list = lists.get(format.listId);
    if (!list) return undefined;
    const tied = format.chain
      .map(({ attributes }) => list.levels.findIndex((one) => one && setting(one, 'pStyle') === attributes.styleId))
      .find((at) => at >= 0);
    const level = format.listLevel ?? tied ?? 0;
    const definition = list.levels[level];
    if (!definition) return undefined;
    if (list.restarts.delete(level)) list.counts.before[level] = list.counts.after[level] = undefined;
    const before = change === 'ins' ? '' : advance(list, list.counts.before, level);
    const after = change === 'del' ? '' : advance(list, list.counts.after, level);
    const place = { level, indent: indentOf(child(definition, 'pPr')) };
    // A blank bullet marks a further paragraph of an item; U+F020 is the space of a symbol font.
    if (formatOf(definition) === 'bullet')
      return { ...place, bullet: /[^\s\uf020]/.test(before + after), before: '', after: '', sure: true };
    return { ...place, bullet: false, before, after, sure: listNumber(1, formatOf(definition)) !== undefined };
  };
}
