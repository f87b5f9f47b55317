import { createRequire } from 'node:module';
import type { Script } from 'node:vm';

// The command is one bundle. Compiling it would take longer than checking a rulebook, so the build keeps V8's bytecode.

const require = createRequire(import.meta.url);
// An `import` of `node:fs` would load the stream classes as well.
const { existsSync, readFileSync }: typeof import('node:fs') = require('node:fs');
const vm: typeof import('node:vm') = require('node:vm');

const BUNDLE = new URL('command/bundle.js', import.meta.url);

/** `check` needs a small part of the bundle, and so has bytecode of its own. Another Node finds none, and compiles. */
export function bytecodeFor(command: string | undefined): URL {
  return new URL(`${command === 'check' ? 'check' : 'all'}-${process.version}-${process.arch}.bin`, BUNDLE);
}

export function compile(bytecode: URL): Script {
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  // The build escapes all but ASCII, and Latin-1 is the quickest to decode.
  return new vm.Script(readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE.href, cachedData });
}

/** Runs the command that `process.argv` names. A script made from bytecode cannot `import()` by itself. */
export function start(script: Script): void {
  script.runInThisContext()(require, (name: string) => import(name), BUNDLE.href);
}
