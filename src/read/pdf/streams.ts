import { Unzlib } from 'fflate';
import { InputError } from '../../findings/input-error.js';
import { LIMITS, megabytes } from '../../findings/limits.js';
import { startsWith } from '../encoding.js';
import { damaged } from './engine.js';

const STREAM_START = />>\s*stream(?:\r\n|\n|\r)/g;
const DEFLATED = /\/Filter\s*(?:\/FlateDecode|\[\s*\/FlateDecode)/;
/** Pictures, attachments and font programs, which may be large and hold none of the words. */
const NOT_WORDS = /\/Subtype\s*\/Image|\/EmbeddedFile|\/Length1/;
/** Characters. A stream's dictionary is shorter, unless it lists a drawing's resources. */
const LONGEST_DICTIONARY = 4096;
/** Bytes from a stream's end: its checksum, then a line end or some padding. */
const TAIL = 32;
/** Deflate expands at most a thousandfold, so one step overshoots the limit by 16 MB at most. */
const STEP = 16 * 1024;
const ADLER_MODULUS = 65521;

/** The Adler-32 of what a stream unpacks to (RFC 1950), which fflate does not check. */
function checksumOf(packed: Uint8Array, path: string): number[] {
  let [low, high, size] = [1, 0, 0];
  const inflate = new Unzlib((chunk) => {
    size += chunk.length;
    if (size > LIMITS.pdfPartSize) {
      const what = `A part of this PDF unpacks to more than the limit of ${megabytes(LIMITS.pdfPartSize)}`;
      throw new InputError(`${what}. Save it without its large drawings.`, path);
    }
    for (let at = 0; at < chunk.length; at++) {
      low = (low + (chunk[at] as number)) % ADLER_MODULUS;
      high = (high + low) % ADLER_MODULUS;
    }
  });
  for (let at = 0; at < packed.length; at += STEP)
    inflate.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return [high >> 8, high & 0xff, low >> 8, low & 0xff];
}

/** pdf.js passes over whatever it cannot unpack, so a damaged page would read as a shorter or a blank one. */
export function refuseDamagedStreams(bytes: Uint8Array, path: string): void {
  // One character for each byte, so that offsets agree.
  const source = new TextDecoder('latin1').decode(bytes);
  let end = 0;
  for (const { 0: opening, index } of source.matchAll(STREAM_START)) {
    if (index < end) continue;
    const before = source.slice(Math.max(end, index - LONGEST_DICTIONARY), index);
    const dictionary = before.slice(before.lastIndexOf(' obj') + 1);
    const start = index + opening.length;
    end = source.indexOf('endstream', start);
    if (end < 0) throw damaged(path, 'one of its parts has no end');
    if (!DEFLATED.test(dictionary) || NOT_WORDS.test(dictionary) || !source.slice(start, end).trim()) continue;
    const packed = bytes.subarray(start, end);
    const [checksum, tail] = [checksumOf(packed, path), packed.subarray(-TAIL)];
    if (!tail.some((_, at) => startsWith(tail.subarray(at), checksum)))
      throw damaged(path, 'one of its parts fails its checksum');
  }
}
