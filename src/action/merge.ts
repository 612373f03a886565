import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { interruptSignal } from '../engine/interrupt.ts';
import { mergeShards } from '../engine/merge.ts';
import type { RunOptions } from '../engine/options.ts';
import { consoleReporter } from '../report/console.ts';
import { readShardRuns } from '../shard/find.ts';
import type { ShardRun } from '../shard/runs.ts';
import { downloadShardRuns } from './handover.ts';
import type { Settings } from './inputs.ts';
import { claimOutputDir } from './output-dir.ts';
import { exitCodeOf, publishResults } from './publish.ts';

/** A case's folder seldom travels with the results. Without it, the reports point to the zip. */
async function readLocalRuns(paths: readonly string[], outputDir: string): Promise<ShardRun[]> {
  const present = (folder?: string) => (folder && existsSync(resolve(outputDir, folder)) ? folder : undefined);
  return (await readShardRuns(paths, outputDir)).map((run) => ({
    ...run,
    details: run.details.map((result) => ({ ...result, folder: present(result.folder) })),
  }));
}

/** Merges the shards' results and gives the step's exit code. */
export async function mergeStep(given: RunOptions, settings: Settings): Promise<number> {
  const signal = interruptSignal();
  const options = { ...given, outputDir: claimOutputDir(given) };
  const outputDir = resolve(options.workspace, options.outputDir);
  const isLocal = settings.shardResults.length > 0;
  const runs = await (isLocal ? readLocalRuns(settings.shardResults, outputDir) : downloadShardRuns(settings, signal));
  const results = await mergeShards(runs, options);
  await consoleReporter({ write: (text) => process.stdout.write(text) }).onEvent({
    type: 'run-finished',
    // Downloaded results come without their zips; the links follow.
    results: isLocal
      ? results
      : { ...results, details: results.details.map((result) => ({ ...result, archive: undefined })) },
    outputDir,
  });
  await publishResults(results, options, settings, signal);
  return exitCodeOf(results, settings, signal);
}
