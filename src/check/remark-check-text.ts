import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { DEFAULT_SETTINGS, type Settings } from '../references/settings.js';
import { scanText } from '../text/scan.js';
import type { TextFile } from '../text/text.js';
import { checkText } from './check-text.js';

export interface RemarkCheckTextOptions {
  settings?: Partial<Settings>;
  /** The text's files, so that references into them resolve. The one whose path ends the vfile's gives way to it. */
  files?: readonly TextFile[];
}

/** A remark plugin that reports the faults of the file being processed as vfile messages. */
export function remarkCheckText(options: RemarkCheckTextOptions = {}): (tree: Root, file: VFile) => void {
  const settings = { ...DEFAULT_SETTINGS, ...options.settings };
  const { files = [] } = options;
  return (_tree, file) => {
    const given = (file.path ?? 'text.md').replaceAll('\\', '/');
    const twins = files
      .filter(({ path }) => `/${given}`.endsWith(`/${path}`))
      .sort((a, b) => b.path.length - a.path.length);
    const own = {
      path: twins[0]?.path ?? given,
      content: String(file)
        .replace(/^\ufeff/, '')
        .replace(/\r(?!\n)/g, '\n'),
    };
    for (const found of checkText(scanText([own, ...files.filter((other) => other !== twins[0])], settings))) {
      if (found.file !== own.path) continue;
      const place = { line: found.line, column: found.column ?? 1 };
      const message = file.message(found.message, { place, ruleId: found.rule, source: 'rda-revise' });
      message.fatal = found.severity === 'info' ? undefined : found.severity === 'error';
      if (found.suggestion) message.expected = [found.suggestion];
    }
  };
}
