import { concernsProposal, type Decision } from '../findings/decision.js';
import { type Finding, finding } from '../findings/finding.js';

// How decisions and findings answer each other.

export function accepts(decision: Decision, found: Finding, proposal = found.file): boolean {
  return (
    decision.action === 'accept' &&
    decision.rule === found.rule &&
    (decision.item === undefined || decision.item === found.item) &&
    (decision.instruction === undefined || decision.instruction === found.instruction) &&
    concernsProposal(decision, proposal)
  );
}

/** No error is a dead end: short of a better answer, its item can be skipped, or the fault accepted. */
export function withWayOut(found: Finding, isBinding: boolean): Finding {
  const { severity, rule, item, instruction } = found;
  if (severity !== 'error' || found.decision) return found;
  if (item !== undefined) return { ...found, decision: { action: 'skip', item } };
  return isBinding ? found : { ...found, decision: { action: 'accept', rule, instruction } };
}

export function unusedDecision(decision: Decision, at: number, file = 'decisions'): Finding {
  return finding('unused-decision', {
    message: `Decision ${at + 1}, ${JSON.stringify(decision)}, matches nothing.`,
    suggestion:
      decision.action === 'accept'
        ? 'Correct it, or take it out. An error that stops an item cannot be accepted: skip or restate the item.'
        : 'Correct it, or take it out. "rda-revise parse" shows what each item is called.',
    file,
    line: 1,
    instruction: ('instruction' in decision && decision.instruction) || '',
  });
}
