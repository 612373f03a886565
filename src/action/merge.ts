import { resolve } from 'node:path';
import { interruptSignal } from '../engine/interrupt.ts';
import { mergeShards } from '../engine/merge.ts';
import type { RunOptions } from '../engine/options.ts';
import { consoleReporter } from '../report/console.ts';
import { downloadShardRuns } from './handover.ts';
import type { Settings } from './inputs.ts';
import { claimOutputDir } from './output-dir.ts';
import { exitCodeOf, publishResults } from './publish.ts';

/** Merges the shards' results and gives the step's exit code. */
export async function mergeStep(given: RunOptions, settings: Settings): Promise<number> {
  const signal = interruptSignal();
  const options = { ...given, outputDir: claimOutputDir(given) };
  const results = await mergeShards(await downloadShardRuns(settings, signal), options);
  await consoleReporter({ write: (text) => process.stdout.write(text) }).onEvent({
    type: 'run-finished',
    // The zips are not on this machine; their links follow.
    results: { ...results, details: results.details.map((result) => ({ ...result, archive: undefined })) },
    outputDir: resolve(options.workspace, options.outputDir),
  });
  await publishResults(results, options, settings, signal);
  return exitCodeOf(results, settings, signal);
}
