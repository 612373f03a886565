// Keeps an index file's baseline together with the files that hold its data.
import { copyFile, readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Companion, companionsOf, fileIdentity } from '../compare/companions.ts';
import type { CompareOptions, Format } from '../compare/types.ts';
import { replaceAtomically } from '../io/atomic.ts';
import { sha256OfFile } from '../io/digest.ts';
import { displayPath } from '../io/paths.ts';
import { isThere, statOf } from '../io/stat.ts';
import type { Table } from '../table.ts';

/** Where a companion goes when its index is copied to `to`. Throws if it cannot go along. */
export function placeBeside(to: string, { path, name, within }: Companion): string {
  if (within === undefined)
    throw new Error(`its data is in ${name}, which cannot move with it. Refer to that by a relative path with no ".."`);
  if (!statOf(path)?.isFile()) throw new Error(`its data is in ${name}, which does not exist`);
  const target = join(dirname(to), within);
  if (fileIdentity(target) === fileIdentity(path))
    throw new Error(`it would share ${name} with the file that it checks. Keep the baseline in another folder`);
  return target;
}

/** Copies the companions of `from` beside `to`. Writes none if one would replace data that is not that of `to` alone. */
export async function writeCompanions(
  from: string,
  to: string,
  options: CompareOptions,
  types: Table<Format> | undefined,
): Promise<void> {
  const sideAt = (path: string) => ({ path, name: displayPath(path) });
  const changes = new Map<string, string>();
  for (const companion of await companionsOf(sideAt(from), to, options, types)) {
    const target = placeBeside(to, companion);
    if (!statOf(target)?.isFile() || (await sha256OfFile(target)) !== (await sha256OfFile(companion.path)))
      changes.set(target, companion.path);
  }
  const replaced = [...changes.keys()].filter(isThere);
  if (replaced.length > 0) {
    const dataOf = async (path: string, other: string, how: CompareOptions) =>
      new Set((await companionsOf(sideAt(path), other, how, types).catch(() => [])).map(({ path }) => path));
    const refuse = (path: string, whose: string) =>
      new Error(`its data would replace ${displayPath(path)}, ${whose}. Give each baseline a folder of its own`);
    const own = await dataOf(to, from, options);
    for (const name of await readdir(dirname(to))) {
      const sibling = join(dirname(to), name);
      // A part of this baseline may be an index too.
      if (sibling === to || own.has(sibling)) continue;
      const theirs = await dataOf(sibling, sibling, {});
      const taken = replaced.find((path) => theirs.has(path));
      if (taken) throw refuse(taken, `which ${name} refers to`);
    }
    const foreign = replaced.find((path) => !own.has(path));
    if (foreign) throw refuse(foreign, 'which is no part of it');
  }
  for (const [target, source] of changes) await replaceAtomically(target, (temporary) => copyFile(source, temporary));
}
