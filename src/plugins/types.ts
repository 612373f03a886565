// What a plugin is written against. Users' modules depend on it: add to it, but change nothing.
import type { Reporter } from '../results/events.ts';

type Awaitable<Value> = Value | Promise<Value>;

/** A value from a case file. Every scalar is the text that was typed, so `3` is "3"; one left empty is null. */
export type Written = string | null | readonly Written[] | { readonly [key: string]: Written };

export type PluginOptions = Readonly<Record<string, Written>>;

/** A module's default export is one of these, or a `PluginFactory`. */
export interface Plugin {
  /** Runs once, before the file's `setup.steps` and cases. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` must fit.
  setup?(context: PluginContext): Awaitable<Provided | void>;
  /** Runs once, after all else, even if `setup` failed or the run is cancelled. */
  teardown?(context: PluginContext): unknown;
  /** By their keys in `expected`. */
  readonly checks?: Readonly<Record<string, Check>>;
  /** By their `type` in `compare_files`. */
  readonly comparers?: Readonly<Record<string, Comparer>>;
  readonly reporters?: readonly Reporter[];
  readonly formats?: Readonly<Record<string, CaseFormat>>;
}

/** Called for each top-level case file, so that each has state of its own, and again for each comparison. */
export type PluginFactory = (options: PluginOptions) => Awaitable<Plugin>;

/** Paths are absolute. */
export interface PluginContext {
  readonly options: PluginOptions;
  readonly workspace: string;
  /** The folder of the case file that names the plugin. */
  readonly caseDir: string;
  /** Aborts when the time is up. For `setup`, also when the run is cancelled. */
  readonly signal: AbortSignal;
}

/** What `setup` hands to the file's steps and cases. */
interface Provided {
  readonly variables?: Readonly<Record<string, string | number | boolean>>;
  readonly env?: Readonly<Record<string, string | number | boolean>>;
}

/** What a check judges. Paths are absolute. */
export interface Ran {
  readonly exit: { readonly code: number | null; readonly signal: string | null };
  /** The files that hold the output, for each step that the `expected` covers. */
  readonly logs: readonly { readonly stdout: string; readonly stderr: string }[];
  /** The whole text, with line ends as `\n`. Throws if it is too large to hold: stream `logs` then. */
  stdout(): Promise<string>;
  stderr(): Promise<string>;
  readonly workspace: string;
  readonly outputDir: string;
  /** Aborts when the time is up or the case is stopped. */
  readonly signal: AbortSignal;
}

interface CheckRemark {
  readonly kind: 'failed' | 'error' | 'warning' | 'note';
  readonly headline: string;
  readonly evidence?: readonly string[];
  /** The part of the written value that it concerns, such as a list's index. It decides the line. */
  readonly path?: readonly (string | number)[];
}

/** `true` passes. `false` or a message fails. One or more remarks say it in detail. Anything else is an error. */
export type Check = (value: Written, ran: Ran) => Awaitable<boolean | string | readonly CheckRemark[]>;

/** `name` is for messages. */
type FilePair = Readonly<Record<'baseline' | 'actual', { readonly path: string; readonly name: string }>>;

export interface Findings {
  /** `expected` is the baseline's value. Either is null where that file has nothing. */
  differ(difference: { position: string; expected: string | null; actual: string | null; diff_type?: string }): void;
  warn(message: string): void;
  /** Call it now and then in long work: a comparison that is silent for long is taken to be stuck. */
  progress(): void;
}

/** Runs on a worker thread, which loads the module anew and shares no state with `setup`. */
export interface Comparer<Options = Readonly<Record<string, unknown>>, Sink = Findings> {
  /** Such as `.png`. Files that end so get this type unless another is asked for. */
  readonly extensions?: readonly string[];
  /** The keys beside `actual` and `baseline` that it reads: built-in ones such as `rtol`, or its own. */
  readonly options?: readonly string[];
  /** The files are the same if it tells `findings` of no difference. What it cannot compare, it throws. */
  compare(pair: FilePair, options: Options, findings: Sink): Awaitable<void>;
}

interface CaseSource {
  readonly path: string;
  /** Wrap a part of the result in this, and its faults and failures are shown on that line, from 1. */
  at(line: number, value: unknown): unknown;
}

export interface CaseFormat<Source = CaseSource> {
  readonly extensions: readonly string[];
  /** Gives what a JSON case file would hold: `{test_cases: [...]}`. */
  parse(text: string, source: Source): unknown;
}
