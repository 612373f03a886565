// Refuses what is not a regular file, before it is opened: a FIFO would wait for ever, and seems empty.
import { type Stats, statSync } from 'node:fs';
import { displayPath } from './paths.ts';

/** For callers that name the file themselves. */
export function refuseSpecialFile(stats: Stats): void {
  if (!stats.isFile()) throw new Error('it is a pipe, socket or device. Write its content to a file first');
}

/** The size of a file that a command may have put there. */
export function regularSize(path: string): number {
  const stats = statSync(path);
  if (stats.isFile()) return stats.size;
  throw new Error(
    `${displayPath(path)} is ${stats.isDirectory() ? 'a folder' : 'a pipe, socket or device'}, not a file`,
  );
}
