// One try at a case, in a folder of its own. It records what happened, and decides nothing.

import { dirname, join } from 'node:path';
import { AbortScope } from '../abort.ts';
import { returnCodeOf } from '../check/exit.ts';
import { sum } from '../collections.ts';
import { messageOf } from '../errors.ts';
import type { Figures } from '../history/run.ts';
import { displayPath } from '../io/paths.ts';
import { MIB } from '../limits.ts';
import { attemptFolder } from '../output/layout.ts';
import { failsRun } from '../results/totals.ts';
import type { Attempt } from '../results/types.ts';
import type { Case } from '../suite/model.ts';
import { Artifacts } from './artifacts.ts';
import {
  type CaseWithSteps,
  checkProcesses,
  runAfter,
  runUpToCleanup,
  treesWithChecks,
  withSteps,
} from './case-steps.ts';
import { roundSeconds } from './clock.ts';
import type { RunContext } from './context.ts';
import { cancelled, Failure } from './failure.ts';
import type { Fixture } from './fixture.ts';
import { endIsolation, isolate } from './isolation/isolate.ts';
import { LiveOutput } from './live.ts';
import { logsEndingInForeground } from './logs.ts';
import { measure } from './metrics.ts';
import type { Units } from './pools.ts';
import { addFault, type CommandRecord } from './record.ts';
import { PlainCaseShortcuts } from './shortcuts.ts';
import { requirePresent } from './skipping.ts';
import { type Needs, newStepContext, type Owner, type Shortcuts, type StepContext } from './steps/context.ts';
import { releaseBackgrounds, stopProcesses } from './steps/endings.ts';
import { showScreens } from './steps/terminal.ts';
import { UsageObserver } from './usage.ts';
import { decideAttempt, decideCase, type Policy } from './verdict.ts';

/** A case, and what the run has given it. */
export interface Assignment {
  readonly testCase: Case;
  /** Relative to the output folder. */
  readonly folder: string;
  readonly cores: number;
  /** Other cases may run beside it. */
  readonly hasNeighbours: boolean;
  /** Absent until it starts. */
  readonly units?: Units;
  /** Frees its worker and cores for the next case. Absent if it must keep them until its checks are done. */
  readonly vacate?: () => void;
  readonly policy: Policy;
  /** Absent for a case that is skipped. */
  readonly fixture: Fixture | undefined;
}

export interface FinishedAttempt extends Needs<'record' | 'variables' | 'owner'> {
  readonly facts: Omit<Attempt, 'status' | 'failures'>;
  readonly figures: Figures;
  /** Its folder is unused, and may be passed on to a later case. */
  readonly isFolderSpare: boolean;
}

function ownerOf(
  { options }: RunContext,
  testCase: CaseWithSteps,
  { cores, hasNeighbours, units }: Assignment,
  shortcuts: Shortcuts,
): Owner {
  const { id, root, directory, spec, before, steps, after } = testCase;
  return {
    name: `"${id}"`,
    plugins: root.plugins,
    directory,
    cores,
    processes: spec.value.resources?.processes,
    hasNeighbours,
    units,
    shortcuts,
    // The output of a case that is known to fail is no baseline.
    updatesBaselines: options.updateBaseline && !spec.value.expected_failure,
    hasLaterSteps:
      after.length > 0 ||
      [...before, ...steps].some(({ entries }) => entries.has('background') || entries.has('retry_count')),
    sideSteps: [...before, ...after],
    trees: treesWithChecks(testCase),
  };
}

/** Gives the commands that the reports show: those of `after` only if nothing else has failed. */
async function runPhases(
  context: StepContext,
  testCase: CaseWithSteps,
  fixture: Fixture | undefined,
  artifacts: Artifacts,
  isFirst: boolean,
): Promise<CommandRecord[]> {
  const { run, folder, variables, record } = context;
  const { place, root, tree } = testCase;
  const fail = (error: unknown): undefined => void addFault(record, Failure.from(error, place), 'program');
  const scope = new AbortScope(fixture?.signal ?? run.signal, () => fixture?.failure ?? cancelled(place));
  let isOpen = false;
  const checks = await scope
    .during(async () => {
      if (testCase.spec.value.isolate) isolate(context, testCase.spec.at('isolate'));
      if (isFirst) run.spares.moveTo(dirname(folder.path));
      folder.create();
      await variables.open(root.environment, [tree]);
      await requirePresent(context, testCase);
      isOpen = true;
      return runUpToCleanup(context, testCase, scope);
    })
    .catch(fail);
  const death = await releaseBackgrounds(context.processes);
  if (death && record.faults.every(({ kind }) => kind === 'skipped')) fail(death);
  const main = [...record.commands];
  const hasFailed = record.faults.length > 0;
  if (isOpen && testCase.after.length > 0 && !run.signal.aborted) await artifacts.copy();
  if (isOpen) await runAfter(context, testCase).catch(fail);
  const hasFailedInAfter = !hasFailed && record.faults.length > 0;
  const late = await stopProcesses(context);
  if (!hasFailed) await checkProcesses(context, late, checks, testCase);
  variables.close();
  return hasFailedInAfter ? record.commands : main;
}

/** A process that lives on may have the folder open, and would write into the next case's. A large log is slow to remove. */
function isFolderSpare({ record: { commands }, processes }: StepContext): boolean {
  return (
    processes.shared.length === 0 &&
    commands.every(({ leftNothing, printedBytes }) => leftNothing && (printedBytes?.() ?? 0) <= MIB)
  );
}

/** Never throws: what goes wrong is in the record. */
export async function runAttempt(run: RunContext, assignment: Assignment, number: number): Promise<FinishedAttempt> {
  const { fixture, policy } = assignment;
  const started = run.clock();
  const usage = new UsageObserver();
  const testCase = withSteps(assignment.testCase);
  const shortcuts = new PlainCaseShortcuts(run, testCase, assignment.vacate);
  const context = newStepContext(
    { ...run, launch: usage.around(run.launch) },
    ownerOf(run, testCase, assignment, shortcuts),
    join(run.outputDir, assignment.folder, attemptFolder(number)),
    testCase.variables,
    fixture?.context,
  );
  const { record, folder, variables, owner } = context;
  const artifacts = new Artifacts(context, testCase);
  const live = new LiveOutput(context, testCase.id);
  const shown = await runPhases(context, testCase, fixture, artifacts, number === 1);
  const duration = roundSeconds((shortcuts.vacatedAt ?? run.clock()) - started - sum(record.delays));
  await live.close();
  const figures = record.faults.length === 0 ? await measure(context, testCase, shown, duration) : {};
  const used = usage.close(duration, record);
  const { status } = decideAttempt(record, policy);
  // `inspect` and `expected_failure` change whether anyone will look at the folder.
  const outcome = decideCase([record], policy).status;
  const isFlaky = outcome === 'passed' && record.retried.length > 0;
  if (isFlaky || outcome === 'inspect' || (failsRun(outcome) && outcome !== 'cancelled')) {
    record.advice.push(...(await artifacts.copy()), ...((await fixture?.shareLogs(folder.path, testCase.place)) ?? []));
  }
  // Bringing an isolated case's files back may mean copying them, which a plain pass is spared.
  const isPlainPass = outcome === 'passed' && number === 1 && record.retried.length + record.updates.length === 0;
  const isWanted = !isPlainPass || run.options.keep || run.options.collect.length > 0;
  record.advice.push(...(await endIsolation(context, isWanted, testCase.spec.at('isolate'))));
  const isSetupFault = fixture?.noteReported(record.faults[0]);
  const last = shown.findLast(({ inBackground }) => !inBackground);
  const outputSources = fixture && isSetupFault && shown.length === 0 ? fixture.context.record.commands : shown;
  const shared = fixture?.context.processes.backgrounds.map((background) => background.record) ?? [];
  await showScreens(record, [...new Set([...shared, ...outputSources])]);
  const facts = {
    number,
    started,
    duration,
    command: shown.map(({ line, inBackground }) => (inBackground ? `${line} &` : line)).join('\n'),
    cwd: displayPath(last?.cwd ?? run.workspace),
    ...(folder.isolatedIn && { output_dir: folder.outputDir }),
    return_code: last?.exit ? returnCodeOf(last.exit) : null,
    output: await run.allowance
      .excerpt(logsEndingInForeground(outputSources), status === 'passed' ? 'passed' : 'failed')
      .catch((error: unknown) => `[the output cannot be read: ${messageOf(error)}]`),
    ...used,
  };
  return { record, variables, owner, facts, figures, isFolderSpare: !isWanted && isFolderSpare(context) };
}
