/** The bold words that open a designator's paragraph, or a glossary entry that has no heading. */
export interface BoldTerm {
  /** The tags that open before it, such as a mark or an underline. */
  tags: string;
  /** Inline Markdown, without the bold. */
  term: string;
  /** Where the bold closes. */
  end: number;
}

/** A longer run of bold is no term, and a limit keeps an unclosed one cheap. */
const LONGEST_TERM = 500;
const BOLD_TERM = new RegExp(
  String.raw`((?:<\w+>)*)(\*\*|__)(?=[*_]?[^\s*_])((?:.|\r?\n(?![\r\n])){1,${LONGEST_TERM}}?)\2(?!\*)`,
  'y',
);

/** The term that stands at `offset`, in either spelling of bold. It may be wrapped, but not past its paragraph. */
export function boldTermAt(text: string, offset = 0): BoldTerm | undefined {
  BOLD_TERM.lastIndex = offset;
  const match = BOLD_TERM.exec(text);
  return match ? { tags: match[1] ?? '', term: match[3] ?? '', end: BOLD_TERM.lastIndex } : undefined;
}
