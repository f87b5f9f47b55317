import type { Application } from '../../apply/application.js';
import type { ChangeSet } from '../../changeset/changeset.js';
import { accepted, acceptedText } from '../../changeset/marks.js';
import type { Passage } from '../../changeset/shown.js';
import { groupBy } from '../../compare/group-by.js';
import { findReferences, type Reference } from '../../references/find.js';
import type { InstructionNumber } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import type { Settings } from '../../references/settings.js';
import { writeInline } from '../../text/inline.js';
import { changesOf, type ItemChange, nameOfTarget, passagesOf, targetsOf } from './changes.js';
import { endsOf, numbersIn } from './ends.js';
import type { OwnNumbering } from './own-numbering.js';

/** A reference in the text that a proposal brings. */
export interface NewReference {
  item: string;
  line: number;
  instruction: string;
  /** The new number and the heading of the instruction that it stands in. */
  within: { number: InstructionNumber | undefined; title: string };
  /** The Markdown in which the reference's offsets count. */
  text: string;
  /** For a list item, the paragraph that opens its list. */
  lead: string;
  reference: Reference;
  /** The numbers that the base cited in the passages that this item changes there. */
  before: ReadonlySet<InstructionNumber>;
  /** What the renumbering makes of those. */
  carried: ReadonlySet<InstructionNumber>;
}

type Wording = Pick<Passage, 'text' | 'position'> & Partial<Pick<Passage, 'kind' | 'boxes'>>;

const NONE: ReadonlySet<InstructionNumber> = new Set();

function wordingsOf({ change }: ItemChange): Wording[] {
  const { position } = change;
  if ('children' in change)
    return change.type === 'strike' ? [] : passagesOf(change).filter(({ kind }) => kind !== 'literal');
  if (change.type === 'indexEntry')
    return change.action === 'add' ? [{ text: change.text.replace(/,(?= [\dA-Z]+\.\d)/, ', see'), position }] : [];
  if (change.type !== 'replace') return [];
  return [{ text: /^[\dA-Z]+(?:\.\d+)+$/.test(change.from) ? `see ${change.to}` : change.to, position }];
}

/** Every reference in the wording that a proposal shows, struck text aside. */
export function shownReferences(changeSet: ChangeSet, numbering: OwnNumbering, settings: Settings): NewReference[] {
  return changesOf(changeSet).flatMap((one) => {
    const { item, change } = one;
    const [target = { kind: 'index' }] = targetsOf(change);
    const shows = 'children' in change;
    const title = shows && change.heading ? acceptedText(change.heading.title) : '';
    const within = { number: shows ? numbering.newNumberOf(change) : undefined, title };
    const instruction = shows ? numbering.nameOf(change) : nameOfTarget(target);
    let opening = '';
    return wordingsOf(one).flatMap(({ text: marked, kind, boxes, position }) => {
      const lead = kind === 'item' ? opening : '';
      if (kind !== 'item') opening = marked;
      if (!/\d|appendi/i.test(marked)) return [];
      const text = writeInline(accepted(marked));
      const place = {
        item: item.label,
        line: position.start.line,
        instruction,
        within,
        text,
        lead,
        before: NONE,
        carried: NONE,
      };
      return findReferences(text, { settings, inExample: boxes?.at(-1) === 'example' }).map((reference) => ({
        ...place,
        reference,
      }));
    });
  });
}

/** Those of them that reach the text in a passage that changes, each with what the base cited there. */
export function writtenReferences(application: Application, numbering: OwnNumbering): NewReference[] {
  const { changeSet, base, touches, renumbering } = application;
  const cited = (texts: string[]): Set<InstructionNumber> =>
    new Set(texts.flatMap((text) => (text ? numbersIn(text, base.settings).flatMap(({ ends }) => ends) : [])));
  const byItem = groupBy(touches, ({ item }) => item);
  const shown = groupBy(
    shownReferences(changeSet, numbering, base.settings),
    ({ item, instruction }) => `${item}\n${instruction}`,
  );
  return [...shown.values()].flatMap((references) => {
    const { item, instruction, within } = references[0] as NewReference;
    const ofItem = byItem.get(item) ?? [];
    const own = ofItem.filter((touch) =>
      [instruction, within.number, numbering.formerOf(within.number ?? '')].includes(touch.instruction),
    );
    const here = own.length ? own : ofItem;
    const after = cited(here.map((touch) => touch.after));
    const before = cited(here.map((touch) => touch.before));
    const carried = new Set([...before].flatMap((old) => successorOf(renumbering, old) ?? []));
    return references
      .filter(({ reference }) => endsOf(reference).every((end) => after.has(end)))
      .map((one) => ({ ...one, before, carried }));
  });
}
