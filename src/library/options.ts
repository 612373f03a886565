// The options that the library promises: fewer than the engine has.

import { type RunOptions as EngineOptions, parseOptions } from '../engine/options.ts';
import { InputError } from '../errors.ts';
import type { RunEvent } from '../results/events.ts';
import { didYouMean } from '../text/nearest.ts';

export interface LoadOptions {
  /** Case files or globs, relative to the workspace. */
  readonly cases: readonly string[];
  /** Where commands run. The current folder by default. */
  readonly workspace?: string;
  /** Values for `{name}`, which beat those in case files. */
  readonly variables?: Readonly<Record<string, string>>;
  /** Only the cases with these names or ids. */
  readonly names?: readonly string[];
  /** Only the cases whose id matches this pattern. */
  readonly filter?: string;
  /** Only the cases with any of these tags. */
  readonly tags?: readonly string[];
  readonly excludeTags?: readonly string[];
  /** To select no case is no error. */
  readonly allowEmpty?: boolean;
}

export interface RunOptions extends LoadOptions {
  /** For reports and failing cases, relative to the workspace. `.cli-test` by default. */
  readonly outputDir?: string;
  /** The most cases at once. By default one at a time, in file order. */
  readonly workers?: number | 'auto';
  readonly cpuCores?: number;
  readonly memoryMb?: number;
  readonly retries?: number;
  readonly failFast?: boolean;
  /** A warning fails its case. */
  readonly strict?: boolean;
  /** Relative to the workspace. */
  readonly historyDir?: string;
  /** Values to keep out of events, results and reports. */
  readonly mask?: readonly string[];
  /** Called in order, and awaited. If it throws, the results get a warning. */
  readonly onEvent?: (event: RunEvent) => unknown;
  /** Stops the commands. The run still resolves, with the unfinished cases `cancelled`. */
  readonly signal?: AbortSignal;
}

export const LOAD_KEYS: readonly (keyof LoadOptions)[] = [
  'cases',
  'workspace',
  'variables',
  'names',
  'filter',
  'tags',
  'excludeTags',
  'allowEmpty',
];

export const RUN_KEYS: readonly (keyof RunOptions)[] = [
  ...LOAD_KEYS,
  'outputDir',
  'workers',
  'cpuCores',
  'memoryMb',
  'retries',
  'failFast',
  'strict',
  'historyDir',
  'mask',
  'onEvent',
  'signal',
];

/** Callers in JavaScript have no compiler to tell them. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new InputError(`the options must be an object, with keys such as ${known.slice(0, 2).join(' and ')}`);
  const problems = Object.keys(options)
    .filter((key) => !known.includes(key))
    .map((key) => ({ message: `unknown option "${key}"${didYouMean(key, known)}` }));
  if ('signal' in options && options.signal !== undefined && !(options.signal instanceof AbortSignal))
    problems.push({ message: "signal must be an AbortSignal, such as an AbortController's `signal`" });
  if (problems.length > 0) throw new InputError(problems);
}

export function engineOptions(options: RunOptions, known: readonly string[]): EngineOptions {
  checkOptions(options, known);
  const { onEvent: _, signal: __, ...rest } = options;
  return parseOptions(rest);
}
