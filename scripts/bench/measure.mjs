import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const USAGE = fileURLToPath(new URL('usage.cjs', import.meta.url));
/** Settings such as NODE_EXTRA_CA_CERTS slow every start of Node alike, which would flatter the ratios. */
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));
/** A pair is run in turn for about this long: three times at least, unless one round takes longer than that. */
const SECONDS_FOR_PAIR = 15;
const [FEWEST_ROUNDS, MOST_ROUNDS] = [3, 31];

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

/**
 * The time and peak memory of two jobs, from the round in which the ratio of their times is the median.
 * The machine's speed drifts, so only runs that follow each other are compared.
 */
export function measure(jobs, clock) {
  const rounds = [];
  for (let spent = 0; !isEnough(rounds.length, spent); ) {
    const runs = jobs.map(runVerified);
    spent += runs[0].wall + runs[1].wall;
    rounds.push(runs.map((run) => ({ seconds: run[clock], megabytes: run.megabytes })));
  }
  const ratioOf = ([ours, theirs]) => ours.seconds / theirs.seconds;
  return rounds.sort((a, b) => ratioOf(a) - ratioOf(b))[rounds.length >> 1];
}
