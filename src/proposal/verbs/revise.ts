import type { Change } from '../../changeset/changeset.js';
import { numberOf, type Place, type Target } from '../../changeset/place.js';
import type { Clause, Slot } from '../directive/clauses.js';
import { concerns, glossaryChange, indexChange, namesIn } from './entries.js';
import {
  type Context,
  mentionsIn,
  NO_TARGET,
  passageOf,
  slotsIn,
  subjectsOf,
  targetsOf,
  unread,
  type VerbReader,
  withoutWords,
  wordsOf,
} from './reading.js';
import { readRename } from './rename.js';
import { readRenumber } from './renumber.js';

/** The words that a slot offers as one side of a replacement. */
function termIn(clause: Clause, slots: readonly Slot[]): string | undefined {
  const mentions = slots.flatMap((slot) => slot.mentions);
  const quoted = mentions.map(wordsOf).find((words) => words !== undefined);
  if (quoted !== undefined) return quoted;
  if (clause.flags.has('reference')) {
    const cited = slots.findLast((slot) => slot.role !== 'lead' && slot.mentions[0]?.target)?.mentions[0]?.target;
    return cited?.kind === 'instruction' ? [cited.number, cited.through].filter(Boolean).join('–') : undefined;
  }
  const announced =
    clause.flags.has('everywhere') ||
    clause.flags.has('term') ||
    mentionsIn(clause).some((mention) => mention.place.some((step) => step.unit === 'words'));
  return announced && !clause.flags.has('glossary') ? slots.find((slot) => slot.unknown)?.unknown : undefined;
}

/** One term for another, in the instructions and places that the rest of the clause names. */
export function replacement(clause: Clause, context: Context, from: string, to: string): Change[] {
  const cited = clause.flags.has('reference') ? [from, to].map((number) => number.split('–')[0]) : [];
  const mentions = mentionsIn(clause).filter(
    (mention) => !cited.includes(numberOf(mention.target)) || mention.place.length,
  );
  const named = targetsOf(mentions).filter((target) => !cited.includes(numberOf(target)));
  const wide: Target[] = (['everywhere', 'glossary', 'index'] as const)
    .filter((kind) => clause.flags.has(kind))
    .slice(0, 2)
    .map((kind) => ({ kind }));
  const term = mentions.map(wordsOf).find((words) => words !== undefined && words !== from && words !== to);
  const everywhere =
    clause.flags.has('everywhere') && !named.length
      ? wide.slice(0, 1)
      : [...named, ...wide.filter((target) => target.kind !== 'everywhere')];
  const targets =
    term && clause.flags.has('glossary')
      ? [{ kind: 'term' as const, term }]
      : everywhere.length
        ? everywhere
        : context.targets;
  if (!targets.length) return unread(clause, context, `${NO_TARGET}; name it, or say "throughout"`);
  const own = [...new Set(mentions.map((mention) => mention.place))].map(withoutWords).filter((place) => place.length);
  // "In the exception, replace … in the last sentence" names one place in two parts.
  const led =
    mentionsIn(clause, 'lead').filter((mention) => withoutWords(mention.place).length).length === 1 && own.length === 2;
  const places: Place[] = led ? [own.flat()] : own.length || named.length ? own : context.places;
  // A comma or full stop inside the closing quotation mark belongs to the directive, unless both terms have it.
  const bare = (words: string, other: string): string =>
    words.at(-1) === other.at(-1) ? words : words.replace(/(?<=\w),$|(?<=\w)(?<!\betc|\b\w)\.$/i, '');
  return [
    {
      type: 'replace',
      targets,
      places,
      from: to ? bare(from, to) : from,
      to: bare(to, from),
      ...((clause.flags.has('all') || clause.flags.has('everywhere')) && { every: true }),
      position: context.position,
    },
  ];
}

/** Changes that wait for the text shown below the directive, or take the text that it quotes. */
export function revisions(clause: Clause, context: Context, text: string | undefined): Change[] {
  const subjects = subjectsOf(
    clause,
    context,
    ...(clause.verb === 'substitute' ? (['for'] as const) : (['to', 'from', 'for'] as const)),
  );
  const byTarget = new Map<Target | undefined, Place[]>(subjects.length ? [] : [[undefined, []]]);
  const after = mentionsIn(clause, 'after')[0];
  for (const { target = after?.target, place, mention } of subjects) {
    // "The definition of “engraver” in A.3" is a designator's.
    const defined: Place =
      clause.flags.has('glossary') && mention.quote && !place.length
        ? [{ unit: 'designator', quoted: mention.quote }]
        : [];
    const whole = withoutWords([...(after?.place ?? []), ...place, ...defined]);
    byTarget.set(target, [...(byTarget.get(target) ?? []), ...(whole.length ? [whole] : [])]);
  }
  return [...byTarget].map(([target = { kind: 'everywhere' }, places]) => {
    const unit = places[0]?.[0]?.unit;
    const type = unit === 'designator' || (unit === 'footnote' && places.length === 1) ? unit : 'revise';
    return {
      type,
      target,
      places,
      named: true,
      children: text ? [passageOf(text, context)] : [],
      position: context.position,
    };
  });
}

/** "In 2.1, change 2.4 to 2.5" changes a reference, and renumbers nothing. */
function citesNumbers(clause: Clause): boolean {
  const bare = (...roles: Slot['role'][]): boolean =>
    mentionsIn(clause, ...roles).some((mention) => mention.target && !mention.place.length);
  return (
    /^(?:in|at)\b/i.test(clause.text) &&
    targetsOf(mentionsIn(clause, 'lead')).length > 0 &&
    bare('object') &&
    bare('to', 'with') &&
    !/\bnumber/i.test(clause.text)
  );
}

export const readRevise: VerbReader = (given, context) => {
  const clause: Clause = citesNumbers(given) ? { ...given, flags: new Set([...given.flags, 'reference']) } : given;
  const substitutes = clause.verb === 'substitute' && slotsIn(clause, 'for').length > 0;
  const incoming = substitutes ? slotsIn(clause, 'object') : slotsIn(clause, 'with', 'to', 'as', 'into');
  const outgoing = substitutes
    ? slotsIn(clause, 'for')
    : slotsIn(clause, 'from').some((slot) => termIn(clause, [slot]))
      ? slotsIn(clause, 'from')
      : slotsIn(clause, 'object');
  const to = termIn(clause, incoming.slice(-1)) ?? termIn(clause, incoming) ?? clause.inline;
  const led = slotsIn(clause, 'lead').flatMap((slot) => slot.mentions.flatMap((mention) => wordsOf(mention) ?? []))[0];
  const passive = led !== undefined && !incoming.length ? termIn(clause, outgoing) : undefined;
  if (led !== undefined && passive !== undefined) return replacement(clause, context, led, passive);
  const from = termIn(clause, outgoing) ?? led;
  const mentions = mentionsIn(clause);
  const heading = mentions.some((mention) => mention.place.some((step) => step.unit === 'heading'));
  const defines = concerns(clause, context, 'glossary') && !clause.flags.has('everywhere');
  const quotes = mentions.filter((mention) => wordsOf(mention) !== undefined).length;
  const [entry] =
    defines && slotsIn(clause, 'lead').some((slot) => slot.unknown)
      ? namesIn({ ...clause, slots: slotsIn(clause, 'lead') })
      : [];
  if (entry && from !== undefined && to !== undefined)
    return replacement(
      { ...clause, flags: new Set() },
      { ...context, targets: [{ kind: 'term', term: entry }] },
      from,
      to,
    );
  if (defines && quotes < 3) {
    const renames =
      to !== undefined &&
      namesIn(clause).length > 0 &&
      !/definition|\.["”]?$/i.test(`${clause.text} ${to}`) &&
      !clause.inline;
    if (renames) return readRename(clause, context);
    if (quotes < 2 || context.targets[0]?.kind !== 'term' || clause.flags.has('glossary'))
      return glossaryChange(clause, context);
  }
  if (defines && quotes === 3 && led !== undefined && to !== undefined)
    return replacement(clause, context, termIn(clause, outgoing) ?? '', to);
  if (
    heading &&
    !slotsIn(clause, 'object').some((slot) => slot.mentions.some((mention) => wordsOf(mention))) &&
    (to !== undefined || incoming.some((slot) => slot.unknown))
  )
    return readRename(clause, context);
  if (from !== undefined && to !== undefined) return replacement(clause, context, from, to);
  if (concerns(clause, context, 'index')) return indexChange(clause, context, 'claim');
  const numbered = mentions.filter((mention) => mention.target && !mention.place.length).length === mentions.length;
  const becomes =
    /^becomes?|\bbecomes?\b/i.test(clause.text) ||
    incoming.some((slot) => slot.role !== 'with' && slot.mentions[0]?.target);
  if (
    numbered &&
    becomes &&
    !clause.flags.has('reference') &&
    mentions.length + (clause.flags.has('number') ? context.targets.length : 0) > 1
  )
    return readRenumber(clause, context);
  const reads = /\b(?:reads?|becomes?)[:,]? ["“‘']/i.test(clause.text) ? from : undefined;
  // "Replace the first example with the following example" names one place, not two.
  const slots = clause.slots.filter(
    (slot) => !incoming.includes(slot) || (slot.role === 'to' && !slot.flags.has('shown') && to === undefined),
  );
  return revisions({ ...clause, slots }, context, to ?? reads);
};
