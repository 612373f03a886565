import { rowsFor } from '../engine/option.ts';
import { type RunOptions as EngineOptions, OPTIONS, parseOptions, type RawOptions } from '../engine/options.ts';
import { InputError } from '../errors.ts';
import type { RunEvent } from '../results/events.ts';
import { didYouMean } from '../text/nearest.ts';

// In dist/index.d.ts, scripts/option-types.ts spells these two out from the table of options.
export type LoadOptions = RawOptions;
export type RunSettings = RawOptions;

export interface RunOptions extends RunSettings {
  /** Called in order, and awaited. If it throws, the results get a warning. */
  readonly onEvent?: (event: RunEvent) => unknown;
  /** Stops the commands. The run still resolves, with the unfinished cases `cancelled`. */
  readonly signal?: AbortSignal;
}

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

export function engineOptions(options: RunOptions, entry: 'loadSuite' | 'runSuite'): EngineOptions {
  const known = rowsFor(entry, OPTIONS).map(({ key }) => key);
  checkOptions(options, entry === 'runSuite' ? [...known, 'onEvent', 'signal'] : known);
  const { onEvent: _, signal: __, ...rest } = options;
  return parseOptions(rest);
}
