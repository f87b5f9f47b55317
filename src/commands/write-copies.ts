import type { CopyKind, MarkedDocument } from '../compare/marked.js';
import type { Finding } from '../findings/finding.js';
import { InputError } from '../findings/input-error.js';
import type { Fonts } from '../render/pdf/font-files.js';
import { FORMATS, type Format } from './formats.js';
import type { Options } from './options.js';
import type { NamedFile } from './source.js';

export interface WriteOptions extends Options {
  /** Word's marks: tracked changes (the default), or plain strike and double underline. */
  wordMarks?: 'tracked' | 'plain' | undefined;
  /** Needed for PDF. In Node, `loadFonts` from `rda-revise/fonts` gives them. */
  fonts?: Fonts | undefined;
}

export interface CopyOptions extends WriteOptions {
  /** Markdown and HTML unless told. */
  formats?: readonly Format[] | undefined;
}

export interface Written {
  files: NamedFile[];
  findings: Finding[];
}

/** One copy in one format. Each writer is loaded only when it is asked for. */
export async function writeCopy(
  document: MarkedDocument,
  copy: CopyKind,
  format: Format,
  options: WriteOptions = {},
): Promise<{ value: string | Uint8Array; findings: Finding[] }> {
  switch (format) {
    case 'md':
      return { value: (await import('../render/markdown.js')).toMarkdown(document, copy), findings: [] };
    case 'html':
      return { value: (await import('../render/html.js')).toHtml(document, copy), findings: [] };
    case 'docx': {
      const { toWord } = await import('../render/word.js');
      return { value: await toWord(document, copy, { marks: options.wordMarks ?? 'tracked' }), findings: [] };
    }
    case 'pdf': {
      if (!options.fonts)
        throw new InputError('A PDF needs the "fonts" option; loadFonts() from "rda-revise/fonts" gives it.');
      const { bytes, findings } = await (await import('../render/pdf.js')).toPdf(document, copy, options.fonts);
      return { value: bytes, findings };
    }
    default:
      throw new InputError(`There is no format "${format}". Choose from ${FORMATS.join(', ')}.`);
  }
}

export async function writeCopies(document: MarkedDocument, options: CopyOptions): Promise<Written> {
  const written: Written = { files: [], findings: [] };
  for (const format of new Set<Format>(options.formats ?? ['md', 'html'])) {
    for (const copy of ['marked', 'clean'] as const) {
      const path = `${copy}.${format}`;
      options.onProgress?.(`Writing ${path}`);
      const { value, findings } = await writeCopy(document, copy, format, options);
      written.files.push({ path, value });
      written.findings.push(...findings.map((found) => ({ ...found, file: path })));
    }
  }
  return written;
}
