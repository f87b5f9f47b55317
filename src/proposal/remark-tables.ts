import { numbersIn } from '../references/number.js';
import { cellsOf } from '../text/blocks.js';
import { type Line, type Lines, paragraphAt, plainOf, standsFree, withText } from './line.js';

/** What the head of each column may say, in a table whose rows are items. */
const COLUMNS = {
  number: /^(?:no\.?|#|item|ref\.?)?$/,
  where: /^(?:\w+ )?(?:instruction|rule|section|location|place|where|at|clause|provision)(?: no\.?| number)?$/,
  action: /^(?:\w+ )?(?:change|action|amendment|revision|directive|edit|instruction to editor|what to do)(?: \w+)?$/,
  current:
    /^(?:current|existing|present|old|original|now reads|reads|for|from|was|before|delete|strike|replace(?! with))(?: \w+){0,2}$/,
  proposed:
    /^(?:proposed|new|revised|should read|read|to|becomes|after|insert|substitute|with|replace with|change to|replacement|suggested)(?: (?:text|wording|instruction|rule))?$/,
  text: /^(?:text|wording)$/,
};

type Row = Partial<Record<keyof typeof COLUMNS, string>>;

const columnOf = (name: string): string | undefined =>
  Object.entries(COLUMNS).findLast(([, column]) => column.test(name.toLowerCase().replace(/:$/, '')))?.[0];

const isNumbers = (cell = ''): boolean => /^(?:[A-Z]?[\d.]+|[\s,–—-]|and)*$/.test(plainOf(cell));
const isSentence = (cell: string): boolean => /^\P{Ll}.*[.:]$/su.test(plainOf(cell));

const unquoted = (cell: string): string => cell.replace(/^["“](.*)["”]$/, '$1');
const paragraphsIn = (cell: string): string[] => (cell ? unquoted(cell).split(/(?:<br ?\/?>\s*)+/) : []);
const textIn = (cell: string): string => cell.replace(/^(?:[–—-]|\(?(?:none|n\/a|new|deleted?)\)?)$/i, '');

function impliedAction(was: string, now: string): string {
  if (!was) return 'add the following';
  return now ? 'revise' : 'delete the following';
}

/** A row as the item that it stands for. */
function spellOut({ number, where = '', action = '', current = '', proposed = '', text = '' }: Row): string[] {
  const [was, now] = [textIn(current), textIn(proposed || text)];
  const label = number ? `Item ${number.replace(/^[A-Z]+[-/ ]?(?=\d)|\W+$/g, '')}: ` : '';
  const changesWords = was && !(isSentence(was) && (!now || isSentence(now)));
  const opening = where ? `${label}In ${where}, ` : label;
  if (changesWords && now) return [`${opening}replace “${unquoted(was)}” with “${unquoted(now)}”.`];
  if (changesWords && where) return [`${opening}delete “${unquoted(was)}”.`];
  const directive = where ? `${where}: ${action || impliedAction(was, now)}` : action;
  const shown =
    was && now
      ? ['Current text:', ...paragraphsIn(was), 'Proposed text:', ...paragraphsIn(now)]
      : paragraphsIn(was || now);
  return directive ? [label + directive, ...shown] : shown;
}

function itemsIn(table: readonly Line[], inGlossary: boolean): Line[] | undefined {
  const [head, , ...body] = table;
  const names = cellsOf(head?.plain ?? '').map(columnOf);
  if (inGlossary && /^\| ?term ?\| ?definition ?\|$/i.test(head?.plain ?? ''))
    return body.flatMap((line) =>
      cellsOf(line.text).map((text, at) =>
        withText({ ...line, kind: 'text', glued: undefined, ...(!at && { level: 2 }) }, text),
      ),
    );
  const rows = body.map(
    (line): Row => Object.fromEntries(cellsOf(line.text).flatMap((cell, at) => (names[at] ? [[names[at], cell]] : []))),
  );
  const compares = names.includes('current') && names.includes('proposed');
  // Columns of old and new numbers are a renumbering, or a list of corrections.
  if (compares ? rows.every((row) => isNumbers(row.current)) : !(names.includes('action') && names.includes('where')))
    return undefined;
  return body.flatMap((line, at) =>
    spellOut(rows[at] ?? {}).map((text) => withText({ ...line, kind: 'text', glued: undefined }, text)),
  );
}

const FIELD = /^[*_]*([A-Za-z][\w .]{1,24}?)[*_]*:[*_]* +(\S.*)$/s;
const NEXT_FIELD = /\n(?=[*_]*[A-Z][\w .]{1,24}?[*_]*:[*_]* )/;
/** The fields of a form that ask for nothing. */
const ASIDE_FIELD = /^(?:type(?: of \w+)?|comment|priority|page|reason|rationale|justification): /i;

/** A form, "Instruction: 2.4 / Action: … / Text: …" or "Delete: … / Insert: …", is a table of one row. */
function formAt(lines: readonly Line[], start: number): [Row, number, Line[]] | undefined {
  const row: Row = {};
  const asides: Line[] = [];
  let end = start;
  for (let line = lines[end]; line && standsFree(line) && !line.verbatim; line = lines[++end]) {
    if (end > start && (line.furniture || ASIDE_FIELD.test(line.plain))) {
      asides.push({ ...line, furniture: true });
      continue;
    }
    // A field may be wrapped.
    const fields = line.text.split(NEXT_FIELD).map((text) => FIELD.exec(text.trim()));
    const columns = fields.map((field) => columnOf(field?.[1] ?? '?'));
    if (columns.some((column) => !column || column in row)) break;
    for (const [at, column] of columns.entries()) row[column as keyof Row] = fields[at]?.[2] as string;
  }
  const located = numbersIn(row.where ?? '').length > 0 && Object.keys(row).length > 1;
  const orders = /^(?:delete|strike|replace|for):/i.test(lines[start]?.plain ?? '') && row.current && row.proposed;
  return located || orders ? [row, end, asides] : undefined;
}

const CURRENTLY_READS = /^(.*\d\.\d.*?),? (?:currently|now|at present) reads(?: as follows)?:$/i;

/** The items that the lines from `at` on stand for, and where they end. */
function spellOutAt(lines: readonly Line[], at: number): [Line[], number] {
  const line = lines[at] as Line;
  if (line.verbatim) return [[line], at + 1];
  const [, quoted] = CURRENTLY_READS.exec(line.text) ?? [];
  if (quoted) return [[withText(line, `${quoted}: revise`), paragraphAt(line, 'Current text:')], at + 1];
  const form = formAt(lines, at);
  if (form) return [[...spellOut(form[0]).map((text) => paragraphAt(line, text)), ...form[2]], form[1]];
  let end = at + 1;
  while (line.kind === 'row' && lines[end]?.kind === 'row' && lines[end]?.glued) end++;
  const table = lines.slice(at, end);
  return [(table.length > 2 && itemsIn(table, /glossary/i.test(lines[at - 1]?.plain ?? ''))) || table, end];
}

/** Spells out the tables and forms that are a list of changes, or current and proposed text side by side. */
export function remarkTables(): (tree: Lines) => Lines {
  return ({ children: lines }) => {
    const children: Line[] = [];
    for (let at = 0; at < lines.length; ) {
      const [spelt, end] = spellOutAt(lines, at);
      for (const line of spelt) children.push(line);
      at = end;
    }
    return { type: 'lines', children };
  };
}
