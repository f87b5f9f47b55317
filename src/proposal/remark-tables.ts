import { cellsOf } from '../text/blocks.js';
import { type Line, type Lines, plainOf, withText } from './line.js';

/** What the head of each column may say, in a table whose rows are items. */
const COLUMNS = {
  number: /^(?:no\.?|#|item|ref\.?)?$/,
  where: /^(?:\w+ )?(?:instruction|rule|section|location|place|where|at|clause|provision)(?: no\.?| number)?$/,
  action: /^(?:\w+ )?(?:change|action|amendment|revision|directive|edit|instruction to editor|what to do)(?: \w+)?$/,
  current: /^(?:current|existing|present|old|original|now reads|reads|for|from|was|before|delete|strike)(?: \w+){0,2}$/,
  proposed:
    /^(?:proposed|new|revised|should read|read|to|becomes|after|insert|replace with|change to|replacement|suggested)(?: (?:text|wording|instruction|rule))?$/,
  text: /^(?:text|wording)$/,
};

type Row = Partial<Record<keyof typeof COLUMNS, string>>;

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
  const label = number ? `Item ${number.replace(/\W+$/, '')}: ` : '';
  const changesWords = was && where && !(isSentence(was) && (!now || isSentence(now)));
  if (changesWords && now) return [`${label}In ${where}, replace “${unquoted(was)}” with “${unquoted(now)}”.`];
  if (changesWords) return [`${label}In ${where}, delete “${unquoted(was)}”.`];
  const directive = where ? `${where}: ${action || impliedAction(was, now)}` : action;
  const shown =
    was && now
      ? ['Current text:', ...paragraphsIn(was), 'Proposed text:', ...paragraphsIn(now)]
      : paragraphsIn(was || now);
  return directive ? [label + directive, ...shown] : shown;
}

function itemsIn(table: readonly Line[]): Line[] | undefined {
  const [head, , ...body] = table;
  const names = cellsOf(head?.plain ?? '').map(
    (cell) =>
      Object.entries(COLUMNS)
        .reverse()
        .find(([, column]) => column.test(cell.toLowerCase().replace(/:$/, '')))?.[0],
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

/** Spells out the tables that are a list of changes, or current and proposed text side by side. */
export function remarkTables(): (tree: Lines) => Lines {
  return ({ children: lines }) => {
    const children: Line[] = [];
    for (let at = 0, end = 1; at < lines.length; at = end++) {
      while (lines[at]?.kind === 'row' && lines[end]?.kind === 'row' && lines[end]?.glued) end++;
      const table = lines.slice(at, end);
      for (const line of (table.length > 2 && !table[0]?.verbatim && itemsIn(table)) || table) children.push(line);
    }
    return { type: 'lines', children };
  };
}
