// Two folders: the same tree, and each file the same by its own type.
import { constants, lstatSync, readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { messageOf } from '../errors.ts';
import { compareWithin } from './compare.ts';
import type { Comparer, Pair, Side } from './types.ts';

/** Git stores no empty folder, so people put this file into one. */
const PLACEHOLDER = '.gitkeep';

/** Tells whether `ignore` covers a path inside a folder. A pattern with no slash matches a name at any depth. */
export function ignoredBy(patterns: readonly string[] = []): (path: string) => boolean {
  const matchers = patterns.map((pattern) =>
    picomatch(pattern.replace(/\/$/, ''), { dot: true, basename: !/\/./.test(pattern), nonegate: true }),
  );
  return (path) => matchers.some((matches) => matches(path));
}

/** The same, and a `.gitkeep` too. */
export function uncountedBy(patterns: readonly string[] = []): (path: string) => boolean {
  return ignoredBy([...patterns, PLACEHOLDER]);
}

function child({ path, name }: Side, entry: string): Side {
  return { path: join(path, entry), name: `${name.replace(/\/$/, '')}/${entry}` };
}

function entriesOf({ path, name }: Side): string[] {
  try {
    return readdirSync(path).filter((entry) => entry !== PLACEHOLDER);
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

/** Git keeps this one bit of a file's mode, and Windows has none. */
function runBitAdvice({ baseline, actual }: Pair): string | undefined {
  const [wanted, found] = [baseline, actual].map(({ path }) => (lstatSync(path).mode & constants.S_IXUSR) !== 0);
  if (wanted === found || process.platform === 'win32') return undefined;
  return wanted
    ? `it is not executable, but its baseline is. If that is right, run chmod -x on ${baseline.name}`
    : `it is executable, but its baseline is not. If that is right, run chmod +x on ${baseline.name}`;
}

export const compareFolders: Comparer = async (root, { ignore, type: _, ...options }, recorder, types, scratch) => {
  const isIgnored = ignoredBy(ignore);
  const compareFile = async (pair: Pair, path: string): Promise<void> => {
    const setting = { progress: recorder.progress, types, scratch, isInFolder: true };
    recorder.absorb(path, await compareWithin(pair, options, setting));
    const advice = runBitAdvice(pair);
    if (advice) recorder.advise(`${path}: ${advice}`);
  };
  /** A folder counts only if something within it does. */
  const counts = (side: Side, path: string): boolean =>
    kindOf(side) !== 'a folder' ||
    entriesOf(side).some((entry) => !isIgnored(`${path}/${entry}`) && counts(child(side, entry), `${path}/${entry}`));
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
      if ((expected === null || actual === null) && !counts(expected ? pair.baseline : pair.actual, position)) continue;
      if (expected !== 'a folder' || actual !== 'a folder') seen++;
      if (expected !== actual)
        recorder.differ({
          position,
          expected,
          actual,
          diff_type: actual === null ? 'missing' : expected === null ? 'extra' : 'kind',
        });
      else if (expected === 'a folder') await walk(pair, `${position}/`);
      else if (expected === 'a file') await compareFile(pair, position);
    }
  };
  await walk(root, '');
  if (seen > 0) return;
  if (ignored > 0) throw new Error(`\`ignore\` leaves nothing of ${root.baseline.name} to compare`);
  recorder.warn('neither folder holds a file');
};
