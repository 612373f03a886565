// The steps of a case, and the rules on which of their keys go together.
import type { Problem } from '../errors.ts';
import { rivalKeys } from './layers.ts';
import { stepSchema } from './schema.ts';
import { type MapTree, mapsAt, mergeMaps, pick } from './tree.ts';

const STEP_KEYS = Object.keys(stepSchema.shape);

/** Beside `steps`, these apply to each of them. */
const SHARED_KEYS = ['env', 'cwd', 'shell'];

/** A case with no `steps` is its own one step. */
export function stepsOf(tree: MapTree): MapTree[] {
  if (!tree.entries.has('steps')) return [pick(tree, STEP_KEYS)];
  return mapsAt(tree, 'steps').map((step) => mergeMaps(pick(tree, SHARED_KEYS), step));
}

export function stepProblems(tree: MapTree): Problem[] {
  const ofSteps = stepsOf(tree).flatMap((step) => {
    if (step.entries.has('command') || step.entries.has('run')) return rivalKeys(step);
    return [{ ...step.place, message: 'there is nothing to run here. Add `command` or `run`' }];
  });
  return [...rivalKeys(tree), ...ofSteps];
}
