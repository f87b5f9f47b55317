import { type Area, type Glyph, middleOf, type Shapes } from './page.js';

/** Where a line lies, in type sizes below the baseline. Between the two bands a line is neither. */
const STRIKE = { from: -0.55, to: -0.12 };
const UNDERLINE = { from: -0.02, to: 0.3 };
/** The lower line of a double underline may lie this far down, where a border could also be. */
const SECOND_UNDERLINE = 0.45;
/** In type sizes. An underline ends with its text, or a space later; a rule or border runs on. */
const OVERHANG = 0.65;
/** Points. A border ends right at the upright one, where an underline in a tight cell stops just short. */
const CORNER = { across: 0.3, down: 1.6 };

function meetsUpright(level: Area, uprights: readonly Area[]): boolean {
  const y = middleOf(level);
  const touches = (upright: Area, x: number): boolean =>
    x > upright.left - CORNER.across && x < upright.right + CORNER.across;
  return uprights.some(
    (upright) =>
      y > upright.top - CORNER.down &&
      y < upright.bottom + CORNER.down &&
      (touches(upright, level.left) || touches(upright, level.right)),
  );
}

function firstBelow(glyphs: readonly Glyph[], y: number): number {
  let [from, to] = [0, glyphs.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if ((glyphs[middle] as Glyph).baseline < y) from = middle + 1;
    else to = middle;
  }
  return from;
}

function hugs(level: Area, glyphs: readonly Glyph[]): boolean {
  return (
    glyphs.some((glyph) => glyph.left - level.left < OVERHANG * glyph.size) &&
    glyphs.some((glyph) => level.right - glyph.right < OVERHANG * glyph.size)
  );
}

/** Marks each glyph that a line goes through or under, and returns the lines that are rules instead. */
export function markGlyphs(glyphs: readonly Glyph[], { levels, uprights }: Shapes): Area[] {
  const sorted = glyphs.toSorted((a, b) => a.baseline - b.baseline);
  const reach = sorted.reduce((most, glyph) => Math.max(most, glyph.size), 0);
  return levels.filter((level) => {
    const y = middleOf(level);
    const depth = (glyph: Glyph): number => (y - glyph.baseline) / glyph.size;
    const along = sorted.slice(firstBelow(sorted, y - reach), firstBelow(sorted, y + reach)).filter((glyph) => {
      const centre = (glyph.left + glyph.right) / 2;
      return centre > level.left && centre < level.right;
    });
    const struck = along.filter((glyph) => depth(glyph) >= STRIKE.from && depth(glyph) <= STRIKE.to);
    const over = along.filter(
      (glyph) => depth(glyph) >= UNDERLINE.from && depth(glyph) <= (glyph.mark ? SECOND_UNDERLINE : UNDERLINE.to),
    );
    // A strike passes under a superscript and an underline through a subscript: the larger type tells which it is.
    const largest = (some: readonly Glyph[]): number => some.reduce((most, glyph) => Math.max(most, glyph.size), 0);
    if (struck.length && largest(struck) >= largest(over)) {
      for (const glyph of [...struck, ...over]) glyph.mark = 'del';
      return false;
    }
    if (!hugs(level, over) || meetsUpright(level, uprights)) return true;
    for (const glyph of [...over, ...struck]) if (glyph.mark !== 'del') glyph.mark = glyph.mark ? 'ins' : 'u';
    return false;
  });
}
