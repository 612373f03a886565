// The way into every comparison: finds the type, and hands the files to its comparer.
import { rm } from 'node:fs/promises';
import { isGzip, unpackInto } from '../io/gzip.ts';
import { withScratch } from '../io/scratch.ts';
import type { Table } from '../table.ts';
import { refuseSharedData } from './companions.ts';
import { detectType, seesThroughGzip } from './detect.ts';
import { FORMATS } from './formats.ts';
import { Recorder } from './recorder.ts';
import type { CompareOptions, Comparison, Format, Pair, Side } from './types.ts';

/** These bear on how the work is done, not on its result. */
const HARMLESS = ['type', 'encoding', 'chunk_size', 'num_threads', 'show_content_diff', 'error_analysis'];

export function optionsReadBy(type: string, types = FORMATS): string[] {
  // In a folder, each file gets those that its own type reads.
  const readers = type === 'dir' ? types.names() : [type];
  return [...HARMLESS, ...readers.flatMap((name) => types.get(name)?.options ?? [])];
}

/** The options that the type's comparer would not read. */
function idleOptions(type: string, options: CompareOptions, types: Table<Format>): string[] {
  const known = optionsReadBy(type, types);
  return Object.entries(options).flatMap(([key, value]) => (value === undefined || known.includes(key) ? [] : [key]));
}

/** The options that the type's comparer reads. */
function ownOptions(type: string, options: CompareOptions, types: Table<Format>): CompareOptions {
  const idle = idleOptions(type, options, types);
  return Object.fromEntries(Object.entries(options).filter(([key]) => !idle.includes(key)));
}

interface Setting {
  readonly progress?: () => void;
  readonly types?: Table<Format>;
  /** From `withScratch`, on the main thread. */
  readonly scratch: string;
  /** The options are a folder's, so that some may well be for other types. */
  readonly isInFolder?: boolean;
}

/** Throws, with a message for the user, if the files cannot be compared. Blocks its thread while it reads. */
export async function compareWithin(pair: Pair, options: CompareOptions, setting: Setting): Promise<Comparison> {
  const { progress, types = FORMATS, scratch, isInFolder } = setting;
  const type = detectType(pair, options, types);
  const format = types.get(type);
  if (!format) throw new Error(`"${type}" is no file type. The types are ${types.names().join(', ')}`);
  const recorder = new Recorder(progress);
  recorder.isInFolder = isInFolder === true;
  const idle = isInFolder ? [] : idleOptions(type, options, types);
  if (idle.length > 0) recorder.warn(`${idle.join(', ')} had no effect, as the files were compared as ${type}`);
  const copies: string[] = [];
  const plain = async (side: Side): Promise<Side> => {
    if (!seesThroughGzip(side.path, type, options, types) || !isGzip(side.path)) return side;
    const path = await unpackInto(scratch, side, { progress });
    copies.push(path);
    return { path, name: side.name, packedPath: side.path };
  };
  const unpacked = { baseline: await plain(pair.baseline), actual: await plain(pair.actual) };
  await format.compare(unpacked, isInFolder ? ownOptions(type, options, types) : options, recorder, types, scratch);
  await refuseSharedData(format, unpacked);
  // A folder may hold more than the disk could take unpacked.
  for (const copy of copies) await rm(copy, { force: true });
  return recorder.result(type, pair);
}

/** Compares on this thread. */
export function comparePair(
  pair: Pair,
  options: CompareOptions,
  progress?: () => void,
  types?: Table<Format>,
): Promise<Comparison> {
  return withScratch((scratch) => compareWithin(pair, options, { progress, types, scratch }));
}
