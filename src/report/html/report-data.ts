// What report.html carries of the results. The page's script makes all markup from it, but for comparisons.
import type { Attempt, CaseResult, Finding, RunResults } from '../../results/types.ts';

export interface ShownFinding extends Omit<Finding, 'comparison'> {
  readonly markup?: string;
}

export interface ShownAttempt extends Pick<Attempt, 'number' | 'status' | 'started' | 'duration' | 'return_code'> {
  /** Both are absent where they are the case's own. */
  readonly failures?: readonly ShownFinding[];
  readonly output?: string;
}

export interface ShownCase extends Omit<CaseResult, 'name' | 'failures' | 'attempts'> {
  readonly failures: readonly ShownFinding[];
  readonly attempts: readonly ShownAttempt[];
  /** The page had no room left for its comparisons and all of its output. */
  readonly abridged?: boolean;
}

export interface ReportData extends Omit<RunResults, 'details' | 'shard'> {
  readonly shard?: { readonly index: number; readonly count: number };
  /** Those that need attention first. */
  readonly details: readonly ShownCase[];
}

export const DATA_ID = 'results';
