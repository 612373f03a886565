// The cases as this machine's files describe them. They alone say where a result goes.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { SCRIPT } from '../../check/comparison-schema.ts';
import { withoutMask } from '../../check/masked-paths.ts';
import { expectedSchema } from '../../check/schema.ts';
import { baselineOptions } from '../../check/text/schema.ts';
import { TEXT_CHECKS } from '../../check/text/table.ts';
import { baselinePath } from '../../check/written.ts';
import type { CompareOptions } from '../../compare/types.ts';
import { gather, InputError } from '../../errors.ts';
import { isInside, pastLinksTo } from '../../io/paths.ts';
import { statOf } from '../../io/stat.ts';
import { inheritedEnvironment } from '../../process/environment.ts';
import type { Offer } from '../../results/manifest.ts';
import { holderOf } from '../../run/accept/digests.ts';
import { treesWithChecks, withSteps } from '../../run/case-steps.ts';
import { RunVariables } from '../../run/variables.ts';
import { type MapTree, mapAt, mapTree, omit, type Tree } from '../../schema/tree.ts';
import type { Case } from '../../suite/model.ts';
import { allSteps, capturedNames } from '../../suite/steps.ts';
import { resolveTree } from '../../suite/validate.ts';
import { awaitsRun } from '../../suite/variables.ts';
import type { Source } from './sources.ts';

interface LocalBaseline {
  readonly path: string;
  readonly options: CompareOptions;
}

type Way = Offer['within'];

export const stepsWithChecks = (testCase: Case): MapTree[] => treesWithChecks(withSteps(testCase));

/**
 * The case files that a result names. Loading one runs its plugins, so it must lie under one of `roots`,
 * and must not have come with any result. Throws the reason.
 */
export function caseFilesOf(source: Source, all: readonly Source[], workspace: string, roots?: readonly string[]) {
  return source.manifest.files.map((file) => {
    const path = resolve(workspace, file);
    if (!statOf(path)?.isFile()) throw new Error(`its case file ${file} is not in the workspace. Name that with -w`);
    const holds = (folder: string) => isInside(folder, path) || isInside(realpathSync(folder), realpathSync(path));
    if (roots && !roots.some(holds))
      throw new Error(`its case file ${file} lies outside the current folder. Start from one that holds it, with -w`);
    if (all.some((other) => holds(other.path) && !isInside(other.path, workspace)))
      throw new Error(`its case file ${file} is part of a result, and not one of yours`);
    return path;
  });
}

/** Throws if the path or an option needs a value that only a run has. */
export function baselineAt(testCase: Case, holder: MapTree, within: Way, named: string): LocalBaseline {
  const pastLinks = pastLinksTo(named);
  const workspace = pastLinks(named);
  const { root, directory } = testCase;
  const builtIn = { workspace, case_dir: pastLinks(directory) };
  const variables = new RunVariables(testCase.variables, builtIn, [inheritedEnvironment()]);
  variables.applyEnvironment(root.environment);
  const [key = ''] = within;
  const expected = mapTree([[String(key), omit(holder, Object.keys(TEXT_CHECKS))]], holder.place);
  const { value } = resolveTree(root.plugins.extend(expectedSchema), expected, variables.scope.expand, 'checks');
  const [comparison] = value.compare_files ?? [];
  if (comparison?.type === SCRIPT && !root.plugins.types.get(SCRIPT))
    throw new InputError('only its script knows what this baseline should hold. Replace it by hand');
  const [file] = value.files ?? [];
  const text = file ?? value.stdout ?? value.stderr ?? value.output ?? value.screen;
  const textual = { actual: '', optional: false, baseline: text?.baseline, ...baselineOptions(text ?? {}) };
  const { actual: _, optional: __, baseline, ...written } = comparison ?? textual;
  // The run has masked the result.
  const options = { ...written, transform: withoutMask(written.transform) };
  const captured = capturedNames([...root.parts.flatMap(({ setup }) => setup), ...allSteps(testCase.tree)]);
  if (baseline === undefined || awaitsRun(captured, root.plugins.suppliesVariables)(baseline))
    throw new InputError(`the path of its baseline, ${baseline}, is known only during a run. Use --update-baseline`);
  return { path: pastLinks(baselinePath(baseline, workspace)), options };
}

const waysTo = ([key, tree]: readonly [string, Tree]): Way[] =>
  tree.kind === 'list' ? tree.items.map((_, index) => [key, index]) : [[key]];

/** Those whose paths are known before a run. */
export function baselinesOf(testCase: Case, workspace: string): LocalBaseline[] {
  const steps = stepsWithChecks(testCase);
  return steps.flatMap((tree, step) =>
    [...mapAt(tree, 'expected').entries].flatMap(waysTo).flatMap((within) => {
      const holder = holderOf(steps, { kind: 'baseline', step, within });
      if (!holder?.entries.has('baseline')) return [];
      return gather([], () => baselineAt(testCase, holder, within, workspace)) ?? [];
    }),
  );
}
