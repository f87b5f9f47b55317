import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { groupBy } from '../../compare/group-by.js';
import { bench } from './bench.js';
import { Button, FileButton, Pager, Pick } from './controls.js';
import { FindingCard } from './finding-card.js';
import { saveDecisions } from './saving.js';
import { describeDecision } from './wording.js';

/** More than anyone settles at a sitting. */
const FINDINGS_ON_A_PAGE = 50;
const GRAVITY = ['error', 'warning', 'info'];

function takeBack(at: number): void {
  const decision = bench.state.inputs.decisions[at];
  document.getElementById('decided')?.focus();
  bench.change((inputs) => ({
    inputs: { ...inputs, decisions: inputs.decisions.filter((other) => other !== decision) },
    done: 'Took the decision back.',
  }));
}

function Decisions(): VNode {
  const decisions = bench.state.summary?.decisions ?? [];
  return (
    <section class="card decisions" aria-labelledby="decided">
      <h3 id="decided" tabIndex={-1}>
        Your decisions
      </h3>
      <p class="hint">
        {decisions.length
          ? 'Save them to go on another day, or to send to a colleague. The command line reads them too.'
          : 'What you skip, choose, redirect, restate or accept is listed here. Your files are not changed.'}
      </p>
      {decisions.length > 0 && (
        <ol class="loaded">
          {decisions.map(({ decision, used }, at) => (
            <li key={JSON.stringify(decision)}>
              <span class="name">
                {describeDecision(decision)} {!used && <strong>It matches nothing.</strong>}
              </span>
              <Button look="quiet" label={`Take back: ${describeDecision(decision)}`} onClick={() => takeBack(at)}>
                Take back
              </Button>
            </li>
          ))}
        </ol>
      )}
      <p class="buttons">
        <Button
          look={bench.hasUnsavedDecisions ? 'primary' : undefined}
          off={!decisions.length}
          onClick={saveDecisions}
        >
          Save decisions
        </Button>
        <FileButton as="decisions">Open saved decisions</FileButton>
      </p>
    </section>
  );
}

export function FindingsView(): VNode {
  const [wanted, setPage] = useState(0);
  const [wantedRule, setRule] = useState('');
  const all = (bench.state.summary?.findings ?? []).toSorted(
    (a, b) => GRAVITY.indexOf(a.severity) - GRAVITY.indexOf(b.severity),
  );
  const byRule = groupBy(all, ({ rule }): string => rule);
  const rules = ['', ...byRule.keys()];
  const findings = byRule.get(wantedRule) ?? all;
  const names = rules.map((rule) => `${rule || 'All findings'} (${(byRule.get(rule) ?? all).length})`);
  const pages = Math.ceil(findings.length / FINDINGS_ON_A_PAGE);
  const page = Math.max(0, Math.min(wanted, pages - 1));
  return (
    <div class="findings-columns">
      <div>
        {findings.length ? (
          <div class="bar">
            <p class="hint">Errors must be settled. Warnings say what was assumed or looks wrong.</p>
            {byRule.size > 1 && (
              <Pick
                label="Show"
                options={names}
                at={Math.max(0, rules.indexOf(wantedRule))}
                set={(at) => setRule(rules[at] ?? '')}
              />
            )}
          </div>
        ) : (
          <p class="empty">There is nothing to settle.</p>
        )}
        <ul class="plain">
          {findings.slice(page * FINDINGS_ON_A_PAGE, (page + 1) * FINDINGS_ON_A_PAGE).map((finding) => (
            <li key={`${finding.file} ${finding.line} ${finding.column} ${finding.message}`}>
              <FindingCard finding={finding} />
            </li>
          ))}
        </ul>
        <Pager page={page} pages={pages} set={setPage} />
      </div>
      <Decisions />
    </div>
  );
}
