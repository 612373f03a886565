import type { CompareOptions, Comparison, Format, Pair, Side } from '../compare/types.ts';
import type { Place } from '../errors.ts';
import type { Exit, HeldLogs, Screen } from '../process/launcher.ts';
import type { Finding } from '../results/types.ts';
import type { Path } from '../schema/located.ts';
import type { Table } from '../table.ts';

export interface CommandLogs {
  readonly stdout: string;
  readonly stderr: string;
  readonly encoding?: string;
  /** The key that sent both streams to `stdout`, and left `stderr` empty. */
  readonly mergedBy?: string;
  readonly screen?: Screen;
  /** Only for checks that pass `isQuickToCheck`: the logs may be here, and not in their files. */
  readonly inMemory?: HeldLogs;
}

/** What a command left behind, to be checked. */
export interface CheckInput {
  /** Absent if no command has ended. */
  readonly exit: Exit | undefined;
  /** Paths, for each step in order. The output is each step's stdout followed by its stderr. */
  readonly logs: readonly CommandLogs[];
  /** Make only the checks that forbid, as for a background step's logs. A `transform` that empties them gets no warning. */
  readonly onlyProhibitions?: boolean;
  readonly seconds: number | undefined;
  /** The attempt's folder, for scratch files. */
  readonly folder: string;
  readonly workspace: string;
  /** As the user named it, perhaps through a link. */
  readonly namedWorkspace?: string;
  readonly outputDir: string;
  readonly isIsolated?: boolean;
  readonly setupDir?: string;
  /** The variables that name an isolated case's own folders. */
  readonly ownFolders?: Readonly<Record<string, string | undefined>>;
  /** The folder of the case's file. */
  readonly caseDir: string;
  /** Where the last command ran. */
  readonly cwd?: string;
  /** When the attempt began, by the file system's clock. */
  readonly startedMs: number;
  readonly cores: number;
  readonly signal: AbortSignal;
  readonly registry: Registry;
  /** Every comparison has `error_analysis`. */
  readonly analysesErrors: boolean;
  /** Throws, with the reason, unless the script has run to its end. */
  runScript(request: ScriptRequest): Promise<ScriptRun>;
}

/** For `type: script`. */
export interface ScriptRequest {
  readonly interpreter: string | undefined;
  /** The script and its arguments. */
  readonly words: readonly string[];
  readonly cwd: string;
  readonly timeout: number | null | undefined;
  readonly encoding: string | undefined;
}

export interface ScriptRun {
  readonly exit: Exit;
  /** The paths of its logs. */
  readonly stdout: string;
  readonly stderr: string;
  /** Evidence that starts with a line break. */
  readonly lastLines: string;
}

/** The checks and file types that a case can use: the built-in ones and its plugins'. */
export interface Registry {
  readonly checks: Table<Check<unknown>>;
  readonly types: Table<Format>;
  compare(pair: Pair, options: CompareOptions, signal: AbortSignal): Promise<Comparison>;
}

/** A file or a stream that was set against its baseline. */
export interface BaselineUse {
  readonly pair: Pair;
  readonly options: CompareOptions;
  /** Absent if the files could not be compared. */
  readonly comparison?: Comparison;
  /** The actual file is unreadable or stale, and must not become the baseline. */
  readonly unfit?: boolean;
  /** Within a folder, the files of an earlier run, written with `/`. An update passes over them. */
  readonly staleFiles?: readonly string[];
}

/** What a failed `equals` saw, or why that must not become its new text. */
export type SeenText = { readonly name: string } & (
  | { readonly text: string; readonly hasMaskedPaths?: boolean }
  | { readonly unfit: string }
);

interface Observation {
  /** The part of the check's value that it concerns, such as a list's index. */
  readonly path?: Path;
  readonly baseline?: BaselineUse;
}

interface Held extends Observation {
  readonly kind: 'held';
}

export interface Message extends Observation {
  /**
   * `strict` fails a case for a `warning`. It does not for `advice`, which is shown as a warning too.
   * `waived` is a note that the check was not made, as its author has allowed.
   */
  readonly kind: 'failed' | 'crashed' | 'error' | 'warning' | 'advice' | 'note' | 'waived';
  readonly headline: string;
  readonly evidence?: readonly string[];
  /** The file that a failure concerns, to keep for the zip. */
  readonly file?: Side;
  readonly seen?: SeenText;
}

export type CheckResult = Held | Message;

/** Makes the check under one key of `expected`. It must say that it held: silence, like throwing, is an `error`. */
export type Check<Value> = (value: Value, input: CheckInput) => CheckResult[] | Promise<CheckResult[]>;

/** A message on the line of its check. */
export interface CheckFinding extends Pick<Message, 'kind' | 'baseline' | 'file' | 'seen'> {
  /** From `expected`. */
  readonly path: Path;
  readonly finding: Finding;
}

/** How one written check ended. */
export interface CheckOutcome {
  readonly name: string;
  readonly place: Place;
  readonly state: 'held' | 'failed' | 'not made' | 'waived';
}
