import { existsSync, statSync } from 'node:fs';
import { isAbsolute, normalize, resolve } from 'node:path';

/** `@actions/glob` knows no braces. */
function expandBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(pattern) ?? [];
  return choices === undefined
    ? [pattern]
    : choices.split(',').flatMap((choice) => expandBraces(`${before}${choice}${after}`));
}

function escapeGlob(path: string): string {
  return (process.platform === 'win32' ? path : path.replaceAll('\\', '\\\\')).replace(/[[?*]/g, '[$&]');
}

/** Absolute, with no `..`, and with the folders that the user did not type taken literally. */
function anchor(pattern: string, base: string): string {
  if (existsSync(resolve(base, pattern))) return escapeGlob(resolve(base, pattern));
  return isAbsolute(pattern) ? normalize(pattern) : resolve(escapeGlob(base), pattern);
}

/** The absolute paths of the files that match, and of those in folders that match, sorted. */
export async function findFiles(pattern: string, base: string, followLinks = true): Promise<string[]> {
  const literal = resolve(base, pattern);
  if (existsSync(literal) && statSync(literal).isFile()) return [literal];
  const { create } = await import('@actions/glob');
  const patterns = expandBraces(pattern).map((choice) => anchor(choice, base));
  const globber = await create(patterns.join('\n'), { matchDirectories: false, followSymbolicLinks: followLinks });
  return (await globber.glob()).sort();
}

/** A wildcard does not take dotfiles, such as `.env`, unless the pattern has a part that starts with a dot. */
export function isUnaskedDotfile(name: string, pattern: string): boolean {
  const dotted = /(^|[\\/])\.[^./\\]/;
  return dotted.test(name) && !dotted.test(pattern);
}
