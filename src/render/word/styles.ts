import { COLOUR } from '../pdf/design.js';
import { group, part, set, w } from './xml.js';

/** Lengths are in twentieths of a point. The page is A4. */
export const PAGE = { width: 11906, height: 16838, margin: 1440, edge: 720 };
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.margin;
export const INDENT = { box: 480, item: 400, letter: 260, field: 1300 };
/** Word has nine levels of list. */
export const DEEPEST_ITEM = 8;

/** Fonts that every office machine has, or has a twin of with the same widths. */
export const FONTS = { serif: 'Times New Roman', sans: 'Arial', code: 'Courier New' };

export const colour = (name: keyof typeof COLOUR): string => COLOUR[name].slice(1).toUpperCase();
export const styleId = (name: string): string => name.replace(/(?:^| )(.)/g, (_, first: string) => first.toUpperCase());

interface Type {
  font?: keyof typeof FONTS;
  bold?: boolean;
  ink?: keyof typeof COLOUR;
  points?: number;
}

function type({ font, bold, ink, points }: Type): string {
  const face = font && FONTS[font];
  return [
    face && w('rFonts', { ascii: face, hAnsi: face, cs: face }),
    bold && w('b'),
    ink && set('color', colour(ink)),
    points && set('sz', points * 2) + set('szCs', points * 2),
  ]
    .filter(Boolean)
    .join('');
}

const line = (side: string, ink: keyof typeof COLOUR, sz: number, space: number, val = 'single'): string =>
  w(side, { val, sz, space, color: colour(ink) });
const shade = (ink: keyof typeof COLOUR): string => w('shd', { val: 'clear', color: 'auto', fill: colour(ink) });
const space = (before: number, after: number): string => w('spacing', { before: before * 20, after: after * 20 });
const keep = w('keepNext') + w('keepLines');
const inset = w('ind', { left: INDENT.box, right: 120 });
const tab = (val: string, pos: number): string => group('tabs', w('tab', { val, pos }));

const exampleFrame =
  group('pBdr', ...['top', 'left', 'bottom', 'right'].map((side) => line(side, 'exampleBar', 4, 5))) + shade('example');
const boxFrame = group('pBdr', line('left', 'bar', 18, 8));
const label: Type = { font: 'sans', points: 9 };
const note: Type = { font: 'sans', ink: 'quiet', points: 9 };
const heading = (points: number): Type => ({ font: 'sans', bold: true, points });

/** Name, the style that it is based on, paragraph properties, type. */
const PARAGRAPH_STYLES: [string, string, string, Type?][] = [
  ['Body Text', 'Normal', ''],
  ['Title', 'Normal', keep + space(0, 12), heading(19)],
  ['Header Field', 'Normal', space(0, 3) + w('ind', { left: INDENT.field, hanging: INDENT.field })],
  ['Legend of Marks', 'Normal', space(9, 0), { font: 'sans', points: 9 }],
  ...[14, 12.5, 11.5, 11, 10.5, 10.5].map((points, at): [string, string, string, Type] => [
    `heading ${at + 1}`,
    'Normal',
    keep + space(14, 5) + set('outlineLvl', at),
    heading(points),
  ]),
  ['Part Heading', 'heading 1', group('pBdr', line('bottom', 'text', 6, 3)) + space(22, 9)],
  ['Item Heading', 'heading 2', group('pBdr', line('top', 'rule', 4, 7)) + space(22, 5), { points: 12 }],
  ['caption', 'Normal', keep + space(10, 4), { font: 'sans', bold: true, ink: 'quiet', points: 9.5 }],
  ['List Item', 'Normal', space(0, 4)],
  ['Lettered Paragraph', 'Normal', space(0, 4)],
  ['List Continue', 'Normal', space(0, 4)],
  ['Note', 'Normal', '', note],
  ['List Note', 'Note', ''],
  ['Source Code', 'Normal', '', { font: 'code', points: 9.5 }],
  ['Example', 'Normal', exampleFrame + space(0, 6) + inset, { points: 11 }],
  ['Example Label', 'Example', keep + space(8, 6), label],
  ['Example Note', 'Example', '', note],
  ['Box', 'Normal', boxFrame + inset],
  ['Box Label', 'Box', keep + space(8, 5), label],
  ['Box Note', 'Box', '', note],
  ['Table Text', 'Normal', space(2, 2), { points: 10 }],
  ['Spacer', 'Normal', w('spacing', { before: 0, after: 0, line: 120, lineRule: 'exact' })],
  ['footnote text', 'Normal', space(0, 3), { points: 9.5 }],
  ['header', 'Normal', tab('right', TEXT_WIDTH) + space(0, 0), { font: 'sans', ink: 'quiet', points: 8.5 }],
];

const CHARACTER_STYLES: [string, string][] = [
  ['Struck', type({ ink: 'struck' })],
  ['Added', type({ ink: 'added' })],
  ['Moved', type({ ink: 'moved' })],
  ['Code', type({ font: 'code' })],
  ['Hyperlink', type({ ink: 'quiet' })],
  ['footnote reference', set('vertAlign', 'superscript')],
];

function style(kind: string, name: string, content: string, base?: string): string {
  const next = /heading|title/i.test(name) && 'BodyText';
  const head = set('name', name) + set('basedOn', base && styleId(base)) + set('next', next) + w('qFormat');
  return w('style', { type: kind, default: name === 'Normal' ? 1 : undefined, styleId: styleId(name) }, head + content);
}

function tableStyle(): string {
  const sides = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV'];
  const borders = group('tblBorders', ...sides.map((side) => line(side, 'rule', 4, 0)));
  const padding = group('tblCellMar', ...['left', 'right'].map((side) => w(side, { w: 100, type: 'dxa' })));
  const head = group('rPr', w('b')) + group('tcPr', shade('tableHead'));
  return style('table', 'Paper Table', group('tblPr', borders, padding) + w('tblStylePr', { type: 'firstRow' }, head));
}

export function stylesXml(): string {
  const text = group('rPr', type({ font: 'serif', points: 11.5 }), set('lang', 'en-US'));
  const paragraph = group('pPr', w('widowControl'), w('spacing', { after: 130, line: 264, lineRule: 'auto' }));
  const styles = [
    group('docDefaults', group('rPrDefault', text), group('pPrDefault', paragraph)),
    style('paragraph', 'Normal', ''),
    ...PARAGRAPH_STYLES.map(([name, base, layout, letters = {}]) =>
      style('paragraph', name, group('pPr', layout) + group('rPr', type(letters)), base),
    ),
    ...CHARACTER_STYLES.map(([name, letters]) => style('character', name, group('rPr', letters))),
    tableStyle(),
  ];
  return part('styles', styles.join(''));
}

/** The one list, of bullets. Numbers and letters are text, so that a change to one is tracked like any other. */
export function numberingXml(): string {
  const levels = Array.from({ length: DEEPEST_ITEM + 1 }, (_, ilvl) => {
    const indent = group('pPr', w('ind', { left: INDENT.item * (ilvl + 2), hanging: INDENT.item }));
    return w(
      'lvl',
      { ilvl },
      set('start', 1) + set('numFmt', 'bullet') + set('lvlText', ilvl % 2 ? '–' : '•') + indent,
    );
  });
  const definition = w('abstractNum', { abstractNumId: 0 }, set('multiLevelType', 'multilevel') + levels.join(''));
  return part('numbering', definition + w('num', { numId: 1 }, set('abstractNumId', 0)));
}
