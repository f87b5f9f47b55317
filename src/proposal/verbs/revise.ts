import type { Change, Revise } from '../../changeset/changeset.js';
import type { Place, Target } from '../../changeset/place.js';
import { numbersIn } from '../../references/number.js';
import { boxKindOf } from '../../text/blocks.js';
import type { Clause, Slot } from '../directive/clauses.js';
import { concerns, glossaryChange, indexChange, namesIn, restatedEntry } from './entries.js';
import {
  type Context,
  firstFound,
  hasSlot,
  isWhole,
  mentionsIn,
  passageOf,
  slotsIn,
  subjectsOf,
  targetsIn,
  unknownIn,
  unread,
  type VerbReader,
  withoutWords,
  wordsOf,
} from './reading.js';
import { readRename } from './rename.js';
import { readRenumber } from './renumber.js';
import { replacement, replacements } from './replacement.js';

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

/** Changes that wait for the text shown below the directive, or take the text that it quotes. */
export function revisions(clause: Clause, context: Context, text: string | undefined, elsewhere?: Target): Revise[] {
  const subjects = subjectsOf(
    clause,
    context,
    ...(clause.verb === 'substitute' ? (['for'] as const) : (['to', 'from', 'for'] as const)),
  );
  const byTarget = new Map<Target | undefined, Place[]>(subjects.length ? [] : [[undefined, []]]);
  const after = mentionsIn(clause, 'after')[0];
  for (const { target = after?.target ?? elsewhere, place, mention } of subjects) {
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
  const located = /^(?:in|at)\b/i.test(clause.text) && targetsIn(clause, 'lead').length > 0;
  const paired = mentionsIn(clause, 'object').some(isWhole) && mentionsIn(clause, 'to', 'with').some(isWhole);
  return located && paired && !/\bnumber/i.test(clause.text);
}

/** The two sides of "replace X with Y", "substitute Y for X" and "change … from X to Y". */
interface Sides {
  incoming: Slot[];
  /** The words after the verb that go; `led` are those quoted before it. */
  outgoing: string | undefined;
  led: string | undefined;
  to: string | undefined;
}

/** The new text in "with the single line “…”". */
function unitQuoted(incoming: readonly Slot[]): string | undefined {
  const [only, ...more] = incoming.flatMap(({ mentions }) => mentions.flatMap(({ place }) => place));
  return more.length || only?.positions || only?.letters ? undefined : only?.quoted;
}

function sidesOf(clause: Clause): Sides {
  // "It should be “a” rather than “b”" is a substitution too.
  const prefers =
    /\b(?:instead of|rather than|in place of)\b/i.test(clause.text) &&
    mentionsIn(clause, 'object').some(wordsOf) &&
    !hasSlot(clause, 'with', 'to');
  const substitutes = (clause.verb === 'substitute' || prefers) && hasSlot(clause, 'for');
  // In "“a” is substituted for “b”", the words before the verb come in.
  const isPassive = substitutes && !clause.imperative && !mentionsIn(clause, 'object').length;
  const incoming = substitutes
    ? slotsIn(clause, isPassive ? 'lead' : 'object')
    : slotsIn(clause, 'with', 'to', 'as', 'into');
  const leads = isPassive ? [] : mentionsIn(clause, 'lead');
  const termOf = (role: Slot['role']): string | undefined => termIn(clause, slotsIn(clause, role));
  return {
    incoming,
    outgoing: substitutes ? termOf('for') : termOf('from') || termOf('object'),
    led: leads.map(wordsOf).find((words) => words !== undefined),
    to: termIn(clause, incoming.slice(-1)) ?? termIn(clause, incoming) ?? clause.inline ?? unitQuoted(incoming),
  };
}

/** A glossary term renamed, redefined or changed in some words. Nothing if the words are replaced like any others. */
function reviseTerm(clause: Clause, context: Context, { outgoing, led, to }: Sides): Change[] | undefined {
  const from = outgoing ?? led;
  const [term] = unknownIn(clause, 'lead') ? namesIn({ ...clause, slots: slotsIn(clause, 'lead') }) : [];
  if (term && from !== undefined && to !== undefined)
    return replacement({ ...clause, flags: new Set() }, { ...context, targets: [{ kind: 'term', term }] }, from, to);
  const quotes = mentionsIn(clause).filter((mention) => wordsOf(mention) !== undefined).length;
  if (quotes > 2) return undefined;
  const givesName = to !== undefined && !clause.inline && !/definition|\.["”]?$/i.test(`${clause.text} ${to}`);
  if (givesName && namesIn(clause).length) return readRename(clause, context);
  const inOwn = /\bin (?:its|the) definition\b(?! of)/i.test(clause.text);
  const changesWords = quotes === 2 && context.targets[0]?.kind === 'term' && (inOwn || !clause.flags.has('glossary'));
  return changesWords ? undefined : glossaryChange(clause, context);
}

function retitles(clause: Clause, { incoming, led, to }: Sides): boolean {
  const inHeading = mentionsIn(clause, 'lead', 'object', 'to', 'with', 'from', 'for').some((mention) =>
    mention.place.some((step) => step.unit === 'heading'),
  );
  const givesTitle = to !== undefined || incoming.some((slot) => slot.unknown);
  // "Change 2.4 to “Streamers”" gives no sentence.
  const isOnlyTitle =
    /^change\b/i.test(clause.text) &&
    /^\p{Lu}[^.:]*$/u.test(to ?? '') &&
    mentionsIn(clause, 'object').some(isWhole) &&
    !clause.flags.has('text');
  return (inHeading || isOnlyTitle) && givesTitle && led === undefined && !mentionsIn(clause, 'object').some(wordsOf);
}

/** "2.4 becomes 2.5", "change the number to 2.5". */
function renumbers(clause: Clause, context: Context, { incoming }: Sides): boolean {
  const mentions = mentionsIn(clause);
  const becomes =
    /\bbecomes?\b/i.test(clause.text) || incoming.some((slot) => slot.role !== 'with' && slot.mentions[0]?.target);
  const numbers = mentions.length + (clause.flags.has('number') ? context.targets.length : 0);
  return becomes && numbers > 1 && mentions.every(isWhole) && !clause.flags.has('reference');
}

/** "The definition of “pilot” should read …": a designator's if an instruction is named, and else a glossary term's. */
function redefinition(clause: Clause, context: Context, name: string, text: string): Change[] {
  const [target] = targetsIn(clause);
  const own = { children: [passageOf(text, context)], position: context.position };
  if (!target) return [{ type: 'term', target: { kind: 'term', term: name }, places: [], ...own }];
  return [{ type: 'designator', target, places: [[{ unit: 'designator', quoted: name }]], named: true, ...own }];
}

export const readRevise: VerbReader = (given, context) => {
  const clause: Clause = citesNumbers(given) ? { ...given, flags: new Set([...given.flags, 'reference']) } : given;
  const sides = sidesOf(clause);
  const { incoming, outgoing, led, to } = sides;
  // In "amend the definition of “pilot” to read …", the quotation names an entry and is not what goes.
  const names = /\bdefinition (?:of|for) ["“](.*?),?["”]/i.exec(clause.text)?.[1];
  // "“Map” should read “chart”."
  if (led !== undefined && outgoing !== undefined && !incoming.length)
    return led === names ? redefinition(clause, context, names, outgoing) : replacement(clause, context, led, outgoing);
  const ofTerm =
    concerns(clause, context, 'glossary') && !clause.flags.has('everywhere') && reviseTerm(clause, context, sides);
  if (ofTerm) return ofTerm;
  const several = replacements(clause, context);
  if (several) return several;
  if (retitles(clause, sides)) return readRename(clause, context);
  const from = outgoing ?? led;
  if (from && to && concerns(clause, context, 'index') && numbersIn(to).length && !numbersIn(from).length)
    return restatedEntry(clause, context, from, to);
  if (from !== undefined && to !== undefined && from !== names) return replacement(clause, context, from, to);
  if (concerns(clause, context, 'index')) return indexChange(clause, context, 'claim');
  if (renumbers(clause, context, sides)) return readRenumber(clause, context);
  const reads = /\b(?:reads?|becomes?|be)[:,]? ["“‘']/i.test(clause.text) ? from : undefined;
  // "Replace the first example with the following example" names one place, not two.
  const namesTarget = (slot: Slot): boolean => slot.role === 'to' && !slot.flags.has('shown') && to === undefined;
  const slots = clause.slots.filter((slot) => !incoming.includes(slot) || namesTarget(slot));
  // "Revise the end of the list" shows an excerpt, to be found by its words.
  const [partly] = mentionsIn(clause, 'object').length || to !== undefined ? [] : slotsIn(clause, 'end', 'start');
  if (partly) {
    const [target = { kind: 'everywhere' }] = firstFound(targetsIn(clause), context.targets);
    return [
      { type: 'revise', target, places: [], named: true, intent: 'excerpt', children: [], position: context.position },
    ];
  }
  const changes = revisions({ ...clause, slots }, context, to ?? reads, targetsIn(clause)[0]);
  const leavesBox =
    incoming.some(({ words }) => /^an? (?:\w+ )?paragraph\b/i.test(words)) &&
    changes.some(({ places }) => places.some((place) => boxKindOf(place.at(-1)?.unit ?? '')));
  if (leavesBox) return unread(clause, context, 'it turns a box into a paragraph; delete the one and add the other');
  const isFragment =
    /^\p{Ll}/u.test(to ?? reads ?? '') &&
    changes.some(
      ({ places, target }) =>
        target.kind === 'instruction' &&
        places.every((place) => /^paragraph|^exception|^alternative/.test(place.at(-1)?.unit ?? '')),
    );
  return isFragment
    ? unread(
        clause,
        context,
        'it gives a few words for a whole paragraph or instruction; name the line or the words that they replace',
      )
    : changes;
};
