import { InputError } from '../findings/input-error.js';
import { LIMITS, megabytes } from '../findings/limits.js';

/** A file's contents: Markdown as a string, any format as bytes, or a vfile (any object with `value` and `path`). */
export type Source = string | Uint8Array | { path?: string | undefined; value: string | Uint8Array };

/** One file, or several in order. */
export type Sources = Source | readonly Source[];

/** A file that a command read or made. `new VFile(file)` makes a vfile of it. */
export interface NamedFile {
  path: string;
  value: string | Uint8Array;
}

/** A source with no path is called `NAME.md`, or `NAME-2.md` among several. */
export function nameSources(sources: Sources, name: string): NamedFile[] {
  const list: readonly Source[] = Array.isArray(sources) ? sources : [sources];
  return list.map((source, at) => {
    const path = list.length > 1 ? `${name}-${at + 1}.md` : `${name}.md`;
    if (typeof source === 'string' || ArrayBuffer.isView(source)) return { path, value: source };
    if (typeof source?.value !== 'string' && !ArrayBuffer.isView(source?.value)) {
      throw new InputError(`Expected the ${name} as a string, bytes, or a vfile with a value.`);
    }
    return { path: source.path ?? path, value: source.value };
  });
}

export function nameSource(source: Source, name: string): NamedFile {
  return nameSources([source], name)[0] as NamedFile;
}

export function bytesOf({ value }: NamedFile): Uint8Array {
  return typeof value === 'string' ? new TextEncoder().encode(value) : value;
}

export function refuseOversize(size: number, limit: 'textSize' | 'proposalFileSize', path?: string): void {
  if (size <= LIMITS[limit]) return;
  const [what, remedy] =
    limit === 'textSize' ? ['a text', 'Work on a part of it.'] : ['one file', 'Split it, or remove its pictures.'];
  throw new InputError(
    `This is ${megabytes(size)}, and the limit for ${what} is ${megabytes(LIMITS[limit])}. ${remedy}`,
    path,
  );
}
