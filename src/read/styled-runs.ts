import type { PhrasingContent } from 'mdast';

/** `del` is struck; `ins` is surely added (tracked, double underline); `u` is a single underline. */
export type Mark = 'del' | 'ins' | 'u';

/** How a stretch of text looks, in the terms that every reader can tell. */
export interface RunStyle {
  bold?: boolean;
  italic?: boolean;
  mark?: Mark;
  /** With `del` or `ins`: the text moves. */
  moved?: boolean;
  script?: 'sup' | 'sub';
  code?: boolean;
  /** The address that it links to. */
  link?: string;
}

export interface StyledRun extends RunStyle {
  /** `\n` is a line break inside the paragraph. */
  text: string;
  /** The label of the footnote that it cites; its text is then not used. */
  footnote?: string;
}

/** Outermost first, where two cover the same stretch. */
const LAYERS = ['mark', 'link', 'bold', 'italic', 'script', 'code'] as const;
type Layer = (typeof LAYERS)[number];

const layerValue = (run: StyledRun | undefined, layer: Layer): string | boolean =>
  (layer === 'mark' && run?.mark && run.moved ? `${run.mark} class="moved"` : run?.[layer]) || false;

const isSpace = (run: StyledRun): boolean => !run.footnote && !run.text.trim();

export function textOfRuns(runs: readonly StyledRun[]): string {
  return runs.reduce((all, run) => all + (run.footnote ? `[^${run.footnote}]` : run.text), '');
}

/** Runs in which white space at either end stands alone, single and not at the paragraph's ends. */
function splitSpaces(runs: readonly StyledRun[]): StyledRun[] {
  const pieces: StyledRun[] = [];
  const addSpace = (run: StyledRun, space: string): void => {
    const last = pieces.at(-1);
    if (!space || !last) return;
    const text = space.includes('\n') ? '\n' : /^[\u00a0\u202f]$/.test(space) ? space : ' ';
    // A struck space beside an added or a kept one is not doubled: each belongs to one reading of the text.
    if (!isSpace(last) || (last.mark !== run.mark && text === ' ' && last.text === ' ')) pieces.push({ ...run, text });
    else if (text === '\n') pieces[pieces.length - 1] = { ...run, text };
  };
  for (const run of runs) {
    if (run.footnote) pieces.push({ ...run, script: undefined });
    else
      for (const [at, line] of run.text.split('\n').entries()) {
        const words = line.trim();
        addSpace(run, (at ? '\n' : '') + line.slice(0, line.length - line.trimStart().length));
        if (!words) continue;
        pieces.push({ ...run, text: words.replace(/[ \t\r]+/g, ' ') });
        addSpace(run, line.slice(line.trimEnd().length));
      }
  }
  while (pieces.length && isSpace(pieces.at(-1) as StyledRun)) pieces.pop();
  return pieces;
}

/** Where a layer that opens at `from` ends. Emphasis runs across spaces but, in Markdown, cannot end in one. */
function extentOf(runs: readonly StyledRun[], from: number, to: number, layer: Layer): number {
  const value = layerValue(runs[from], layer);
  const exact = layer === 'mark';
  if (!value || (!exact && isSpace(runs[from] as StyledRun))) return from;
  let end = from + 1;
  for (let at = end; at < to; at++) {
    const run = runs[at] as StyledRun;
    if (exact ? run.text === '\n' && !run.mark : isSpace(run)) continue;
    if (layerValue(run, layer) !== value || (layer === 'code' && run.mark !== runs[from]?.mark)) break;
    end = at + 1;
  }
  return end;
}

function wrap(layer: Layer, run: StyledRun, children: PhrasingContent[]): PhrasingContent[] {
  if (layer === 'bold') return [{ type: 'strong', children }];
  if (layer === 'italic') return [{ type: 'emphasis', children }];
  if (layer === 'link') return [{ type: 'link', url: run.link ?? '', children }];
  const tag = (value: string): PhrasingContent => ({ type: 'html', value: `<${value}>` });
  return [tag(String(layerValue(run, layer))), ...children, tag(`/${run[layer]}`)];
}

function nest(runs: readonly StyledRun[], from: number, to: number, layers: readonly Layer[]): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  for (let at = from; at < to; ) {
    const run = runs[at] as StyledRun;
    // The layer that reaches furthest goes outside, so a struck word does not cut a bold line in three.
    const ends = layers.map((layer) => extentOf(runs, at, to, layer));
    const end = Math.max(at, ...ends);
    const layer = end > at ? layers[ends.indexOf(end)] : undefined;
    const last = nodes.at(-1);
    if (layer === 'code') nodes.push({ type: 'inlineCode', value: textOfRuns(runs.slice(at, end)) });
    else if (layer) {
      const inner = layers.filter((other) => other !== layer);
      for (const node of wrap(layer, run, nest(runs, at, end, inner))) nodes.push(node);
    } else if (run.footnote) nodes.push({ type: 'footnoteReference', identifier: run.footnote });
    else if (run.text === '\n') nodes.push({ type: 'break' });
    else if (last?.type === 'text') last.value += run.text;
    else nodes.push({ type: 'text', value: run.text });
    at = Math.max(end, at + 1);
  }
  return nodes;
}

/** One paragraph's runs as mdast. Runs may be split anywhere, even inside a word. */
export function toPhrasing(runs: readonly StyledRun[]): PhrasingContent[] {
  const pieces = splitSpaces(runs);
  return nest(pieces, 0, pieces.length, LAYERS);
}
