// Starts commands through the fork server, and through execa those that it cannot serve.
import { resolve } from 'node:path';
import { messageOf } from '../errors.ts';
import { checkLaunch, startErrorFor } from './diagnose.ts';
import { launchWithExeca } from './execa-launcher.ts';
import { exitOfStatus } from './exit.ts';
import { type Forked, ForkServer } from './fork-server.ts';
import type { Launch, Launcher, Started } from './launcher.ts';
import { send } from './posix-tree.ts';
import { listProcesses } from './process-table.ts';
import { Sinks } from './sinks.ts';
import { StartError } from './start-error.ts';
import { watchTree } from './tree.ts';

const SERVER_DIED = 'the process that started the command was killed, so how the command ended is not known';

let starting: Promise<ForkServer | undefined> | undefined;

/** Called ahead of the first command, it lets the server start while we do other things. */
export function forkServer(): Promise<ForkServer | undefined> {
  starting ??= ForkServer.start();
  return starting;
}

export const launchWithForkServer: Launcher = async (launch) => {
  if (!canBeServed(launch)) return launchWithExeca(launch);
  const server = await forkServer();
  if (!server?.isAlive) return launchWithExeca(launch);
  checkLaunch(launch);
  const { program, args, cwd, env, stdin } = launch;
  const sinks = new Sinks(launch);
  try {
    const forked = await server.fork({
      ...{ program, args, env },
      cwd: resolve(cwd),
      stdin: stdin.kind === 'file' ? resolve(stdin.path) : '/dev/null',
      stdout: resolve(sinks.stdout),
      stderr: resolve(sinks.stderr),
    });
    return control(forked, sinks);
  } catch (error) {
    sinks.close();
    const isAboutProgram = error instanceof Error && 'path' in error && error.path === program;
    throw isAboutProgram ? startErrorFor(launch, error) : new StartError(program, messageOf(error));
  }
};

function canBeServed({ stdin, env }: Launch): boolean {
  // A descriptor cannot be handed to the server, and /dev/stdin or /dev/tty would mean the server's own.
  if (stdin.kind === 'pipe' || (stdin.kind === 'file' && /^\/(dev|proc)\//.test(stdin.path))) return false;
  // Python cannot set these.
  return !Object.keys(env).some((name) => name === '' || name.includes('='));
}

function control({ pid, status }: Forked, sinks: Sinks): Started {
  let state: 'running' | 'ended' | 'orphaned' = 'running';
  const hasEnded = () =>
    state === 'orphaned' ? !listProcesses().some((entry) => entry.pid === pid) : state === 'ended';
  const stopTree = watchTree(pid, hasEnded);
  sinks.start();
  return {
    pid,
    exited: status.then(async (known) => {
      state = known === undefined ? 'orphaned' : 'ended';
      if (known === undefined) await stopTree(0);
      sinks.flush();
      return known === undefined ? { code: null, signal: 'SIGKILL' } : exitOfStatus(known);
    }),
    write: () => Promise.reject(new Error('The process has no pipe for its stdin')),
    closeStdin() {},
    signal(name) {
      if (state === 'running') send(pid, name);
    },
    stop: (graceMs) => stopTree(graceMs).finally(() => sinks.close()),
    fault: () => (state === 'orphaned' ? SERVER_DIED : sinks.fault),
  };
}
