import type { Marked } from '../../compare/marked.js';
import type { Paper } from './runs.js';
import { styleId } from './styles.js';
import { group, set, w } from './xml.js';

/** A paragraph in a named style. When `owner` comes or goes, so does the paragraph mark, leaving no empty line. */
export function paragraphXml(style: string, content: string, paper: Paper, owner: Marked = {}, layout = ''): string {
  const { tracker, tracked } = paper;
  const start = tracker.moveStart(owner);
  const properties = group(
    'pPr',
    set('pStyle', styleId(style)),
    layout,
    tracked && group('rPr', tracker.change(owner)),
  );
  return w('p', {}, properties + content + start) + tracker.moveEnd(owner);
}
