import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { bench, type View } from './bench.js';
import { Button } from './controls.js';
import { CopiesView } from './copies-view.js';
import { DownloadView } from './download-view.js';
import { FilesView } from './files-view.js';
import { FindingsView } from './findings-view.js';
import { ItemsView } from './items-view.js';
import { listen } from './listening.js';
import { RenumberingView } from './renumbering-view.js';
import { SidePanel } from './side-panel.js';
import { countOf, describeOutcome, itemCount } from './wording.js';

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
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = views.indexOf(view);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % views.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    bench.set({ view: views.at(to) as View });
    document.getElementById(`tab-${views.at(to)}`)?.focus();
  };
  return (
    <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {views.map((one) => (
        <button
          key={one}
          type="button"
          role="tab"
          id={`tab-${one}`}
          aria-selected={one === view}
          aria-controls="view"
          tabIndex={one === view ? 0 : -1}
          onClick={() => bench.set({ view: one })}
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

function Notices(): VNode {
  const { notice, busy } = bench.state;
  const { done, problems = [], undo } = notice;
  const leaving = (act: () => void) => (): void => {
    document.getElementById('view')?.focus({ preventScroll: true });
    act();
  };
  return (
    <section
      class={`notices ${problems.length ? 'troubled' : ''} ${done || problems.length || busy ? '' : 'silent'}`}
      aria-label="Messages"
    >
      <div class="said">
        <div role="alert">
          {problems.map((problem) => (
            <p key={problem}>
              <strong>Problem:</strong> {problem}
            </p>
          ))}
        </div>
        <p role="status">{!busy && done}</p>
        {busy && <p class="busy">{busy}…</p>}
      </div>
      {busy && <Button onClick={leaving(() => bench.library.stop())}>Stop</Button>}
      {!busy && undo && (
        <Button onClick={leaving(() => bench.change(() => ({ inputs: undo, done: 'Undone.' })))}>Undo</Button>
      )}
      {!busy && (done || problems.length > 0) && (
        <Button onClick={leaving(() => bench.set({ notice: {} }))}>Dismiss</Button>
      )}
    </section>
  );
}

export function App(): VNode {
  const [, setState] = useState(bench.state);
  const { view, summary, trail, busy } = bench.state;
  useLayoutEffect(() => {
    bench.onChange = (): void => setState(bench.state);
    listen();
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
        <p role="status" class={`outcome ${summary && countOf(summary, 'error') ? 'troubled' : ''}`}>
          {summary && describeOutcome(summary)}
        </p>
        <nav aria-label="Workbench">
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
