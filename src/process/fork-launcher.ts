// Starts commands through a fork server, and through execa where none can run.
import { closeSync, openSync } from 'node:fs';
import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../errors.ts';
import { checkedLauncher } from './checked-launcher.ts';
import { startErrorFor } from './diagnose.ts';
import { startWithExeca } from './execa-launcher.ts';
import { exitOfStatus } from './exit.ts';
import { reserveFifos } from './fifos.ts';
import { type Forked, ForkServer, HANDED_STDIN } from './fork-server.ts';
import { inputControls } from './input.ts';
import type { Launch, Launcher, Started } from './launcher.ts';
import { listProcesses } from './process-table.ts';
import { sendSignalTo } from './send-signal.ts';
import { Sinks } from './sinks.ts';
import { StartError } from './start-error.ts';
import { treeControls } from './tree.ts';

const SERVER_DIED = 'the process that started the command was killed, so how the command ended is not known';

let starting: Promise<ForkServer | undefined> | undefined;

/** Called ahead of the first command, it lets the server start while we do other things. */
export function sharedServer(): Promise<ForkServer | undefined> {
  starting ??= ForkServer.start({ fifos: reserveFifos() });
  return starting;
}

export const launchWithForkServer: Launcher = checkedLauncher(async (launch) => {
  const shared = await sharedServer();
  const { stdin, env } = launch;
  // Python cannot set such variables, nor be handed a pipe of Node's.
  if (!shared?.isAlive || stdin.kind === 'pipe' || Object.keys(env).some((name) => name === '' || name.includes('=')))
    return startWithExeca(launch);
  if (stdin.kind === 'none') return launchOn(shared, launch, '/dev/null');
  // To the server, /dev/stdin or /dev/tty would mean its own.
  if (/^\/(dev|proc)\//.test(stdin.path)) return launchOnOwnServer(launch, stdin.path);
  return launchOn(shared, launch, resolve(stdin.path));
});

/** Only a server that is about to start can be handed a descriptor. */
async function launchOnOwnServer(launch: Launch, input: string): Promise<Started> {
  const stdin = openInput(launch.program, input);
  const server = await ForkServer.start({ stdin });
  closeSync(stdin);
  if (!server) return startWithExeca(launch);
  try {
    const started = await launchOn(server, launch, HANDED_STDIN);
    return { ...started, stop: (graceMs) => started.stop(graceMs).finally(() => server.close()) };
  } catch (error) {
    server.close();
    throw error;
  }
}

function openInput(program: string, path: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    throw new StartError(program, messageOf(error));
  }
}

async function launchOn(server: ForkServer, launch: Launch, stdin: string): Promise<Started> {
  const { program, args, cwd, env } = launch;
  const sinks = new Sinks(launch);
  try {
    const forked = await server.fork({
      ...{ program, args, env, stdin },
      cwd: resolve(cwd),
      stdout: resolve(sinks.stdout),
      stderr: resolve(sinks.stderr),
    });
    return control(forked, sinks);
  } catch (error) {
    sinks.close();
    const isAboutProgram = error instanceof Error && 'path' in error && error.path === program;
    throw isAboutProgram ? startErrorFor(launch, error) : new StartError(program, messageOf(error));
  }
}

function control({ pid, ending }: Forked, sinks: Sinks): Started {
  let state: 'running' | 'ended' | 'orphaned' = 'running';
  const hasEnded = () =>
    state === 'orphaned' ? !listProcesses().some((entry) => entry.pid === pid) : state === 'ended';
  let leftNothing = false;
  const tree = treeControls(pid, hasEnded, sinks, () => leftNothing);
  sinks.start();
  // As with Node's own children, the end comes in a later turn than the start.
  const laterTurn = nextTurn();
  return {
    pid,
    logs: sinks,
    exited: ending.then(async (known) => {
      state = known === undefined ? 'orphaned' : 'ended';
      leftNothing = known?.leftNothing ?? false;
      await laterTurn;
      if (known === undefined) await tree.stop(0);
      sinks.flush();
      return known === undefined ? { code: null, signal: 'SIGKILL' } : exitOfStatus(known.status);
    }),
    ...inputControls(undefined),
    signal(name) {
      if (state === 'running') sendSignalTo(pid, name);
    },
    ...tree,
    leftNothing: () => leftNothing,
    printedBytes: () => sinks.bytes,
    fault: () => (state === 'orphaned' ? SERVER_DIED : sinks.fault),
  };
}
