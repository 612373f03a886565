// `overrides`: case keys for those variants of a matrix whose names match a glob.

import picomatch from 'picomatch';
import { groupBy } from '../collections.ts';
import type { Problem } from '../errors.ts';
import { isCommentKey, type MapTree, mapAt, pick } from '../schema/tree.ts';
import { didYouMean } from '../text/nearest.ts';
import { flattenCase } from './layers.ts';

/** These make the variants, so one of them cannot have its own. */
const FIXED_KEYS = ['name', 'matrix', 'overrides', 'extends', 'abstract'];

export interface Override {
  readonly glob: string;
  readonly keys: MapTree;
  matches(variant: string): boolean;
}

export function overridesOf(caseTree: MapTree, problems: Problem[]): Override[] {
  return [...mapAt(caseTree, 'overrides').entries].flatMap(([glob, written]) => {
    if (written.kind !== 'map' || glob === '') {
      const message = `\`${glob}\` in \`overrides\` must be a glob with case keys under it, as in "big*": { timeout: 900 }`;
      if (!isCommentKey(glob)) problems.push({ ...written.place, message });
      return [];
    }
    const keys = flattenCase(written, problems);
    for (const [key, { place }] of pick(keys, FIXED_KEYS).entries)
      problems.push({
        ...place,
        message: `\`${key}\` cannot be overridden. Write a case of its own for these variants`,
      });
    const isMatch = picomatch(glob, { dot: true, bash: true, nonegate: true });
    return { glob, keys, matches: (variant: string) => variant === glob || isMatch(variant) };
  });
}

/** Cases may inherit an override, so it is a fault only if it matches a variant of none of them. */
export function unmatchedOverrides(
  cases: readonly { overrides: readonly Override[]; names: readonly string[] }[],
): Problem[] {
  const uses = cases.flatMap(({ overrides, names }) => overrides.map((override) => ({ ...override, names })));
  const byPlace = groupBy(uses, ({ glob, keys: { place } }) => `${place.file}:${place.line}:${glob}`);
  return [...byPlace.values()].flatMap(([first, ...others]) => {
    if (!first || [first, ...others].some(({ names, matches }) => names.some(matches))) return [];
    const hint = first.names.length === 0 ? ': the case has no `matrix`' : didYouMean(first.glob, first.names);
    return { ...first.keys.place, message: `"${first.glob}" in \`overrides\` matches no variant${hint}` };
  });
}
