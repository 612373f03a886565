// Finds the files that an earlier run has left, on which a check would pass whatever the command did.
import { lstatSync, readdirSync, realpathSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import type { Side } from '../compare/types.ts';
import { statOf } from '../io/stat.ts';
import type { BaselineUse, CheckInput, CheckResult } from './types.ts';
import { listFiles } from './written.ts';

/** Some file systems keep times only to two seconds. */
const COARSE_MS = 2000;
const CURE = 'Write to {output_dir}, which starts empty';

/** What keeps a baseline from taking in stale files, and the warnings. */
export interface Staleness extends Pick<BaselineUse, 'unfit' | 'staleFiles'> {
  readonly results: readonly CheckResult[];
}

/** An `unwritten` file has old content, but has been renamed, linked to or given another mode. That may be the test. */
type Age = 'fresh' | 'unwritten' | 'stale';

const isSince = (time: number, start: number): boolean => time + (time % 1000 === 0 ? COARSE_MS : 0) >= start;

/** The change time also moves when a file is renamed, or copied with its old date. */
const hasChanged = ({ mtimeMs, ctimeMs }: Stats, start: number): boolean => isSince(Math.max(mtimeMs, ctimeMs), start);

function ageOf(stats: Stats, start: number): Age {
  if (!hasChanged(stats, start)) return 'stale';
  // A copy may keep its source's date, which is then before its own birth. Not every file system records births.
  const { birthtimeMs: born } = stats;
  const isNew = born === 0 || isSince(born, start) || stats.mtimeMs < born;
  return isNew || isSince(stats.mtimeMs, start) ? 'fresh' : 'unwritten';
}

function ageThroughLinks(path: string, start: number): Age {
  const own = lstatSync(path);
  const age = ageOf((own.isSymbolicLink() && statOf(path)) || own, start);
  return age === 'stale' && hasChanged(own, start) ? 'unwritten' : age;
}

function staleMessage(names: readonly string[], kind: 'warning' | 'advice'): CheckResult {
  const state =
    names.length > 1
      ? 'are stale: they were there before the case started, and have'
      : 'is stale: it was there before the case started, and has';
  return { kind, headline: `${listFiles(names)} ${state} not been written since. ${CURE}` };
}

/** Stale files among others may be meant to stay as they are, so only `isUntouched` fails under `strict`. */
function resultsOf(files: readonly { name: string; age: Age }[], isUntouched: boolean): CheckResult[] {
  const named = (wanted: Age) => files.flatMap(({ name, age }) => (age === wanted ? name : []));
  const [stale, unwritten] = [named('stale'), named('unwritten')];
  const headline = `${listFiles(unwritten)} may be stale: the content dates from before the case, which may only have renamed it, linked to it or changed its mode. ${CURE}`;
  return [
    ...(stale.length > 0 ? [staleMessage(stale, isUntouched ? 'warning' : 'advice')] : []),
    ...(unwritten.length > 0 ? [{ kind: 'advice', headline } as const] : []),
  ];
}

function judge(files: readonly Side[], { startedMs }: CheckInput, isAdviceOnly: boolean): Staleness {
  const aged = files.map(({ path, name }) => ({ name, age: ageThroughLinks(path, startedMs) }));
  const unfit = aged.every(({ age }) => age === 'stale');
  return { results: resultsOf(aged, unfit && !isAdviceOnly), ...(unfit && { unfit }) };
}

export const stalenessOf = (files: readonly Side[], input: CheckInput): Staleness => judge(files, input, false);

/** Of a file and those that it refers to, if any. A command may be meant to write only the index, hence the advice. */
export function stalenessOfIndex(index: Side, data: readonly Side[], input: CheckInput): Staleness {
  const own = stalenessOf([index], input);
  if (own.unfit || data.length === 0) return own;
  const ofData = judge(data, input, true);
  return { ...ofData, results: [...own.results, ...ofData.results] };
}

/** Links within the folder are compared by their target's name, so they are not followed. */
export function stalenessOfFolder(
  { path, name }: Side,
  isIgnored: (path: string) => boolean,
  { startedMs }: CheckInput,
): Staleness {
  const files: { name: string; age: Age }[] = [];
  const staleFiles: string[] = [];
  /** Tells whether anything in it has changed. */
  const walk = (entry: string, way: string, isLeftOut: boolean): boolean => {
    const stats = lstatSync(entry);
    let isChanged = hasChanged(stats, startedMs);
    if (!stats.isDirectory()) {
      if (!isLeftOut) files.push({ name: `${name}/${way}`, age: ageOf(stats, startedMs) });
    } else {
      for (const child of readdirSync(entry).sort()) {
        const inner = way === '' ? child : `${way}/${child}`;
        const isInnerLeftOut = isLeftOut || isIgnored(inner);
        if (!(isInnerLeftOut && isChanged)) isChanged = walk(join(entry, child), inner, isInnerLeftOut) || isChanged;
      }
    }
    if (!isChanged && !isLeftOut) staleFiles.push(way);
    return isChanged;
  };
  if (!walk(realpathSync(path), '', false) && !hasChanged(lstatSync(path), startedMs))
    return { results: [staleMessage([name], 'warning')], unfit: true };
  const unfit = files.length > 0 && files.every(({ age }) => age === 'stale');
  return { results: resultsOf(files, false), staleFiles, ...(unfit && { unfit }) };
}
