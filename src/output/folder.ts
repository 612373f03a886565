import { existsSync } from 'node:fs';
import { mkdir, readdir, realpath } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { codeOf, InputError, messageOf, type Problem } from '../errors.ts';
import { writeNew } from '../io/atomic.ts';
import { displayPath, isInside } from '../io/paths.ts';
import { OUTPUT } from './layout.ts';
import { lockFolder } from './lock.ts';
import { removeTree } from './remove.ts';
import { removeWorkFolders } from './work-folders.ts';

export const MARKER = '.cli-test-output';
/** What marks the folder as ours, and keeps it out of git. */
export const OWN_FILES: ReadonlyMap<string, string> = new Map([
  [MARKER, 'cli-test replaces its reports in this folder on every run.\n'],
  ['.gitignore', '*\n'],
]);
const CURE = 'Give output-dir a new or empty folder.';
/** File managers leave these in folders that look empty. */
const LITTER: ReadonlySet<string> = new Set(['.DS_Store', 'Thumbs.db', 'desktop.ini']);

interface OutputFolder {
  /** Absolute. */
  readonly path: string;
  /** Of what an earlier run left that could not be removed. */
  readonly warnings: readonly Problem[];
  /** Claims it anew if it has been deleted, as by `git clean`. Without its marker, the next run would refuse it. */
  restore(): Promise<void>;
  release(): Promise<void>;
}

/**
 * Makes the folder ours alone, and clears it of an earlier run. `path` is relative to the workspace.
 * `populate` writes what else must be there for as long as the claim lasts.
 */
export async function claimOutputFolder(path: string, workspace: string, populate = () => {}): Promise<OutputFolder> {
  const folder = resolve(workspace, path);
  let warnings: Problem[] = [];
  let unlock: (() => Promise<void>) | undefined;
  // A lock that stays behind is seen to be a dead run's.
  const release = async () => unlock?.().catch(() => {});
  const occupy = async (isFirst: boolean): Promise<void> => {
    try {
      await release();
      await mkdir(folder, { recursive: true });
      if (isFirst) await refuseUsersFolder(folder, workspace);
      for (const [name, text] of OWN_FILES) await writeNew(join(folder, name), text);
      unlock = await lockFolder(folder);
      if (isFirst) warnings = await removeEarlierRun(folder);
      populate();
    } catch (error) {
      await release();
      if (error instanceof InputError) throw error;
      const cause = codeOf(error) === 'EEXIST' ? 'it is a file' : messageOf(error);
      throw new InputError(`Cannot use ${displayPath(folder)} as the output folder: ${cause}. ${CURE}`);
    }
  };
  await occupy(true);
  let restoring: Promise<void> | undefined;
  const restore = async (): Promise<void> => {
    if (!restoring && existsSync(join(folder, MARKER))) return;
    restoring ??= occupy(false);
    await restoring;
    restoring = undefined;
  };
  return { path: folder, warnings, restore, release };
}

async function removeEarlierRun(folder: string): Promise<Problem[]> {
  const warnings: Problem[] = [];
  for (const name of await readdir(folder)) {
    if (name === OUTPUT.cases || name === OUTPUT.setup) warnings.push(...(await removeWorkFolders(join(folder, name))));
    else if (isOurs(name)) await removeTree(join(folder, name));
  }
  return warnings;
}

/** Leaves the cases' files, which may be many, to the next claim. Refuses a folder that is not ours, or is in use. */
export async function removeReports(folder: string, workspace: string): Promise<void> {
  const reports = [OUTPUT.results, OUTPUT.junit, OUTPUT.html, OUTPUT.collectedZip, OUTPUT.archives];
  await refuseUsersFolder(folder, workspace);
  if (!reports.some((name) => existsSync(join(folder, name)))) return;
  const unlock = await lockFolder(folder);
  await Promise.allSettled(reports.map((name) => removeTree(join(folder, name))));
  await unlock();
}

export async function refuseUsersFolder(folder: string, workspace: string, cure = CURE): Promise<void> {
  const refuse = (reason: string) => new InputError(`The output folder ${displayPath(folder)} ${reason}. ${cure}`);
  if (isInside(await realpath(folder), await realpath(workspace))) throw refuse('is the workspace, or holds it');
  const names = (await readdir(folder)).filter((name) => !LITTER.has(name));
  if (names.length > 0 && !names.includes(MARKER)) {
    throw refuse(`holds files that cli-test did not write, such as ${names[0]}`);
  }
}

/** Also the temporary files of a run that was killed while it wrote a report. */
export function isOurs(name: string, names: readonly string[] = Object.values(OUTPUT)): boolean {
  return names.some((ours) => name === ours || (name.startsWith(`.${ours}.`) && name.endsWith('.tmp')));
}
