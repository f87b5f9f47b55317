import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const USAGE = fileURLToPath(new URL('usage.cjs', import.meta.url));
/** Settings such as NODE_EXTRA_CA_CERTS slow every start of Node alike, which would flatter the ratios. */
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));
/** A pair is run in turn for about this long: three times at least, unless one round takes longer than that. */
const SECONDS_FOR_PAIR = 8;
const [FEWEST_ROUNDS, MOST_ROUNDS] = [3, 15];

function isEnough(rounds, seconds) {
  if (rounds >= MOST_ROUNDS) return true;
  return seconds >= SECONDS_FOR_PAIR * (rounds >= FEWEST_ROUNDS ? 1 : Math.max(1, rounds));
}

/** Runs a Node script in `folder`. It must succeed. */
export function runNode(folder, args) {
  const started = performance.now();
  const { status, stdout, stderr, output } = spawnSync(process.execPath, ['--require', USAGE, ...args], {
    cwd: folder,
    env: ENVIRONMENT,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  const wall = (performance.now() - started) / 1000;
  assert.equal(status, 0, `${args.join(' ')} failed in ${folder}:\n${(stdout + stderr).slice(0, 2000)}`);
  return { wall, ...JSON.parse(output[3]), stdout, stderr };
}

function runVerified({ folder, args, verify }) {
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  const run = runNode(folder, args);
  verify(run);
  return run;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time and peak memory of each job. They take turns, so that a busy spell falls on all alike. */
export function measure(jobs, clock) {
  const runs = jobs.map(() => []);
  for (let round = 0, spent = 0; !isEnough(round, spent); round++) {
    for (const [at, job] of jobs.entries()) {
      const run = runVerified(job);
      runs[at].push(run);
      spent += run.wall;
    }
  }
  return runs.map((own) => ({
    seconds: median(own.map((run) => run[clock])),
    megabytes: median(own.map((run) => run.megabytes)),
  }));
}
