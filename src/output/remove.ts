import { lstatSync, readdirSync, unlinkSync } from 'node:fs';
import { chmod, lstat, readdir, rm, rmdir } from 'node:fs/promises';
import { sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../errors.ts';
import { MIB } from '../limits.ts';

/** Up to here, removing takes too little time to hold up other cases. */
const SMALL = { entries: 16, fileBytes: MIB };
const RETRIES = { most: 4, pauseMs: 100 };

/** Removes a file or a folder, read-only subfolders too. Links are removed, never followed. */
export async function removeTree(path: string): Promise<void> {
  if (await removeIfSmall(path)) return;
  // With `maxRetries`, Node tries again at each level of the tree, which takes minutes for a file that stays held.
  for (let retries = 0; ; retries++) {
    try {
      return await rm(path, { recursive: true, force: true });
    } catch (error) {
      if (retries === RETRIES.most) throw error;
    }
    await makeWritable(Buffer.from(path));
    await sleep(retries * RETRIES.pauseMs);
  }
}

/**
 * Most cases leave a few short logs, for which the many trips of `rm` to the thread pool cost more than the command did.
 * Only folders make that trip, since freeing their blocks can wait for the disk.
 */
async function removeIfSmall(root: string): Promise<boolean> {
  const folders = [root];
  let entries = 0;
  try {
    if (!lstatSync(root).isDirectory()) return false;
    // Iteration also visits what is added on the way.
    for (const folder of folders) {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = folder + sep + entry.name;
        if (++entries > SMALL.entries) return false;
        if (entry.isDirectory()) folders.push(path);
        else if (lstatSync(path).size > SMALL.fileBytes) return false;
        else unlinkSync(path);
      }
    }
    for (const folder of folders.reverse()) await rmdir(folder);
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
