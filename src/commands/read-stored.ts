import type { z } from 'zod';
import { type Changes, FORMAT_VERSION, type Report } from '../changeset/stored.js';
import type { STORED_SCHEMAS } from '../changeset/stored-schemas.js';
import type { Decision } from '../findings/decision.js';
import { InputError } from '../findings/input-error.js';
import { decodeText } from '../read/encoding.js';
import { DEFAULT_SETTINGS, PRESETS, type Settings } from '../references/settings.js';
import { bytesOf, type NamedFile, nameSource, type Source } from './source.js';

type Format = keyof typeof STORED_SCHEMAS;

const CALLED: Record<Format, string> = {
  changes: 'a changes.json',
  'change-set': 'a change set',
  report: 'a report',
  decisions: 'a decisions file',
  settings: 'settings',
};
/** Enough faults to mend in one go, few enough to read. */
const FAULTS_SHOWN = 5;

export function parseJson(file: NamedFile): unknown {
  const { content, encoding, findings } = decodeText(bytesOf(file), file.path);
  // A guessed encoding could put the wrong letters into the text, and JSON is Unicode by definition.
  if (encoding === 'windows-1252')
    throw new InputError(
      'This line has characters that are not UTF-8. Save the file as UTF-8.',
      file.path,
      findings[0]?.line,
    );
  if (!content.trim()) throw new InputError('The file is empty. Expected JSON.', file.path);
  try {
    return JSON.parse(content);
  } catch (error) {
    const reason = (error as Error).message.replace(/\s+/g, ' ');
    const offset = /position (\d+)/.exec(reason)?.[1];
    const line = offset === undefined ? undefined : content.slice(0, Number(offset)).split('\n').length;
    throw new InputError(
      `This is not valid JSON (${reason}). Look for a missing or stray comma, quote or bracket.`,
      file.path,
      line,
    );
  }
}

/** Checks parsed JSON against its format. The value is returned as it came, so its keys keep their order. */
export async function validate<Name extends Format>(
  format: Name,
  value: unknown,
  path: string,
): Promise<z.output<(typeof STORED_SCHEMAS)[Name]>> {
  const version = (value as { formatVersion?: unknown } | null)?.formatVersion;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `This file has formatVersion ${version}, and this release reads up to ${FORMAT_VERSION}. Update rda-revise to open it.`,
      path,
    );
  }
  const { STORED_SCHEMAS: schemas } = await import('../changeset/stored-schemas.js');
  const { error } = schemas[format].safeParse(value);
  if (!error) return value as never;
  const faults = error.issues.slice(0, FAULTS_SHOWN).map((issue) => {
    const place = issue.path.map((key) => (typeof key === 'number' ? `entry ${key + 1}` : String(key))).join(', ');
    return `\n  ${place || 'at the top'}: ${issue.message}`;
  });
  throw new InputError(`Expected ${CALLED[format]}, but found:${faults.join('')}`, path);
}

/** Opens a decisions file: `{"decisions": [...]}`, or the list alone. */
export async function readDecisions(source: Source): Promise<Decision[]> {
  const file = nameSource(source, 'decisions');
  const value = parseJson(file);
  return (await validate('decisions', Array.isArray(value) ? { decisions: value } : value, file.path)).decisions;
}

/** Opens a changes.json. */
export async function readChanges(source: Source): Promise<Changes> {
  const file = nameSource(source, 'changes');
  return validate('changes', parseJson(file), file.path);
}

/** Opens a report.json. */
export async function readReport(source: Source): Promise<Report> {
  const file = nameSource(source, 'report');
  return validate('report', parseJson(file), file.path);
}

/** The settings of a preset, overlaid with those of an `rda-revise.json`. Either may be left out. */
export async function readSettings({
  preset,
  config,
}: {
  preset?: string | undefined;
  config?: Source | undefined;
}): Promise<Settings> {
  if (preset !== undefined && !Object.hasOwn(PRESETS, preset)) {
    throw new InputError(`There is no preset "${preset}". Choose from ${Object.keys(PRESETS).join(', ')}.`);
  }
  const settings = { ...DEFAULT_SETTINGS, ...(preset && PRESETS[preset]) };
  if (config === undefined) return settings;
  const file = nameSource(config, 'settings');
  const { $schema, formatVersion, ...own } = await validate('settings', parseJson(file), file.path);
  return { ...settings, ...own };
}

export function jsonFile(path: string, value: unknown, indent = 2): NamedFile {
  return { path, value: `${JSON.stringify(value, null, indent)}\n` };
}
