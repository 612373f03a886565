// Turns the entries of one top-level file into cases.

import { dirname } from 'node:path';
import { gather, keepProblems, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { flag } from '../schema/scalars.ts';
import { locatedIn, type MapTree, mapAt, omit, pick, textAt } from '../schema/tree.ts';
import { caseFileOf } from './case-file.ts';
import { type Entry, type Family, tooManyCases } from './imports.ts';
import { entriesByName, inherit } from './inherit.ts';
import { layer, rivalKeys } from './layers.ts';
import { type Variant, variantsOf } from './matrix.ts';
import { type Folders, findInputFiles } from './matrix-files.ts';
import type { Case, CaseFile } from './model.ts';
import { type Override, overridesOf, unmatchedOverrides } from './overrides.ts';
import { caseSchema, SETTING_KEYS, settingsSchema } from './schema.ts';
import { allSteps, capturedNames, stepProblems } from './steps.ts';
import { checkTree, resolveTree, unknownKeys } from './validate.ts';
import { awaitsRun, Scope, type Variables, variablesOf } from './variables.ts';

export type UnnamedCase = Omit<Case, 'id' | 'selector' | 'dependencies' | 'filesToLoad'>;

/** A case as written, with all that it inherits, and its variants. */
interface Template extends Entry {
  readonly variants: readonly Variant[];
  readonly overrides: readonly Override[];
}

const isAbstract = (tree: MapTree): boolean =>
  tree.entries.has('abstract') && flag.safeParse(textAt(tree, 'abstract')).data === true;

/** Checks what does not depend on variables, and tells which texts wait for the run. */
function checkSteps(tree: MapTree, root: CaseFile, problems: Problem[]): (text: string) => boolean {
  const steps = allSteps(tree);
  const setup = root.parts.flatMap((part) => part.setup);
  problems.push(...rivalKeys(tree), ...stepProblems(steps, setup));
  const pools = mapAt(mapAt(tree, 'resources'), 'uses').entries.keys();
  return awaitsRun([...capturedNames([...setup, ...steps]), ...pools], root.plugins.suppliesVariables);
}

function casesOf(
  { tree: whole, path, tags, variants, overrides }: Template,
  root: CaseFile,
  problems: Problem[],
): UnnamedCase[] {
  if (!whole.entries.has('name')) problems.push({ ...whole.place, message: 'this case has no `name`. Add one' });
  const shared = omit(
    whole,
    ['matrix', 'overrides'].filter((key) => whole.entries.get(key)?.kind === 'map'),
  );
  const isOpenInShared = checkSteps(shared, root, problems);
  const own = variablesOf(shared, root.variables.given);
  return variants.flatMap((variant) => {
    const layers = overrides.flatMap(({ keys, matches }) =>
      variant.name !== undefined && matches(variant.name) ? keys : [],
    );
    const tree = layers.length === 0 ? shared : { ...layers.reduce(layer, shared), place: shared.place };
    const isOpen = tree === shared ? isOpenInShared : checkSteps(tree, root, problems);
    const overridden = layers.flatMap((keys) => [...variablesOf(keys, own.given).written]);
    const written = new Map([...own.written, ...variant.variables, ...overridden]);
    for (const [name] of variant.files) written.delete(name);
    const variables = { ...own, written, ...(variant.files.length > 0 && { files: new Map(variant.files) }) };
    const { expand } = new Scope(variables);
    checkTree(root.plugins.extend(caseSchema), tree, expand, isOpen);
    const spec = locatedIn(tree, resolveTree(settingsSchema, pick(tree, SETTING_KEYS), expand).value);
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

async function templateOf(
  entry: Entry,
  given: Variables['given'],
  folders: Folders,
  problems: Problem[],
): Promise<Template | undefined> {
  const { tree, path } = entry;
  try {
    const found = await findInputFiles(tree, variablesOf(tree, given), folders, dirname(path));
    return { ...entry, variants: variantsOf(tree, found), overrides: overridesOf(tree, problems) };
  } catch (error) {
    return keepProblems(problems, error);
  }
}

/** Faults are added to the family's problems. `onCounted` gets the number of cases before they are made. */
export async function expandFamily(
  family: Family,
  given: Variables['given'],
  folders: Folders,
  onCounted: (count: number) => void,
): Promise<UnnamedCase[]> {
  const { entries, files, problems } = family;
  if (files.length === 0) return [];
  const root = caseFileOf(family, given);
  const byName = entriesByName(entries);
  const templates: Template[] = [];
  let count = 0;
  // All are counted first, since making a case takes far more time and memory.
  for (const written of entries) {
    const entry = gather(problems, () => inherit(written, byName, family.warnings));
    if (!entry || isAbstract(written.tree)) {
      problems.push(...unknownKeys(root.plugins.extend(caseSchema), written.tree));
      continue;
    }
    const template = await templateOf(entry, given, folders, problems);
    if (template) templates.push(template);
    count += template?.variants.length ?? 0;
    if (count > LIMITS.cases) throw tooManyCases(written.tree.place);
  }
  onCounted(count);
  const withOverrides = templates.filter(({ overrides }) => overrides.length > 0);
  problems.push(
    ...unmatchedOverrides(
      withOverrides.map(({ overrides, variants }) => ({
        overrides,
        names: variants.flatMap(({ name }) => name ?? []),
      })),
    ),
  );
  return templates.flatMap((template) => gather(problems, () => casesOf(template, root, problems)) ?? []);
}
