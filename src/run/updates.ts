// A case that has passed but for its baselines gets its result at the end of the run, when those are written or refused.
import type { FinishedAttempt } from './attempt.ts';
import type { RunContext } from './context.ts';
import { Failure } from './failure.ts';
import { addFault, type BaselineUpdate } from './record.ts';
import { decideAttempt, type Policy } from './verdict.ts';

/** Tells whether the case has any baseline to update. */
export function proposeUpdates(
  { baselines }: RunContext,
  attempts: readonly FinishedAttempt[],
  policy: Policy,
): boolean {
  const hasPassed = ({ record }: FinishedAttempt) => decideAttempt(record, policy).status === 'passed';
  const proposing = attempts.filter((attempt) => attempt.record.updates.length > 0 && hasPassed(attempt));
  if (proposing.length === 0 || !attempts.slice(-1).every(hasPassed)) return false;
  for (const { record, owner } of proposing) for (const update of record.updates) baselines.propose(update, owner);
  return true;
}

/** Records a refused update as a fault of the case. Gives the names of the baselines that were written for it. */
export function recordUpdates(
  attempts: readonly FinishedAttempt[],
  outcomes: ReadonlyMap<BaselineUpdate, Failure | true>,
): string[] {
  const updates = attempts.flatMap(({ record }) => record.updates);
  const failure = updates.map((update) => outcomes.get(update)).find((outcome) => outcome instanceof Failure);
  const last = attempts.at(-1);
  if (failure && last) addFault(last.record, failure, 'checking');
  return updates.filter((update) => outcomes.get(update) === true).map(({ pair }) => pair.baseline.name);
}
