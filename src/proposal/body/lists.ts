import type { Change, IndexEntry, ListedCorrection, Mappings } from '../../changeset/changeset.js';
import { acceptedText, hasMarks, isAdded, isStruck } from '../../changeset/marks.js';
import type { Place, Target } from '../../changeset/place.js';
import { DOTTED_NUMBER } from '../../references/number.js';
import { cellsOf } from '../../text/blocks.js';
import { readsAsInstruction } from '../../text/prose.js';
import { copyLabelOf, itemNumberOf } from '../cues.js';
import { lex } from '../directive/lex.js';
import { readMentions } from '../directive/mentions.js';
import { NUMBERS } from '../directive-line.js';
import { type Line, physicalLines, plainOf, withText } from '../line.js';
import { readNote } from '../note.js';
import { hangs } from '../remark-mend.js';
import { renumbering } from '../verbs/renumber.js';
import { type Asides, asPassage } from './passages.js';

// The parts of a proposal that are lists of numbers or entries, and not the text of instructions.

const targetsIn = (words: string): Target[] =>
  readMentions(lex(words).filter((lexeme) => lexeme.type !== 'title')).mentions.flatMap(
    (mention) => mention.target ?? [],
  );
const isTableRule = (line: Line): boolean => line.kind === 'divider' || /^[\s|:-]+$/.test(line.plain);

/** One line of a renumbering list or table; nothing if it is no such line. */
export function readRenumberingLine(line: Line, newFirst: boolean): Change[] | undefined {
  const { position } = line;
  if (isTableRule(line) || (line.kind === 'row' && !/\d/.test(line.plain) && !/^\| ?[A-Z] ?\|/.test(line.plain)))
    return [];
  if (line.kind !== 'row' && !/^(?:[A-Za-z]+ )?[\dA-Z]+\.\d/.test(line.plain))
    return /^(?:old|current)\b.* (?:new|proposed)\b[\w ]*$/i.test(line.plain) ? [] : undefined;
  if (line.kind !== 'row' && (line.level || line.plain.length > 200)) return undefined;
  const cells =
    line.kind === 'row'
      ? cellsOf(line.plain).map((cell) => cell.replace(/^(\d+|[A-Z])$/, 'chapter $1'))
      : line.plain.split(';');
  const pieces =
    line.kind === 'row'
      ? [
          cells.filter((cell) =>
            /^(?:\w+ ){0,2}[\dA-Z]+\.\d|^chapter|^\W*$|^\(?(?:new|removed?|deleted?|unchanged|same|no change)\b/i.test(
              cell,
            ),
          ),
        ]
      : cells.map((cell) => [cell]);
  const changes = pieces.map((piece): Change[] | undefined => {
    const words = piece.join(', ');
    const targets = piece.flatMap((cell) =>
      targetsIn(
        cell.replace(/(\.\d+) [–—-] (?=\w+\.\d)/, (whole, end) =>
          line.kind === 'row' || cell.match(NUMBERS)?.length !== 2 ? whole : `${end} to `,
        ),
      ),
    );
    const [from, to] = newFirst || /\b(?:was|formerly)\b/i.test(words) ? targets.toReversed() : targets;
    if (from && to?.kind === 'instruction' && /\bmerged?\b/i.test(words))
      return [{ type: 'merge', targets: [from], into: to.number, position }];
    if (from && to)
      return targets.length % 2
        ? undefined
        : targets.flatMap((target, at) =>
            at % 2 ? [] : renumbering(at ? target : from, at ? targets[at + 1] : to, { position }),
          );
    if (from && /(?:^|, |\d |[[(])(?:removed?|deleted?)\b/i.test(words))
      return [{ type: 'remove', target: from, keepNumber: /kept|retain|keep/i.test(words), position }];
    return line.kind === 'row' || /\b(?:unchanged|no change)\b/i.test(words) ? [] : undefined;
  });
  return changes.every(Boolean) ? changes.flatMap((some) => some ?? []) : undefined;
}

const COUNT =
  /[[(,:]? ?\b(\d+|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|twenty) (?:instances?|occurrences?|rows?|mappings?|entr(?:y|ies)|times?|lines?|references?|items?)\b[^\])]*[\])]?|[[(](\d+)[\])]/i;

/** A table that a mappings item names, with the count that it states. */
export function readMappingTable(words: string, position: Line['position']): Mappings['tables'][number] | undefined {
  const stated = COUNT.exec(words);
  const amount = lex(stated?.[1] ?? stated?.[2] ?? '')[0];
  const count = amount?.type === 'cardinal' ? amount.value : undefined;
  const before = count === undefined ? words : words.slice(0, stated?.index);
  const name = (before.trim() ? before : words.replace(/^.*? (?:in|from) /, ''))
    .replace(/["“”|]/g, '')
    .replace(/^[\s,]*(?:(?:and|from|in|the|at) )*|[\s.,:–—-]+$/gi, '');
  const number = new RegExp(`^(?:\\w+ )*?(${DOTTED_NUMBER})`).exec(name)?.[1];
  const target: Target = number
    ? { kind: 'instruction', number }
    : /^index$/i.test(name)
      ? { kind: 'index' }
      : { kind: 'heading', title: name };
  return name ? { target, ...(count !== undefined && { count }), position } : undefined;
}

function splitEntries(lines: readonly Line[]): Line[] {
  const entries: Line[] = [];
  for (const line of lines.flatMap(physicalLines)) {
    const last = entries.at(-1);
    const continues = last && line.glued && !line.marker && (hangs(last.plain) || /[,;–:]$/.test(last.plain));
    if (last && continues) entries[entries.length - 1] = withText(last, `${last.text} ${line.text}`);
    else entries.push(line);
  }
  return entries.filter((line) => !isTableRule(line) && typeof readNote(line) !== 'object');
}

function actionOf(text: string, asked: IndexEntry['action']): IndexEntry['action'] {
  if (isStruck(text)) return 'strike';
  if (isAdded(text, true)) return 'add';
  return hasMarks(text) ? 'marked' : asked;
}

/** The entries of an index, each under its parents; where the indentation is lost, capitals tell the levels. */
export function readIndex(
  lines: readonly Line[],
  asked: IndexEntry['action'],
  under: string[],
  asides: Asides,
): IndexEntry[] {
  const all = splitEntries(lines);
  const copies = all.map((line) => copyLabelOf(line.plain));
  // With several copies, only the marked one says what goes and what comes.
  const kept = all.filter(
    (_, at) =>
      !copies[at] &&
      !/clean|current/.test(
        (copies.includes('marked') || copies.includes('proposed') ? copies.slice(0, at).findLast(Boolean) : '') ?? '',
      ),
  );
  const nested = kept.some((line) => line.depth > (kept[0]?.depth ?? 0));
  const parents: string[] = [];
  return kept.flatMap((line, at): IndexEntry[] => {
    if ((line.level && line.plain.length < 4) || readNote(line)) return [];
    if (!line.marker && readsAsInstruction(line.plain) === 'yes' && !/, [\dA-Z]+\.\d/.test(line.plain)) {
      asides.leftOut.push(asPassage(line, { inferred: 'doubtful' }));
      return [];
    }
    const depthOf = (entry?: Line): number =>
      !entry ? 0 : nested ? entry.depth - (kept[0]?.depth ?? 0) : Number(/^\p{Ll}/u.test(entry.plain));
    parents.length = Math.min(parents.length, depthOf(line));
    const aside = /\s*[[(](new|add\w*|delete\w*|remove\w*)[^\])]*[\])]$/i.exec(line.text);
    const text = line.text.slice(0, aside?.index);
    const isParent =
      depthOf(kept[at + 1]) > depthOf(line) && (asked === 'strike' || kept.some((other) => hasMarks(other.text)));
    const action = aside
      ? /^(?:new|add)/i.test(aside[1] ?? '')
        ? 'add'
        : 'strike'
      : actionOf(text, isParent || kept.some((other) => hasMarks(other.text)) ? 'claim' : asked);
    const entry: IndexEntry = {
      type: 'indexEntry',
      action,
      text,
      under: [...under, ...parents],
      ...(!nested && { inferred: true }),
      position: line.position,
    };
    parents.push(plainOf(text));
    return [entry];
  });
}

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
    if (!acceptedText(claim).match(NUMBERS) && !/\d/.test(claim)) {
      if (!cells)
        asides.leftOut.push(
          asPassage(line, line.plain.match(NUMBERS) && !line.plain.endsWith(':') ? { inferred: 'doubtful' } : {}),
        );
      return [];
    }
    const plain = plainOf(where);
    const instruction =
      plain.match(NUMBERS)?.[0] ??
      /^index\b/i.exec(plain)?.[0] ??
      plain.replace(/^(?:chapter|appendix|glossary\W*)\s*|["“”]|,? \S+ paragraph$/gi, '');
    return [{ type: 'correction', instruction, place: placeIn(plain), text, claim, position: line.position }];
  });
}
