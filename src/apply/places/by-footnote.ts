import type { Change } from '../../changeset/changeset.js';
import type { Place, Target } from '../../changeset/place.js';
import type { Text } from '../../text/text.js';
import type { Asked } from '../asked.js';

/** The one instruction that calls the footnote which a place names. */
function callerOf({ sections }: Text, target: Target, [step]: Place = []): Target {
  const mark = step?.unit === 'footnote' && target.kind === 'everywhere' ? step.letters?.[0] : undefined;
  const call = new RegExp(`\\[\\^${mark}\\](?!:)`);
  const [only, ...more] = mark
    ? sections.filter(({ file, start, end }) => call.test(file.content.slice(start, end)))
    : [];
  return only?.number && !more.length ? { kind: 'instruction', number: only.number } : target;
}

function located(base: Text, change: Change): Change {
  if (change.type === 'replace')
    return { ...change, targets: change.targets.map((target) => callerOf(base, target, change.places[0])) };
  if (change.type !== 'footnote' && change.type !== 'strike') return change;
  return { ...change, target: callerOf(base, change.target, change.places[0]) };
}

/** "In footnote 2" needs no instruction where the text has one such footnote. */
export function byFootnote(base: Text, { change, by }: Asked): Asked {
  const namesFootnote = 'places' in change && change.places[0]?.[0]?.unit === 'footnote';
  return { change: namesFootnote ? located(base, change) : change, by };
}
