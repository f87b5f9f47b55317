import type { Chapter } from './chapters.js';
import { doubted, type Passage } from './passages.js';

const CALL = /\[\^([^\]\s]+)\]/g;

const RAISED_NUMBER = /<sup>\d+<\/sup>/;
const NOTE_NOT_FOUND = [
  'A raised number here may call a note, but none was found at the foot of its page.',
  'If so, write the call as [^1], and the note under it after "[^1]: ".',
] as const;

/** A heading with its body, and the notes that will end it. */
interface Section {
  body: Passage[];
  notes: Passage[];
  /** The labels in use in its file. */
  labels: Set<string>;
}

/** Where notes are counted afresh on each page, one file may use a label twice. */
function relabel(section: Section, note: Passage, label: string): Passage {
  let free = label;
  for (let count = 2; section.labels.has(free); count++) free = `${label}-${count}`;
  section.labels.add(free);
  for (const passage of section.body) passage.text = passage.text.replaceAll(`[^${label}]`, `[^${free}]`);
  return { ...note, prefix: `[^${free}]: ` };
}

/** Moves each footnote to the end of the instruction that calls it, under a label that its file uses once. */
export function placeFootnotes(chapters: readonly Chapter[]): Chapter[] {
  const callers = new Map<string, Section>();
  const files = chapters.map((chapter) => {
    const labels = new Set<string>();
    const sections: Section[] = [];
    let noted: Section | undefined;
    for (const passage of chapter.passages) {
      if (passage.level || !sections.length) sections.push({ body: [], notes: [], labels });
      const section = sections.at(-1) as Section;
      if (passage.kind === 'footnote') {
        const label = passage.prefix.replace(/^.*\[\^|\]:.*$/g, '');
        noted = callers.get(label) ?? section;
        callers.delete(label);
        noted.notes.push(relabel(noted, passage, label));
      } else if (noted && passage.prefix.startsWith('    ')) noted.notes.push(passage);
      else {
        noted = undefined;
        section.body.push(RAISED_NUMBER.test(passage.text) ? doubted(passage, ...NOTE_NOT_FOUND) : passage);
        for (const [, label = ''] of passage.text.matchAll(CALL)) if (!callers.has(label)) callers.set(label, section);
      }
    }
    return { chapter, sections };
  });
  return files.map(({ chapter, sections }) => ({
    ...chapter,
    passages: sections.flatMap(({ body, notes }) => [...body, ...notes]),
  }));
}
