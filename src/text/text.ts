import type { InstructionNumber } from '../references/number.js';
import type { Settings } from '../references/settings.js';

/** One file, decoded, with its own line ends and no byte-order mark. In a text, `path` is relative, with `/`. */
export interface TextFile {
  path: string;
  content: string;
}

/**
 * A heading with its body up to the next heading of any level. A file's sections cover it without a gap.
 * `label` heads a group of instructions, `term` stands under the glossary's heading, `index` is the index's heading
 * or one below it, `preamble` is what precedes a file's first heading, and `other` is any other heading.
 */
export interface Section {
  kind: 'instruction' | 'label' | 'glossary' | 'term' | 'index' | 'preamble' | 'other';
  file: TextFile;
  number: InstructionNumber | undefined;
  /** The heading's Markdown, without `#` and number. */
  title: string;
  /** 1 to 6; 0 for a preamble, and for a paragraph that opens with a bold or anchored number. */
  level: number;
  start: number;
  /** The end of the heading, before its line end. For a numbered paragraph, the end of the number's markup. */
  bodyStart: number;
  end: number;
}

export interface Text {
  /** In natural name order, excluded files too. */
  files: TextFile[];
  /** In reading order; an excluded file has none. */
  sections: Section[];
  /** The first holder of each number. */
  instructions: Map<InstructionNumber, Section>;
  settings: Settings;
}

/** What a finding calls the section. */
export function nameOf(section: Section): string {
  return section.kind === 'index' ? 'Index' : (section.number ?? (section.title || section.file.path));
}
