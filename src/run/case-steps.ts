// One attempt's work, in order: `copy`, `create`, `before`, the steps, its own checks, `after`, and its processes' end.

import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { AbortScope } from '../abort.ts';
import { STREAMS } from '../check/schema.ts';
import { sum } from '../collections.ts';
import { messageOf } from '../errors.ts';
import { copyTree } from '../io/copy.ts';
import { findFiles } from '../io/glob.ts';
import { LIMITS } from '../limits.ts';
import { type MapTree, mapAt } from '../schema/tree.ts';
import type { Case } from '../suite/model.ts';
import { stepsOf } from '../suite/steps.ts';
import { caseKey } from './case-keys.ts';
import { createFiles } from './create.ts';
import { Failure, timedOut } from './failure.ts';
import { limitOutput } from './logs.ts';
import { removeOutputs } from './outputs.ts';
import { addFault, type CommandRecord } from './record.ts';
import { skipCodeOf } from './skipping.ts';
import { type CheckContext, makeChecks, observedOf, prohibitionAdvice, type WithChecks } from './steps/checks.ts';
import type { Command, Needs, StepContext } from './steps/context.ts';
import { checkStopped, requireProhibitions } from './steps/endings.ts';
import { unreplacedVariables } from './steps/mistakes.ts';
import { runCleanup, runSequence } from './steps/sequence.ts';
import { scaled } from './time-limit.ts';

/** Its steps are listed once, since the record knows each by its identity. */
export interface CaseWithSteps extends Case {
  readonly before: readonly MapTree[];
  readonly steps: readonly MapTree[];
  readonly after: readonly MapTree[];
}

export function withSteps(testCase: Case): CaseWithSteps {
  const { tree } = testCase;
  return { ...testCase, before: stepsOf(tree, 'before'), steps: stepsOf(tree, 'steps'), after: stepsOf(tree, 'after') };
}

/** Whatever can have an `expected`: the steps, then the case itself if it has `steps`. `accept.json` counts in this order. */
export function treesWithChecks({ tree, before, steps, after }: CaseWithSteps): MapTree[] {
  return [...before, ...steps, ...after, ...(tree.entries.has('steps') ? [tree] : [])];
}

/** For a step of `before` or `after` that has no timeout of its own. */
function sideStepTimeout({ variables }: Needs<'variables'>, testCase: Case): number | null {
  const timeout = caseKey(variables, testCase, 'timeout');
  return timeout === undefined ? LIMITS.defaultTimeoutSeconds : timeout;
}

async function copyInputs(
  { run, folder, variables }: Needs<'run' | 'folder' | 'variables'>,
  testCase: Case,
): Promise<void> {
  for (const [index, pattern] of caseKey(variables, testCase, 'copy')?.entries() ?? []) {
    try {
      const literal = resolve(run.workspace, pattern);
      const sources = existsSync(literal) ? [literal] : await findFiles(pattern, run.workspace);
      if (sources.length === 0) throw new Error('nothing matches. The path is relative to the workspace');
      for (const source of sources) await copyTree(source, join(folder.outputDir, basename(source)));
    } catch (error) {
      throw Failure.at(testCase.spec.at('copy', index), 'error', `cannot copy ${pattern}: ${messageOf(error)}`);
    }
  }
}

/** The last foreground command and the processes awaited after it. Those that end well hide none that does not. */
function judgedByCase(ended: readonly CommandRecord[]): CommandRecord[] {
  const last = ended.slice(
    Math.max(
      0,
      ended.findLastIndex(({ inBackground }) => !inBackground),
    ),
  );
  const odd = last.filter(({ exit }) => exit?.code !== 0);
  return odd.length > 0 ? odd : last.slice(-1);
}

async function runSteps(
  context: StepContext,
  testCase: CaseWithSteps,
  scope: AbortScope,
): Promise<WithChecks | undefined> {
  const { tree, spec, steps, after } = testCase;
  const { run, variables, record } = context;
  const sequence = { scope, steps, later: after, skipCode: skipCodeOf(testCase) };
  if (!tree.entries.has('steps')) {
    await runSequence(context, { ...sequence, defaultTimeout: LIMITS.defaultTimeoutSeconds });
    return undefined;
  }
  const timeout = caseKey(variables, testCase, 'timeout');
  const defaultTimeout = timeout === undefined ? LIMITS.defaultTimeoutSeconds : null;
  const written = mapAt(tree, 'expected');
  const isLastExitForCase =
    ['return_code', 'signal'].some((key) => written.entries.has(key)) && !steps.at(-1)?.entries.has('expected');
  await removeOutputs(context, { value: { outputs: caseKey(variables, testCase, 'outputs') }, at: spec.at });
  const clock = () => run.clock() - sum(record.delays);
  const started = clock();
  const ended = await new AbortScope(scope.signal)
    .after(scaled(run, timeout), timedOut(spec.at('timeout')))
    .during((timed) => runSequence(context, { ...sequence, name: 'step', defaultTimeout, isLastExitForCase }, timed));
  const expected = caseKey(variables, testCase, 'expected');
  if (!expected) return undefined;
  record.advice.push(...unreplacedVariables(context, written, true));
  const checks = { value: { expected }, at: spec.at, tree };
  const logs = ended.filter(({ inBackground }) => !inBackground);
  for (const stream of logs.length === 0 ? STREAMS : []) {
    const message =
      'no step runs in the foreground, so this check has no output to look at. Move it to a `wait` or a `stop`';
    if ((expected[stream]?.equals ?? expected[stream]?.line_count) !== undefined)
      record.advice.push({ ...spec.at('expected', stream), message });
  }
  const [command, ...others] = judgedByCase(ended);
  const onExit = { ...checks, value: { expected: { return_code: expected.return_code, signal: expected.signal } } };
  for (const other of others) await makeChecks(context, onExit, observedOf(other), scope.signal, !isLastExitForCase);
  const observed = { logs, command, seconds: clock() - started };
  await makeChecks(context, checks, observed, scope.signal, !isLastExitForCase);
  return checks;
}

/** Throws a Failure at the first thing that does not pass. Gives the checks that stand beside `steps`. */
export async function runUpToCleanup(
  context: StepContext,
  testCase: CaseWithSteps,
  scope: AbortScope,
): Promise<WithChecks | undefined> {
  const { before, steps, after } = testCase;
  limitOutput(context, scope);
  try {
    await copyInputs(context, testCase);
    createFiles(context, testCase);
    if (before.length > 0) {
      const list = { steps: before, name: 'before step', defaultTimeout: sideStepTimeout(context, testCase) };
      await runSequence(context, { ...list, scope, later: [...steps, ...after], skipCode: skipCodeOf(testCase) });
    }
  } catch (error) {
    throw Failure.from(error, testCase.place).withOrigin('preparation');
  }
  const checks = await runSteps(context, testCase, scope);
  scope.signal.throwIfAborted();
  return checks;
}

export async function runAfter(context: StepContext, testCase: CaseWithSteps): Promise<void> {
  if (testCase.after.length === 0) return;
  const list = { steps: testCase.after, name: 'after step', defaultTimeout: sideStepTimeout(context, testCase) };
  await runCleanup(context, list, context.run.deadlines.after);
}

/** A case's prohibitions hold for every step. Some output is whole only once its process has been stopped. */
async function checkLateOutput(
  context: CheckContext,
  command: Command,
  checks: WithChecks,
  { before, steps }: CaseWithSteps,
): Promise<void> {
  const signal = context.run.deadlines.after;
  if (steps.includes(command.step.tree)) {
    await requireProhibitions(context, checks, command, signal).catch((error: unknown) => {
      throw Failure.from(error, command.record.place).withHints([
        'if that may be printed there, move the check to the steps that it is meant for',
      ]);
    });
  } else if (before.includes(command.step.tree)) {
    const reason = 'this check does not see what `before` started. Give that step a check of its own';
    context.record.advice.push(...(await prohibitionAdvice(context, checks, [command.record], reason, signal)));
  }
}

/** For a case whose steps have passed. It records what it finds, and never throws. */
export async function checkProcesses(
  context: CheckContext & Needs<'processes'>,
  late: readonly Command[],
  checks: WithChecks | undefined,
  testCase: CaseWithSteps,
): Promise<void> {
  await checkStopped(context, late, 'program', context.run.deadlines.after);
  if (!checks) return;
  for (const command of new Set([...context.processes.backgrounds, ...late])) {
    await checkLateOutput(context, command, checks, testCase).catch((error: unknown) =>
      addFault(context.record, Failure.from(error, command.record.place), 'program'),
    );
  }
}
