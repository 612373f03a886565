import { groupBy, sum } from '../collections.ts';
import { describeProblem, type Place, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { failsRun } from '../results/totals.ts';
import type { Attempt, CaseResult, Finding, RunResults, Status } from '../results/types.ts';
import { clip, firstLine } from '../text/format.ts';
import { printable } from '../text/printable.ts';
import { describeFailure, describeFindings, describePlace } from './failure.ts';
import { repositoryPath } from './repository-path.ts';
import { renderXml, type XmlElement } from './xml.ts';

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

/** The attributes that say where a test case is. */
type Locate = (place: Partial<Place>) => XmlElement['attributes'];

const location: Locate = ({ file, line = 1 }) => (file ? { file: repositoryPath(file) ?? file, line } : undefined);

export function renderJUnit(results: RunResults, withLocations = false): string {
  const { details, errors } = results;
  const locate: Locate = withLocations ? location : () => undefined;
  const suites = [...groupBy(details, ({ file }) => file)].map(([file, cases]) =>
    fileSuite(file, cases, results.started_at, locate),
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
    content: errors.length > 0 ? [...suites, errorSuite(errors, locate)] : suites,
  });
}

function count(cases: readonly CaseResult[], outcome: Outcome): number {
  return cases.filter(({ status }) => OUTCOMES[status] === outcome).length;
}

function fileSuite(file: string, cases: readonly CaseResult[], timestamp: string, locate: Locate): XmlElement {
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
    content: cases.map((result) => testCase(result, locate)),
  };
}

/** Faults outside any case appear as cases, or a reader of this file alone would see green. */
function errorSuite(errors: readonly Problem[], locate: Locate): XmlElement {
  return {
    name: 'testsuite',
    attributes: { name: RUN_NAME, tests: errors.length, failures: 0, errors: errors.length, skipped: 0 },
    content: errors.map((error, index) => ({
      name: 'testcase',
      attributes: { name: `run error ${index + 1}`, classname: RUN_NAME, ...locate(error) },
      content: [{ name: 'error', attributes: summary('error', error.message), content: describeProblem(error) }],
    })),
  };
}

/** A flaky case's is in an earlier attempt. */
function firstFailedCheck({ flaky, attempts, failures }: CaseResult): Finding | undefined {
  return (flaky ? attempts.find(({ status }) => failsRun(status))?.failures[0] : undefined) ?? failures[0];
}

function testCase(result: CaseResult, locate: Locate): XmlElement {
  const warnings = result.warnings.map((warning) => `WARNING ${describeProblem(warning)}`).join('\n');
  return {
    name: 'testcase',
    attributes: {
      name: result.id,
      classname: result.file,
      time: result.duration.toFixed(3),
      ...locate(firstFailedCheck(result) ?? result),
    },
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
  if (name === 'skipped')
    return [{ name, attributes: summary(result.status, result.message), content: result.message }];
  const attributes = summary(result.status, result.message);
  // The output has its own element.
  const details = describeFailure({ ...result, output: '' });
  return [
    { name, attributes, content: failureText(attributes.message, details, result.failures[0] ?? result, result) },
  ];
}

/**
 * Worded for the readers that parse it. dorny/test-reporter shows the first line, and takes the place from the first line
 * that ends in `(file:line:column)`. mikepenz/action-junit-report takes the last `file:line` that names the suite's file.
 */
function failureText(reason: string, details: string, check: Place, testCase: Place): string {
  // The space hides a program's own stack trace from the former.
  const body = printable(`${describePlace(check)}: ${reason}\n${details}`).replace(/:\d+:\d+\)$/gm, '$& ');
  const places = check.file === testCase.file ? [check] : [check, testCase];
  return [body, ...places.map((place) => `at (${describePlace(place)}:1)`)].join('\n');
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
  const attributes = summary(status, failures[0]?.message ?? '');
  return {
    name,
    attributes,
    content: [
      ...textElement('stackTrace', failureText(attributes.message, describeFindings(failures, place), place, result)),
      ...textElement('system-out', output),
    ],
  };
}

function summary(status: Status, message: string) {
  return { type: status, message: clip(firstLine(message), LIMITS.failureLineLength) || status };
}

function textElement(name: string, content: string): XmlElement[] {
  return content === '' ? [] : [{ name, content }];
}
