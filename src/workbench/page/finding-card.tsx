import type { VNode } from 'preact';
import type { Decision } from '../../findings/decision.js';
import type { ShownFinding } from '../worker/findings.js';
import { bench } from './bench.js';
import { Badge, Button } from './controls.js';
import { describeDecision, itemName, placeName } from './wording.js';

interface Props {
  finding: ShownFinding;
  /** It stands at its place already. Called once it is settled. */
  onSettled?: () => void;
}

/** A second answer to one question takes the place of the first. */
function questionOf(decision: Decision): string {
  const { action, proposal } = decision;
  if (action === 'redirect') return JSON.stringify([action, proposal, decision.reference, decision.instruction]);
  return JSON.stringify(action === 'accept' ? decision : [action, proposal, decision.item]);
}

interface AnswerProps {
  label: string;
  button: string;
  start: string;
  pattern?: string;
  decide: (answer: string, event: Event) => void;
}

function Answer({ label, button, start, pattern = '.*\\S.*', decide }: AnswerProps): VNode {
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    decide(String(new FormData(event.currentTarget as HTMLFormElement).get('answer')).trim(), event);
  };
  return (
    <form class="answer" onSubmit={onSubmit}>
      <label>
        {label} <input name="answer" defaultValue={start} required pattern={pattern} autocomplete="off" />
      </label>
      <button type="submit">{button}</button>
    </form>
  );
}

export function FindingCard({ finding, onSettled }: Props): VNode {
  const { severity, rule, message, instruction, item, proposal, decision: suggested, choices } = finding;
  const decide = async (answer: Decision, { currentTarget }: Event): Promise<void> => {
    // Named even when there is one proposal, or the decision would also hit an item of one that is added later.
    const decision = { ...(proposal && { proposal }), ...answer };
    (currentTarget as HTMLElement).closest<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
    const settled = await bench.change((inputs) => {
      const others = inputs.decisions.filter((other) => questionOf(other) !== questionOf(decision));
      return { inputs: { ...inputs, decisions: [...others, decision] }, done: describeDecision(decision) };
    });
    if (settled) onSettled?.();
  };
  const ownItem = proposal === undefined ? undefined : item;
  const directive = suggested?.action === 'restate' ? suggested.directive : finding.directive;
  const restatable = severity === 'error' && directive !== undefined && suggested?.action !== 'redirect' && !choices;
  const isOpen =
    !onSettled && bench.state.trail.some((opened) => 'finding' in opened && opened.finding.at === finding.at);
  const accept: Decision =
    suggested?.action === 'accept' ? suggested : { action: 'accept', rule, ...(item && { item }), instruction };
  return (
    <div class={`finding ${severity}`} aria-current={isOpen || undefined}>
      <p class="where">
        <Badge kind={severity} />
        <span>
          {instruction && `${instruction} · `}
          {placeName(finding)} · {rule}
        </span>
      </p>
      <p class="message">
        {message} {rule === 'unused-decision' ? 'Take it back in the list of decisions.' : finding.suggestion}
      </p>
      {ownItem !== undefined && choices && (
        <ol class="choices">
          {choices.map((choice, at) => (
            <li key={at}>
              <Button onClick={(event) => decide({ action: 'choose', item: ownItem, choice: at + 1 }, event)}>
                Choose place {at + 1}
              </Button>
              <span>{choice}</span>
            </li>
          ))}
        </ol>
      )}
      {suggested?.action === 'redirect' && (
        <Answer
          label={`In place of ${suggested.reference}, cite (by its new number)`}
          button="Redirect"
          start={suggested.to}
          pattern="\s*(\d+|[A-Zi])(\.\d+)*\s*"
          decide={(to, event) => decide({ ...suggested, to }, event)}
        />
      )}
      {ownItem !== undefined && restatable && (
        <Answer
          label={`Say what ${itemName(ownItem)} should do`}
          button="Restate"
          start={directive}
          decide={(words, event) => decide({ action: 'restate', item: ownItem, directive: words }, event)}
        />
      )}
      <p class="buttons">
        {!onSettled && rule !== 'unused-decision' && (
          <Button onClick={() => bench.open({ finding })}>Show the place</Button>
        )}
        {finding.acceptable && <Button onClick={(event) => decide(accept, event)}>Accept</Button>}
        {ownItem !== undefined && severity !== 'info' && (
          <Button onClick={(event) => decide({ action: 'skip', item: ownItem }, event)}>
            Skip {itemName(ownItem)}
          </Button>
        )}
      </p>
    </div>
  );
}
