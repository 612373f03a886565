// How often a case is tried: once for each repeat, and again after a failure while it has retries left.
import { join } from 'node:path';
import { attemptFolder } from '../output/layout.ts';
import { removeTree } from '../output/remove.ts';
import { type Assignment, type FinishedAttempt, runAttempt } from './attempt.ts';
import { caseKey } from './case-keys.ts';
import type { RunContext } from './context.ts';
import { Failure } from './failure.ts';
import { addFault } from './record.ts';
import { decideAttempt } from './verdict.ts';

function retriesAllowed(
  run: RunContext,
  { testCase, fixture }: Assignment,
  { variables, record }: FinishedAttempt,
): number {
  if (run.signal.aborted || fixture?.signal.aborted || testCase.spec.value.expected_failure) return 0;
  try {
    return caseKey(variables, testCase, 'retry_count') ?? run.options.retries;
  } catch (error) {
    addFault(record, Failure.from(error, testCase.place), 'checking');
    return 0;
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
      if (retries++ >= retriesAllowed(run, assignment, attempt)) return attempts;
      continue;
    }
    if (round++ >= run.options.repeat) return attempts;
    retries = 0;
    // Its folder holds the new baselines, which are not written yet.
    if (attempt.record.updates.length > 0) continue;
    await removeTree(join(run.outputDir, assignment.folder, attemptFolder(attempts.length))).catch(() => {});
  }
}
