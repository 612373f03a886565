// A case's `copy`, `before`, steps and overall checks.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { AbortScope } from '../../abort.ts';
import { messageOf } from '../../errors.ts';
import { copyTree } from '../../io/copy.ts';
import { findFiles } from '../../io/glob.ts';
import { LIMITS } from '../../limits.ts';
import { type Located, within } from '../../schema/located.ts';
import { pick } from '../../schema/tree.ts';
import type { Case } from '../../suite/model.ts';
import { type CaseSpec, caseSchema } from '../../suite/schema.ts';
import { stepsOf } from '../../suite/steps.ts';
import { resolveTree } from '../../suite/validate.ts';
import { Failure, timedOut } from '../failure.ts';
import { limitOutput } from '../logs.ts';
import type { Stage } from '../stage.ts';
import { judge } from './judge.ts';
import { runSequence } from './sequence.ts';

/** One key of a case, with the variables as they are now. */
export function caseKey<Key extends keyof CaseSpec>(
  stage: Stage,
  { tree, root }: Case,
  key: Key,
): CaseSpec[Key] | undefined {
  return tree.entries.has(key)
    ? resolveTree(root.plugins.extend(caseSchema), pick(tree, [key]), stage.scope.expand).value[key]
    : undefined;
}

/** For a step of `before` or `after` that has no timeout of its own. */
export function sideStepTimeout(stage: Stage, testCase: Case): number | null {
  const timeout = caseKey(stage, testCase, 'timeout');
  return timeout === undefined ? LIMITS.defaultTimeoutSeconds : timeout;
}

async function copyInputs({ context, outputDir }: Stage, copy: Located<readonly string[]>): Promise<void> {
  for (const [index, pattern] of copy.value.entries()) {
    try {
      const literal = resolve(context.workspace, pattern);
      const sources = existsSync(literal) ? [literal] : await findFiles(pattern, context.workspace);
      if (sources.length === 0) throw new Error('nothing matches. The path is relative to the workspace');
      for (const source of sources) await copyTree(source, join(outputDir, basename(source)));
    } catch (error) {
      throw Failure.at(copy.at(index), 'error', `cannot copy ${pattern}: ${messageOf(error)}`);
    }
  }
}

/** Throws a Failure at the first thing that does not pass. */
export async function runCaseSteps(stage: Stage, testCase: Case, watch: AbortScope): Promise<void> {
  const { tree, spec } = testCase;
  const [steps, after] = [stepsOf(tree, 'steps'), stepsOf(tree, 'after')];
  const common = { watch, checkOutput: limitOutput(stage, watch), later: after };
  await copyInputs(stage, within(spec, ['copy'], caseKey(stage, testCase, 'copy') ?? []));
  if (spec.value.before) {
    const before = { ...common, name: 'before step', steps: stepsOf(tree, 'before'), later: [...steps, ...after] };
    await runSequence(stage, { ...before, defaultTimeout: sideStepTimeout(stage, testCase) }, watch.signal).catch(
      (error: unknown) => {
        throw Failure.from(error, tree.place).asObstacle();
      },
    );
  }
  if (!spec.value.steps)
    return runSequence(
      stage,
      { ...common, steps, name: undefined, defaultTimeout: LIMITS.defaultTimeoutSeconds },
      watch.signal,
    );

  const timeout = caseKey(stage, testCase, 'timeout');
  const defaultTimeout = timeout === undefined ? LIMITS.defaultTimeoutSeconds : null;
  const { return_code, signal } = spec.value.expected ?? {};
  const last = spec.value.steps.at(-1);
  const lastJudgedLater = (return_code ?? signal) !== undefined && last?.expected === undefined;
  const earlier = stage.commands.length;
  const started = stage.context.clock();
  await new AbortScope(watch.signal)
    .after(timeout, timedOut(spec.at('timeout')))
    .during((timed) => runSequence(stage, { ...common, steps, name: 'step', defaultTimeout, lastJudgedLater }, timed));
  const expected = caseKey(stage, testCase, 'expected');
  if (!expected) return;
  const records = stage.commands
    .slice(earlier)
    .filter(({ inBackground, isSuperseded }) => !inBackground && !isSuperseded);
  await judge(
    stage,
    within(spec, ['expected'], expected),
    records,
    watch.signal,
    !lastJudgedLater,
    stage.context.clock() - started,
  );
}
