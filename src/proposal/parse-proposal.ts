import type { Root } from 'mdast';
import remarkParse from 'remark-parse';
import { type PluggableList, type Plugin, unified } from 'unified';
import { VFile } from 'vfile';
import type { ChangeSet } from '../changeset/changeset.js';
import { InputError } from '../findings/input-error.js';
import { LIMITS } from '../findings/limits.js';
import { placingTangled } from '../text/tangled.js';
import type { TextFile } from '../text/text.js';
import { type ProposalOptions, remarkChanges } from './remark-changes.js';
import { remarkFootnotes } from './remark-footnotes.js';
import { remarkItems } from './remark-items.js';
import { remarkLegend } from './remark-legend.js';
import { remarkLines } from './remark-lines.js';
import { remarkMend } from './remark-mend.js';
import { remarkNumberedParagraphs } from './remark-numbered-paragraphs.js';
import { remarkProposalSyntax } from './remark-syntax.js';
import { remarkTables } from './remark-tables.js';
import { remarkVerbatim } from './remark-verbatim.js';
import { evenOut } from './spelling.js';

/** After remark-parse, turns a proposal's mdast into its change set. */
export const remarkProposal: Plugin<[ProposalOptions?], Root, ChangeSet> = function (options = {}) {
  this.use([
    remarkProposalSyntax,
    remarkLines,
    remarkMend,
    remarkLegend,
    remarkVerbatim,
    remarkNumberedParagraphs,
    remarkTables,
    remarkItems,
    remarkFootnotes,
    [remarkChanges, options],
  ] as PluggableList);
};

function checkLimits({ path, content }: TextFile): void {
  if (content.length > LIMITS.proposalSize) {
    throw new InputError(
      `The proposal is longer than the limit of ${LIMITS.proposalSize} characters. Split it into several.`,
      path,
    );
  }
  const nested = new RegExp(
    `^(?:[ \\t]*(?:>|[-*+] |\\d+[.)] )){${LIMITS.nesting + 1}}|^ {${LIMITS.nesting * 4}}[-*+\\d]`,
  );
  content.split('\n').forEach((line, at) => {
    if (line.length > LIMITS.lineLength)
      throw new InputError(
        `This line is longer than the limit of ${LIMITS.lineLength} characters. Break it into paragraphs.`,
        path,
        at + 1,
      );
    if (nested.test(line))
      throw new InputError(
        `Lists and boxes are nested here beyond the limit of ${LIMITS.nesting} levels.`,
        path,
        at + 1,
      );
  });
}

/** A proposal in Markdown as a change set. It needs no base text. */
export function parseProposal(proposal: TextFile, options: ProposalOptions = {}): ChangeSet {
  checkLimits(proposal);
  const file = new VFile({
    path: proposal.path,
    value: evenOut(proposal.content),
  });
  const processor = unified().use(remarkParse).use(remarkProposal, options);
  const changeSet = placingTangled([proposal], () => processor.runSync(processor.parse(file), file));
  if (!changeSet.children.some((item) => item.children.length)) {
    throw new InputError(
      'No revisions were found. A proposal needs directives ("1. Delete 2.3") or instructions shown under their numbers ("2.3 Title").',
      proposal.path,
      1,
    );
  }
  return changeSet;
}
