import type { ListedCorrection } from '../../changeset/changeset.js';
import type { Place } from '../../changeset/place.js';
import { numbersIn } from '../../references/number.js';
import { cellsOf } from '../../text/blocks.js';
import { itemNumberOf } from '../cues/item-number.js';
import { lex } from '../directive/lex.js';
import { readMentions } from '../directive/mentions.js';
import { type Line, plainOf } from '../line.js';
import { type Asides, asPassage } from './asides.js';
import { splitEntries } from './entries.js';

function placeIn(words: string): Place {
  const { mentions } = readMentions(lex(words).filter((lexeme) => !/^(?:flag|filler|title)$/.test(lexeme.type)));
  return mentions[0]?.place.filter((step) => step.positions ?? step.letters) ?? [];
}

/** The lines of an appendix of reference corrections. */
export function readCorrections(lines: readonly Line[], asides: Asides): ListedCorrection[] {
  return splitEntries(lines).flatMap((line): ListedCorrection[] => {
    const cells = line.kind === 'row' ? cellsOf(line.text) : undefined;
    // Converters leave one half of a pair of asterisks behind.
    const text = (cells ? `${cells[0]}: ${cells.slice(1).join(' to ')}` : (itemNumberOf(line)?.rest ?? line.text))
      .replaceAll('**', '')
      .replace(/^(?:In|At) /, '');
    const [, where = '', claim = ''] =
      /^(.*?)(?::\s|,?\s(?=(?:change|correct|replace|update|for)\b))\s*(.*)$/is.exec(
        text.replace(/\((?:will be|now|new)[^)]*\)/i, ''),
      ) ?? [];
    if (!/\d/.test(claim)) {
      const mayCorrect = numbersIn(line.plain).length > 0 && !line.plain.endsWith(':');
      if (!cells) asides.leftOut.push(asPassage(line, mayCorrect ? { inferred: 'doubtful' } : {}));
      return [];
    }
    const plain = plainOf(where);
    const instruction =
      numbersIn(plain)[0] ??
      /^index\b/i.exec(plain)?.[0] ??
      plain.replace(/^(?:chapter|appendix|glossary\W*)\s*|["“”]|,? \S+ paragraph$/gi, '');
    return [{ type: 'correction', instruction, place: placeIn(plain), text, claim, position: line.position }];
  });
}
