import type { Application, ItemStatus } from '../../apply/application.js';
import type { Item } from '../../changeset/changeset.js';
import { acceptedText } from '../../changeset/marks.js';
import { describeChange } from '../../commands/describe-change.js';
import { decidedWithoutBase } from '../../commands/without-base.js';
import { groupBy } from '../../compare/group-by.js';
import { type Effects, effectsWriter } from './effects.js';
import { findingsOf, type ShownFinding } from './findings.js';
import { ownWords } from './own-words.js';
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

export interface ShownItem extends Pick<ListedItem, 'status' | 'findings' | 'step'>, Effects {
  proposal: string;
  subject: string;
  label: string;
  directive: string;
  words: string;
  /** How each of its changes was understood. */
  readings: string[];
}

export interface ItemsPage {
  items: ShownItem[];
  page: number;
  pages: number;
}

/** A long committee paper fits on one page, and a page is still drawn in a moment. */
const ITEMS_ON_A_PAGE = 60;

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
      return {
        ...listed,
        proposal: proposal?.changeSet.file ?? '',
        subject: proposal?.changeSet.header.subject ?? '',
        label: item.label,
        directive: acceptedText(item.directive),
        words: proposal ? ownWords(proposal, item) : '',
        readings: item.children.map(describeChange),
        ...(application ? writerFor(application)(item.label) : { effects: [], isCut: false }),
      };
    });
  return { items, page, pages };
}
