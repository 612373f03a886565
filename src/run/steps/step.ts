// Does what one step says.

import { AbortScope, pause } from '../../abort.ts';
import { statesExit } from '../../check/expectations.ts';
import { within } from '../../schema/located.ts';
import { firstLine } from '../../text/format.ts';
import { Failure, timedOut } from '../failure.ts';
import { logsOf } from '../logs.ts';
import { removeOutputs } from '../outputs.ts';
import type { CommandRecord } from '../record.ts';
import { skipIfAsked } from '../skipping.ts';
import { scaled } from '../time-limit.ts';
import { findBackground, sendSignal, startBackground, writeTo } from './background.ts';
import { makeChecks, observedOf, prohibitionAdvice } from './checks.ts';
import { finishCommand, startCommand, stopLeftovers } from './command.ts';
import type { Background, Needs, Step, StepContext } from './context.ts';
import { awaitBackground, stopBackground } from './endings.ts';
import { foldersOf, misplacedArguments, scriptHints, unreadInputs } from './mistakes.ts';
import { captureFrom } from './search.ts';
import { waitFor } from './wait.ts';

export interface StepOptions {
  /** For the names of its files. The only step of a case has none. */
  readonly label: string | undefined;
  readonly defaultTimeout: number | null;
  /** The exit code by which a foreground command skips the case. */
  readonly skipCode?: number;
  /** The case's own `expected` says how this step's command must end. */
  readonly isExitForCase: boolean;
  /** A later step waits for the end of this step's background process. */
  readonly isAwaited: boolean;
  /** Aborted when a background process dies, or there is too much output. */
  readonly scope: AbortScope;
}

function timed<Value>(
  { run }: Needs<'run'>,
  { value, at }: Step,
  { defaultTimeout }: StepOptions,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  return new AbortScope(signal)
    .after(scaled(run, value.timeout === undefined ? defaultTimeout : value.timeout), timedOut(at('timeout')))
    .during(work);
}

function hintsOn(
  context: Needs<'run' | 'owner' | 'folder' | 'variables'>,
  step: Step,
  record: CommandRecord,
): string[] {
  return [...scriptHints(step.value.run ?? '', context.variables), ...misplacedArguments(record, foldersOf(context))];
}

async function runCommand(
  context: StepContext,
  step: Step,
  options: StepOptions,
  signal: AbortSignal,
): Promise<CommandRecord> {
  const ended = await timed(context, step, options, signal, async (limited) => {
    await removeOutputs(context, step);
    const command = await startCommand(context, step, options.label);
    await finishCommand(context, command, limited);
    return command;
  });
  const { record } = ended;
  record.unreadInputs = unreadInputs(record, foldersOf(context));
  options.scope.pollNow();
  signal.throwIfAborted();
  if (context.processes.withLeftovers.length === 0) await context.owner.shortcuts?.vacateIfQuick(ended);
  await skipIfAsked(step.tree, record, options.skipCode);
  if (!options.isExitForCase) {
    await makeChecks(context, step, observedOf(record), signal).catch((error: unknown) => {
      throw Failure.from(error, step.at()).withHints(hintsOn(context, step, record));
    });
  }
  await captureFrom(context, step, logsOf([record]), signal);
  return record;
}

async function delayRetry(
  { run, record }: Needs<'run' | 'record'>,
  step: Step,
  failure: Failure,
  signal: AbortSignal,
): Promise<void> {
  if (!step.value.retry_delay) return;
  const started = run.clock();
  await pause(step.value.retry_delay, signal);
  record.delays.push(run.clock() - started);
  if (!signal.aborted) return;
  throw Failure.from(signal.reason, step.at()).withHints([
    `during the \`retry_delay\` after this failure: ${firstLine(failure.message)}`,
  ]);
}

async function runWithRetries(
  context: StepContext,
  step: Step,
  options: StepOptions,
  signal: AbortSignal,
): Promise<CommandRecord> {
  const { commands, updates, retried } = context.record;
  for (let tries = 1; ; tries++) {
    const [command, update, leftover] = [commands.length, updates.length, context.processes.withLeftovers.length];
    try {
      const label = tries === 1 ? options.label : `${options.label}~${tries}`;
      // A step that has failed cannot make up for it by skipping.
      return await runCommand(context, step, { ...options, label, ...(tries > 1 && { skipCode: undefined }) }, signal);
    } catch (error) {
      if (tries > (step.value.retry_count ?? 0) || signal.aborted || Failure.from(error, step.at()).kind === 'skipped')
        throw error;
      const failure = Failure.from(error, step.at());
      retried.push(...failure.findings.slice(0, 1));
      updates.splice(update);
      for (const record of commands.slice(command)) record.isSuperseded = true;
      await stopLeftovers(context, leftover);
      await delayRetry(context, step, failure, signal);
    }
  }
}

async function runWait(
  context: StepContext,
  step: Step,
  own: Background | undefined,
  signal: AbortSignal,
): Promise<void> {
  const { wait_for, expected } = step.value;
  const started = context.run.clock();
  const awaited = wait_for && (await waitFor(context, within(step, ['wait_for'], wait_for), step.value, own, signal));
  // A background step's checks wait for the end of its process.
  if (awaited && expected && !own) {
    const command = awaited.process?.record;
    const observed = { logs: command ? [command] : [], command, seconds: context.run.clock() - started };
    if (!command && (expected.stdout ?? expected.stderr ?? expected.output))
      throw Failure.at(
        step.at('expected'),
        'error',
        'no background process runs, so there is no output to check. Name one with `of`',
      );
    await makeChecks(context, step, observed, signal, true);
    const elsewhere = awaited.isElsewhere ? awaited.logs.map(({ path }) => ({ stdout: path, stderr: path })) : [];
    const reason = "this check sees the process's output, not what was waited for. Use `error_if` or `files`";
    context.record.advice.push(...(await prohibitionAdvice(context, step, elsewhere, reason, signal)));
  }
  await captureFrom(context, step, [...(awaited?.logs ?? []), ...(own ? logsOf([own.record]) : [])], signal);
}

async function runEnding(
  context: StepContext,
  step: Step,
  background: Background,
  options: StepOptions,
  signal: AbortSignal,
): Promise<CommandRecord | undefined> {
  const hasOwnRule = [background.step, step].some(({ value }) => statesExit(value.expected ?? {}));
  const isAwaited = step.value.wait !== undefined;
  const isExitOpen = isAwaited && !hasOwnRule && background.endedBy === undefined;
  if (!isAwaited) await stopBackground(context, background, step, signal);
  else
    await timed(context, step, options, signal, (limited) =>
      awaitBackground(context, background, step, limited, isExitOpen && options.isExitForCase),
    );
  await captureFrom(context, step, logsOf([background.record]), signal);
  return isExitOpen ? background.record : undefined;
}

/** Throws a Failure unless the step passes. Gives the command that has run to its end in it, for the case's checks. */
export async function runStep(
  context: StepContext,
  step: Step,
  options: StepOptions,
  signal: AbortSignal,
): Promise<CommandRecord | undefined> {
  const { background, write, signal: sent, stop, wait, wait_for } = step.value;
  const find = (id: string, mayBeShared: boolean) => findBackground(context.processes, id, step.at(), mayBeShared);
  const ending = stop ?? wait;
  if (ending !== undefined) return runEnding(context, step, find(ending, false), options, signal);
  if (write)
    context.record.advice.push(
      ...(await timed(context, step, options, signal, (limited) =>
        writeTo(find(write.to, true), write.text, step.at('write'), limited),
      )),
    );
  else if (sent)
    context.record.advice.push(...(await sendSignal(find(sent.to, true), sent.name, step.at('signal'), signal)));
  else if (background) {
    await removeOutputs(context, step);
    const own = await startBackground(context, step, options.label ?? 'step', options.scope, options.isAwaited);
    await runWait(context, step, own, signal);
  } else if (wait_for) await runWait(context, step, undefined, signal);
  else return runWithRetries(context, step, options, signal);
  return undefined;
}
