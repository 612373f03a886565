import { createHash, randomBytes } from 'node:crypto';
import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';

const NAME_CHARS = 40;
const HELD_CODES: readonly unknown[] = ['EPERM', 'EACCES', 'EBUSY'];
const HELD_PAUSE_MS = 50;

/** Windows refuses while another program has either file open, as virus scanners and indexers do for a moment. */
export async function renamePatiently(from: string, to: string): Promise<void> {
  const deadline = performance.now() + LIMITS.heldFileSeconds * 1000;
  for (;;) {
    try {
      return await rename(from, to);
    } catch (error) {
      const mayBeHeld = process.platform === 'win32' && HELD_CODES.includes(codeOf(error));
      if (!mayBeHeld || performance.now() > deadline) throw error;
    }
    await sleep(HELD_PAUSE_MS);
  }
}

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
    await renamePatiently(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

export function writeAtomically(path: string, content: string | Uint8Array | Iterable<string>): Promise<void> {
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
