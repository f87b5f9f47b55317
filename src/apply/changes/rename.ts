import type { Rename } from '../../changeset/changeset.js';
import { quote } from '../../findings/finding.js';
import { nameOf } from '../../text/text.js';
import { retitle } from '../headings/titles.js';
import { labelAbove, sectionOf } from '../targets.js';
import { gistOfMarkdown, titleLikeness } from '../wording.js';
import type { Author, Work } from '../work.js';

export function applyRename(work: Work, by: Author, { target, title, from }: Rename): void {
  const named = sectionOf(work, by, target);
  const label = named && from ? labelAbove(work.base, named) : undefined;
  const section = label && gistOfMarkdown(label.title) === gistOfMarkdown(from ?? '') ? label : named;
  if (!section) return;
  if (from && titleLikeness(from, section.title) < 0.5) {
    work.report(
      'no-match',
      by,
      nameOf(section),
      `renames ${quote(from)}, but the heading of ${nameOf(section)} is ${quote(section.title)}. Is the number wrong?`,
    );
  } else retitle(work, by, section, section.number ? title.replace(/^\w+(?:\.\d+)+\.? /, '') : title);
}
