// Processes that run beside the steps: starting them, and acting on them.

import { setTimeout as sleep } from 'node:timers/promises';
import { AbortScope, unlessAborted } from '../../abort.ts';
import { describeExit, isCrash } from '../../check/exit.ts';
import { signalName, signalNumber } from '../../check/exit-codes.ts';
import type { Place } from '../../errors.ts';
import { encodeText } from '../../io/recode.ts';
import { LIMITS } from '../../limits.ts';
import type { Exit } from '../../process/launcher.ts';
import { isKnownDead } from '../../process/process-table.ts';
import type { Finding } from '../../results/types.ts';
import { Failure, timedOut } from '../failure.ts';
import { lastLines, logsOf } from '../logs.ts';
import { scaled } from '../time-limit.ts';
import { startCommand } from './command.ts';
import type { Background, Needs, Processes, Step } from './context.ts';
import { Dialogue } from './dialogue.ts';

/** A process is meant to survive these. If it exits after one, the case fails. */
const MILD_SIGNALS = ['SIGHUP', 'SIGUSR1', 'SIGUSR2', 'SIGSTOP', 'SIGTSTP', 'SIGCONT', 'SIGWINCH'];

/** Node ends the process for these. */
const WINDOWS_KILLS = ['SIGKILL', 'SIGTERM', 'SIGINT', 'SIGQUIT'];

async function deathOf({ id, record }: Background, exit: Exit): Promise<Failure> {
  const hint =
    exit.code === 0
      ? `\n  if it is meant to end, add a step \`wait: ${id}\`; if it makes itself a daemon, keep it in the foreground`
      : '';
  const evidence = await lastLines('its output', logsOf([record])).catch(() => '');
  return Failure.at(
    record.place,
    isCrash(exit) ? 'crashed' : 'failed',
    `the background process "${id}" ${describeExit(exit)} before its time${evidence}${hint}`,
  );
}

/** An early end, or its own `timeout`, aborts `scope`. With `isAwaited`, a later step waits for its end. */
export async function startBackground(
  context: Needs<'owner' | 'run' | 'folder' | 'variables' | 'processes' | 'record'>,
  step: Step,
  label: string,
  scope: AbortScope,
  isAwaited: boolean,
): Promise<Background> {
  const id = step.value.id ?? label;
  if (context.processes.backgrounds.some((other) => other.id === id && !other.mayEnd && !other.record.exit)) {
    throw Failure.at(
      step.at('id'),
      'error',
      `"${id}" is still running. Stop it first, or give this process another id`,
    );
  }
  const use = context.folder.nextNumber(`process ${id.toLowerCase()}`);
  const fileLabel = step.value.id === undefined ? label : `${id}${use > 1 ? `~${use}` : ''}`;
  const command = await startCommand(context, step, fileLabel);
  const background: Background = { ...command, id, dialogue: new Dialogue(), mayEnd: isAwaited, isChecked: false };
  context.processes.backgrounds.push(background);
  const lifetime = new AbortScope().after(scaled(context.run, step.value.timeout), timedOut(step.at('timeout')));
  lifetime.signal.addEventListener('abort', () => scope.abort(Failure.from(lifetime.signal.reason, step.at())));
  void command.exited.then(async (exit) => {
    lifetime.release();
    command.record.exit = exit;
    if (background.mayEnd) return;
    background.death = deathOf(background, exit);
    scope.abort(await background.death);
  });
  return background;
}

async function waitForExit({ exited }: Background, withinMs: number): Promise<void> {
  const timer = new AbortController();
  await Promise.race([exited, sleep(withinMs, undefined, { signal: timer.signal })]);
  timer.abort();
}

/** Call it before setting `mayEnd`: a process may have died already, with its exit event still to come. */
export async function noticeExit(background: Background): Promise<void> {
  if (!background.record.exit && isKnownDead(background.process.pid)) await waitForExit(background, LIMITS.exitNewsMs);
}

/** With `mayBeShared`, the processes of the setup count too. */
export function findBackground(
  { shared, backgrounds }: Processes,
  id: string,
  place: Place,
  mayBeShared: boolean,
): Background {
  const found = [...shared, ...backgrounds].findLast((background) => background.id === id);
  if (!found) throw Failure.at(place, 'error', `no background process has the id "${id}"`);
  if (!mayBeShared && shared.includes(found))
    throw Failure.at(place, 'error', `"${id}" belongs to the setup, and only the teardown may end it`);
  return found;
}

async function requireAlive({ id, record }: Background, place: Place): Promise<void> {
  if (record.exit)
    throw Failure.at(
      place,
      'failed',
      `"${id}" ${describeExit(record.exit)} before this step${await lastLines('its output', logsOf([record]))}`,
    );
}

/** Gives advice if the text could not be sent. */
export async function writeTo(
  background: Background,
  text: string,
  place: Place,
  signal: AbortSignal,
): Promise<Finding[]> {
  await requireAlive(background, place);
  const { stdin, stdin_file, encoding } = background.step.value;
  if ((stdin ?? stdin_file) !== undefined)
    throw Failure.at(
      place,
      'error',
      `"${background.id}" reads its \`stdin\` or \`stdin_file\`. Remove that to write to it`,
    );
  background.dialogue.sent(text);
  if (await unlessAborted(background.process.write(await encodeText(text, encoding)), signal)) return [];
  // A program is free not to read its input, but the usual cause is that it is dying.
  await waitForExit(background, LIMITS.brokenPipeMs);
  if (background.death) throw await background.death;
  return [{ ...place, message: `"${background.id}" has closed its standard input, so it did not get this text` }];
}

function isLocalSignal(name: string): name is NodeJS.Signals {
  return signalNumber(name) !== undefined;
}

/** Gives advice if the program could not handle the signal. */
export async function sendSignal(
  background: Background,
  written: string,
  place: Place,
  signal: AbortSignal,
): Promise<Finding[]> {
  const name = signalName(written);
  const isWindows = process.platform === 'win32';
  if (isWindows && !WINDOWS_KILLS.includes(name))
    throw Failure.at(
      place,
      'error',
      `Windows has no signals, so ${name} cannot be sent. Limit the case with \`platforms\``,
    );
  if (!isLocalSignal(name))
    throw Failure.at(place, 'error', `this system has no ${name}. Limit the case with \`platforms\``);
  await noticeExit(background);
  await requireAlive(background, place);
  if (!MILD_SIGNALS.includes(name)) Object.assign(background, { mayEnd: true, endedBy: name });
  background.dialogue.sent();
  background.process.signal(name);
  if (name === 'SIGKILL') await unlessAborted(background.exited, signal);
  if (!isWindows || name === 'SIGKILL') return [];
  return [{ ...place, message: `Windows has no signals, so "${background.id}" was killed and did not see ${name}` }];
}
