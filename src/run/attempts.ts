// How often a case is tried: once for each repeat, and again after a failure while it has retries left.
import { join } from 'node:path';
import { pause } from '../abort.ts';
import { attemptFolder } from '../output/layout.ts';
import { removeTree } from '../output/remove.ts';
import { type Assignment, type FinishedAttempt, runAttempt } from './attempt.ts';
import { caseKey } from './case-keys.ts';
import type { RunContext } from './context.ts';
import { Failure } from './failure.ts';
import { addFault } from './record.ts';
import { decideAttempt } from './verdict.ts';

/** Whether the case is tried again after so many retries. If so, its `retry_delay` has passed. */
async function awaitRetry(
  run: RunContext,
  { testCase, fixture }: Assignment,
  { variables, record }: FinishedAttempt,
  retries: number,
): Promise<boolean> {
  const signal = fixture?.signal ?? run.signal;
  const isStopped = () => run.signal.aborted || signal.aborted;
  if (isStopped() || testCase.spec.value.expected_failure) return false;
  try {
    if (retries >= (caseKey(variables, testCase, 'retry_count') ?? run.options.retries)) return false;
    await pause(caseKey(variables, testCase, 'retry_delay') ?? 0, signal);
    return !isStopped();
  } catch (error) {
    addFault(record, Failure.from(error, testCase.place), 'checking');
    return false;
  }
}

export async function runAttempts(run: RunContext, assignment: Assignment): Promise<FinishedAttempt[]> {
  const attempts: FinishedAttempt[] = [];
  for (let [round, retries] = [1, 0]; ; ) {
    const attempt = await runAttempt(run, assignment, attempts.length + 1);
    attempts.push(attempt);
    const { status } = decideAttempt(attempt.record, assignment.policy);
    if (status === 'skipped') return attempts;
    if (status !== 'passed') {
      if (!(await awaitRetry(run, assignment, attempt, retries++))) return attempts;
      continue;
    }
    if (round++ >= run.options.repeat) return attempts;
    retries = 0;
    // Its folder has new baselines that are not written yet, or the logs of a step that failed and was retried.
    if (attempt.record.updates.length > 0 || attempt.record.retried.length > 0) continue;
    await removeTree(join(run.outputDir, assignment.folder, attemptFolder(attempts.length))).catch(() => {});
  }
}
