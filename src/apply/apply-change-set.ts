import type { ChangeSet, Item } from '../changeset/changeset.js';
import { concernsProposal, type Decision } from '../findings/decision.js';
import { quote } from '../findings/finding.js';
import { conditionsIn } from '../proposal/directive/conditions.js';
import { plainText } from '../text/inline.js';
import type { Text } from '../text/text.js';
import type { Application, ItemStatus } from './application.js';
import { reportRemovedAlone } from './changes/remove.js';
import { resolve } from './resolve.js';
import { settleCorrections, settleRedirects } from './settle-corrections.js';
import { reportStrayNotes } from './stray-notes.js';
import { touchesOf } from './touches.js';
import { Work } from './work.js';
import { piecesOf } from './write/body.js';
import { writeFiles } from './write/files.js';
import { reportLostFootnotes } from './write/footnotes.js';
import { orderSections } from './write/place-sections.js';

export interface ApplyOptions {
  decisions?: readonly Decision[] | undefined;
}

const setsCondition = (plain: string): boolean =>
  conditionsIn(plain).some(({ words, procedural }) => procedural || words === plain);

/** No line of the revisions is dropped without a word. */
function reportLeftOut(work: Work, { label, leftOut, children }: Item): void {
  const target =
    children.flatMap((change) =>
      'target' in change && change.target.kind === 'instruction' ? change.target.number : [],
    )[0] ?? label;
  const conditions = leftOut.filter(({ inferred, text }) => inferred === 'doubtful' && setsCondition(plainText(text)));
  for (const { text, position } of conditions) {
    const message = `has the condition ${quote(plainText(text))}, which is taken to be met. Skip what depends on it if it is not.`;
    work.report('assumed', { item: label, position }, target, message);
  }
  const remarks = leftOut.filter((passage) => !conditions.includes(passage));
  for (const guessed of [true, false]) {
    const [first, ...more] = remarks.filter((passage) => Boolean(passage.inferred === 'doubtful') === guessed);
    const lines = more.length ? ` and ${more.length} more line${more.length > 1 ? 's' : ''}` : '';
    if (first)
      work.report(
        guessed ? 'assumed' : 'left-out',
        { item: label, position: first.position },
        target,
        `has ${quote(plainText(first.text))}${lines}, taken for ${guessed ? 'a remark' : 'remarks, page headers or a second copy'} and not for text or a directive.`,
      );
  }
}

/** Options are alternatives; which one the committee chose is not in the proposal. */
function reportOptions(work: Work, items: readonly Item[]): void {
  const options = items.filter(({ label, children }) => label.startsWith('Option ') && children.length);
  for (const { label, position } of options.length > 1 ? options : []) {
    const message = `is one of ${options.length} options. Skip those that were not chosen.`;
    work.report('conflict', { item: label, position }, label, message, { severity: 'error' });
  }
}

function attempt(
  changeSet: ChangeSet,
  base: Text,
  decisions: readonly Decision[],
  items: readonly Item[],
): Omit<Application, 'items'> {
  const work = new Work(changeSet, base, decisions);
  work.renumbering.redirects = decisions.filter((decision) => decision.action === 'redirect');
  for (const item of items) reportLeftOut(work, item);
  reportOptions(work, items);
  resolve(
    work,
    items.flatMap(({ label, children }) =>
      children.map((change) => ({ change, by: { item: label, position: change.position } })),
    ),
  );
  const drafts = [
    ...[...work.drafts.values()].filter(
      (draft) => draft.changed && !(draft.section && work.removed.has(draft.section)),
    ),
    ...work.fresh,
  ];
  const bodies = new Map(drafts.map((draft) => [draft, piecesOf(work, draft)]));
  const files = writeFiles(work, bodies, orderSections(work));
  reportLostFootnotes(work, files);
  const corrections = settleCorrections(work);
  settleRedirects(work, corrections);
  const touches = touchesOf(work, bodies);
  for (const item of items) {
    reportStrayNotes(work, item, touches);
    reportRemovedAlone(work, item);
  }
  const { renumbering, findings, decisionsUsed } = work;
  return {
    changeSet,
    base,
    files,
    renumbering,
    corrections,
    touches,
    findings,
    decisionsUsed,
  };
}

const refusedIn = ({ findings }: Pick<Application, 'findings'>): string[] =>
  findings.flatMap(({ severity, item }) => (severity === 'error' && item ? item : []));

/**
 * Applies one proposal. Every item is resolved before anything is written, so one bad item hides no other. The items
 * that do not fit are then left out, with any that depend on them, and `files` is the result of the rest.
 */
export function applyChangeSet(changeSet: ChangeSet, base: Text, options: ApplyOptions = {}): Application {
  const decisions = (options.decisions ?? []).filter((decision) => concernsProposal(decision, changeSet.file));
  const settled = decisions.filter(
    (decision) =>
      (decision.action === 'skip' || decision.action === 'restate') &&
      changeSet.children.some(({ label }) => label === decision.item),
  );
  const skipped = new Set(settled.flatMap((decision) => (decision.action === 'skip' ? decision.item : [])));
  const refused = new Set<string>();
  const run = (): ReturnType<typeof attempt> =>
    attempt(
      changeSet,
      base,
      decisions,
      changeSet.children.filter(({ label }) => !skipped.has(label) && !refused.has(label)),
    );
  const first = run();
  let result = first;
  while (refusedIn(result).some((item) => !refused.has(item))) {
    for (const found of result === first ? [] : result.findings.filter(({ severity }) => severity === 'error')) {
      first.findings.push({
        ...found,
        rule: 'left-out',
        severity: 'info',
        message: `Item ${found.item} cannot be applied without an item that is refused. ${found.message}`,
      });
    }
    for (const item of refusedIn(result)) refused.add(item);
    result = run();
  }
  const touched = new Set(result.touches.map(({ item }) => item));
  const statusOf = (label: string): ItemStatus =>
    skipped.has(label) ? 'skipped' : refused.has(label) ? 'refused' : touched.has(label) ? 'applied' : 'unchanged';
  const items = changeSet.children.map(({ label }) => ({ item: label, status: statusOf(label) }));
  return { ...result, items, findings: first.findings, decisionsUsed: new Set([...first.decisionsUsed, ...settled]) };
}
