// From the shards' results to the reports and the history of the whole run.
import { resolve } from 'node:path';
import { EMPTY_HISTORY } from '../history/model.ts';
import { withPast } from '../history/past.ts';
import { readHistory, recordRun } from '../history/store.ts';
import { claimOutputFolder } from '../output/folder.ts';
import { recordLastFailed } from '../output/last-failed.ts';
import { writeReportFiles } from '../report/files.ts';
import type { RunResults } from '../results/types.ts';
import { mergeRuns } from '../shard/merge.ts';
import type { ShardRun } from '../shard/runs.ts';
import { Masker } from '../text/mask.ts';
import type { RunOptions } from './options.ts';

/** Recording warns of whatever is wrong with the history's file. */
async function recorded(merged: RunResults, folder: string, updateHistory: boolean): Promise<RunResults> {
  const history = updateHistory ? EMPTY_HISTORY : (await readHistory(folder)).history;
  const details = merged.details.map((result) => withPast(result, history));
  const warnings = [...merged.warnings, ...(await recordRun(folder, details, { updateHistory }))];
  return { ...merged, warnings, details };
}

/** `runs` is not empty. Throws an InputError if the reports cannot be written. Prints nothing. */
export async function mergeShards(runs: readonly ShardRun[], options: RunOptions): Promise<RunResults> {
  const { historyDir, updateHistory, junitXml, junitLocations } = options;
  const workspace = resolve(options.workspace);
  const merged = new Masker(options.mask).deep(mergeRuns(runs));
  const folder = await claimOutputFolder(options.outputDir, workspace);
  try {
    const results =
      historyDir === undefined ? merged : await recorded(merged, resolve(workspace, historyDir), updateHistory);
    const warnings = [...results.warnings, ...(await recordLastFailed(folder.path, results.details))];
    return await writeReportFiles({ ...results, warnings }, { outputDir: folder.path, junitXml, junitLocations });
  } finally {
    await folder.release();
  }
}
