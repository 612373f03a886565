// One try at a case, in a folder of its own.

import { join } from 'node:path';
import { AbortScope } from '../abort.ts';
import { signalNumber } from '../check/exit-codes.ts';
import { messageOf } from '../errors.ts';
import type { Figures } from '../history/run.ts';
import { displayPath } from '../io/paths.ts';
import { attemptFolder } from '../output/layout.ts';
import type { Exit } from '../process/launcher.ts';
import type { Attempt, Finding, Status } from '../results/types.ts';
import type { Case } from '../suite/model.ts';
import { stepsOf } from '../suite/steps.ts';
import { keepArtifacts } from './artifacts.ts';
import { type RunContext, roundSeconds } from './context.ts';
import { Failure } from './failure.ts';
import type { Fixture } from './fixture.ts';
import { logsEndingInForeground } from './logs.ts';
import { measure } from './metrics.ts';
import { type CommandRecord, Stage } from './stage.ts';
import { runCaseSteps, sideStepTimeout } from './steps/case-steps.ts';
import { endBackgrounds, releaseBackgrounds } from './steps/endings.ts';
import { runCleanUp } from './steps/sequence.ts';
import { UsageWatch } from './usage.ts';

/** A case, and what the run has given it. */
export interface Assignment {
  readonly testCase: Case;
  /** Relative to the output folder. */
  readonly folder: string;
  readonly cores: number;
}

export interface AttemptOutcome {
  readonly attempt: Attempt;
  readonly figures: Figures;
  readonly warnings: readonly Finding[];
  readonly notes: readonly Finding[];
  readonly updatedBaselines: readonly string[];
  readonly retriedStep: Finding | undefined;
}

interface Performance {
  readonly halts: Failure[];
  /** The commands that bear on the verdict: those of `after` only if nothing else has failed. */
  readonly telling: readonly CommandRecord[];
}

async function cleanUp(stage: Stage, testCase: Case): Promise<Failure[]> {
  if (!testCase.spec.value.after) return [];
  const after = {
    steps: stepsOf(testCase.tree, 'after'),
    name: 'after step',
    defaultTimeout: sideStepTimeout(stage, testCase),
  };
  return runCleanUp(stage, after, stage.context.deadlines.after);
}

async function perform(stage: Stage, testCase: Case, fixture: Fixture | undefined): Promise<Performance> {
  const { place, tree } = testCase;
  const halts: Failure[] = [];
  const note = (error: unknown): void => void halts.push(Failure.from(error, place));
  const watch = new AbortScope(
    fixture?.watch.signal ?? stage.context.signal,
    () => fixture?.fault ?? Failure.at(place, 'cancelled', 'the run was cancelled'),
  );
  let isOpen = false;
  await watch
    .during(async () => {
      await stage.open([tree]);
      isOpen = true;
      await runCaseSteps(stage, testCase, watch);
    })
    .catch(note);
  const death = await releaseBackgrounds(stage);
  if (death && halts.length === 0) halts.push(death);
  const main = [...stage.commands];
  const hasFailed = halts.length > 0;
  if (isOpen) await cleanUp(stage, testCase).then((faults) => halts.push(...faults), note);
  const failedInAfter = !hasFailed && halts.length > 0;
  halts.push(...(await endBackgrounds(stage, hasFailed ? undefined : stage.context.deadlines.after)));
  stage.close();
  return { halts, telling: failedInAfter ? stage.commands : main };
}

/** What is left to do for a case that has passed so far. Gives the baselines that it has written. */
async function conclude(stage: Stage, { place, root }: Case, halts: Failure[]): Promise<string[]> {
  const { options, baselines, signal } = stage.context;
  const updated: string[] = [];
  if (halts.length === 0 && options.strict && stage.warnings.length > 0)
    halts.push(new Failure('failed', stage.warnings.splice(0)));
  if (halts.length > 0) {
    halts.push(
      new Failure(
        'failed',
        stage.pendingBaselines.map(({ diff }) => diff.finding),
      ),
    );
    return updated;
  }
  for (const pending of stage.pendingBaselines) {
    await baselines.write(pending, root.plugins, signal).then(
      (names) => updated.push(...names),
      (error: unknown) => halts.push(Failure.from(error, place)),
    );
  }
  return updated;
}

function returnCodeOf(exit: Exit | undefined): number | null {
  const signal = exit?.signal && signalNumber(exit.signal);
  return signal ? -signal : (exit?.code ?? null);
}

async function outputOf({ allowance }: RunContext, records: readonly CommandRecord[], status: Status): Promise<string> {
  try {
    const logs = logsEndingInForeground(records);
    return await allowance.excerpt(logs, status === 'passed' ? 'passed' : 'failed');
  } catch (error) {
    return `[the output cannot be read: ${messageOf(error)}]`;
  }
}

/** Never throws: what goes wrong is the attempt's status. */
export async function runAttempt(
  context: RunContext,
  { testCase, folder, cores }: Assignment,
  number: number,
): Promise<AttemptOutcome> {
  const { root, variables, directory, spec, place } = testCase;
  const started = context.clock();
  const fixture = context.fixtures.get(root);
  const usage = new UsageWatch();
  const stage = new Stage(
    { ...context, launch: usage.around(context.launch) },
    {
      ...{ root, variables, directory, cores, outer: fixture?.stage },
      folder: join(context.outputDir, folder, attemptFolder(number)),
      // The output of a case that is known to fail is no baseline.
      updatesBaselines: context.options.updateBaseline && !spec.value.expected_failure,
    },
  );
  const { halts, telling } = await perform(stage, testCase, fixture);
  const duration = roundSeconds(context.clock() - started);
  const figures = await measure(stage, testCase, { halts, telling }, duration);
  const updatedBaselines = await conclude(stage, testCase, halts);
  const status = halts[0]?.status ?? 'passed';
  if (
    status !== 'cancelled' &&
    (status === 'passed' ? spec.value.inspect !== undefined : !spec.value.expected_failure)
  ) {
    await keepArtifacts(stage, testCase);
    await fixture
      ?.shareLogs(stage.folder)
      .catch((error: unknown) =>
        stage.warnings.push({ ...place, message: `could not keep the setup's logs: ${messageOf(error)}` }),
      );
  }
  const last = telling.findLast(({ inBackground }) => !inBackground);
  const attempt: Attempt = {
    number,
    status,
    started,
    duration,
    command: telling.map(({ line, inBackground }) => (inBackground ? `${line} &` : line)).join('\n'),
    cwd: displayPath(last?.cwd ?? context.workspace),
    return_code: returnCodeOf(last?.exit),
    failures: halts.flatMap(({ failures }) => failures.map((failure) => context.allowance.failure(failure))),
    output: await outputOf(context, telling.length === 0 && fixture?.fault ? fixture.stage.commands : telling, status),
  };
  return {
    attempt: usage.close(attempt),
    figures,
    warnings: stage.warnings,
    notes: stage.notes,
    retriedStep: stage.retriedStep,
    updatedBaselines,
  };
}
