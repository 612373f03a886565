import * as z from 'zod';
import { compareOptionsSchema } from '../../compare/schema.ts';
import type { CompareOptions } from '../../compare/types.ts';
import { flag, nonEmptyText, oneOrMany } from '../../schema/scalars.ts';
import { transformSchema } from '../../transform/schema.ts';
import { encodingSchema } from '../encoding-schema.ts';
import * as fields from './fields.ts';
import { TEXT_CHECKS, type TextCheckValues } from './table.ts';

const { some, tolerance, whole } = fields;

const rows = Object.fromEntries(
  Object.entries(TEXT_CHECKS).map(([key, { schema, takesList, description }]): [string, z.ZodType] => [
    key,
    (takesList ? some(schema(fields)) : schema(fields)).describe(description),
  ]),
) as { [Key in keyof TextCheckValues]: z.ZodType<TextCheckValues[Key]> };

const checks = z
  .strictObject({
    ...rows,
    baseline: nonEmptyText.describe('The text must be the same as this file, which is relative to the workspace.'),
  })
  .partial();

const { encoding: _, ...options } = compareOptionsSchema.shape;

const shape = {
  ...checks.shape,
  ...options,
  type: options.type.describe(
    'How to compare the text with `baseline`, such as `json`, `csv` or `binary`. Default: `text`.',
  ),
  transform: oneOrMany(transformSchema).optional().describe('Changes to make to the lines before they are checked.'),
  rtol: tolerance.optional().describe('The relative tolerance for the numbers in `baseline`.'),
  atol: tolerance.optional().describe('The absolute tolerance for the numbers in `baseline`.'),
};

export type TextChecks = z.output<z.ZodObject<typeof shape>>;

const CHECK_KEYS = checks.keyof().options;
const NO_OPTIONS: readonly string[] = [...CHECK_KEYS, 'path', 'exists'];

const optionsIn = (given: TextChecks) =>
  Object.entries(given).filter(([key, value]) => value !== undefined && !NO_OPTIONS.includes(key));

/** How to compare the text with its `baseline`. */
export function baselineOptions(given: TextChecks): CompareOptions {
  return { type: 'text', ...Object.fromEntries(optionsIn(given)) };
}

const readsText = (given: TextChecks): boolean => CHECK_KEYS.some((key) => given[key] !== undefined);

function faultOf(given: TextChecks): string | undefined {
  if (!readsText(given)) return `checks no text: add one of ${CHECK_KEYS.join(', ')}`;
  if (given.baseline !== undefined) return undefined;
  if ((given.rtol ?? given.atol) !== undefined)
    return 'needs `baseline` for its `rtol` or `atol`. For one number, put them inside `value`';
  const [idle] = optionsIn(given).find(([key]) => key !== 'transform' && key !== 'encoding') ?? [];
  return idle && `needs \`baseline\` for its \`${idle}\``;
}

export const textChecksSchema = z.strictObject(shape).superRefine(whole(faultOf));

export const fileChecksSchema = z
  .strictObject({
    path: nonEmptyText.describe('The file that the command wrote, or a glob, relative to the workspace.'),
    exists: flag.optional().describe('Whether the file must exist. With `false`, it must not. Default: `true`.'),
    encoding: encodingSchema.optional().describe('The encoding of the file. Default: detected.'),
    ...shape,
  })
  .superRefine(
    whole(({ path: _, exists, ...rest }) => {
      if (Object.keys(rest).length === 0) return undefined;
      return exists === false ? 'cannot check the text of a file with `exists: false`' : faultOf(rest);
    }),
  );

export type FileChecks = z.output<typeof fileChecksSchema>;
