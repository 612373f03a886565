// On Windows a folder can be neither removed nor renamed while a process works in it, as one of an earlier run may.
// Such a folder stays, and its name is not used, so that no check finds its old files.
import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, messageOf, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { portableNames } from './names.ts';
import { removeTree } from './remove.ts';

/** Removes a folder of work folders, and gives a warning for each that must stay. */
export async function removeWorkFolders(parent: string): Promise<Problem[]> {
  try {
    await removeTree(parent);
    return [];
  } catch (error) {
    if (!lstatSync(parent).isDirectory()) throw error;
  }
  const removals = readdirSync(parent).map((name) =>
    removeTree(join(parent, name)).then(
      () => [],
      (error: unknown) => ({
        message:
          `could not remove ${displayPath(join(parent, name))} (${codeOf(error) ?? messageOf(error)}), so this run does not use it. ` +
          'A process of an earlier run may still hold it: end that, or delete the folder',
      }),
    ),
  );
  return (await Promise.all(removals)).flat();
}

/** For each id the name of a work folder that `parent` does not hold yet. */
export function freeNames(parent: string, ids: readonly string[]): string[] {
  return portableNames(ids, existsSync(parent) ? readdirSync(parent) : []);
}
