// A dimension of a matrix that is made of the files that a glob finds.

import { lstatSync } from 'node:fs';
import { basename, posix, resolve } from 'node:path';
import { groupBy } from '../collections.ts';
import { InputError, messageOf } from '../errors.ts';
import { findEntries } from '../io/glob.ts';
import { displayPath, isInside } from '../io/paths.ts';
import { inheritedEnvironment } from '../process/environment.ts';
import { type MapTree, mapAt, type Tree } from '../schema/tree.ts';
import { fromEnvironment, Scope, type Variables } from './variables.ts';

export interface InputFile {
  /** Tells it from the others that were found. */
  readonly name: string;
  /** From the workspace, with `/`. Absolute for a file outside it. */
  readonly path: string;
}

/** Paths are absolute. `outputDir` is the whole run's. */
export interface Folders {
  readonly workspace: string;
  readonly outputDir: string;
}

/** The globs of a dimension `{files: ...}`. Where `files` holds a map or nothing, it names a set of variables. */
function globsOf(dimension: Tree): Tree | undefined {
  const files = dimension.kind === 'map' ? dimension.entries.get('files') : undefined;
  return files?.kind === 'list' || (files?.kind === 'scalar' && !files.isNull) ? files : undefined;
}

/** Without its extension, and without a `.gz` after that. */
function stemOf(path: string): string {
  return posix.parse(basename(path).replace(/(?<=.)\.gz$/i, '')).name;
}

export function variablesOfFile(name: string, { path }: InputFile): [string, string][] {
  const parts = { stem: stemOf(path), name: basename(path), dir: posix.dirname(path) };
  return [[name, path], ...Object.entries(parts).map(([part, value]): [string, string] => [`${name}.${part}`, value])];
}

/** A file is named by its stem. Where stems clash, folders are added, or the extension if the folder is the same. */
function named(paths: readonly string[]): InputFile[] {
  const names = new Map<string, string>();
  for (const namesakes of groupBy(paths, stemOf).values()) {
    const inFolder = groupBy(namesakes, posix.dirname);
    const folders = [...inFolder.keys()].map((folder) => folder.split('/').filter((part) => part !== '.'));
    const tail = (parts: readonly string[], depth: number) => parts.slice(Math.max(0, parts.length - depth));
    let depth = 0;
    while (new Set(folders.map((parts) => tail(parts, depth).join('/'))).size < folders.length) depth++;
    for (const [index, siblings] of [...inFolder.values()].entries()) {
      for (const path of siblings)
        names.set(
          path,
          [...tail(folders[index] ?? [], depth), siblings.length > 1 ? basename(path) : stemOf(path)].join('/'),
        );
    }
  }
  return paths.map((path) => ({ path, name: names.get(path) ?? path }));
}

async function find(globs: Tree, scope: Scope, { workspace, outputDir }: Folders): Promise<InputFile[]> {
  const found = new Set<string>();
  for (const glob of globs.kind === 'list' ? globs.items : [globs]) {
    try {
      if (glob.kind !== 'scalar' || glob.text === '') throw new Error('`files` must be a glob, or a list of them');
      const isExclusion = glob.text.startsWith('!');
      const pattern = scope.expand(glob.text.slice(isExclusion ? 1 : 0));
      const paths = (await findEntries(pattern, workspace, false)).filter(
        (path) => !isInside(outputDir, path) && lstatSync(path, { throwIfNoEntry: false }),
      );
      if (paths.length === 0 && !isExclusion)
        throw new Error(`\`files\` finds nothing for "${pattern}". The glob is relative to the workspace`);
      for (const path of paths) found[isExclusion ? 'delete' : 'add'](displayPath(resolve(path), workspace));
    } catch (error) {
      throw new InputError([{ ...glob.place, message: messageOf(error) }]);
    }
  }
  if (found.size === 0)
    throw new InputError([{ ...globs.place, message: '`files` leaves no file. Add a glob, or exclude less' }]);
  return named([...found].sort());
}

/** By the name of the dimension. Throws an InputError. */
export async function findInputFiles(
  caseTree: MapTree,
  variables: Variables,
  folders: Folders,
  caseDir: string,
): Promise<Map<string, InputFile[]>> {
  const known = new Map(Object.entries({ workspace: folders.workspace, case_dir: caseDir }));
  const scope = new Scope(variables, (name) =>
    name.startsWith('env.') ? fromEnvironment(name, inheritedEnvironment()) : known.get(name),
  );
  const found = new Map<string, InputFile[]>();
  for (const [name, dimension] of mapAt(caseTree, 'matrix').entries) {
    const globs = globsOf(dimension);
    if (globs) found.set(name, await find(globs, scope, folders));
  }
  return found;
}
