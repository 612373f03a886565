import type { Writable } from 'node:stream';
import type { Started } from './launcher.ts';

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
