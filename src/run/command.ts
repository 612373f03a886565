// Starts the command or script of one step, and waits for it.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf } from '../errors.ts';
import { resolveCommand } from '../process/command.ts';
import { mergeEnvironments } from '../process/environment.ts';
import type { Exit, Launch, Started } from '../process/launcher.ts';
import { scriptCommand } from '../process/script.ts';
import { quoteCommand } from '../process/words.ts';
import type { Located } from '../suite/located.ts';
import type { StepSpec } from '../suite/schema.ts';
import { plural } from '../text/format.ts';
import { Halt, unlessAborted } from './halt.ts';
import type { CommandRecord, Stage } from './stage.ts';
import { withTools } from './tools.ts';

export interface Command {
  readonly record: CommandRecord;
  readonly process: Started;
}

/** `label` tells the step's files from those of other steps; the only step of a case has none. */
export async function startCommand(stage: Stage, step: Located<StepSpec>, label?: string): Promise<Command> {
  const { command, args = [], run, shell, stdin } = step.value;
  const { workspace, launch, tools } = stage.context;
  const fileFor = (name: string) => join(stage.folder, label === undefined ? name : `${label}.${name}`);
  const place = step.at(run === undefined ? 'command' : 'run');
  try {
    const words = [...stage.scope.words(command ?? ''), ...args];
    const cwd = resolve(workspace, step.value.cwd ?? '.');
    const env = withTools(
      mergeEnvironments(stage.environment, run === undefined ? {} : stage.scriptVariables(), step.value.env ?? {}),
      tools,
    );
    const record = {
      line: run?.trim() ?? quoteCommand(words),
      cwd,
      place,
      stdout: fileFor('stdout.log'),
      stderr: fileFor('stderr.log'),
    };
    stage.commands.push(record);
    const program =
      run === undefined
        ? resolveCommand({ command: words, args: [], workspace, cwd, env })
        : await scriptCommand({ script: run, shell, pathWithoutExtension: fileFor('script'), env });
    let input: Launch['stdin'] = { kind: 'none' };
    if (stdin !== undefined) {
      input = { kind: 'file', path: fileFor('stdin.txt') };
      writeFileSync(input.path, stdin);
    }
    return {
      record,
      process: await launch({
        ...program,
        cwd,
        env,
        stdin: input,
        stdoutFile: record.stdout,
        stderrFile: record.stderr,
      }),
    };
  } catch (error) {
    throw Halt.at(place, 'error', messageOf(error));
  }
}

/** Waits until the command and all that it started are gone, stopping them if the signal aborts. */
export async function finishCommand(stage: Stage, { record, process }: Command, signal: AbortSignal): Promise<Exit> {
  try {
    record.exit = await unlessAborted(process.exited, signal);
    return record.exit;
  } finally {
    const leftovers = await process.stop();
    if (record.exit && leftovers.length > 0) {
      const message = `left ${plural(leftovers.length, 'process', 'processes')} running, now stopped: ${leftovers.join(', ')}`;
      stage.warnings.push({ ...record.place, message });
    }
  }
}
