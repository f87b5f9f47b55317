import { InputError } from '../findings/input-error.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder. Check the name.',
  ENOTDIR: 'A part of this path is a file, where a folder was expected. Check the name.',
  EISDIR: 'This is a folder, where a file was expected.',
  EEXIST: 'This is a file, where a folder was expected.',
  EACCES: 'You do not have permission to use it.',
  EPERM: 'You do not have permission to use it, or another program has it open.',
  EBUSY: 'Another program has it open. Close it there and run again.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk is full.',
  ELOOP: 'Its links lead in a circle.',
  ENAMETOOLONG: 'The name is too long.',
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** A failure of the disk in the user's words. Any other error is returned as it is. */
export function diskError(error: unknown): unknown {
  const { code, syscall, path, message } = (error ?? {}) as NodeJS.ErrnoException;
  return code && syscall ? new InputError(CAUSES[code] ?? `The disk refused: ${message}`, path) : error;
}

/** Nothing when the file is not there. */
export function unlessMissing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}
