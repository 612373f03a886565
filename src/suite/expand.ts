// Turns the entries of one top-level file into cases.
import { dirname } from 'node:path';
import { gather, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { flag } from '../schema/scalars.ts';
import { omit, pick, textAt } from '../schema/tree.ts';
import { caseFileOf } from './case-file.ts';
import { type Entry, type Family, tooManyCases } from './imports.ts';
import { entriesByName, inherit } from './inherit.ts';
import { rivalKeys } from './layers.ts';
import { variantsOf } from './matrix.ts';
import type { Case, CaseFile } from './model.ts';
import { caseSchema } from './schema.ts';
import { allSteps, backgroundIds, capturedNames, stepProblems } from './steps.ts';
import { resolveTree, unknownKeys } from './validate.ts';
import { Scope, standInsWith, type Variables, variablesOf } from './variables.ts';

export type UnnamedCase = Omit<Case, 'id' | 'selector' | 'dependencies' | 'filesToLoad'>;

/** Keys that are needed before the run starts. */
const LABEL_KEYS = ['name', 'description', 'tags', 'skip', 'xfail_reason', 'inspect', 'resources', 'depends_on'];

function casesOf({ tree: whole, path, tags }: Entry, root: CaseFile, problems: Problem[]): UnnamedCase[] {
  const steps = allSteps(whole);
  const setup = root.parts.flatMap((part) => part.setup);
  if (!whole.entries.has('name')) problems.push({ ...whole.place, message: 'this case has no `name`. Add one' });
  problems.push(...rivalKeys(whole), ...stepProblems(steps, backgroundIds(setup)));
  const standIns = standInsWith(capturedNames([...setup, ...steps]), root.plugins.suppliesVariables);
  const own = variablesOf(whole, root.variables.given);
  const tree = whole.entries.get('matrix')?.kind === 'map' ? omit(whole, ['matrix']) : whole;
  return variantsOf(whole).flatMap((variant) => {
    const variables = { ...own, written: new Map([...own.written, ...variant.variables]) };
    const checked = resolveTree(root.plugins.extend(caseSchema), tree, new Scope(variables, standIns).expand);
    const labels = resolveTree(caseSchema, pick(tree, LABEL_KEYS), new Scope(variables, () => undefined).expand);
    const spec = { ...checked, value: { ...checked.value, ...labels.value } };
    const { name, tags: ownTags = [] } = spec.value;
    if (name === undefined) return [];
    const allTags = [...new Set([...tags, ...ownTags])];
    return {
      name,
      variant: variant.name,
      tags: allTags,
      place: tree.place,
      directory: dirname(path),
      root,
      variables,
      spec,
      tree,
    };
  });
}

/** Faults are added to the family's problems. */
export function expandFamily(family: Family, given: Variables['given']): UnnamedCase[] {
  const { entries, files, problems } = family;
  if (files.length === 0) return [];
  const root = caseFileOf(family, given);
  const byName = entriesByName(entries);
  let count = 0;
  // All are counted first, since making a case takes far more time and memory.
  const concrete = entries.flatMap((written) => {
    const entry = gather(problems, () => inherit(written, byName));
    if (!entry || flag.safeParse(textAt(written.tree, 'abstract')).data === true) {
      problems.push(...unknownKeys(root.plugins.extend(caseSchema), written.tree));
      return [];
    }
    count += gather([], () => variantsOf(entry.tree).length) ?? 0;
    if (count > LIMITS.cases) throw tooManyCases(written.tree.place);
    return entry;
  });
  return concrete.flatMap((entry) => gather(problems, () => casesOf(entry, root, problems)) ?? []);
}
