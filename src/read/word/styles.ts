import { isTinted } from '../layout.js';
import { child, children, isOn, setting, type XmlElement } from './xml.js';

/** Each level of styles that sets one of these switches it over (ECMA-376 part 1, 17.7.3). */
const TOGGLES = ['b', 'i', 'strike', 'vanish'] as const;

export interface RunFormat extends Record<(typeof TOGGLES)[number] | 'dstrike', boolean> {
  underline: string;
  position: string | undefined;
  font: string;
  /** The names of its character style and of those it is based on, in lower case, a line each. */
  names: string;
}

export interface ParagraphFormat {
  /** Its style, then each that it is based on. */
  chain: XmlElement[];
  names: string;
  heading: number | undefined;
  listId: string | undefined;
  listLevel: number | undefined;
  /** In twentieths of a point. */
  indent: number | undefined;
  /** Its first line stands out, as an item's does. */
  hangs: boolean;
  /** Its shading and borders; empty when it has none. */
  frame: string;
}

export interface Styles {
  paragraph(properties: XmlElement | undefined): ParagraphFormat;
  run(properties: XmlElement | undefined, paragraph: ParagraphFormat): RunFormat;
  /** The list that a numbering style stands for. */
  listOf(styleId: string): string | undefined;
}

/** The outline level that means body text. */
const BODY_LEVEL = 9;

function first<T>(levels: readonly (XmlElement | undefined)[], read: (level?: XmlElement) => T): T | undefined {
  for (const level of levels) {
    const value = read(level);
    if (value !== undefined) return value;
  }
  return undefined;
}

function flag(properties: XmlElement | undefined, name: string): boolean | undefined {
  const element = child(properties, name);
  return element && isOn(element.attributes.val);
}

export function indentOf(properties: XmlElement | undefined): number | undefined {
  const { left, start } = child(properties, 'ind')?.attributes ?? {};
  return (left ?? start) === undefined ? undefined : Number.parseFloat(left ?? start ?? '');
}

function frameOf(levels: readonly (XmlElement | undefined)[]): string {
  const side = (name: string): boolean =>
    !/^(?:nil|none)$/.test(first(levels, (level) => setting(child(level, 'pBdr'), name)) ?? 'nil');
  const fill = first(levels, (level) => child(level, 'shd'))?.attributes.fill;
  // A line above or below alone is a divider.
  return (isTinted(fill) ? fill : '') + (side('left') || side('start') ? '|' : '');
}

export function readStyles(part: XmlElement | undefined): Styles {
  const byId = new Map(children(part, 'style').map((style) => [style.attributes.styleId, style]));
  const defaults = child(child(child(part, 'docDefaults'), 'rPrDefault'), 'rPr');
  const usual = children(part, 'style').find(
    ({ attributes }) => attributes.type === 'paragraph' && isOn(attributes.default ?? '0'),
  );
  const chainOf = (start: XmlElement | undefined): XmlElement[] => {
    const chain = new Set<XmlElement>();
    for (let style = start; style && !chain.has(style); style = byId.get(setting(style, 'basedOn') ?? ''))
      chain.add(style);
    return [...chain];
  };
  const namesOf = (chain: readonly XmlElement[], id = ''): string =>
    (chain.length ? chain.map((style) => setting(style, 'name')).join('\n') : id).toLowerCase();

  return {
    paragraph(properties): ParagraphFormat {
      const id = setting(properties, 'pStyle');
      const chain = chainOf(id ? byId.get(id) : usual);
      const names = namesOf(chain, id);
      const levels = [properties, ...chain.map((style) => child(style, 'pPr'))];
      const outline = first(levels, (level) => setting(level, 'outlineLvl'));
      const heading = outline ? Number(outline) + 1 : Number(/^heading ?(\d)/m.exec(names)?.[1]);
      const listLevel = first(levels, (level) => setting(child(level, 'numPr'), 'ilvl'));
      return {
        chain,
        names,
        heading: heading <= BODY_LEVEL ? heading : undefined,
        listId: first(levels, (level) => setting(child(level, 'numPr'), 'numId')),
        listLevel: listLevel === undefined ? undefined : Number(listLevel),
        indent: first(levels, indentOf),
        hangs: Number(first(levels, (level) => child(level, 'ind')?.attributes.hanging)) > 0,
        frame: frameOf(levels),
      };
    },

    run(properties, paragraph): RunFormat {
      const id = setting(properties, 'rStyle');
      const chain = chainOf(id ? byId.get(id) : undefined);
      const own = chain.map((style) => child(style, 'rPr'));
      const inherited = paragraph.chain.map((style) => child(style, 'rPr'));
      const levels = [properties, ...own, ...inherited, defaults];
      const [b = false, i = false, strike = false, vanish = false] = TOGGLES.map((name) => {
        const on = (styles: (XmlElement | undefined)[]): boolean => first(styles, (one) => flag(one, name)) ?? false;
        return flag(properties, name) ?? (on([defaults]) || on(own) !== on(inherited));
      });
      return {
        b,
        i,
        strike,
        vanish,
        dstrike: first(levels, (level) => flag(level, 'dstrike')) ?? false,
        underline: first(levels, (level) => setting(level, 'u')) ?? 'none',
        position: first(levels, (level) => setting(level, 'vertAlign')),
        font: first(levels, (level) => child(level, 'rFonts')?.attributes.ascii) ?? '',
        names: namesOf(chain, id),
      };
    },

    listOf: (styleId): string | undefined => setting(child(child(byId.get(styleId), 'pPr'), 'numPr'), 'numId'),
  };
}
