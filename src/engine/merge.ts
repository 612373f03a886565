// From the shards' results to the reports and the history of the whole run.
import { resolve } from 'node:path';
import { recordRun } from '../history/store.ts';
import { claimOutputFolder } from '../output/folder.ts';
import { writeReportFiles } from '../report/files.ts';
import type { RunResults } from '../results/types.ts';
import { mergeRuns } from '../shard/merge.ts';
import type { ShardRun } from '../shard/runs.ts';
import { Masker } from '../text/mask.ts';
import type { RunOptions } from './options.ts';

/** `runs` is not empty. Throws an InputError if the reports cannot be written. Prints nothing. */
export async function mergeShards(runs: readonly ShardRun[], options: RunOptions): Promise<RunResults> {
  const { historyDir, updateHistory, junitXml, junitLocations } = options;
  const workspace = resolve(options.workspace);
  const merged = new Masker(options.mask).deep(mergeRuns(runs));
  const folder = await claimOutputFolder(options.outputDir, workspace);
  try {
    const unrecorded =
      historyDir === undefined
        ? []
        : await recordRun(resolve(workspace, historyDir), merged.details, { updateHistory });
    const results = { ...merged, warnings: [...merged.warnings, ...unrecorded] };
    return await writeReportFiles(results, { outputDir: folder.path, junitXml, junitLocations });
  } finally {
    await folder.release();
  }
}
