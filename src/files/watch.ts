import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { markdownUnder } from './read-files.js';

/** Soon enough to feel at once. Asking is surer than being told: editors save by renaming, and network drives send no word. */
const POLL_MILLISECONDS = 250;

function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${path} ${stats.size} ${stats.mtimeMs} ${stats.ino}`;
    return markdownUnder(path)
      .map((name) => stampOf(join(path, name)))
      .join('\n');
  } catch {
    // The run itself says what is wrong with the file.
    return `${path} unreadable`;
  }
}

/** Runs now, and again whenever one of the files, or a Markdown file in one of the folders, has changed. */
export async function watch(paths: readonly string[], run: () => Promise<void>): Promise<never> {
  const stamp = (): string => paths.map(stampOf).join('\n');
  for (let seen: string | undefined, settled = stamp(); ; await pause(POLL_MILLISECONDS)) {
    const now = stamp();
    // A file that is still being saved is left until it holds still.
    if (now !== seen && now === settled) {
      seen = now;
      await run();
    }
    settled = now;
  }
}
