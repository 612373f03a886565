// Every call into a plugin comes through here, so that it ends in time and its faults carry its name.
import { inspect, isDeepStrictEqual } from 'node:util';
import { AbortScope, unlessAborted } from '../abort.ts';
import { messageOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { callWithin } from '../offload/timed.ts';
import { clip, formatSeconds } from '../text/format.ts';
import { refusingExit } from './exit.ts';
import type { PluginOptions } from './types.ts';

/** Enough to load a plugin again on another thread. */
export interface PluginSource {
  /** As written in the case file. */
  readonly name: string;
  readonly url: string;
  readonly options: PluginOptions;
  /** For each call. */
  readonly seconds: number;
}

export function isSameSource(a: PluginSource, b: PluginSource): boolean {
  return a.url === b.url && isDeepStrictEqual(a.options, b.options);
}

export function showValue(value: unknown): string {
  return clip(inspect(value, { breakLength: Infinity }), LIMITS.evidenceChars);
}

/** Throws the reason of `parent` if that aborts. `part` continues "failed", as in "in setup". */
export async function callPlugin<Value>(
  { name, seconds }: Pick<PluginSource, 'name' | 'seconds'>,
  part: string,
  work: (signal: AbortSignal) => Value | Promise<Value>,
  parent?: AbortSignal,
): Promise<Value> {
  const late = new Error(`it did not finish in ${formatSeconds(seconds)}`);
  const scope = new AbortScope(parent).after(seconds, () => late);
  const start = (signal: AbortSignal) =>
    unlessAborted<Value>(Promise.resolve(callWithin(seconds, late, () => work(signal))), signal);
  try {
    return await refusingExit(() => scope.during(start), name);
  } catch (error) {
    parent?.throwIfAborted();
    throw pluginFault(name, part, error);
  }
}

export function pluginFault(name: string, part: string, error: unknown): Error {
  const reason = error instanceof Error || typeof error === 'string' ? messageOf(error) : showValue(error);
  return new Error(`the plugin ${name} failed ${part}: ${reason}`);
}
