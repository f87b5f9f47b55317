import { z } from 'zod';
import { RULES, type Rule } from '../findings/rules.js';

const names = z.array(z.string().min(1));

/** The contents of `rda-revise.json`. Import it lazily: zod takes longer to load than RDA takes to check. */
export const settingsSchema = z
  .strictObject({
    $schema: z.string(),
    formatVersion: z.literal(1),
    exclude: names,
    otherStandards: names,
    ownNames: names,
    deletedNote: z.string().min(1),
    segmentOrder: z.enum(['integer', 'decimal']),
    pageNumbers: z.boolean(),
    permalinks: z.boolean(),
    rules: z.partialRecord(z.enum(Object.keys(RULES) as Rule[]), z.literal('off')),
  })
  .partial();
