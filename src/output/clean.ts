import { existsSync } from 'node:fs';
import { lstat, readdir, readFile, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, InputError, messageOf } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { isOurs, MARKER, OWN_FILES, refuseUsersFolder } from './folder.ts';
import { LAST_FAILED, OUTPUT } from './layout.ts';
import { lockFolder } from './lock.ts';
import { removeTree } from './remove.ts';

interface Cleaning {
  readonly removed: readonly string[];
  readonly left: readonly string[];
  /** Whether the folder itself was removed. */
  readonly isGone: boolean;
}

const UNTOUCHED: Cleaning = { removed: [], left: [], isGone: false };

async function removeOutput(folder: string): Promise<string[]> {
  const release = await lockFolder(folder);
  try {
    const names = (await readdir(folder))
      .filter((name) => isOurs(name, [...Object.values(OUTPUT), LAST_FAILED]))
      .sort();
    for (const name of names) await removeTree(join(folder, name));
    return names;
  } finally {
    await release();
  }
}

/** A .gitignore that has been edited is the user's. */
async function othersIn(folder: string): Promise<string[]> {
  const others: string[] = [];
  for (const name of (await readdir(folder)).sort()) {
    const text = OWN_FILES.get(name);
    if (name !== MARKER && (text === undefined || text !== (await readFile(join(folder, name), 'utf8'))))
      others.push(name);
  }
  return others;
}

async function clean(folder: string, workspace: string): Promise<Cleaning> {
  await refuseUsersFolder(folder, workspace, 'Nothing was removed. Give --output-dir the folder that a run wrote.');
  if (!existsSync(join(folder, MARKER))) return UNTOUCHED;
  const removed = await removeOutput(folder);
  const left = await othersIn(folder);
  // Without its marker, a folder that stays would be refused by the next run.
  if (left.length > 0 || (await lstat(folder)).isSymbolicLink()) return { removed, left, isGone: false };
  for (const name of OWN_FILES.keys()) await rm(join(folder, name), { force: true });
  await rmdir(folder);
  return { removed, left, isGone: true };
}

/** Both paths are absolute. Refuses a folder that is not ours, or that a run is using. */
export async function cleanOutputFolder(folder: string, workspace: string): Promise<Cleaning> {
  if (!existsSync(workspace)) throw new InputError(`The workspace ${displayPath(workspace)} does not exist.`);
  if (!existsSync(folder)) return UNTOUCHED;
  return clean(folder, workspace).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    const cause = codeOf(error) === 'ENOTDIR' ? 'it is a file' : messageOf(error);
    throw new InputError(`Cannot clean ${displayPath(folder)}: ${cause}.`);
  });
}
