import { type DecisionsFile, FORMAT_VERSION } from '../../changeset/stored.js';
import type { NamedFile } from '../../commands/source.js';
import type { DownloadRequest } from '../worker/downloads.js';
import { bench } from './bench.js';

/** Milliseconds for which a browser may still read a file that it was asked to save. */
const SAVING_TIME = 60_000;

export function save({ path, value }: NamedFile): void {
  const href = URL.createObjectURL(new Blob([value as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: path }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_TIME);
}

export function download(request: DownloadRequest): void {
  bench.work('Writing the file', async () => {
    const file = await bench.library.ask('download', request);
    save(file);
    return { done: `Downloaded ${file.path}.`, problems: file.warnings };
  });
}

export function saveDecisions(): void {
  const { decisions } = bench.state.inputs;
  const file: DecisionsFile = { formatVersion: FORMAT_VERSION, decisions };
  save({ path: 'decisions.json', value: `${JSON.stringify(file, null, 2)}\n` });
  bench.set({ saved: JSON.stringify(decisions), notice: { done: 'Downloaded decisions.json.' } });
}
