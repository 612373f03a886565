// A whole run, from options to results. The command line and the action both come here.

import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { AbortScope, delayed } from '../abort.ts';
import { InputError } from '../errors.ts';
import { RunHistory } from '../history/run.ts';
import { pastLinksTo } from '../io/paths.ts';
import { LIMITS } from '../limits.ts';
import { ReportAllowance } from '../output/allowance.ts';
import { claimOutputFolder } from '../output/folder.ts';
import { recordLastFailed } from '../output/last-failed.ts';
import { OUTPUT } from '../output/layout.ts';
import { removeTree } from '../output/remove.ts';
import { SpareFolders } from '../output/spares.ts';
import { Sweeper } from '../output/sweeper.ts';
import { withPluginReporters } from '../plugins/reporters.ts';
import { chooseLauncher } from '../process/choose-launcher.ts';
import { inheritedEnvironment } from '../process/environment.ts';
import { archiveCases } from '../report/archive.ts';
import { archiveCollected } from '../report/collected.ts';
import { writeDiffFiles } from '../report/diff-files.ts';
import { writeReportFiles } from '../report/files.ts';
import type { OutputEvent, Reporter } from '../results/events.ts';
import { provenanceOf } from '../results/provenance.ts';
import { allSkippedWarning, tally } from '../results/totals.ts';
import { RESULTS_VERSION, type RunResults } from '../results/types.ts';
import { BaselineUpdater } from '../run/baselines.ts';
import { skipReason } from '../run/case.ts';
import { stopwatch } from '../run/clock.ts';
import { Collector } from '../run/collect.ts';
import type { RunContext } from '../run/context.ts';
import { Dispatcher } from '../run/dispatcher.ts';
import { type Fixtures, withFixtures } from '../run/fixture.ts';
import { abandonedFolders } from '../run/isolation/folders.ts';
import { scheduleOf } from '../run/jobs.ts';
import { runLoop } from '../run/loop.ts';
import { Pools } from '../run/pools.ts';
import { installTools } from '../run/tools.ts';
import { capacityFor } from '../schedule/capacity.ts';
import { detectMachine } from '../schedule/machine.ts';
import { Masker } from '../text/mask.ts';
import { type Chosen, chooseCases } from './choose.ts';
import { easeHeap, holdHeap } from './heap.ts';
import type { RunOptions } from './options.ts';
import { shuffleFor } from './shuffle.ts';

interface RunHooks {
  readonly reporters?: readonly Reporter[];
  /** Gets what commands print as it comes, with the option `live`. */
  readonly onOutput?: (event: OutputEvent) => void;
  /** Cancels the run: commands are stopped, and the reports are still written. */
  readonly signal?: AbortSignal;
  /** Called once the cases are known, before anything is written or started. */
  readonly onLoaded?: () => void;
  /** The process is there for this run alone, which may tune it. */
  readonly ownsProcess?: boolean;
}

async function runAndReport(
  context: RunContext,
  options: RunOptions,
  suite: Chosen,
  events: Dispatcher,
): Promise<RunResults> {
  const { outputDir, masker } = context;
  const startedAt = new Date().toISOString();
  const provenance = await provenanceOf(context.workspace);
  const machine = detectMachine();
  const capacity = capacityFor(machine, options);
  const estimates = suite.cases.flatMap((testCase) => {
    const seconds = context.history.estimateOf(testCase);
    return seconds === undefined ? [] : { id: testCase.id, seconds };
  });
  events.emit({
    type: 'run-started',
    total: suite.cases.length,
    workers: capacity.workers,
    machine,
    estimates,
    ...(context.shuffle && { seed: context.shuffle.seed }),
  });
  const reportDeadline = delayed(context.signal, LIMITS.cancelledZipSeconds);
  const roots = new Set(suite.cases.filter((testCase) => skipReason(testCase) === undefined).map(({ root }) => root));
  const runCases = (fixtures: Fixtures) => runLoop(context, suite.cases, fixtures, capacity, events);
  const { results: finished, errors, warnings } = await withFixtures(context, [...roots], runCases);
  const duration = context.clock();
  warnings.push(...(await context.sweeper.finish()));
  await context.restoreOutputFolder();
  const zipping = { ...options, outputDir, masker, signal: reportDeadline };
  const archived = await archiveCases(masker.deep(finished), zipping);
  const { collected, warnings: lacking } = await archiveCollected(zipping);
  warnings.push(...context.collector.warnings(), ...lacking, ...(await recordLastFailed(outputDir, archived.details)));
  warnings.push(...(await context.history.save(archived.details, reportDeadline)));
  let results: RunResults = {
    version: RESULTS_VERSION,
    ...tally(finished, errors),
    ...masker.deep(provenance),
    started_at: startedAt,
    duration,
    machine,
    schedule: masker.deep(scheduleOf(suite.cases, finished, capacity, context.pools)),
    errors: masker.deep(errors),
    warnings: masker.deep([
      ...(suite.shard ? [] : allSkippedWarning(finished)),
      ...suite.warnings,
      ...warnings,
      ...archived.warnings,
      ...(await events.settle()),
    ]),
    collected,
    shard: suite.shard && { ...suite.shard, cancelled: context.signal.aborted, cases: masker.deep(suite.shard.cases) },
    details: archived.details,
  };
  try {
    results = await writeReportFiles(results, { ...options, outputDir });
  } finally {
    events.emit({ type: 'run-finished', results, outputDir: resolve(options.workspace, options.outputDir) });
  }
  return { ...results, warnings: [...results.warnings, ...(await events.settle())] };
}

async function loadAndRun(
  options: RunOptions,
  hooks: RunHooks,
  masker: Masker,
  signal: AbortSignal,
): Promise<RunResults> {
  const launch = chooseLauncher();
  const suite = await chooseCases(options, masker, hooks.ownsProcess ? holdHeap : undefined);
  easeHeap();
  const pools = new Pools(options.resources);
  pools.require(suite.cases.filter((testCase) => skipReason(testCase) === undefined));
  const reporters = withPluginReporters(
    hooks.reporters ?? [],
    suite.cases.map(({ root }) => root.plugins),
    signal,
  );
  const workspace = resolve(options.workspace);
  const history = await RunHistory.open(options, masker);
  const scratch = resolve(workspace, options.outputDir, OUTPUT.scratch);
  const tools = join(scratch, 'bin');
  hooks.onLoaded?.();
  const folder = await claimOutputFolder(options.outputDir, workspace, () => installTools(tools));
  // Commands get paths without links, since that is how the system tells a program where it is.
  const outputDir = realpathSync(folder.path);
  const events = new Dispatcher(reporters, masker);
  const sweeper = new Sweeper();
  const context: RunContext = {
    options,
    workspace: realpathSync(workspace),
    pastLinks: pastLinksTo(workspace),
    outputDir,
    environment: inheritedEnvironment(),
    launch,
    masker,
    collector: new Collector(outputDir, options.collect),
    pools,
    shuffle: shuffleFor(options, suite.cases),
    sweeper,
    spares: new SpareFolders(sweeper),
    baselines: new BaselineUpdater(),
    allowance: new ReportAllowance(),
    restoreOutputFolder: folder.restore,
    tools,
    signal,
    deadlines: {
      after: delayed(signal, LIMITS.cancelledAfterSeconds),
      teardown: delayed(signal, LIMITS.cancelledTeardownSeconds),
    },
    history,
    onOutput: options.live ? hooks.onOutput : undefined,
    writeDiff: (comparison, into) => writeDiffFiles(comparison, into, masker),
    clock: stopwatch(),
  };
  // A failure is ignored: another run may be removing the same folders.
  const clearing = Promise.allSettled(abandonedFolders().map(removeTree));
  try {
    return await runAndReport(
      context,
      options,
      { ...suite, warnings: [...suite.warnings, ...folder.warnings] },
      events,
    );
  } finally {
    await events.settle();
    // The next run clears up what this one cannot.
    await removeTree(scratch).catch(() => {});
    await clearing;
    await folder.release();
  }
}

/** Throws an InputError if the run cannot start or its reports cannot be written. Prints nothing. */
export async function runSuite(options: RunOptions, hooks: RunHooks = {}): Promise<RunResults> {
  const masker = new Masker(options.mask);
  const scope = new AbortScope(hooks.signal);
  try {
    return await loadAndRun(options, hooks, masker, scope.signal);
  } catch (error) {
    throw error instanceof InputError ? new InputError(masker.deep(error.problems)) : error;
  } finally {
    scope.release();
  }
}
