import { expect, test } from 'vitest';
import { apply } from '../../src/index.js';

async function findingsOf(proposal: string, heading: string, anchor: string, level = 'error'): Promise<string[]> {
  const text = [
    { path: 'a.md', value: `# 1 Kites\n\n## 1.1 Frames\n\nRecord each [stick](glossary.md#${anchor}).\n` },
    {
      path: 'glossary.md',
      value: `# Glossary\n\n## Bridle\n\nCords.\n\n${heading}\n\nA stick.\n\n## Tail\n\nA bow.\n`,
    },
  ];
  const { findings } = (await apply(proposal, text)).report;
  return findings.filter(({ severity }) => severity === level).map(({ rule, item }) => `${item} ${rule}`);
}

const REMOVAL = '1. Remove the term "Épée" from the glossary.\n';

test.each([
  ['## Épée', 'épée'],
  ['## Épée', 'Épée'],
  ['## Épée', '%C3%A9p%C3%A9e'],
  ['## Épée {#rod}', 'rod'],
  ['## <a name="rod"></a>Épée', 'rod'],
])('removing the term %j breaks the link to #%s', async (heading, anchor) => {
  expect(await findingsOf(REMOVAL, heading, anchor)).toEqual(['1 broken-link']);
});

test('a refused removal does not hide the broken link', async () => {
  expect(await findingsOf(`${REMOVAL}\n2. Delete 1.9.\n`, '## Épée', 'épée')).toEqual(
    expect.arrayContaining(['1 broken-link', '2 missing-target']),
  );
});

test.each(['tail', 'nowhere'])('the link to #%s is none of its doing', async (anchor) => {
  expect(await findingsOf(REMOVAL, '## Épée', anchor)).toEqual([]);
});

test('a link follows a term that is renamed', async () => {
  expect(await findingsOf('1. Rename the glossary term "Spar" as "Strut".\n', '## Spar', 'spar')).toEqual([]);
});

const ANCHORED = '<a name="rod"></a>\n\n## Épée';

test.each([
  ['its term is removed', REMOVAL],
  ['the term above is removed', '1. Remove the term "Bridle" from the glossary.\n'],
])('a link to an anchor on a line of its own is reported when %s', async (_, proposal) => {
  expect(await findingsOf(proposal, ANCHORED, 'rod')).toEqual(['1 broken-link']);
});

test.each(['1. Remove the term "Tail" from the glossary.\n', '1. Rename the glossary term "Épée" as "Foil".\n'])(
  'an anchor on a line of its own stays with its term after %j',
  async (proposal) => expect(await findingsOf(proposal, ANCHORED, 'rod')).toEqual([]),
);

test('a term that comes between an anchor and its heading is reported', async () => {
  const proposal = '1. Add to the glossary:\n\n**Cord**\n\nA thin rope.\n';
  expect(await findingsOf(proposal, ANCHORED, 'rod', 'warning')).toEqual(['1 link-mismatch']);
});
