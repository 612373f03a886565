// The files that checks name: where they are, what messages call them, and what to say if one is missing.

import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Side } from '../compare/types.ts';
import { displayPath, isInside } from '../io/paths.ts';
import { statOf } from '../io/stat.ts';
import { LIMITS } from '../limits.ts';
import { listSome } from '../text/format.ts';
import { nearest } from '../text/nearest.ts';
import { whereElse } from './misplaced.ts';
import type { CheckInput, Message } from './types.ts';

/** A path from a case file, with its shortest clear name. */
export function sideOf(written: string, { workspace, outputDir }: CheckInput): Side {
  const path = resolve(workspace, written);
  return {
    path,
    name: path !== outputDir && isInside(outputDir, path) ? displayPath(path, outputDir) : displayPath(path),
  };
}

export const listFiles = (names: readonly string[]): string => listSome(names, LIMITS.listedFiles);

export function notWritten({ path, name }: Side, input: CheckInput): Message {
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

/** A baseline may lie beside its name with `.gz` added or taken away, so that a suite can pack just the large ones. */
export function baselinePath(written: string, workspace: string): string {
  const path = resolve(workspace, written);
  const twin = path.endsWith('.gz') ? path.slice(0, -'.gz'.length) : `${path}.gz`;
  return !existsSync(path) && statOf(twin)?.isFile() ? twin : path;
}

export const baselineOf = (written: string, input: CheckInput): Side =>
  sideOf(baselinePath(written, input.workspace), input);
