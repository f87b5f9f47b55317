import type { Element } from 'hast';
import { type Doubts, doubt } from '../doubts.js';

export type Declarations = Record<string, string | undefined>;

/** Gives the declarations for an element, whose ancestors are listed from the outside in. */
export type Cascade = (element: Element, ancestors: readonly Element[]) => Declarations;

/** A tag, classes and an id, as in `p.note`; `direct` when it must be a child of the step before. */
interface Step {
  tag: string;
  names: string[];
  direct: boolean;
}

interface StyleRule {
  steps: Step[];
  weight: number;
  order: number;
  declarations: Declarations;
}

/** One of a list; a comma in brackets, as in `:is(a, b)`, does not end it. */
const SELECTOR = /(?:\([^()]*\)|[^,])+/g;
/** Selectors with states or attributes do not describe the page at rest, or are too rare in saved documents. */
const PLAIN_SELECTOR = /^[\w\s.#>-]+$/;
/** What changes the reading of the words, and so may not be passed over in silence. */
const MARKS_OR_NUMBERS =
  /line-through|(?:text-decoration|text-underline)[^;}]*double|content\s*:[^;}]*counters?\((?!pages?\))/i;
/** Words, numbers or brackets that a rule writes; a bullet or an icon is only decoration. */
const WRITES_TEXT = /[\p{L}\p{N}[\]§]/u;
/** Rules for a passing state, for paper, or for tags that are marks in any case. */
const HARMLESS = /:(?:hover|focus|active)|@page|@media\s+print|(?:^|[\s(,>])(?:del|s|strike|ins)(?![\w-])/i;
const GENERATED = /::?(?:before|after|marker)\s*$/i;
const SHORTHANDS = new Map([
  ['text-decoration-line', 'text-decoration'],
  ['background-color', 'background'],
  ['border-inline-start', 'border-left'],
]);

export function classesOf({ properties: { className } }: Element): string[] {
  return Array.isArray(className) ? className.map((name) => String(name).toLowerCase()) : [];
}

const namesOf = (element: Element): string[] => [
  ...classesOf(element).map((name) => `.${name}`),
  `#${String(element.properties.id ?? '').toLowerCase()}`,
];

function readDeclarations(source: string): Declarations {
  const declarations: Declarations = {};
  for (const declaration of source.toLowerCase().split(';')) {
    const [name = '', value] = declaration.split(':', 2).map((part) => part.replace('!important', '').trim());
    if (value) declarations[SHORTHANDS.get(name) ?? name] = value;
  }
  return declarations;
}

function writesText(content = ''): boolean {
  const strings = content.replace(/url\([^)]*\)/g, '').match(/"[^"]*"|'[^']*'/g) ?? [];
  return content.includes('attr(') || WRITES_TEXT.test(strings.join('').replace(/\\[\da-f]{1,6}/g, ''));
}

/** The selectors and bodies of a sheet's top-level rules; those for print or narrow screens are passed over. */
function* topLevelRules(sheet: string): Generator<[string, string]> {
  const source = sheet.replace(/\/\*[\s\S]*?(?:\*\/|$)|<!--|-->/g, '');
  let [depth, start, open] = [0, 0, 0];
  for (const { 0: sign, index } of source.matchAll(/[{};]/g)) {
    if (sign === '{' && depth++ === 0) open = index;
    else if (sign === '}' && depth > 0 && --depth === 0)
      yield [source.slice(start, open), source.slice(open + 1, index)];
    if (depth === 0) start = index + 1;
  }
}

function stepsOf(selector: string): Step[] {
  return [...selector.toLowerCase().matchAll(/(>\s*)?([^\s>]+)/g)].map(([, direct, compound = '']) => ({
    tag: /^[\w-]*/.exec(compound)?.[0] ?? '',
    names: compound.match(/[.#][\w-]+/g) ?? [],
    direct: !!direct,
  }));
}

function fits({ tag, names }: Step, element: Element | undefined): boolean {
  return !!element && (!tag || tag === element.tagName) && names.every((name) => namesOf(element).includes(name));
}

function matches(steps: readonly Step[], element: Element, ancestors: readonly Element[]): boolean {
  if (!fits(steps.at(-1) as Step, element)) return false;
  let at = ancestors.length - 1;
  for (let step = steps.length - 2; step >= 0; step--, at--) {
    while (at >= 0 && !steps[step + 1]?.direct && !fits(steps[step] as Step, ancestors[at])) at--;
    if (!fits(steps[step] as Step, ancestors[at])) return false;
  }
  return true;
}

/** The cascade of a page's own style sheets and `style` attributes. */
export function readCascade(sheet: string, doubts: Doubts): Cascade {
  // Rules are filed under a name that their element must have, so that each element tries only a few.
  const rules = new Map<string, StyleRule[]>();
  let order = 0;
  for (const [selectors, body] of topLevelRules(sheet)) {
    const own = readDeclarations(body);
    const content = /(?<![\w-])content\s*:((?:"[^"]*"|'[^']*'|[^;"'])*)/i.exec(body)?.[1];
    for (const written of selectors.includes('@') ? [selectors] : (selectors.match(SELECTOR) ?? [])) {
      const writes = GENERATED.test(written) && writesText(content) && !MARKS_OR_NUMBERS.test(body);
      const selector = writes ? written.replace(GENERATED, '') : written;
      // Such a rule matters only if an element has it, so it is filed as the others are.
      const declarations = writes ? { generated: content } : own;
      if (!PLAIN_SELECTOR.test(selector)) {
        if (MARKS_OR_NUMBERS.test(body) && !HARMLESS.test(selector)) doubt(doubts, 'rule', selector.trim());
        if (writes && !HARMLESS.test(selector)) doubt(doubts, 'generated', written.trim());
        continue;
      }
      const steps = stepsOf(selector);
      const key = steps.at(-1)?.names[0] ?? steps.at(-1)?.tag;
      if (!key) continue;
      const count = (sign: string): number => selector.split(sign).length - 1;
      const weight = count('#') * 10_000 + count('.') * 100 + steps.filter(({ tag }) => tag).length;
      if (!rules.has(key)) rules.set(key, []);
      rules.get(key)?.push({ steps, weight, order: order++, declarations });
    }
  }
  return (element, ancestors) => {
    const applying = [element.tagName, ...namesOf(element)]
      .flatMap((key) => rules.get(key) ?? [])
      .filter(({ steps }) => matches(steps, element, ancestors))
      .sort((a, b) => a.weight - b.weight || a.order - b.order);
    const own = readDeclarations(String(element.properties.style ?? ''));
    return Object.assign({}, ...applying.map((rule) => rule.declarations), own);
  };
}
