import type { Finding } from '../results/types.ts';
import type { Path } from '../suite/located.ts';

/** What a command left behind, to be checked. */
export interface Subject {
  readonly exit: { readonly code: number | null; readonly signal: NodeJS.Signals | null };
  /** Paths, for each step in order. The output is each step's stdout followed by its stderr. */
  readonly logs: readonly { readonly stdout: string; readonly stderr: string }[];
  readonly workspace: string;
  readonly signal: AbortSignal;
}

export interface Verdict {
  readonly status: 'passed' | 'failed' | 'crashed' | 'error';
  readonly failures: Finding[];
  readonly warnings: Finding[];
}

/** Something that a check has to say. */
export interface Remark {
  readonly kind: 'failed' | 'crashed' | 'error' | 'warning';
  readonly headline: string;
  readonly evidence?: readonly string[];
  /** The part of the check's value that it concerns, such as a list's index. */
  readonly path?: Path;
}

/** Judges one key of `expected`. No remark is a pass; throwing is an `error`. */
export type Check<Value> = (value: Value, subject: Subject) => Remark[] | Promise<Remark[]>;
