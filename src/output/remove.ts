import { lstatSync, readdirSync, unlinkSync } from 'node:fs';
import { chmod, lstat, readdir, rm, rmdir } from 'node:fs/promises';
import { sep } from 'node:path';
import { codeOf } from '../errors.ts';
import { MIB } from '../limits.ts';

/** Up to here, removing takes too little time to hold up other cases. */
const SMALL = { entries: 16, fileBytes: MIB };

/** Removes a file or a folder, read-only subfolders too. Links are removed, never followed. */
export async function removeTree(path: string): Promise<void> {
  if (await removeIfSmall(path)) return;
  try {
    await rm(path, { recursive: true, force: true });
  } catch {
    await makeWritable(Buffer.from(path));
    await rm(path, { recursive: true, force: true, maxRetries: 3 });
  }
}

/**
 * Most cases leave a few short logs, for which the many trips of `rm` to the thread pool cost more than the command did.
 * Only folders make that trip, since freeing their blocks can wait for the disk.
 */
async function removeIfSmall(root: string): Promise<boolean> {
  const paths = [root];
  const folders: string[] = [];
  try {
    // Iteration also visits what is added on the way.
    for (const path of paths) {
      const stats = lstatSync(path);
      if (stats.size > SMALL.fileBytes) return false;
      if (stats.isDirectory()) {
        const names = readdirSync(path);
        if (paths.length + names.length > SMALL.entries) return false;
        paths.push(...names.map((name) => path + sep + name));
        folders.unshift(path);
      } else unlinkSync(path);
    }
    for (const folder of folders) await rmdir(folder);
    return true;
  } catch {
    return false;
  }
}

/** Paths are bytes, since a command may leave names that are not UTF-8. */
async function makeWritable(path: Buffer): Promise<void> {
  try {
    if (!(await lstat(path)).isDirectory()) return;
    await chmod(path, 0o700);
    for (const name of await readdir(path, 'buffer')) await makeWritable(Buffer.concat([path, Buffer.from(sep), name]));
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  }
}
