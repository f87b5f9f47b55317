import type { Decision } from '../../findings/decision.js';
import { InputError } from '../../findings/input-error.js';
import type { Base, Inputs, Picked, ProposalFile } from '../inputs.js';
import { type CopyPage, type CopyRequest, copyPage } from './copy-page.js';
import { type Download, type DownloadRequest, download } from './downloads.js';
import { type Place, placeOf } from './findings.js';
import { takeBase, takeDecisions, takeProposal } from './intake.js';
import { type ItemsPage, itemsPage } from './items.js';
import { type Entry, lookUp } from './look-up.js';
import { type Family, familiesOf } from './renumbering.js';
import { Review } from './review.js';
import { type Summary, summaryOf } from './summary.js';

/** What the worker says. A call gets any number of steps, then a value or a failure. */
export type Reply = { id: number } & ({ step: string } | { value: unknown } | { failure: string });

/** The last run that succeeded; one that fails leaves it in place. */
let latest: Review | undefined;

function current(): Review {
  if (!latest) throw new InputError('Nothing is loaded yet.');
  return latest;
}

function callsFor(onProgress: (step: string) => void): Calls {
  return {
    takeProposal: (picked, id) => takeProposal(picked, id, onProgress),
    takeBase: (picked) => takeBase(picked, onProgress),
    takeDecisions,
    run: async (inputs) => {
      const review = await Review.of(inputs, onProgress);
      const summary = summaryOf(review);
      latest = review;
      return summary;
    },
    items: async (page, onlyTroubled) => itemsPage(current(), page, onlyTroubled),
    copy: async (request) => copyPage(current(), request),
    lookUp: async (address, page) => lookUp(current(), address, page),
    place: async (finding) => placeOf(current(), finding),
    renumbering: async () => familiesOf(current()),
    download: (request) => download(current(), request),
  };
}

export interface Calls {
  takeProposal: (picked: Picked, id: string) => Promise<ProposalFile>;
  takeBase: (picked: Picked[]) => Promise<Base>;
  takeDecisions: (picked: Picked) => Promise<Decision[]>;
  run: (inputs: Inputs) => Promise<Summary>;
  items: (page: number, onlyTroubled: boolean) => Promise<ItemsPage>;
  copy: (request: CopyRequest) => Promise<CopyPage>;
  lookUp: (address: string, page: number) => Promise<Entry>;
  place: (finding: number) => Promise<Place | undefined>;
  renumbering: () => Promise<Family[]>;
  download: (request: DownloadRequest) => Promise<Download>;
}

function describeFailure(error: unknown): string {
  if (error instanceof InputError) {
    const place = [error.file, error.line && `line ${error.line}`].filter(Boolean).join(', ');
    return place ? `${place}: ${error.message}` : error.message;
  }
  return `The workbench met a fault of its own (${String(error)}). Please report it, with the files if you may.`;
}

addEventListener('message', async ({ data }: MessageEvent<{ id: number; name: keyof Calls; args: unknown[] }>) => {
  const { id, name, args } = data;
  const reply = (message: Reply): void => postMessage(message);
  const call = callsFor((step) => reply({ id, step }))[name] as (...args: unknown[]) => Promise<unknown>;
  try {
    reply({ id, value: await call(...args) });
  } catch (error) {
    reply({ id, failure: describeFailure(error) });
  }
});
