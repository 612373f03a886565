import { resolve } from 'node:path';
import { compareOptionsSchema } from '../compare/schema.ts';
import type { CompareOptions, Comparison, Side } from '../compare/types.ts';
import { InputError, messageOf } from '../errors.ts';
import { compareOffThread } from '../plugins/compare-task.ts';
import { parseNamed } from '../schema/explain.ts';
import { checkOptions } from './options.ts';

/** The keys of `compare_files` in a case file. */
export interface CompareFilesOptions extends CompareOptions {
  /** Stops the comparison, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

const KEYS = [...Object.keys(compareOptionsSchema.shape), 'signal'];

function sideOf(name: unknown, role: string): Side {
  if (typeof name !== 'string' || name === '') throw new InputError(`${role} must be the path of a file or a folder`);
  return { path: resolve(name), name };
}

/** Compares two files or folders on a worker thread. Rejects with an InputError if they cannot be compared. */
export async function compareFiles(
  baseline: string,
  actual: string,
  options: CompareFilesOptions = {},
): Promise<Comparison> {
  checkOptions(options, KEYS);
  const pair = { baseline: sideOf(baseline, 'baseline'), actual: sideOf(actual, 'actual') };
  const { signal = new AbortController().signal, ...rest } = options;
  const parsed = parseNamed(compareOptionsSchema, rest);
  try {
    return await compareOffThread({ pair, options: parsed, plugins: [] }, signal);
  } catch (error) {
    signal.throwIfAborted();
    throw new InputError(`cannot compare ${actual} with ${baseline}: ${messageOf(error)}`);
  }
}
