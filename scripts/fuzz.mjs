// Feeds the proposal reader and the reference finder damaged input: neither may crash or hang.
// npm run fuzz -- [RUNS] [SEED], after `npm run build`. A failing input is saved, and its seed repeats the run.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { inputsFor } from './fuzz/inputs.mjs';

/** No input here is longer than a few pages, so this is a hang and not a slow machine. */
const PATIENCE_MS = 20_000;

async function tryInputs({ runs, seed }) {
  const { apply, check, InputError, render } = await import('../dist/lib/index.js');
  for (const { proposal, base, text } of inputsFor(runs, seed)) {
    const file = { path: 'proposal.md', value: proposal };
    const trials = [
      [proposal, () => apply(file, base, { partial: true })],
      [proposal, () => render(file)],
      [text, () => check([{ path: 'text.md', value: text }])],
    ];
    for (const [input, trial] of trials) {
      parentPort.postMessage(input);
      // Refusing an input is no fault.
      await trial().catch((error) => {
        if (!(error instanceof InputError)) throw error;
      });
    }
  }
}

function watch(runs, seed) {
  const worker = new Worker(new URL(import.meta.url), { workerData: { runs, seed } });
  let [input, tried] = ['', 0];
  const fail = (why) => {
    const path = join(mkdtempSync(join(tmpdir(), 'rda-revise-fuzz-')), 'input.md');
    writeFileSync(path, input);
    console.error(`Seed ${seed}, trial ${tried}: ${why}\nThe input is in ${path}`);
    process.exit(1);
  };
  const timer = setTimeout(() => fail('it hangs'), PATIENCE_MS);
  worker.on('message', (next) => {
    [input, tried] = [next, tried + 1];
    timer.refresh();
  });
  worker.on('error', (error) => fail(error.stack));
  worker.on('exit', () => {
    clearTimeout(timer);
    console.log(`${tried} trials with seed ${seed}: no crash and no hang`);
  });
}

if (isMainThread) watch(Number(process.argv[2] ?? 2000), Number(process.argv[3] ?? Date.now() % 1e6));
else await tryInputs(workerData);
