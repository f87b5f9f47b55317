import { Fragment, type VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { counted } from '../../findings/phrases.js';
import type { CopyRequest, Layout } from '../worker/copy-page.js';
import { bench } from './bench.js';
import { Button, Pager, Pick, Tick, Waiting } from './controls.js';
import { Key, Rows } from './paper.js';
import { useAnswer } from './use-answer.js';
import { countOf } from './wording.js';

const LAYOUTS: Record<Layout, string> = { marked: 'Marked', clean: 'Clean', side: 'Side by side' };
const STEP_KEYS: Record<string, number> = { n: 1, p: -1 };

/** Kept while another view is open, so that the editor comes back to the same place. */
let left: { request: CopyRequest; current: number } = {
  request: { paper: 0, whole: false, layout: 'marked', at: { page: 0 } },
  current: 0,
};

function useStepKeys(step: (by: number) => void): void {
  useLayoutEffect(() => {
    const onKeyDown = ({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): void => {
      const typing = (target as Element).matches('select, input:not([type="radio"], [type="checkbox"])');
      const by = STEP_KEYS[key.toLowerCase()];
      if (by && !typing && !ctrlKey && !metaKey && !altKey) step(by);
    };
    addEventListener('keydown', onKeyDown);
    return (): void => removeEventListener('keydown', onKeyDown);
  });
}

export function CopiesView(): VNode {
  const [{ request, current }, setPlace] = useState(left);
  const { summary, inputs } = bench.state;
  const papers = summary?.papers ?? [];
  const paper = request.paper < papers.length ? request.paper : 0;
  const asked = { ...request, paper, whole: !!inputs.base && (request.whole || !papers.length) };
  const [copy, isFresh] = useAnswer(() => bench.library.ask('copy', asked), asked);
  /** A step takes the focus along, so that a screen reader reads the change; another layout only scrolls to it. */
  const stepped = useRef(false);
  const go = (changed: Partial<CopyRequest>, to = left.current): void => {
    left = { request: { ...left.request, ...changed }, current: to };
    setPlace(left);
  };
  const step = (by: number): void => {
    if (!copy?.changes) return;
    const from = left.current || copy.changesBefore + (by < 0 ? 1 : 0);
    const change = Math.max(1, Math.min(from + by, copy.changes));
    stepped.current = true;
    go(isFresh && copy.rows.some((row) => row.change === change) ? {} : { at: { change } }, change);
  };
  useStepKeys(step);
  useLayoutEffect(() => {
    const row = isFresh ? document.querySelector<HTMLElement>(`.sheet [data-change="${current}"]`) : null;
    if (!row) return;
    if (stepped.current) row.focus({ preventScroll: true });
    stepped.current = false;
    row.scrollIntoView({ block: row.offsetHeight > innerHeight / 2 ? 'start' : 'center' });
  }, [copy, current, isFresh]);
  if (!copy) return <Waiting />;

  const turn = (page: number): void => go({ at: { page } }, 0);
  const isStepping = current > 0 && current <= copy.changes;
  return (
    <>
      <div class="bar stuck">
        <fieldset class="switch">
          <legend class="unseen">Show the copy</legend>
          {Object.entries(LAYOUTS).map(([layout, name]) => (
            <label key={layout}>
              <input
                type="radio"
                name="layout"
                checked={layout === request.layout}
                onChange={() => go({ layout: layout as Layout })}
              />
              {name}
            </label>
          ))}
        </fieldset>
        {inputs.base && papers.length > 0 && (
          <Tick on={request.whole} set={(whole) => go({ whole, at: { page: 0 } }, 0)}>
            Whole text
          </Tick>
        )}
        <Pick label="Proposal" options={papers} at={paper} set={(at) => go({ paper: at, at: { page: 0 } }, 0)} />
        <Pick label="Page" options={copy.pages.map((title, at) => `${at + 1}: ${title}`)} at={copy.page} set={turn} />
        <p class="stepper">
          <span role="status">
            {!isFresh
              ? 'One moment…'
              : isStepping
                ? `Change ${current} of ${copy.changes}`
                : counted(copy.changes, 'change')}
          </span>
          <Button off={!copy.changes || current === 1} onClick={() => step(-1)}>
            Previous <span class="unseen">change, key</span> <kbd>P</kbd>
          </Button>
          <Button off={!copy.changes || current === copy.changes} onClick={() => step(1)}>
            Next <span class="unseen">change, key</span> <kbd>N</kbd>
          </Button>
        </p>
      </div>
      {!inputs.base && <p class="banner">There is no base text, so this copy shows only the proposal's own marks.</p>}
      {inputs.base && papers.length > 0 && summary && countOf(summary, 'error') > 0 && (
        <p class="banner troubled">This is not the whole result: there are errors, and refused items are left out.</p>
      )}
      <div class={`paper sheet ${copy.layout}`}>
        {copy.page === 0 && (
          <dl>
            {copy.header.map(([label, value]) => (
              <Fragment key={label}>
                <dt>{label}:</dt>
                <dd>{value}</dd>
              </Fragment>
            ))}
          </dl>
        )}
        {copy.layout !== 'clean' && copy.changes > 0 && <Key moves />}
        {copy.page === 0 && copy.renumbered > 0 && (
          <p class="aside">
            Downloads open with a table of the {counted(copy.renumbered, 'number')} that this changes.{' '}
            <Button look="link" onClick={() => bench.show('renumbering')}>
              See the renumbering
            </Button>
          </p>
        )}
        {copy.layout === 'side' && (
          <p class="two sides" aria-hidden="true">
            <span>Before</span>
            <span>After</span>
          </p>
        )}
        <Rows rows={copy.rows} current={current} looksUp={!!inputs.base} />
      </div>
      <Pager page={copy.page} pages={copy.pages.length} set={turn} />
    </>
  );
}
