import type { Finding } from '../../findings/finding.js';
import { InputError } from '../../findings/input-error.js';
import { decodeText, decodeWindows1252 } from '../encoding.js';

/** Browsers look at 1,024 bytes; some programs write a long comment first. */
const HEAD_LENGTH = 4096;
const DECLARED = /<(?:meta[^<>]*charset|\?xml[^<>]*encoding)\s*=\s*["']?([\w:-]+)/i;

function decoderFor(label: string, path: string): TextDecoder {
  try {
    return new TextDecoder(label);
  } catch {
    throw new InputError(`The page says that its encoding is "${label}", which is not known. Save it as UTF-8.`, path);
  }
}

function isUnicode(bytes: Uint8Array): boolean {
  try {
    return bytes.subarray(0, HEAD_LENGTH).includes(0) || !!new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return false;
  }
}

/** A page's text. Valid Unicode wins over the declaration, which editors leave as it was when they save. */
export function decodePage(bytes: Uint8Array, path: string): { content: string; findings: Finding[] } {
  const label = DECLARED.exec(decodeWindows1252(bytes.subarray(0, HEAD_LENGTH)))?.[1];
  if (!label || /^(?:utf|unicode)/i.test(label) || isUnicode(bytes)) return decodeText(bytes, path);
  const decoder = decoderFor(label, path);
  return {
    content: decoder.encoding === 'windows-1252' ? decodeWindows1252(bytes) : decoder.decode(bytes),
    findings: [],
  };
}
