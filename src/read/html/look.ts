import type { Element } from 'hast';
import { isTinted } from '../layout.js';
import type { RunStyle } from '../styled-runs.js';
import { classesOf, type Declarations } from './css.js';

const TAG_STYLES = new Map<string, RunStyle>([
  ...['b', 'strong'].map((tag) => [tag, { bold: true }] as const),
  ...['i', 'em', 'cite', 'dfn'].map((tag) => [tag, { italic: true }] as const),
  ...['code', 'tt', 'kbd', 'samp'].map((tag) => [tag, { code: true }] as const),
  ['sup', { script: 'sup' }],
  ['sub', { script: 'sub' }],
]);

/** The weight from which a font looks bold. */
const BOLD_WEIGHT = 600;
const POINTS = new Map(Object.entries({ pt: 1, px: 0.75, in: 72, cm: 28.35, mm: 2.835, em: 12, rem: 12 }));

function markOf(element: Element, css: Declarations, outer: RunStyle): RunStyle['mark'] {
  const tag = element.tagName;
  // `text-underline` is how Word says it.
  const lines = `${css['text-decoration']} ${css['text-decoration-style']} ${css['text-underline']}`;
  const underlined = tag === 'u' || lines.includes('underline') || !!css['text-underline'];
  const doubled = lines.includes('double') && (underlined || outer.mark === 'u');
  if (outer.mark === 'del' || /^(?:del|s|strike)$/.test(tag) || lines.includes('line-through')) return 'del';
  if (tag === 'ins' || doubled || (tag === 'span' && css['border-bottom']?.includes('double'))) return 'ins';
  return outer.mark ?? (underlined && !lines.includes('none') ? 'u' : undefined);
}

/** The style of an element's text, given that of the text around it. */
export function styleWithin(element: Element, css: Declarations, outer: RunStyle): RunStyle {
  const style = { ...outer, ...TAG_STYLES.get(element.tagName), mark: markOf(element, css, outer) };
  // The type in which a sheet sets labels and notes is their look, not emphasis.
  const own = classesOf(element).some((name) => /^(?:label|note)$/.test(name)) ? {} : css;
  const { 'font-weight': weight, 'font-style': slant, 'vertical-align': position } = own;
  if (weight && weight !== 'inherit') style.bold = weight.startsWith('bold') || Number(weight) >= BOLD_WEIGHT;
  if (slant && slant !== 'inherit') style.italic = slant !== 'normal';
  if (position === 'super' || position === 'sub') style.script = position === 'sub' ? 'sub' : 'sup';
  if (classesOf(element).includes('moved')) style.moved = true;
  const { href } = element.properties;
  if (element.tagName === 'a' && typeof href === 'string') style.link = /^(?:https?|mailto):/i.test(href) ? href : '';
  if (style.link !== undefined && style.mark === 'u') style.mark = undefined;
  return style;
}

/** The font that an element asks for first, if it names one. */
export function fontOf(element: Element, css: Declarations): string | undefined {
  const fonts = css['font-family'] ?? element.properties.face?.toString();
  return fonts?.replace(/,.*|["']/gs, '').trim();
}

/** An element's shading and left border, as a block's `frame`. */
export function frameOf(element: Element, css: Declarations): string {
  const fill = css.background ?? element.properties.bgColor?.toString();
  const border = css['border-left'] ?? css['border-left-style'] ?? css.border ?? '';
  return (isTinted(fill) ? fill : '') + (/solid|double|dotted|dashed/.test(border) ? '|' : '');
}

/** In points. */
export function indentOf(css: Declarations): number {
  const sides = css.margin?.split(/\s+/) ?? [];
  const [, amount, unit = ''] = /^(-?[\d.]+)([a-z]+)$/.exec(css['margin-left'] ?? sides[3] ?? sides[1] ?? '') ?? [];
  return Number(amount ?? 0) * (POINTS.get(unit) ?? 0);
}
