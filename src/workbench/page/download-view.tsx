import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Format } from '../../commands/formats.js';
import type { CopyKind } from '../../compare/marked.js';
import { counted } from '../../findings/phrases.js';
import { bench } from './bench.js';
import { carried } from './carried.js';
import { Button, Pick, Tick } from './controls.js';
import { download, saveDecisions } from './saving.js';
import { countOf } from './wording.js';

const FORMATS: [Format, string][] = [
  ['docx', 'Word'],
  ['pdf', 'PDF'],
  ['html', 'HTML'],
  ['md', 'Markdown'],
];
const COPIES: [CopyKind, string][] = [
  ['marked', 'Marked copy'],
  ['clean', 'Clean copy'],
];

function Copies({ off }: { off: boolean }): VNode {
  const { summary, inputs } = bench.state;
  const [paper, setPaper] = useState(0);
  const [whole, setWhole] = useState(false);
  const [tracked, setTracked] = useState(true);
  const get = (what: CopyKind, format: Format): void => {
    const fonts = format === 'pdf' ? carried('fonts') : undefined;
    download({ what, format, paper, whole, wordMarks: tracked ? 'tracked' : 'plain', fonts });
  };
  return (
    <section class="card">
      <h3>Copies for the committee</h3>
      <p class="hint">
        The marked copy shows what goes and what comes. The clean copy shows the same instructions as they now read.
      </p>
      <Pick label="Proposal" options={summary?.papers ?? []} at={paper} set={setPaper} />
      {COPIES.map(([copy, name]) => (
        <p class="buttons" key={copy}>
          <span class="row-name">{name}</span>
          {FORMATS.map(([format, called]) => (
            <Button key={format} off={off} label={`${name} as ${called}`} onClick={() => get(copy, format)}>
              {called}
            </Button>
          ))}
        </p>
      ))}
      <Tick on={tracked} set={setTracked}>
        In Word, show the marks as tracked changes
      </Tick>
      {inputs.base && (
        <Tick on={whole} set={setWhole}>
          Include the whole text, not only what changed
        </Tick>
      )}
    </section>
  );
}

export function DownloadView(): VNode {
  const { summary, inputs } = bench.state;
  const [partial, setPartial] = useState(false);
  // Leave to download a partial result is given for the errors that were there at the time.
  useEffect(() => setPartial(false), [summary]);
  const hasCopies = !!summary?.papers.length;
  const errors = summary && hasCopies ? countOf(summary, 'error') : 0;
  const off = errors > 0 && !partial;
  const isRevised = hasCopies && !!inputs.base;
  return (
    <>
      {errors > 0 && (
        <div class="banner troubled">
          <p>
            <strong>{counted(errors, 'error')} to settle first.</strong>{' '}
            <Button look="link" onClick={() => bench.show('findings')}>
              Go to the findings
            </Button>
          </p>
          <Tick on={partial} set={setPartial}>
            Download a partial result anyway, with the errors still standing
          </Tick>
        </div>
      )}
      <section class="card">
        <h3>Revised text</h3>
        <p class="hint">
          {isRevised
            ? 'Every file of the text under its own name. What no item touched is exactly as it was.'
            : 'This needs both a proposal and the base text. Add them under Files.'}
        </p>
        <p class="buttons">
          <Button look="primary" off={off || !isRevised} onClick={() => download({ what: 'text' })}>
            Revised text as a zip
          </Button>
        </p>
      </section>
      {hasCopies && <Copies off={off} />}
      <section class="card">
        <h3>For the record</h3>
        <p class="hint">
          Your decisions, the findings, and the changes in the form that the command line can repeat or undo.
        </p>
        <p class="buttons">
          <Button off={!inputs.decisions.length} onClick={saveDecisions}>
            Decisions
          </Button>
          <Button onClick={() => download({ what: 'report' })}>Report</Button>
          <Button off={off || !isRevised} onClick={() => download({ what: 'changes' })}>
            Changes
          </Button>
        </p>
      </section>
    </>
  );
}
