#!/usr/bin/env node
import { bundleFor, compile, start } from './compiled.js';

/**
 * V8's defaults suit a long life: it would sweep a small young heap over and over, optimise work that is nearly done,
 * mark a heap that is about to go, and compile each pattern twice.
 */
const FOR_EVERY_RUN =
  '--semi-space-growth-factor=16 --interrupt-budget=300000 --no-incremental-marking --no-regexp-tier-up';
/** A check is a few short loops, which are over before inlining has paid for itself. */
const FOR_CHECK = `${FOR_EVERY_RUN} --no-turbo-inlining`;

/** Only the release that was measured is tuned, as another may not know the flags. */
function tuneEngine(textAlone: boolean): void {
  if (!process.versions.v8.startsWith('11.')) return;
  // Once a flag has changed, Node's own bytecode no longer counts, so what the run needs of Node is loaded first.
  if (!textAlone) require('node:crypto');
  if (process.stderr.isTTY) require('node:worker_threads');
  require('node:v8').setFlagsFromString(textAlone ? FOR_CHECK : FOR_EVERY_RUN);
}

const bundle = bundleFor(process.argv.slice(2));
const script = compile(bundle);
tuneEngine(bundle === 'check');
start(script, bundle);
