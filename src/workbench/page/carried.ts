import type { Settings } from '../../references/settings.js';
import type { Face } from '../../render/pdf/font-files.js';
import type { TextFile } from '../../text/text.js';

/** What the build puts into the page beside its code. The library and the fonts are packed. */
interface Carried {
  library: string;
  fonts: Record<Face, string>;
  sample: { text: TextFile[]; proposals: TextFile[] };
  notices: string;
}

export function carried<Name extends keyof Carried>(name: Name): Carried[Name] {
  return JSON.parse(document.getElementById(name)?.textContent ?? 'null');
}

/** What `rda-revise workbench` was given with `--preset` or `--config`. */
export function carriedSettings(): Partial<Settings> | undefined {
  const meta = document.querySelector<HTMLMetaElement>('meta[name="rda-revise-settings"]');
  return meta ? JSON.parse(decodeURIComponent(meta.content)) : undefined;
}
