import type { Problem } from '../errors.ts';
import type { CaseResult, RunResults, Status } from './types.ts';

const HARMLESS: ReadonlySet<Status> = new Set(['passed', 'skipped', 'xfailed', 'inspect']);

export function failsRun(status: Status): boolean {
  return !HARMLESS.has(status);
}

type Tally = Pick<
  RunResults,
  'conclusion' | 'total' | 'passed' | 'failed' | 'skipped' | 'flaky' | 'xfailed' | 'xpassed'
>;

export function tally(details: readonly CaseResult[], errors: readonly Problem[]): Tally {
  const countOf = (wanted: Status) => details.filter(({ status }) => status === wanted).length;
  const passed = countOf('passed');
  const failed = details.filter(({ status }) => failsRun(status)).length;
  return {
    conclusion: failed > 0 || errors.length > 0 ? 'failure' : 'success',
    total: details.length,
    passed,
    failed,
    skipped: details.length - passed - failed,
    flaky: details.filter(({ flaky }) => flaky).length,
    xfailed: countOf('xfailed'),
    xpassed: countOf('xpassed'),
  };
}

/** A green run that tested nothing must not look like any other. */
export function allSkippedWarning(details: readonly CaseResult[]): Problem[] {
  const [first] = details;
  if (!first || details.some(({ status }) => status !== 'skipped')) return [];
  return [{ message: `NOTHING WAS TESTED: every case was skipped. "${first.id}": ${first.message}` }];
}
