import { labelsIn, nextLabel } from '../../text/footnote-labels.js';
import type { Draft } from '../draft.js';
import type { Author } from '../work.js';

/** A footnote that comes into a file. Its label is settled when the file is written, since only then is it known what stays. */
export interface NewNote {
  /** The label that it keeps if that is free. */
  wanted: string;
  by: Author;
  instruction: string;
  /** Its lack of a call needs no further word. */
  excused?: boolean;
  /** It comes with text that a directive adds, and so has no place of its own among the body's footnotes. */
  goesLast?: boolean;
}

const known = new WeakMap<Draft, Map<string, NewNote>>();

/** The new footnotes that a body has or calls, by the label that each bears in that body. */
export const newNotesOf = (draft: Draft): ReadonlyMap<string, NewNote> => known.get(draft) ?? new Map();

/** Returns the label by which `draft` knows a new footnote: `label`, unless that is `taken` or another new one's. */
export function admitNote(draft: Draft, note: NewNote, label: string, taken: boolean, others: string[] = []): string {
  const notes = known.get(draft) ?? new Map<string, NewNote>();
  known.set(draft, notes);
  for (const [own, other] of notes) if (other === note) return own;
  const free =
    taken || notes.has(label)
      ? nextLabel([...labelsIn(draft.section?.file.content ?? ''), ...notes.keys(), ...others])
      : label;
  notes.set(free, note);
  return free;
}

/** Whether the base's text of a body has or calls a footnote with this label. */
export const usesLabel = ({ slots }: Draft, label: string): boolean =>
  slots.some(({ source }) => source.includes(`[^${label}]`));
