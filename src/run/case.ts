// From a case to its result: whether it runs at all, and what the reports say of its attempts.

import { join } from 'node:path';
import { sum } from '../collections.ts';
import { failsRun } from '../results/totals.ts';
import type { Attempt, CaseResult, Finding, Status } from '../results/types.ts';
import { flag } from '../schema/scalars.ts';
import type { Case } from '../suite/model.ts';
import { inputFilesOf } from '../suite/variables.ts';
import type { Assignment, FinishedAttempt } from './attempt.ts';
import { roundSeconds } from './clock.ts';
import type { RunContext } from './context.ts';
import { storeLogs } from './logs.ts';
import { acceptCommand, rerunCommand } from './rerun.ts';
import { decideAttempt, decideCase, type Policy } from './verdict.ts';

const PLATFORMS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'macos', win32: 'windows' };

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
    rerun: rerunCommand(testCase, context, failsRun(status)),
  };
}

export function policyOf({ options }: RunContext, { spec }: Case): Policy {
  const { expected_failure, xfail_reason: reason, inspect } = spec.value;
  const expectedFailure = expected_failure ? { place: spec.at('expected_failure'), reason } : undefined;
  return { strict: options.strict, expectedFailure, inspect };
}

function namingInputs(failures: readonly Finding[], { variables }: Case): Finding[] {
  const inputs = inputFilesOf(variables).map((path) => `\n  input: ${path}`);
  return failures.map((failure, index) =>
    index === 0 ? { ...failure, message: failure.message + inputs.join('') } : failure,
  );
}

/** A case whose manifest cannot be written, as when its folder is gone, offers nothing. */
async function offersResults(run: RunContext, assignment: Assignment, attempt?: FinishedAttempt): Promise<boolean> {
  const { writeManifest } = await import('./accept/manifest.ts');
  return attempt !== undefined && writeManifest(run, assignment, attempt).catch(() => false);
}

function disposeOf(folder: string, finished: readonly FinishedAttempt[], { spares, sweeper }: RunContext): void {
  if (finished.at(-1)?.isFolderSpare) spares.give(folder);
  else sweeper.remove(folder);
}

/** `updated` names the baselines that were written for it. */
export async function resultOf(
  run: RunContext,
  assignment: Assignment,
  finished: readonly FinishedAttempt[],
  updated: readonly string[],
): Promise<CaseResult> {
  const { testCase, policy } = assignment;
  const records = finished.map(({ record }) => record);
  const verdict = decideCase(records, policy);
  const { status, message, flaky, deciding } = verdict;
  const isFolderKept = failsRun(status) || status === 'inspect' || flaky || run.options.keep;
  const unstored = isFolderKept ? records.flatMap(storeLogs) : [];
  const isQuiet = status === 'xfailed' && testCase.spec.value.xfail_quiet;
  const attempts = finished.map(({ record, facts: { number, ...facts } }): Attempt => {
    const { status, failures } = decideAttempt(record, policy);
    return {
      number,
      status,
      ...facts,
      ...(isQuiet && { output: '' }),
      failures: namingInputs(failures, testCase).map((failure) => run.allowance.failure(failure)),
    };
  });
  const [shown, { record, figures } = {}] = [attempts[deciding], finished[deciding]];
  if (!shown || !record || !figures) throw new Error('a case with no attempt has no result');
  const failures = status === 'xpassed' ? namingInputs(verdict.failures, testCase) : shown.failures;
  const notes = [...record.notes, ...verdict.notes.map((note) => ({ ...testCase.place, message: note }))];
  const accept = failsRun(status) && (await offersResults(run, assignment, finished[deciding]));
  const result = {
    ...unrunResult(run, assignment, status, message ?? failures.map((failure) => failure.message).join('\n')),
    ...{ command: shown.command, output: shown.output, return_code: shown.return_code, failures, attempts, flaky },
    duration: roundSeconds(sum(attempts.map(({ duration }) => duration))),
    warnings: [...verdict.warnings, ...unstored, ...(await run.collector.gather(assignment, attempts.length))],
    ...(notes.length > 0 && { notes }),
    ...(accept && { accept: acceptCommand(testCase, run) }),
    ...(updated.length > 0 && { updated_baselines: updated }),
    ...(figures.metrics && { metrics: figures.metrics }),
  };
  if (!isFolderKept) disposeOf(join(run.outputDir, assignment.folder), finished, run);
  return { ...run.history.annotate(result, figures), ...(isFolderKept && { folder: assignment.folder }) };
}
