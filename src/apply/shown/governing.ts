import { accepted, hasSureMarks, isStruck } from '../../changeset/marks.js';
import type { Copy, Shown } from '../../changeset/shown.js';
import { writeInline } from '../../text/inline.js';
import { passagesIn } from './quotation.js';

const acceptedGist = (shown: readonly Shown[]): string =>
  passagesIn(shown)
    .filter((passage) => passage.kind !== 'rule' && !isStruck(passage.text))
    .map((passage) => writeInline(accepted(passage.text)))
    .filter(Boolean)
    .join('\n')
    .replace(/[*_]|[ \t]/g, '');

/** The marked copy says more than the clean one, and so is read in its place as long as the two agree. */
export function governing(copy: Copy & { marked?: Copy | undefined }): readonly Shown[] {
  const marked = copy.marked?.children ?? [];
  const sure = passagesIn(marked).some((passage) => hasSureMarks(passage.text));
  return sure && acceptedGist(marked) === acceptedGist(copy.children) ? marked : copy.children;
}
