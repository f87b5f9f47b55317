import type { Place, Step, Target, Unit } from '../../changeset/place.js';
import { parentOf } from '../../references/number.js';
import type { Lexeme } from './lex.js';

/** One thing that a directive names: an instruction, a place, a place in an instruction, or quoted words. */
export interface Mention {
  target?: Target;
  place: Place;
  quote?: string;
  title?: string;
}

/** Which unit holds which, for a place named in no telling order ("2.3, last sentence, second paragraph"). */
const NESTING: Unit[][] = [
  [
    'exception',
    'alternative',
    'optional addition',
    'optional omission',
    'footnote',
    'heading',
    'core element',
    'designator',
  ],
  ['paragraph'],
  ['list', 'table', 'example box'],
  ['line', 'row', 'example'],
  ['explanation'],
  ['sentence'],
  ['words'],
];
const rankOf = (step: Step): number => NESTING.findIndex((units) => units.includes(step.unit));

class Reader {
  at = 0;
  constructor(readonly lexemes: readonly Lexeme[]) {}

  peek(ahead = 0): Lexeme | undefined {
    return this.lexemes[this.at + ahead];
  }

  /** "2, 4 and 6 to 8": lexemes of one type as ranges. */
  ranges<Type extends Lexeme['type']>(type: Type): [Lexeme, Lexeme][] {
    const ranges: [Lexeme, Lexeme][] = [];
    for (let gap = 0; this.peek(gap)?.type === type; ) {
      const next = this.peek(gap) as Lexeme;
      const last = ranges.at(-1);
      if (last && this.peek()?.type === 'through') last[1] = next;
      else ranges.push([next, next]);
      this.at += gap + 1;
      gap = 0;
      while (gap < 2 && /^(?:and|comma|through)$/.test(this.peek(gap)?.type ?? '')) gap++;
      if (!gap) break;
    }
    return ranges;
  }
}

const amountOf = (lexeme: Lexeme): number => ('value' in lexeme ? lexeme.value : 0);
const lettersOf = (lexeme: Lexeme): string[] => ('letters' in lexeme ? lexeme.letters : []);
const positionsOf = (ranges: [Lexeme, Lexeme][]): [number, number][] =>
  ranges.map(([a, b]) => [amountOf(a), amountOf(b)]);

/** "(f)(ii)" is an item inside an item; a range is written `b-d` and spelt out against the list. */
function letteredSteps(ranges: [Lexeme, Lexeme][]): Step[] {
  const outer = ranges[0] ? lettersOf(ranges[0][0]).slice(0, -1) : [];
  const letters = ranges.map((ends) => [...new Set(ends.map((end) => lettersOf(end).at(-1)))].join('-'));
  return [...outer.map((letter) => [letter]), letters].map((step) => ({ unit: 'line', letters: step }));
}

function readSteps(reader: Reader, lastUnit: Unit | undefined): Step[] | undefined {
  const start = reader.at;
  // "The “Maps” examples"
  const [name, kind] = [reader.peek(), reader.peek(1)];
  if (
    name?.type === 'quote' &&
    kind?.type === 'unit' &&
    !/words|heading/.test(kind.unit) &&
    kind.start - name.end === 1
  ) {
    reader.at += 2;
    return [{ unit: kind.unit, quoted: name.text, ...(kind.plural && { plural: true }) }];
  }
  if (reader.peek()?.type === 'letters') return letteredSteps(reader.ranges('letters'));
  let positions = positionsOf(reader.ranges('ordinal'));
  const counted = reader.peek()?.type === 'cardinal' && reader.peek(1)?.type === 'unit';
  const count = counted ? amountOf(reader.lexemes[reader.at++] as Lexeme) : undefined;
  const end = positions[0]?.[0];
  if (count && end) positions = [end < 0 ? [end - count + 1, end] : [end, end + count - 1]];
  const named = reader.peek();
  if (named?.type !== 'unit') {
    if (positions.length && lastUnit && named?.type !== 'word') return [{ unit: lastUnit, positions }];
    reader.at = start;
    return undefined;
  }
  reader.at++;
  const step: Step = { unit: named.unit, ...(named.plural && { plural: true }), ...(count && !end && { count }) };
  if (!positions.length && reader.peek()?.type === 'letters') {
    const steps = letteredSteps(reader.ranges('letters'));
    return named.unit === 'footnote' ? [{ ...step, letters: steps[0]?.letters ?? [] }] : steps;
  }
  if (!positions.length && !(reader.peek(1)?.type === 'unit' && reader.peek()?.type === 'cardinal')) {
    positions = positionsOf(reader.ranges('cardinal'));
    if (named.unit === 'footnote' && positions.length)
      return [{ ...step, letters: positions.map(([a, b]) => (a === b ? `${a}` : `${a}-${b}`)) }];
  }
  if (positions.length) step.positions = positions;
  const linked = reader.peek()?.type === 'link' ? 1 : 0;
  const quoted = reader.peek(linked);
  if (quoted?.type === 'quote') {
    step.quoted = quoted.text;
    reader.at += linked + 1;
  }
  return [step];
}

function readTarget(reader: Reader, first: Extract<Lexeme, { type: 'number' }>): Target {
  const end = reader.peek()?.type === 'through' ? reader.peek(1) : undefined;
  const parent = parentOf(first.number);
  const short = end?.type === 'cardinal' ? `${parent ? `${parent}.` : ''}${end.value}` : undefined;
  const through = end?.type === 'number' ? end.number : short;
  if (through) reader.at += 2;
  return { kind: 'instruction', number: first.number, ...(through && { through }) };
}

/** What a stretch of a directive between two prepositions names. `strays` are the lexemes that fit nothing. */
export function readMentions(
  lexemes: readonly Lexeme[],
  impliedUnit?: Unit,
): { mentions: Mention[]; strays: Lexeme[] } {
  const reader = new Reader(lexemes);
  const mentions: Mention[] = [];
  const strays: Lexeme[] = [];
  let [current, joint]: [Mention | undefined, string] = [undefined, ''];
  const open = (fresh: boolean): Mention => {
    if (!current || fresh || joint === 'and') {
      current = { place: [] };
      mentions.push(current);
    }
    return current;
  };
  for (let lexeme = reader.peek(); lexeme; lexeme = reader.peek()) {
    const held = current as Mention | undefined;
    const steps = readSteps(reader, held?.place.at(-1)?.unit ?? impliedUnit);
    const first = steps?.[0];
    if (steps && first) {
      const nested = first.letters && held?.place.at(-1)?.letters;
      const mention = open(
        joint !== 'link' && !nested && (held?.place.some((step) => rankOf(step) === rankOf(first)) ?? false),
      );
      // "A of B" puts B outside A, whatever their units.
      if (joint === 'link' && mention.place.length) mention.place.unshift(...steps);
      else mention.place = [...mention.place, ...steps].sort((a, b) => rankOf(a) - rankOf(b));
      joint = '';
      continue;
    }
    reader.at++;
    if (lexeme.type === 'number') {
      const mention = open(held?.target !== undefined);
      mention.target = readTarget(reader, lexeme);
      mention.place.unshift(...lexeme.letters.map((letter): Step => ({ unit: 'line', letters: [letter] })));
    } else if (lexeme.type === 'quote') {
      const followsNumber = held?.target && !held.place.length && !held.quote && joint !== 'and';
      if (followsNumber && /^\p{Lu}.*(?<![.:])$/su.test(lexeme.text)) held.title = lexeme.text;
      else open(held?.quote !== undefined).quote = lexeme.text;
    } else if (lexeme.type === 'title') open(false).title = lexeme.text;
    else if (!/^(?:and|comma|link|through)$/.test(lexeme.type)) strays.push(lexeme);
    joint = /^(?:and|link)$/.test(lexeme.type) ? lexeme.type : lexeme.type === 'comma' ? joint : '';
  }
  return { mentions: shareOut(mentions), strays };
}

/** "The first line and the last example of 2.3"; "the last paragraph of 2.3 and 2.4". */
function shareOut(mentions: Mention[]): Mention[] {
  const placeFirst = mentions[0]?.target === undefined;
  mentions.forEach((mention, at) => {
    const [earlier, later] = [mentions.slice(0, at).reverse(), mentions.slice(at + 1)];
    const target =
      mention.target ?? (placeFirst ? [...later, ...earlier] : earlier).find((other) => other.target)?.target;
    if (target) mention.target = target;
    const last = earlier[0];
    if (last?.target && last.target !== target && !mention.place.length && !last.place.some((step) => step.letters)) {
      mention.place = last.place;
    }
  });
  return mentions;
}
