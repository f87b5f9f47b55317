import { lookOf } from '../../compare/look.js';
import type { MarkedRun } from '../../compare/marked.js';
import type { Tracker } from './tracking.js';
import { escapeXml, group, set, w } from './xml.js';

/** What writing one document has to remember. */
export interface Paper {
  tracker: Tracker;
  /** False when marks are drawn as formatting. */
  tracked: boolean;
  /** By section id. */
  bookmarks: Map<string, string>;
  /** The addresses linked to, each with its relationship's id. */
  links: Map<string, string>;
  /** The calls that carry a real footnote. `counted` when Word's own count gives its number. */
  calls: Map<MarkedRun, { id: number; counted: boolean }>;
}

function propertiesOf(run: MarkedRun, drawn: boolean): string {
  const look = lookOf(run);
  const moved = drawn && run.move !== undefined;
  const [struck, added] = [drawn && run.mark === 'struck', drawn && run.mark === 'added'];
  const marking = moved ? 'Moved' : struck ? 'Struck' : added && 'Added';
  const style = run.footnote ? 'FootnoteReference' : (look.code && 'Code') || marking || (!!look.url && 'Hyperlink');
  return group(
    'rPr',
    set('rStyle', style),
    look.bold && w('b'),
    look.italic && w('i'),
    struck && w(moved ? 'dstrike' : 'strike'),
    set('u', added ? (moved ? 'wavyDouble' : 'double') : look.underline && 'single'),
    set('vertAlign', !run.footnote && (look.superscript ? 'superscript' : look.subscript && 'subscript')),
  );
}

function textXml(text: string, element: string): string {
  const pieces = text.split(/([\n\t])/).map((piece) => {
    if (piece === '\n' || piece === '\t') return w(piece === '\n' ? 'br' : 'tab');
    return piece && w(element, { 'xml:space': 'preserve' }, escapeXml(piece));
  });
  return pieces.join('');
}

function runXml(run: MarkedRun, paper: Paper): string {
  const { tracker, tracked } = paper;
  const call = paper.calls.get(run);
  const deleted = tracked && run.mark === 'struck' && !tracker.isMove(run);
  const reference = call
    ? w('footnoteReference', { customMarkFollows: call.counted ? undefined : 1, id: call.id })
    : '';
  const content = reference + (call?.counted ? '' : textXml(run.text, deleted ? 'delText' : 't'));
  const xml = content && w('r', {}, propertiesOf(run, !tracked) + content);
  return tracked && xml ? tracker.change(run, xml) : xml;
}

function inLink(run: MarkedRun, xml: string, { bookmarks, links }: Paper): string {
  const anchor = bookmarks.get(run.target ?? '');
  const { url } = lookOf(run);
  if (!xml || !url) return xml && anchor ? w('hyperlink', { anchor }, xml) : xml;
  if (!links.has(url)) links.set(url, `link${links.size + 1}`);
  return w('hyperlink', { 'r:id': links.get(url) }, xml);
}

export function runsXml(runs: readonly MarkedRun[], paper: Paper): string {
  const { tracker } = paper;
  return runs
    .map((run) => tracker.moveStart(run) + inLink(run, runXml(run, paper), paper) + tracker.moveEnd(run))
    .join('');
}
