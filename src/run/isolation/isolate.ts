// `isolate`: an attempt works in a temporary folder, from which its `{output_dir}` comes back when it ends.
import { mkdirSync } from 'node:fs';
import { messageOf, type Place } from '../../errors.ts';
import { moveTree } from '../../io/move.ts';
import { removeAtExit } from '../../io/scratch.ts';
import type { Finding } from '../../results/types.ts';
import { Failure } from '../failure.ts';
import type { Needs } from '../steps/context.ts';
import { isolatedEnvironment, ownFolders } from './environment.ts';
import { makePrivateFolder } from './folders.ts';

/** Call it before the folder is created. Throws a Failure. */
export function isolate({ run, folder, variables }: Needs<'run' | 'folder' | 'variables'>, place: Place): void {
  try {
    const root = makePrivateFolder();
    folder.isolatedIn = root;
    removeAtExit(root);
    for (const path of Object.values(ownFolders(root))) mkdirSync(path, { recursive: true, mode: 0o700 });
    variables.setBuiltIn('output_dir', folder.outputDir);
    variables.inherit({ ...isolatedEnvironment(root, run.environment), CLI_TEST_OUTPUT_DIR: folder.outputDir });
  } catch (error) {
    throw Failure.at(place, 'error', `cannot isolate the case: ${messageOf(error)}`);
  }
}

/** Call it once the processes are gone. Whatever goes wrong is given as a warning. */
export async function endIsolation(
  { run, folder }: Needs<'run' | 'folder'>,
  isWanted: boolean,
  place: Place,
): Promise<Finding[]> {
  if (folder.isolatedIn === undefined) return [];
  try {
    if (isWanted) await moveTree(folder.outputDir, folder.keptPath(folder.outputDir), run.deadlines.after);
    return [];
  } catch (error) {
    return [{ ...place, message: `could not keep all of {output_dir}: ${messageOf(error)}` }];
  } finally {
    run.sweeper.remove(folder.isolatedIn);
  }
}
