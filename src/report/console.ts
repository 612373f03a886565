import { join } from 'node:path';
import { describeProblem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { MIB } from '../limits.ts';
import { OUTPUT } from '../output/layout.ts';
import type { OutputEvent, Reporter, RunEvent } from '../results/events.ts';
import { failsRun } from '../results/totals.ts';
import type { CaseResult, RunResults } from '../results/types.ts';
import { firstLine, formatBytes, formatCount, formatSeconds, indent, plural } from '../text/format.ts';
import { inBursts } from './burst.ts';
import { colourLines, isTerminal, wantsColour } from './colour.ts';
import { barDisplay, logDisplay } from './display.ts';
import { caseTitle, describeFailure, ofCases } from './failure.ts';
import { liveText } from './live.ts';
import { describeGroups, describeOverview, describeRising } from './log-failures.ts';
import { safeForLog } from './log-text.ts';
import { overviewOf } from './overview.ts';
import { Progress } from './progress.ts';
import { describeSchedule, usageSuffix } from './resources.ts';

/** Nobody tunes a shorter run. */
const NOTEWORTHY_SECONDS = 5;

interface ConsoleOptions {
  readonly write: (text: string) => void;
  /** Sends on what `write` has held back. */
  readonly flush?: () => void;
  /** Also show each case's start, commands and output. */
  readonly verbose?: boolean;
  readonly colour?: boolean;
  /** The width of the terminal, if there is one to draw a progress bar on. */
  readonly columns?: () => number;
  /** The bytes that have been written and not yet taken by the reader. */
  readonly backlog?: () => number;
}

interface ConsoleReporter extends Reporter {
  /** Takes the progress bar away before the run's end. */
  stop(): void;
  onOutput(event: OutputEvent): void;
}

/** With as much colour and movement as suits the stream. */
export function streamReporter(stream: NodeJS.WriteStream, verbose = false): ConsoleReporter {
  return consoleReporter({
    ...inBursts(stream),
    backlog: () => stream.writableLength,
    verbose,
    colour: wantsColour(stream),
    // A pseudo-terminal that nobody has sized reports 0.
    columns: isTerminal(stream) ? () => stream.columns || 80 : undefined,
  });
}

/** A line for each case as it ends; then an overview, warnings, failures and totals, so that the end of a log explains it. */
export function consoleReporter(options: ConsoleOptions): ConsoleReporter {
  const { write, flush, verbose = false, colour = false, columns, backlog = () => 0 } = options;
  const describeOutput = liveText(backlog);
  const progress = new Progress();
  const display = columns ? barDisplay(write, progress, columns, colour) : logDisplay(write, progress);
  return {
    name: 'console',
    stop() {
      display.stop();
      flush?.();
    },
    onOutput(event) {
      const text = describeOutput(event, progress.snapshot().total > 1);
      if (text !== '') display.print(text);
    },
    onEvent(event) {
      progress.note(event);
      if (event.type === 'run-finished') display.stop();
      for (const text of describeEvent(event, verbose)) {
        const lines = safeForLog(`${text}\n`);
        display.print(colour ? colourLines(lines) : lines);
      }
      if (event.type === 'run-started') display.start();
      if (event.type === 'run-finished') flush?.();
    },
  };
}

function describeEvent(event: RunEvent, verbose: boolean): string[] {
  switch (event.type) {
    case 'run-started': {
      const { total, workers, machine, seed } = event;
      const pace = workers === 1 ? 'one at a time' : `up to ${formatCount(workers)} at a time`;
      return [
        `Running ${plural(total, 'case')}, ${pace} (${plural(machine.cores, 'core')}, ${formatBytes(machine.memory_mb * MIB)})`,
        ...(seed === undefined ? [] : [`Shuffled with the seed ${seed}`]),
      ];
    }
    case 'case-started':
      return verbose ? [`START ${event.id}`] : [];
    case 'case-finished':
      if (neverStarted(event.result)) return [];
      return [
        caseLine(event.result),
        ...(event.result.notes ?? []).map(({ message }) => indent(message)),
        ...(verbose ? transcript(event.result) : []),
      ];
    case 'run-finished':
      return closingBlocks(event.results, event.outputDir, verbose).map((block) => `\n${block}`);
  }
}

function neverStarted({ status, attempts }: CaseResult): boolean {
  return status === 'cancelled' && attempts.length === 0;
}

function caseLine(result: CaseResult): string {
  const time = result.attempts.length > 0 ? ` (${formatSeconds(result.duration)}${usageSuffix(result)})` : '';
  const reason = failsRun(result.status) ? '' : firstLine(result.message);
  return `${caseTitle(result)}${time}${reason && `: ${reason}`}`;
}

function transcript({ command, output }: CaseResult): string[] {
  return [indent(command, '  $ '), indent(output.trimEnd())].filter(Boolean);
}

function closingBlocks(results: RunResults, outputDir: string, isVerbose: boolean): string[] {
  const { details, errors } = results;
  const { groups, rising } = overviewOf(details.filter((result) => !neverStarted(result)));
  const inFull = (result: CaseResult) => describeFailure(result) + keptFiles(result, outputDir);
  const caseWarnings = ofCases(details, ({ warnings }) => warnings);
  const kept = details.filter(
    ({ status, flaky, folder }) => folder && !flaky && !failsRun(status) && status !== 'inspect',
  );
  const unstarted = details.filter(neverStarted).length;
  const updated = details.flatMap(({ updated_baselines = [] }) => updated_baselines);
  return [
    describeOverview(groups),
    describeRising(rising),
    updated.length > 0 ? `Updated ${plural(updated.length, 'baseline')}:\n${indent(updated.join('\n'))}` : '',
    [...results.warnings, ...caseWarnings].map((warning) => `WARNING ${describeProblem(warning)}`).join('\n'),
    ...details
      .filter(({ status }) => status === 'inspect')
      .map((result) => `${caseTitle(result)}\n${indent(result.message)}${keptFiles(result, outputDir)}`),
    ...describeGroups(groups, inFull, { isVerbose, report: displayPath(join(outputDir, OUTPUT.html)) }),
    kept.length > 0
      ? `Kept ${plural(kept.length, 'passing case')} in ${displayPath(join(outputDir, OUTPUT.cases))}`
      : '',
    ...errors.map((error) => `ERROR ${describeProblem(error)}`),
    unstarted > 0 ? `CANCELLED ${plural(unstarted, 'case')} that had not started` : '',
    scheduleNote(results),
    totals(results),
  ].filter(Boolean);
}

function keptFiles({ folder, archive }: CaseResult, outputDir: string): string {
  const path = folder ?? archive?.path;
  return path === undefined ? '' : `\n  files: ${displayPath(join(outputDir, path))}`;
}

function scheduleNote({ schedule }: RunResults): string {
  return schedule && schedule.workers > 1 && schedule.duration > NOTEWORTHY_SECONDS ? describeSchedule(schedule) : '';
}

function totals({ total, passed, failed, skipped, flaky, errors, duration }: RunResults): string {
  const counts = [
    `${formatCount(passed)} passed${flaky > 0 ? ` (${formatCount(flaky)} flaky)` : ''}`,
    `${formatCount(failed)} failed`,
    skipped > 0 ? `${formatCount(skipped)} skipped` : '',
    errors.length > 0 ? `${plural(errors.length, 'error')} outside the cases` : '',
  ];
  return `${plural(total, 'case')}: ${counts.filter(Boolean).join(', ')} in ${formatSeconds(duration)}`;
}
