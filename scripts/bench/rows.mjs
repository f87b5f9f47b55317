// The table's rows: two jobs, and the ratio of their times that must be reached and that is aimed at.
import { instructionCase, rulebookCase } from './cases.mjs';
import * as jobs from './jobs.mjs';

const MOST_MEGABYTES = { 3: 200, 30: 600 };

function againstFloor(command, ours, floor, must, aim) {
  return [3, 30].flatMap((megabytes) =>
    [1, 40].map((files) => ({
      name: `${command}-${megabytes}mb-${files}`,
      work: `\`${command}\`, ${megabytes} MB, ${files === 1 ? 'one file' : '40 files'}`,
      against: 'the floor',
      jobs: () => [ours, floor].map((job) => job(rulebookCase({ megabytes, files }))),
      must,
      aim,
      memory: { must: MOST_MEGABYTES[megabytes], aim: 2 },
    })),
  );
}

function tenTimes(name, work, job, makeCase) {
  return {
    name: `ten-${name}`,
    work,
    against: 'a tenth of it',
    jobs: () => [10, 1].map((by) => job(makeCase(by))),
    must: 12,
  };
}

const paragraphs = (rewritten) => (by) => instructionCase({ paragraphs: 200 * by, rewritten });
const sentences = (rewritten) => (by) => instructionCase({ sentences: 90 * by, rewritten });
const wholeText = (by) => rulebookCase({ megabytes: 3 * by, files: 1 });

/** With `faster`, the ratio is how many times as fast ours is; otherwise, how many times as long it takes. */
export const ROWS = [
  ...againstFloor('apply', jobs.apply, jobs.floorOfApply, 4, 2),
  ...againstFloor('check', jobs.check, jobs.floorOfCheck, 3, 1.5),
  {
    name: 'remark-links',
    work: '`check`, 3 MB, 40 files',
    against: 'remark-cli with remark-validate-links',
    jobs: () => [jobs.check, jobs.remarkValidateLinks].map((job) => job(rulebookCase({}))),
    faster: true,
    must: 8,
  },
  {
    name: 'propose',
    work: '`propose`, 3 MB, one file, 40 edits',
    against: '`diffWords`',
    jobs: () =>
      [jobs.propose, jobs.diffWords].map((job) => job(rulebookCase({ files: 1, items: 40, renumbers: false }))),
    faster: true,
    must: 3,
    aim: 6,
  },
  {
    name: 'full',
    work: '`apply --full` to HTML, 3 MB, 40 files',
    against: "remark's parse and stringify",
    jobs: () => [jobs.applyInFull, jobs.remarkRoundTrip].map((job) => job(rulebookCase({}))),
    faster: true,
    must: 1,
    aim: 2,
  },
  tenTimes('small-text', '`apply`, 3 MB', jobs.apply, (by) => rulebookCase({ megabytes: (3 * by) / 10, files: 1 })),
  tenTimes('text-apply', '`apply`, 30 MB', jobs.apply, wholeText),
  tenTimes('text-check', '`check`, 30 MB', jobs.check, wholeText),
  tenTimes('items', '`apply`, 350 items', jobs.apply, (by) => rulebookCase({ items: 35 * by })),
  tenTimes('paragraphs', '`apply`, an instruction of 2,000 paragraphs', jobs.apply, paragraphs(false)),
  tenTimes('paragraphs-rewritten', 'The same, all rewritten', jobs.apply, paragraphs(true)),
  tenTimes('sentences', '`apply`, a paragraph of 900 sentences', jobs.apply, sentences(false)),
  tenTimes('sentences-rewritten', 'The same, all rewritten', jobs.apply, sentences(true)),
];
