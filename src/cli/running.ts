import { watch } from '../files/watch.js';
import { say, sayFailure } from './terminal.js';

/** 0: done. 1: there are errors among the findings. 2: a wrong call, or unreadable input. */
export type Status = 0 | 1 | 2;

export const statusOf = ({ ok }: { ok: boolean }): Status => (ok ? 0 : 1);

/** Runs a command once; or, with paths to watch, on every save until the user stops it. */
export async function run(command: () => Promise<Status>, watched?: readonly string[]): Promise<void> {
  const once = async (): Promise<void> => {
    try {
      process.exitCode = await command();
    } catch (error) {
      sayFailure(error);
      process.exitCode = 2;
    }
  };
  if (!watched) return once();
  await watch(watched, async () => {
    await once();
    say('\nWatching for changes. Press Ctrl+C to stop.\n');
  });
}
