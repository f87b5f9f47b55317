import type { Application, ItemStatus, Touch } from '../../apply/application.js';
import type { Item } from '../../changeset/changeset.js';
import { acceptedText } from '../../changeset/marks.js';
import { describeChange } from '../../commands/describe-change.js';
import { decidedWithoutBase } from '../../commands/without-base.js';
import { groupBy } from '../../compare/group-by.js';
import { compareWords } from '../../compare/words.js';
import { lineStarts } from '../../text/lines.js';
import type { Text, TextFile } from '../../text/text.js';
import { addressesAfter } from './addresses.js';
import { findingsOf, type ShownFinding } from './findings.js';
import { linkedHtml, referenceLinker } from './links.js';
import { passageHtml } from './passage.js';
import { remembered } from './remembered.js';
import type { Review } from './review.js';

/** Without a base an item is only `read`, or `faulty` if it has an error. */
export type Status = ItemStatus | 'read' | 'faulty';

interface ListedItem {
  item: Item;
  step: number;
  status: Status;
  findings: ShownFinding[];
}

/** What an item did to one instruction, term or table. */
export interface Effect {
  name: string;
  address: string | undefined;
  html: string;
}

export interface ShownItem extends Pick<ListedItem, 'status' | 'findings' | 'step'> {
  proposal: string;
  subject: string;
  label: string;
  directive: string;
  /** HTML; empty for a saved change set, which no longer has them. */
  words: string;
  /** How each of its changes was understood. */
  readings: string[];
  effects: Effect[];
  /** How many changed passages are not among `effects`. */
  unshown: number;
}

export interface ItemsPage {
  items: ShownItem[];
  page: number;
  pages: number;
}

/** A long committee paper fits on one page, and a page is still drawn in a moment. */
const ITEMS_ON_A_PAGE = 40;
/** A term replaced throughout may touch thousands of passages; the copies have them all. */
const MOST_TOUCHES = 100;
/** Characters of one item's own words: some ten printed pages. */
const MOST_WORDS = 30_000;

export const listedItems = remembered((review: Review): ListedItem[] => {
  const byItem = groupBy(findingsOf(review), ({ proposal, item }) => `${proposal}\n${item}`);
  return review.proposals.flatMap((proposal, step) => {
    const { file, children } = proposal.changeSet;
    const kept = new Set(decidedWithoutBase(proposal, review.options).changeSet.children);
    return children.map((item, at) => {
      const own = byItem.get(`${file}\n${item.label}`) ?? [];
      const read = own.some(({ severity }) => severity === 'error') ? 'faulty' : 'read';
      const status = review.applications[step]?.items[at]?.status ?? (kept.has(item) ? read : 'skipped');
      return { item, step, status, findings: own };
    });
  });
});

const touchesByItem = remembered(({ touches }: Application) => groupBy(touches, ({ item }) => item));

function wordsOf(source: TextFile, { position }: Item): string {
  const starts = lineStarts(source);
  const words = source.content.slice(starts[position.start.line - 1], starts[position.end.line]);
  return passageHtml(
    words.length > MOST_WORDS ? `${words.slice(0, MOST_WORDS)}\n\n[The item goes on in the file.]` : words,
  );
}

function effectsWriter(review: Review, step: number): (touches: readonly Touch[]) => Effect[] {
  const text = review.applications[step]?.base as Text;
  const [before, after] = [addressesAfter(review, step), addressesAfter(review, step + 1)];
  const next = review.applications[step + 1]?.base ?? review.texts?.revised ?? text;
  const link = referenceLinker({ text, addresses: before }, { text: next, addresses: after });
  const touchHtml = (touch: Touch): string => {
    const runs = compareWords(touch.before, touch.after);
    if (touch.part === 'heading') return `<p><strong>${linkedHtml(runs)}</strong></p>`;
    return `<p>${linkedHtml(link(runs, false))}</p>`;
  };
  return (touches) =>
    [...groupBy(touches, ({ section, instruction }) => `${!section} ${instruction}`).values()].map((own) => {
      const { section, instruction: name } = own[0] as Touch;
      const numbered = (section ? text : next).instructions.has(name);
      const address = numbered ? (section ? before : after)(name) : `named-${name}`;
      return { name, address, html: own.map(touchHtml).join('') };
    });
}

export function itemsPage(review: Review, wanted: number, onlyTroubled: boolean): ItemsPage {
  const all = listedItems(review).filter(
    ({ findings, status }) => !onlyTroubled || findings.length || status === 'skipped',
  );
  const pages = Math.ceil(all.length / ITEMS_ON_A_PAGE);
  const page = Math.max(0, Math.min(wanted, pages - 1));
  const writerFor = remembered((application: Application) =>
    effectsWriter(review, review.applications.indexOf(application)),
  );
  const items = all
    .slice(page * ITEMS_ON_A_PAGE, (page + 1) * ITEMS_ON_A_PAGE)
    .map(({ item, ...listed }): ShownItem => {
      const [proposal, application] = [review.proposals[listed.step], review.applications[listed.step]];
      const touches = (application && touchesByItem(application).get(item.label)) ?? [];
      return {
        ...listed,
        proposal: proposal?.changeSet.file ?? '',
        subject: proposal?.changeSet.header.subject ?? '',
        label: item.label,
        directive: acceptedText(item.directive),
        words: proposal?.source ? wordsOf(proposal.source, item) : '',
        readings: item.children.map(describeChange),
        effects: application ? writerFor(application)(touches.slice(0, MOST_TOUCHES)) : [],
        unshown: Math.max(0, touches.length - MOST_TOUCHES),
      };
    });
  return { items, page, pages };
}
