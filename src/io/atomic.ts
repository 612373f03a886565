import { createHash, randomBytes } from 'node:crypto';
import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../errors.ts';

const NAME_CHARS = 40;

/** Long names are told apart by a hash, since the whole would not leave room for the rest. */
function temporaryPrefix(path: string): string {
  const name = basename(path);
  const hash = name.length > NAME_CHARS ? createHash('sha256').update(name).digest('hex').slice(0, 8) : '';
  return `.${name.slice(0, NAME_CHARS)}${hash}.`;
}

/** Has `write` fill a temporary file, then moves it into place, so that nobody ever finds half a file. */
export async function replaceAtomically(path: string, write: (temporary: string) => Promise<void>): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `${temporaryPrefix(path)}${randomBytes(6).toString('hex')}.tmp`);
  try {
    await write(temporary);
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

export function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  return replaceAtomically(path, (temporary) => writeFile(temporary, content));
}

/** False if something is there already. */
export async function writeNew(path: string, content: string): Promise<boolean> {
  await mkdir(dirname(path), { recursive: true });
  return writeFile(path, content, { flag: 'wx' }).then(
    () => true,
    (error: unknown) => (codeOf(error) === 'EEXIST' ? false : Promise.reject(error)),
  );
}

/** Removes the temporary files of writes to `path` that were killed. Only for a file that has one writer at a time. */
export async function removeUnfinished(path: string): Promise<void> {
  const folder = dirname(path);
  const prefix = temporaryPrefix(path);
  for (const name of await readdir(folder).catch(() => [])) {
    if (name.startsWith(prefix) && /^[\da-f]{12}\.tmp$/.test(name.slice(prefix.length)))
      await rm(join(folder, name), { force: true });
  }
}
