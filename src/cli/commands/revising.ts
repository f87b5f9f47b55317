import type { ApplyOptions, Revision } from '../../commands/revision.js';
import type { NamedFile } from '../../commands/source.js';
import type { Flags } from '../flags.js';
import type { Status } from '../running.js';

type Revise = (text: NamedFile[], options: ApplyOptions) => Promise<Revision>;

/** Runs a command whose result is a revised text. After a change in place, its record is the only way back. */
export async function runRevising(
  text: string,
  flags: Flags,
  inputs: readonly string[],
  revise: Revise,
): Promise<Status> {
  const [{ deliverRevision }, { lastingRecord }] = await Promise.all([
    import('../outputs.js'),
    import('../../files/write-output.js'),
  ]);
  return deliverRevision(text, flags, inputs, async (files, options) => {
    const revision = await revise(files, options);
    const record = revision.files.find(({ path }) => path === 'changes.json');
    if (record && flags.inPlace && flags.out !== undefined) revision.files.push(lastingRecord(flags.out, record));
    return revision;
  });
}
