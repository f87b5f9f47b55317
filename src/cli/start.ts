#!/usr/bin/env node
import { bytecodeFor, checksTextAlone, compile, start } from './compiled.js';

/**
 * V8's defaults suit a long life: it would compile each of our five hundred patterns twice, sweep a small young heap
 * over and over, and optimise functions whose work is nearly done. Only the release that was measured is told
 * otherwise, as another may not know the flags.
 */
function tuneEngine(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  // Once a flag has changed, Node's own bytecode no longer counts, so what the run needs of Node is loaded first.
  require('node:child_process');
  require('node:crypto');
  if (process.stderr.isTTY) require('node:worker_threads');
  require('node:v8').setFlagsFromString('--no-regexp-tier-up --semi-space-growth-factor=16 --interrupt-budget=300000');
}

const args = process.argv.slice(2);
const script = compile(bytecodeFor(args));
if (!checksTextAlone(args)) tuneEngine();
start(script);
