import { realpathSync } from 'node:fs';
import { describeProblem, gather, InputError, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { resolveDependencies } from './dependencies.ts';
import { expandFamily } from './expand.ts';
import { findCaseFiles, type Search } from './find.ts';
import { assignIds } from './ids.ts';
import { type Family, readFamily } from './imports.ts';
import type { Suite } from './model.ts';

export interface LoadOptions extends Search {
  readonly variables: Readonly<Record<string, string>>;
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

/** Throws an InputError with all faults of all files. */
export async function loadSuite(options: LoadOptions): Promise<Suite> {
  const found: Family[] = [];
  for (const path of await findCaseFiles(options)) found.push(await readFamily(path));
  const families = topLevel(found);
  const given = new Map(Object.entries(options.variables));
  const cases = families.map((family) => {
    const expanded = expandFamily(family, given);
    if (expanded.length === 0 && family.problems.length === 0 && !options.allowEmpty) {
      const line = family.files[0]?.entries.get('test_cases')?.place.line;
      family.problems.push({
        file: displayPath(family.path),
        line,
        message: 'there is no case to run. Add one, or set allow-empty',
      });
    }
    return expanded;
  });
  const problems = families.flatMap(({ problems }) => problems);
  if (problems.length > 0) throw new InputError(tidy(problems));
  const suite = assignIds(cases);
  const linked = gather(problems, () => resolveDependencies(suite.cases));
  if (!linked) throw new InputError(tidy(problems));
  return { cases: linked, warnings: [...tidy(families.flatMap(({ warnings }) => warnings)), ...suite.warnings] };
}
