// Runs lists of steps.

import { AbortScope } from '../../abort.ts';
import { type MapTree, textAt } from '../../schema/tree.ts';
import { stepSchema } from '../../suite/step-schema.ts';
import { resolveTree } from '../../suite/validate.ts';
import { Failure } from '../failure.ts';
import { limitOutput } from '../logs.ts';
import type { Stage } from '../stage.ts';
import { runStep, type StepTerms } from './step.ts';

export interface Sequence extends Pick<StepTerms, 'defaultTimeout' | 'watch' | 'checkOutput'> {
  readonly steps: readonly MapTree[];
  /** Such as `step` or `after step`. Absent for the only step of a case. */
  readonly name: string | undefined;
  /** The steps that follow this list on the same stage. */
  readonly later: readonly MapTree[];
  /** The case's own `expected` says how the last command must end. */
  readonly lastJudgedLater?: boolean;
}

function isAwaited(stage: Stage, id: string | undefined, later: readonly MapTree[]): boolean {
  if (id === undefined) return false;
  const names = (step: MapTree, key: string) => stage.scope.expand(textAt(step, key) ?? '') === id;
  const next = later.find((step) => ['id', 'stop', 'wait'].some((key) => names(step, key)));
  return next !== undefined && names(next, 'wait');
}

async function runOne(
  stage: Stage,
  sequence: Sequence,
  tree: MapTree,
  index: number,
  signal: AbortSignal,
): Promise<void> {
  const { steps, name, later, lastJudgedLater = false } = sequence;
  try {
    signal.throwIfAborted();
    const step = resolveTree(stage.setting.root.plugins.extend(stepSchema), tree, stage.scope.expand);
    const terms = {
      ...sequence,
      label: name && `${name.replace(' step', '')}-${stage.nextNumber(name)}`,
      judgedLater: lastJudgedLater && index === steps.length - 1,
      isAwaited: isAwaited(stage, step.value.id, [...steps.slice(index + 1), ...later]),
    };
    await runStep(stage, step, terms, signal);
  } catch (error) {
    const halt = Failure.from(error, tree.place);
    throw name === undefined ? halt : halt.about(`${name} ${index + 1} of ${steps.length}`);
  }
}

/** Throws a Failure at the first step that does not pass. */
export async function runSequence(stage: Stage, sequence: Sequence, signal: AbortSignal): Promise<void> {
  for (const [index, step] of sequence.steps.entries()) await runOne(stage, sequence, step, index, signal);
}

/** Runs every step, whatever came of those before. Only `deadline` cuts it short. */
export async function runCleanUp(
  stage: Stage,
  list: Pick<Sequence, 'steps' | 'name' | 'defaultTimeout'>,
  deadline: AbortSignal,
): Promise<Failure[]> {
  const halts: Failure[] = [];
  for (const [index, step] of list.steps.entries()) {
    const watch = new AbortScope(deadline, () =>
      Failure.at(step.place, 'cancelled', 'the run was cancelled, and there was no time left'),
    );
    const sequence = { ...list, watch, later: [], checkOutput: limitOutput(stage, watch) };
    await runOne(stage, sequence, step, index, watch.signal).catch((error: unknown) =>
      halts.push(Failure.from(error, step.place)),
    );
    watch.release();
  }
  return halts;
}
