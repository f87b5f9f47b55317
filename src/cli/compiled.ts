import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

// The command is one bundle. Compiling it would take longer than checking a rulebook, so the build keeps V8's bytecode.

const BUNDLE = join(__dirname, 'command', 'bundle.js');

/** This may run on every save, and needs a small part of the bundle. */
export function checksTextAlone(args: readonly string[]): boolean {
  return args[0] === 'check' && !args.some((arg) => arg.startsWith('--proposal'));
}

/** Another release of Node finds no such file, and compiles. */
export function bytecodeFor(args: readonly string[]): string {
  return join(BUNDLE, '..', `${checksTextAlone(args) ? 'check' : 'all'}-${process.version}-${process.arch}.bin`);
}

export function compile(bytecode: string): Script {
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  // The build escapes all but ASCII, and Latin-1 is the quickest to decode.
  return new Script(readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE, cachedData });
}

/** Runs the command that `process.argv` names. A script made from bytecode cannot `import()` by itself. */
export function start(script: Script): void {
  const importModule = async (name: string): Promise<unknown> =>
    name.startsWith('node:') ? require(name) : import(name);
  script.runInThisContext()(createRequire(BUNDLE), importModule, pathToFileURL(BUNDLE).href);
}
