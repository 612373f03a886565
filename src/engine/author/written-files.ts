// Turns the files that a command wrote into checks that expect them again.
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { statOf } from '../../io/stat.ts';
import { checksOnFile, type Generalise } from './observed.ts';

/** More than this would bury the case file. */
const MOST_FILES = 20;

/** What one run left in its `{output_dir}`. */
export interface Outcome {
  readonly folder: string;
  readonly generalise: Generalise;
}

/** The nearest first. Folders such as `.git` hold a tool's own state, which differs from run to run. */
async function* filesIn(root: string): AsyncGenerator<string> {
  const folders = statOf(root)?.isDirectory() ? [''] : [];
  for (const folder of folders) {
    const entries = await readdir(join(root, folder), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.isFile()) yield folder + entry.name;
      else if (entry.isDirectory() && !entry.name.startsWith('.')) folders.push(`${folder}${entry.name}/`);
    }
  }
}

const checksIn = ({ folder, generalise }: Outcome, name: string) => checksOnFile(join(folder, name), generalise);

/** Leaves out what is there too `without` the command. */
export async function checksOnWritten(outcome: Outcome, without?: Outcome): Promise<object[]> {
  const files: object[] = [];
  for await (const name of filesIn(outcome.folder)) {
    const checks = await checksIn(outcome, name);
    const wasThere = without && statOf(join(without.folder, name))?.isFile();
    if (wasThere && isDeepStrictEqual(checks, await checksIn(without, name))) continue;
    files.push({ path: `{output_dir}/${outcome.generalise(name)}`, ...checks });
    if (files.length === MOST_FILES) break;
  }
  return files;
}
