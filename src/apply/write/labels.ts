import { definedIn, labelsIn, nextLabel, relabelled } from '../../text/footnote-labels.js';
import type { Section, TextFile } from '../../text/text.js';
import type { Draft, Slot } from '../draft.js';
import { type NewNote, newNotesOf } from '../footnotes/new-notes.js';
import type { Author, Work } from '../work.js';
import type { Piece } from './body.js';

/** Opens the label that a footnote bears while its file is being written. No text has this character. */
const PENDING = '\uffff';

/** Gives the footnotes that come into one file, new or moved, labels that are free there. */
export class Labels {
  private readonly pending = new Map<NewNote, string>();
  private readonly moved = new Map<TextFile, Map<string, NewNote | undefined>>();

  constructor(
    private readonly work: Work,
    private readonly file: TextFile,
  ) {}

  private hold(note: NewNote | undefined): string | undefined {
    if (note && !this.pending.has(note)) this.pending.set(note, PENDING + this.pending.size);
    return note && this.pending.get(note);
  }

  private movedNote(
    from: TextFile | undefined,
    label: string,
    by: Author | undefined,
    name: string,
  ): NewNote | undefined {
    if (!from || from === this.file || !by) return undefined;
    const notes = this.moved.get(from) ?? new Map([...definedIn(from.content)].map((own) => [own, undefined]));
    this.moved.set(from, notes);
    // A label that its file does not define is no footnote's: it may be a pattern in code.
    if (notes.has(label) && !notes.get(label))
      notes.set(label, { wanted: label, by, instruction: name, excused: true });
    return notes.get(label);
  }

  /** A block that is moved here has the labels of the body that it comes from. */
  inPiece(piece: Piece): Piece {
    const { shape, text, addition } = piece;
    if (!addition?.from || !(shape.prefix + text).includes('[^')) return piece;
    const source = [...this.work.drafts.values()].find(({ slots }) => slots.includes(addition.from as Slot));
    if (!source) return piece;
    const labelFor = (label: string): string | undefined =>
      this.hold(newNotesOf(source).get(label) ?? this.movedNote(source.section?.file, label, addition.by, source.name));
    return {
      ...piece,
      shape: { ...shape, prefix: relabelled(shape.prefix, labelFor) },
      text: relabelled(text, labelFor),
    };
  }

  inSection(source: string, draft: Draft | undefined, section?: Section): string {
    const { causes, changeSet } = this.work;
    return relabelled(source, (label) => {
      // A sub-instruction moves with its parent, and has no cause of its own.
      const [first] = changeSet.children;
      const by = causes.get(section?.number ?? '') ?? (first && { item: first.label, position: first.position });
      const own = draft && newNotesOf(draft).get(label);
      return this.hold(own ?? this.movedNote(section?.file, label, by, section?.number ?? ''));
    });
  }

  /** The file's revised content with every label settled. */
  settle(content: string): string {
    if (!this.pending.size) return content;
    const { work, file } = this;
    const [defined, all] = [definedIn(content), labelsIn(content)];
    // Those with their text here come first: a call without one must not take another footnote's.
    const notes = [...this.pending]
      .filter(([, held]) => all.includes(held))
      .sort(([, a], [, b]) => Number(defined.has(b)) - Number(defined.has(a)));
    const taken = new Set([...defined].map((label) => label.toLowerCase()));
    const labels = new Map<string, string>();
    for (const [{ wanted }, held] of notes) {
      if (!taken.has(wanted.toLowerCase())) labels.set(held, wanted);
      taken.add(wanted.toLowerCase());
    }
    for (const [{ wanted, by, instruction, excused }, held] of notes) {
      const label = labels.get(held) ?? nextLabel([...all, ...labels.values()]);
      labels.set(held, label);
      if (!defined.has(held)) continue;
      if (label !== wanted) {
        const message = `brings footnote [^${wanted}] into ${file.path}, which has one with that label. It becomes [^${label}].`;
        work.report('assumed', by, instruction, message, { severity: 'info' });
      }
      if (!excused && all.indexOf(held) === all.lastIndexOf(held) && !all.includes(label))
        work.report(
          'assumed',
          by,
          instruction,
          `adds footnote [^${label}] to ${instruction}, but nothing calls it. Show its call.`,
        );
    }
    return relabelled(content, (label) => labels.get(label));
  }
}
