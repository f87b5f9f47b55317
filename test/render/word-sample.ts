import { compared } from '../compare/copies.js';

export const BEFORE = `## 4.1 Charts

Record the *scale* of a chart as printed, unless it is plainly wrong (see 4.3).

Name the sea or coast that it shows, in the form found in a gazetteer.

- a) harbour plans
- b) pilot books
- c) sailing directions
  - for Łódź & <https://example.org/ports>

> EXAMPLE
>
> Approaches to the Sound of Harris, from the survey of 1858

> *Exception*
>
> Omit the scale of a sketch.
>
> > EXAMPLE
> >
> > Not to scale

## 4.2 Globes

Measure a globe across its equator.

## 4.3 Depths

| Unit | Symbol |
| --- | --- |
| fathom | fm[^1] |
| league | lea |
| metre | m[^4] |

[^1]: Use for charts made before 1970.

[^4]: Never with a full stop.`;

export const AFTER = `## 4.1 Charts

Record the *scale* of a chart as a ratio, unless it is plainly wrong (see 4.2).

- a) harbour plans
- b) sailing directions
  - for Łódź & <https://example.org/ports>

> *Exception*
>
> Omit the scale of a sketch.
>
> > EXAMPLE
> >
> > Not to scale
> >
> > **Stated on the sheet**

## 4.2 Depths

Give depths below chart datum.

> EXAMPLE
>
> Approaches to the Sound of Harris, from the survey of 1858

| Unit | Symbol |
| --- | --- |
| fathom | fm[^1] |
| metre | m[^4] |
| foot | ft |

[^1]: Use for charts made before 1968.

[^4]: Never with a full stop.`;

/** A copy with a changed word, a struck instruction, a move, relettering, and changes in a table and a footnote. */
export const sample = (full = false) => ({
  ...compared(BEFORE, AFTER, { full, fates: { '4.2': { kind: 'removed' }, '4.3': { kind: 'renumbered', to: '4.2' } } }),
  header: { to: 'Rules committee', from: 'Maps & "Charts" panel', subject: 'Charts and depths', date: '3 May 2021' },
});
