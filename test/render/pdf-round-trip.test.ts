import { expect, test } from 'vitest';
import { applyChangeSet } from '../../src/apply/apply-change-set.js';
import { compareTexts } from '../../src/compare/compare-texts.js';
import { loadFonts } from '../../src/files/fonts.js';
import { parseProposal } from '../../src/proposal/parse-proposal.js';
import { readDocument } from '../../src/read/read-document.js';
import { toPdf } from '../../src/render/pdf.js';
import { scanText } from '../../src/text/scan.js';

const RULES = `# 2 Ports

## 2.1 Harbours

Record the name of the harbour as the chart gives it, and add the name of the nearest town whenever two harbours on one coast share a name.

Give these as well:

- a) its depth[^1]
- b) its old signals
- c) its locks (see 2.3–2.4).

> EXAMPLE
>
> Port of Leith
>
> **Name on the chart**

[^1]: At low tide.

## 2.2 Signals

Name each signal.

## 2.3 Locks

| Kind | Instruction |
| --- | --- |
| Sea lock | 2.4 |
| Canal lock | 2.3 |

## 2.4 Sea Locks

Give the length.
`;
const INDEX = '# Index\n\n- Harbours, 2.1\n- Locks, 2.3\n  - sea, 2.4\n';

const PROPOSAL = `**Subject:** Harbours and locks

### 1. Revision of 2.1

#### 2.1 Harbours and Havens

Record the name of the harbour as the pilot book gives it, and add the name of the nearest town or *headland* whenever two harbours share a name.

Give these as well:

- a) its depth[^1]
- b) its locks (see 2.2–2.3).

> EXAMPLE
>
> Port of Leith
>
> **Name on the chart**
>
> Gdańsk (Zatoka Gdańska)

[^1]: At the lowest tide.

### 2. Remove 2.2

### 3. Renumber 2.3 to 2.2 and 2.4 to 2.3
`;

test.each([false, true])('the marked PDF, applied as a proposal, gives the same text (full: %s)', async (full) => {
  const base = scanText([
    { path: '02-ports.md', content: RULES },
    { path: 'index.md', content: INDEX },
  ]);
  const apply = (content) => applyChangeSet(parseProposal({ path: 'proposal', content }), base);
  const first = apply(PROPOSAL);
  expect(first.files[0].content).toContain('| Sea lock | 2.3 |');
  const marked = compareTexts(base, scanText(first.files), first.renumbering, { full });
  const { bytes } = await toPdf(marked, 'marked', await loadFonts());

  const second = apply((await readDocument(bytes, 'marked.pdf')).content);

  expect(second.findings.filter((found) => found.severity === 'error')).toEqual([]);
  expect(second.files).toEqual(first.files);
});
