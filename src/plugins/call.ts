// Every call into a plugin comes through here, so that it ends in time and its faults carry its name.
import { writeSync } from 'node:fs';
import { inspect, isDeepStrictEqual } from 'node:util';
import { messageOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { callWithin } from '../offload/timed.ts';
import { unlessAborted, Watch } from '../run/halt.ts';
import { clip, formatSeconds } from '../text/format.ts';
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

const underWay = new Set<{ readonly name: string }>();

/** A plugin that calls `process.exit(0)` must not turn the run green. */
function refuseExit(code: number): void {
  if (code !== 0) return;
  const names = [...new Set([...underWay].map(({ name }) => name))].join(' or ');
  writeSync(2, `error: the plugin ${names} ended the process. It must return or throw instead\n`);
  process.exitCode = 2;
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
  const clock = new AbortController();
  const timer = setTimeout(() => clock.abort(late), seconds * 1000);
  const call = { name };
  if (underWay.add(call).size === 1) process.on('exit', refuseExit);
  try {
    return await new Watch(parent).during((stopped) => {
      const signal = AbortSignal.any([stopped, clock.signal]);
      const started = callWithin(seconds, late, () => work(signal));
      return unlessAborted<Value>(Promise.resolve(started), signal);
    });
  } catch (error) {
    parent?.throwIfAborted();
    throw pluginFault(name, part, error);
  } finally {
    clearTimeout(timer);
    underWay.delete(call);
    if (underWay.size === 0) process.off('exit', refuseExit);
  }
}

export function pluginFault(name: string, part: string, error: unknown): Error {
  const reason = error instanceof Error || typeof error === 'string' ? messageOf(error) : showValue(error);
  return new Error(`the plugin ${name} failed ${part}: ${reason}`);
}
