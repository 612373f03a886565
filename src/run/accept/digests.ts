// What a run and a later `accept`, perhaps on another machine, must work out alike.
import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { readdir, readlink, stat } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import type { BaselineUse } from '../../check/types.ts';
import { companionsOf } from '../../compare/companions.ts';
import { uncountedBy } from '../../compare/folder.ts';
import type { Format } from '../../compare/types.ts';
import { isInside } from '../../io/paths.ts';
import type { Offer } from '../../results/manifest.ts';
import { type MapTree, mapAt, pick, type Tree } from '../../schema/tree.ts';
import type { Table } from '../../table.ts';

const COMMAND_KEYS = ['command', 'args', 'run', 'stdin', 'stdin_file'];
/** They say what a check looks at. A tolerance may change without making a result stale. */
const SUBJECT_KEYS = ['actual', 'path', 'encoding', 'transform', 'ignore'];

export const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

export const wayFrom = (folder: string, path: string): string => relative(folder, path).split(sep).join('/');

export const wayWithin = (folder: string, path: string): string | undefined =>
  isInside(folder, path) ? wayFrom(folder, path) : undefined;

type Address = Pick<Offer, 'kind' | 'step' | 'within'>;

/** The map that holds a check. */
export function holderOf(steps: readonly MapTree[], { step, within }: Address): MapTree | undefined {
  let tree: Tree | undefined = steps[step] && mapAt(steps[step], 'expected');
  for (const key of within) {
    if (tree?.kind === 'list') tree = tree.items[Number(key)];
    // One item may stand for a list.
    else if (key !== 0) tree = tree?.kind === 'map' ? tree.entries.get(String(key)) : undefined;
  }
  return tree?.kind === 'map' ? tree : undefined;
}

function plain(tree: Tree): unknown {
  if (tree.kind === 'scalar') return tree.text;
  if (tree.kind === 'list') return tree.items.map(plain);
  return [...tree.entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, value]) => ({ [key]: plain(value) }));
}

/** Comments, layout and line numbers do not count. */
export function digestOfCheck(steps: readonly MapTree[], address: Address): string {
  const holder = holderOf(steps, address);
  const commands = steps.slice(0, address.step + 1).map((step) => plain(pick(step, COMMAND_KEYS)));
  return sha256(JSON.stringify([commands, holder && plain(pick(holder, [address.kind, ...SUBJECT_KEYS]))]));
}

/** All within a folder that `ignore` leaves, parents first. Links are not followed. */
export async function* entriesUnder(root: string, ignore: readonly string[] | undefined) {
  const isIgnored = uncountedBy(ignore);
  const folders = [''];
  for (const prefix of folders) {
    const found = await readdir(join(root, prefix), { withFileTypes: true });
    for (const entry of found.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const way = prefix + entry.name;
      if (isIgnored(way)) continue;
      if (entry.isDirectory()) folders.push(`${way}/`);
      yield { way, entry };
    }
  }
}

/** Git may give a text other line ends in each checkout. */
async function digestOfCheckedOut(path: string): Promise<string> {
  const hash = createHash('sha256');
  let isText: boolean | undefined;
  for await (const chunk of createReadStream(path)) {
    isText ??= !chunk.includes(0);
    hash.update(isText && chunk.includes('\r') ? chunk.toString('latin1').replaceAll('\r', '') : chunk, 'latin1');
  }
  return hash.digest('hex');
}

/** Null if there is none. Git keeps no empty folders, so only files and links count. */
export async function digestOfBaseline({ pair, options }: BaselineUse, types: Table<Format>): Promise<string | null> {
  const { path } = pair.baseline;
  if (!existsSync(path)) return null;
  const parts: string[] = [];
  const isFile = (await stat(path)).isFile();
  const companions = await companionsOf(pair.baseline, pair.actual.path, options, types);
  for (const file of isFile ? [pair.baseline, ...companions] : [])
    if (existsSync(file.path)) parts.push(await digestOfCheckedOut(file.path));
  for await (const { way, entry } of isFile ? [] : entriesUnder(path, options.ignore)) {
    if (entry.isFile()) parts.push(way, await digestOfCheckedOut(join(path, way)));
    if (entry.isSymbolicLink()) parts.push(way, await readlink(join(path, way)));
  }
  return sha256(JSON.stringify(parts));
}
