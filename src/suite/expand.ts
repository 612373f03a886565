// Turns the entries of one top-level file into cases.

import { dirname } from 'node:path';
import { gather, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Path } from '../schema/located.ts';
import { flag } from '../schema/scalars.ts';
import { omit, pick, placeAt, textAt } from '../schema/tree.ts';
import { caseFileOf } from './case-file.ts';
import { type Entry, type Family, tooManyCases } from './imports.ts';
import { entriesByName, inherit } from './inherit.ts';
import { rivalKeys } from './layers.ts';
import { variantsOf } from './matrix.ts';
import type { Case, CaseFile } from './model.ts';
import { caseSchema, SETTING_KEYS, settingsSchema } from './schema.ts';
import { allSteps, capturedNames, stepProblems } from './steps.ts';
import { checkTree, resolveTree, unknownKeys } from './validate.ts';
import { awaitsRun, Scope, type Variables, variablesOf } from './variables.ts';

export type UnnamedCase = Omit<Case, 'id' | 'selector' | 'dependencies' | 'filesToLoad'>;

function casesOf({ tree: whole, path, tags }: Entry, root: CaseFile, problems: Problem[]): UnnamedCase[] {
  const steps = allSteps(whole);
  const setup = root.parts.flatMap((part) => part.setup);
  if (!whole.entries.has('name')) problems.push({ ...whole.place, message: 'this case has no `name`. Add one' });
  problems.push(...rivalKeys(whole), ...stepProblems(steps, setup));
  const isOpen = awaitsRun(capturedNames([...setup, ...steps]), root.plugins.suppliesVariables);
  const own = variablesOf(whole, root.variables.given);
  const tree = whole.entries.get('matrix')?.kind === 'map' ? omit(whole, ['matrix']) : whole;
  const at = (...path: Path) => placeAt(tree, path);
  return variantsOf(whole).flatMap((variant) => {
    const variables = { ...own, written: new Map([...own.written, ...variant.variables]) };
    const { expand } = new Scope(variables);
    checkTree(root.plugins.extend(caseSchema), tree, expand, isOpen);
    const spec = { ...resolveTree(settingsSchema, pick(tree, SETTING_KEYS), expand), at };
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
    const entry = gather(problems, () => inherit(written, byName, family.warnings));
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
