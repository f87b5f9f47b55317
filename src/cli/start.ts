#!/usr/bin/env node
import { bundleFor, compile, start } from './compiled.js';
import { tuneForRun } from './engine.js';

const bundle = bundleFor(process.argv.slice(2));
const script = compile(bundle);
// Once a flag has changed, Node's own bytecode no longer counts, so what the run needs of Node is loaded first.
require('node:timers/promises');
if (bundle !== 'check') require('node:crypto');
if (process.stderr.isTTY) require('node:worker_threads');
tuneForRun(bundle === 'check');
start(script, bundle);
