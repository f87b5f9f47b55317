import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { check } from './check.js';
import type { CheckOptions } from './options.js';
import type { Sources } from './source.js';

export interface RemarkCheckProposalOptions extends Pick<CheckOptions, 'settings' | 'decisions'> {
  /** The base. Without it, the proposal is checked against itself. */
  text?: Sources | undefined;
}

/** A remark plugin that reports the faults of the proposal being processed as vfile messages. */
export function remarkCheckProposal({
  text,
  ...options
}: RemarkCheckProposalOptions = {}): (tree: Root, file: VFile) => Promise<void> {
  return async (_tree, file) => {
    const path = file.path ?? 'proposal.md';
    const { findings } = await check({ text, proposals: { path, value: file.value } }, options);
    for (const { rule, severity, message, suggestion, file: where, line, column = 1 } of findings) {
      // What the proposal does to a passage of the base has no place in this file, so the reason says where.
      const isHere = where === path;
      const reported = file.message(isHere ? message : `${where}:${line}: ${message}`, {
        place: isHere ? { line, column } : undefined,
        ruleId: rule,
        source: 'rda-revise',
      });
      reported.fatal = severity === 'info' ? undefined : severity === 'error';
      reported.note = suggestion;
    }
  };
}
