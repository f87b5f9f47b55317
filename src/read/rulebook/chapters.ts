import { quote } from '../../findings/finding.js';
import { depthOf } from '../../references/number.js';
import { boxKindOf } from '../../text/blocks.js';
import { plainText } from '../../text/inline.js';
import { isCoreElement } from '../../text/prose.js';
import { doubted, heading, isBold, isLoose, type Passage, unbolded } from './passages.js';

/** What goes into one file. */
export interface Chapter {
  kind: 'rules' | 'glossary' | 'index';
  path: string;
  passages: Passage[];
}

const DEEPEST = 6;
/** Enough of a title to know a file by, and short enough for any disk. */
const NAME_WORDS = 5;
/** It sorts before the first chapter's. */
const FRONT_MATTER = '00-0-front-matter';

const chapterOf = (passage: Passage | undefined): string | undefined => passage?.number?.split('.')[0];
const levelOf = (number: string): number => Math.min(depthOf(number), DEEPEST);

function slugOf(title: string): string {
  const words =
    plainText(title)
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z\d]{1,30}/g) ?? [];
  return words
    .slice(0, NAME_WORDS)
    .join('-')
    .replace(/(?:-(?:an?|and|for|of|on|or|the|to|with))+$/, '');
}

function nameOf(chapter: string, title: string): string {
  if (/^[A-Z]/.test(chapter)) return `appendix-${chapter.toLowerCase()}`;
  return [chapter.padStart(2, '0'), slugOf(title)].filter(Boolean).join('-');
}

/** An unnumbered heading among instructions labels the group after it. Anywhere else it would cut an instruction short. */
function amongRules(passage: Passage, before: Passage | undefined, after: Passage | undefined): Passage {
  const plain = passage.level || isBold(passage.text) ? plainText(passage.text) : '';
  const inCapitals =
    isLoose(passage) && /^[^\p{Ll}]*\p{Lu}{2}[^\p{Ll}]*$/u.test(plain) && !isCoreElement(plain) && !boxKindOf(plain);
  if (after?.number && (passage.level || inCapitals))
    return { ...passage, level: levelOf(after.number), text: unbolded(passage.text) };
  if (!passage.level) return passage;
  const bold = { ...passage, level: 0, text: `**${unbolded(passage.text)}**` };
  if (boxKindOf(before?.text ?? '')) return bold;
  const message = `The heading ${quote(plain)} has no number and no instruction follows it. It became a bold line of the instruction above.`;
  return doubted(bold, message, 'If it starts a new instruction, give it # signs and its number.');
}

/** The level that the document gives its chapters' headings, or would if it had them. */
function chapterLevel(passages: readonly Passage[]): number {
  const numbered = passages.filter((passage) => passage.number);
  const chapter = numbered.find((passage) => passage.number === chapterOf(passage));
  return chapter?.level ?? numbered.reduce((least, { level }) => Math.min(least, level - 1), DEEPEST);
}

/** Parts the rulebook into files, and gives each heading the level that its number calls for. */
export function chaptersOf(passages: readonly Passage[]): Chapter[] {
  const chapters: Chapter[] = [];
  const taken = new Map<string, number>();
  const topLevel = chapterLevel(passages);
  // The chapter being read, and the level that the document gave the heading of any other part.
  let [chapter, partLevel, ahead]: [string | undefined, number, number] = [undefined, 0, 0];
  const open = (kind: Chapter['kind'], name: string): void => {
    const count = (taken.get(name) ?? 0) + 1;
    taken.set(name, count);
    chapters.push({ kind, path: `${name}${count > 1 ? `-${count}` : ''}.md`, passages: [] });
  };
  for (const [at, passage] of passages.entries()) {
    while (ahead < passages.length && (ahead <= at || !passages[ahead]?.number)) ahead++;
    const { number, level } = passage;
    const goesOn = chapter !== undefined && chapterOf(passages[ahead]) === chapter;
    const outranks = chapter !== undefined || !partLevel || (level > 0 && level <= partLevel);
    const back =
      (level || isLoose(passage)) &&
      !goesOn &&
      outranks &&
      /^\**(glossary|index)\**$/i.exec(passage.text)?.[1]?.toLowerCase();
    let placed = passage;
    if (number) {
      placed = { ...passage, level: levelOf(number) };
      if (chapterOf(passage) !== chapter) {
        chapter = chapterOf(passage) as string;
        // A heading with nothing under it, such as a section's, stays at the head of the chapter that it opens.
        const above =
          chapters.at(-1)?.kind === 'rules' && chapters.at(-1)?.passages.every((each) => each.level && !each.number);
        const carried = above ? (chapters.pop()?.passages ?? []) : [];
        open('rules', nameOf(chapter, number === chapter ? passage.text.slice(number.length) : ''));
        chapters.at(-1)?.passages.push(...carried);
        const message = `No heading was found for chapter ${chapter}, so its file starts with ${number}.`;
        if (number !== chapter) placed = doubted(placed, message, `Add a line "# ${chapter} Title" above it.`);
      }
    } else if (
      back ||
      (level &&
        !goesOn &&
        level <= topLevel &&
        outranks &&
        chapters.some((each) => each.passages.some((one) => one.number)))
    ) {
      [chapter, partLevel] = [undefined, level];
      open((back || 'rules') as Chapter['kind'], back || slugOf(passage.text) || 'part');
      placed = heading(1, back ? back.replace(/^./, (letter) => letter.toUpperCase()) : unbolded(passage.text));
    } else if (chapter !== undefined) placed = amongRules(passage, passages[at - 1], passages[at + 1]);
    else if (level && partLevel) placed = { ...passage, level: Math.max(level - partLevel + 1, 2) };
    if (!chapters.length) open('rules', FRONT_MATTER);
    chapters.at(-1)?.passages.push(placed);
  }
  return chapters;
}
