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
    cpu_cores: numeric(z.int().min(1)).describe('Cores that the case keeps busy. 1 by default.'),
    min_memory_mb: numeric(z.number().min(0)).describe('Megabytes to set aside for the case.'),
    estimated_time: numeric(z.number().min(0)).describe('Seconds. Longer cases start first.'),
    priority: numeric(z.number()).describe('Higher starts first. 0 by default.'),
    locks: oneOrMany(nonEmptyText).describe('Names that no two running cases share.'),
    uses: namedValues(
      PLUGIN_NAME,
      'must be a name of letters, digits and _, with no digit first',
      numeric(z.int().min(0)),
    ).describe('How many units the case takes from each pool, such as gpu: 1. It learns them as {gpu}.'),
    processes: numeric(z.int().min(1)).describe('How many processes share its cores. Divides the thread variables.'),
    exclusive: flag.describe('Nothing else runs beside the case.'),
  })
  .partial();

const requiresSchema = z
  .strictObject({
    programs: oneOrMany(nonEmptyText).describe('Programs, on PATH or in the workspace.'),
    env: oneOrMany(nonEmptyText).describe('Environment variables that must be set, and not empty.'),
    files: oneOrMany(nonEmptyText).describe('Files, folders or globs, relative to the workspace.'),
  })
  .partial();

export const caseSchema = z
  .strictObject({
    name: nonEmptyText.describe('The name in reports, and for `extends` and `-t`.'),
    description: textOrEmpty.describe('What the case is for.'),
    tags: tags.describe('Labels to select cases by.'),
    ...stepSchema.shape,
    steps: steps.min(1).describe('Steps to run in order, up to the first failure.'),
    before: steps.describe('Steps that prepare each attempt.'),
    after: steps.describe('Steps that clean up after each attempt. They always run.'),
    copy: oneOrMany(nonEmptyText).describe(
      'Files, folders or globs to copy into {output_dir} first, relative to the workspace.',
    ),
    create: createSchema.describe('Files to write into {output_dir} after `copy`: each path with its text.'),
    isolate: flag.describe('Runs the case outside any repository, with its own home and a fixed locale.'),
    matrix: matrixSchema.describe('Lists of values for variables. The case runs once for every combination.'),
    overrides: z
      .record(z.string(), z.looseObject({}).meta({ caseKeys: true }))
      .describe('Case keys for the variants whose names match a glob.'),
    resources: resourcesSchema.describe('What the case needs, for the scheduler.'),
    metrics: metricsSchema.describe('Numbers to take from the output, and to compare with the history.'),
    expected_failure: flag.describe('The case is known to fail. If it passes, the run fails.'),
    xfail_reason: text.describe('Why the case is expected to fail.'),
    xfail_quiet: flag.describe('Leaves the output of an expected failure out of the reports.'),
    extends: nonEmptyText.describe('The name of a case to inherit from: maps merge, lists replace.'),
    abstract: flag.describe('The case is only a base for others, and does not run.'),
    variables: variables.describe('Values for {name}.'),
    skip: skip.describe('A reason not to run the case.'),
    requires: requiresSchema.describe('What must be there, or the case is skipped.'),
    skip_return_code: numeric(z.int().min(1)).describe('An exit code, such as 77, by which a command skips the case.'),
    platforms: oneOrMany(z.enum(['linux', 'macos', 'windows']))
      .refine((list) => list.length > 0, 'must not be empty')
      .describe('The systems that the case runs on.'),
    depends_on: oneOrMany(nonEmptyText).describe('Names or ids of cases that must pass first, or this one is skipped.'),
    inspect: nonEmptyText.describe(
      'What a person should look at. If its checks pass, the case is archived and listed.',
    ),
    artifacts: oneOrMany(nonEmptyText).describe(
      "Globs of further files for a failure's zip, relative to the workspace.",
    ),
  })
  .partial();

export const importSchema = z.strictObject({
  import: nonEmptyText.describe('A case file, relative to this one.'),
  tags: tags.optional().describe('Tags to add to its cases.'),
});

export const setupSchema = z
  .strictObject({
    plugins: pluginsSchema.describe('JavaScript modules that set up, or add checks, comparers, reporters and formats.'),
    environment_variables: environmentSchema.describe("Added to every command's environment."),
    steps: steps.describe('Run once before the first case. Background steps live until the teardown has run.'),
  })
  .partial();

export const teardownSchema = z.strictObject({
  steps: steps.optional().describe('Run once after the last case, whatever has happened.'),
});

/** `setup`, `teardown`, `defaults` and the cases are checked apart, once inheritance and variables have been applied. */
export const fileSchema = z.strictObject({
  version: textOrEmpty.optional().describe('Your own version of the file. It changes nothing.'),
  description: textOrEmpty.optional().describe('What the file is for.'),
  test_cases: z.array(z.unknown()).describe('The cases, and imports of other case files.'),
  setup: z.looseObject({}).optional().describe('What all cases share.'),
  teardown: z.looseObject({}).optional().describe('What to do after the last case.'),
  variables: variables.optional().describe('Default values for {name}.'),
  defaults: z.looseObject({}).optional().describe('Case keys for every case of this file and its imports.'),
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
