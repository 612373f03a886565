// The one options object that the command line, the action and the library all fill.
import * as z from 'zod';
import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { DEFAULT_OUTPUT_DIR } from '../output/layout.ts';
import { countWorkers, WORKERS_FORM } from '../schedule/capacity.ts';
import { parseNamed } from '../schema/explain.ts';
import { flag, nonEmptyText, numeric } from '../schema/scalars.ts';
import { shardSchema } from '../shard/spec.ts';

const positive = numeric(z.number().positive());
const texts = z.array(nonEmptyText).default([]);

const optionsSchema = z.strictObject({
  /** Case files or globs, relative to the workspace. */
  cases: z.array(nonEmptyText).min(1, 'must name at least one case file'),
  workspace: nonEmptyText.default('.'),
  /** Relative to the workspace. */
  outputDir: nonEmptyText.default(DEFAULT_OUTPUT_DIR),
  /** A second copy of the JUnit file, relative to the current folder. */
  junitXml: nonEmptyText.optional(),
  /** Absent: one case at a time, in file order. */
  workers: z.coerce
    .string()
    .refine((wish) => countWorkers(wish, 1) !== undefined, WORKERS_FORM)
    .optional(),
  cpuCores: numeric(z.int().min(1)).optional(),
  memoryMb: positive.optional(),
  names: texts,
  filter: nonEmptyText.optional(),
  tags: texts,
  excludeTags: texts,
  variables: z.record(z.string(), z.string()).default({}),
  /** Relative to the workspace. */
  historyDir: nonEmptyText.optional(),
  regressionThreshold: numeric(z.number().min(1)).default(1.5),
  updateHistory: flag.default(false),
  strict: flag.default(false),
  updateBaseline: flag.default(false),
  retries: numeric(z.int().min(0)).default(0),
  repeat: numeric(z.int().min(1)).default(1),
  failFast: flag.default(false),
  lastFailed: flag.default(false),
  /** Globs, relative to each case's output folder. */
  collect: texts,
  shard: shardSchema.optional(),
  /** The file of a plan's timings, relative to the current folder. */
  timings: nonEmptyText.optional(),
  /** For `plan`, like `targetSeconds`. */
  shards: numeric(z.int().min(1).max(LIMITS.shards)).optional(),
  targetSeconds: positive.optional(),
  allowEmpty: flag.default(false),
  mask: texts,
  maxOutputMb: positive.default(LIMITS.outputMb),
  maxArchives: numeric(z.int().min(0)).default(50),
  maxArchiveMb: positive.default(200),
  maxTotalArchiveMb: positive.default(1024),
  archiveInclude: texts,
  archiveExclude: texts,
});

export type RunOptions = z.output<typeof optionsSchema>;

export const OPTION_KEYS = Object.keys(optionsSchema.shape);

/** Values may be text as typed. `nameOf` gives an option the name under which its user knows it. */
export function parseOptions(
  raw: { readonly [Key in keyof RunOptions]?: unknown },
  nameOf?: (key: string) => string,
): RunOptions {
  return parseNamed(optionsSchema, raw, nameOf);
}

/** Reads `K=V` items. */
export function parseVariables(items: readonly string[], optionName: string): Record<string, string> {
  const entries = items.map((item, index) => {
    const [, name, value] = /^\s*([\p{L}\p{N}_]+)\s*=(.*)$/su.exec(item) ?? [];
    // The item is not repeated in the message, for it may hold a secret.
    if (name === undefined || value === undefined) {
      throw new InputError(
        `${optionName}: write item ${index + 1} as NAME=VALUE, with letters, digits and _ in the name`,
      );
    }
    return [name, value] as const;
  });
  return Object.fromEntries(entries);
}
