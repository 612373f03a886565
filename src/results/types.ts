// The shape of results.json, which is also what reporters are given. Users store these files:
// add optional fields freely, but change or remove one only with a new version and a migration.
import type { Comparison } from '../compare/types.ts';
import type { Place, Problem } from '../errors.ts';

export const RESULTS_VERSION = 1;

export const STATUSES = [
  'passed',
  'failed',
  'xpassed',
  'timeout',
  'crashed',
  'error',
  'cancelled',
  'skipped',
  'xfailed',
  'inspect',
] as const;

export type Status = (typeof STATUSES)[number];

/** A failure or a warning, on the line that caused it. The message's first line is its headline; the rest is evidence. */
export interface Finding extends Place {
  readonly message: string;
  /** For a file that differs from its baseline. */
  readonly comparison?: Comparison;
}

/** A number taken from the output. */
export interface Metric {
  readonly name: string;
  readonly value: number;
  readonly unit?: string;
  readonly better: 'lower' | 'higher';
}

/** A duration or a metric beside its earlier values. */
export interface Trend {
  /** Of earlier runs, the oldest first. */
  readonly values: readonly number[];
  /** This run's. Absent if it has none. */
  readonly value?: number;
  /** The median of `values`, or cli-test-framework's average. */
  readonly usual?: number;
  /** From `usual` to `value`, as a part of the size of `usual`: 0.5 is 50% more. Absent where `usual` is 0. */
  readonly change?: number;
  /** Worse by more than both the threshold and the usual spread. */
  readonly regressed: boolean;
}

/** How much of its tolerance a passing comparison has used. */
export interface ToleranceShare {
  /** The comparison, by its baseline. */
  readonly name: string;
  /** A digest of the baseline's content and the options. Only shares of one series can be compared. */
  readonly series: string;
  /** 1 is all of it. */
  readonly value: number;
}

export interface ToleranceTrend extends ToleranceShare {
  /** Of earlier runs, the oldest first. */
  readonly values: readonly number[];
  readonly rising: boolean;
}

export interface CaseHistory {
  /** Whether the case failed the last run that tested it. Absent if there was none. */
  readonly failed_last_time?: boolean;
  readonly tolerances?: readonly ToleranceTrend[];
  /** The recent runs, this one included, and how many of them were flaky. */
  readonly runs: number;
  readonly flaky_runs: number;
  readonly duration: Trend;
  readonly metrics?: readonly (Trend & { readonly name: string })[];
}

/** Measured on Linux, for attempts longer than a second. A case has the highest peak and the sum of the times. */
export interface Usage {
  readonly peak_memory_mb?: number;
  readonly cpu_seconds?: number;
}

export interface Attempt extends Usage {
  /** From 1. */
  readonly number: number;
  readonly status: Status;
  /** Seconds from the start of the run. */
  readonly started: number;
  readonly duration: number;
  /** The commands that ran, as a shell would take them, one a line. */
  readonly command: string;
  /** Where the last command ran. */
  readonly cwd: string;
  /** What `{output_dir}` was while an isolated case ran. */
  readonly output_dir?: string;
  /** Of the last command. Negative for a signal; null if it never started or we stopped it. */
  readonly return_code: number | null;
  readonly failures: readonly Finding[];
  /** The head and the tail of stdout followed by stderr. */
  readonly output: string;
}

/** `file` and `line` are where the case is written. `command`, `output`, `return_code` and `failures` are those of the deciding attempt. */
export interface CaseResult extends Place, Usage {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  readonly tags: readonly string[];
  readonly status: Status;
  /** The failures' messages, or why the case was skipped or is expected to fail. Empty for a pass. */
  readonly message: string;
  readonly command: string;
  readonly output: string;
  readonly return_code: number | null;
  /** Seconds, over all attempts. */
  readonly duration: number;
  readonly flaky: boolean;
  readonly cores: number;
  readonly failures: readonly Finding[];
  readonly warnings: readonly Finding[];
  /** What is worth knowing and no fault, such as how much of a tolerance was used. */
  readonly notes?: readonly Finding[];
  readonly updated_baselines?: readonly string[];
  readonly metrics?: readonly Metric[];
  /** With `history-dir`, for a case that started. */
  readonly history?: CaseHistory;
  /** Empty if the case never started. */
  readonly attempts: readonly Attempt[];
  /** The command that runs this case again. */
  readonly rerun: string;
  /** The command that makes its results the new expectations, if any can be. A zip's path may be added to it. */
  readonly accept?: string;
  /** The case's folder, if it was kept, relative to the output folder. */
  readonly folder?: string;
  /** The case's zip, if one was made. */
  readonly archive?: Archive;
  /** In merged results: the `index` of the shard that ran it. Older files lack it. */
  readonly shard?: number;
}

export interface Archive {
  /** Relative to the output folder. */
  readonly path: string;
  readonly bytes: number;
  /** What the zip lacks, each with the reason. */
  readonly left_out: readonly string[];
  /** In the action: a shard gives the name under which it uploads the zip, and the merge adds the rest. */
  readonly artifact?: { readonly name: string; readonly id?: number; readonly url?: string };
}

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
  /** Of the whole selection and its split. */
  readonly fingerprint: string;
  /** The number of cases in all shards. */
  readonly selected: number;
  /** Such as `linux-x64`. */
  readonly system: string;
  /** Of the GitHub workflow run. */
  readonly run_attempt?: number;
  readonly cancelled?: boolean;
  /** Those that it was given, each with its place in the whole selection, from 0. */
  readonly cases: readonly { readonly id: string; readonly position: number }[];
}

export interface Machine {
  readonly cores: number;
  readonly memory_mb: number;
}

export type Bottleneck =
  | { readonly kind: 'cores' | 'memory' | 'workers' | 'exclusive' }
  | { readonly kind: 'case'; readonly id: string }
  | { readonly kind: 'chain'; readonly first: string; readonly last: string; readonly length: number }
  /** With `units`, it is a pool of that size. */
  | { readonly kind: 'lock'; readonly name: string; readonly units?: number };

/** `workers`, `cores` and `memory_mb` are what the run could use. */
export interface Schedule extends Machine {
  readonly workers: number;
  /** From the first case's start to the last one's end. */
  readonly duration: number;
  /** No order of the cases could have taken less. */
  readonly shortest: number;
  readonly decided_by: Bottleneck;
}

/** Older files lack all of it. A merge has only what its shards agree on. */
export interface Provenance {
  /** Of the workspace's checkout. Absent if unknown. */
  readonly commit?: string;
  /** Such as `linux-x64`. */
  readonly system?: string;
  readonly tool_version?: string;
}

/** One shard, as merged results list it. Older files lack `machine`, `schedule` and the provenance. */
export interface MergedShard
  extends Provenance,
    Pick<Shard, 'index' | 'count'>,
    Pick<RunResults, 'conclusion' | 'total' | 'duration' | 'schedule'> {
  readonly machine?: Machine;
}

export interface RunResults extends Provenance {
  readonly version: typeof RESULTS_VERSION;
  readonly conclusion: 'success' | 'failure';
  readonly total: number;
  readonly passed: number;
  /** All cases that fail the run. */
  readonly failed: number;
  /** All cases that neither pass nor fail the run. */
  readonly skipped: number;
  readonly flaky: number;
  /** Those of `skipped` that failed as expected. Older files lack it. */
  readonly xfailed?: number;
  /** Those of `failed` that passed, though expected to fail. Older files lack it. */
  readonly xpassed?: number;
  /** ISO 8601. */
  readonly started_at: string;
  readonly duration: number;
  /** What was detected. */
  readonly machine: Machine;
  /** Absent if no case ran. */
  readonly schedule?: Schedule;
  /** Faults outside any case that fail the run. */
  readonly errors: readonly Problem[];
  /** Warnings that concern no one case. */
  readonly warnings: readonly Problem[];
  /** The zip of what `collect` gathered. */
  readonly collected?: Archive;
  /** In the results of one shard. */
  readonly shard?: Shard;
  /** In merged results: the shards that count. */
  readonly shards?: readonly MergedShard[];
  /** In file order. */
  readonly details: readonly CaseResult[];
}
