import type { Application } from '../../apply/application.js';
import type { ChangeSet } from '../../changeset/changeset.js';
import { hasStrikes, isStruck } from '../../changeset/marks.js';
import { diffKeys } from '../../compare/diff-keys.js';
import { type Finding, type FindingDetails, finding, quote } from '../../findings/finding.js';
import { readInline, type Token, textOfTokens } from '../../text/inline.js';
import { capitalised, changesOf, nameOfItem, nameOfTarget, passagesOf, placeIn, showingsOf } from './changes.js';
import { type Cut, fragmentOf } from './fragments.js';

/** Words on each side of a strike: enough to find the place, and to see what is wrong with it. */
const SHOWN_TOKENS = 4;

interface PlacedCut extends Cut {
  place: Pick<FindingDetails, 'file' | 'line' | 'instruction' | 'item'>;
}

const isStruckToken = ({ styles }: Token): boolean => styles.some(({ name }) => name === 'del');
const wordsOf = (tokens: readonly Token[]): string => textOfTokens(tokens).replace(/^[\s,;]+|[\s,;]+$/g, '');

function cutsIn(text: string): Cut[] {
  const tokens = readInline(text).filter((token) => token.text);
  const kept = tokens.filter((token) => !isStruckToken(token));
  const cuts: Cut[] = [];
  let at = 0;
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1];
    if (!isStruckToken(token)) at++;
    else if (before && isStruckToken(before)) cuts.at(-1)?.struck.push(token);
    else cuts.push({ kept, at, struck: [token] });
  }
  return cuts;
}

/** The part to keep, when the rest is what the proposal strikes elsewhere, or else what precedes a comma. */
function likelyKept({ struck }: Cut, habits: ReadonlySet<string>): Token[] | undefined {
  const isHabit = (tokens: Token[]): boolean => habits.has(wordsOf(tokens).toLowerCase());
  for (let cut = 1; cut < struck.length; cut++)
    if (wordsOf(struck.slice(0, cut)) && isHabit(struck.slice(cut))) return struck.slice(0, cut);
  for (let cut = 1; cut < struck.length; cut++)
    if (wordsOf(struck.slice(cut)) && isHabit(struck.slice(0, cut))) return struck.slice(cut);
  const comma = struck.findIndex(({ key }, at) => at > 0 && key === ',');
  return comma > 0 && comma < struck.length - 1 ? struck.slice(0, comma) : undefined;
}

function report(cuts: readonly PlacedCut[]): Finding[] {
  const habits = new Set(cuts.map(({ struck }) => wordsOf(struck).toLowerCase()));
  return cuts.flatMap((cut) => {
    const fragment = fragmentOf(cut);
    if (!fragment) return [];
    const { kept, at, struck, place } = cut;
    const around = (middle: Token[]): string =>
      quote(
        textOfTokens([
          ...kept.slice(Math.max(0, at - SHOWN_TOKENS), at),
          ...middle,
          ...kept.slice(at, at + SHOWN_TOKENS),
        ]),
      );
    const keep = fragment.wantsWords ? likelyKept(cut, habits) : undefined;
    const rest = keep && wordsOf(struck.filter((token) => !keep.includes(token)));
    return finding('doubtful-strike', {
      message: `${capitalised(nameOfItem(place.item ?? ''))} strikes ${quote(wordsOf(struck))} in ${place.instruction}, which leaves ${around([])}: ${fragment.fault}.`,
      suggestion: keep && rest ? `Probably ${around(keep)} is meant: strike only ${quote(rest)}.` : fragment.advice,
      ...place,
    });
  });
}

function markedCuts(changeSet: ChangeSet): PlacedCut[] {
  return showingsOf(changeSet).flatMap(({ item, change }) => {
    const { heading } = change;
    const texts = [...(heading ? [{ text: heading.title, position: heading.position }] : []), ...passagesOf(change)];
    return texts.flatMap(({ text, position }) => {
      if (!hasStrikes(text) || isStruck(text)) return [];
      const place = { ...placeIn(changeSet, item, position), instruction: nameOfTarget(change.target) };
      return cutsIn(text).map((cut) => ({ ...cut, place }));
    });
  });
}

/** A term that is replaced by nothing is struck wherever the base has it. */
function termCuts({ changeSet, touches }: Application): PlacedCut[] {
  const striking = changesOf(changeSet).filter(({ change }) => change.type === 'replace' && !change.to.trim());
  const lines = new Set(striking.map(({ change }) => change.position.start.line));
  return touches.flatMap(({ item, line, instruction, before, after }) => {
    if (!lines.has(line) || !after) return [];
    const [old, kept] = [readInline(before), readInline(after)];
    const keys = (tokens: Token[]): string[] => tokens.map(({ key }) => key.toLowerCase());
    const place = { file: changeSet.file, line, item, instruction };
    const strikes = diffKeys(keys(old), keys(kept)).filter(({ bStart, bEnd }) => bStart === bEnd);
    return strikes.map(({ aStart, aEnd, bStart }) => ({ kept, at: bStart, struck: old.slice(aStart, aEnd), place }));
  });
}

export function doubtfulStrikes(changeSet: ChangeSet, application?: Application): Finding[] {
  return report([...markedCuts(changeSet), ...(application ? termCuts(application) : [])]);
}
