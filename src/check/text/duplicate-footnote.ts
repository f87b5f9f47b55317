import type { Finding } from '../../findings/finding.js';
import { repeatedDefinitions } from '../../text/footnote-labels.js';
import { pointAt } from '../../text/lines.js';
import type { Text } from '../../text/text.js';
import { findingAt } from './finding-at.js';

/** Markdown shows the first of two footnotes with one label at the calls of both. */
export function duplicateFootnotes({ files, sections }: Text): Finding[] {
  return files.flatMap((file) =>
    repeatedDefinitions(file.content).flatMap(({ label, start, first }) => {
      const section = sections.find((one) => one.file === file && start < one.end);
      const message = `[^${label}] is already the label of the footnote at ${file.path}:${pointAt(file, first).line}. Give one of the two, and its calls, another label.`;
      return section ? findingAt('duplicate-number', section, start, { message }) : [];
    }),
  );
}
