// Starts commands through a fork server, and through execa where none can run.
import { closeSync, openSync } from 'node:fs';
import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../errors.ts';
import { checkLaunch, startErrorFor } from './diagnose.ts';
import { launchWithExeca } from './execa-launcher.ts';
import { exitOfStatus } from './exit.ts';
import { reserveFifos } from './fifos.ts';
import { type Forked, ForkServer, HANDED_STDIN } from './fork-server.ts';
import { inputControls } from './input.ts';
import type { Launch, Launcher, Started } from './launcher.ts';
import { send } from './posix-tree.ts';
import { listProcesses } from './process-table.ts';
import { Sinks } from './sinks.ts';
import { StartError } from './start-error.ts';
import { watchTree } from './tree.ts';

const SERVER_DIED = 'the process that started the command was killed, so how the command ended is not known';

let starting: Promise<ForkServer | undefined> | undefined;

/** Called ahead of the first command, it lets the server start while we do other things. */
export function sharedServer(): Promise<ForkServer | undefined> {
  starting ??= ForkServer.start({ fifos: reserveFifos() });
  return starting;
}

export const launchWithForkServer: Launcher = async (launch) => {
  const shared = await sharedServer();
  // Python cannot set such variables.
  if (!shared?.isAlive || Object.keys(launch.env).some((name) => name === '' || name.includes('=')))
    return launchWithExeca(launch);
  checkLaunch(launch);
  const { stdin } = launch;
  if (stdin.kind === 'none') return launchOn(shared, launch, '/dev/null');
  // To the server, /dev/stdin or /dev/tty would mean its own.
  if (stdin.kind === 'file' && !/^\/(dev|proc)\//.test(stdin.path))
    return launchOn(shared, launch, resolve(stdin.path));
  return launchOnOwnServer(launch);
};

/** Only a server that is about to start can be handed a descriptor. */
async function launchOnOwnServer(launch: Launch): Promise<Started> {
  const stdin = launch.stdin.kind === 'file' ? openInput(launch.program, launch.stdin.path) : 'pipe';
  const server = await ForkServer.start({ stdin });
  if (stdin !== 'pipe') closeSync(stdin);
  if (!server) return launchWithExeca(launch);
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
    return control(server, forked, sinks);
  } catch (error) {
    sinks.close();
    const isAboutProgram = error instanceof Error && 'path' in error && error.path === program;
    throw isAboutProgram ? startErrorFor(launch, error) : new StartError(program, messageOf(error));
  }
}

function control({ input }: ForkServer, { pid, status }: Forked, sinks: Sinks): Started {
  let state: 'running' | 'ended' | 'orphaned' = 'running';
  const hasEnded = () =>
    state === 'orphaned' ? !listProcesses().some((entry) => entry.pid === pid) : state === 'ended';
  const stopTree = watchTree(pid, hasEnded);
  sinks.start();
  return {
    pid,
    exited: status.then(async (known) => {
      state = known === undefined ? 'orphaned' : 'ended';
      if (input) {
        // As with Node's own children, the end comes in a later turn than the start, and no write goes on waiting.
        await nextTurn();
        input.destroy();
      }
      if (known === undefined) await stopTree(0);
      sinks.flush();
      return known === undefined ? { code: null, signal: 'SIGKILL' } : exitOfStatus(known);
    }),
    ...inputControls(input),
    signal(name) {
      if (state === 'running') send(pid, name);
    },
    stop: (graceMs) => stopTree(graceMs).finally(() => sinks.close()),
    printedBytes: () => sinks.bytes,
    fault: () => (state === 'orphaned' ? SERVER_DIED : sinks.fault),
  };
}
