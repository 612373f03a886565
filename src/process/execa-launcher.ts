import type { ChildProcess } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import type { Options } from 'execa';
import { messageOf } from '../errors.ts';
import { checkedLauncher } from './checked-launcher.ts';
import { startErrorFor } from './diagnose.ts';
import { exitOf } from './exit.ts';
import { inputControls } from './input.ts';
import type { Exit, Launch, Launcher, Started } from './launcher.ts';
import { Sinks } from './sinks.ts';
import { StartError } from './start-error.ts';
import { treeControls } from './tree.ts';

type Child = Pick<ChildProcess, 'once' | 'stdin' | 'exitCode' | 'signalCode'> & {
  kill(signal: NodeJS.Signals): boolean;
};

export const launchWithExeca: Launcher = checkedLauncher(startWithExeca);

export async function startWithExeca(launch: Launch): Promise<Started> {
  const { execa } = await import('execa');
  const sinks = new Sinks(launch);
  const child = withStdio(launch, sinks, (stdio) =>
    execa(launch.program, launch.args, {
      cwd: launch.cwd,
      env: launch.env,
      extendEnv: false,
      stdio,
      windowsVerbatimArguments: launch.isVerbatim ?? false,
      // A session of its own marks the tree. On Windows this option would open a console instead.
      detached: process.platform !== 'win32',
      // execa's own clean-up and forced kill reach the main process only.
      cleanup: false,
      forceKillAfterDelay: false,
      buffer: false,
      reject: false,
    }),
  );
  if (child.pid !== undefined) return control(child, child.pid, sinks);
  sinks.close();
  const failure = await child;
  throw startErrorFor(launch, failure.cause ?? failure);
}

/** The child gets its own copies of the descriptors, so ours are closed as soon as it has started. */
function withStdio<T>(launch: Launch, sinks: Sinks, start: (stdio: NonNullable<Options['stdio']>) => T): T {
  const { program, stdin } = launch;
  const descriptors: number[] = [];
  const open = (path: string, flags: 'r' | 'w') => {
    const descriptor = openSync(path, flags);
    descriptors.push(descriptor);
    // execa takes any descriptor, but its types list only 3 to 9.
    return descriptor as 3;
  };
  try {
    const input = stdin.kind === 'file' ? open(stdin.path, 'r') : stdin.kind === 'pipe' ? 'pipe' : 'ignore';
    const output = open(sinks.stdout, 'w');
    return start([input, output, sinks.stderr === sinks.stdout ? output : open(sinks.stderr, 'w')]);
  } catch (error) {
    for (const descriptor of descriptors.splice(0)) closeSync(descriptor);
    sinks.close();
    throw new StartError(program, messageOf(error));
  } finally {
    for (const descriptor of descriptors) closeSync(descriptor);
  }
}

function control(child: Child, pid: number, sinks: Sinks): Started {
  sinks.start();
  return {
    pid,
    logs: sinks,
    exited: new Promise<Exit>((resolve) =>
      child.once('exit', (code, signal) => {
        sinks.flush();
        resolve(exitOf(code, signal));
      }),
    ),
    ...inputControls(child.stdin),
    signal: (name) => void child.kill(name),
    ...treeControls(pid, () => child.exitCode !== null || child.signalCode !== null, sinks),
    printedBytes: () => sinks.bytes,
    fault: () => sinks.fault,
  };
}
