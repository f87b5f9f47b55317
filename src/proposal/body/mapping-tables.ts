import type { Position } from 'unist';
import type { Mappings } from '../../changeset/changeset.js';
import type { Target } from '../../changeset/place.js';
import { DOTTED_NUMBER, type InstructionNumber } from '../../references/number.js';
import { lex } from '../directive/lex.js';
import { type Line, physicalLines, plainOf } from '../line.js';
import type { Part } from '../remark-items.js';
import { isTableRule } from './entries.js';

const COUNT =
  /[[(,:]? ?\b(?<!\.)(\d+|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|twenty) (?:instances?|occurrences?|rows?|mappings?|entr(?:y|ies)|times?|lines?|references?|items?)\b[^\])]*[\])]?|[[(](\d+)[\])]/i;

type Table = Mappings['tables'][number];

function tableNamed(name: string): Target {
  const number = new RegExp(`^(?:\\w+ )*?(${DOTTED_NUMBER})`).exec(name)?.[1];
  if (number) return { kind: 'instruction', number };
  return /^index$/i.test(name) ? { kind: 'index' } : { kind: 'heading', title: name };
}

/** A table with the count that is stated after its name, or before it. */
function readTable(words: string, position: Position): Table | [] {
  const stated = COUNT.exec(words);
  const [amount] = lex(stated?.[1] ?? stated?.[2] ?? '');
  const count = amount?.type === 'cardinal' ? amount.value : undefined;
  const before = count === undefined ? words : words.slice(0, stated?.index);
  const name = (before.trim() ? before : words.replace(/^.*? (?:in|from) /, ''))
    .replace(/["“”|]/g, '')
    .replace(/^[\s,]*(?:(?:and|from|in|the|at|tables?)(?: |$))*|[\s.,:–—-]+$/gi, '');
  return name ? { target: tableNamed(name), ...(count !== undefined && { count }), position } : [];
}

/** The tables that an item on the mappings to `number` names: in the lines below its directive, or else in that. */
export function readMappingTables(number: InstructionNumber, { directive, lines, position }: Part): Table[] {
  const isHead = (line: Line): boolean => line.kind === 'row' && !/\d|\b(?:one|two|three)\b/.test(line.plain);
  const listed = lines.flatMap(physicalLines).filter((line) => !isTableRule(line) && !isHead(line));
  if (listed.length)
    return listed.flatMap((line) => readTable(line.plain.replace(/\| ?(\d+) ?\|$/, '[$1]'), line.position));
  const inline = plainOf(directive)
    .split(number)
    .slice(1)
    .join(number)
    .replace(/^[^\w(]*(?:\([^)\d]*\))?\W*/, '');
  if (!/^(?:from|in)\b|\w.*[[(]/i.test(inline)) return [];
  return inline
    .split(/;|(?<=[\])]),? (?:and )?|,? and (?=(?:from |in )?the )/)
    .flatMap((words) => readTable(words, position));
}
