// The way into every comparison: finds the type, and hands the files to its comparer.
import { detectType } from './detect.ts';
import { FORMATS } from './formats.ts';
import { Recorder } from './recorder.ts';
import type { CompareOptions, Comparison, Pair } from './types.ts';

/** These bear on how the work is done, not on its result. */
const HARMLESS = ['type', 'encoding', 'chunk_size', 'num_threads', 'show_content_diff'];

/** The options that the type's comparer would not read. */
export function idleOptions(type: string, options: CompareOptions): string[] {
  const known: readonly string[] = [...HARMLESS, ...(FORMATS.get(type)?.options ?? [])];
  return Object.entries(options).flatMap(([key, value]) => (value === undefined || known.includes(key) ? [] : [key]));
}

/** Throws, with a message for the user, if the files cannot be compared. Blocks its thread while it reads. */
export async function comparePair(pair: Pair, options: CompareOptions, progress?: () => void): Promise<Comparison> {
  const type = detectType(pair, options);
  const format = FORMATS.get(type);
  if (!format) throw new Error(`"${type}" is no file type. The types are ${[...FORMATS.keys()].join(', ')}`);
  const recorder = new Recorder(progress);
  const idle = idleOptions(type, options);
  if (idle.length > 0) recorder.warn(`${idle.join(', ')} had no effect, as the files were compared as ${type}`);
  const comparer = await format.load();
  await comparer(pair, options, recorder);
  return recorder.result(type, pair);
}
