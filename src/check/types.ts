import type { CompareOptions, Comparison, Pair } from '../compare/types.ts';
import type { Finding } from '../results/types.ts';
import type { Path } from '../schema/located.ts';
import type { Table } from '../table.ts';

/** What a command left behind, to be checked. */
export interface CheckInput {
  readonly exit: { readonly code: number | null; readonly signal: string | null };
  /** Paths, for each step in order. The output is each step's stdout followed by its stderr. */
  readonly logs: readonly { readonly stdout: string; readonly stderr: string; readonly encoding?: string }[];
  /** Seconds. */
  readonly duration: number;
  /** The attempt's folder, for scratch files. */
  readonly folder: string;
  readonly workspace: string;
  readonly outputDir: string;
  /** The folder of the case's file. */
  readonly caseDir: string;
  /** When the attempt began, by the file system's clock. */
  readonly startedMs: number;
  readonly cores: number;
  readonly signal: AbortSignal;
  readonly registry: Registry;
}

/** The checks and file types that a case can use: the built-in ones and its plugins'. */
export interface Registry {
  readonly checks: Table<Check<unknown>>;
  compare(pair: Pair, options: CompareOptions, signal: AbortSignal): Promise<Comparison>;
}

export interface Verdict {
  readonly status: 'passed' | 'failed' | 'crashed' | 'error';
  readonly failures: Finding[];
  readonly warnings: Finding[];
  readonly notes: Finding[];
  readonly diffs: BaselineDiff[];
}

/** The files behind a failure against a baseline. */
export interface BaselineDiff {
  readonly finding: Finding;
  readonly pair: Pair;
  readonly options: CompareOptions;
  /** Absent if the files could not be compared. */
  readonly comparison?: Comparison;
  /** The actual file is unreadable or stale, and must not become the baseline. */
  readonly unfit?: boolean;
}

/** Something that a check has to say. */
export interface CheckResult {
  readonly kind: 'failed' | 'crashed' | 'error' | 'warning' | 'note';
  readonly headline: string;
  readonly evidence?: readonly string[];
  /** The part of the check's value that it concerns, such as a list's index. */
  readonly path?: Path;
  readonly diff?: Omit<BaselineDiff, 'finding'>;
}

/** Judges one key of `expected`. No result is a pass; throwing is an `error`. */
export type Check<Value> = (value: Value, input: CheckInput) => CheckResult[] | Promise<CheckResult[]>;
