import type { Report } from '../changeset/stored.js';
import { checkText } from '../check/check-text.js';
import { InputError } from '../findings/input-error.js';
import { LIMITS } from '../findings/limits.js';
import { readDocument } from '../read/read-document.js';
import { rulebookFiles } from '../read/rulebook.js';
import { DEFAULT_SETTINGS } from '../references/settings.js';
import { scanText } from '../text/scan.js';
import { gatherFindings } from './gather-findings.js';
import type { CheckOptions } from './options.js';
import { bytesOf, type NamedFile, nameSource, type Source } from './source.js';

export interface Imported {
  /** What the reading was unsure of, and what checking the new text found. */
  report: Report;
  /** Given even when the check finds errors: they are mended in these files. */
  text: NamedFile[];
}

/** Turns a Word, HTML or PDF rulebook into a text, one file a chapter, and checks it. */
export async function importRulebook(rulebook: Source, options: CheckOptions = {}): Promise<Imported> {
  const file = nameSource(rulebook, 'rulebook');
  options.onProgress?.(`Reading ${file.path}`);
  const read = await readDocument(bytesOf(file), file.path, { sizeLimit: LIMITS.textSize });
  if (read.format === 'json')
    throw new InputError('Expected a rulebook in Word, HTML or PDF, but this is JSON.', file.path);
  const { files, findings } = rulebookFiles(read.content, file.path);
  options.onProgress?.('Checking the text');
  const faults = checkText(scanText(files, { ...DEFAULT_SETTINGS, ...options.settings }));
  const batches = [
    { findings: read.findings, files: [{ path: file.path, content: read.content }] },
    { findings: [...findings, ...faults], files },
  ];
  return {
    report: gatherFindings(batches, options).report,
    text: files.map(({ path, content }) => ({ path, value: content })),
  };
}
