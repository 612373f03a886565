import { cp, lstat, realpath, stat } from 'node:fs/promises';
import { regularSize } from './regular.ts';

/** Copies files, folders and links up to `bytes` in all, and gives the paths that did not fit. */
export async function copyTree(from: string, to: string, bytes = Infinity): Promise<string[]> {
  // A FIFO within a folder is passed over, but one that is asked for is not.
  if (!(await stat(from)).isDirectory()) regularSize(from);
  const tooLarge: string[] = [];
  let room = bytes;
  const filter = async (path: string): Promise<boolean> => {
    const stats = await lstat(path);
    if (!stats.isFile()) return stats.isDirectory() || stats.isSymbolicLink();
    if (stats.size > room) tooLarge.push(path);
    else room -= stats.size;
    return tooLarge.at(-1) !== path;
  };
  await cp(await realpath(from), to, { recursive: true, verbatimSymlinks: true, filter });
  return tooLarge;
}
