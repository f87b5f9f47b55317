import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ItemsPage } from '../worker/items.js';
import { pressByArrows } from './arrow-keys.js';
import { BADGES } from './wording.js';

/** The page's items at a glance. Each leads to its card. */
export function ItemList({ items, page, pages }: ItemsPage): VNode {
  const [wanted, setCurrent] = useState(0);
  const current = wanted < items.length ? wanted : 0;
  const goTo = (at: number, { detail: clicks }: MouseEvent): void => {
    setCurrent(at);
    const card = document.querySelectorAll<HTMLElement>('.item-card')[at];
    card?.scrollIntoView();
    if (clicks) card?.focus({ preventScroll: true });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') pressByArrows(event);
    else {
      event.preventDefault();
      document.querySelectorAll<HTMLElement>('.item-card')[current]?.focus();
    }
  };
  return (
    <div class="item-list" role="toolbar" aria-orientation="vertical" aria-label="Go to an item" onKeyDown={onKeyDown}>
      {items.map(({ step, proposal, label, directive, status, findings }, at) => {
        const isWarned =
          ['applied', 'read', 'unchanged'].includes(status) && findings.find(({ severity }) => severity !== 'info');
        const kind = isWarned ? (findings.some(({ severity }) => severity === 'error') ? 'error' : 'warning') : status;
        const [sign, word] = BADGES[kind];
        return [
          step !== items[at - 1]?.step && <p key={step}>{proposal}</p>,
          <button
            key={`${step} ${label}`}
            type="button"
            tabIndex={at === current ? 0 : -1}
            onClick={(event) => goTo(at, event)}
          >
            <span class={`sign ${kind}`} role="img" aria-label={word}>
              {sign}
            </span>{' '}
            <b>{label}</b> <span>{directive}</span>
          </button>,
        ];
      })}
      {page + 1 < pages && <p>More on the next page</p>}
    </div>
  );
}
