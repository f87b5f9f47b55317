import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

// The command is bundled. Compiling it would take longer than checking a rulebook, so the build keeps V8's bytecode.

/** Checking a text alone may run on every save, so it has a small bundle of its own. */
export type Bundle = 'check' | 'all';

const FOLDER = join(__dirname, 'command');
const sourceOf = (bundle: Bundle): string => join(FOLDER, `${bundle}.js`);

export function bundleFor(args: readonly string[]): Bundle {
  return args[0] === 'check' && !args.some((arg) => arg.startsWith('--proposal')) ? 'check' : 'all';
}

/** Another release of Node finds no such file, and compiles. */
export function bytecodeOf(bundle: Bundle): string {
  return join(FOLDER, `${bundle}-${process.version}-${process.arch}.bin`);
}

export function compile(bundle: Bundle): Script {
  const [filename, bytecode] = [sourceOf(bundle), bytecodeOf(bundle)];
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  // The build escapes all but ASCII, and Latin-1 is the quickest to decode.
  return new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
}

/** Runs the command that `process.argv` names. A script made from bytecode cannot `import()` by itself. */
export function start(script: Script, bundle: Bundle): void {
  const importModule = async (name: string): Promise<unknown> =>
    name.startsWith('node:') ? require(name) : import(name);
  script.runInThisContext()(createRequire(sourceOf(bundle)), importModule, pathToFileURL(sourceOf(bundle)).href);
}
