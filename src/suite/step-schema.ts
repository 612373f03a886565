import * as z from 'zod';
import { encodingSchema } from '../check/encoding-schema.ts';
import { expectedSchema } from '../check/schema.ts';
import { LIMITS } from '../limits.ts';
import { capturingPatternSchema, patternSchema } from '../pattern/schema.ts';
import { shellProblem } from '../process/script.ts';
import {
  checkedText,
  flag,
  namedValues,
  nonEmptyText,
  numeric,
  oneOrMany,
  text,
  timeLimit,
} from '../schema/scalars.ts';

export const environmentSchema = namedValues(
  /^[^=\0]+$/,
  'cannot be the name of an environment variable',
  text.nullable(),
);

const id = checkedText((name) =>
  /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,39}$/u.test(name) ? undefined : 'must be up to 40 letters, digits, dots, - and _',
);

const to = id.describe('The `id` of the background process.');

const terminalSide = numeric(z.int().min(2).max(LIMITS.terminalSize));

const terminalSchema = z.union(
  [
    flag,
    z
      .strictObject({
        columns: terminalSide.describe(`${LIMITS.defaultColumns} by default.`),
        rows: terminalSide.describe(`${LIMITS.defaultRows} by default.`),
      })
      .partial(),
  ],
  `must be true, false, or \`columns\` and \`rows\` from 2 to ${LIMITS.terminalSize}`,
);

const waitForSchema = z
  .strictObject({
    port: numeric(z.int().min(1).max(65535)).describe('A TCP port on this machine that must accept a connection.'),
    http: checkedText((url) =>
      /^https?:\/\//.test(url) && URL.canParse(url) ? undefined : 'must be a URL that starts with http:// or https://',
    ).describe('A URL that must answer.'),
    status: oneOrMany(numeric(z.int().min(100).max(599))).describe(
      'For `http`: the status to wait for. By default any below 404.',
    ),
    file: nonEmptyText.describe('A file that must exist, or in which to look for `output`.'),
    output: capturingPatternSchema.describe('A pattern to wait for, in the output of the process or in `file`.'),
    screen: capturingPatternSchema.describe('A pattern to wait for on the screen of a process that has a `terminal`.'),
    of: id.describe('The background process. By default that of this step, else the last one started.'),
    count: numeric(z.int().min(1)).describe('How often `output` or `screen` must have been seen.'),
    timeout: timeLimit.describe('Seconds: 60 by default.'),
    error_if: oneOrMany(patternSchema).describe('Patterns that end the wait as a failure.'),
  })
  .partial();

export const stepSchema = z
  .strictObject({
    command: nonEmptyText.describe('The program, and perhaps arguments, split by shell quoting rules. No shell runs.'),
    args: z.array(text).describe('Further arguments, passed exactly as typed.'),
    run: nonEmptyText.describe('A shell script, instead of `command`. Variables arrive in its environment.'),
    shell: checkedText(shellProblem).describe(
      'The shell for `run`: bash, sh, pwsh, powershell, cmd, python, node, or a command with {0}.',
    ),
    env: environmentSchema.describe('Environment variables. null unsets one.'),
    cwd: nonEmptyText.describe('The folder to run in, relative to the workspace.'),
    outputs: oneOrMany(nonEmptyText).describe('Files or folders to remove first, relative to the workspace.'),
    stdin: text.describe('Text for standard input, which is otherwise empty.'),
    stdin_file: nonEmptyText.describe('A file for standard input, relative to the workspace.'),
    terminal: terminalSchema.describe('Runs the command in a terminal: true, or its `columns` and `rows`.'),
    encoding: encodingSchema.describe("The encoding of the command's input and output. UTF-8 by default."),
    merge_stderr: flag.describe('Sends both streams to stdout, in the order written.'),
    timeout: timeLimit.describe(
      'Seconds: 3600 by default, null for no limit. Beside `steps` it bounds the whole case.',
    ),
    expected: expectedSchema.describe('The checks. With none, the exit code must be 0.'),
    capture: namedValues(
      /^[\p{L}\p{N}_]+$/u,
      'cannot be the name of a variable: use letters, digits and _',
      capturingPatternSchema,
    ).describe('Variables for later steps, each the first group of a pattern in the output.'),
    retry_count: numeric(z.int().min(0)).describe(
      'Further tries after a failure. A pass after a failure is reported as flaky.',
    ),
    retry_delay: numeric(z.number().min(0)).describe('Seconds to wait before each further try. 0 by default.'),
    background: flag.describe('Start the command and go on. It is stopped when the case ends.'),
    id: id.describe('The name of the background process.'),
    wait_for: waitForSchema.describe('A condition to wait for: alone, or as the readiness of a background step.'),
    write: z
      .strictObject({ to, text: text.describe('What to send.') })
      .describe('Sends text to the standard input of a background process.'),
    signal: z
      .strictObject({ to, name: expectedSchema.shape.signal.unwrap().describe('The signal, such as SIGHUP or HUP.') })
      .describe('Sends a signal to a background process.'),
    stop: id.describe('Stops a background process.'),
    wait: id.describe('Closes the standard input of a background process, and waits for it to end.'),
  })
  .partial();

export type StepSpec = z.output<typeof stepSchema>;
export type WaitFor = z.output<typeof waitForSchema>;
