import type { ChangeSet, Item, Merge } from '../changeset/changeset.js';
import type { Target } from '../changeset/place.js';
import type { Passage } from '../changeset/shown.js';
import { numbersIn } from '../references/number.js';
import { asPassage } from './body/asides.js';
import { directiveIn } from './cues/directive-line.js';
import { itemNumberOf } from './cues/item-number.js';
import { readDirective } from './directive/clauses.js';
import { conditionOfCover } from './directive/conditions.js';
import type { Line } from './line.js';
import { subjectOf } from './read-item.js';
import type { RawItem } from './remark-items.js';
import { readClauses } from './verbs/read-clauses.js';
import { contextAt } from './verbs/reading.js';

// The cover note changes no text, but some things in it matter to the items.

const SPEAKS_OF_MERGE = /\b(?:merg|combin|consolidat|fold|absorb)/i;
const ONLY_MUSES = /\b(?:not|never|reject|consider|future|later|might|could|whether)/i;

function mergesIn({ plain, position }: Line): Merge[] {
  const sentences = plain
    .split(/(?<=[.:]) (?=\p{Lu})/u)
    .filter((words) => SPEAKS_OF_MERGE.test(words) && !ONLY_MUSES.test(words));
  return sentences.flatMap((sentence) => {
    const clauses = readDirective(sentence).clauses.filter((clause) => clause.verb === 'merge');
    return readClauses(clauses, contextAt(position)).find((change) => change.type === 'merge') ?? [];
  });
}

/** A merge that it states tells where removed instructions have gone; it joins the item that deals with them. */
export function takeCoverMerges(cover: readonly Line[], items: readonly Item[]): void {
  for (const merge of cover.flatMap(mergesIn)) {
    const ends = merge.targets.flatMap((target) =>
      target.kind === 'instruction' ? [target.number, target.through] : [],
    );
    const concerned = items.find((item) =>
      item.children.some((change) => [merge.into, ...ends].includes(subjectOf(change))),
    );
    (concerned ?? items[0])?.children.push({ ...merge, fromCover: true });
  }
}

/** "Three changes, all in 2.3:", as its last words, says where the items apply that do not say so themselves. So does a subject that is the index. */
export function coverTargets({ subject = '' }: ChangeSet['header'], cover: readonly Line[]): Target[] {
  const [, number] = /\b(?:in|at|to|of) (\w+(?:\.\d+)+)[^.\d]*:$/.exec(cover.at(-1)?.plain ?? '') ?? [];
  if (number) return [{ kind: 'instruction', number }];
  return /\bindex\b/i.test(subject) && !/\d|\b(?:and|glossary)\b/i.test(subject) ? [{ kind: 'index' }] : [];
}

/** The decisions that it makes the revisions wait for. */
export function coverConditions(cover: readonly Line[]): Passage[] {
  return cover.flatMap((line) => {
    const text = conditionOfCover(line.plain);
    return text ? asPassage(line, { text, inferred: 'doubtful' }) : [];
  });
}

/** Its directives about instructions that no item mentions, which may be revisions taken for part of it. */
export function strayDirectives(cover: readonly Line[], items: readonly RawItem[]): Passage[] {
  const directives = cover.filter(
    (line) => !line.level && directiveIn({ ...line, text: itemNumberOf(line)?.rest ?? line.text }),
  );
  const parts = directives.length ? items.flatMap((item) => item.parts) : [];
  const revised = new Set(
    parts.flatMap((part) => [part.directive, ...part.lines.map((line) => line.plain)]).flatMap(numbersIn),
  );
  const isStray = (numbers: string[]): boolean => numbers.length > 0 && !numbers.some((number) => revised.has(number));
  return directives
    .filter((line) => isStray(numbersIn(line.plain)))
    .map((line) => asPassage(line, { inferred: 'doubtful' }));
}
