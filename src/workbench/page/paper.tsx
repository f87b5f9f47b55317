import type { VNode } from 'preact';
import type { ShownRow } from '../worker/copy-page.js';
import { Written } from './controls.js';

const SIDES = ['Before: ', 'After: '];

export function Key({ moves }: { moves?: boolean }): VNode {
  return (
    <p class="paper key" aria-hidden="true">
      <span class="as-struck">Deleted</span>
      <span class="as-added">Added</span>
      {moves && <span class="as-struck moved">Moved away</span>}
      {moves && <span class="as-added moved">Moved here</span>}
    </p>
  );
}

function Cell({ row, side, looksUp }: { row: ShownRow; side: number; looksUp: boolean }): VNode {
  const { heading, kind } = row;
  const html = row.html[side] ?? '';
  if (!heading || !html) return <Written look={kind === 'index' ? kind : ''} html={html} />;
  // Excerpts skip levels of the text, and a screen reader's outline should not.
  const Tag = kind === 'caption' ? 'p' : kind === 'part' || kind === 'item' ? 'h3' : 'h4';
  const isLast = !row.html[side + 1];
  return (
    <div class={`headed ${kind}-heading`}>
      <Tag class={kind === 'caption' ? kind : `level-${heading.level}`}>
        <Written as="span" html={html} />
      </Tag>
      {looksUp && isLast && heading.address && (
        <a class="cited" href={`#${heading.address}`}>
          Who cites this?<span class="unseen"> {heading.number}</span>
        </a>
      )}
    </div>
  );
}

interface Props {
  rows: ShownRow[];
  /** The change that was stepped to. */
  current?: number;
  /** Each instruction's heading leads to those that cite it. */
  looksUp?: boolean;
}

export function Rows({ rows, current, looksUp = false }: Props): VNode {
  return (
    <>
      {rows.map((row, at) => {
        // The paper's own parts belong to neither text.
        const sides = row.html.length > 1 && row.kind !== 'part' ? [0, 1] : [row.html.length - 1];
        const isGone = row.html.every((html) => !html.trim());
        if (isGone && !row.change) return null;
        return (
          <div
            key={at}
            class={`row ${sides.length > 1 ? 'two' : ''} ${row.changed ? 'changed' : ''} ${isGone ? 'gone' : ''}`}
            data-change={row.change}
            aria-current={(!!row.change && row.change === current) || undefined}
            tabIndex={row.change ? -1 : undefined}
          >
            {isGone && <p class="note">[Text was removed here.]</p>}
            {sides.map((side) => (
              <div key={side}>
                {sides.length > 1 && row.html[side] && <span class="unseen">{SIDES[side]}</span>}
                <Cell row={row} side={side} looksUp={looksUp} />
              </div>
            ))}
          </div>
        );
      })}
    </>
  );
}
