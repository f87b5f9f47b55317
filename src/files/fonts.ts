import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { FONT_FILES, type Fonts } from '../render/pdf/font-files.js';

/** The fonts that `toPdf` embeds, from the packages that ship them. */
export async function loadFonts(): Promise<Fonts> {
  const { resolve } = createRequire(import.meta.url);
  const loading = Object.entries(FONT_FILES).map(async ([face, file]) => [face, await readFile(resolve(file))]);
  return Object.fromEntries(await Promise.all(loading)) as Fonts;
}
