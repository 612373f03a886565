// Starts a command in a pseudo-terminal.
import { closeSync, createReadStream, openSync } from 'node:fs';
import { messageOf } from '../../errors.ts';
import { readAt } from '../../io/block-file.ts';
import { checkLaunch } from '../diagnose.ts';
import { exitOfStatus } from '../exit.ts';
import type { Exit, Launch, Started, TerminalSettings } from '../launcher.ts';
import { sendSignalTo } from '../send-signal.ts';
import { StartError } from '../start-error.ts';
import { treeControls } from '../tree.ts';
import { loadBinding } from './binding.ts';
import { newEmulator } from './emulator.ts';
import { Keyboard } from './keyboard.ts';
import { TerminalOutput } from './output.ts';
import { untilAtRest } from './rest.ts';

const SAME_USER = -1;

/** All that node-pty prints, before it exits with 1, if the system refuses the program. */
const REFUSAL = /^(?:execvp\(3\)|chdir\(2\)) failed\.: (.*)\r\n$/;
const REFUSAL_BYTES = 200;

function refusalIn(log: string): string | undefined {
  try {
    return REFUSAL.exec(readAt(log, 0, REFUSAL_BYTES).toString())?.[1];
  } catch {
    return undefined;
  }
}

function fork(launch: Launch, { columns, rows }: TerminalSettings, onExit: (exit: Exit) => void) {
  const { program, args, cwd, env, stdoutFile } = launch;
  const pairs = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  let log: number | undefined;
  try {
    const binding = loadBinding();
    log = openSync(stdoutFile, 'w');
    const ended = (code: number, signal: number) => onExit(exitOfStatus(signal || code << 8));
    return { log, ...binding.fork(program, args, pairs, cwd, columns, rows, SAME_USER, SAME_USER, true, '', ended) };
  } catch (error) {
    if (log !== undefined) closeSync(log);
    throw new StartError(program, messageOf(error));
  }
}

export async function launchInTerminal(launch: Launch, settings: TerminalSettings): Promise<Started> {
  checkLaunch(launch);
  const { program, stdin, stdoutFile } = launch;
  const emulator = await newEmulator(settings, (reply) => keyboard.answer(reply));
  let exit: Exit | undefined;
  let fault: string | undefined;
  let resolveExit: (exit: Exit) => void;
  const exited = new Promise<Exit>((resolve) => {
    resolveExit = resolve;
  });
  const child = fork(launch, settings, (ended) => {
    exit = ended;
    keyboard.close();
    output.flush();
    const refusal = ended.code === 1 ? refusalIn(stdoutFile) : undefined;
    if (refusal) fault = new StartError(program, refusal).message;
    resolveExit(ended);
  });
  const keyboard = new Keyboard(child.fd, () => untilAtRest(child.pid));
  const output = new TerminalOutput(child, child.log, emulator);
  const close = () => {
    keyboard.close();
    output.close();
  };
  const logs = { stdout: stdoutFile, stderr: stdoutFile, flush: () => output.flush(), close };
  const tree = treeControls(child.pid, () => exit !== undefined, logs);
  const closeStdin = () => keyboard.endInput(() => output.bytes);
  const typeFile = async (path: string) => {
    for await (const piece of createReadStream(path)) if (!(await keyboard.type(piece))) return;
  };
  if (stdin.kind === 'file') {
    void typeFile(stdin.path)
      .catch((error: unknown) => {
        fault = `the command's input could not be read: ${messageOf(error)}`;
      })
      .then(closeStdin);
  }
  let beforeStop: Promise<string | undefined> | undefined;
  return {
    ...tree,
    pid: child.pid,
    exited,
    closeStdin,
    write: (text) => keyboard.type(text),
    signal: (name) => void (exit || sendSignalTo(child.pid, name)),
    async stop(graceMs) {
      if (!exit) beforeStop ??= output.screen().catch(() => undefined);
      await beforeStop;
      return tree.stop(graceMs);
    },
    printedBytes: () => output.bytes,
    fault: () => fault ?? (output.loss && `the command's output could not be kept: ${output.loss}`),
    screen: { now: () => output.screen(), beforeStop: async () => beforeStop },
  };
}
