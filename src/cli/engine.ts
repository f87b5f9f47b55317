import { setFlagsFromString } from 'node:v8';

// Flags for V8. Only the release that was measured is tuned, as another may not know them.

/**
 * V8's defaults suit a long life: it would sweep a small young heap over and over, optimise work that is nearly done,
 * mark a heap that is about to go, and compile each pattern twice.
 */
const FOR_EVERY_RUN =
  '--semi-space-growth-factor=16 --interrupt-budget=300000 --no-incremental-marking --no-regexp-tier-up';
/** A check is a few short loops, which are over before inlining has paid for itself. */
const FOR_CHECK = `${FOR_EVERY_RUN} --no-turbo-inlining`;
/** Over a long text, it does pay to optimise early. */
const FOR_LONG_TEXT = '--interrupt-budget=100000 --no-allocation-site-pretenuring';
const LONG_TEXT = 10 * 2 ** 20;

const IS_TUNED = process.versions.v8.startsWith('11.');

export function tuneForRun(textAlone: boolean): void {
  if (IS_TUNED) setFlagsFromString(textAlone ? FOR_CHECK : FOR_EVERY_RUN);
}

export function tuneForText(bytes: number): void {
  if (IS_TUNED && bytes >= LONG_TEXT) setFlagsFromString(FOR_LONG_TEXT);
}
