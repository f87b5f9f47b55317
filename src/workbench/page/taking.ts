import { counted } from '../../findings/phrases.js';
import type { TextFile } from '../../text/text.js';
import type { Inputs, Picked } from '../inputs.js';
import { bench, type Change } from './bench.js';
import { carried } from './carried.js';
import { Stopped } from './library.js';

/** What files are given as. `any` is a drop outside both zones, where their kind decides. */
export type Role = 'proposals' | 'base' | 'decisions' | 'any';

/** A decisions file is small; a larger JSON file is a saved change set, and is not read on this thread. */
const LARGEST_DECISIONS = 1024 * 1024;

let taken = 0;

async function roleOf({ path, file }: Picked, given: Role): Promise<Role> {
  if (given === 'base' || given === 'decisions') return given;
  if (given === 'any' && /\/|\.zip$/i.test(path)) return 'base';
  const isSmallJson = /\.json$/i.test(path) && file.size < LARGEST_DECISIONS;
  const json = isSmallJson ? await file.text() : '';
  return /^\s*\[|"decisions"/.test(json) && !/"(?:changeSet|findings)"/.test(json) ? 'decisions' : 'proposals';
}

async function withProposal(inputs: Inputs, picked: Picked): Promise<Change> {
  const proposal = await bench.library.call('takeProposal', picked, String(++taken));
  // Decisions know a proposal by its name, so one name can stand for only one of them.
  const at = inputs.proposals.findIndex(({ path }) => path === proposal.path);
  const proposals = at < 0 ? [...inputs.proposals, proposal] : inputs.proposals.with(at, proposal);
  return { inputs: { ...inputs, proposals }, done: `${at < 0 ? 'Added' : 'Replaced'} ${proposal.path}.` };
}

async function withBase(inputs: Inputs, picked: Picked[]): Promise<Change> {
  const base = await bench.library.call('takeBase', picked);
  return { inputs: { ...inputs, base }, done: `Opened “${base.name}” as the base text.` };
}

async function withDecisions(inputs: Inputs, picked: Picked): Promise<Change> {
  const opened = await bench.library.call('takeDecisions', picked);
  const known = new Set(inputs.decisions.map((decision) => JSON.stringify(decision)));
  const decisions = [...inputs.decisions, ...opened.filter((decision) => !known.has(JSON.stringify(decision)))];
  bench.set({ saved: JSON.stringify(opened) });
  return { inputs: { ...inputs, decisions }, done: `Opened ${counted(opened.length, 'decision')}.` };
}

/** Takes in every file that can be read, and names each one that cannot. */
export function take(files: Picked[] | Promise<Picked[]>, given: Role): Promise<boolean> {
  return bench.change(async (before) => {
    const picked = await files;
    const roles = await Promise.all(picked.map((one) => roleOf(one, given)));
    const having = (role: Role): Picked[] => picked.filter((_, at) => roles[at] === role);
    const tasks = [
      ...(having('base').length ? [(inputs: Inputs): Promise<Change> => withBase(inputs, having('base'))] : []),
      ...having('proposals').map(
        (one) =>
          (inputs: Inputs): Promise<Change> =>
            withProposal(inputs, one),
      ),
      ...having('decisions').map(
        (one) =>
          (inputs: Inputs): Promise<Change> =>
            withDecisions(inputs, one),
      ),
    ];
    const changes: Change[] = [];
    const problems = picked.length ? [] : ['There was no file in that.'];
    for (const task of tasks) {
      try {
        changes.push(await task(changes.at(-1)?.inputs ?? before));
      } catch (error) {
        if (error instanceof Stopped) throw error;
        problems.push((error as Error).message);
      }
    }
    return { inputs: changes.at(-1)?.inputs ?? before, done: changes.map(({ done }) => done).join(' '), problems };
  });
}

export async function trySample(): Promise<void> {
  const { text, proposals } = carried('sample');
  const named = ({ path, content }: TextFile): { path: string; value: string } => ({ path, value: content });
  const loaded = await bench.change(({ settings }) => ({
    inputs: {
      base: { name: 'Sample text', files: text.map(named), remarks: [] },
      proposals: proposals.map((file) => ({ ...named(file), id: String(++taken) })),
      decisions: [],
      settings,
    },
    done: 'This is the sample, in invented words. To use your own files, remove it under Files.',
  }));
  if (loaded) bench.set({ view: 'items' });
}
