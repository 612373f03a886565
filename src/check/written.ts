// Whether the command under test wrote a file.
import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Side } from '../compare/types.ts';
import { displayPath, isInside } from '../io/paths.ts';
import { nearest } from '../text/nearest.ts';
import { whereElse } from './misplaced.ts';
import type { CheckInput, CheckResult } from './types.ts';

/** Some file systems keep times only to two seconds. */
const COARSE_MS = 2000;

/** A path from a case file, with its shortest clear name. */
export function sideOf(written: string, { workspace, outputDir }: CheckInput): Side {
  const path = resolve(workspace, written);
  return {
    path,
    name: path !== outputDir && isInside(outputDir, path) ? displayPath(path, outputDir) : displayPath(path),
  };
}

function changedSince(path: string, time: number): boolean {
  const stats = lstatSync(path);
  // The change time also moves when a file is renamed, or copied with its old date.
  const changed = Math.max(stats.mtimeMs, stats.ctimeMs);
  if (changed + (changed % 1000 === 0 ? COARSE_MS : 0) >= time) return true;
  return stats.isDirectory() && readdirSync(path).some((name) => changedSince(join(path, name), time));
}

export function staleWarnings({ path, name }: Side, { startedMs }: CheckInput): CheckResult[] {
  if (changedSince(path, startedMs) || changedSince(realpathSync(path), startedMs)) return [];
  return [
    {
      kind: 'warning',
      headline: `${name} is stale: it was there before the case started, and has not been written since. Write to {output_dir}, which starts empty`,
    },
  ];
}

export function notWritten({ path, name }: Side, input: CheckInput): CheckResult {
  const folder = resolve(path, '..');
  const neighbours =
    existsSync(folder) && lstatSync(realpathSync(folder)).isDirectory() ? readdirSync(folder) : undefined;
  const base = path.slice(folder.length + 1);
  if (neighbours?.includes(base))
    return { kind: 'failed', headline: `${name} was not written`, evidence: ['it is a link that leads to no file'] };
  const near = neighbours && nearest(base, neighbours, 3);
  const evidence = !near
    ? 'its folder does not exist'
    : near.length > 0
      ? `the nearest names in its folder: ${near.join(', ')}`
      : 'its folder is empty';
  return { kind: 'failed', headline: `${name} was not written`, evidence: [whereElse(path, input)[0] ?? evidence] };
}
