import { bagOf, type WordBag, withoutNumbers } from '../compare/likeness.js';
import { bodyOf, unitsOf } from '../compare/units.js';
import type { InstructionNumber } from '../references/number.js';
import type { NumberMap } from '../references/number-map.js';
import type { Section, Text } from '../text/text.js';
import { type Matches, matchInstructions } from './match-instructions.js';

/** An instruction is merged when at least this share of its text lives on in one other. */
const LEAST_MERGED_SHARE = 0.3;
/** Single words are weaker evidence than sentences, so more of them must live on: this share, and about this many. */
const LEAST_REWORDED_SHARE = 0.55;
const FEWEST_REWORDED = 3;
/** A shorter sentence, such as a label or "See also", stands in many instructions. */
const SHORTEST_SENTENCE = 12;

function sentencesOf(section: Section): string[] {
  return unitsOf(section)
    .filter((unit) => unit.kind !== 'label' && !unit.align)
    .flatMap((unit) => withoutNumbers(unit.text).split(/(?<=[.?!])\s+(?=\p{Lu})/u))
    .map((sentence) => sentence.replace(/\s+/g, ' ').trim())
    .filter((sentence) => sentence.length >= SHORTEST_SENTENCE);
}

/** For each sentence that an instruction of the new text gained, that instruction. */
function gainedSentences(after: Text, matches: Matches): Map<string, Section> {
  const origins = new Map([...matches].map(([old, now]) => [now, old]));
  const gained = new Map<string, Section>();
  for (const now of after.instructions.values()) {
    const old = origins.get(now);
    if (old && bodyOf(old) === bodyOf(now)) continue;
    const had = new Set(old && sentencesOf(old));
    for (const sentence of sentencesOf(now)) if (!had.has(sentence) && !gained.has(sentence)) gained.set(sentence, now);
  }
  return gained;
}

function heirOf(old: Section, gained: ReadonlyMap<string, Section>): Section | undefined {
  const shares = new Map<Section, number>();
  let total = 0;
  for (const sentence of sentencesOf(old)) {
    const heir = gained.get(sentence);
    if (heir) shares.set(heir, (shares.get(heir) ?? 0) + sentence.length);
    total += sentence.length;
  }
  const [heir, share = 0] = [...shares].sort((a, b) => b[1] - a[1])[0] ?? [];
  return share >= total * LEAST_MERGED_SHARE ? heir : undefined;
}

/** A merge that rewords what it takes in still brings most of its words to the instruction next to it. */
function rewordingHeirOf(old: Section, neighbour: Section | undefined, matches: Matches): Section | undefined {
  const heir = neighbour && matches.get(neighbour);
  if (!neighbour || !heir || bodyOf(neighbour) === bodyOf(heir)) return undefined;
  const [own, had, has] = [old, neighbour, heir].map((section) => bagOf(bodyOf(section))) as [
    WordBag,
    WordBag,
    WordBag,
  ];
  let brought = 0;
  for (const [word, weight] of own.weights) {
    brought += Math.min(weight, Math.max(0, (has.weights.get(word) ?? 0) - (had.weights.get(word) ?? 0)));
  }
  return brought >= Math.max(FEWEST_REWORDED, own.total * LEAST_REWORDED_SHARE) ? heir : undefined;
}

/** "Gifts" goes, and "Bequests" beside it becomes "Gifts and Bequests". */
function namesakeOf(old: Section, neighbours: readonly (Section | undefined)[], matches: Matches): Section | undefined {
  const wordsOf = (section: Section): string[] => [...bagOf(section.title).weights.keys()];
  const own = wordsOf(old);
  const takesIn = (neighbour: Section | undefined): boolean => {
    const heir = neighbour && matches.get(neighbour);
    const holds = (section: Section): boolean => own.every((word) => wordsOf(section).includes(word));
    return !!heir && own.length > 0 && holds(heir) && !holds(neighbour);
  };
  return matches.get(neighbours.find(takesIn) as Section);
}

/** An instruction whose number goes to a merger of its neighbours is part of that, however few of its words live on. */
function joinMergers({ fates }: NumberMap): void {
  const heirs = new Set([...fates.values()].flatMap((fate) => (fate.kind === 'merged' ? fate.into : [])));
  for (const [number, { kind }] of fates)
    if (kind === 'removed' && heirs.has(number)) fates.set(number, { kind: 'merged', into: number });
}

/** What became of every instruction, read off the two texts alone. */
export function inferNumberMap(before: Text, after: Text): NumberMap {
  const matches = matchInstructions(before, after);
  const map: NumberMap = { fates: new Map(), added: new Set(after.instructions.keys()) };
  const isDeleted = (section: Section): boolean => bodyOf(section).replaceAll('\\', '') === before.settings.deletedNote;
  let gained: Map<string, Section> | undefined;
  for (const now of matches.values()) map.added.delete(now.number as InstructionNumber);
  let lastKept: Section | undefined;
  const olds = [...before.instructions.values()];
  for (const [at, old] of olds.entries()) {
    const number = old.number as InstructionNumber;
    const now = matches.get(old);
    if (now) {
      const to = now.number as InstructionNumber;
      lastKept = old;
      if (to !== number) map.fates.set(number, { kind: 'renumbered', to });
      else if (isDeleted(now) && !isDeleted(old)) {
        map.fates.set(number, { kind: 'deleted' });
      }
    } else {
      gained ??= gainedSentences(after, matches);
      const heir =
        heirOf(old, gained) ??
        rewordingHeirOf(old, lastKept, matches) ??
        namesakeOf(old, [lastKept, olds[at + 1]], matches);
      const into = heir?.number;
      // A new instruction made of old ones is the first of them, renumbered.
      if (into && map.added.delete(into)) {
        if (into !== number) map.fates.set(number, { kind: 'renumbered', to: into });
      } else map.fates.set(number, into ? { kind: 'merged', into } : { kind: 'removed' });
    }
  }
  joinMergers(map);
  return map;
}
