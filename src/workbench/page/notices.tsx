import type { VNode } from 'preact';
import { bench } from './bench.js';
import { Button } from './controls.js';

export function Notices(): VNode {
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
