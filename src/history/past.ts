// Sets a case's result beside its record.
import type { CaseHistory, CaseResult, ToleranceShare } from '../results/types.ts';
import { type CaseRecord, type History, OUTCOME, sharesOf } from './model.ts';
import { isRising } from './rising.ts';
import { durationTrend } from './trend.ts';
import { outcomesAfter, passingSeconds } from './update.ts';

/** All of a case's history but the trends of its duration and metrics. */
export function pastOf(
  record: CaseRecord | undefined,
  result: CaseResult,
  shares: readonly ToleranceShare[] | undefined,
): Omit<CaseHistory, 'duration' | 'metrics'> {
  const outcomes = [...outcomesAfter(record, result)];
  const last = record?.outcomes.at(-1);
  return {
    runs: outcomes.length,
    flaky_runs: outcomes.filter((outcome) => outcome === OUTCOME.flaky).length,
    failed_last_time: last === undefined ? undefined : last === OUTCOME.failed || last === OUTCOME.timeout,
    tolerances: shares?.map(({ name, series, value }) => {
      const values = sharesOf(record, series);
      return { name, series, values, value, rising: isRising(values, value) };
    }),
  };
}

/** For a masked result whose shard knew nothing of its past. Its verdict stands, so no regression is looked for. */
export function withPast(result: CaseResult, history: History): CaseResult {
  const { id, attempts, history: known } = result;
  if (attempts.length === 0 || known?.failed_last_time !== undefined) return result;
  const duration = known?.duration ?? durationTrend(history, id, passingSeconds(result), Infinity);
  return { ...result, history: { ...known, ...pastOf(history.cases.get(id), result, known?.tolerances), duration } };
}
