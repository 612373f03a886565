import { cp, lstat, realpath } from 'node:fs/promises';

/** Copies files, folders and links up to `bytes` in all, and gives the paths that did not fit. */
export async function copyTree(from: string, to: string, bytes = Infinity): Promise<string[]> {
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
