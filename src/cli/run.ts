import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { RunOptions } from '../engine/options.ts';
import type { RunResults } from '../results/types.ts';
import { confirmBaselineUpdate } from './confirm.ts';
import { CASE_FILES, newCommand, optionsFrom } from './flags.ts';
import { type Flags, outputFormat } from './option-kinds.ts';
import { annotatingErrors, annotationsOption, conclude, logStream } from './reporting.ts';
import { withSymtestFlags } from './symtest.ts';

function workersOf({ parallel, workers }: Flags): unknown {
  return parallel === false ? undefined : (workers ?? (parallel ? 'auto' : undefined));
}

async function writeCopies({ workspace, htmlReport, textReport }: RunOptions, results: RunResults, log: string[]) {
  const { writeReports } = await import('../report/files.ts');
  const page = async () => (await import('../report/html/report-page.ts')).renderReport(results);
  const copies = new Map<string, () => string | Promise<string>>();
  if (htmlReport) copies.set(resolve(workspace, htmlReport), page);
  if (textReport) copies.set(resolve(workspace, textReport), () => log.join(''));
  await writeReports(copies);
}

async function run(files: string[], flags: Flags): Promise<void> {
  const options = optionsFrom(files, { ...flags, workers: workersOf(flags) });
  if (options.updateBaseline && !flags.yes) await confirmBaselineUpdate();
  const [{ runSuite }, { interruptHooks }, { consoleReporter, streamReporter }] = await Promise.all([
    import('../engine/run.ts'),
    import('../engine/interrupt.ts'),
    import('../report/console.ts'),
  ]);
  const verbose = Boolean(flags.verbose || flags.debug);
  const reporter = streamReporter(logStream(flags), verbose);
  const log: string[] = [];
  const copier = options.textReport ? consoleReporter({ write: (text) => log.push(text), verbose }) : undefined;
  const stop = () => {
    reporter.stop();
    copier?.stop();
  };
  const reporters = copier ? [reporter, copier] : [reporter];
  const { signal, onLoaded } = interruptHooks();
  signal.addEventListener('abort', stop);
  const results = await runSuite(options, {
    reporters,
    onOutput: reporter.onOutput,
    signal,
    onLoaded,
    ownsProcess: true,
  }).finally(stop);
  await conclude(results, flags);
  await writeCopies(options, results, log);
}

export function runCommand(): Command {
  const example = "cli-test run 'tests/**/*.yaml' -p --tag smoke --junit-xml junit.xml";
  const command = newCommand('run', 'Runs cases and writes their reports.', example)
    .argument(...CASE_FILES)
    .option('-p, --parallel', 'run as many cases at once as the cores and memory allow')
    .option('--no-parallel', 'run one case at a time, even with `--workers`')
    .option('-y, --yes', 'do not ask before updating baselines')
    .addOption(outputFormat('json', 'html'))
    .addOption(annotationsOption())
    .option('-v, --verbose', "also show passing cases' commands and output")
    .option('--debug', 'the same as `--verbose`, with a stack trace for an internal error')
    .action(annotatingErrors(run));
  return withSymtestFlags(command);
}
