import type { Application } from '../../apply/application.js';
import type { InstructionNumber } from '../../references/number.js';
import { withoutMarkup } from '../../text/anchors.js';
import { scanText } from '../../text/scan.js';
import type { Section, Text } from '../../text/text.js';
import { deletedNumbers } from '../text/reference-to-deleted.js';

export function bodyOf({ file, bodyStart, end }: Section): string {
  return file.content.slice(bodyStart, end);
}

/** The text as a proposal leaves it. It is scanned only if a rule has to look at it. */
export class Revised {
  readonly #former = new Map<InstructionNumber, InstructionNumber>();
  #text: Text | undefined;

  constructor(readonly application: Application) {
    for (const [old, fate] of application.renumbering.fates)
      if (fate.kind === 'renumbered') this.#former.set(fate.to, old);
  }

  get text(): Text {
    this.#text ??= scanText(this.application.files, this.application.base.settings);
    return this.#text;
  }

  /** The base's number for what now has `number`; nothing for a new instruction. */
  formerOf(number: InstructionNumber): InstructionNumber | undefined {
    return this.#former.get(number) ?? (this.application.renumbering.added.has(number) ? undefined : number);
  }

  lookup(number: InstructionNumber): { title: string; body: string } | undefined {
    const section = this.text.instructions.get(number);
    return section && { title: withoutMarkup(section.title), body: bodyOf(section) };
  }
}

export function isDeleted(number: InstructionNumber, text: Text): boolean {
  const section = text.instructions.get(number);
  return !!section && deletedNumbers({ ...text, sections: [section] }).size > 0;
}
