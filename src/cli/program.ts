// What every command shares: exit codes, and errors without stack traces.
import { type Command, CommanderError } from 'commander';
import { codeOf, describeProblem, InputError, messageOf, type Problem } from '../errors.ts';
import { colourLines, wantsColour } from '../report/colour.ts';
import { safeForLog } from '../report/log-text.ts';
import { VERSION } from '../version.ts';

export const EXIT = { passed: 0, failed: 1, unusable: 2 } as const;

/** `##[` would be a workflow command anywhere in a line of a runner's log, so it is written as an escape. */
export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2).replaceAll('##[', '##\\u005b')}\n`);
}

export function printProblems(severity: 'error' | 'warning', problems: readonly Problem[]): void {
  for (const problem of problems) {
    const lines = safeForLog(`${severity}: ${describeProblem(problem)}\n`);
    process.stderr.write(wantsColour(process.stderr) ? colourLines(lines) : lines);
  }
}

function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof InputError) return error.problems;
  const stack = error instanceof Error && process.argv.includes('--debug') ? error.stack : undefined;
  return [{ message: stack ?? messageOf(error) }];
}

export async function runProgram(program: Command, args = process.argv.slice(2)): Promise<void> {
  // A reader such as `head` may leave early; the run and its verdict go on.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
      if (codeOf(error) !== 'EPIPE') process.exitCode = EXIT.unusable;
    });
  }
  program.version(VERSION);
  for (const command of [program, ...program.commands])
    command
      .exitOverride()
      // The backticks are for the manual, which is made from the same descriptions.
      .configureHelp({ styleDescriptionText: (text) => text.replaceAll('`', '') })
      .showHelpAfterError(
        `Usage: ${command.createHelp().commandUsage(command)}\nAdd --help for the options and an example.`,
      );
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    if (!(error instanceof CommanderError)) printProblems('error', problemsOf(error));
    process.exitCode = EXIT.unusable;
  }
}
