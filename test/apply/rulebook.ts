import { expect } from 'vitest';
import { applyChangeSet } from '../../src/apply/apply-change-set.js';
import { parseProposal } from '../../src/proposal/parse-proposal.js';
import { scanText } from '../../src/text/scan.js';

export const BASE = `# 2 Kites

## 2.1 Scope

A **kite** is a tethered craft. It flies on the wind. It has no engine.

For lines, see 2.3. For tails, see 2.4.

Record each kite once.

## 2.2 Frames

Record the frame as one of these:

- a) bamboo
- b) carbon
- c) wood, of these kinds:
  - i) spruce
  - ii) cedar
- d) other.

> EXAMPLE
>
> Bamboo, split
>
> Spruce, varnished
>
> **Frame of a box kite**

Give the length of the longest spar.

> EXAMPLE
>
> 120 cm

> *Exceptions*
>
> For soft kites, record no frame.
>
> For models, give the scale.

## 2.3 Lines

Record the fibre of the line.

> *Alternative*
>
> Record the maker instead.

## 2.4 Tails

Record a tail if the kite has one.

## 2.5 Reels

Record the reel with its line (see 2.3–2.4).

### 2.5.1 Hand Reels

Say which hand turns it.

## 2.6 Terms

| Term | Short form |
| --- | --- |
| bridle | br.[^1] |
| spar | sp. |

[^1]: Use only in notes.

## 2.7 Roles

**builder** Someone who makes a kite.

**pilot** Someone who flies a kite.

# Glossary

## Bridle

The cords that join a kite to its line.

## Spar

A stick in a frame.

# Index

- Frames, 2.2
  - of wood, 2.2
- Reels, 2.5
- Tails, 2.4
`;

export function apply(proposal, base = BASE, decisions = []) {
  const file = { path: 'proposal.md', content: `To: The Board\n\nSubject: Kites\n\n${proposal}\n` };
  const application = applyChangeSet(
    parseProposal(file, { decisions }),
    scanText([{ path: 'kites.md', content: base }]),
    { decisions },
  );
  const rules = (severity) =>
    application.findings.filter((found) => found.severity === severity).map(({ rule }) => rule);
  return { ...application, text: application.files[0].content, errors: rules('error'), warnings: rules('warning') };
}

/** The base with each old string replaced, all at once. */
export function edited(edits, base = BASE) {
  const places = edits.map(([from, to]) => ({ at: base.indexOf(from), from, to })).sort((a, b) => b.at - a.at);
  for (const { at, from } of places) expect(at, from).toBeGreaterThanOrEqual(0);
  return places.reduce((text, { at, from, to }) => text.slice(0, at) + to + text.slice(at + from.length), base);
}

/** The proposal gives exactly these bytes, with no error. */
export function expectApplies(proposal, edits, base = BASE) {
  const { text, findings } = apply(proposal, base);
  expect(findings.filter(({ severity }) => severity === 'error').map(({ message }) => message)).toEqual([]);
  expect(text).toBe(edited(edits, base));
}
