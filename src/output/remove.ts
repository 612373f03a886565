import { chmod, lstat, readdir, rm } from 'node:fs/promises';
import { sep } from 'node:path';
import { codeOf } from '../errors.ts';

/** Removes a file or a folder, read-only subfolders too. Links are removed, never followed. */
export async function removeTree(path: string): Promise<void> {
  try {
    await rm(path, { recursive: true, force: true });
  } catch {
    await makeWritable(Buffer.from(path));
    await rm(path, { recursive: true, force: true, maxRetries: 3 });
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
