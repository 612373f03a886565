import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { GlobOptions } from '@actions/glob';
import { statOf } from './stat.ts';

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

const SEPARATORS = process.platform === 'win32' ? /[\\/]+/g : /\/+/g;

/** The leading folders that exist are literal, whatever their names. A variable may have put them there. */
function splitAtLiteral(pattern: string, base: string): { folder: string; rest: string } {
  const ends = [...pattern.matchAll(SEPARATORS)].map(({ 0: separator, index }) => index + separator.length);
  const end = ends.findLast((at) => existsSync(resolve(base, pattern.slice(0, at)))) ?? 0;
  return { folder: pattern.slice(0, end), rest: pattern.slice(end) };
}

/** One for each choice in braces. `folder` is absolute. */
function choicesOf(pattern: string, base: string): { folder: string; rest: string }[] {
  if (existsSync(resolve(base, pattern))) return [{ folder: resolve(base, pattern), rest: '' }];
  const literal = splitAtLiteral(pattern, base);
  const choices = expandBraces(literal.rest);
  if (choices.length === 1) return [{ folder: resolve(base, literal.folder), rest: literal.rest }];
  return choices.flatMap((choice) => choicesOf(literal.folder + choice, base));
}

async function glob(patterns: readonly string[], options: GlobOptions): Promise<string[]> {
  const { create } = await import('@actions/glob');
  return (await create(patterns.join('\n'), options)).glob();
}

/** The absolute paths of the files that match, and of those in folders that match, sorted. */
export async function findFiles(pattern: string, base: string, followLinks = true): Promise<string[]> {
  const literal = resolve(base, pattern);
  if (existsSync(literal) && statSync(literal).isFile()) return [literal];
  const combine = isAbsolute(pattern) ? join : resolve;
  const patterns = choicesOf(pattern, base).map(({ folder, rest }) => combine(escapeGlob(folder), rest));
  return (await glob(patterns, { matchDirectories: false, followSymbolicLinks: followLinks })).sort();
}

/** `brackets` may as well be part of a name, as in `out[1].txt`. */
export function wildcardsIn(pattern: string, base: string): 'none' | 'brackets' | 'some' {
  if (!/[*?[{]/.test(pattern)) return 'none';
  const { rest } = splitAtLiteral(pattern, base);
  if (/[*?]|\[[^\]]+-[^\]]+\]/.test(rest) || expandBraces(rest).length > 1) return 'some';
  return /\[.+\]/.test(rest) ? 'brackets' : 'none';
}

/**
 * The absolute paths of all that matches, sorted: files, folders, and links that lead nowhere.
 * Wildcards stay out of dot folders, such as `.git`, and take other dotfiles only if `withDotfiles`.
 */
export async function findEntries(pattern: string, base: string, withDotfiles: boolean): Promise<string[]> {
  const found = new Set<string>();
  for (const { folder, rest } of choicesOf(pattern, base)) {
    if (rest === '') found.add(folder);
    if (rest === '' || !statOf(folder)?.isDirectory()) continue;
    const real = realpathSync(folder);
    // Following links passes over those that lead nowhere, and not following them over what is behind them.
    for (const followSymbolicLinks of [true, false]) {
      for (const path of await glob([join(escapeGlob(real), rest)], {
        followSymbolicLinks,
        implicitDescendants: false,
      })) {
        const name = relative(real, path);
        if (name !== '' && !isUnaskedDotfile(withDotfiles ? dirname(name) : name, rest)) found.add(join(folder, name));
      }
    }
  }
  return [...found].sort();
}

/** A wildcard does not take dotfiles, such as `.env`, unless the pattern has a part that starts with a dot. */
export function isUnaskedDotfile(name: string, pattern: string): boolean {
  const dotted = /(^|[\\/])\.[^./\\]/;
  return dotted.test(name) && !dotted.test(pattern);
}
