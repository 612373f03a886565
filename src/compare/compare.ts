// The way into every comparison: finds the type, and hands the files to its comparer.
import type { Table } from '../table.ts';
import { detectType } from './detect.ts';
import { FORMATS } from './formats.ts';
import { Recorder } from './recorder.ts';
import type { CompareOptions, Comparison, Format, Pair } from './types.ts';

/** These bear on how the work is done, not on its result. */
const HARMLESS = ['type', 'encoding', 'chunk_size', 'num_threads', 'show_content_diff'];

/** The options that the type's comparer would not read. */
export function idleOptions(type: string, options: CompareOptions, types: Table<Format>): string[] {
  // In a folder, each file gets those that its own type reads.
  const readers = type === 'dir' ? types.names() : [type];
  const known = [...HARMLESS, ...readers.flatMap((name) => types.get(name)?.options ?? [])];
  return Object.entries(options).flatMap(([key, value]) => (value === undefined || known.includes(key) ? [] : [key]));
}

/** Throws, with a message for the user, if the files cannot be compared. Blocks its thread while it reads. */
export async function comparePair(
  pair: Pair,
  options: CompareOptions,
  progress?: () => void,
  types = FORMATS,
): Promise<Comparison> {
  const type = detectType(pair, options, types);
  const format = types.get(type);
  if (!format) throw new Error(`"${type}" is no file type. The types are ${types.names().join(', ')}`);
  const recorder = new Recorder(progress);
  const idle = idleOptions(type, options, types);
  if (idle.length > 0) recorder.warn(`${idle.join(', ')} had no effect, as the files were compared as ${type}`);
  await format.compare(pair, options, recorder, types);
  return recorder.result(type, pair);
}
