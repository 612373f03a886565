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
        columns: terminalSide.describe(`The width of the terminal. Default: \`${LIMITS.defaultColumns}\`.`),
        rows: terminalSide.describe(`The height of the terminal. Default: \`${LIMITS.defaultRows}\`.`),
      })
      .partial(),
  ],
  `must be true, false, or \`columns\` and \`rows\` from 2 to ${LIMITS.terminalSize}`,
);

const waitForSchema = z
  .strictObject({
    port: numeric(z.int().min(1).max(65535)).describe(
      'Waits until this TCP port on the local machine accepts a connection.',
    ),
    http: checkedText((url) =>
      /^https?:\/\//.test(url) && URL.canParse(url) ? undefined : 'must be a URL that starts with http:// or https://',
    ).describe('Waits until this URL answers.'),
    status: oneOrMany(numeric(z.int().min(100).max(599))).describe(
      'The HTTP status that `http` waits for. Default: any below 404.',
    ),
    file: nonEmptyText.describe(
      'Waits until this file exists. With `output`, the pattern is searched for in this file.',
    ),
    output: capturingPatternSchema.describe(
      'Waits until this pattern appears in the output of the process, or in `file`.',
    ),
    screen: capturingPatternSchema.describe(
      'Waits until this pattern appears on the screen. The process needs `terminal`.',
    ),
    of: id.describe(
      "The `id` of the process to watch. On a background step, it is that step's own. Default: the last one started.",
    ),
    count: numeric(z.int().min(1)).describe('How many times `output` or `screen` must have appeared. Default: `1`.'),
    timeout: timeLimit.describe('How many seconds to wait, or `null` for no limit. Default: `60`.'),
    error_if: oneOrMany(patternSchema).describe('The wait fails at once if one of these patterns appears.'),
  })
  .partial();

export const stepSchema = z
  .strictObject({
    command: nonEmptyText.describe(
      'The program to run, with or without arguments. Quotes work as in a shell. For pipes and wildcards, use `run`.',
    ),
    args: z.array(text).describe('More arguments for `command`. Each is passed exactly as typed.'),
    run: nonEmptyText.describe(
      'A shell script to run in place of `command`. It reads variables from its environment, as in `$name`.',
    ),
    shell: checkedText(shellProblem).describe(
      'The shell for `run`: `bash`, `sh`, `pwsh`, `powershell`, `cmd`, `python`, `node`, or a command with `{0}` for the script. Default: `bash`, or `pwsh` on Windows.',
    ),
    env: environmentSchema.describe('Environment variables for the command. A value of `null` unsets one.'),
    cwd: nonEmptyText.describe(
      'The folder to run in, relative to the workspace. With `isolate`, the default is `{output_dir}`. Default: the workspace.',
    ),
    outputs: oneOrMany(nonEmptyText).describe(
      'Files or folders to delete before the command runs, so that old results cannot pass. They are relative to the workspace.',
    ),
    stdin: text.describe('Text to send to standard input. Default: empty.'),
    stdin_file: nonEmptyText.describe('A file to send to standard input, relative to the workspace.'),
    terminal: terminalSchema.describe(
      'Runs the command in a terminal. Write `true`, or give its `columns` and `rows`.',
    ),
    encoding: encodingSchema.describe("The encoding of the command's input and output. Default: `utf-8`."),
    merge_stderr: flag.describe('Sends stderr to stdout, so that the lines of both keep their order.'),
    timeout: timeLimit.describe(
      'Stops the command after this many seconds. `null` means no limit. On a case with `steps`, it limits the whole case. Default: `3600`.',
    ),
    expected: expectedSchema.describe('The checks to make. With no checks, the exit code must be 0.'),
    capture: namedValues(
      /^[\p{L}\p{N}_]+$/u,
      'cannot be the name of a variable: use letters, digits and _',
      capturingPatternSchema,
    ).describe(
      'Sets variables for later steps. Each key is a name, and its value is a pattern whose first group is taken from the output.',
    ),
    retry_count: numeric(z.int().min(0)).describe(
      'How many more times to try after a failure. A pass on a retry is reported as flaky. Default: `0`, or `--retries` for a case.',
    ),
    retry_delay: numeric(z.number().min(0)).describe('How many seconds to wait before each retry. Default: `0`.'),
    background: flag.describe(
      'Starts the command and goes on to the next step. The process is stopped when the case ends.',
    ),
    id: id.describe('A name for the background process, by which later steps refer to it.'),
    wait_for: waitForSchema.describe(
      'A condition to wait for. Use it as a step of its own, or on a background step to wait until that is ready.',
    ),
    write: z
      .strictObject({ to, text: text.describe('The text to send.') })
      .describe('Sends text to the standard input of a background process.'),
    signal: z
      .strictObject({
        to,
        name: expectedSchema.shape.signal.unwrap().describe('The signal, such as `SIGHUP` or `HUP`.'),
      })
      .describe('Sends a signal to a background process.'),
    stop: id.describe('Stops the background process with this `id`.'),
    wait: id.describe('Closes the standard input of the background process with this `id`, and waits for it to end.'),
  })
  .partial();

export type StepSpec = z.output<typeof stepSchema>;
export type WaitFor = z.output<typeof waitForSchema>;
