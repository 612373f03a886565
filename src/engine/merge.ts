// From the shards' results to the reports and the history of the whole run.
import { resolve } from 'node:path';
import { recordRun } from '../history/store.ts';
import { claimOutputFolder } from '../output/folder.ts';
import { writeReportFiles } from '../report/files.ts';
import type { RunResults } from '../results/types.ts';
import { joinLegs } from '../shard/join.ts';
import type { Leg } from '../shard/legs.ts';
import { Masker } from '../text/mask.ts';
import type { RunOptions } from './options.ts';

/** `legs` is not empty. Throws an InputError if the reports cannot be written. Prints nothing. */
export async function mergeLegs(legs: readonly Leg[], options: RunOptions): Promise<RunResults> {
  const { historyDir, updateHistory, junitXml } = options;
  const workspace = resolve(options.workspace);
  const joined = new Masker(options.mask).deep(joinLegs(legs));
  const folder = await claimOutputFolder(options.outputDir, workspace);
  try {
    const unrecorded =
      historyDir === undefined
        ? []
        : await recordRun(resolve(workspace, historyDir), joined.details, { updateHistory });
    const results = { ...joined, warnings: [...joined.warnings, ...unrecorded] };
    return await writeReportFiles(results, { outputDir: folder.path, junitXml });
  } finally {
    await folder.release();
  }
}
