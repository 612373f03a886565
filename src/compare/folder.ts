// Two folders: the same tree, and each file the same by its own type.
import { lstatSync, readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { messageOf } from '../errors.ts';
import type { Table } from '../table.ts';
import { comparePair, idleOptions } from './compare.ts';
import { detectType } from './detect.ts';
import type { Recorder } from './recorder.ts';
import type { CompareOptions, Comparer, Format, Pair, Side } from './types.ts';

/** Tells whether `ignore` covers a path inside a folder. A pattern with no slash matches a name at any depth. */
export function ignoredBy(patterns: readonly string[] = []): (path: string) => boolean {
  const matchers = patterns.map((pattern) =>
    picomatch(pattern.replace(/\/$/, ''), { dot: true, basename: !/\/./.test(pattern), nonegate: true }),
  );
  return (path) => matchers.some((matches) => matches(path));
}

function child({ path, name }: Side, entry: string): Side {
  return { path: join(path, entry), name: `${name.replace(/\/$/, '')}/${entry}` };
}

function entriesOf({ path, name }: Side): string[] {
  try {
    return readdirSync(path);
  } catch (error) {
    throw new Error(`${name} cannot be read: ${messageOf(error)}`);
  }
}

/** Links are not followed: they may lead out of the folder, or in circles. */
function kindOf({ path }: Side): string {
  const stats = lstatSync(path);
  if (stats.isSymbolicLink()) return `a link to ${readlinkSync(path)}`;
  return stats.isDirectory() ? 'a folder' : 'a file';
}

async function compareFile(
  pair: Pair,
  path: string,
  options: CompareOptions,
  recorder: Recorder,
  types: Table<Format>,
): Promise<void> {
  const type = detectType(pair, { similarity: options.similarity }, types);
  const idle = ['ignore', ...idleOptions(type, options, types)];
  const own: CompareOptions = Object.fromEntries(Object.entries(options).filter(([key]) => !idle.includes(key)));
  recorder.absorb(path, await comparePair(pair, { ...own, type }, recorder.progress, types));
}

export const compareFolders: Comparer = async (root, options, recorder, types) => {
  const isIgnored = ignoredBy(options.ignore);
  let [seen, ignored] = [0, 0];
  const walk = async (folders: Pair, prefix: string): Promise<void> => {
    const [inBaseline, inActual] = [new Set(entriesOf(folders.baseline)), new Set(entriesOf(folders.actual))];
    for (const entry of [...new Set([...inBaseline, ...inActual])].sort()) {
      const position = prefix + entry;
      if (isIgnored(position)) {
        ignored++;
        continue;
      }
      recorder.progress();
      const pair = { baseline: child(folders.baseline, entry), actual: child(folders.actual, entry) };
      const expected = inBaseline.has(entry) ? kindOf(pair.baseline) : null;
      const actual = inActual.has(entry) ? kindOf(pair.actual) : null;
      if (expected !== 'a folder' || actual !== 'a folder') seen++;
      if (expected !== actual)
        recorder.differ({
          position,
          expected,
          actual,
          diff_type: actual === null ? 'missing' : expected === null ? 'extra' : 'kind',
        });
      else if (expected === 'a folder') await walk(pair, `${position}/`);
      else if (expected === 'a file') await compareFile(pair, position, options, recorder, types);
    }
  };
  await walk(root, '');
  if (seen > 0) return;
  if (ignored > 0) throw new Error(`\`ignore\` leaves nothing of ${root.baseline.name} to compare`);
  recorder.warn('neither folder holds a file');
};
