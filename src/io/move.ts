import { chmod, copyFile, lstat, mkdir, readdir, readlink, rename, symlink, utimes } from 'node:fs/promises';
import { dirname, sep } from 'node:path';
import { codeOf } from '../errors.ts';

/** Paths are bytes, since a command may leave names that are not UTF-8. Sockets and FIFOs are passed over. */
async function copyWhatCanBe(from: Buffer, to: Buffer, signal: AbortSignal, errors: unknown[]): Promise<void> {
  signal.throwIfAborted();
  try {
    const stats = await lstat(from);
    if (stats.isSymbolicLink()) return await symlink(await readlink(from, 'buffer'), to);
    if (stats.isFile()) await copyFile(from, to);
    else if (stats.isDirectory()) {
      await mkdir(to, { recursive: true });
      for (const name of await readdir(from, 'buffer')) {
        const within = (folder: Buffer) => Buffer.concat([folder, Buffer.from(sep), name]);
        await copyWhatCanBe(within(from), within(to), signal, errors);
      }
      await chmod(to, stats.mode);
    } else return;
    await utimes(to, stats.atime, stats.mtime);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') errors.push(error);
  }
}

/** Where it cannot rename, as between disks, it copies all that it can and leaves the source. Throws the first error. */
export async function moveTree(from: string, to: string, signal: AbortSignal): Promise<void> {
  await mkdir(dirname(to), { recursive: true });
  const errors: unknown[] = [];
  await rename(from, to).catch(() => copyWhatCanBe(Buffer.from(from), Buffer.from(to), signal, errors));
  if (errors.length > 0) throw errors[0];
}
