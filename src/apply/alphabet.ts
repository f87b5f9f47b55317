import { filingKey } from '../text/filing.js';

/** The order of glossary terms, designators and index entries. */
export function compareEntries(a: string, b: string): number {
  const [left, right] = [filingKey(a), filingKey(b)];
  return left < right ? -1 : Number(left > right);
}
