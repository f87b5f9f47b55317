import type { VNode } from 'preact';
import { counted } from '../../findings/phrases.js';
import { PRESETS } from '../../references/settings.js';
import type { Inputs, ProposalFile } from '../inputs.js';
import { bench } from './bench.js';
import { carried } from './carried.js';
import { Button, FileButton, Pick } from './controls.js';
import { save } from './saving.js';
import { trySample } from './taking.js';
import { countOf } from './wording.js';

async function reorder(proposal: ProposalFile, by: number, button: HTMLElement): Promise<void> {
  await bench.change((inputs) => {
    const others = inputs.proposals.filter((other) => other !== proposal);
    const at = Math.max(0, Math.min(inputs.proposals.indexOf(proposal) + by, others.length));
    const done = `${proposal.path} is now number ${at + 1}.`;
    return { inputs: { ...inputs, proposals: others.toSpliced(at, 0, proposal) }, done };
  });
  // An element that is moved loses the focus.
  button.focus();
}

/** The button goes with what it removes, so the view takes the focus. */
function remove(done: string, without: (inputs: Inputs) => Inputs): void {
  document.getElementById('view')?.focus({ preventScroll: true });
  bench.change((inputs) => ({ inputs: without(inputs), done }));
}

const removeProposal = (proposal: ProposalFile): void =>
  remove(`Removed ${proposal.path}.`, (inputs) => ({
    ...inputs,
    proposals: inputs.proposals.filter((other) => other !== proposal),
  }));
const removeBase = (): void => remove('Removed the base text.', (inputs) => ({ ...inputs, base: undefined }));
const startAgain = (): void =>
  remove('Removed everything.', ({ settings }) => ({ proposals: [], decisions: [], settings }));

function Proposals(): VNode {
  const { proposals } = bench.state.inputs;
  return (
    <section class="zone" data-takes="proposals" aria-labelledby="proposals">
      <h3 id="proposals">
        <span class="step" aria-hidden="true">
          1
        </span>{' '}
        Proposals
      </h3>
      <p class="hint">
        {proposals.length > 1
          ? 'Each is applied to the result of the one above it.'
          : 'Drop one or more here, in Word, PDF, Markdown or HTML. Several are applied in the order that you give them.'}
      </p>
      {proposals.length > 0 && (
        <ol class="loaded">
          {proposals.map((proposal, at) => {
            const mover =
              (by: number) =>
              (event: Event): unknown =>
                reorder(proposal, by, event.currentTarget as HTMLElement);
            return (
              <li key={proposal.id}>
                <span class="name">{proposal.path}</span>
                <Button look="quiet" label={`Earlier: ${proposal.path}`} off={at === 0} onClick={mover(-1)}>
                  Earlier
                </Button>
                <Button
                  look="quiet"
                  label={`Later: ${proposal.path}`}
                  off={at === proposals.length - 1}
                  onClick={mover(1)}
                >
                  Later
                </Button>
                <Button look="quiet" label={`Remove ${proposal.path}`} onClick={() => removeProposal(proposal)}>
                  Remove
                </Button>
              </li>
            );
          })}
        </ol>
      )}
      <p class="buttons">
        <FileButton as="proposals">Choose proposals</FileButton>
      </p>
    </section>
  );
}

function BaseText(): VNode {
  const { base, preset, settings } = bench.state.inputs;
  const presets = [undefined, ...Object.keys(PRESETS).filter((name) => settings || name !== 'rda')];
  const names = presets.map((name) => name?.toUpperCase() ?? (settings ? 'As set for this page' : 'RDA'));
  const setPreset = (at: number): unknown =>
    bench.change((inputs) => ({ inputs: { ...inputs, preset: presets[at] }, done: `Numbering: ${names[at]}.` }));
  return (
    <section class="zone" data-takes="base" aria-labelledby="base">
      <h3 id="base">
        <span class="step" aria-hidden="true">
          2
        </span>{' '}
        Base text
      </h3>
      <p class="hint">
        {base
          ? 'Another that you drop or choose takes its place.'
          : 'Drop the rulebook here: a folder, files or a zip. Without it, each proposal is still checked and made into copies.'}
      </p>
      {base && (
        <ul class="loaded">
          <li>
            <span class="name">
              {base.name}{' '}
              <small>{counted(base.files.length, 'file') + (base.config ? ', with its settings' : '')}</small>
            </span>
            <Button look="quiet" label="Remove the base text" onClick={removeBase}>
              Remove
            </Button>
          </li>
        </ul>
      )}
      {bench.state.summary && (
        <Pick label="Numbered and linked like" options={names} at={presets.indexOf(preset)} set={setPreset} />
      )}
      {base?.remarks.map((remark) => (
        <p key={remark} class="hint">
          {remark}
        </p>
      ))}
      <p class="buttons">
        <FileButton as="base" folder>
          Choose a folder
        </FileButton>
        <FileButton as="base">Choose files or a zip</FileButton>
      </p>
    </section>
  );
}

function NextStep(): VNode {
  const { summary, inputs } = bench.state;
  if (!summary) {
    return (
      <p class="next">
        <Button look="primary" onClick={trySample}>
          Try the sample
        </Button>
        <span class="hint">A short invented rulebook, with proposals to apply to it.</span>
      </p>
    );
  }
  const view = countOf(summary, 'error') || !inputs.proposals.length ? 'findings' : 'items';
  return (
    <p class="next">
      <Button look="primary" onClick={() => bench.show(view)}>
        See the {view}
      </Button>
      <Button look="quiet" onClick={startAgain}>
        Remove all and start again
      </Button>
    </p>
  );
}

export function FilesView(): VNode {
  return (
    <>
      <p class="lead">Apply proposals to a rulebook, and see what they change.</p>
      <p class="hint">Your files stay on this computer: the page cannot connect to anything, and never alters them.</p>
      <div class="zones">
        <Proposals />
        <BaseText />
      </div>
      <NextStep />
      <p class="small-print">
        <Button look="link" onClick={() => save({ path: 'licences.txt', value: carried('notices') })}>
          Licences of the software and fonts in this page
        </Button>
      </p>
    </>
  );
}
