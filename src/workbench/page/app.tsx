import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { pressByArrows } from './arrow-keys.js';
import { bench, type View } from './bench.js';
import { CopiesView } from './copies-view.js';
import { DownloadView } from './download-view.js';
import { FilesView } from './files-view.js';
import { FindingsView } from './findings-view.js';
import { ItemsView } from './items-view.js';
import { listen } from './listening.js';
import { Notices } from './notices.js';
import { RenumberingView } from './renumbering-view.js';
import { SidePanel } from './side-panel.js';
import { loadTypeface } from './typeface.js';
import { countOf, describeFindings, describeItems, itemCount } from './wording.js';

const VIEWS: Record<View, [name: string, () => VNode]> = {
  files: ['Files', FilesView],
  items: ['Items', ItemsView],
  findings: ['Findings', FindingsView],
  copies: ['Copies', CopiesView],
  renumbering: ['Renumbering', RenumberingView],
  download: ['Download', DownloadView],
};

function Tabs(): VNode {
  const { view, summary } = bench.state;
  const views = summary ? (Object.keys(VIEWS) as View[]) : [view];
  const counts: Partial<Record<View, number>> = summary
    ? { items: itemCount(summary), findings: summary.findings.length }
    : {};
  return (
    <div role="tablist" aria-label="Views" onKeyDown={pressByArrows}>
      {views.map((one) => (
        <button
          key={one}
          type="button"
          role="tab"
          id={`tab-${one}`}
          aria-selected={one === view}
          aria-controls="view"
          tabIndex={one === view ? 0 : -1}
          onClick={() => bench.show(one)}
        >
          {VIEWS[one][0]} {!!counts[one] && <span class="count">{counts[one]}</span>}
        </button>
      ))}
    </div>
  );
}

function LookUpBox(): VNode {
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const name = String(new FormData(event.currentTarget as HTMLFormElement).get('name')).trim();
    if (name) bench.open({ address: `named-${name}` });
  };
  return (
    <form class="look-up" onSubmit={onSubmit}>
      <input name="name" aria-label="Instruction number or term" placeholder="Number or term" autocomplete="off" />
      <button type="submit">Look up</button>
    </form>
  );
}

export function App(): VNode {
  const [, setState] = useState(bench.state);
  const { view, summary, trail, busy } = bench.state;
  useLayoutEffect(() => {
    bench.onChange = (): void => setState(bench.state);
    listen();
    // A browser that refuses the typeface has its own.
    loadTypeface().catch(() => {});
    // It is ready by the time that a file is chosen. If it cannot start, the first call says so.
    setTimeout(() => bench.library.start().catch(() => {}));
  }, []);
  useLayoutEffect(() => {
    // A button that led to another view went with the old one.
    if (summary && document.activeElement === document.body) document.getElementById(`tab-${view}`)?.focus();
  }, [view]);
  const [name, Shown] = VIEWS[view];
  return (
    <>
      <header class="top">
        <h1>
          rda-revise <span>workbench</span>
        </h1>
        <p role="status" class="outcome">
          {summary && describeItems(summary)}{' '}
          {summary && <span class={countOf(summary, 'error') ? 'troubled' : ''}>{describeFindings(summary)}</span>}
        </p>
        <nav aria-label="Workbench" hidden={!summary}>
          <Tabs />
          {summary && <LookUpBox />}
        </nav>
      </header>
      <main class={trail.length ? 'with-panel' : ''} aria-busy={!!busy}>
        <div class="scroller" key={view}>
          <div id="view" role="tabpanel" aria-labelledby={`tab-${view}`} tabIndex={-1} class={`view ${view}-view`}>
            <h2 class="unseen">{name}</h2>
            <Shown />
          </div>
        </div>
        {trail.length > 0 && <SidePanel />}
      </main>
      <Notices />
    </>
  );
}
