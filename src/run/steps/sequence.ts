// Runs lists of steps.
import { AbortScope } from '../../abort.ts';
import { type MapTree, textAt } from '../../schema/tree.ts';
import { stepSchema } from '../../suite/step-schema.ts';
import { resolveTree } from '../../suite/validate.ts';
import { Failure } from '../failure.ts';
import { limitOutput } from '../logs.ts';
import { addFault, type CommandRecord } from '../record.ts';
import type { Needs, StepContext } from './context.ts';
import { unreplacedVariables } from './mistakes.ts';
import { runStep, type StepOptions } from './step.ts';

interface Sequence extends Pick<StepOptions, 'defaultTimeout' | 'skipCode' | 'scope'> {
  readonly steps: readonly MapTree[];
  /** Such as `step` or `after step`. Absent for the only step of a case. */
  readonly name?: string;
  /** The steps of the same case or setup that follow this list. */
  readonly later: readonly MapTree[];
  /** The case's own `expected` says how the last step's command must end. */
  readonly isLastExitForCase?: boolean;
}

function isAwaited({ variables }: Needs<'variables'>, id: string | undefined, later: readonly MapTree[]): boolean {
  if (id === undefined) return false;
  const names = (step: MapTree, key: string) => variables.scope.expand(textAt(step, key) ?? '') === id;
  const next = later.find((step) => ['id', 'stop', 'wait'].some((key) => names(step, key)));
  return next !== undefined && names(next, 'wait');
}

async function runOne(
  context: StepContext,
  sequence: Sequence,
  tree: MapTree,
  index: number,
  signal: AbortSignal,
): Promise<CommandRecord | undefined> {
  const { steps, name, later, isLastExitForCase = false } = sequence;
  try {
    signal.throwIfAborted();
    const step = {
      ...resolveTree(context.owner.plugins.extend(stepSchema), tree, context.variables.scope.expand),
      tree,
    };
    context.record.advice.push(...unreplacedVariables(context, tree));
    const options = {
      ...sequence,
      label: name && `${name.replace(' step', '')}-${context.folder.nextNumber(name)}`,
      isExitForCase: isLastExitForCase && index === steps.length - 1,
      isAwaited: isAwaited(context, step.value.id, [...steps.slice(index + 1), ...later]),
    };
    return await runStep(context, step, options, signal);
  } catch (error) {
    const failure = Failure.from(error, tree.place);
    throw name === undefined ? failure : failure.about(`${name} ${index + 1} of ${steps.length}`);
  }
}

/** Throws a Failure at the first step that does not pass. Gives the commands that ran to their end, in that order. */
export async function runSequence(
  context: StepContext,
  sequence: Sequence,
  signal = sequence.scope.signal,
): Promise<CommandRecord[]> {
  const ended: CommandRecord[] = [];
  for (const [index, step] of sequence.steps.entries()) {
    const command = await runOne(context, sequence, step, index, signal);
    if (command) ended.push(command);
  }
  return ended;
}

/** Runs every step, whatever came of those before, and records their faults. Only `deadline` cuts it short. */
export async function runCleanup(
  context: StepContext,
  list: Pick<Sequence, 'steps' | 'name' | 'defaultTimeout'>,
  deadline: AbortSignal,
): Promise<void> {
  for (const [index, step] of list.steps.entries()) {
    const scope = new AbortScope(deadline, () =>
      Failure.at(step.place, 'cancelled', 'the run was cancelled, and there was no time left'),
    );
    limitOutput(context, scope);
    await runOne(context, { ...list, scope, later: [] }, step, index, scope.signal).catch((error: unknown) =>
      addFault(context.record, Failure.from(error, step.place), 'cleanup'),
    );
    scope.release();
  }
}
