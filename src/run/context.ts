import type { Comparison } from '../compare/types.ts';
import type { RunHistory } from '../history/run.ts';
import type { ReportAllowance } from '../output/allowance.ts';
import type { SpareFolders } from '../output/spares.ts';
import type { Sweeper } from '../output/sweeper.ts';
import type { Launcher } from '../process/launcher.ts';
import type { OutputEvent } from '../results/events.ts';
import type { Masker } from '../text/mask.ts';
import type { BaselineUpdater } from './baselines.ts';
import type { Collector } from './collect.ts';
import type { Pools } from './pools.ts';

/** The options that bear on how cases run. */
interface CaseOptions {
  /** This and `outputDir` are as the user wrote them, and may be relative. */
  readonly workspace: string;
  readonly outputDir: string;
  readonly variables: Readonly<Record<string, string>>;
  readonly resources: Readonly<Record<string, string>>;
  /** Absent: one case at a time, in file order. */
  readonly workers?: string;
  readonly strict: boolean;
  readonly updateBaseline: boolean;
  readonly retries: number;
  readonly repeat: number;
  readonly timeoutScale: number;
  readonly failFast: boolean;
  readonly keep: boolean;
  readonly collect: readonly string[];
  readonly maxOutputMb: number;
  readonly errorAnalysisAll: boolean;
  readonly maxArchiveMb: number;
}

export interface Shuffle {
  readonly seed: number;
  /** The files and flags that choose the same cases, and run as many at once. */
  readonly sameRun: readonly string[];
}

/** What every case of a run shares. Paths are absolute. */
export interface RunContext {
  readonly options: CaseOptions;
  readonly workspace: string;
  /** If the user named the workspace through a link, rewrites a path within it to start with the real `workspace`. */
  readonly pastLinks: (path: string) => string;
  readonly outputDir: string;
  /** This process's environment, without what commands must not see. */
  readonly environment: Readonly<Record<string, string>>;
  readonly launch: Launcher;
  readonly masker: Masker;
  readonly collector: Collector;
  readonly pools: Pools;
  readonly shuffle: Shuffle | undefined;
  readonly sweeper: Sweeper;
  readonly spares: SpareFolders;
  readonly baselines: BaselineUpdater;
  readonly allowance: ReportAllowance;
  /** The folder of the programs that we put on every command's PATH. */
  readonly tools: string;
  /** Aborts when the run is cancelled. */
  readonly signal: AbortSignal;
  /** They abort some time after a cancellation, which leaves room for clean-up. */
  readonly deadlines: { readonly after: AbortSignal; readonly teardown: AbortSignal };
  readonly history: RunHistory;
  /** Absent unless output is to be shown as it comes. */
  readonly onOutput?: (event: OutputEvent) => void;
  /** Puts back what the run needs in the output folder, if a command has deleted it. */
  restoreOutputFolder(): Promise<void>;
  /** Writes a failed comparison into a folder, for people to read. */
  writeDiff(comparison: Comparison, folder: string): Promise<void>;
  /** Seconds since the run began. */
  clock(): number;
}
