import type { Change, IndexEntry, Move, Renumber, Replace, Revise } from '../changeset/changeset.js';
import { describeDestination, describeTarget, describeWithin, ordinal } from '../changeset/describe-place.js';
import { acceptedText, hasSureMarks, rejectedText } from '../changeset/marks.js';
import { quote } from '../findings/finding.js';
import { listed, plural } from '../findings/phrases.js';
import { plainText } from '../text/inline.js';

const words = (markdown: string): string => quote(plainText(markdown));

function describeRevise(change: Revise): string {
  const target = describeTarget(change.target);
  if (change.type === 'term') return `Revise ${target}, or add it if it is new.`;
  if (change.type === 'designator') return `Revise a relationship designator in ${target}, or add it if it is new.`;
  if (change.intent === 'add') {
    const beside = change.beside ? `, ${change.beside.relation} ${change.beside.number}` : '';
    return `Add ${describeWithin(change.places, target)} as new${beside}.`;
  }
  if (change.label && !change.children.length) return `Put the group label ${words(change.label)} above ${target}.`;
  if (change.intent === 'context') return `${target} is shown for context.`;
  if (change.places.length) return `Revise ${describeWithin(change.places, target)}; the rest stays.`;
  if (change.type === 'footnote') return `Revise a footnote of ${target}.`;
  if (!change.children.length) return `${target} is shown by its heading alone.`;
  if (change.intent === 'excerpt') return `Revise the passages shown of ${target}; the rest stays.`;
  if (change.children.some((shown) => shown.type === 'note')) return `Revise ${target} around its notes.`;
  const marked = change.children.some((shown) => hasSureMarks(shown.text));
  return marked ? `Revise ${target} as marked.` : `Make ${target} read as shown, or add it if it is new.`;
}

function describeRenumber({ from, through, to, toThrough, following, beside }: Renumber): string {
  const span = through ? `${from} through ${through}` : from;
  const groups = { with: `${span} and those that follow`, after: `those that follow ${span}` };
  const which = following ? groups[following] : span;
  if (beside) return `Put ${which} ${beside.relation} ${beside.number}, and renumber to suit.`;
  if (!to) return `Renumber ${which} to make room or close up.`;
  if (toThrough) return `Renumber ${which} to ${to} through ${toThrough}.`;
  return `Renumber ${which} to ${to}${through || following ? ' and on' : ''}.`;
}

function describeMove(change: Move): string {
  const what = describeWithin(change.places, describeTarget(change.target));
  if (change.swap) return `Switch the order of ${what}.`;
  const to = describeTarget(change.to);
  if (change.descriptive) return `Describes a move of ${what} to ${to}; other changes must show it.`;
  const where = change.destination ? `, ${describeDestination(change.destination, to)}` : '';
  return `Move ${what} to ${to}${change.title ? `, a new instruction ${words(change.title)}` : ''}${where}.`;
}

function describeReach({ every, occurrence, except }: Replace): string {
  if (occurrence) return `, the ${ordinal(occurrence)} time only`;
  if (except) return `, except in ${listed([...except.targets.map(describeTarget), ...except.units.map(plural)])}`;
  return every ? ', wherever it stands' : '';
}

function describeIndexEntry({ action, text, under }: IndexEntry): string {
  const place = under.length ? ` under ${listed(under.map(words))}` : '';
  if (action === 'add') return `Add the index entry ${quote(acceptedText(text))}${place}.`;
  if (action === 'strike') return `Strike the index entry ${quote(rejectedText(text))}${place}.`;
  if (action === 'marked') return `Make an index entry${place} read ${quote(acceptedText(text))}.`;
  return `Check the numbers in the index entry ${words(text)}${place}.`;
}

/** One sentence that says what a change will do. */
export function describeChange(change: Change): string {
  switch (change.type) {
    case 'strike': {
      const target = describeTarget(change.target);
      return `Strike ${change.places.length ? describeWithin(change.places, target) : `text from ${target}`}.`;
    }
    case 'insert':
    case 'addExample': {
      const target = describeTarget(change.target);
      const what = change.type === 'addExample' ? 'examples' : change.unit ? `a new ${change.unit}` : 'text';
      return `Add ${what} ${change.destination ? describeDestination(change.destination, target) : `to ${target}`}${change.alphabetical ? ', in alphabetical order' : ''}.`;
    }
    case 'renumber':
      return describeRenumber(change);
    case 'move':
      return describeMove(change);
    case 'merge': {
      const into = change.into ?? 'the first';
      return `Merge ${listed(change.targets.map(describeTarget))} into ${into}${change.fromCover ? ', as the cover note says' : ''}.`;
    }
    case 'join':
      return `Join ${describeWithin(change.places, describeTarget(change.target))} into one.`;
    case 'split': {
      const at = change.destination ? ` ${describeDestination(change.destination, 'it')}` : '';
      return `Split ${describeWithin(change.places, describeTarget(change.target))}${at}.`;
    }
    case 'remove': {
      const removal = `Remove ${describeTarget(change.target)}`;
      if (change.successor) return `${removal}; references to it lead to ${change.successor}.`;
      if (change.keepNumber) return `${removal}, but keep its number.`;
      return change.target.kind === 'instruction' ? `${removal}, with its sub-instructions.` : `${removal}.`;
    }
    case 'rename':
      return `Change the title of ${describeTarget(change.target)} to ${words(change.title)}.`;
    case 'replace': {
      const where = describeWithin(change.places, listed(change.targets.map(describeTarget)));
      const what = change.to ? `Replace ${quote(change.from)} by ${quote(change.to)}` : `Strike ${quote(change.from)}`;
      return `${what} in ${where}${describeReach(change)}.`;
    }
    case 'mappings': {
      const tables = change.tables.map(
        ({ target, count }) => describeTarget(target) + (count === undefined ? '' : ` (${count} stated)`),
      );
      return `Remove the mappings to ${change.number}${tables.length ? ` from ${listed(tables)}` : ''}.`;
    }
    case 'indexEntry':
      return describeIndexEntry(change);
    case 'correction':
      return `Check the correction listed for ${describeWithin([change.place], change.instruction)}: ${words(change.claim)}.`;
    case 'unread':
      return `NOT UNDERSTOOD: ${quote(change.text)}`;
    default:
      return describeRevise(change);
  }
}
