import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { unlessMissing } from './disk-error.js';

/** Where a path really leads, though its last parts may not exist yet. */
export function realPath(path: string): string {
  const whole = resolve(path);
  // Most of an output is not there yet, and a failure that throws is slow.
  const real = unlessMissing(() => lstatSync(whole, { throwIfNoEntry: false }) && realpathSync.native(whole));
  return real ?? join(realPath(dirname(whole)), basename(whole));
}

/** Whether `path` is `folder` or lies inside it, going by the names alone. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
