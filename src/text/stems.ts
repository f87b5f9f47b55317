import type { Section } from './text.js';

/** Headings by a hash of each. A `Map` of lists would make an array for every heading of the text. */
export class Stems {
  readonly #stems: Int32Array;
  /** For each bucket its first heading, and for each heading the next in its bucket: counted from 1, with 0 for none. */
  readonly #firsts: Int32Array;
  readonly #nexts: Int32Array;

  constructor(
    readonly sections: readonly Section[],
    stemOf: (section: Section) => number,
  ) {
    const count = sections.length;
    this.#stems = new Int32Array(count);
    this.#nexts = new Int32Array(count);
    this.#firsts = new Int32Array(2 * count + 1);
    for (let at = count - 1; at >= 0; at--) {
      const stem = stemOf(sections[at] as Section);
      const bucket = stem % this.#firsts.length;
      this.#stems[at] = stem;
      this.#nexts[at] = this.#firsts[bucket] as number;
      this.#firsts[bucket] = at + 1;
    }
  }

  /** In the order given. */
  get(stem: number): Section[] {
    const found: Section[] = [];
    for (let place = this.#firsts[stem % this.#firsts.length]; place; place = this.#nexts[place - 1]) {
      if (this.#stems[place - 1] === stem) found.push(this.sections[place - 1] as Section);
    }
    return found;
  }
}
