// Starts cases as the scheduler admits them, until none is left.

import { join } from 'node:path';
import { OUTPUT } from '../output/layout.ts';
import { freeNames } from '../output/work-folders.ts';
import { failsRun } from '../results/totals.ts';
import type { CaseResult, Finding, Status } from '../results/types.ts';
import type { Capacity } from '../schedule/capacity.ts';
import { exceedsCapacity, fillsMachine, type Job } from '../schedule/job.ts';
import { Scheduler } from '../schedule/scheduler.ts';
import { shuffled } from '../schedule/shuffle.ts';
import type { Case } from '../suite/model.ts';
import { formatCount, plural } from '../text/format.ts';
import type { Assignment, FinishedAttempt } from './attempt.ts';
import { runAttempts } from './attempts.ts';
import { policyOf, resultOf, skipReason, unrunResult } from './case.ts';
import type { RunContext } from './context.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { Fixtures } from './fixture.ts';
import { jobOf } from './jobs.ts';
import { proposeUpdates, recordUpdates } from './updates.ts';
import { withUsage } from './usage-warnings.ts';

interface CaseJob extends Job {
  readonly index: number;
  readonly assignment: Assignment;
}

/** What a case that depends on one with this status is told. */
const BLOCKERS: Record<Exclude<Status, 'passed' | 'inspect'>, string> = {
  failed: 'failed',
  timeout: 'timed out',
  crashed: 'crashed',
  error: 'ended in an error',
  cancelled: 'was cancelled',
  skipped: 'was skipped',
  xfailed: 'failed as expected',
  xpassed: 'was expected to fail',
};

function jobsFor(run: RunContext, cases: readonly Case[], fixtures: Fixtures, capacity: Capacity): CaseJob[] {
  const folders = freeNames(
    join(run.outputDir, OUTPUT.cases),
    cases.map(({ id }) => run.masker.text(id)),
  );
  return cases.map((testCase, index) => {
    const job = jobOf(testCase, run.pools, run.history.estimateOf(testCase));
    const assignment = {
      testCase,
      folder: `${OUTPUT.cases}/${folders[index]}`,
      cores: Math.min(job.cores, capacity.cores),
      hasNeighbours: capacity.workers > 1 && !fillsMachine(job, capacity),
      policy: policyOf(run, testCase),
      fixture: fixtures.get(testCase.root),
    };
    return { index, assignment, ...job };
  });
}

function sizeWarnings(job: CaseJob, capacity: Capacity): Finding[] {
  if (!exceedsCapacity(job, capacity)) return [];
  const { spec } = job.assignment.testCase;
  const [key, wanted, available] =
    job.cores > capacity.cores
      ? ['cpu_cores', plural(job.cores, 'core'), formatCount(capacity.cores)]
      : ['min_memory_mb', `${formatCount(job.memoryMb)} MB`, `${formatCount(capacity.memoryMb)} MB`];
  return [{ ...spec.at('resources', key), message: `wants ${wanted}, but the run has ${available}, so it ran alone` }];
}

/** Why the cases that depend on this one cannot run, if they cannot. */
function blockerOf({ status, message }: CaseResult): string | undefined {
  if (status === 'passed' || status === 'inspect') return undefined;
  return `${BLOCKERS[status]}${status === 'skipped' && message !== status ? ` (${message})` : ''}`;
}

function schedulerFor(
  { options, shuffle }: RunContext,
  jobs: readonly CaseJob[],
  capacity: Capacity,
): Scheduler<CaseJob> {
  const byId = new Map(jobs.map((job) => [job.assignment.testCase.id, job]));
  const ordered = shuffle ? shuffled(jobs, shuffle.seed, ({ assignment }) => assignment.testCase.id) : jobs;
  return new Scheduler(ordered, capacity, {
    // Estimates change from run to run, so they must have no say in a shuffled order.
    inOrder: options.workers === undefined || shuffle !== undefined,
    prerequisitesOf: ({ assignment }) => assignment.testCase.dependencies.flatMap((id) => byId.get(id) ?? []),
  });
}

/** The results, in the order of `cases`. */
export async function runLoop(
  context: RunContext,
  cases: readonly Case[],
  fixtures: Fixtures,
  capacity: Capacity,
  events: Dispatcher,
): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  let firstFailure: string | undefined;
  const blockers = new Map<CaseJob, string>();
  const finish = (job: CaseJob, result: CaseResult): void => {
    results[job.index] = result;
    if (context.options.failFast && failsRun(result.status)) firstFailure ??= result.id;
    const blocker = blockerOf(result);
    if (blocker !== undefined) blockers.set(job, blocker);
    events.emit({ type: 'case-finished', result });
  };
  const jobs = jobsFor(context, cases, fixtures, capacity);
  const scheduler = schedulerFor(context, jobs, capacity);
  const skip = (job: CaseJob, reason: string) => finish(job, unrunResult(context, job.assignment, 'skipped', reason));
  // However long the chain, a message names the next link and the first fault.
  const skipDependents = (ended: readonly CaseJob[]): void => {
    const origins = new Map<CaseJob, CaseJob>();
    for (const { job, cause } of scheduler.abandon(ended)) {
      const origin = origins.get(cause) ?? cause;
      origins.set(job, origin);
      const via = origin === cause ? '' : `was skipped because "${origin.assignment.testCase.id}" `;
      skip(job, `depends on "${cause.assignment.testCase.id}", which ${via}${blockers.get(origin)}`);
    }
  };
  for (const job of jobs) {
    const reason = skipReason(job.assignment.testCase);
    if (reason !== undefined) skip(job, reason);
  }
  skipDependents([...blockers.keys()]);

  const conclude = async (job: CaseJob, attempts: readonly FinishedAttempt[], updated: readonly string[] = []) => {
    const { assignment } = job;
    const result = withUsage(await resultOf(context, assignment, attempts, updated), assignment.testCase, capacity);
    finish(job, { ...result, warnings: [...sizeWarnings(job, capacity), ...result.warnings] });
  };
  const updating = new Map<CaseJob, readonly FinishedAttempt[]>();

  // Each case that ends starts those that then fit, and the run ends with the last of them.
  await new Promise<void>((resolve, reject) => {
    let running = 0;
    const start = async (job: CaseJob): Promise<void> => {
      events.emit({ type: 'case-started', id: job.assignment.testCase.id, cores: job.assignment.cores });
      const vacate = (): void => {
        scheduler.finish(job);
        admit();
      };
      const mayVacate = job.assignment.hasNeighbours && scheduler.mayFinishEarly(job);
      const attempts = await context.pools.lend(job.assignment.testCase, (units) =>
        runAttempts(context, { ...job.assignment, units, vacate: mayVacate ? vacate : undefined }),
      );
      if (proposeUpdates(context, attempts, job.assignment.policy)) updating.set(job, attempts);
      else await conclude(job, attempts);
      if (!blockers.has(job)) scheduler.finish(job);
      else if (!context.signal.aborted) skipDependents([job]);
      running--;
      admit();
    };
    const admit = (): void => {
      const admitted = context.signal.aborted || firstFailure !== undefined ? [] : scheduler.admit(context.clock());
      running += admitted.length;
      for (const job of admitted) start(job).catch(reject);
      if (running === 0) resolve();
    };
    admit();
  });

  context.spares.discard();
  const outcomes = await context.baselines.commit(context.deadlines.after);
  for (const [job, attempts] of updating) await conclude(job, attempts, recordUpdates(attempts, outcomes));
  for (const job of scheduler.drain()) {
    if (!context.signal.aborted && firstFailure !== undefined)
      skip(job, `not started: fail-fast, after "${firstFailure}"`);
    else
      finish(job, unrunResult(context, job.assignment, 'cancelled', 'the run was cancelled before this case started'));
  }
  return results;
}
