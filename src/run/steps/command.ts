// Starts the command or script of one step, and ends it.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unlessAborted } from '../../abort.ts';
import { messageOf } from '../../errors.ts';
import { encodeText } from '../../io/recode.ts';
import { LIMITS } from '../../limits.ts';
import { resolveCommand } from '../../process/command.ts';
import { mergeEnvironments } from '../../process/environment.ts';
import type { Launch, Started } from '../../process/launcher.ts';
import { scriptCommand } from '../../process/script.ts';
import { quoteCommand } from '../../process/words.ts';
import type { Located } from '../../schema/located.ts';
import type { StepSpec } from '../../suite/step-schema.ts';
import { plural } from '../../text/format.ts';
import { Failure } from '../failure.ts';
import type { CommandRecord, Stage } from '../stage.ts';
import { withTools } from '../tools.ts';
import { slipsIn } from './slips.ts';

export interface Command {
  readonly record: CommandRecord;
  readonly process: Started;
}

async function inputFor(
  { stdin, stdin_file, encoding, background }: StepSpec,
  workspace: string,
  textFile: string,
): Promise<Launch['stdin']> {
  if (stdin_file !== undefined) return { kind: 'file', path: resolve(workspace, stdin_file) };
  if (stdin === undefined) return { kind: background ? 'pipe' : 'none' };
  writeFileSync(textFile, await encodeText(stdin, encoding));
  return { kind: 'file', path: textFile };
}

/** An earlier command may have deleted the stage's folder, or left a FIFO where the next one's files go. */
function clearWay({ commands, folder }: Stage, files: readonly string[]): void {
  if (commands.length === 0) return;
  mkdirSync(folder, { recursive: true });
  for (const file of files) rmSync(file, { force: true });
}

/** `label` tells the step's files from those of other steps; the only step of a case has none. */
export async function startCommand(stage: Stage, step: Located<StepSpec>, label?: string): Promise<Command> {
  const { command, args = [], run, shell, encoding, background = false } = step.value;
  const { workspace, launch, tools, clock } = stage.context;
  const fileFor = (name: string) => join(stage.folder, label === undefined ? name : `${label}.${name}`);
  const place = step.at(run === undefined ? 'command' : 'run');
  try {
    const words = [...stage.scope.words(command ?? ''), ...args];
    const cwd = resolve(workspace, step.value.cwd ?? '.');
    const env = withTools(
      mergeEnvironments(stage.environment, run === undefined ? {} : stage.scriptVariables(), step.value.env ?? {}),
      tools,
    );
    const [stdout, stderr] = [fileFor('stdout.log'), fileFor('stderr.log')];
    await stage.context.restoreOutputFolder();
    clearWay(stage, [stdout, stderr, fileFor('stdin.txt')]);
    const record: CommandRecord = {
      line: run?.trim() ?? quoteCommand(words),
      words,
      cwd,
      place,
      stdout,
      stderr,
      encoding,
      inBackground: background,
    };
    stage.commands.push(record);
    for (const message of slipsIn(command ?? '', words, () => stage.variableNames()))
      stage.warnings.push({ ...place, message });
    const program =
      run === undefined
        ? resolveCommand({ words, workspace, cwd, env })
        : scriptCommand({ script: run, shell, pathWithoutExtension: fileFor('script'), env });
    const stdin = await inputFor(step.value, workspace, fileFor('stdin.txt'));
    const process = await launch({ ...program, cwd, env, stdin, stdoutFile: stdout, stderrFile: stderr });
    record.printedBytes = process.printedBytes;
    const started = clock();
    void process.exited.then(() => {
      record.seconds = clock() - started;
    });
    return { record, process };
  } catch (error) {
    throw Failure.at(place, 'error', messageOf(error));
  }
}

/** Ends the command and all that it started, and names the processes that had outlived it. */
export function stopCommand({ context }: Stage, { process }: Command): Promise<string[]> {
  return process.stop(context.signal.aborted ? LIMITS.cancelledGraceMs : LIMITS.stopGraceMs);
}

/** Waits until the command and all that it started are gone, stopping them if the signal aborts. */
export async function finishCommand(stage: Stage, command: Command, signal: AbortSignal): Promise<void> {
  const { record, process } = command;
  try {
    record.exit = await unlessAborted(process.exited, signal);
  } finally {
    const leftovers = await stopCommand(stage, command);
    if (record.exit && leftovers.length > 0) {
      const message = `left ${plural(leftovers.length, 'process', 'processes')} running, now stopped: ${leftovers.join(', ')}`;
      stage.warnings.push({ ...record.place, message });
    }
  }
  requireWholeOutput(command);
}

/** What was not kept cannot be checked. */
export function requireWholeOutput({ record, process }: Command): void {
  const fault = process.fault();
  if (fault !== undefined) throw Failure.at(record.place, 'error', fault);
}
