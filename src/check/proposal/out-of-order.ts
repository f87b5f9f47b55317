import type { Touch } from '../../apply/application.js';
import { type Finding, finding } from '../../findings/finding.js';
import { parentOf } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import { withoutMarkup } from '../../text/anchors.js';
import { boldTermAt } from '../../text/bold-term.js';
import type { Section, Text } from '../../text/text.js';
import { entriesOutOfOrder } from '../text/alphabetical-order.js';
import { wordsOfEntry } from './claims.js';
import type { OwnNumbering } from './own-numbering.js';
import { placeOfNumbers } from './place-of-numbers.js';
import type { Revised } from './revised.js';

/** An instruction whose number belongs under one that the text lacks will seem to stand under another. */
function orphans(revised: Revised, numbering: OwnNumbering): Finding[] {
  const { changeSet, base, renumbering } = revised.application;
  const moved = [...renumbering.fates].flatMap(([old, fate]) =>
    fate.kind === 'renumbered' && parentOf(old) !== parentOf(fate.to) ? fate.to : [],
  );
  return [...renumbering.added, ...moved].flatMap((number) => {
    const parent = parentOf(number);
    if (!parent || revised.text.instructions.has(parent)) return [];
    // A text may be an excerpt that never had that heading, and a moved group takes its own lack along.
    const oldParent = parentOf(revised.formerOf(number) ?? '');
    const lacked =
      !base.instructions.has(parent) && [...base.instructions.keys()].some((other) => parentOf(other) === parent);
    if (lacked || (oldParent && !base.instructions.has(oldParent))) return [];
    return finding('out-of-order', {
      message: `${number} belongs under ${parent}, which the revised text does not have.`,
      suggestion: `Add ${parent}, or give the instruction another number.`,
      instruction: revised.formerOf(number) ?? number,
      ...placeOfNumbers(changeSet, numbering, [number]),
    });
  });
}

/** The words by which a touched term, designator or index entry is filed, if they change. */
function filedAs({ section, part, before, after }: Touch): string | undefined {
  const wordsOf = (text: string): string | undefined => {
    if (section?.kind === 'index') return wordsOfEntry(withoutMarkup(text));
    if (part === 'heading') return section?.kind === 'term' ? withoutMarkup(text) : undefined;
    return boldTermAt(text)?.term;
  };
  const words = wordsOf(after);
  return words && words !== wordsOf(before) ? words : undefined;
}

/** A message cuts a long entry short, but not this short. */
const QUOTED_AT_LEAST = 40;

/** The rule for texts opens its message with the entry that has to move. */
const entryOf = ({ message }: Finding): string | undefined => message.split(' is out of')[0];

/** Entries that are reworded where they stand, or put at a named place, against the alphabet. */
function misfiled(revised: Revised): Finding[] {
  const { changeSet, base, touches, renumbering } = revised.application;
  const refiled = touches.flatMap((touch) => {
    const words = filedAs(touch);
    return words ? [{ touch, words }] : [];
  });
  if (!refiled.length) return [];
  const kinds = new Set(refiled.map(({ touch }) => touch.section?.kind));
  const numbers = refiled.flatMap(({ touch }) => touch.section?.number ?? []);
  const faultsIn = (text: Text, numbered: (string | undefined)[]): Finding[] => {
    const isList = ({ kind, number }: Section): boolean =>
      number ? numbered.includes(number) : kinds.has(kind === 'glossary' ? 'term' : kind);
    return entriesOutOfOrder({ ...text, sections: text.sections.filter(isList) });
  };
  const newNumbers = numbers.map((number) => successorOf(renumbering, number));
  const faults = faultsIn(revised.text, newNumbers);
  const old = new Set(faults.length ? faultsIn(base, numbers).map(entryOf) : []);
  return faults.flatMap((fault) => {
    const { message } = fault;
    const cause = refiled.find(({ words }) => message.includes(`"${words.slice(0, QUOTED_AT_LEAST)}`));
    if (!cause || old.has(entryOf(fault))) return [];
    const { item, line, instruction } = cause.touch;
    return finding('out-of-order', { message, file: changeSet.file, line, item, instruction });
  });
}

export function outOfOrder(revised: Revised, numbering: OwnNumbering): Finding[] {
  return [...orphans(revised, numbering), ...misfiled(revised)];
}
