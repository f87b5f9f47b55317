import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ShownFinding } from '../worker/findings.js';
import type { Lead } from '../worker/look-up.js';
import { bench } from './bench.js';
import { Button, Pager, Waiting, Written } from './controls.js';
import { FindingCard } from './finding-card.js';
import { Rows } from './paper.js';
import { useAnswer } from './use-answer.js';
import { placeName } from './wording.js';

/** A general instruction may be cited a thousand times. */
const LEADS_ON_A_PAGE = 100;

function Leads({ title, leads, none }: { title: string; leads: Lead[]; none?: string }): VNode {
  const [wanted, setPage] = useState(0);
  const pages = Math.ceil(leads.length / LEADS_ON_A_PAGE);
  const page = wanted < pages ? wanted : 0;
  return (
    <div class="leads" tabIndex={-1}>
      <h3>{title}</h3>
      {!leads.length && <p class="hint">{none}</p>}
      <ul class="plain">
        {leads.slice(page * LEADS_ON_A_PAGE, (page + 1) * LEADS_ON_A_PAGE).map(({ name, address, context }, at) => (
          <li key={at}>
            <a href={`#${address}`}>{name}</a> {context && <span class="context">{context}</span>}
          </li>
        ))}
      </ul>
      <Pager page={page} pages={pages} set={setPage} />
    </div>
  );
}

/** It takes the focus once its title is known, so that a screen reader says where the editor has arrived. */
function Titled({ title, children }: { title: string; children: ComponentChildren }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  return (
    <>
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      {children}
    </>
  );
}

function Instruction({ address }: { address: string }): VNode {
  const [page, setPage] = useState(0);
  const [entry] = useAnswer(() => bench.library.ask('lookUp', address, page), page);
  if (!entry) return <Waiting />;
  const { title, remark, rows, pages, relatives, citedBy } = entry;
  const shown = rows.filter((row) => !row.heading || row.changed);
  return (
    <Titled title={title}>
      {remark && <p class="hint">{remark}</p>}
      <h3 class="unseen">Its text</h3>
      <div class="paper" tabIndex={-1}>
        <Rows rows={shown} />
      </div>
      <Pager page={page} pages={pages} set={setPage} />
      {citedBy && <Leads title={`Cited by (${citedBy.length})`} leads={citedBy} none="Nothing in the text cites it." />}
      {relatives.length > 0 && <Leads title="Above and under it" leads={relatives} />}
    </Titled>
  );
}

function FindingPlace({ finding }: { finding: ShownFinding }): VNode {
  const [place, isFresh] = useAnswer(() => bench.library.ask('place', finding.at));
  if (!isFresh) return <Waiting />;
  const showResult = (): void => bench.set({ trail: place?.address ? [{ address: place.address }] : [] });
  return (
    <Titled title={placeName(finding)}>
      <FindingCard finding={finding} onSettled={showResult} />
      {place?.address && (
        <p>
          <a href={`#${place.address}`}>Read {finding.instruction} in the text</a>
        </p>
      )}
      {place ? (
        <div class="paper place">
          <Written html={place.before} />
          <div class="found">
            <p class="flag">Here</p>
            <Written html={place.line} />
          </div>
          <Written html={place.after} />
        </div>
      ) : (
        <p class="hint">{finding.excerpt ?? 'The lines of this file are not at hand.'}</p>
      )}
    </Titled>
  );
}

export function SidePanel(): VNode {
  const { trail } = bench.state;
  const opened = trail.at(-1);
  const opener = useRef<HTMLElement | null>(null);
  const active = document.activeElement as HTMLElement | null;
  if (active && active !== document.body && !active.closest('.panel')) opener.current = active;
  useLayoutEffect(
    () => (): void => {
      // On a narrow screen the view is hidden until the panel has gone.
      queueMicrotask(() => (opener.current?.isConnected ? opener.current : document.getElementById('view'))?.focus());
    },
    [],
  );
  return (
    <section class="panel" aria-label="Side panel">
      <p class="buttons panel-bar">
        {trail.length > 1 && <Button onClick={() => bench.set({ trail: trail.slice(0, -1) })}>Back</Button>}
        <Button onClick={() => bench.set({ trail: [] })}>
          Close <kbd>Esc</kbd>
        </Button>
      </p>
      {opened && 'address' in opened && (
        <Instruction key={`${trail.length} ${opened.address}`} address={opened.address} />
      )}
      {opened && 'finding' in opened && <FindingPlace key={trail.length} finding={opened.finding} />}
    </section>
  );
}
