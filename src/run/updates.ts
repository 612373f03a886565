// A case that has passed but for its baselines gets its result at the end of the run, when those are written or refused.
import type { FinishedAttempt } from './attempt.ts';
import type { RunContext } from './context.ts';
import { Failure } from './failure.ts';
import { faultOf } from './record.ts';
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

/** Writes the baselines, and records each refusal as a fault. Gives each case with the names of those written for it. */
export async function commitUpdates<Key>(
  { baselines, deadlines }: RunContext,
  cases: ReadonlyMap<Key, readonly FinishedAttempt[]>,
): Promise<[Key, readonly FinishedAttempt[], string[]][]> {
  const outcomes = await baselines.commit(deadlines.after);
  return [...cases].map(([key, attempts]) => {
    const updates = attempts.flatMap(({ record }) => record.updates);
    const [failure] = updates.map((update) => outcomes.get(update)).filter((outcome) => outcome instanceof Failure);
    if (failure) attempts.at(-1)?.record.faults.push(faultOf(failure, 'checking'));
    return [
      key,
      attempts,
      updates.filter((update) => outcomes.get(update) === true).map(({ pair }) => pair.baseline.name),
    ];
  });
}
