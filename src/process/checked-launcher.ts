import { checkLaunch } from './diagnose.ts';
import { takeFifo } from './fifos.ts';
import { startOnFifo } from './input.ts';
import type { Launcher } from './launcher.ts';

/** Checks a launch before it starts. Input comes through a real pipe where one can be had: Node's own are sockets. */
export function checkedLauncher(start: Launcher): Launcher {
  return async (launch) => {
    checkLaunch(launch);
    const fifo = launch.stdin.kind === 'pipe' && process.platform !== 'win32' ? takeFifo() : undefined;
    return fifo === undefined ? start(launch) : startOnFifo(start, launch, fifo);
  };
}
