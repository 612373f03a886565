// Every combination of a case's `matrix`.

import * as z from 'zod';
import { InputError, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Located } from '../schema/located.ts';
import { oneOrMany, text, textOrEmpty } from '../schema/scalars.ts';
import { isCommentAmongNames, type MapTree, mapTree } from '../schema/tree.ts';
import { formatCount } from '../text/format.ts';
import { didYouMean } from '../text/nearest.ts';
import { type InputFile, variablesOfFile } from './matrix-files.ts';
import { resolveTree } from './validate.ts';

const values = z.array(text).min(1);
const sets = z.record(z.string(), z.record(z.string(), textOrEmpty).nullable());
const files = z.strictObject({
  files: oneOrMany(text).describe(
    'Globs to use in place of a list of values. Each file or folder that matches is one value.',
  ),
});

const dimension = z.union([values, sets, files], {
  error: 'must be a list of values, a map from names to sets of variables, or { files: a glob }',
});

const exclusions = z
  .array(z.record(z.string(), oneOrMany(text)))
  .describe('Combinations to leave out, such as `{ mesh: fine, solver: direct }`.');

export const matrixSchema = z.object({ exclude: exclusions.optional() }).catchall(dimension);

export interface Variant {
  /** Absent for a case with no matrix. */
  readonly name?: string;
  readonly variables: readonly (readonly [string, string])[];
  /** The variables of its input files. */
  readonly files: readonly (readonly [string, string])[];
}

interface Choice {
  readonly dimension: string;
  readonly name: string;
  readonly variables?: Readonly<Record<string, string>> | null;
  readonly file?: InputFile;
}

type InputFiles = ReadonlyMap<string, readonly InputFile[]>;

type Exclusion = Readonly<Record<string, readonly string[]>>;

function exclusionProblems(
  exclude: readonly Exclusion[],
  dimensions: ReadonlyMap<string, readonly Choice[]>,
  at: Located<unknown>['at'],
): Problem[] {
  return exclude.flatMap((exclusion, index) =>
    Object.entries(exclusion).flatMap(([key, values]) => {
      const place = at('exclude', index, key);
      const names = dimensions.get(key)?.map(({ name }) => name);
      if (!names)
        return { ...place, message: `the matrix has no dimension "${key}"${didYouMean(key, dimensions.keys())}` };
      return values
        .filter((value) => !names.includes(value))
        .map((value) => ({ ...place, message: `\`${key}\` has no value "${value}"${didYouMean(value, names)}` }));
    }),
  );
}

function withoutComments(tree: MapTree, levels: number): MapTree {
  const kept = [...tree.entries].filter(([key, value]) => !isCommentAmongNames(key, value));
  return mapTree(
    kept.map(([key, value]) => [key, value.kind === 'map' && levels > 1 ? withoutComments(value, levels - 1) : value]),
    tree.place,
  );
}

function readDimensions(tree: MapTree, found: InputFiles): { dimensions: Map<string, Choice[]>; exclude: Exclusion[] } {
  const dimensions = new Map<string, Choice[]>();
  const { value, at } = resolveTree(matrixSchema, tree, undefined, 'data');
  // The tree keeps the order as written, which an object does not for names such as `2`.
  for (const [key, written] of tree.entries) {
    if (key === 'exclude') continue;
    const bySet = sets.safeParse(value[key]).data;
    const names = bySet && written.kind === 'map' ? [...written.entries.keys()] : values.safeParse(value[key]).data;
    const choices =
      found.get(key)?.map((file) => ({ name: file.name, file })) ??
      names?.map((name) => ({ name, variables: bySet?.[name] }));
    dimensions.set(key, choices?.map((choice) => ({ ...choice, dimension: key })) ?? []);
  }
  const exclude = value.exclude ?? [];
  const problems = exclusionProblems(exclude, dimensions, at);
  if (problems.length > 0) throw new InputError(problems);
  return { dimensions, exclude };
}

/** Throws an InputError. */
export function variantsOf(caseTree: MapTree, found: InputFiles): Variant[] {
  const tree = caseTree.entries.get('matrix');
  if (tree?.kind !== 'map') return [{ variables: [], files: [] }];
  const refusal = (message: string) => new InputError([{ ...tree.place, message }]);
  const { dimensions, exclude } = readDimensions(withoutComments(tree, 2), found);
  const size = [...dimensions.values()].reduce((product, { length }) => product * length, 1);
  if (size > LIMITS.matrixSize)
    throw refusal(
      `the matrix has more than ${formatCount(LIMITS.matrixSize)} combinations. Split the case, or drop values`,
    );
  const isExcluded = (choices: readonly Choice[]) =>
    exclude.some((exclusion) =>
      choices.every(({ dimension: key, name }) => !Object.hasOwn(exclusion, key) || exclusion[key]?.includes(name)),
    );
  const combinations = [...dimensions.values()]
    .reduce<Choice[][]>(
      (partial, choices) => partial.flatMap((chosen) => choices.map((choice) => [...chosen, choice])),
      [[]],
    )
    .filter((choices) => choices.length > 0 && !isExcluded(choices));
  if (combinations.length === 0) throw refusal('the matrix leaves no combination to run. Add values, or exclude less');
  return combinations.map((choices) => ({
    name: choices.map(({ name }) => name).join('_'),
    variables: choices.flatMap(({ dimension: key, name, variables, file }) =>
      file ? [] : [[key, name] as const, ...Object.entries(variables ?? {})],
    ),
    files: choices.flatMap(({ dimension: key, file }) => (file ? variablesOfFile(key, file) : [])),
  }));
}
