import { Command, Option } from 'commander';
import { confirmBaselineUpdate } from './confirm.ts';
import { optionsFrom, withSelectionFlags } from './flags.ts';
import { type Flags, outputFormat, repeatable } from './option-kinds.ts';
import { annotatingErrors, annotationsOption, conclude, csvOption, logStream } from './reporting.ts';

async function run(files: string[], flags: Flags): Promise<void> {
  const options = optionsFrom(files, flags);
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
  return withSelectionFlags(new Command('run').description('Runs cases and writes their reports.'))
    .option('-p, --parallel', 'run as many cases at once as the cores and memory allow')
    .option('-j, --workers <count>', 'the most cases at once: a number, x1.5 times the cores, or auto')
    .option('--cpu-cores <count>', 'the cores to share out (default: those detected)')
    .option('--memory-mb <mb>', 'the memory to share out (default: that detected)')
    .option('--retries <count>', 'further tries for a failing case that sets no retry_count')
    .option('--repeat <count>', 'run each case this often, up to its first failure')
    .option('--fail-fast', 'start no more cases once one has failed')
    .option('--last-failed', 'only the cases that failed last time; all, if none did')
    .addOption(repeatable('--collect <glob>', "files to gather from every case's {output_dir}"))
    .option('--history-dir <folder>', 'where durations, outcomes and metrics are kept from run to run')
    .option('--regression-threshold <factor>', 'how many times worse than usual is a regression (default: 1.5)')
    .option('--update-history', "forget the selected cases' history, and start it anew with this run")
    .option('--shard <I/N>', 'run only this part of the selected cases, such as 2/4')
    .option('--timings <file>', 'split the shards by these times, which plan wrote')
    .option('--strict', 'fail a case that has a warning')
    .option('--update-baseline', 'create or rewrite the baselines that differ, for cases that otherwise pass')
    .option('-y, --yes', 'do not ask before updating baselines')
    .option('--output-dir <folder>', 'where reports and failing cases are kept (default: .cli-test)')
    .addOption(outputFormat('json', 'html'))
    .option('--junit-xml <file>', 'also write the JUnit report here')
    .addOption(csvOption())
    .addOption(annotationsOption())
    .addOption(repeatable('--mask <value>', 'a value to keep out of reports and zips'))
    .option('--max-output-mb <mb>', "the most that one case's commands may print (default: 2048)")
    .option('--max-archives <count>', 'the most zips to make (default: 50)')
    .option('--max-archive-mb <mb>', 'the most that one zip may hold (default: 200)')
    .option('--max-total-archive-mb <mb>', 'the most that all zips may hold (default: 1024)')
    .addOption(repeatable('--archive-include <glob>', 'zip only such files, beside the logs'))
    .addOption(repeatable('--archive-exclude <glob>', 'leave such files out of zips'))
    .option('-v, --verbose', "also show passing cases' commands and output")
    .option('--debug', 'as --verbose, with a stack trace for a fault of our own')
    .addOption(
      new Option('--execution-mode <mode>', 'accepted for cli-test-framework; every case is its own process').choices([
        'thread',
        'process',
      ]),
    )
    .addHelpText('after', "\nExample:\n  cli-test run 'tests/**/*.yaml' -p --tag smoke --junit-xml junit.xml")
    .action(annotatingErrors(run));
}
