// Finds the shards' results on the disk.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, posix, relative, resolve, sep } from 'node:path';
import { InputError } from '../errors.ts';
import { displayPath, isInside } from '../io/paths.ts';
import { MARKER } from '../output/folder.ts';
import { OUTPUT } from '../output/layout.ts';
import { readResults } from '../results/read.ts';
import type { CaseResult } from '../results/types.ts';
import { asShardRun, type ShardRun } from './runs.ts';

const OURS: ReadonlySet<string> = new Set(Object.values(OUTPUT));
const NEVER_SEARCHED: ReadonlySet<string> = new Set(['node_modules', '.git']);

const real = (path: string) => (existsSync(path) ? realpathSync(path) : resolve(path));

/** Not within what a run keeps, where a program under test may have left a results.json of its own. */
function resultsUnder(folder: string): string[] {
  const isOutput = [OUTPUT.results, MARKER].some((name) => existsSync(join(folder, name)));
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    if (!entry.isDirectory()) return `.${name}`.endsWith(`.${OUTPUT.results}`) ? [join(folder, name)] : [];
    return NEVER_SEARCHED.has(name) || (isOutput && OURS.has(name)) ? [] : resultsUnder(join(folder, name));
  });
}

/** Paths in results are relative to their output folder, and the files stay where they are. */
function moved(result: CaseResult, way: string): CaseResult {
  const { folder, archive } = result;
  return {
    ...result,
    folder: folder && posix.join(way, folder),
    archive: archive && { ...archive, path: posix.join(way, archive.path) },
  };
}

/** Whether a merge of `paths` would read this folder's results, and they are not just an earlier merge's. */
export async function holdsShardInput(folder: string, paths: readonly string[]): Promise<boolean> {
  const file = join(folder, OUTPUT.results);
  if (!existsSync(file) || !paths.some((path) => isInside(real(path), real(file)))) return false;
  return !(await readResults(file).catch(() => undefined))?.shards;
}

/** `paths` are results files, or folders to search. `outputDir` is where the merged reports will go. */
export async function readShardRuns(paths: readonly string[], outputDir: string): Promise<ShardRun[]> {
  const found = paths.flatMap((path) => (existsSync(path) && statSync(path).isDirectory() ? resultsUnder(path) : path));
  const runs: ShardRun[] = [];
  for (const path of new Set(found.map(real))) {
    // An earlier merge's results are passed over. Those in the output folder have just been discarded.
    if (!existsSync(path) && real(dirname(path)) === real(outputDir) && basename(path) === OUTPUT.results) continue;
    const results = await readResults(path);
    if (results.shards) continue;
    const file = displayPath(path);
    if (isInside(real(outputDir), path)) {
      throw new InputError([
        { file, message: 'is in the output folder, which merge replaces. Give another output-dir' },
      ]);
    }
    const way = relative(real(outputDir), dirname(path)).replaceAll(sep, '/');
    runs.push(asShardRun({ ...results, details: results.details.map((result) => moved(result, way)) }, file));
  }
  if (runs.length === 0) throw new InputError(`there are no results of a shard in ${paths.join(', ')}`);
  return runs;
}
