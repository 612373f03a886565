import type { CaseResult, Machine, RunResults } from './types.ts';

/** What a run tells its reporters, in order. Masked values are already hidden in all of it. */
export type RunEvent =
  | {
      readonly type: 'run-started';
      readonly total: number;
      readonly workers: number;
      readonly machine: Machine;
      /** Of the order, if it is shuffled. */
      readonly seed?: number;
      /** For the cases that have an `estimated_time` or a history. */
      readonly estimates?: readonly { readonly id: string; readonly seconds: number }[];
    }
  | { readonly type: 'case-started'; readonly id: string; readonly cores: number }
  | { readonly type: 'case-finished'; readonly result: CaseResult }
  /** The zips and report files are in `outputDir`, an absolute path, by now. */
  | { readonly type: 'run-finished'; readonly results: RunResults; readonly outputDir: string };

/** Whole lines that a running command has printed, masked. It is no `RunEvent`: only a front that asks is told. */
export interface OutputEvent {
  /** Absent for a setup or teardown. */
  readonly caseId: string | undefined;
  readonly text: string;
}

/** A reporter that throws gets a warning; it stops no other and changes no verdict. */
export interface Reporter {
  readonly name: string;
  onEvent(event: RunEvent): void | Promise<void>;
}
