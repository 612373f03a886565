import * as z from 'zod';
import { messageOf } from '../errors.ts';
import { patternSchema } from '../pattern/schema.ts';
import { flag, text } from '../schema/scalars.ts';
import type { Folder } from './paths.ts';
import { compileReplacement } from './replace.ts';

const SWITCHES = ['sort', 'trim', 'strip_ansi', 'mask_timestamps', 'mask_paths'] as const;

export interface Stretch {
  readonly start?: string;
  readonly stop?: string;
}

/** In a case, `mask_paths` becomes the folders of its attempt. */
export type BoundTransform = Transform | { readonly folders: readonly Folder[] };

export type Transform =
  | (typeof SWITCHES)[number]
  | { readonly replace: { readonly pattern: string; readonly with: string } }
  | { readonly include: string }
  | { readonly exclude: string }
  | { readonly between: Stretch }
  | { readonly drop: Stretch };

const replace = z
  .strictObject({
    pattern: patternSchema.describe('The pattern to replace.'),
    with: text.describe('The replacement. `\\1` and `\\g<name>` insert a group of the match.'),
  })
  .superRefine((value, context) => {
    if (context.issues.length > 0) return;
    try {
      compileReplacement(value.pattern, value.with);
    } catch (error) {
      context.addIssue({ code: 'custom', message: `cannot be done: ${messageOf(error)}` });
    }
  });

const stretch = z
  .strictObject({
    start: patternSchema.optional().describe('Matches the first line of a section. Default: the top of the text.'),
    stop: patternSchema.optional().describe('Matches the last line of a section. Default: the end of the text.'),
  })
  .refine(({ start, stop }) => start !== undefined || stop !== undefined, 'needs `start`, `stop` or both');

const on = flag.refine((value) => value, 'can only be true. To do without it, leave it out').optional();

const entry = z.strictObject({
  replace: replace.optional().describe('Replaces every match of a pattern in each line.'),
  include: patternSchema.optional().describe('Keeps only the lines that match.'),
  exclude: patternSchema.optional().describe('Drops the lines that match.'),
  between: stretch.optional().describe('Keeps only the sections from a `start` line to the next `stop` line.'),
  drop: stretch.optional().describe('Drops the sections from a `start` line to the next `stop` line.'),
  sort: on.describe('Sorts the lines.'),
  trim: on.describe('Removes white space from both ends of each line.'),
  strip_ansi: on.describe('Removes colour codes and other terminal codes.'),
  mask_timestamps: on.describe('Replaces dates and times of day with `<timestamp>`.'),
  mask_paths: on.describe(
    "Replaces the paths of the case's folders with `{output_dir}`, `{setup_dir}`, `{workspace}` and `{case_dir}`.",
  ),
});

/** A bare name is read as a key, so that a misspelt one gets the same help. */
function asEntry(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return { [value]: SWITCHES.some((name) => name === value) ? true : null };
}

function chosen({ replace, include, exclude, between, drop, ...switches }: z.output<typeof entry>): Transform[] {
  return [
    ...(replace ? [{ replace }] : []),
    ...(include === undefined ? [] : [{ include }]),
    ...(exclude === undefined ? [] : [{ exclude }]),
    ...(between ? [{ between }] : []),
    ...(drop ? [{ drop }] : []),
    ...SWITCHES.filter((name) => switches[name]),
  ];
}

/** One item of a `transform` list. */
export const transformSchema = z
  .preprocess(asEntry, entry)
  .meta({ bareKeys: SWITCHES })
  .transform((value, context): Transform => {
    const [only, ...more] = chosen(value);
    if (only !== undefined && more.length === 0) return only;
    if (context.issues.length > 0) return z.NEVER;
    const message = `takes one of ${Object.keys(entry.shape).join(', ')} in each item. Their order matters, so start each with its own "-"`;
    context.addIssue({ code: 'custom', message });
    return z.NEVER;
  });
