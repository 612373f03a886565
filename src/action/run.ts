import { LIMITS } from '../limits.ts';
import { consoleReporter } from '../report/console.ts';
import { delayed, interruptSignal } from '../run/interrupt.ts';
import type { RunOptions } from '../run/options.ts';
import { runSuite } from '../run/run-suite.ts';
import type { Settings } from './inputs.ts';
import { claimOutputDir } from './output-dir.ts';
import { publishResults } from './publish.ts';

/** Runs the cases and gives the step's exit code. */
export async function runStep(given: RunOptions, settings: Settings, verbose: boolean): Promise<number> {
  const signal = interruptSignal();
  const giveUpUploads = delayed(signal, LIMITS.cancelledUploadSeconds);
  const options = { ...given, outputDir: claimOutputDir(given) };
  const reporters = [consoleReporter({ write: (text) => process.stdout.write(text), verbose })];
  const results = await runSuite(options, { reporters, signal });
  await publishResults(results, options, settings, giveUpUploads);
  return signal.aborted || (results.conclusion === 'failure' && settings.failOnFailure) ? 1 : 0;
}
