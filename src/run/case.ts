// From a case to its result: whether it runs at all, and what its attempt means.

import { join } from 'node:path';
import { sum } from '../collections.ts';
import { failsRun } from '../results/totals.ts';
import type { CaseResult, Finding, Status } from '../results/types.ts';
import { flag } from '../schema/scalars.ts';
import type { Case } from '../suite/model.ts';
import type { Assignment } from './attempt.ts';
import { attemptsNote, flakyWarning, runAttempts } from './attempts.ts';
import type { RunContext } from './context.ts';
import { roundSeconds } from './context.ts';
import { rerunCommand } from './rerun.ts';

const PLATFORMS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'macos', win32: 'windows' };

/** The ways in which a program can fail. A case that could not be run has not failed as expected. */
const PROGRAM_FAULTS: ReadonlySet<Status> = new Set(['failed', 'timeout', 'crashed']);

export function skipReason({ spec }: Case): string | undefined {
  const { skip, platforms } = spec.value;
  if (skip) return flag.safeParse(skip).success ? 'skipped' : skip;
  const here = PLATFORMS[process.platform] ?? process.platform;
  return platforms && !platforms.some((platform) => platform === here)
    ? `runs only on ${platforms.join(', ')}`
    : undefined;
}

/** The result of a case that never started. */
export function unrunResult(
  context: RunContext,
  { testCase, cores }: Assignment,
  status: Status,
  message: string,
): CaseResult {
  const { id, name, tags, place, spec } = testCase;
  return {
    id,
    name,
    description: spec.value.description,
    tags,
    status,
    message,
    command: '',
    output: '',
    return_code: null,
    duration: 0,
    flaky: false,
    ...place,
    cores,
    failures: failsRun(status) ? [{ ...place, message }] : [],
    warnings: [],
    attempts: [],
    rerun: rerunCommand(testCase, context),
  };
}

function messageFor(failures: readonly Finding[]): string {
  return failures.map(({ message }) => message).join('\n');
}

function expectingFailure(result: CaseResult, { spec }: Case): CaseResult {
  const { expected_failure, xfail_reason, xfail_quiet } = spec.value;
  if (!expected_failure) return result;
  if (result.status === 'passed') {
    const message = `passed, but is expected to fail${xfail_reason ? ` (${xfail_reason})` : ''}. If it is mended, remove \`expected_failure\``;
    return { ...result, status: 'xpassed', message, failures: [{ ...spec.at('expected_failure'), message }] };
  }
  if (!PROGRAM_FAULTS.has(result.status)) return result;
  const quiet = xfail_quiet
    ? { output: '', attempts: result.attempts.map((attempt) => ({ ...attempt, output: '' })) }
    : {};
  return { ...result, ...quiet, status: 'xfailed', message: xfail_reason || 'failed as expected' };
}

function forInspection(result: CaseResult, { spec }: Case): CaseResult {
  const { inspect } = spec.value;
  return inspect !== undefined && result.status === 'passed'
    ? { ...result, status: 'inspect', message: inspect }
    : result;
}

function keepOrRemoveFolder(
  { sweeper, outputDir }: RunContext,
  { folder }: Assignment,
  result: CaseResult,
): CaseResult {
  if (failsRun(result.status) || result.status === 'inspect' || result.flaky) return { ...result, folder };
  sweeper.remove(join(outputDir, folder));
  return result;
}

export async function runCase(context: RunContext, assignment: Assignment): Promise<CaseResult> {
  const { testCase } = assignment;
  const attempts = await runAttempts(context, assignment);
  const { all, deciding, updatedBaselines } = attempts;
  const { status, failures, command, output, return_code } = deciding.attempt;
  const notes = [...deciding.notes, ...attemptsNote(attempts).map((message) => ({ ...testCase.place, message }))];
  const result = {
    ...unrunResult(context, assignment, status, messageFor(failures)),
    ...{ command, output, return_code, failures, attempts: all },
    duration: roundSeconds(sum(all.map(({ duration }) => duration))),
    flaky: attempts.forgiven !== undefined,
    warnings: [
      ...flakyWarning(attempts),
      ...deciding.warnings,
      ...(await context.collector.gather(assignment, all.length)),
    ],
    ...(notes.length > 0 && { notes }),
    ...(updatedBaselines.length > 0 && { updated_baselines: updatedBaselines }),
  };
  const judged = forInspection(expectingFailure(result, testCase), testCase);
  return keepOrRemoveFolder(context, assignment, context.history.annotate(judged, deciding.figures));
}
