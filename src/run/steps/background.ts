// Processes that run beside the steps: starting them, acting on them, and judging how they end.
import { signalName, signalNumber } from '../../check/exit-codes.ts';
import type { Place } from '../../errors.ts';
import { encodeText } from '../../io/recode.ts';
import type { Exit } from '../../process/launcher.ts';
import { type Located, within } from '../../suite/located.ts';
import type { StepSpec } from '../../suite/step-schema.ts';
import { Halt, unlessAborted, Watch } from '../halt.ts';
import { lastLines, logsOf } from '../logs.ts';
import type { Stage } from '../stage.ts';
import { type Command, finishCommand, requireWholeOutput, startCommand, stopCommand } from './command.ts';
import { judge } from './judge.ts';

/** A process is meant to survive these, so its end is still a fault. */
const MILD_SIGNALS = ['SIGHUP', 'SIGUSR1', 'SIGUSR2', 'SIGSTOP', 'SIGTSTP', 'SIGCONT', 'SIGWINCH'];
const CRASH_SIGNALS = ['SIGSEGV', 'SIGABRT', 'SIGBUS', 'SIGFPE', 'SIGILL'];

export interface Background extends Command {
  readonly id: string;
  readonly step: Located<StepSpec>;
  /** Its end is no fault. */
  mayEnd: boolean;
  /** The signal by which we asked it to end. */
  endedBy?: string;
  /** Its end has been judged. */
  settled: boolean;
  /** Set if it ended when it should not have. */
  death?: Promise<Halt>;
}

export function describeExit({ code, signal }: Exit): string {
  return signal ? `was killed by ${signal}` : `exited with code ${code}`;
}

async function deathOf({ id, record }: Background, exit: Exit): Promise<Halt> {
  const hint =
    exit.code === 0
      ? `\n  if it is meant to end, add a step \`wait: ${id}\`; if it makes itself a daemon, keep it in the foreground`
      : '';
  const evidence = await lastLines('its output', logsOf([record])).catch(() => '');
  return Halt.at(
    record.place,
    exit.signal ? 'crashed' : 'failed',
    `the background process "${id}" ${describeExit(exit)} before its time${evidence}${hint}`,
  );
}

/** An early end, or its own `timeout`, halts `watch`. With `isAwaited`, a later step waits for its end. */
export async function startBackground(
  stage: Stage,
  step: Located<StepSpec>,
  label: string,
  watch: Watch,
  isAwaited: boolean,
): Promise<Background> {
  const id = step.value.id ?? label;
  if (stage.backgrounds.some((other) => other.id === id && !other.mayEnd && !other.record.exit)) {
    throw Halt.at(step.at('id'), 'error', `"${id}" is still running. Stop it first, or give this process another id`);
  }
  const use = stage.nextNumber(`process ${id.toLowerCase()}`);
  const command = await startCommand(
    stage,
    step,
    step.value.id === undefined ? label : `${id}${use > 1 ? `~${use}` : ''}`,
  );
  const background: Background = { ...command, id, step, mayEnd: isAwaited, settled: false };
  stage.backgrounds.push(background);
  const life = new Watch().timeout(step.value.timeout, step.at('timeout'));
  life.signal.addEventListener('abort', () => watch.halt(Halt.from(life.signal.reason, step.at())));
  void command.process.exited.then(async (exit) => {
    life.release();
    command.record.exit = exit;
    if (background.mayEnd) return;
    background.death = deathOf(background, exit);
    watch.halt(await background.death);
  });
  return background;
}

/** With `shared`, the processes of the setup count too. */
export function findBackground(stage: Stage, id: string, place: Place, shared: boolean): Background {
  const outer = stage.setting.outer?.backgrounds ?? [];
  const found = [...outer, ...stage.backgrounds].findLast((background) => background.id === id);
  if (!found) throw Halt.at(place, 'error', `no background process has the id "${id}"`);
  if (!shared && outer.includes(found))
    throw Halt.at(place, 'error', `"${id}" belongs to the setup, and only the teardown may end it`);
  return found;
}

async function requireAlive({ id, record }: Background, place: Place): Promise<void> {
  if (record.exit)
    throw Halt.at(
      place,
      'failed',
      `"${id}" ${describeExit(record.exit)} before this step${await lastLines('its output', logsOf([record]))}`,
    );
}

export async function writeTo(background: Background, text: string, place: Place, signal: AbortSignal): Promise<void> {
  await requireAlive(background, place);
  const { stdin, stdin_file, encoding } = background.step.value;
  if ((stdin ?? stdin_file) !== undefined)
    throw Halt.at(
      place,
      'error',
      `"${background.id}" reads its \`stdin\` or \`stdin_file\`. Remove that to write to it`,
    );
  await unlessAborted(background.process.write(await encodeText(text, encoding)), signal);
}

function isLocalSignal(name: string): name is NodeJS.Signals {
  return signalNumber(name) !== undefined;
}

export async function sendSignal(
  background: Background,
  written: string,
  place: Place,
  signal: AbortSignal,
): Promise<void> {
  const name = signalName(written);
  if (!isLocalSignal(name))
    throw Halt.at(place, 'error', `this system has no ${name}. Limit the case with \`platforms\``);
  await requireAlive(background, place);
  if (!MILD_SIGNALS.includes(name)) Object.assign(background, { mayEnd: true, endedBy: name });
  background.process.signal(name);
  if (name === 'SIGKILL') await unlessAborted(background.process.exited, signal);
}

/** Judges an ended process by the `expected` of the step that started it, and of `last`, which ended it. */
async function settle(
  stage: Stage,
  background: Background,
  last: Located<StepSpec> | undefined,
  signal: AbortSignal,
): Promise<void> {
  const { id, record, endedBy, step, settled } = background;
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
    throw Halt.at(
      last?.at() ?? record.place,
      'crashed',
      `"${id}" was killed by ${crash}${await lastLines('its output', logsOf([record]))}`,
    );
  }
  if (checks.length === 0 && endedBy === undefined && !settled && record.exit?.code !== 0 && record.exit) {
    throw Halt.at(
      last?.at() ?? record.place,
      'failed',
      `"${id}" ${describeExit(record.exit)}, expected 0${await lastLines('its output', logsOf([record]))}`,
    );
  }
  for (const expected of checks) await judge(stage, expected, [record], signal, true);
}

async function end(stage: Stage, background: Background): Promise<void> {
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
    throw Halt.from(error, step.at()).adding(
      `\n  while waiting for "${background.id}" to end${await lastLines('its output', logsOf([background.record]))}`,
    );
  });
  await settle(stage, background, step, signal);
}

/** From here on, clean-up steps may shut the processes down. Gives the first that has died before. */
export async function releaseBackgrounds({ backgrounds }: Stage): Promise<Halt | undefined> {
  for (const background of backgrounds) {
    background.mayEnd = true;
    if (!background.record.exit) background.endedBy ??= 'SIGTERM';
  }
  return backgrounds.find(({ death }) => death)?.death;
}

/** Stops all processes, the last started first. Never throws. With a signal, it then judges them. */
export async function endBackgrounds(stage: Stage, signal: AbortSignal | undefined): Promise<Halt[]> {
  const lastFirst = stage.backgrounds.toReversed();
  // A cancelled run has no time to take turns.
  if (stage.context.signal.aborted) await Promise.all(lastFirst.map((background) => end(stage, background)));
  for (const background of lastFirst) await end(stage, background);
  const halts: Halt[] = [];
  for (const background of stage.backgrounds) {
    if (signal)
      await settle(stage, background, undefined, signal).catch((error: unknown) =>
        halts.push(Halt.from(error, background.record.place)),
      );
  }
  return halts;
}
