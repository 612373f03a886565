import { type Command, Option } from 'commander';
import { confirmBaselineUpdate } from './confirm.ts';
import { CASE_FILES, newCommand, optionsFrom } from './flags.ts';
import { type Flags, outputFormat } from './option-kinds.ts';
import { annotatingErrors, annotationsOption, conclude, logStream } from './reporting.ts';

async function run(files: string[], flags: Flags): Promise<void> {
  const options = optionsFrom(files, flags.parallel ? { workers: 'auto', ...flags } : flags);
  if (options.updateBaseline && !flags.yes) await confirmBaselineUpdate();
  const [{ runSuite }, { interruptHooks }, { streamReporter }] = await Promise.all([
    import('../engine/run.ts'),
    import('../engine/interrupt.ts'),
    import('../report/console.ts'),
  ]);
  const reporter = streamReporter(logStream(flags), Boolean(flags.verbose || flags.debug));
  const { signal, onLoaded } = interruptHooks();
  signal.addEventListener('abort', reporter.stop);
  const results = await runSuite(options, { reporters: [reporter], signal, onLoaded }).finally(reporter.stop);
  await conclude(results, flags);
}

export function runCommand(): Command {
  const example = "cli-test run 'tests/**/*.yaml' -p --tag smoke --junit-xml junit.xml";
  const mode = new Option('--execution-mode <mode>', 'accepted for cli-test-framework; every case is its own process');
  return newCommand('run', 'Runs cases and writes their reports.', example)
    .argument(...CASE_FILES)
    .option('-p, --parallel', 'run as many cases at once as the cores and memory allow')
    .option('-y, --yes', 'do not ask before updating baselines')
    .addOption(outputFormat('json', 'html'))
    .addOption(annotationsOption())
    .option('-v, --verbose', "also show passing cases' commands and output")
    .option('--debug', 'as --verbose, with a stack trace for a fault of our own')
    .addOption(mode.choices(['thread', 'process']))
    .action(annotatingErrors(run));
}
