import { z } from 'zod';
import { STORED_SCHEMAS } from './stored-schemas.js';

/** A JSON Schema for each stored format, by the name that it has in the package. */
export function jsonSchemas(): Record<string, object> {
  const schemas = Object.entries<z.ZodType>(STORED_SCHEMAS);
  return Object.fromEntries(
    schemas.map(([name, schema]) => [
      name,
      { title: `rda-revise ${name}`, ...z.toJSONSchema(schema, { io: 'input' }) },
    ]),
  );
}
