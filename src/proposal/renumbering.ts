import type { ChangeSet, Item } from '../changeset/changeset.js';
import type { Target } from '../changeset/place.js';
import { InputError } from '../findings/input-error.js';
import { DOTTED_NUMBER, parentOf } from '../references/number.js';
import { renumbering } from './verbs/renumber.js';

const NUMBER = `${DOTTED_NUMBER}|\\d+|[A-Z]`;
const SPAN = new RegExp(`^(${NUMBER})(?:(?:[-–—]|\\.\\.)(${NUMBER}))?$`);

function targetOf(written = ''): Target | undefined {
  const [, number, end] = SPAN.exec(written.trim()) ?? [];
  const parent = number && parentOf(number);
  const through = end && parent && !end.includes('.') ? `${parent}.${end}` : end;
  return number ? { kind: 'instruction', number, ...(through && { through }) } : undefined;
}

/** The change set of a renumbering without a proposal: each `OLD=NEW` is an item, and its place in the list a line. */
export function renumberingChangeSet(pairs: readonly string[]): ChangeSet {
  const children = pairs.map((pair, at): Item => {
    const sides = pair.split('=');
    const [from, to] = sides.map(targetOf);
    if (!from || !to || sides.length > 2) {
      throw new InputError(`"${pair}" is not a renumbering. Write OLD=NEW, such as 2.4=2.3 or 2.4-2.6=2.3-2.5.`);
    }
    const point = { line: at + 1, column: 1 };
    const position = { start: point, end: point };
    return {
      type: 'item',
      label: pair,
      directive: `Renumber ${sides.join(' to ')}`,
      children: renumbering(from, to, { position }),
      leftOut: [],
      position,
    };
  });
  return { type: 'changeSet', file: 'renumbering', header: { subject: 'Renumbering' }, cover: [], children };
}
