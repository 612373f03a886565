export type Environment = Readonly<Record<string, string>>;

/** Null unsets a variable. */
export type EnvironmentChanges = Readonly<Record<string, string | null>>;

export interface Command {
  /** A path, or a name to look for on the PATH of the command's environment. */
  readonly program: string;
  readonly args: readonly string[];
  /** For cmd.exe, which has rules of its own: the arguments are quoted already. */
  readonly isVerbatim?: boolean;
}

export interface TerminalSettings {
  readonly columns: number;
  readonly rows: number;
  readonly encoding: string | undefined;
}

/** The text that a terminal shows. */
export interface Screen {
  now(): Promise<string>;
  /** Absent unless we stopped the program. */
  beforeStop(): Promise<string | undefined>;
}

export interface Launch extends Command {
  readonly cwd: string;
  /** Complete: nothing is inherited. */
  readonly env: Environment;
  readonly stdin:
    | { readonly kind: 'none' }
    | { readonly kind: 'file'; readonly path: string }
    | { readonly kind: 'pipe' };
  /** Created or emptied. It is filled as the process prints, and holds all of that by the time that `exited` resolves. */
  readonly stdoutFile: string;
  /** Likewise. It may be the same file, and must be in a terminal. */
  readonly stderrFile: string;
  /** If the command ends at once and prints little, those files may be left unwritten: see `Started.logs`. */
  readonly mayHoldLogs?: boolean;
  /** All that is printed in a terminal goes to `stdoutFile`. */
  readonly terminal?: TerminalSettings;
}

/** One of the two is null, except for a crash on Windows: that has its code, and the signal that it stands for. */
export interface Exit {
  readonly code: number | null;
  /** Such as SIGTERM, or SIG40 for a real-time signal. */
  readonly signal: string | null;
  /** The command is a shell, and its code says that this signal killed a program that it ran. */
  readonly relayed?: string;
}

/** The logs of a command that was launched with `mayHoldLogs`, which start in memory. */
export interface HeldLogs {
  /** The whole log, or undefined once it is in its file. */
  held(stream: 'stdout' | 'stderr'): Buffer | undefined;
  /** Moves both to their files. Tells why some output is lost, if so. */
  store(): string | undefined;
}

export interface Started {
  readonly pid: number;
  /** Absent where logs never start in memory. */
  readonly logs?: HeldLogs;
  /** Only in a terminal. */
  readonly screen?: Screen;
  /** The end of the main process. Never rejects. */
  readonly exited: Promise<Exit>;
  /** True once the pipe has taken the text, and false if nobody reads it any more. Rejects if stdin is not a pipe. */
  write(text: string | Uint8Array): Promise<boolean>;
  closeStdin(): void;
  /** To the main process only, if it still runs. */
  signal(name: NodeJS.Signals): void;
  /** Once the main process has ended: whether others of its tree live on. */
  hasLeftovers(): Promise<boolean>;
  /** True if it has ended, and is known to have left no process, not even one that has broken away from its tree. */
  leftNothing?(): boolean;
  /**
   * Ends the whole tree, and names the processes that had outlived the main one, as in "sleep 90 (pid 123)".
   * Call it after every command. Further calls give the first one's result.
   */
  stop(graceMs?: number): Promise<string[]>;
  /** After `stop`: names what could not be ended. */
  survivors(): Promise<string[]>;
  /** On both streams, so far. */
  printedBytes(): number;
  /** Why the output or the exit cannot be trusted, if so. */
  fault(): string | undefined;
}

/** Rejects with a StartError. */
export type Launcher = (launch: Launch) => Promise<Started>;
