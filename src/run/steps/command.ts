// Starts the command or script of one step, and ends it.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unlessAborted } from '../../abort.ts';
import { whereElse } from '../../check/misplaced.ts';
import { messageOf } from '../../errors.ts';
import { encodeText } from '../../io/recode.ts';
import { LIMITS } from '../../limits.ts';
import { resolveCommand } from '../../process/command.ts';
import { mergeEnvironments } from '../../process/environment.ts';
import type { Environment, Launch } from '../../process/launcher.ts';
import { withUnboundRanks } from '../../process/mpi.ts';
import { scriptCommand } from '../../process/script.ts';
import { withShellCrash } from '../../process/shell-crash.ts';
import { quoteCommand } from '../../process/words.ts';
import type { StepSpec } from '../../suite/step-schema.ts';
import { plural } from '../../text/format.ts';
import { Failure } from '../failure.ts';
import { withoutColour } from '../isolation/environment.ts';
import type { CommandRecord } from '../record.ts';
import { withTools } from '../tools.ts';
import type { Command, Needs, Step } from './context.ts';
import { commandAdvice, commandWarnings, foldersOf } from './mistakes.ts';
import { terminalEnvironment, terminalOf, withBufferingHint, withWholeSecrets } from './terminal.ts';

function inputFor({ stdin, stdin_file, background }: StepSpec, workspace: string): Launch['stdin'] {
  if (stdin_file !== undefined) return { kind: 'file', path: resolve(workspace, stdin_file) };
  return { kind: background || stdin !== undefined ? 'pipe' : 'none' };
}

function environmentFor(
  { run, folder, variables }: Needs<'run' | 'folder' | 'variables'>,
  step: StepSpec,
  cwd: string,
): Environment {
  // As after a shell's `cd`, unless the file has set it.
  const keepsPwd = process.platform === 'win32' || variables.environment.PWD !== run.environment.PWD;
  const forScript = step.run === undefined ? {} : variables.forScript(step.run);
  const colour = folder.isolatedIn ? withoutColour({ ...variables.writtenEnvironment, ...step.env }) : {};
  return withTools(
    mergeEnvironments(
      variables.environment,
      colour,
      keepsPwd ? {} : { PWD: cwd },
      forScript,
      terminalEnvironment(step),
      step.env ?? {},
    ),
    run.tools,
  );
}

/** An earlier command may have deleted the folder, or left a FIFO where the next one's files go. */
function clearWay(folder: string, files: readonly string[]): void {
  mkdirSync(folder, { recursive: true });
  for (const file of files) rmSync(file, { force: true });
}

/** `label` tells the step's files from those of other steps; the only step of a case has none. */
export async function startCommand(
  { run, owner, folder, variables, record: seen }: Needs<'run' | 'owner' | 'folder' | 'variables' | 'record'>,
  step: Step,
  label?: string,
): Promise<Command> {
  const { command = '', args = [], run: script, shell, stdin, encoding, background = false } = step.value;
  const { workspace, clock } = run;
  const fileFor = (name: string) => join(folder.path, label === undefined ? name : `${label}.${name}`);
  const place = step.at(script === undefined ? 'command' : 'run');
  try {
    const words = [...variables.scope.words(command), ...args];
    const cwd = resolve(workspace, step.value.cwd ?? (folder.isolatedIn ? folder.outputDir : '.'));
    const env = environmentFor({ run, folder, variables }, step.value, cwd);
    const [stdout, stderr] = [fileFor('stdout.log'), fileFor('stderr.log')];
    await run.restoreOutputFolder();
    if (seen.commands.length > 0) clearWay(folder.path, [stdout, stderr, fileFor('stdin.txt')]);
    const line = script?.trim() ?? quoteCommand(words);
    const mergedBy = (['terminal', 'merge_stderr'] as const).find((key) => step.value[key]);
    if (mergedBy) writeFileSync(stderr, '');
    const logs = { stdout, stderr, encoding, mergedBy };
    const record: CommandRecord = { line, words, cwd, place, ...logs, inBackground: background };
    seen.commands.push(record);
    for (const message of commandWarnings(command, words, variables)) seen.warnings.push({ ...place, message });
    for (const message of commandAdvice(command, record, workspace)) seen.advice.push({ ...place, message });
    for (const message of variables.adviceOn(script ?? '')) seen.advice.push({ ...place, message });
    const program =
      script === undefined
        ? resolveCommand({ words, workspace, cwd, env })
        : scriptCommand({ script, shell, pathWithoutExtension: fileFor('script'), env });
    const input = stdin === undefined ? undefined : await encodeText(stdin, encoding);
    if (input) writeFileSync(fileFor('stdin.txt'), input);
    const launch = {
      ...program,
      cwd,
      env: owner.hasNeighbours ? withUnboundRanks(env, line) : env,
      stdin: inputFor(step.value, workspace),
      terminal: terminalOf(step.value),
      stdoutFile: stdout,
      stderrFile: mergedBy ? stdout : stderr,
      mayHoldLogs: owner.shortcuts?.mayHoldLogs(step),
    };
    const process = await run.launch(launch);
    const started = clock();
    if (input) void process.write(input).then(process.closeStdin);
    record.printedBytes = process.printedBytes;
    if (launch.mayHoldLogs) record.inMemory = process.logs;
    record.screen = process.screen && withWholeSecrets(process.screen, run.masker);
    const exited = process.exited.then((exit) => {
      record.seconds = clock() - started;
      record.leftNothing = process.leftNothing?.();
      return withShellCrash(exit, launch);
    });
    return { record, step, process, exited };
  } catch (error) {
    const input = inputFor(step.value, workspace);
    const isInputMissing = input.kind === 'file' && !existsSync(input.path);
    const hints = isInputMissing ? whereElse(input.path, foldersOf({ run, owner, folder })) : [];
    throw Failure.at(place, 'error', messageOf(error)).withHints(hints);
  }
}

/** Ends the command and all that it started, and names the processes that had outlived it. */
export function stopCommand({ run }: Needs<'run'>, { process }: Pick<Command, 'process'>): Promise<string[]> {
  return process.stop(run.signal.aborted ? LIMITS.cancelledGraceMs : LIMITS.stopGraceMs);
}

/** Waits for the command's end, stopping it if the signal aborts. What it leaves running lives until `stopLeftovers`. */
export async function finishCommand(
  context: Needs<'run' | 'processes'>,
  command: Command,
  signal: AbortSignal,
): Promise<void> {
  const { record, process, exited } = command;
  try {
    record.exit = await unlessAborted(exited, signal);
  } catch (error) {
    throw withBufferingHint(error, record);
  } finally {
    if (record.exit && (await process.hasLeftovers())) context.processes.withLeftovers.push(command);
    else await stopCommand(context, command);
  }
  requireWholeOutput(command);
}

/** Stops what the commands left running, from the `first` of those that left any. Gives those commands. */
export async function stopLeftovers(context: Needs<'run' | 'processes' | 'record'>, first = 0): Promise<Command[]> {
  const commands = context.processes.withLeftovers.splice(first);
  const stops = commands.map(async (command) => {
    const names = await stopCommand(context, command);
    const outcome = (await command.process.survivors()).length > 0 ? 'not all of which could be' : 'now';
    const message = `left ${plural(names.length, 'process', 'processes')} running, ${outcome} stopped: ${names.join(', ')}`;
    return names.length > 0 ? [{ ...command.record.place, message }] : [];
  });
  context.record.warnings.push(...(await Promise.all(stops)).flat());
  return commands;
}

/** What was not kept cannot be checked. */
export function requireWholeOutput({ record, process }: Command): void {
  const fault = process.fault();
  if (fault !== undefined) throw Failure.at(record.place, 'error', fault);
}
