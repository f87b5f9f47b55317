import { applyPatches, type Patch, type Patched } from '../changeset/patch.js';
import { type Finding, finding, hasErrors } from '../findings/finding.js';
import type { NumberMap } from '../references/number-map.js';
import { countWhile } from '../references/search.js';
import { findCorrections } from '../text/corrections.js';
import { pointAt } from '../text/lines.js';
import { nameOf, type Section, type Text } from '../text/text.js';

const placeOf = (section: Section, offset: number): Pick<Finding, 'file' | 'line' | 'column' | 'instruction'> => ({
  file: section.file.path,
  ...pointAt(section.file, offset),
  instruction: nameOf(section),
});

function isReplaced({ replaced }: Patched, { file }: Section, offset: number): boolean {
  const ranges = replaced.get(file.path) ?? [];
  return (ranges[countWhile(ranges, ([, end]) => end <= offset)]?.[0] ?? Infinity) <= offset;
}

/** An instruction written since the record was made may hold a number that the patches hand out again. */
function collisions(map: NumberMap, text: Text, patched: Patched): Finding[] {
  const handedOut = [
    ...map.added,
    ...[...map.fates.values()].flatMap((fate) => (fate.kind === 'renumbered' ? fate.to : [])),
  ];
  return handedOut.flatMap((number) => {
    const holder = text.instructions.get(number);
    if (!holder || map.fates.has(number) || isReplaced(patched, holder, holder.start)) return [];
    return finding('number-collision', {
      ...placeOf(holder, holder.start),
      message: `The record gives the number ${number} to an instruction, but another has been given it since.`,
      suggestion: `Renumber this ${number} first.`,
    });
  });
}

/** A reference written since the record was made is in no patch, so it does not follow its instruction. */
function referencesLeftBehind(map: NumberMap, text: Text, patched: Patched): Finding[] {
  return findCorrections(text, { ...map, titles: new Map(), redirects: [] }).flatMap((correction) => {
    const { section, start, before, after, problem } = correction;
    const removed = problem?.rule === 'reference-to-removed';
    if ((before === after && !removed) || isReplaced(patched, section, start)) return [];
    return finding('reference-retargeted', {
      ...placeOf(section, start),
      message: `The record does not cover this reference to ${before}, so it stays as it is, though its target ${removed ? 'goes' : 'gets another number'}.`,
      suggestion: removed ? 'Check what it should cite now.' : `It should probably read ${after}.`,
    });
  });
}

/** Puts recorded patches into a text that may have changed since, and says what the record could not foresee. */
export function replayPatches(patches: readonly Patch[], map: NumberMap, text: Text): Patched {
  const patched = applyPatches(patches, text);
  if (hasErrors(patched.findings)) return patched;
  return { ...patched, findings: [...collisions(map, text, patched), ...referencesLeftBehind(map, text, patched)] };
}
