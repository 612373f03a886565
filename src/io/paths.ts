import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The nearest folder that has one of these names in it, from `folder` upwards. */
export function folderWith(names: readonly string[], folder: string): string | undefined {
  if (names.some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : folderWith(names, dirname(folder));
}

/** Gives a function that spells an absolute path within `folder` without the links that lead to that folder. */
export function pastLinksTo(folder: string): (path: string) => string {
  const real = existsSync(folder) ? realpathSync(folder) : folder;
  return (path) => (isInside(folder, path) ? resolve(real, relative(folder, path)) : path);
}

/** An absolute path as people see it: with `/`, and relative to `base` where it lies inside. */
export function displayPath(path: string, base = process.cwd()): string {
  return (isInside(base, path) ? relative(base, path) || '.' : path).split(sep).join('/');
}
