// npm run bench -- [--cpu] [ROW...]: runs the rows whose names start with a ROW, or all, and prints a Markdown table.
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import { removeCases } from './cases.mjs';
import { measure } from './measure.mjs';
import { ROWS } from './rows.mjs';

const { values, positionals } = parseArgs({ options: { cpu: { type: 'boolean' } }, allowPositionals: true });
const unknown = positionals.find((start) => !ROWS.some(({ name }) => name.startsWith(start)));
if (unknown) {
  console.error(`No row's name starts with "${unknown}". The rows: ${ROWS.map(({ name }) => name).join(', ')}`);
  process.exit(2);
}
const rows = ROWS.filter(({ name }) => !positionals.length || positionals.some((start) => name.startsWith(start)));

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** A target and whether it holds. A "must" that is missed fails the run. */
function verdict(target, holds, isMust) {
  if (target === undefined) return '';
  if (isMust && !holds) process.exitCode = 1;
  return `${target}: ${holds ? 'met' : isMust ? '**missed**' : 'missed'}`;
}

function report({ work, against, faster, must, aim, memory }, [ours, theirs]) {
  const ratio = faster ? theirs.seconds / ours.seconds : ours.seconds / theirs.seconds;
  const reaches = (target) => (faster ? ratio >= target : ratio <= target);
  printRow(
    work,
    `${ours.seconds.toFixed(2)} s`,
    `${against}, ${theirs.seconds.toFixed(theirs.seconds < 0.1 ? 3 : 2)} s`,
    `${ratio.toFixed(1)} times as ${faster ? 'fast' : 'long'}`,
    verdict(must, reaches(must), true),
    verdict(aim, reaches(aim)),
  );
  if (!memory) return;
  const share = ours.megabytes / theirs.megabytes;
  printRow(
    '… its peak memory',
    `${Math.round(ours.megabytes)} MB`,
    `${against}, ${Math.round(theirs.megabytes)} MB`,
    `${share.toFixed(1)} times as much`,
    verdict(`${memory.must} MB`, ours.megabytes <= memory.must, true),
    verdict(memory.aim, share <= memory.aim),
  );
}

const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${machine}, ${type()}, Node ${process.versions.node}. ${values.cpu ? 'Processor' : 'Wall-clock'} time.\n`);
printRow('Work', 'Takes', 'Against', 'Ratio', 'Must reach', 'Aim');
printRow(...Array(6).fill('---'));
// After a failure the inputs stay, for a look at what the message names.
for (const row of rows) report(row, measure(row.jobs(), values.cpu ? 'cpu' : 'wall'));
removeCases();
