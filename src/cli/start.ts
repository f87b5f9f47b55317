#!/usr/bin/env node
import { bundleFor, compile, start } from './compiled.js';
import { FOR_CHECK, FOR_EVERY_RUN, IS_TUNED } from './engine.js';

function tuneEngine(textAlone: boolean): void {
  if (!IS_TUNED) return;
  // Once a flag has changed, Node's own bytecode no longer counts, so what the run needs of Node is loaded first.
  if (!textAlone) require('node:crypto');
  if (process.stderr.isTTY) require('node:worker_threads');
  require('node:v8').setFlagsFromString(textAlone ? FOR_CHECK : FOR_EVERY_RUN);
}

const bundle = bundleFor(process.argv.slice(2));
const script = compile(bundle);
tuneEngine(bundle === 'check');
start(script, bundle);
