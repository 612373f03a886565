import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { sum } from '../collections.ts';
import { describeProblem, gather, InputError, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { sizeOf } from '../io/stat.ts';
import { isSameSource } from '../plugins/call.ts';
import type { TreeFormat } from '../plugins/formats.ts';
import { resolveDependencies } from './dependencies.ts';
import { expandFamily, type UnnamedCase } from './expand.ts';
import { findCaseFiles, type Listings, type Search } from './find.ts';
import { assignIds } from './ids.ts';
import { type Family, readFamily } from './imports.ts';
import type { Suite } from './model.ts';
import { CASE_FORMATS } from './parse.ts';

const LARGE_SUITE = { cases: 2000, bytes: 250_000 };

export interface LoadOptions extends Search {
  readonly variables: Readonly<Record<string, string>>;
  readonly timeoutScale?: number;
}

/** The format for a top-level file, from the plugins of the others. */
function formatFromPlugins(path: string, withPlugins: readonly Family[]): TreeFormat | undefined {
  const offers = withPlugins.flatMap(({ plugins }) => {
    const name = plugins.formats.nameFor(path) ?? '';
    const owner = plugins.loaded.find(({ plugin }) => Object.hasOwn(plugin.formats ?? {}, name));
    return owner ? [{ ...owner.source, format: plugins.formats.get(name) }] : [];
  });
  const [first] = offers;
  const rival = first && offers.find((other) => !isSameSource(other, first));
  if (!first || !rival) return first?.format;
  const message = `both ${first.name} and ${rival.name} could read it. Import it from the file whose plugin is meant`;
  throw new InputError([{ file: displayPath(path), message }]);
}

/** YAML and JSON files come first, for their plugins decide what else is a case file. */
async function readFamilies(search: LoadOptions, onLarge?: () => void): Promise<Family[]> {
  const reading = { workspace: resolve(search.workspace), timeoutScale: search.timeoutScale };
  const listings: Listings = new Map();
  const isBuiltIn = (path: string) => CASE_FORMATS.nameFor(path) !== undefined;
  const read = new Map<string, Family>();
  const paths = await findCaseFiles({ ...search, allowEmpty: true }, isBuiltIn, listings);
  if (sum(paths.map(sizeOf)) >= LARGE_SUITE.bytes) onLarge?.();
  for (const path of paths) {
    if (isBuiltIn(path)) read.set(path, await readFamily(path, reading));
  }
  const withPlugins = [...read.values()].filter(({ plugins }) => plugins.loaded.length > 0);
  const isCaseFile = (path: string) =>
    isBuiltIn(path) || withPlugins.some(({ plugins }) => plugins.formats.forFile(path));
  const families: Family[] = [];
  for (const path of await findCaseFiles(search, isCaseFile, listings)) {
    const known = read.get(path);
    if (known) families.push(known);
    else if (!withPlugins.some(({ imported }) => imported.has(realpathSync(path))))
      families.push(await readFamily(path, reading, formatFromPlugins(path, withPlugins)));
  }
  return families;
}

/** A file that another of those found imports is part of that one, and must not run twice. */
function topLevel(families: readonly Family[]): Family[] {
  const covered = new Set(families.flatMap(({ imported }) => [...imported]));
  return families.filter(({ path, problems }) => {
    const real = realpathSync(path);
    const isNew = !covered.has(real);
    covered.add(real);
    // Files that import each other are all covered, and their fault must still be told.
    return isNew || problems.length > 0;
  });
}

/** A fault in a base or in `defaults` is met once for every case that uses it. */
function tidy(problems: readonly Problem[]): Problem[] {
  const unique = new Map(problems.map((problem) => [describeProblem(problem), problem]));
  return [...unique.values()].sort(
    (a, b) => (a.file ?? '').localeCompare(b.file ?? '') || (a.line ?? 0) - (b.line ?? 0),
  );
}

/** Throws an InputError with all faults of all files. `onLarge` is called whenever the suite proves large. */
export async function loadSuite(options: LoadOptions, onLarge?: () => void): Promise<Suite> {
  const families = topLevel(await readFamilies(options, onLarge));
  const given = new Map(Object.entries(options.variables));
  const folders = { workspace: resolve(options.workspace), outputDir: resolve(options.workspace, options.outputDir) };
  const cases: UnnamedCase[][] = [];
  let total = 0;
  const onCounted = (count: number): void => {
    total += count;
    if (total >= LARGE_SUITE.cases) onLarge?.();
  };
  for (const family of families) {
    // Without a plugin, all that it adds would be reported as unknown.
    const expanded = family.plugins.isIncomplete ? [] : await expandFamily(family, given, folders, onCounted);
    if (expanded.length === 0 && family.problems.length === 0 && !options.allowEmpty) {
      const line = family.files[0]?.entries.get('test_cases')?.place.line;
      family.problems.push({
        file: displayPath(family.path),
        line,
        message: 'there is no case to run. Add one, or set allow-empty',
      });
    }
    cases.push(expanded);
  }
  const problems = families.flatMap(({ problems }) => problems);
  if (problems.length > 0) throw new InputError(tidy(problems));
  const suite = assignIds(cases);
  const linked = gather(problems, () => resolveDependencies(suite.cases));
  if (!linked) throw new InputError(tidy(problems));
  return { cases: linked, warnings: [...tidy(families.flatMap(({ warnings }) => warnings)), ...suite.warnings] };
}
