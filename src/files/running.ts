import { readFileSync } from 'node:fs';
import { codeOf } from './disk-error.js';

// A dead process's number goes to another, so the number alone does not say that a run is still under way.

/** In milliseconds. No change in place takes this long. */
const LONGEST_RUN = 10 * 60 * 1000;
/** Among the fields of Linux's `stat` that follow the program's name. */
const START_FIELD = 19;

/** When a process started, where the system tells. */
function startOf(pid: number): string | undefined {
  try {
    return readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)?.split(' ')[START_FIELD];
  } catch {
    return undefined;
  }
}

function exists(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** What a later run knows this one by. */
export const ownSignature = (): string => `${process.pid} ${startOf(process.pid) ?? ''}`.trim();

/** Whether the run that left a signature `age` milliseconds ago is still under way. */
export function isRunning(signature: string, age: number): boolean {
  const [number, start] = signature.split(' ');
  const pid = Number(number);
  if (!exists(pid)) return false;
  const now = start && startOf(pid);
  return now ? now === start : age < LONGEST_RUN;
}
