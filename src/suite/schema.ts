// The one definition of a case file. Types, validation and the editors' JSON Schema come from it.
import * as z from 'zod';
import { expectedSchema } from '../check/schema.ts';
import { shellProblem } from '../process/script.ts';
import { checkedText, flag, nonEmptyText, numeric, oneOrMany, readNumber, text } from './scalars.ts';

const textOrEmpty = z.preprocess((value) => value ?? '', text);
const environment = z.record(z.string().regex(/^[^=\0]+$/), textOrEmpty, {
  error: (issue) => (issue.code === 'invalid_key' ? 'cannot be the name of an environment variable' : undefined),
});
const variables = z.record(z.string(), textOrEmpty);
const tags = oneOrMany(nonEmptyText);

const timeout = z.preprocess(
  (value) => (typeof value === 'string' && /^(null|~)$/i.test(value) ? null : readNumber(value)),
  z
    .number({
      error: (issue) =>
        issue.code === 'invalid_type' ? 'must be a number of seconds, or null for no limit' : undefined,
    })
    .positive()
    .nullable(),
);

export const stepSchema = z
  .strictObject({
    command: nonEmptyText.describe('The program, and perhaps arguments, split by shell quoting rules. No shell runs.'),
    args: z.array(text).describe('Further arguments, passed exactly as typed.'),
    run: nonEmptyText.describe('A shell script, instead of `command`. Variables arrive in its environment.'),
    shell: checkedText(shellProblem).describe(
      'The shell for `run`: bash, sh, pwsh, powershell, cmd, python, node, or a command with {0}.',
    ),
    env: environment.describe('Environment variables.'),
    cwd: nonEmptyText.describe('The folder to run in, relative to the workspace.'),
    stdin: text.describe('Text for standard input, which is otherwise empty.'),
    timeout: timeout.describe('Seconds: 3600 by default, null for no limit. Beside `steps` it bounds the whole case.'),
    expected: expectedSchema.describe('The checks. With none, the exit code must be 0.'),
  })
  .partial();

const resourcesSchema = z
  .strictObject({
    cpu_cores: numeric(z.int().min(1)).describe('Cores that the case keeps busy. 1 by default.'),
    min_memory_mb: numeric(z.number().min(0)).describe('Megabytes to set aside for the case.'),
    estimated_time: numeric(z.number().min(0)).describe('Seconds. Longer cases start first.'),
    priority: numeric(z.number()).describe('Higher starts first. 0 by default.'),
  })
  .partial();

export const caseSchema = z
  .strictObject({
    name: nonEmptyText.describe('The name in reports, and for `extends` and `-t`.'),
    description: textOrEmpty.describe('What the case is for.'),
    tags: tags.describe('Labels to select cases by.'),
    ...stepSchema.shape,
    steps: z.array(stepSchema).min(1).describe('Commands to run in order, up to the first failure.'),
    resources: resourcesSchema.describe('What the case needs, for the scheduler.'),
    expected_failure: flag.describe('The case is known to fail. If it passes, the run fails.'),
    xfail_reason: text.describe('Why the case is expected to fail.'),
    xfail_quiet: flag.describe('Leaves the output of an expected failure out of the reports.'),
    extends: nonEmptyText.describe('The name of a case to inherit from: maps merge, lists replace.'),
    abstract: flag.describe('The case is only a base for others, and does not run.'),
    variables: variables.describe('Values for {name}.'),
    skip: text.describe('A reason not to run the case.'),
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
    environment_variables: environment.describe("Added to every command's environment."),
  })
  .partial();

/** `setup`, `defaults` and the cases are checked apart, once inheritance and variables have been applied. */
export const fileSchema = z.strictObject({
  test_cases: z.array(z.unknown()).describe('The cases, and imports of other case files.'),
  setup: z.looseObject({}).optional().describe('What all cases share.'),
  variables: variables.optional().describe('Default values for {name}.'),
  defaults: z.looseObject({}).optional().describe('Case keys for every case of this file and its imports.'),
});

export type CaseSpec = z.output<typeof caseSchema>;
export type StepSpec = z.output<typeof stepSchema>;
