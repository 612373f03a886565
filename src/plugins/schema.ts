// The keys that name plugins, and the keys that plugins add.
import * as z from 'zod';
import { comparisonSchemaFor, fileComparisonSchema } from '../check/comparison-schema.ts';
import { expectedSchema } from '../check/schema.ts';
import { mapValues } from '../collections.ts';
import type { Format } from '../compare/types.ts';
import { LIMITS } from '../limits.ts';
import { nonEmptyText, numeric, oneOrMany } from '../schema/scalars.ts';
import type { Table } from '../table.ts';
import { writtenSchema } from './checks.ts';
import { addedOptions } from './comparers.ts';

const entrySchema = z.strictObject({
  module: nonEmptyText.describe(
    'A JavaScript file, relative to the case file, or the name of a package installed in the workspace.',
  ),
  options: z
    .record(z.string(), writtenSchema)
    .optional()
    .describe('Settings for the plugin. It gets them as they were typed.'),
  timeout: numeric(z.number().positive().max(LIMITS.longestPluginSeconds))
    .optional()
    .describe('How many seconds each call into the plugin may take. Default: `60`.'),
});

export const pluginsSchema = oneOrMany(
  z.preprocess((entry) => (typeof entry === 'string' ? { module: entry } : entry), entrySchema).meta({ orText: true }),
);

/** An empty check would be skipped, and so pass. */
const added = z
  .unknown()
  .refine((value) => value !== null, 'must not be empty. Write true if it needs no value')
  .optional();

const addedKeys = (keys: readonly string[]) => Object.fromEntries(keys.map((key) => [key, added]));

/** A copy of `schema` that also knows these checks and file types, wherever it holds an `expected`. */
export function extendSchema<Schema extends z.ZodType>(
  schema: Schema,
  checks: readonly string[],
  types: Table<Format>,
): Schema {
  const extendShape = (shape: z.core.$ZodShape): z.core.$ZodShape => ({
    ...mapValues(shape, extend),
    ...(shape.return_code === expectedSchema.shape.return_code &&
      addedKeys(checks.filter((key) => !Object.hasOwn(shape, key)))),
  });
  function extend(node: z.core.$ZodType): z.core.$ZodType {
    if (node === fileComparisonSchema) return comparisonSchemaFor(types.names(), addedKeys(addedOptions(types)));
    if (node instanceof z.ZodObject) return node.clone({ ...node.def, shape: extendShape(node.shape) });
    if (node instanceof z.ZodArray) return node.clone({ ...node.def, element: extend(node.element) });
    if (node instanceof z.ZodPipe) return node.clone({ ...node.def, in: extend(node.in), out: extend(node.out) });
    if (node instanceof z.ZodOptional) return node.clone({ ...node.def, innerType: extend(node.unwrap()) });
    if (node instanceof z.ZodNullable) return node.clone({ ...node.def, innerType: extend(node.unwrap()) });
    return node;
  }
  // Only optional keys are added, so what it gives still has the type of the original's output.
  return extend(schema) as Schema;
}
