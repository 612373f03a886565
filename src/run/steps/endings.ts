// Ends background processes, and checks how they ended.

import { describeExit, expectsCrash, isCrash, killerOf } from '../../check/exit.ts';
import { checksSomething } from '../../check/expectations.ts';
import type { Expected } from '../../check/schema.ts';
import { CRASH_SIGNALS } from '../../process/exit.ts';
import { Failure } from '../failure.ts';
import { lastLines, logsOf } from '../logs.ts';
import { addFault, type Origin } from '../record.ts';
import { noticeExit } from './background.ts';
import { type CheckContext, checkProhibitions, makeChecks, observedOf, type WithChecks } from './checks.ts';
import { finishCommand, requireWholeOutput, stopCommand, stopLeftovers } from './command.ts';
import type { Background, Command, Needs, Processes, Step } from './context.ts';

/** The unwritten rules: no crash that `checks` do not ask for, and exit code 0 where nothing is checked. */
async function requireOrderlyEnd(
  background: Background,
  last: Step | undefined,
  checks: readonly Expected[],
): Promise<void> {
  const { id, record, isReleased } = background;
  const { exit } = record;
  if (!exit || checks.some((expected) => expectsCrash(expected, exit))) return;
  // Cleanup may shut a process down in any way, unless it then waits to see how that went.
  const endedBy = background.endedBy ?? (isReleased && last?.value.wait === undefined ? 'SIGTERM' : undefined);
  const killer = killerOf(exit);
  const hasCrashed =
    killer === undefined ? isCrash(exit) : killer !== endedBy && (!endedBy || CRASH_SIGNALS.includes(killer));
  if (background.endedBy) record.isExitCovered = true;
  if (!hasCrashed && (checks.some(checksSomething) || endedBy || exit.code === 0)) return;
  const message = `"${id}" ${describeExit(exit)}${hasCrashed ? '' : ', expected 0'}`;
  const evidence = await lastLines('its output', logsOf([record]));
  throw Failure.at(last?.at() ?? record.place, hasCrashed ? 'crashed' : 'failed', message + evidence);
}

/** By the `expected` of the step that started it, and of `last`, which ended it. `isExitForCase` leaves the exit to the case's. */
async function checkEnded(
  context: CheckContext,
  background: Background,
  last: Step | undefined,
  signal: AbortSignal,
  isExitForCase = false,
): Promise<void> {
  const { record, step, isChecked } = background;
  background.isChecked = true;
  try {
    requireWholeOutput(background);
    const steps = [...(isChecked ? [] : [step]), ...(last ? [last] : [])];
    const checks = steps.map(({ value }) => value.expected ?? {});
    if (!isChecked && !isExitForCase) await requireOrderlyEnd(background, last, checks);
    for (const from of steps) await makeChecks(context, from, observedOf(record), signal, true);
  } catch (error) {
    // A crash or a failed check is the program's fault, even if a cleanup step ended the process.
    const failure = Failure.from(error, (last ?? step).at());
    throw failure.kind === 'failed' || failure.kind === 'crashed'
      ? failure.withOrigin(failure.origin ?? 'program')
      : failure;
  }
}

async function end(context: Needs<'run'>, background: Background): Promise<void> {
  await noticeExit(background);
  background.mayEnd = true;
  if (!background.record.exit) background.endedBy ??= 'SIGTERM';
  await stopCommand(context, background);
}

async function survivalOf({ id, process }: Background): Promise<string | undefined> {
  const names = await process.survivors();
  if (names.length === 0) return undefined;
  return `"${id}" could not be stopped. Still running: ${names.join(', ')}. Start the program itself and as this user, or end it with a command of its own`;
}

export async function stopBackground(
  context: CheckContext,
  background: Background,
  step: Step,
  signal: AbortSignal,
): Promise<void> {
  await end(context, background);
  if (background.death) throw await background.death;
  const survival = await survivalOf(background);
  if (survival) throw Failure.at(step.at('stop'), 'error', survival);
  await checkEnded(context, background, step, signal);
}

export async function awaitBackground(
  context: CheckContext & Needs<'processes'>,
  background: Background,
  step: Step,
  signal: AbortSignal,
  isExitForCase: boolean,
): Promise<void> {
  background.mayEnd = true;
  background.process.closeStdin();
  await finishCommand(context, background, signal).catch(async (error: unknown) => {
    throw Failure.from(error, step.at()).withEvidence(
      `\n  while waiting for "${background.id}" to end${await lastLines('its output', logsOf([background.record]))}`,
    );
  });
  await checkEnded(context, background, step, signal, isExitForCase);
}

/** From here on, cleanup steps may shut the processes down. Gives the first that has died before. */
export async function releaseBackgrounds({ backgrounds }: Processes): Promise<Failure | undefined> {
  for (const background of backgrounds) {
    await noticeExit(background);
    background.mayEnd = true;
    background.isReleased = !background.record.exit;
  }
  return backgrounds.find(({ death }) => death)?.death;
}

/** Stops all processes, the last started first. Gives the commands that may have printed more since their checks. */
export async function stopProcesses(context: Needs<'run' | 'processes' | 'record'>): Promise<Command[]> {
  const { backgrounds, withLeftovers } = context.processes;
  const lastFirst = backgrounds.filter((background) => !withLeftovers.includes(background)).toReversed();
  // A cancelled run has no time to take turns.
  if (context.run.signal.aborted)
    await Promise.all([...lastFirst.map((background) => end(context, background)), stopLeftovers(context)]);
  for (const background of lastFirst) {
    await end(context, background);
    const message = background.isChecked || context.run.signal.aborted ? undefined : await survivalOf(background);
    if (message) context.record.advice.push({ ...background.record.place, message });
  }
  return stopLeftovers(context);
}

/** For processes that have been stopped. `late` is what `stopProcesses` gave. It records what it finds. */
export async function checkStopped(
  context: CheckContext & Needs<'processes'>,
  late: readonly Command[],
  origin: Origin,
  signal: AbortSignal,
): Promise<void> {
  const note = (command: Command) => (error: unknown) =>
    addFault(context.record, Failure.from(error, command.record.place), origin);
  for (const background of context.processes.backgrounds)
    await checkEnded(context, background, undefined, signal).catch(note(background));
  for (const command of late) await requireProhibitions(context, command.step, command, signal).catch(note(command));
}

/** For output that came after the checks of `from` were made. */
export async function requireProhibitions(
  context: CheckContext,
  from: WithChecks,
  { record }: Command,
  signal: AbortSignal,
): Promise<void> {
  const failure = await checkProhibitions(context, from, [record], signal);
  const printer = record.inBackground ? 'the background step' : 'a process that outlived the command';
  if (failure) throw failure.about(`${printer} on line ${record.place.line}`);
}
