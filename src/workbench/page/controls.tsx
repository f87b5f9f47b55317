import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { chosenFiles } from './picking.js';
import { type Role, take } from './taking.js';
import { BADGES } from './wording.js';

export function Badge({ kind }: { kind: keyof typeof BADGES }): VNode {
  const [sign, word] = BADGES[kind];
  return (
    <span class={`badge ${kind}`}>
      <span aria-hidden="true">{sign}</span> {word}
    </span>
  );
}

interface ButtonProps {
  onClick: (event: Event) => void;
  look?: 'primary' | 'quiet' | 'link' | undefined;
  /** Its name for a screen reader, where its words alone are the same as many others'. */
  label?: string;
  /** It stays in the order of the Tab key, so that focus is not lost when a press turns it off. */
  off?: boolean;
  children: ComponentChildren;
}

export function Button({ onClick, look, label, off, children }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={look}
      aria-label={label}
      aria-disabled={off || undefined}
      onClick={off ? undefined : onClick}
    >
      {children}
    </button>
  );
}

/** HTML from the copies' writer, which escapes every character of a user's text. Nothing else may be given. */
export function Written({ html, as: Tag = 'div', look }: { html: string; as?: 'div' | 'span'; look?: string }): VNode {
  return <Tag class={look} dangerouslySetInnerHTML={{ __html: html }} />;
}

export function FileButton({ as, folder, children }: { as: Role; folder?: boolean; children: string }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const onChange = (): void => {
    const chooser = input.current as HTMLInputElement;
    if (chooser.files?.length) take(chosenFiles(chooser.files), as);
    // Otherwise the same file could not be chosen again once it is mended.
    chooser.value = '';
  };
  return (
    <>
      <Button onClick={() => input.current?.click()}>{children}</Button>
      <input ref={input} type="file" hidden multiple onChange={onChange} {...(folder && { webkitdirectory: true })} />
    </>
  );
}

export function Tick({ on, set, children }: { on: boolean; set: (on: boolean) => void; children: string }): VNode {
  return (
    <label class="tick">
      <input type="checkbox" checked={on} onChange={(event) => set(event.currentTarget.checked)} /> {children}
    </label>
  );
}

interface PickProps {
  label: string;
  options: string[];
  at: number;
  set: (at: number) => void;
}

/** Nothing when there is nothing to choose between. */
export function Pick({ label, options, at, set }: PickProps): VNode | null {
  if (options.length < 2) return null;
  return (
    <label class="pick">
      {label}{' '}
      <select value={Math.min(at, options.length - 1)} onChange={(event) => set(event.currentTarget.selectedIndex)}>
        {options.map((option, index) => (
          <option key={option} value={index}>
            {option}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Pager({
  page,
  pages,
  set,
}: {
  page: number;
  pages: number;
  set: (page: number) => void;
}): VNode | null {
  if (pages < 2) return null;
  const turn =
    (to: number) =>
    (event: Event): void => {
      const start = (event.currentTarget as HTMLElement).closest<HTMLElement>('[tabindex="-1"]');
      set(to);
      start?.focus({ preventScroll: true });
      start?.scrollIntoView();
    };
  return (
    <p class="pager">
      <Button off={page === 0} onClick={turn(page - 1)}>
        Previous page
      </Button>
      Page {page + 1} of {pages}
      <Button off={page === pages - 1} onClick={turn(page + 1)}>
        Next page
      </Button>
    </p>
  );
}

export function Waiting(): VNode {
  return <p class="empty waiting">One moment…</p>;
}
