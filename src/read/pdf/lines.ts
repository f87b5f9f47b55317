import { type Area, BULLET, COUNTER, type Glyph, type Line, middleOf, type Shapes, type Span } from './page.js';

/** All in type sizes. A wider gap than this is a space, whether or not one is drawn. */
const SPACE = 0.16;
/** A gap that parts two cells or columns. Where spaces are drawn, any gap without one does. */
const WIDE_GAP = 0.7;
/** Superscripts and subscripts stay within this of the baseline. */
const SAME_LINE = 0.55;
/** Type smaller than this, and shifted by more than that, is a superscript or subscript. */
const SCRIPT = { size: 0.9, shift: 0.1 };
/** A drawn bullet stands no further from its item. */
const BULLET_REACH = 2.5;
/** A page that draws its spaces has at least one in this many characters. */
const LONGEST_AVERAGE_WORD = 25;

const textOf = (parts: readonly { text: string }[]): string => parts.reduce((all, { text }) => all + text, '').trim();
const isAccent = (glyph: Glyph): boolean => /^\p{M}+$/u.test(glyph.text);

export function onOneLine(a: Pick<Line, 'baseline' | 'size'>, b: Pick<Line, 'baseline' | 'size'>): boolean {
  return Math.abs(a.baseline - b.baseline) < SAME_LINE * Math.max(a.size, b.size);
}

function shiftOf(part: Pick<Line, 'baseline' | 'size'>, line: Pick<Line, 'baseline' | 'size'>): Span['shift'] {
  const rise = (line.baseline - part.baseline) / line.size;
  if (part.size > SCRIPT.size * line.size || Math.abs(rise) < SCRIPT.shift) return undefined;
  return rise > 0 ? 'sup' : 'sub';
}

function addSpan(spans: Span[], span: Span): void {
  const last = spans.at(-1);
  const alike = (['bold', 'italic', 'face', 'colour', 'tag'] as const).every(
    (key) => last?.look[key] === span.look[key],
  );
  if (last && alike && last.mark === span.mark && last.shift === span.shift && last.url === span.url) {
    last.text += span.text;
  } else spans.push(span);
}

/** A space that is not drawn has what its two neighbours share. */
export function spaceBetween(before: Span, after: Span): Span {
  const look = before.look.bold || before.look.italic ? after.look : before.look;
  const [mark, url] = [
    before.mark === after.mark ? before.mark : undefined,
    before.url === after.url ? before.url : undefined,
  ];
  return { text: ' ', look, mark, url };
}

function lineOf(glyphs: readonly Glyph[], page: number): Line | undefined {
  const inked = glyphs.filter((glyph) => glyph.text.trim());
  const [first] = inked;
  if (!first) return undefined;
  // A bullet is often set in another size than its item.
  const words = inked.length > 1 && BULLET.test(first.text) ? inked.slice(1) : inked;
  const { baseline, size } = words.reduce((most, glyph) => (glyph.size > most.size ? glyph : most));
  const spans: Span[] = [];
  let [right, firstWordEnd, secondWordStart] = [first.left, 0, 0];
  for (const glyph of glyphs.slice(glyphs.indexOf(first))) {
    const last = spans.at(-1);
    if (last && isAccent(glyph)) {
      last.text += glyph.text;
      continue;
    }
    const span = {
      text: glyph.text,
      look: glyph.look,
      mark: glyph.mark,
      shift: shiftOf(glyph, { baseline, size }),
      url: glyph.url,
    };
    const spaced = last?.text.endsWith(' ');
    if (glyph.text === ' ') {
      if (!spaced) addSpan(spans, span);
      continue;
    }
    const gap = last && !spaced && glyph.left - right > SPACE * size;
    if (gap) addSpan(spans, spaceBetween(last, span));
    if ((gap || spaced) && !secondWordStart) [firstWordEnd, secondWordStart] = [right, glyph.left];
    addSpan(spans, span);
    right = Math.max(right, glyph.right);
  }
  const text = textOf(spans);
  return {
    spans,
    text,
    left: first.left,
    right,
    firstWordEnd: firstWordEnd || right,
    secondWordStart,
    baseline,
    size,
    page,
  };
}

function withBullet(line: Line, dots: readonly Area[], others: readonly Line[]): Line {
  const dot = dots.find((each) => {
    const [height, distance] = [(line.baseline - middleOf(each)) / line.size, (line.left - each.right) / line.size];
    return height > 0 && height < SAME_LINE && distance > 0 && distance < BULLET_REACH;
  });
  if (!dot || others.some((other) => onOneLine(other, line) && other.left > dot.left && other.left < line.left))
    return line;
  const spans = [{ text: '• ', look: (line.spans[0] as Span).look }, ...line.spans];
  return {
    ...line,
    spans,
    text: `• ${line.text}`,
    left: dot.left,
    firstWordEnd: dot.right,
    secondWordStart: line.left,
  };
}

/** Browsers draw a soft hyphen, and any other invisible character, as a space that takes no room. */
function isVoid(glyph: Glyph, next: Glyph | undefined): boolean {
  return (
    glyph.text === ' ' &&
    !!next &&
    onOneLine(glyph, next) &&
    Math.abs(next.left - glyph.left) < (SPACE / 2) * glyph.size
  );
}

function isMarker(glyphs: readonly Glyph[]): boolean {
  const text = textOf(glyphs);
  return (BULLET.exec(text) ?? COUNTER.exec(text))?.[0] === text;
}

/** A page's glyphs as lines in the order drawn, each ending at a wide gap or an upright rule. */
export function linesOf(glyphs: readonly Glyph[], { uprights, dots }: Shapes, page: number): Line[] {
  const drawsSpaces = glyphs.filter((glyph) => glyph.text === ' ').length * LONGEST_AVERAGE_WORD > glyphs.length;
  const groups: Glyph[][] = [];
  let last: Glyph | undefined;
  for (const glyph of glyphs.filter((each, at) => !isVoid(each, glyphs[at + 1]))) {
    const group = groups.at(-1);
    if (group && isAccent(glyph)) {
      group.push(glyph);
      continue;
    }
    let joins = false;
    if (group && last && onOneLine(last, glyph)) {
      const [from, gap] = [last.right, (glyph.left - last.right) / Math.max(glyph.size, last.size)];
      const crosses = (rule: Area): boolean =>
        rule.right > from && rule.left < glyph.left && rule.top < glyph.baseline && rule.bottom > glyph.baseline;
      const widest = drawsSpaces && last.text !== ' ' && glyph.text !== ' ' ? SPACE : WIDE_GAP;
      joins = gap > -WIDE_GAP && (gap < SPACE || (!uprights.some(crosses) && (gap < widest || isMarker(group))));
    }
    if (joins) group?.push(glyph);
    else groups.push([glyph]);
    last = glyph;
  }
  const lines = groups.flatMap((group) => lineOf(group, page) ?? []);
  return dots.length ? lines.map((line) => withBullet(line, dots, lines)) : lines;
}

function joinParts(parts: readonly Line[]): Line {
  const [first, second] = parts as [Line, Line?];
  if (!second) return first;
  const main = parts.reduce((most, part) => (part.text.length > most.text.length ? part : most));
  const spans: Span[] = [];
  let right = first.left;
  for (const part of parts) {
    const last = spans.at(-1);
    const gap = last && !last.text.endsWith(' ') && part.left - right > SPACE * main.size;
    if (gap) addSpan(spans, spaceBetween(last, part.spans[0] as Span));
    for (const span of part.spans) addSpan(spans, { ...span, shift: span.shift ?? shiftOf(part, main) });
    right = Math.max(right, part.right);
  }
  const text = textOf(spans);
  const secondWordStart = first.secondWordStart || second.left;
  return { ...first, spans, text, right, secondWordStart, baseline: main.baseline, size: main.size };
}

/** The parts that share each baseline, from top to bottom and from left to right. */
export function rowsOf(parts: readonly Line[]): Line[][] {
  const rows: Line[][] = [];
  for (const part of parts.toSorted((a, b) => a.baseline - b.baseline)) {
    const row = rows.at(-1);
    if (row && onOneLine(row[0] as Line, part)) row.push(part);
    else rows.push([part]);
  }
  return rows.map((row) => row.sort((a, b) => a.left - b.left));
}

export function wholeLines(parts: readonly Line[]): Line[] {
  return rowsOf(parts).map(joinParts);
}
