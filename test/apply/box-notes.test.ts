import { it } from 'vitest';
import { expectApplies } from './rulebook.js';

it.each([
  ['> *Exception*\n>\n> Omit it for a globe.\n>\n> Say so.', '[1 exception unchanged]'],
  ['> *Alternatives*\n>\n> Omit it.\n>\n> > EXAMPLE\n> >\n> > none\n>\n> Guess it.', '[2 alternatives unchanged]'],
])('applies a marked copy whose note stands for a box', (box, note) => {
  const shown = `Give the <ins>full </ins>year.\n\n${note}\n\nGive the <del>day</del><ins>month</ins>.`;
  expectApplies(
    `## 2.1 Dates\n\n${shown}`,
    [
      ['the year', 'the full year'],
      ['day', 'month'],
    ],
    `## 2.1 Dates\n\nGive the year.\n\n${box}\n\nGive the day.\n`,
  );
});
