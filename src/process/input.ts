// A process's standard input.
import { closeSync, constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { returnFifo } from './fifos.ts';
import type { Launch, Launcher, Started } from './launcher.ts';

const KNOCK_MS = 20;

/** For a process whose stdin is `pipe`, or no pipe. */
export function inputControls(pipe: Writable | null | undefined): Pick<Started, 'write' | 'closeStdin'> {
  return {
    write: (text) =>
      new Promise((resolve, reject) => {
        if (!pipe) reject(new Error('The process has no pipe for its stdin'));
        else pipe.write(text, (error) => resolve(!error && !pipe.destroyed));
      }),
    closeStdin: () => void pipe?.end(),
  };
}

/** Opens the pipe for writing and closes it again. False if it has no reader. */
function knock(fifo: string): boolean {
  try {
    closeSync(openSync(fifo, constants.O_WRONLY | constants.O_NONBLOCK));
    return true;
  } catch {
    return false;
  }
}

export async function startOnFifo(start: Launcher, launch: Launch, fifo: string): Promise<Started> {
  // A named pipe opens for writing only while it has a reader.
  const reader = openSync(fifo, constants.O_RDONLY | constants.O_NONBLOCK);
  const fd = openSync(fifo, constants.O_WRONLY | constants.O_NONBLOCK);
  // A program is free not to read its input.
  const pipe = new Socket({ fd, readable: false }).on('error', () => {});
  let knocking: NodeJS.Timeout | undefined;
  try {
    const started = await start({ ...launch, stdin: { kind: 'file', path: fifo } });
    // A program that opens /dev/stdin waits for a writer, also when ours has written all and gone.
    knocking = setInterval(() => pipe.destroyed && knock(fifo), KNOCK_MS).unref();
    void started.exited.then(() => pipe.destroy());
    const release = (): void => {
      if (knocking && pipe.destroyed && !knock(fifo)) returnFifo(fifo);
      clearInterval(knocking);
      knocking = undefined;
    };
    return {
      ...started,
      ...inputControls(pipe),
      closeStdin: () => pipe.destroySoon(),
      stop: (graceMs) => started.stop(graceMs).finally(release),
    };
  } catch (error) {
    pipe.destroy();
    throw error;
  } finally {
    closeSync(reader);
  }
}
