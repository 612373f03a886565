// What is remembered of each case. Users store this: add optional fields freely, but change one only with a new version.
import * as z from 'zod';

export const HISTORY_VERSION = 1;
export const HISTORY_FILE = 'cli-test-history.json';

/** A run's outcome is one letter, which keeps a large suite's file small. */
export const OUTCOME = { passed: 'p', flaky: 'k', failed: 'f', timeout: 't', xfailed: 'x' } as const;

const seconds = z.number().min(0);

/** Lists run from the oldest to the newest. */
export const recordSchema = z.object({
  /** Masked. */
  id: z.string(),
  /** Seconds since 1970. */
  seen: seconds,
  outcomes: z.string(),
  /** Of attempts that passed. */
  durations: z.array(seconds),
  /** The time up to the latest timeout or expected failure, until the case passes. It serves only as an estimate. */
  unfinished: seconds.optional(),
  metrics: z.array(z.object({ name: z.string(), unit: z.string().optional(), values: z.array(z.number()) })).optional(),
  /** The shares of their tolerances that passing comparisons used. */
  tolerances: z.array(z.object({ series: z.string(), values: z.array(z.number()) })).optional(),
  /** The record was started anew, so `.symtest` no longer speaks for the case. */
  reset: z.boolean().optional(),
});

export type CaseRecord = z.output<typeof recordSchema>;

/** What cli-test-framework knows of a case. */
export interface Average {
  readonly mean: number;
  readonly last: number;
  readonly runs: number;
}

export interface History {
  readonly cases: ReadonlyMap<string, CaseRecord>;
  readonly averages: ReadonlyMap<string, Average>;
}

export const EMPTY_HISTORY: History = { cases: new Map(), averages: new Map() };

export function averageOf({ cases, averages }: History, id: string): Average | undefined {
  return cases.get(id)?.reset ? undefined : averages.get(id);
}

/** Values in another unit cannot be compared, so they are another series. */
export function metricValuesOf(
  record: CaseRecord | undefined,
  { name, unit }: { name: string; unit?: string },
): number[] {
  return record?.metrics?.find((series) => series.name === name && series.unit === unit)?.values ?? [];
}

export function sharesOf(record: CaseRecord | undefined, series: string): number[] {
  return record?.tolerances?.find((each) => each.series === series)?.values ?? [];
}
