import type { ChangeSet } from '../changeset/changeset.js';
import type { Changes } from '../changeset/stored.js';
import type { Decision } from '../findings/decision.js';
import type { Finding } from '../findings/finding.js';
import { InputError } from '../findings/input-error.js';
import { parseProposal } from '../proposal/parse-proposal.js';
import { readDocument } from '../read/read-document.js';
import type { Settings } from '../references/settings.js';
import type { TextFile } from '../text/text.js';
import type { CheckOptions } from './options.js';
import { parseJson, validate } from './read-stored.js';
import { bytesOf, type NamedFile, nameSources, refuseOversize, type Sources } from './source.js';

export interface ReadProposal {
  changeSet: ChangeSet;
  /** The decisions that were saved with it. */
  decisions: Decision[];
  /** What reading its file was unsure of. */
  findings: Finding[];
  /** The Markdown that its positions count in; nothing when it came from JSON. */
  source?: TextFile;
  /** The settings that were saved with it. */
  settings?: Partial<Settings>;
}

/** A run that only its patches give again. */
export interface RecordedRun {
  path: string;
  changes: Changes;
  settings: Partial<Settings>;
}

export type Step = ReadProposal | RecordedRun;

async function readSaved(path: string, content: string): Promise<Step[]> {
  const value = parseJson({ path, value: content }) as Record<string, unknown>;
  if ('findings' in value) throw new InputError('This is a report. Give the changes.json that stands beside it.', path);
  if (value.type === 'changeSet') {
    const { formatVersion: _, ...changeSet } = await validate('change-set', value, path);
    return [{ changeSet, decisions: [], findings: [] }];
  }
  const changes = await validate('changes', value, path);
  const { settings } = changes;
  if (changes.replay === 'patches') return [{ path, changes, settings }];
  return changes.proposals.map((proposal) => ({ ...proposal, findings: [], settings }));
}

async function readStep(file: NamedFile, { decisions = [], onProgress }: CheckOptions): Promise<Step[]> {
  onProgress?.(`Reading ${file.path}`);
  refuseOversize(file.value.length, 'proposalFileSize', file.path);
  const { content, format, findings } = await readDocument(bytesOf(file), file.path);
  if (format === 'json') return readSaved(file.path, content);
  const source = { path: file.path, content };
  return [{ changeSet: parseProposal(source, { decisions: [...decisions] }), decisions: [], findings, source }];
}

/** Proposals in any format, in order. A changes.json may hold several. */
export async function readSteps(sources: Sources, options: CheckOptions): Promise<Step[]> {
  const steps: Step[] = [];
  for (const file of nameSources(sources, 'proposal')) steps.push(...(await readStep(file, options)));
  if (!steps.length) throw new InputError('Expected at least one proposal.');
  return steps;
}

/** For the commands that have no base to put patches into. */
export function proposalsOf(steps: readonly Step[]): ReadProposal[] {
  return steps.map((step) => {
    if ('changeSet' in step) return step;
    throw new InputError(
      'This records a partial run or a revert, and has no items to read. It can only be applied.',
      step.path,
    );
  });
}

export async function readOneProposal(source: Sources, options: CheckOptions): Promise<ReadProposal> {
  const proposals = proposalsOf(await readSteps(source, options));
  if (proposals.length === 1) return proposals[0] as ReadProposal;
  const names = proposals.map(({ changeSet }) => changeSet.file).join(', ');
  throw new InputError(`Expected one proposal, but found ${proposals.length}: ${names}. Give one of them.`);
}
