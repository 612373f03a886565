import { groupBy, sum } from '../collections.ts';
import { describeProblem, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { failsRun } from '../results/totals.ts';
import type { Attempt, CaseResult, RunResults, Status } from '../results/types.ts';
import { clip, firstLine } from '../text/format.ts';
import { describeFailure, describeFindings, describePlace } from './failure.ts';
import type { XmlElement } from './xml.ts';

const RUN_NAME = 'cli-test';

/** How every report of ours starts. */
export const JUNIT_START = `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="${RUN_NAME}" tests=`;

type Outcome = 'failure' | 'error' | 'skipped';

const OUTCOMES: Record<Status, Outcome | undefined> = {
  passed: undefined,
  failed: 'failure',
  xpassed: 'failure',
  timeout: 'error',
  crashed: 'error',
  error: 'error',
  cancelled: 'error',
  skipped: 'skipped',
  xfailed: 'skipped',
  inspect: 'skipped',
};

export async function renderJUnit(results: RunResults): Promise<string> {
  const { renderXml } = await import('./xml.ts');
  const { details, errors } = results;
  const suites = [...groupBy(details, ({ file }) => file)].map(([file, cases]) =>
    fileSuite(file, cases, results.started_at),
  );
  return renderXml({
    name: 'testsuites',
    attributes: {
      name: RUN_NAME,
      tests: details.length + errors.length,
      failures: count(details, 'failure'),
      errors: count(details, 'error') + errors.length,
      time: results.duration.toFixed(3),
    },
    content: errors.length > 0 ? [...suites, errorSuite(errors)] : suites,
  });
}

function count(cases: readonly CaseResult[], outcome: Outcome): number {
  return cases.filter(({ status }) => OUTCOMES[status] === outcome).length;
}

function fileSuite(file: string, cases: readonly CaseResult[], timestamp: string): XmlElement {
  return {
    name: 'testsuite',
    attributes: {
      name: file,
      file,
      tests: cases.length,
      failures: count(cases, 'failure'),
      errors: count(cases, 'error'),
      skipped: count(cases, 'skipped'),
      time: sum(cases.map(({ duration }) => duration)).toFixed(3),
      timestamp,
    },
    content: cases.map(testCase),
  };
}

/** Faults outside any case appear as cases, or a reader of this file alone would see green. */
function errorSuite(errors: readonly Problem[]): XmlElement {
  return {
    name: 'testsuite',
    attributes: { name: RUN_NAME, tests: errors.length, failures: 0, errors: errors.length, skipped: 0 },
    content: errors.map((error, index) => ({
      name: 'testcase',
      attributes: { name: `run error ${index + 1}`, classname: RUN_NAME },
      content: [{ name: 'error', attributes: summary('error', error.message), content: describeProblem(error) }],
    })),
  };
}

function testCase(result: CaseResult): XmlElement {
  const warnings = result.warnings.map((warning) => `WARNING ${describeProblem(warning)}`).join('\n');
  return {
    name: 'testcase',
    attributes: { name: result.id, classname: result.file, time: result.duration.toFixed(3) },
    content: [
      ...outcome(result),
      ...otherAttempts(result),
      ...textElement('system-out', result.output),
      ...textElement('system-err', warnings),
    ],
  };
}

function outcome(result: CaseResult): XmlElement[] {
  const name = OUTCOMES[result.status];
  if (name === undefined) return [];
  // The output has its own element.
  const content =
    name === 'skipped'
      ? result.message
      : `${describePlace(result.failures[0] ?? result)}\n${describeFailure({ ...result, output: '' })}`;
  return [{ name, attributes: summary(result.status, result.message), content }];
}

function otherAttempts(result: CaseResult): XmlElement[] {
  const failed = result.attempts.filter(({ status }) => failsRun(status));
  if (result.status === 'passed') return failed.map((attempt) => attemptElement('flakyFailure', attempt, result));
  return failsRun(result.status)
    ? failed.slice(1).map((attempt) => attemptElement('rerunFailure', attempt, result))
    : [];
}

function attemptElement(name: string, { status, failures, output }: Attempt, result: CaseResult): XmlElement {
  const place = failures[0] ?? result;
  return {
    name,
    attributes: summary(status, failures[0]?.message ?? ''),
    content: [
      ...textElement('stackTrace', `${describePlace(place)}\n${describeFindings(failures, place)}`),
      ...textElement('system-out', output),
    ],
  };
}

function summary(status: Status, message: string): Record<string, string> {
  return { type: status, message: clip(firstLine(message), LIMITS.failureLineLength) || status };
}

function textElement(name: string, content: string): XmlElement[] {
  return content === '' ? [] : [{ name, content }];
}
