import type { Mappings } from '../../changeset/changeset.js';
import { quote } from '../../findings/finding.js';
import { findReferences } from '../../references/find.js';
import { isUnder } from '../../references/number.js';
import type { Reference } from '../../references/reference.js';
import { nameOf, type Section } from '../../text/text.js';
import type { Draft, Slot } from '../draft.js';
import { endOf } from '../places/outline.js';
import { passagesUnder, sectionsIn, targetName } from '../targets.js';
import { gistOf, gistOfMarkdown, Wording } from '../wording.js';
import type { Author, Work } from '../work.js';

const bodyOf = ({ file, bodyStart, end }: Section): string => file.content.slice(bodyStart, end);
const hasRows = (section: Section): boolean => /^[> ]*(?:\||[-*+] )/m.test(bodyOf(section));

/** A table is named by its heading, often with more words around it: "Tools Tab: …", "the … table". */
function tablesNamed(work: Work, title: string): Section[] {
  const said = ` ${gistOf(title)} `;
  const candidates = work.base.sections.filter((section) => section.title && section.kind !== 'term');
  const held = candidates
    .filter((section) => said.includes(` ${gistOfMarkdown(section.title)} `))
    .sort((a, b) => b.title.length - a.title.length);
  const [longest] = [...held.filter(hasRows), ...held];
  if (longest) return hasRows(longest) ? [longest] : passagesUnder(work.base, longest);
  const wording = new Wording(title.replace(/\b(?:table|list|mappings?)\b/gi, ''));
  const alike = candidates.filter((section) => hasRows(section) && new Wording(section.title).share(wording) > 0.9);
  return alike.length > 1 ? alike.filter((section) => new Wording(section.title).holds(wording)) : alike;
}

/** An index entry with other numbers, or with entries under it, loses only this number. */
function strikeLocator(by: Author, draft: Draft, at: number, number: string): void {
  const { tokens } = draft.slots[at] as Slot;
  const from = tokens.findIndex((token, index) => token.key === number && tokens[index - 1]?.key === ',');
  if (from > 0) draft.reword(at, { from: from - 1, to: from + 1, tokens: [] }, by);
}

/** Removes the rows and list items whose only reference is `number`, and counts them. */
function removeRows(work: Work, by: Author, draft: Draft, number: string): number {
  const isGone = ({ first: { number: cited }, last }: Reference): boolean =>
    !last && (cited === number || (isUnder(cited, number) && work.renumbering.fates.get(cited)?.kind === 'removed'));
  const inIndex = draft.section?.kind === 'index';
  let count = 0;
  for (const [at, { block }] of draft.slots.entries()) {
    if ((block.kind !== 'row' && block.kind !== 'item') || !block.text.includes(number)) continue;
    const references = findReferences(block.prefix + block.text, { settings: work.base.settings });
    const gone = references.filter(isGone);
    const goesWhole = gone.length === references.length && !(inIndex && endOf(draft.slots, at) > at + 1);
    if (!gone.length || !(goesWhole || inIndex)) continue;
    if (goesWhole) draft.remove(at, by);
    else for (const { first } of gone) strikeLocator(by, draft, at, first.number);
    count++;
  }
  return count;
}

export function applyMappings(work: Work, by: Author, { number, tables }: Mappings): void {
  if (!tables.length) {
    const holders = work.base.sections.filter(
      (section) =>
        section.kind !== 'index' &&
        !work.removed.has(section) &&
        /^\|/m.test(bodyOf(section)) &&
        bodyOf(section).includes(number),
    );
    const count = holders.reduce((sum, section) => sum + removeRows(work, by, work.draftOf(section), number), 0);
    if (!count)
      work.report('no-match', by, number, `removes the mappings to ${number}, but no table has a row for it.`);
  }
  for (const { target, count, position } of tables) {
    const here = { ...by, position };
    const name = targetName(target);
    const sections = target.kind === 'heading' ? tablesNamed(work, target.title) : sectionsIn(work, here, target);
    if (sections?.length === 0)
      work.report(
        'missing-target',
        here,
        name,
        `names the table ${quote(name)}, but no heading is like that. Name it by its heading or its number.`,
      );
    if (!sections?.[0]) continue;
    const found = sections.reduce((sum, section) => sum + removeRows(work, here, work.draftOf(section), number), 0);
    if (count === undefined ? !found : count !== found) {
      work.report(
        'count-mismatch',
        here,
        nameOf(sections[0]),
        `counts ${count ?? 'some'} mappings to ${number} in ${nameOf(sections[0])}, but there ${found === 1 ? 'is' : 'are'} ${found}${found ? ', and all are removed' : ''}.`,
      );
    }
  }
}
