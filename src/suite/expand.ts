// Turns the entries of one top-level file into cases.
import { dirname } from 'node:path';
import { gather, type Problem } from '../errors.ts';
import type { Entry, Family } from './imports.ts';
import { entriesByName, inherit } from './inherit.ts';
import type { Case, CaseFile } from './model.ts';
import { flag } from './scalars.ts';
import { caseSchema, setupSchema } from './schema.ts';
import { stepProblems } from './steps.ts';
import { type MapTree, mapAt, mergeMaps, pick, textAt } from './tree.ts';
import { resolveTree, unknownKeys } from './validate.ts';
import { Scope, standIns, type Variables } from './variables.ts';

export type UnnamedCase = Omit<Case, 'id' | 'selector' | 'dependencies' | 'filesToLoad'>;

type Given = Variables['given'];

/** Keys that are needed before the run starts. */
const LABEL_KEYS = ['name', 'description', 'tags', 'skip', 'xfail_reason', 'inspect'];

function variablesOf(tree: MapTree, given: Given): Variables {
  const written = mapAt(tree, 'variables');
  return { given, written: new Map([...written.entries.keys()].map((name) => [name, textAt(written, name) ?? ''])) };
}

function toCase(
  { tree, path, tags }: Entry,
  root: CaseFile,
  given: Given,
  problems: Problem[],
): UnnamedCase | undefined {
  const variables = variablesOf(tree, given);
  if (!tree.entries.has('name')) problems.push({ ...tree.place, message: 'this case has no `name`. Add one' });
  problems.push(...stepProblems(tree));
  const whole = resolveTree(caseSchema, tree, new Scope(variables, standIns).expand);
  const labels = resolveTree(caseSchema, pick(tree, LABEL_KEYS), new Scope(variables, () => undefined).expand);
  const spec = { ...whole, value: { ...whole.value, ...labels.value } };
  const { name } = spec.value;
  if (name === undefined) return undefined;
  const allTags = [...new Set([...tags, ...(spec.value.tags ?? [])])];
  return { name, tags: allTags, place: tree.place, directory: dirname(path), root, variables, spec, tree };
}

/** Faults are added to the family's problems. */
export function expandFamily({ path, entries, files, problems }: Family, given: Given): UnnamedCase[] {
  if (files.length === 0) return [];
  const setups = files.map((file) => mapAt(file, 'setup'));
  for (const setup of setups) gather(problems, () => resolveTree(setupSchema, setup));
  const root = { path, setup: setups.reduce(mergeMaps) };
  const byName = entriesByName(entries);
  return entries.flatMap((written) => {
    const entry = gather(problems, () => inherit(written, byName));
    if (entry && flag.safeParse(textAt(written.tree, 'abstract')).data !== true) {
      return gather(problems, () => toCase(entry, root, given, problems)) ?? [];
    }
    problems.push(...unknownKeys(caseSchema, written.tree));
    return [];
  });
}
