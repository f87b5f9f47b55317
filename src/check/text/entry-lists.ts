import { parentOf } from '../../references/number.js';
import { stretchAt } from '../../references/search.js';
import { boldTermAt } from '../../text/bold-term.js';
import { sectionAt } from '../../text/citations.js';
import { openingsOf } from '../../text/openings.js';
import { pagesOf } from '../../text/pages.js';
import { sourceOf } from '../../text/source-of.js';
import type { Section, Text } from '../../text/text.js';
import type { Entry, EntryList } from './entry.js';
import { indexLists } from './index-lists.js';

/** Fewer bold openings than this, under a heading that does not name designators, are just emphasis. */
const FEWEST_UNNAMED = 3;

function termLists(sections: readonly Section[]): Entry[][] {
  const lists: Entry[][] = [];
  // Terms may be grouped under letters, so each level has its own list until a higher heading comes.
  const open: (Entry[] | undefined)[] = [];
  for (const section of sections) {
    if (section.kind !== 'term') {
      if (open.length) open.length = 0;
      continue;
    }
    open.length = section.level + 1;
    const list = open[section.level] ?? [];
    if (!list.length) lists.push(list);
    list.push({ words: section.title, section, offset: section.start });
    open[section.level] = list;
  }
  return lists;
}

function holdsDesignators(section: Section, entries: readonly Entry[], text: Text): boolean {
  if (section.kind === 'glossary' || (section.kind === 'term' && section.title.length === 1)) return true;
  if (entries.some(({ words }) => /[:.]$/.test(words) && !words.endsWith('etc.'))) return false;
  const titles = [section.title];
  for (let number = section.number; number; number = parentOf(number))
    titles.push(text.instructions.get(number)?.title ?? '');
  if (/designator/i.test(titles.join())) return true;
  return entries.length >= FEWEST_UNNAMED && entries.every(({ words }) => /^\p{Ll}{2}/u.test(words));
}

/** Whether a paragraph opens there with a sign of bold. */
function opensWithBold(content: string, at: number): boolean {
  const sign = content[at];
  if (sign !== '*' && sign !== '_') return false;
  return content[at - 1] === '\n' && content[at - (content[at - 2] === '\r' ? 3 : 2)] === '\n';
}

function designatorLists(text: Text): Entry[][] {
  const lists: Entry[][] = [];
  for (const { file, sections } of pagesOf(text).all) {
    const { content } = file;
    for (const offset of openingsOf(file).signs.filter((at) => opensWithBold(content, at))) {
      const bold = boldTermAt(content, offset);
      if (!bold) continue;
      const section = sectionAt(sections, offset);
      if (offset < section.bodyStart || stretchAt(sourceOf(file).literals, offset)) continue;
      if (lists.at(-1)?.[0]?.section !== section) lists.push([]);
      lists.at(-1)?.push({ words: bold.term, section, offset });
    }
  }
  return lists.filter((list) => list[0] && list.length > 1 && holdsDesignators(list[0].section, list, text));
}

/** Every list of a text that should be in alphabetical order. */
export function entryLists(text: Text): EntryList[] {
  const { sections } = text;
  // Nearly all sections are instructions, and only those that end a list of terms matter here.
  const others = sections.filter(({ kind }, at) => kind !== 'instruction' || sections[at - 1]?.kind === 'term');
  const indexes = others.filter(({ kind }) => kind === 'index');
  return ([] as EntryList[]).concat(termLists(others), designatorLists(text), ...indexes.map(indexLists));
}
