import { z } from 'zod';

type Fields<Type> = { [Key in keyof Required<Type>]: z.ZodType<Type[Key]> };

/** Compiles only when the schema's values are exactly the type's: no member of a union can be forgotten. */
export function schemaOf<Type>(): <Schema extends z.ZodType<Type>>(
  schema: Schema & ([Type] extends [z.output<Schema>] ? unknown : never),
) => Schema {
  return (schema) => schema;
}

/** Compiles only when every field of the type, optional ones too, has a schema that takes all its values. */
export function objectOf<Type>(): <Shape extends Fields<Type>>(
  shape: Shape & { [Key in keyof Required<Type>]: [Type[Key]] extends [z.output<Shape[Key]>] ? unknown : never },
) => z.ZodObject<Shape> {
  return (shape) => z.object(shape) as never;
}
