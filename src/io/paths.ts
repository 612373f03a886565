import { isAbsolute, relative, sep } from 'node:path';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** An absolute path as people see it: with `/`, and relative to `base` where it lies inside. */
export function displayPath(path: string, base = process.cwd()): string {
  return (isInside(base, path) ? relative(base, path) || '.' : path).split(sep).join('/');
}
