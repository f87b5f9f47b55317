import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../findings/phrases.js';
import type { Family, Happening, Numbered } from '../worker/renumbering.js';
import { bench } from './bench.js';
import { Pager, Waiting } from './controls.js';
import { useAnswer } from './use-answer.js';

/** A family is seldom longer than a screen. */
const FAMILIES_ON_A_PAGE = 20;
/** The drawing's units. It is stretched to the height of the rows, so it holds at any size of type. */
const [ROW, WIDTH] = [40, 160];

const SAID: Record<Happening, (to: string | undefined) => string> = {
  kept: () => 'keeps its number',
  renumbered: (to) => `becomes ${to}`,
  moved: (to) => `moved to ${to}`,
  merged: (to) => `merged into ${to}`,
  removed: () => 'removed',
  deleted: () => 'deleted, number kept',
  new: () => 'new',
};
const KEY: Happening[] = ['renumbered', 'moved', 'merged', 'removed'];

/** From one row of the old numbers to one of the new; a removal stops at a cross. */
function Line({ happening, from, to }: { happening: Happening; from: number; to: number | undefined }): VNode {
  const [y, end] = [(from + 0.5) * ROW, ((to ?? from) + 0.5) * ROW];
  if (to === undefined) return <path class={happening} d={`M0 ${y}h34m0 -6l12 12m0 -12l-12 12`} />;
  const bend = WIDTH / 2;
  return (
    <g class={happening}>
      <path class="course" d={`M0 ${y}C${bend} ${y} ${bend} ${end} ${WIDTH - 10} ${end}H${WIDTH - 2}`} />
      <path d={`M${WIDTH - 9} ${end - 5}l7 5l-7 5`} />
    </g>
  );
}

function Numbers({ side, numbers }: { side: 'old' | 'at'; numbers: Numbered[] }): VNode {
  return (
    <ul class="plain numbers" aria-label={side === 'old' ? 'Old numbers' : 'New numbers'}>
      {numbers.map(({ number, title, happening, to, followers }) => (
        <li key={number} class={happening}>
          {bench.state.inputs.base ? <a href={`#${side}-${number}`}>{number}</a> : <b>{number}</b>}{' '}
          <span class="title" title={title}>
            {title}
          </span>{' '}
          {followers > 0 && <small>with {counted(followers, 'sub-instruction')}</small>}{' '}
          {(side === 'old' || happening === 'new') && <span class="fate">{SAID[happening](to)}</span>}
        </li>
      ))}
    </ul>
  );
}

function Picture({ family: { name, olds, news } }: { family: Family }): VNode {
  if (!olds.length)
    return (
      <section class="card family">
        <h3>{name}</h3>
        <Numbers side="at" numbers={news} />
      </section>
    );
  const rows = new Map(news.map(({ number }, at) => [number, at]));
  const height = Math.max(olds.length, news.length) * ROW;
  return (
    <section class="card family">
      <h3>{name}</h3>
      <div class="picture columns" aria-hidden="true">
        <span>Old numbers</span>
        <span />
        <span>New numbers</span>
      </div>
      <div class="picture">
        <Numbers side="old" numbers={olds} />
        <div class="lines">
          <svg viewBox={`0 0 ${WIDTH} ${height}`} preserveAspectRatio="none" aria-hidden="true">
            {olds.map(({ number, happening, to }, at) => (
              <Line key={number} happening={happening} from={at} to={rows.get(to ?? '')} />
            ))}
          </svg>
        </div>
        <Numbers side="at" numbers={news} />
      </div>
    </section>
  );
}

export function RenumberingView(): VNode {
  const [families] = useAnswer(() => bench.library.ask('renumbering'));
  const [wanted, setPage] = useState(0);
  if (!families) return <Waiting />;
  if (!families.length) return <p class="empty">No instruction changes its number.</p>;
  const pages = Math.ceil(families.length / FAMILIES_ON_A_PAGE);
  const page = Math.min(wanted, pages - 1);
  return (
    <>
      <div class="bar">
        <p class="hint">
          {bench.state.inputs.base
            ? 'References follow these changes. Instructions not shown keep their numbers.'
            : 'There is no base text, so this shows only what the proposals state.'}
        </p>
        <p class="line-key" aria-hidden="true">
          {KEY.map((happening) => (
            <span key={happening}>
              <svg viewBox={`${happening === 'removed' ? 0 : WIDTH - 50} 0 50 ${ROW}`} aria-hidden="true">
                <Line happening={happening} from={0} to={happening === 'removed' ? undefined : 0} />
              </svg>
              {happening}
            </span>
          ))}
        </p>
      </div>
      {families.slice(page * FAMILIES_ON_A_PAGE, (page + 1) * FAMILIES_ON_A_PAGE).map((family) => (
        <Picture key={family.name} family={family} />
      ))}
      <Pager page={page} pages={pages} set={setPage} />
    </>
  );
}
