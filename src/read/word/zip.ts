import { gzipSync, Inflate } from 'fflate';
import { InputError } from '../../findings/input-error.js';
import { LIMITS, megabytes } from '../../findings/limits.js';

/** One file of a zip, as its directory describes it. */
export interface ZipEntry {
  name: string;
  locked: boolean;
  deflated: boolean;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Offsets in a directory entry, in a file's own header and in the directory's end (APPNOTE 4.3.12, 4.3.7, 4.3.16). */
const ENTRY = { flags: 8, method: 10, checksum: 16, packedSize: 20, size: 24, lengths: 28, header: 42, name: 46 };
const HEADER = { lengths: 26, name: 30 };
const END = { directory: 16, length: 22, wideEnd: -12, wideDirectory: 48 };
/** Stands for a number that is in the ZIP64 record instead. */
const WIDE = 0xffffffff;
/** Deflate expands at most a thousandfold, so one step overshoots a false size by 16 MB at most. */
const STEP = 16 * 1024;

export function damaged(path: string, cause: string): InputError {
  return new InputError(
    `This Word file is damaged: ${cause}. Get a fresh copy, or open it in Word and save it again.`,
    path,
  );
}

function readEntry(bytes: Uint8Array, view: DataView, at: number): [ZipEntry, next: number] {
  const short = (offset: number): number => view.getUint16(offset, true);
  const extra = at + ENTRY.name + short(at + ENTRY.lengths);
  const extraEnd = extra + short(at + ENTRY.lengths + 2);
  let wide = extra;
  while (wide < extraEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
  const [size = 0, packedSize = 0, header = 0] = [ENTRY.size, ENTRY.packedSize, ENTRY.header].map((field) => {
    if (view.getUint32(at + field, true) !== WIDE) return view.getUint32(at + field, true);
    wide += 8;
    return Number(view.getBigUint64(wide - 4, true));
  });
  const start = header + HEADER.name + short(header + HEADER.lengths) + short(header + HEADER.lengths + 2);
  const entry = {
    name: new TextDecoder().decode(bytes.subarray(at + ENTRY.name, extra)).replaceAll('\\', '/'),
    locked: (short(at + ENTRY.flags) & 1) === 1,
    deflated: short(at + ENTRY.method) !== 0,
    checksum: view.getUint32(at + ENTRY.checksum, true),
    size,
    packed: bytes.subarray(start, start + packedSize),
  };
  return [entry, extraEnd + short(at + ENTRY.lengths + 4)];
}

/** A zip's files by lower-case name. fflate's own reader trusts stated sizes and skips checksums, hence this one. */
export function listZip(bytes: Uint8Array, path: string): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const entries = new Map<string, ZipEntry>();
  let end = bytes.length - END.length;
  while (end >= 0 && view.getUint32(end, true) !== DIRECTORY_END) end--;
  if (end < 0) throw damaged(path, 'its end is missing, as after a download that broke off');
  try {
    let at = view.getUint32(end + END.directory, true);
    if (at === WIDE)
      at = Number(view.getBigUint64(Number(view.getBigUint64(end + END.wideEnd, true)) + END.wideDirectory, true));
    while (view.getUint32(at, true) === DIRECTORY_ENTRY) {
      const [entry, next] = readEntry(bytes, view, at);
      entries.set(entry.name.toLowerCase(), entry);
      at = next;
    }
  } catch {
    entries.clear();
  }
  if (!entries.size) throw damaged(path, 'its list of contents cannot be read');
  return entries;
}

/** A gzip stream ends with the same CRC-32 that a zip stores, and fflate offers no other way to it. */
function checksumOf(bytes: Uint8Array): number {
  const stream = gzipSync(bytes, { level: 0, mtime: 0 });
  return new DataView(stream.buffer, stream.byteOffset + stream.length - 8).getUint32(0, true);
}

export function unpack(entry: ZipEntry, path: string): Uint8Array {
  const bomb = (how: string): InputError =>
    new InputError(`This file may be a zip bomb: ${entry.name} unpacks to ${how}. If it is genuine, split it.`, path);
  if (entry.locked) throw new InputError('This file is a zip protected by a password. Unpack it first.', path);
  if (entry.size > LIMITS.wordPartSize) throw bomb(`more than the limit of ${megabytes(LIMITS.wordPartSize)}`);
  const bytes = entry.deflated ? new Uint8Array(entry.size) : entry.packed;
  let length = 0;
  const inflate = new Inflate((chunk) => {
    if (length + chunk.length > entry.size) throw bomb('more than it declares');
    bytes.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let at = 0; entry.deflated && at < entry.packed.length; at += STEP)
      inflate.push(entry.packed.subarray(at, at + STEP), at + STEP >= entry.packed.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged(path, `${entry.name} cannot be unpacked`);
  }
  if (checksumOf(bytes) !== entry.checksum) throw damaged(path, `${entry.name} fails its checksum`);
  return bytes;
}
