import { type Finding, finding } from '../findings/finding.js';
import { InputError } from '../findings/input-error.js';
import { DEFAULT_SETTINGS } from '../references/settings.js';
import { scanText } from '../text/scan.js';
import type { Text, TextFile } from '../text/text.js';
import type { Options } from './options.js';
import { type NamedFile, nameSources, refuseOversize, type Sources } from './source.js';
import { type DecodedFile, decodeFile, encodeFile } from './text-file.js';

export interface ReadText {
  text: Text;
  findings: Finding[];
  /** Revised files in the form that their originals came in; one that did not change is its original. */
  encode: (files: readonly TextFile[]) => NamedFile[];
}

/** In a text with nothing to cite, every check would pass and every item fail, with no word of the cause. */
function nothingNumbered({ sections, files: [first] }: Text): Finding[] {
  if (!first || sections.some(({ number, kind }) => number || kind === 'term' || kind === 'index')) return [];
  return [
    finding('assumed', {
      message: 'The text has no instruction: no heading starts with a number, as "## 2.3 Title" does.',
      suggestion: 'Check that it is the rulebook. If it numbers its pages in another way, give its settings or preset.',
      file: first.path,
      line: 1,
      instruction: '',
    }),
  ];
}

export function readText(sources: Sources, { settings, onProgress }: Options): ReadText {
  onProgress?.('Reading the text');
  const originals = nameSources(sources, 'text');
  refuseOversize(
    originals.reduce((sum, file) => sum + file.value.length, 0),
    'textSize',
  );
  const decoded = new Map<string, DecodedFile>();
  for (const original of originals) {
    if (decoded.has(original.path))
      throw new InputError('Two files of the text have this name. Rename one.', original.path);
    decoded.set(original.path, decodeFile(original));
  }
  const files = [...decoded].map(([path, { content }]) => ({ path, content }));
  if (!files.some((file) => /\S/.test(file.content))) {
    throw new InputError('The text is empty. Expected Markdown with numbered headings.', files[0]?.path);
  }
  const text = scanText(files, { ...DEFAULT_SETTINGS, ...settings });
  return {
    text,
    findings: [...[...decoded.values()].flatMap((file) => file.findings), ...nothingNumbered(text)],
    encode: (revised) => revised.map(({ path, content }) => encodeFile(decoded.get(path) as DecodedFile, content)),
  };
}
