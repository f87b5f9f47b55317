import { Fragment, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../findings/phrases.js';
import type { ShownItem, Status } from '../worker/items.js';
import { bench } from './bench.js';
import { Badge, Button, Pager, Tick, Waiting, Written } from './controls.js';
import { FindingCard } from './finding-card.js';
import { ItemList } from './item-list.js';
import { Key } from './paper.js';
import { useAnswer } from './use-answer.js';
import { itemName } from './wording.js';

/** A term replaced throughout has a note for each place; the Findings view lists them all. */
const MOST_FINDINGS = 5;

const NO_EFFECT: Partial<Record<Status, string>> = {
  unchanged: 'Nothing. The text already reads so, or the item only lists what follows from others.',
  skipped: 'Nothing, as you skipped it.',
  refused: 'Nothing, as it does not fit the text.',
};

function Readings({ readings }: Pick<ShownItem, 'readings'>): VNode {
  return (
    <ul class="readings">
      {readings.map((reading, at) => (
        <li key={at}>{reading}</li>
      ))}
    </ul>
  );
}

function Effects({ item }: { item: ShownItem }): VNode {
  return (
    <>
      {item.effects.map(({ name, address, html }, at) => (
        <div class="effect" key={at}>
          <p class="effect-place">In {address ? <a href={`#${address}`}>{name}</a> : name}</p>
          <Written look="paper" html={html} />
        </div>
      ))}
      {item.isCut && <p class="hint">It changed more than fits here. The copies show all of it.</p>}
      {!item.effects.length && <p class="hint">{NO_EFFECT[item.status]}</p>}
      <details>
        <summary>How the item was read</summary>
        <Readings readings={item.readings} />
      </details>
    </>
  );
}

function ItemCard({ item }: { item: ShownItem }): VNode {
  const { label, directive, status, words, findings } = item;
  const hasBase = !!bench.state.inputs.base;
  return (
    <article class="card item-card" tabIndex={-1}>
      <header>
        <h4>
          <strong>{itemName(label, 'Item')}</strong> {directive}
        </h4>
        <Badge kind={status} />
      </header>
      {findings.slice(0, MOST_FINDINGS).map((finding) => (
        <FindingCard key={`${finding.line} ${finding.column} ${finding.message}`} finding={finding} />
      ))}
      {findings.length > MOST_FINDINGS && (
        <p class="more">
          <Button look="link" onClick={() => bench.show('findings')}>
            {counted(findings.length - MOST_FINDINGS, 'more finding')}
          </Button>
        </p>
      )}
      <div class="two">
        <div>
          <h5>The proposal says</h5>
          {words ? (
            <Written look="paper" html={words} />
          ) : (
            <p class="hint">A saved change set does not keep its words.</p>
          )}
        </div>
        <div>
          <h5>{hasBase ? 'What it did to the text' : 'How it was read'}</h5>
          {hasBase ? <Effects item={item} /> : <Readings readings={item.readings} />}
        </div>
      </div>
    </article>
  );
}

export function ItemsView(): VNode {
  const [page, setPage] = useState(0);
  const [onlyTroubled, setOnlyTroubled] = useState(false);
  const [shown] = useAnswer(() => bench.library.ask('items', page, onlyTroubled), [page, onlyTroubled]);
  const { proposals, base } = bench.state.inputs;
  if (!proposals.length) return <p class="empty">Add a proposal under Files to see its items.</p>;
  if (!shown) return <Waiting />;
  return (
    <div class="items-columns">
      <ItemList {...shown} />
      <div>
        <div class="bar">
          <Tick on={onlyTroubled} set={setOnlyTroubled}>
            Only items that have findings or were skipped
          </Tick>
          <Key />
        </div>
        {!base && <p class="banner">There is no base text, so the items are read and checked but not applied.</p>}
        {!shown.items.length && <p class="empty">There are no such items.</p>}
        {shown.items.map((item, at) => (
          <Fragment key={`${item.step} ${item.label}`}>
            {item.step !== shown.items[at - 1]?.step && (
              <h3 class="proposal-name">
                {item.subject} <small>{item.proposal}</small>
              </h3>
            )}
            <ItemCard item={item} />
          </Fragment>
        ))}
        <Pager page={shown.page} pages={shown.pages} set={setPage} />
      </div>
    </div>
  );
}
