import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../findings/input-error.js';
import type { Settings } from '../references/settings.js';

const SAMPLE_FOLDERS = ['rda-text', 'proposals'];

/** This file's depth in the package differs between the source, the library and the bundled command. */
function packageRoot(from = dirname(fileURLToPath(import.meta.url))): string {
  const isRoot = ['dist', 'src'].some((folder) => existsSync(join(from, folder)));
  return isRoot || from === dirname(from) ? from : packageRoot(dirname(from));
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8')).version;
}

export function writeSample(folder: string): void {
  for (const name of SAMPLE_FOLDERS) {
    mkdirSync(join(folder, name), { recursive: true });
    for (const file of readdirSync(join(packageRoot(), name))) {
      // Written afresh, as a copy would keep the mode of an installed file, which may be read-only.
      writeFileSync(join(folder, name, file), readFileSync(join(packageRoot(), name, file)), { flag: 'wx' });
    }
  }
}

/** The built page. Settings go into a `meta` element, for the page to start with. */
export function workbenchPage(settings: Partial<Settings> | undefined): string {
  const path = join(packageRoot(), 'dist', 'workbench.html');
  if (!existsSync(path)) throw new InputError('The workbench has not been built. Run "npm run build".', path);
  const page = readFileSync(path, 'utf8');
  if (!settings) return page;
  const meta = `<meta name="rda-revise-settings" content="${encodeURIComponent(JSON.stringify(settings))}">`;
  return page.replace('<title>', () => `${meta}<title>`);
}
