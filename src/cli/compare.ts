import { resolve } from 'node:path';
import { Command } from 'commander';
import { comparePair } from '../compare/compare.ts';
import { describeBlindSpots, describeDetails, FULL, headline, NORMAL } from '../compare/describe.ts';
import { detectType } from '../compare/detect.ts';
import type { CompareOptions, Comparison, Pair } from '../compare/types.ts';
import { interruptSignal } from '../engine/interrupt.ts';
import { messageOf } from '../errors.ts';
import { isGzip } from '../io/gzip.ts';
import { safeForLog } from '../report/log-text.ts';
import { formatSeconds, plural } from '../text/format.ts';
import { compareOptionsFrom, folderAdvice, withCompareFlags } from './compare-flags.ts';
import { type Flags, outputFormat } from './option-kinds.ts';
import { EXIT, printJson } from './program.ts';

function describeRange({ start_line, end_line, start_column, end_column }: CompareOptions): string[] {
  const span = (unit: string, start?: number, end?: number) =>
    start === undefined && end === undefined ? [] : [`${unit} ${start ?? 1}-${end ?? 'end'}`];
  const spans = [...span('lines', start_line, end_line), ...span('columns', start_column, end_column)];
  return spans.length > 0 ? [`They are identical in ${spans.join(', ')}. The rest was not compared.`] : [];
}

// Suites written for cli-test-framework search for the first words, and for the similarity line.
function describe(comparison: Comparison, options: CompareOptions, verbose: boolean): string[] {
  const { identical, difference_count, numbers, similarity, warnings, advice = [] } = comparison;
  const details = [
    headline(comparison),
    ...describeDetails(comparison, verbose || options.show_content_diff ? FULL : NORMAL),
  ];
  return [
    ...(identical
      ? ['Files are identical.', ...describeRange(options), ...(numbers.length > 0 ? details : [])]
      : [`Files are different. Found ${plural(difference_count, 'difference')}:`, ...details]),
    ...(similarity === null ? [] : [`Similarity Index: ${similarity.toFixed(2)}`]),
    ...describeBlindSpots(comparison).map((note) => `note: ${note}`),
    ...[...warnings, ...advice].map((warning) => `warning: ${warning}`),
  ];
}

async function print(comparison: Comparison, options: CompareOptions, flags: Flags): Promise<void> {
  if (flags.outputFormat === 'json') printJson({ ...comparison, error: null });
  else if (flags.outputFormat === 'html')
    process.stdout.write((await import('../report/html/comparison-page.ts')).renderComparisonPage(comparison));
  else process.stdout.write(safeForLog(`${describe(comparison, options, Boolean(flags.verbose)).join('\n')}\n`));
}

/** Keeps this thread free to remove unpacked files when a signal comes. */
async function compareInterruptibly(pair: Pair, options: CompareOptions): Promise<Comparison> {
  const { compareOffThread } = await import('../plugins/compare-task.ts');
  const signal = interruptSignal();
  return compareOffThread({ pair, options, plugins: [] }, signal).catch((error: unknown) => {
    throw signal.aborted ? new Error('the comparison was cancelled') : error;
  });
}

async function compare(baseline: string, actual: string, flags: Flags): Promise<void> {
  const pair: Pair = {
    baseline: { path: resolve(baseline), name: baseline },
    actual: { path: resolve(actual), name: actual },
  };
  try {
    const type = detectType(pair, {
      type: String(flags.fileType).toLowerCase(),
      similarity: Boolean(flags.similarity),
    });
    const options = await compareOptionsFrom(flags, type);
    const mayUnpack = type === 'dir' || isGzip(pair.baseline.path) || isGzip(pair.actual.path);
    const comparison = await (mayUnpack ? compareInterruptibly : comparePair)(pair, options);
    const advice = [...(comparison.advice ?? []), ...(type === 'dir' ? folderAdvice(flags) : [])];
    await print(advice.length > 0 ? { ...comparison, advice } : comparison, options, flags);
    if (flags.verbose || flags.debug)
      process.stderr.write(`${type} comparison completed in ${formatSeconds(process.uptime())}\n`);
    process.exitCode = comparison.identical ? EXIT.passed : EXIT.failed;
  } catch (error) {
    if (flags.outputFormat === 'json')
      printJson({ identical: false, differences: [], similarity: null, error: messageOf(error) });
    throw error;
  }
}

export function compareCommand(name: string): Command {
  const command = new Command(name)
    .description(
      'Compares two files or folders. Exits 0 if they are the same, 1 if they differ, 2 if they cannot be compared.',
    )
    .argument('<baseline>', 'the file or folder with the expected result')
    .argument('<actual>', 'the file or folder to check')
    .addOption(outputFormat('json', 'html'))
    .option('-v, --verbose', 'list more of the differences')
    .option('--debug', 'show a stack trace for an error');
  return withCompareFlags(command)
    .addHelpText(
      'after',
      `\nExample:\n  ${name === 'compare' ? 'cli-test compare' : name} golden/result.h5 result.h5 --rtol 1e-6 --h5-table nodal`,
    )
    .action(compare);
}
