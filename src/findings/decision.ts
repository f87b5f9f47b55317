import type { Rule } from './rules.js';

/** An editor's answer to a finding. `proposal` (a file name) narrows it when several proposals are applied. */
export type Decision = { proposal?: string } & (
  | { action: 'skip'; item: string }
  | { action: 'restate'; item: string; directive: string }
  /** `choice` counts from 1 through the places that the finding lists. */
  | { action: 'choose'; item: string; choice: number }
  /** References to the base's number `reference` lead to the revised text's number `to`. */
  | { action: 'redirect'; reference: string; to: string; instruction?: string }
  | { action: 'accept'; rule: Rule; item?: string; instruction?: string }
);

const fileName = (path: string): string => path.replace(/^.*[\\/]/, '');

/** Folders are ignored, so that one decisions file serves the command line and the workbench. */
export function concernsProposal(decision: Decision, path: string): boolean {
  return decision.proposal === undefined || fileName(decision.proposal) === fileName(path);
}
