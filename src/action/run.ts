import { delayed } from '../abort.ts';
import { interruptHooks } from '../engine/interrupt.ts';
import type { RunOptions } from '../engine/options.ts';
import { runSuite } from '../engine/run.ts';
import { LIMITS } from '../limits.ts';
import { inBursts } from '../report/burst.ts';
import { consoleReporter } from '../report/console.ts';
import { withTemporaryFolder } from './artifact-client.ts';
import { downloadTimings } from './handover.ts';
import type { Settings } from './inputs.ts';
import { claimOutputDir } from './output-dir.ts';
import { exitCodeOf, publishResults } from './publish.ts';

/** A shard from a plan's matrix fetches the plan's timings, unless it is given a file. */
function withTimings<Value>(
  { shard, timings }: RunOptions,
  signal: AbortSignal,
  use: (timings: string | undefined) => Promise<Value>,
): Promise<Value> {
  const timingsHash = shard?.timingsHash;
  if (timingsHash === undefined || timings !== undefined) return use(timings);
  return withTemporaryFolder(async (folder) => use(await downloadTimings(timingsHash, folder, signal)));
}

/** Runs the cases and gives the step's exit code. */
export async function runStep(given: RunOptions, settings: Settings, verbose: boolean): Promise<number> {
  const { signal, onLoaded } = interruptHooks();
  const giveUpUploads = delayed(signal, LIMITS.cancelledUploadSeconds);
  const options = { ...given, outputDir: claimOutputDir(given) };
  const { stdout } = process;
  const reporter = consoleReporter({
    ...inBursts(stdout),
    backlog: () => stdout.writableLength,
    verbose,
  });
  const results = await withTimings(options, signal, (timings) =>
    runSuite(
      { ...options, timings },
      { reporters: [reporter], onOutput: reporter.onOutput, signal, onLoaded, ownsProcess: true },
    ),
  );
  await publishResults(results, options, settings, giveUpUploads);
  return exitCodeOf(results, settings, signal);
}
