import { z } from 'zod';
import type { Decision } from '../findings/decision.js';
import { RULES, type Rule } from '../findings/rules.js';
import type { Fate } from '../references/number-map.js';
import { settingsSchema } from '../references/settings-schema.js';
import { changeSetSchema, numberSchema as number } from './changeset-schema.js';
import type { Patch, Stretch } from './patch.js';
import { objectOf, schemaOf } from './schema-of.js';
import { type Changes, FORMAT_VERSION, type Report, type ReportedFinding, type ReportedItem } from './stored.js';

const text = z.string();
const positive = z.int().positive();
const formatVersion = z.literal(FORMAT_VERSION);
const rule = z.enum(Object.keys(RULES) as [Rule, ...Rule[]], { error: 'expected the name of a rule' });
const proposal = text.optional();

/** Strict, because a misspelt `instruction` would quietly widen a decision to the whole text. */
const decision = schemaOf<Decision>()(
  z.discriminatedUnion(
    'action',
    [
      z.strictObject({ action: z.literal('skip'), item: text, proposal }),
      z.strictObject({ action: z.literal('restate'), item: text, directive: text, proposal }),
      z.strictObject({ action: z.literal('choose'), item: text, choice: positive, proposal }),
      z.strictObject({
        action: z.literal('redirect'),
        reference: number,
        to: number,
        instruction: text.optional(),
        proposal,
      }),
      z.strictObject({
        action: z.literal('accept'),
        rule,
        item: text.optional(),
        instruction: text.optional(),
        proposal,
      }),
    ],
    { error: 'expected an action: skip, restate, choose, redirect or accept' },
  ),
).meta({ id: 'decision' });

const fate = schemaOf<Fate>()(
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('renumbered'), to: number }),
    z.object({ kind: z.literal('merged'), into: number }),
    z.object({ kind: z.enum(['deleted', 'removed']) }),
  ]),
);

const stretch = objectOf<Stretch>()({ instruction: text, text, occurrence: z.tuple([positive, positive]).optional() });

const finding = objectOf<ReportedFinding>()({
  rule,
  severity: z.enum(['error', 'warning', 'info']),
  message: text,
  file: text,
  line: positive,
  column: positive.optional(),
  instruction: text,
  item: text.optional(),
  suggestion: text.optional(),
  decision: decision.optional(),
  choices: z.array(text).optional(),
  excerpt: text.optional(),
}).meta({ id: 'finding' });

const status = z.enum(['applied', 'unchanged', 'skipped', 'refused']);

export const STORED_SCHEMAS = {
  settings: settingsSchema,
  changes: objectOf<Changes>()({
    formatVersion,
    replay: z.enum(['proposals', 'patches']),
    settings: settingsSchema,
    proposals: z.array(z.object({ changeSet: changeSetSchema, decisions: z.array(decision) })),
    numberMap: z.object({ fates: z.array(z.object({ old: number, fate })), added: z.array(number) }),
    patches: z.array(objectOf<Patch>()({ file: text, before: stretch, after: stretch })),
  }),
  'change-set': changeSetSchema.extend({ formatVersion }),
  report: objectOf<Report>()({
    formatVersion,
    ok: z.boolean(),
    items: z.array(objectOf<ReportedItem>()({ proposal: text, item: text, status })),
    findings: z.array(finding),
    decisions: z.array(z.object({ decision, used: z.boolean() })),
    accepted: z.array(finding),
  }),
  decisions: z.strictObject({
    $schema: text.optional(),
    formatVersion: formatVersion.optional(),
    decisions: z.array(decision),
  }),
};
