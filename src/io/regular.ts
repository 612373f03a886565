import { statSync } from 'node:fs';
import { displayPath } from './paths.ts';

/** Call it before opening what a command may have put there: a FIFO would wait for ever, and seems empty. */
export function regularSize(path: string): number {
  const stats = statSync(path);
  if (stats.isFile()) return stats.size;
  throw new Error(
    `${displayPath(path)} is ${stats.isDirectory() ? 'a folder' : 'a pipe, socket or device'}, not a file`,
  );
}
