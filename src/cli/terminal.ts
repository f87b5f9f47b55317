import type { Worker } from 'node:worker_threads';
import { diskError } from '../files/disk-error.js';
import { InputError } from '../findings/input-error.js';

/** Quicker work needs no word, and a line that flashes by only distracts. */
const PROGRESS_AFTER_MILLISECONDS = 1000;
const CLEAR_LINE = '\r\x1b[K';

/** The work never yields to a timer, so a thread of its own keeps the time. */
const TICKER = `
const { parentPort, workerData: { since, after, clear } } = require('node:worker_threads');
let step = '';
parentPort.on('message', (next) => { step = next; });
setInterval(() => {
  const elapsed = Date.now() - since;
  if (step && elapsed >= after) require('node:fs').writeSync(2, clear + step + '… ' + Math.round(elapsed / 1000) + ' s');
}, 200);`;

let ticker: Worker | undefined;

/** A user's text must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');

export function say(message: string): void {
  process.stderr.write(`${ticker ? CLEAR_LINE : ''}${printable(message)}\n`);
}

export function print(result: string): void {
  process.stdout.write(printable(result).replace(/\n?$/, '\n'));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function showProgress(step: string): void {
  // A line that wraps cannot be cleared; the rest of the width is for the seconds.
  ticker?.postMessage(printable(step).slice(0, (process.stderr.columns || 80) - 10));
}

/** On a terminal, shows the step under way once `work` has taken a second. */
export async function withProgress<Value>(work: () => Promise<Value>): Promise<Value> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work();
  const { Worker } = await import('node:worker_threads');
  const workerData = { since: Date.now(), after: PROGRESS_AFTER_MILLISECONDS, clear: CLEAR_LINE };
  ticker = new Worker(TICKER, { eval: true, workerData }).on('error', () => undefined);
  try {
    return await work();
  } finally {
    await ticker.terminate();
    ticker = undefined;
    process.stderr.write(CLEAR_LINE);
  }
}

/** Says what went wrong, with no stack trace unless `RDA_REVISE_DEBUG` asks for one. */
export function sayFailure(thrown: unknown): void {
  const error = diskError(thrown);
  if (error instanceof InputError) {
    const place = [error.file, error.file && error.line].filter(Boolean).join(':');
    say(`${place ? `${place}: ` : ''}error: ${error.message}`);
  } else {
    say(`error: rda-revise failed, through a fault of its own: ${error instanceof Error ? error.message : error}`);
    say('Please report it, with the input if you may share it. RDA_REVISE_DEBUG=1 shows where it happened.');
  }
  if (process.env.RDA_REVISE_DEBUG && thrown instanceof Error) say(thrown.stack ?? '');
}
