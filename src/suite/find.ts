import { existsSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { InputError, messageOf, type Problem } from '../errors.ts';
import { readAt } from '../io/block-file.ts';
import { findFiles } from '../io/glob.ts';
import { displayPath, isInside } from '../io/paths.ts';
import { decodeText } from '../io/recode.ts';
import { sizeOf } from '../io/stat.ts';
import { LIMITS } from '../limits.ts';
import { CASE_FORMATS } from './parse.ts';

export interface Search {
  readonly cases: readonly string[];
  readonly workspace: string;
  readonly outputDir: string;
  readonly allowEmpty: boolean;
  /** Files that are found, but hold no `test_cases`, are the tests' data. */
  readonly skipsOtherData?: boolean;
}

/** A wildcard skips schemas and our own output. It skips installed packages and hidden folders unless the pattern names them. */
function isIncidental(path: string, pattern: string, base: string, outputDir: string): boolean {
  const named = resolve(base, pattern).split(sep);
  const folders = relative(base, path).split(sep).slice(0, -1);
  const isOffLimits = (name: string) => name === 'node_modules' || /^\.[^.]/.test(name);
  return (
    path.endsWith('.schema.json') ||
    isInside(outputDir, path) ||
    folders.some((name) => isOffLimits(name) && !named.includes(name))
  );
}

/** Keeps a file with a misspelt `test_cases`, whose cases must not be left out in silence, and one in a plugin's format. */
async function withCases(paths: readonly string[]): Promise<string[]> {
  const kept: string[] = [];
  for (const path of paths) {
    const text = await decodeText(readAt(path, 0, Math.min(sizeOf(path), LIMITS.caseFileBytes)));
    const looksLikeOne =
      /(^|[\s{,])["']?test.?cases?["']?\s*:/i.test(text) || /^["']?(tests|cases|defaults)["']?:/m.test(text);
    if (looksLikeOne || CASE_FORMATS.nameFor(path) === undefined) kept.push(path);
  }
  return kept;
}

type IsCaseFile = (path: string) => boolean;

/** What each pattern has found in each folder, so that a second search walks no tree again. */
export type Listings = Map<string, Promise<string[]>>;

async function matches(
  pattern: string,
  { workspace, outputDir, skipsOtherData }: Search,
  isCaseFile: IsCaseFile,
  listings: Listings,
): Promise<string[]> {
  // cli-test-framework looks in the workspace; a shell completes names from the current folder.
  for (const base of new Set([resolve(workspace), process.cwd()])) {
    const key = `${base}\0${pattern}`;
    const listing = listings.get(key) ?? findFiles(pattern, base);
    listings.set(key, listing);
    const found = await listing.catch((error: unknown) => {
      throw new InputError(`cannot search for "${pattern}": ${messageOf(error)}`);
    });
    if (found[0] === resolve(base, pattern)) return found;
    const wanted = found.filter(
      (path) => isCaseFile(path) && !isIncidental(path, pattern, base, resolve(workspace, outputDir)),
    );
    const kept = skipsOtherData ? await withCases(wanted) : wanted;
    if (kept.length > 0) return kept;
  }
  return [];
}

/** Absolute paths, in the order of the patterns. One that starts with `!` takes files out again. */
export async function findCaseFiles(search: Search, isCaseFile: IsCaseFile, listings: Listings): Promise<string[]> {
  const workspace = resolve(search.workspace);
  if (!existsSync(workspace) || !statSync(workspace).isDirectory()) {
    throw new InputError(`the workspace ${search.workspace} is not a folder. Create it, or name another`);
  }
  const files = new Set<string>();
  const problems: Problem[] = [];
  for (const pattern of search.cases) {
    if (pattern.startsWith('!')) {
      for (const path of await matches(pattern.slice(1), search, isCaseFile, listings)) files.delete(path);
      continue;
    }
    const found = await matches(pattern, search, isCaseFile, listings);
    for (const path of found) files.add(path);
    if (found.length === 0 && !search.allowEmpty) {
      const where = workspace === process.cwd() ? workspace : displayPath(workspace);
      problems.push({
        message: `no case file matches "${pattern}" in ${where}. Check the path, and that the files are checked out`,
      });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return [...files];
}
