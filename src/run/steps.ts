// Runs the steps of a case in order, and judges each.
import { LIMITS } from '../limits.ts';
import { within } from '../suite/located.ts';
import type { Case } from '../suite/model.ts';
import { stepSchema } from '../suite/schema.ts';
import { stepsOf } from '../suite/steps.ts';
import { type MapTree, pick } from '../suite/tree.ts';
import { resolveTree } from '../suite/validate.ts';
import { finishCommand, startCommand } from './command.ts';
import { Halt, Watch } from './halt.ts';
import { judge } from './judge.ts';
import type { Stage } from './stage.ts';

interface StepTerms {
  readonly label?: string;
  readonly defaultTimeout: number | null;
  /** The case's own `expected` says how this step must end. */
  readonly judgedLater: boolean;
}

async function runStep(stage: Stage, tree: MapTree, terms: StepTerms, signal: AbortSignal): Promise<void> {
  const step = resolveTree(stepSchema, tree, stage.scope.expand);
  const { timeout = terms.defaultTimeout, expected } = step.value;
  const record = await new Watch(signal).timeout(timeout, step.at('timeout')).during(async (timed) => {
    const command = await startCommand(stage, step, terms.label);
    await finishCommand(stage, command, timed);
    return command.record;
  });
  const excess = stage.excessOutput();
  if (excess) throw excess;
  if (!terms.judgedLater) await judge(stage, within(step, ['expected'], expected ?? {}), [record], signal);
}

function naming(step: string, halt: Halt): Halt {
  return new Halt(
    halt.status,
    halt.failures.map((failure) => ({ ...failure, message: `${step}: ${failure.message}` })),
  );
}

/** Throws a Halt at the first step that does not pass. */
export async function runSteps(stage: Stage, { tree, spec }: Case, signal: AbortSignal): Promise<void> {
  const steps = stepsOf(tree);
  if (!spec.value.steps) {
    for (const step of steps)
      await runStep(stage, step, { defaultTimeout: LIMITS.defaultTimeoutSeconds, judgedLater: false }, signal);
    return;
  }
  const overall = (key: string) => resolveTree(stepSchema, pick(tree, [key]), stage.scope.expand);
  const { timeout } = overall('timeout').value;
  const defaultTimeout = timeout === undefined ? LIMITS.defaultTimeoutSeconds : null;
  const { return_code, signal: expectedSignal } = spec.value.expected ?? {};
  const judgesLastExit = (return_code ?? expectedSignal) !== undefined && !steps.at(-1)?.entries.has('expected');
  await new Watch(signal).timeout(timeout, spec.at('timeout')).during(async (timed) => {
    for (const [index, step] of steps.entries()) {
      const terms = {
        label: `step-${index + 1}`,
        defaultTimeout,
        judgedLater: judgesLastExit && index === steps.length - 1,
      };
      await runStep(stage, step, terms, timed).catch((error: unknown) => {
        throw naming(`step ${index + 1} of ${steps.length}`, Halt.from(error, step.place));
      });
    }
  });
  const { expected } = overall('expected').value;
  if (expected) await judge(stage, within(spec, ['expected'], expected), stage.commands, signal, !judgesLastExit);
}
