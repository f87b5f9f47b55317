import type { InstructionNumber } from './number.js';

/** A double holds this many figures and dots exactly, as digits in base 12. */
const LONGEST_PACKED = 14;

/** A number's figures and dots as one integer above 0; 0 when it has a letter or is too long. */
function pack(number: InstructionNumber): number {
  if (number.length > LONGEST_PACKED) return 0;
  let packed = 0;
  for (let at = 0; at < number.length; at++) {
    const code = number.charCodeAt(at);
    if (code !== 46 && (code < 48 || code > 57)) return 0;
    packed = packed * 12 + (code === 46 ? 1 : code - 46);
  }
  return packed;
}

/** A set that is asked about every number in a text. It answers several times as fast as a `Set` of strings. */
export class NumberSet {
  readonly #slots: Float64Array;
  readonly #shift: number;
  readonly #unpacked = new Set<InstructionNumber>();
  readonly #inOrder: InstructionNumber[] = [];

  constructor(numbers: readonly InstructionNumber[]) {
    this.#shift = Math.clz32(Math.ceil(1.5 * numbers.length) + 1);
    this.#slots = new Float64Array(2 ** (32 - this.#shift));
    for (let at = 0; at < numbers.length; at++) {
      const number = numbers[at] as InstructionNumber;
      const packed = pack(number);
      const slot = this.#slotOf(packed);
      if (packed ? this.#slots[slot] : this.#unpacked.has(number)) continue;
      if (packed) this.#slots[slot] = packed;
      else this.#unpacked.add(number);
      this.#inOrder.push(number);
    }
  }

  /** Each once, in the order given. */
  keys(): readonly InstructionNumber[] {
    return this.#inOrder;
  }

  has(number: InstructionNumber): boolean {
    const packed = pack(number);
    return packed ? this.#slots[this.#slotOf(packed)] === packed : this.#unpacked.has(number);
  }

  /** Where it is, or would go. At least a third of the slots are empty. */
  #slotOf(packed: number): number {
    const slots = this.#slots;
    let slot = Math.imul(packed, 0x9e3779b1) >>> this.#shift;
    while (slots[slot] !== 0 && slots[slot] !== packed) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
}
