import type { Change, ChangeSet, Item } from '../changeset/changeset.js';
import { describeDestination, describePlaces } from '../changeset/describe-place.js';
import { acceptedText, hasStrikes, isAdded, isStruck, rejectedText } from '../changeset/marks.js';
import type { Note, Passage } from '../changeset/shown.js';
import { passagesOf } from '../check/proposal/changes.js';
import { quote } from '../findings/finding.js';
import { counted, listed } from '../findings/phrases.js';
import { plainText } from '../text/inline.js';
import { describeChange } from './describe-change.js';

const KINDS: Record<Passage['kind'], string> = {
  paragraph: 'paragraph',
  item: 'list item',
  row: 'table row',
  rule: 'table rule',
  label: 'box label',
  footnote: 'footnote',
  literal: 'literal text',
};

/** A quotation is cut short, so the words that a passage loses are named apart. */
function describeStrikes(text: string): string {
  if (isStruck(text)) return '';
  const struck = [...text.matchAll(/<del\b[^>]*>(.*?)<\/del>/gs)].map(([, words = '']) => quote(plainText(words)));
  return struck.length ? `, less ${listed(struck)}` : '';
}

function describePassage({ kind, text, boxes, inferred }: Passage): string {
  const box = boxes.at(-1);
  if (kind === 'label' && box) return `${isStruck(text) ? 'struck ' : ''}${box} box`;
  const mark = isStruck(text) ? 'struck ' : isAdded(text) ? 'added ' : hasStrikes(text) ? 'partly struck ' : '';
  const doubt = inferred === 'doubtful' ? ` (perhaps ${box ? 'outside the box' : 'in the box'})` : '';
  const words = quote(isStruck(text) ? rejectedText(text) : acceptedText(text));
  return `${'  '.repeat(boxes.length)}${mark}${box === 'example' ? 'line' : KINDS[kind]} ${words}${describeStrikes(text)}${doubt}`;
}

function describeNote({ text, keeps, rest, revises, adds, addsHere, removes }: Note): string {
  const kept = listed([describePlaces(keeps), rest ? 'the rest' : ''].filter(Boolean));
  const effects = [
    kept && `keep ${kept}`,
    revises && `what follows revises ${describePlaces(revises)}`,
    adds && `what follows goes ${describeDestination(adds, 'the instruction')}`,
    addsHere && 'what follows is new, and goes here',
    removes && `remove ${describePlaces(removes) || 'what it stands by'}`,
  ].filter(Boolean);
  return `note ${quote(plainText(text))}: ${effects.join('; ') || 'keep what stands here'}`;
}

function describeDetails(change: Change): string[] {
  if (change.type === 'unread') return [change.reason];
  if (change.type === 'remove') return change.quoted ? passagesOf(change.quoted).map(describePassage) : [];
  if (!('children' in change)) return [];
  const heading = change.heading && acceptedText(`${change.heading.number} ${change.heading.title}`);
  return [
    ...('marked' in change && change.marked ? ['(there is a marked and a clean copy; the clean copy governs)'] : []),
    ...('label' in change && change.label ? [`group label ${quote(acceptedText(change.label))}`] : []),
    ...(heading ? [`heading ${quote(heading)}`] : []),
    ...change.children.map((shown) => (shown.type === 'note' ? describeNote(shown) : describePassage(shown))),
  ];
}

function describeItem({ label, directive, position, children, leftOut }: Item): string[] {
  return [
    '',
    `Item ${label} (line ${position.start.line})${directive ? `: ${plainText(directive)}` : ''}`,
    ...children.flatMap((change) => [
      `  - ${describeChange(change)}`,
      ...describeDetails(change).map((line) => `      ${line}`),
    ]),
    ...(children.length ? [] : ['  - It changes nothing.']),
    ...leftOut.map(
      ({ text, position }) =>
        `  Left out, as no part of the text: ${quote(plainText(text))} (line ${position.start.line})`,
    ),
  ];
}

/** How a proposal was understood, item by item, for a person to check before it is applied. */
export function describeChangeSet({ header, cover, children }: ChangeSet): string {
  const fields = { To: header.to, From: header.from, Subject: header.subject, Date: header.date };
  const lines = [
    ...Object.entries(fields).flatMap(([name, value]) => (value ? `${name}: ${value}` : [])),
    ...(cover.length ? [`Cover note (changes no text): ${counted(cover.length, 'paragraph')}`] : []),
    ...children.flatMap(describeItem),
    '',
    counted(children.length, 'item'),
  ];
  return `${lines.join('\n').trimStart()}\n`;
}
