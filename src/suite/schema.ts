// The one definition of a case file. Types, validation and the editors' JSON Schema come from it.

import * as z from 'zod';
import { pluginsSchema } from '../plugins/schema.ts';
import { flag, namedValues, nonEmptyText, numeric, oneOrMany, text, textOrEmpty } from '../schema/scalars.ts';
import { createSchema } from './create-schema.ts';
import { matrixSchema } from './matrix.ts';
import { metricsSchema } from './metrics-schema.ts';
import { environmentSchema, stepSchema } from './step-schema.ts';
import { PLUGIN_NAME } from './variables.ts';

const variables = z.record(z.string(), textOrEmpty);
const tags = oneOrMany(nonEmptyText);

const steps = z.array(stepSchema);

/** Any other text is a reason, and skips the case. */
const saysNo = (value: string) => /^(null|~|0)$/i.test(value) || flag.safeParse(value).data === false;

const skip = text
  .refine(
    (value) => !/^\{[\p{L}\p{N}_.]+(:-.*)?\}$/u.test(value),
    'is decided before the run, when this variable has no value. Set it in `variables`, or with --var',
  )
  .transform((value) => (saysNo(value) ? undefined : value));

const resourcesSchema = z
  .strictObject({
    cpu_cores: numeric(z.int().min(1)).describe('How many cores the case keeps busy. Default: `1`.'),
    min_memory_mb: numeric(z.number().min(0)).describe(
      'How many megabytes of memory to reserve for the case. Default: `0`.',
    ),
    estimated_time: numeric(z.number().min(0)).describe(
      'How many seconds the case usually takes. Long cases start first. Default: from the history.',
    ),
    priority: numeric(z.number()).describe('Cases with a higher priority start first. Default: `0`.'),
    locks: oneOrMany(nonEmptyText).describe(
      'Names of shared things, such as a database. Cases with the same lock never run at the same time.',
    ),
    uses: namedValues(
      PLUGIN_NAME,
      'must be a name of letters, digits and _, with no digit first',
      numeric(z.int().min(0)),
    ).describe(
      'How many units the case needs from each pool, such as `gpu: 1`. `{gpu}` then names the units that it got.',
    ),
    processes: numeric(z.int().min(1)).describe(
      'How many processes, such as MPI ranks, share the cores. `OMP_NUM_THREADS` is divided by this. Default: `1`.',
    ),
    exclusive: flag.describe('No other case runs at the same time.'),
  })
  .partial();

const requiresSchema = z
  .strictObject({
    programs: oneOrMany(nonEmptyText).describe('Programs that must be on `PATH` or in the workspace.'),
    env: oneOrMany(nonEmptyText).describe('Environment variables that must be set, and not empty.'),
    files: oneOrMany(nonEmptyText).describe('Files, folders or globs that must exist, relative to the workspace.'),
  })
  .partial();

export const caseSchema = z
  .strictObject({
    name: nonEmptyText.describe(
      'The name of the case. Every case needs one. Reports show it, and `-t`, `extends` and `depends_on` refer to it.',
    ),
    description: textOrEmpty.describe('What the case is for.'),
    tags: tags.describe('Labels for selecting cases, as with `--tag`.'),
    ...stepSchema.shape,
    steps: steps.min(1).describe('Steps to run in order, in place of one command. The first failure ends them.'),
    before: steps.describe('Steps that run before each attempt. If one fails, the case is an `error`.'),
    after: steps.describe('Steps that clean up after each attempt, even a failed one.'),
    copy: oneOrMany(nonEmptyText).describe(
      'Files, folders or globs to copy into `{output_dir}` before the first step. They are relative to the workspace.',
    ),
    create: createSchema.describe(
      'Files to write into `{output_dir}`, after `copy`. Each key is a path, and its value is the text.',
    ),
    isolate: flag.describe(
      'Runs the case in a temporary folder outside any repository, with its own home folder and a fixed locale.',
    ),
    matrix: matrixSchema.describe('Variables, each with a list of values. The case runs once for every combination.'),
    overrides: z
      .record(z.string(), z.looseObject({}).meta({ caseKeys: true }))
      .describe(
        'Changes some variants of a matrix. Each key is a glob for their names, and its value is a map of case keys.',
      ),
    resources: resourcesSchema.describe('The cores, memory and locks that the case needs in a parallel run.'),
    metrics: metricsSchema.describe(
      'Numbers to read from the output. They are reported, and compared with earlier runs.',
    ),
    expected_failure: flag.describe('The case is known to fail. If it passes, the run fails.'),
    xfail_reason: text.describe('Why the case is expected to fail.'),
    xfail_quiet: flag.describe('Keeps the output of an expected failure out of the reports.'),
    extends: nonEmptyText.describe(
      'The name of a case to inherit keys from. Maps are merged, and a list replaces the inherited one.',
    ),
    abstract: flag.describe('The case is only a base for others, and does not run.'),
    variables: variables.describe('Variables for this case. Write `{name}` to use one.'),
    skip: skip.describe('Skips the case, and gives this text as the reason. With `false`, the case runs.'),
    requires: requiresSchema.describe('What the case needs. If something is missing, the case is skipped.'),
    skip_return_code: numeric(z.int().min(1)).describe(
      'The case is skipped if a command exits with this code, such as 77.',
    ),
    platforms: oneOrMany(z.enum(['linux', 'macos', 'windows']))
      .refine((list) => list.length > 0, 'must not be empty')
      .describe('The systems that the case runs on. It is skipped on the others. Default: all.'),
    depends_on: oneOrMany(nonEmptyText).describe(
      'Names or ids of cases that must pass first. If one does not, this case is skipped.',
    ),
    inspect: nonEmptyText.describe(
      'What a person should check by eye. The case is listed with this text and zipped, even though it passes.',
    ),
    artifacts: oneOrMany(nonEmptyText).describe(
      'Globs of extra files to put in the zip if the case fails. They are relative to the workspace.',
    ),
  })
  .partial();

export const importSchema = z.strictObject({
  import: nonEmptyText.describe('The case file to import, relative to this one.'),
  tags: tags.optional().describe('Tags to add to its cases.'),
});

export const setupSchema = z
  .strictObject({
    plugins: pluginsSchema.describe(
      'JavaScript modules to load. They can set things up, and add checks, comparers, reporters and case file formats.',
    ),
    environment_variables: environmentSchema.describe('Environment variables for every command.'),
    steps: steps.describe(
      'Steps that run once, before the first case. Their background processes run until the teardown is over.',
    ),
  })
  .partial();

export const teardownSchema = z.strictObject({
  steps: steps.optional().describe('Steps that run once, after the last case. They run even after a failure.'),
});

/** `setup`, `teardown`, `defaults` and the cases are checked apart, once inheritance and variables have been applied. */
export const fileSchema = z.strictObject({
  version: textOrEmpty.optional().describe('A version number for your own use. It has no effect.'),
  description: textOrEmpty.optional().describe('What the file is for.'),
  test_cases: z.array(z.unknown()).describe('The cases, and imports of other case files.'),
  setup: z.looseObject({}).optional().describe('What to prepare before the first case.'),
  teardown: z.looseObject({}).optional().describe('What to clean up after the last case.'),
  variables: variables
    .optional()
    .describe('Variables for every case. Write `{name}` to use one. A case or `--var` can override it.'),
  defaults: z
    .looseObject({})
    .optional()
    .describe('Keys that every case starts with, in this file and the files that it imports.'),
});

export type CaseSpec = z.output<typeof caseSchema>;

/** The keys that are read before the run, so that they can hold none of its variables. */
export const settingsSchema = caseSchema.pick({
  name: true,
  description: true,
  tags: true,
  skip: true,
  skip_return_code: true,
  platforms: true,
  expected_failure: true,
  xfail_reason: true,
  xfail_quiet: true,
  inspect: true,
  isolate: true,
  resources: true,
  depends_on: true,
});

export const SETTING_KEYS = Object.keys(settingsSchema.shape);

export type CaseSettings = z.output<typeof settingsSchema>;
