// How a run changes the records.

import { groupBy, median } from '../collections.ts';
import { LIMITS } from '../limits.ts';
import { failsRun } from '../results/totals.ts';
import type { CaseResult } from '../results/types.ts';
import { type CaseRecord, metricValuesOf, OUTCOME, sharesOf } from './model.ts';

const DAY_SECONDS = 86_400;

/** Empty for a run that says nothing of the case. */
function outcomeOf({ status, flaky, attempts }: CaseResult): string {
  if (attempts.length === 0 || status === 'cancelled' || status === 'skipped') return '';
  if (flaky) return OUTCOME.flaky;
  if (status === 'timeout' || status === 'xfailed') return OUTCOME[status];
  return status === 'passed' || status === 'inspect' ? OUTCOME.passed : OUTCOME.failed;
}

export function outcomesAfter(record: CaseRecord | undefined, result: CaseResult): string {
  return ((record?.outcomes ?? '') + outcomeOf(result)).slice(-LIMITS.historyRuns);
}

/** One sample a run, however often the case was repeated. */
export function passingSeconds({ attempts, flaky }: CaseResult): number | undefined {
  const passing = attempts.filter(({ status }) => status === 'passed');
  // Flaky with no failed attempt: a step was retried, and the time includes its failures.
  if (flaky && passing.length === attempts.length) return undefined;
  const seconds = median(passing.map(({ duration }) => duration));
  return seconds === undefined ? undefined : Number(seconds.toPrecision(4));
}

function unfinishedSeconds({ status, attempts }: CaseResult): number | undefined {
  return attempts.findLast(
    (attempt) => attempt.status === 'timeout' || (status === 'xfailed' && attempt.status !== 'cancelled'),
  )?.duration;
}

function updated(record: CaseRecord, result: CaseResult): CaseRecord {
  const append = (values: readonly number[], value: number) => [...values, value].slice(-LIMITS.historyRuns);
  const seconds = passingSeconds(result);
  // A regression that failed the case must not become the usual value.
  const taken = failsRun(result.status) ? undefined : result;
  return {
    ...record,
    outcomes: outcomesAfter(record, result),
    durations: seconds === undefined ? record.durations : append(record.durations, seconds),
    unfinished: seconds === undefined ? (unfinishedSeconds(result) ?? record.unfinished) : undefined,
    metrics:
      taken?.metrics?.map(({ name, unit, value }) => ({
        name,
        unit,
        values: append(metricValuesOf(record, { name, unit }), value),
      })) ?? record.metrics,
    tolerances:
      taken?.history?.tolerances?.map(({ series, value }) => ({
        series,
        values: append(sharesOf(record, series), value),
      })) ?? record.tolerances,
  };
}

/** Masking can give several cases one id, and their figures must not be mixed. */
function withOwnIds(details: readonly CaseResult[]): CaseResult[] {
  return [...groupBy(details, ({ id }) => id).values()].filter(({ length }) => length === 1).flat();
}

/** The records after a run, those seen last first. */
export function recordsAfter(
  earlier: readonly CaseRecord[],
  details: readonly CaseResult[],
  reset: boolean,
): CaseRecord[] {
  const seen = Math.floor(Date.now() / 1000);
  const records = new Map(earlier.map((record) => [record.id, record]));
  for (const result of withOwnIds(details)) {
    const { id, status, attempts } = result;
    const blank = { id, seen, outcomes: '', durations: [] };
    const record = reset && status !== 'cancelled' ? { ...blank, reset } : records.get(id);
    if (record || attempts.length > 0) records.set(id, updated({ ...(record ?? blank), seen }, result));
  }
  return [...records.values()]
    .filter((record) => seen - record.seen <= LIMITS.historyDays * DAY_SECONDS)
    .sort((a, b) => b.seen - a.seen);
}
