// Whatever a run writes gives its result again. ROUND_TRIP_EVERY=1 tries every case of the genre, not a sample.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { apply } from '../../src/commands/apply.js';
import { propose } from '../../src/commands/propose.js';
import { revert } from '../../src/commands/revert.js';
import { readBatch } from '../genre/cases.js';

const EVERY = Number(process.env.ROUND_TRIP_EVERY ?? 12);
const GENRE = join(import.meta.dirname, '../genre');
/** Footnotes at a file's end, a renamed term, a subdivision, a heading whose number and title change, a lost box. */
const HARD = ['6/14', '6/31', '7/35', '9/17', '27/43', '29/42', '30/44', '31/13', '32/42', '33/22'];
const isHard = ({ name }) => HARD.some((own) => name.startsWith(`batch-${own}`));
const cases = readdirSync(GENRE)
  .filter((name) => name.startsWith('batch-'))
  .flatMap((batch) => readBatch(join(GENRE, batch)).map((one) => ({ ...one, name: `${batch}/${one.name}` })))
  .filter((one, at) => !one.refusals && (at % EVERY === 0 || isHard(one)));

const source = ({ path, content }) => ({ path, value: content });
/** A Word file does not say where its links into the text lead. */
const withoutLinks = (files) => files.map(({ value }) => value.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1'));

describe.each(cases)('$name', (one) => {
  it('comes again from its copies, its change set and a draft, and reverts', async () => {
    const [proposal, base] = [source(one.proposal), one.base.map(source)];
    const { files, result } = await apply(proposal, base, { formats: ['md', 'docx'] });
    const full = await apply(proposal, base, { formats: ['md'], full: true });
    const draft = await propose(base, result.text);
    const named = (name, from = files) => from.find(({ path }) => path === name);
    const again = async (file) => (await apply(file, base, { formats: [] })).result?.text;

    for (const file of [named('marked.md'), named('marked.md', full.files), named('changes.json'), draft.file]) {
      expect(await again(file), file.path).toEqual(result.text);
    }
    expect(withoutLinks(await again(named('marked.docx')))).toEqual(withoutLinks(result.text));
    expect(draft.report.findings.filter(({ rule }) => rule === 'draft-differs')).toEqual([]);
    expect((await revert(named('changes.json'), result.text, { formats: [] })).result.text).toEqual(base);
  }, 60_000);
});
