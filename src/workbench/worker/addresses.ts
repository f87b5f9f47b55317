import { invertNumberMap } from '../../changeset/number-maps.js';
import { composeNumberMaps } from '../../compare/numbers.js';
import type { InstructionNumber } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import { lineStarts } from '../../text/lines.js';
import { nameOf, type Section, type Text } from '../../text/text.js';
import type { Review, Texts } from './review.js';

// An address names a section: `at-6.2` by its revised number and `old-6.2` by the base's, as the copies' ids do;
// `named-Index` by its name; `line-12:index.md` and `oldline-12:index.md` by a line in it.

export type Addresses = (number: InstructionNumber) => string | undefined;

/** For numbers as they stand once `step` proposals are applied, which may be neither the base's nor the last. */
export function addressesAfter({ applications }: Review, step: number): Addresses {
  if (!step) return (number) => `old-${number}`;
  const maps = applications.map(({ renumbering }) => renumbering);
  const onward = composeNumberMaps(maps.slice(step));
  const back = invertNumberMap(composeNumberMaps(maps.slice(0, step)));
  return (number) => {
    const [now, old] = [successorOf(onward, number), successorOf(back, number)];
    return now ? `at-${now}` : old && `old-${old}`;
  };
}

export const sectionNamed = (text: Text, name: string): Section | undefined =>
  text.instructions.get(name) ?? text.sections.find((section) => nameOf(section) === name);

export function addressOfName({ texts }: Review, name: string): string | undefined {
  return texts && (sectionNamed(texts.revised, name) ?? sectionNamed(texts.base, name)) ? `named-${name}` : undefined;
}

function atLine(text: Text, place: string): Section | undefined {
  const [, line, path] = /^(\d+):(.*)/s.exec(place) ?? [];
  const file = text.files.find((one) => one.path === path);
  const offset = (file && lineStarts(file)[Number(line) - 1]) ?? 0;
  return text.sections.find((section) => section.file === file && offset < section.end);
}

export function sectionAt({ base, revised }: Texts, address: string): Section | undefined {
  const [, kind, name = ''] = /^(\w+)-(.*)/s.exec(address) ?? [];
  const text = kind?.startsWith('old') ? base : revised;
  if (kind === 'named') return sectionNamed(revised, name) ?? sectionNamed(base, name);
  // A second holder of a number has `-2` after its id.
  return kind?.endsWith('line') ? atLine(text, name) : text.instructions.get(name.replace(/-\d+$/, ''));
}
