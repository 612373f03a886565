// Ends background processes, and judges how they ended.
import { describeExit } from '../../check/exit.ts';
import { checksSomething } from '../../check/expectations.ts';
import { type Located, within } from '../../schema/located.ts';
import type { StepSpec } from '../../suite/step-schema.ts';
import { Failure } from '../failure.ts';

import { lastLines, logsOf } from '../logs.ts';
import type { Stage } from '../stage.ts';
import { type Background, catchUpOn } from './background.ts';
import { finishCommand, requireWholeOutput, stopCommand } from './command.ts';
import { judge } from './judge.ts';

const CRASH_SIGNALS = ['SIGSEGV', 'SIGABRT', 'SIGBUS', 'SIGFPE', 'SIGILL'];

/** Judges an ended process by the `expected` of the step that started it, and of `last`, which ended it. */
async function settle(
  stage: Stage,
  background: Background,
  last: Located<StepSpec> | undefined,
  signal: AbortSignal,
): Promise<void> {
  const { id, record, step, settled, isReleased } = background;
  // Clean-up may shut a process down in any way, unless it then waits to see how that went.
  const endedBy = background.endedBy ?? (isReleased && last?.value.wait === undefined ? 'SIGTERM' : undefined);
  background.settled = true;
  requireWholeOutput(background);
  const checks = [...(settled ? [] : [step]), ...(last ? [last] : [])].flatMap((from) =>
    from.value.expected ? within(from, ['expected'], from.value.expected) : [],
  );
  const statesEnd = checks.some(({ value }) => (value.return_code ?? value.signal) !== undefined);
  const crash = record.exit?.signal;
  if (
    crash &&
    crash !== endedBy &&
    (endedBy === undefined || CRASH_SIGNALS.includes(crash)) &&
    !statesEnd &&
    !settled
  ) {
    throw Failure.at(
      last?.at() ?? record.place,
      'crashed',
      `"${id}" was killed by ${crash}${await lastLines('its output', logsOf([record]))}`,
    );
  }
  const isChecked = checks.some(({ value }) => checksSomething(value));
  if (!isChecked && endedBy === undefined && !settled && record.exit?.code !== 0 && record.exit) {
    throw Failure.at(
      last?.at() ?? record.place,
      'failed',
      `"${id}" ${describeExit(record.exit)}, expected 0${await lastLines('its output', logsOf([record]))}`,
    );
  }
  for (const expected of checks) await judge(stage, expected, [record], signal, true);
}

async function end(stage: Stage, background: Background): Promise<void> {
  await catchUpOn(background);
  background.mayEnd = true;
  if (!background.record.exit) background.endedBy ??= 'SIGTERM';
  await stopCommand(stage, background);
}

export async function stopBackground(
  stage: Stage,
  background: Background,
  step: Located<StepSpec>,
  signal: AbortSignal,
): Promise<void> {
  await end(stage, background);
  if (background.death) throw await background.death;
  await settle(stage, background, step, signal);
}

export async function awaitBackground(
  stage: Stage,
  background: Background,
  step: Located<StepSpec>,
  signal: AbortSignal,
): Promise<void> {
  background.mayEnd = true;
  background.process.closeStdin();
  await finishCommand(stage, background, signal).catch(async (error: unknown) => {
    throw Failure.from(error, step.at()).adding(
      `\n  while waiting for "${background.id}" to end${await lastLines('its output', logsOf([background.record]))}`,
    );
  });
  await settle(stage, background, step, signal);
}

/** From here on, clean-up steps may shut the processes down. Gives the first that has died before. */
export async function releaseBackgrounds({ backgrounds }: Stage): Promise<Failure | undefined> {
  for (const background of backgrounds) {
    await catchUpOn(background);
    background.mayEnd = true;
    background.isReleased = !background.record.exit;
  }
  return backgrounds.find(({ death }) => death)?.death;
}

/** Stops all processes, the last started first. Never throws. With a signal, it then judges them. */
export async function endBackgrounds(stage: Stage, signal: AbortSignal | undefined): Promise<Failure[]> {
  const lastFirst = stage.backgrounds.toReversed();
  // A cancelled run has no time to take turns.
  if (stage.context.signal.aborted) await Promise.all(lastFirst.map((background) => end(stage, background)));
  for (const background of lastFirst) await end(stage, background);
  const halts: Failure[] = [];
  for (const background of stage.backgrounds) {
    if (signal)
      await settle(stage, background, undefined, signal).catch((error: unknown) =>
        halts.push(Failure.from(error, background.record.place)),
      );
  }
  return halts;
}
