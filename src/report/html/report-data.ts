// What report.html carries of the results. The page's script makes all markup from it, but for comparisons.
import type { Attempt, CaseResult, Finding, RunResults, Status } from '../../results/types.ts';

export interface ShownFinding extends Omit<Finding, 'comparison'> {
  readonly markup?: string;
}

export interface ShownAttempt extends Pick<Attempt, 'number' | 'status' | 'started' | 'duration' | 'return_code'> {
  /** Both are absent where they are the case's own. */
  readonly failures?: readonly ShownFinding[];
  readonly output?: string;
}

/** In words, since JSON has no infinity. */
export interface ShownCause {
  /** An index into the overview's groups. */
  readonly group: number;
  readonly text: string;
  readonly isNew?: boolean;
  /** The further off the numbers are, the higher the rank. */
  readonly excess?: { readonly text: string; readonly rank: number };
}

export interface ShownCase extends Omit<CaseResult, 'name' | 'failures' | 'attempts'> {
  readonly failures: readonly ShownFinding[];
  readonly attempts: readonly ShownAttempt[];
  /** For a case that fails the run. */
  readonly cause?: ShownCause;
  /** The page had no room left for its comparisons and all of its output. */
  readonly abridged?: boolean;
}

export interface ShownGroup {
  readonly status: Status;
  readonly title: string;
  readonly range: string;
  readonly news: string;
  /** Its cases follow each other in `details`, from this index on. */
  readonly first: number;
  readonly count: number;
}

export interface ShownOverview {
  readonly totals: string;
  readonly groups: readonly ShownGroup[];
  readonly rising: readonly { readonly index: number; readonly name: string; readonly rise: string }[];
}

export interface ReportData extends Omit<RunResults, 'details' | 'shard'> {
  readonly shard?: { readonly index: number; readonly count: number };
  readonly overview: ShownOverview;
  /** The failures in the overview's order, then the others that need attention, then the rest. */
  readonly details: readonly ShownCase[];
}

export const DATA_ID = 'results';
