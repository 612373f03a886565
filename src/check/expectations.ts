import { messageOf } from '../errors.ts';
import type { Finding } from '../results/types.ts';
import type { Located } from '../schema/located.ts';
import { Table } from '../table.ts';
import { indent } from '../text/format.ts';
import { checkCompareFiles } from './compare-files.ts';
import { checkMaxDuration } from './duration.ts';
import { checkReturnCode, checkSignal, unexpectedCrash } from './exit.ts';
import { checkFiles } from './files.ts';
import { checkOutput, checkStream } from './output.ts';
import type { Expected } from './schema.ts';
import type { Check, CheckInput, CheckResult, Verdict } from './types.ts';

type Values = { [Key in keyof Expected]-?: NonNullable<Expected[Key]> };
type Key = keyof Values;

const BUILT_IN: { readonly [Name in Key]: Check<Values[Name]> } = {
  return_code: checkReturnCode,
  signal: checkSignal,
  output_contains: checkOutput('contains'),
  output_matches: checkOutput('matches'),
  stdout: checkStream('stdout'),
  stderr: checkStream('stderr'),
  output: checkStream('output'),
  files: checkFiles,
  max_duration: checkMaxDuration,
  compare_files: checkCompareFiles,
};

// The schema of each key has given its value the type that its check takes.
export const CHECKS = Table.builtIn('check', BUILT_IN as Record<Key, Check<unknown>>);

const EXIT_KEYS = ['return_code', 'signal'];
const WORST_FIRST = ['crashed', 'error', 'failed'] as const;

async function guarded(what: string, judge: () => CheckResult[] | Promise<CheckResult[]>): Promise<CheckResult[]> {
  try {
    return await judge();
  } catch (error) {
    return [{ kind: 'error', headline: `${what} could not be checked: ${messageOf(error)}` }];
  }
}

async function runCheck(key: string, check: Check<unknown>, value: unknown, input: CheckInput): Promise<CheckResult[]> {
  const results = await guarded(key, () => check(value, input));
  return results.map((result) => ({ ...result, path: [key, ...(result.path ?? [])] }));
}

function isStated(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isStated) : value !== undefined && value !== null && value !== '';
}

export function checksSomething(expected: Expected): boolean {
  return Object.values(expected).some(isStated);
}

/** The rules that hold unwritten: no crash, and exit code 0 where nothing else is checked. */
function implicitRules(expected: Expected, input: CheckInput): CheckResult[] | Promise<CheckResult[]> {
  const crash = unexpectedCrash(expected, input);
  return crash.length > 0 || checksSomething(expected) ? crash : checkReturnCode(['0'], input);
}

/**
 * Evaluates every check. It never throws: what cannot be checked, also after an abort, is an `error`.
 * With `exitJudged`, another `expected` has already judged how the command ended, so only written checks apply.
 */
export async function checkExpectations(
  expected: Located<Expected>,
  input: CheckInput,
  { exitJudged = false }: { exitJudged?: boolean } = {},
): Promise<Verdict> {
  const results = exitJudged ? [] : await guarded('the exit code', () => implicitRules(expected.value, input));
  const exitReported = results.length > 0;
  const written = new Map(Object.entries(expected.value));
  for (const [key, check] of input.registry.checks.entries()) {
    const value = written.get(key);
    if (value === undefined || value === null || (exitReported && EXIT_KEYS.includes(key))) continue;
    results.push(...(await runCheck(key, check, value, input)));
  }
  const toFinding = ({ headline, evidence = [], path = [], diff }: CheckResult): Finding => ({
    ...expected.at(...path),
    message: [headline, ...evidence.map((line) => indent(line))].join('\n'),
    ...(diff?.comparison && { comparison: diff.comparison }),
  });
  return {
    status: WORST_FIRST.find((status) => results.some(({ kind }) => kind === status)) ?? 'passed',
    failures: results.filter(({ kind }) => kind !== 'warning' && kind !== 'note').map(toFinding),
    warnings: results.filter(({ kind }) => kind === 'warning').map(toFinding),
    notes: results.filter(({ kind }) => kind === 'note').map(toFinding),
    diffs: results.flatMap((result) => (result.diff ? { ...result.diff, finding: toFinding(result) } : [])),
  };
}
