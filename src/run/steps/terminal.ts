// What `terminal` changes about a step, and what a failure says of it.
import { LIMITS } from '../../limits.ts';
import type { EnvironmentChanges, Screen, TerminalSettings } from '../../process/launcher.ts';
import type { StepSpec } from '../../suite/step-schema.ts';
import { indent } from '../../text/format.ts';
import type { Masker } from '../../text/mask.ts';
import { Failure } from '../failure.ts';
import { type AttemptRecord, type CommandRecord, rewordFirstFault } from '../record.ts';

const BUFFERING =
  'it printed nothing. Many programs buffer their output unless they have a terminal: try `terminal: true`';

export function terminalOf({ terminal, encoding }: StepSpec): TerminalSettings | undefined {
  if (!terminal) return undefined;
  const { columns = LIMITS.defaultColumns, rows = LIMITS.defaultRows } = terminal === true ? {} : terminal;
  return { columns, rows, encoding };
}

/** What we inherit describes another terminal, or none. */
export const terminalEnvironment = ({ terminal }: StepSpec): EnvironmentChanges =>
  terminal ? { TERM: 'xterm-256color', COLUMNS: null, LINES: null } : {};

export const withWholeSecrets = (screen: Screen, masker: Masker): Screen => ({
  now: async () => masker.unwrap(await screen.now()),
  beforeStop: () => screen.beforeStop().then((text) => text && masker.unwrap(text)),
});

export function withBufferingHint<Reason>(reason: Reason, command: CommandRecord | undefined): Reason | Failure {
  const isSilent = command && !command.screen && command.printedBytes?.() === 0;
  return isSilent && reason instanceof Failure && reason.kind === 'timeout' ? reason.withHints([BUFFERING]) : reason;
}

/** A full-screen program clears its screen as it is stopped, so the one before that counts too. */
async function describeScreens({ screen, place }: CommandRecord): Promise<string[]> {
  const [before, now] = await Promise.all([screen?.beforeStop(), screen?.now().catch(() => undefined)]);
  const describe = (text: string | undefined, when = '') => {
    const name = `the screen of the command on line ${place.line}${when}`;
    if (text === undefined) return [];
    return [text === '' ? `${name} is empty` : `${name}:\n${indent(text.trimEnd().replace(/^/gm, '| '))}`];
  };
  if (before === undefined || before === now) return describe(now);
  return [...describe(before, ', before it was stopped'), ...describe(now || undefined, ', at its end')];
}

/** Adds to the first fault the screens of the last of these commands in the foreground, and of the background ones. */
export async function showScreens(record: AttemptRecord, commands: readonly CommandRecord[]): Promise<void> {
  if (record.faults.length === 0) return;
  const last = commands.findLast(({ inBackground, screen }) => screen && !inBackground);
  const shown = commands.filter((command) => command.inBackground || command === last);
  const screens = (await Promise.all(shown.map(describeScreens))).flat();
  rewordFirstFault(record, (message) => [message, ...screens.map((screen) => indent(screen))].join('\n'));
}
