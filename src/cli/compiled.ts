import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

// The command is one bundle. Compiling it would take longer than checking a rulebook, so the build keeps V8's bytecode.

const BUNDLE = join(__dirname, 'command', 'bundle.js');

/** `check` needs a small part of the bundle, and so has bytecode of its own. Another Node finds none, and compiles. */
export function bytecodeFor(command: string | undefined): string {
  return join(BUNDLE, '..', `${command === 'check' ? 'check' : 'all'}-${process.version}-${process.arch}.bin`);
}

export function compile(bytecode: string): Script {
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  // The build escapes all but ASCII, and Latin-1 is the quickest to decode.
  return new Script(readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE, cachedData });
}

/** Runs the command that `process.argv` names. A script made from bytecode cannot `import()` by itself. */
export function start(script: Script): void {
  script.runInThisContext()(createRequire(BUNDLE), (name: string) => import(name), pathToFileURL(BUNDLE).href);
}
