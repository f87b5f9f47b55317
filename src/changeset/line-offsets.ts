import type { Stretch } from '../references/search.js';
import { nextLineAt } from './differing-lines.js';

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** A line's length and a character near its end: enough to pass over most lines of a long index unread. */
const lookOf = (content: string, start: number, end: number): number =>
  (end - start) * 128 + (content.charCodeAt(Math.max(start, end - 2)) & 127);

/** Where each line stands within some stretches of a file. */
export class Lines {
  readonly #unread = new Map<number, number[]>();
  readonly #read = new Map<string, number[]>();

  constructor(
    readonly content: string,
    stretches: readonly Stretch[],
  ) {
    for (const { start, end } of stretches) {
      for (let at = start, next = start; at < end; at = next) {
        next = nextLineAt(content, at);
        append(this.#unread, lookOf(content, at, next), at);
      }
    }
  }

  offsetsOf(line: string): number[] {
    const { content } = this;
    const look = lookOf(line, 0, line.length);
    for (const at of this.#unread.get(look) ?? []) append(this.#read, content.slice(at, nextLineAt(content, at)), at);
    this.#unread.delete(look);
    return this.#read.get(line) ?? [];
  }
}
