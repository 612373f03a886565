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
import type { Check, Remark, Subject, Verdict } from './types.ts';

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

async function guarded(what: string, judge: () => Remark[] | Promise<Remark[]>): Promise<Remark[]> {
  try {
    return await judge();
  } catch (error) {
    return [{ kind: 'error', headline: `${what} could not be checked: ${messageOf(error)}` }];
  }
}

async function runCheck(key: string, check: Check<unknown>, value: unknown, subject: Subject): Promise<Remark[]> {
  const remarks = await guarded(key, () => check(value, subject));
  return remarks.map((remark) => ({ ...remark, path: [key, ...(remark.path ?? [])] }));
}

function isStated(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isStated) : value !== undefined && value !== null && value !== '';
}

export function checksSomething(expected: Expected): boolean {
  return Object.values(expected).some(isStated);
}

/** The rules that hold unwritten: no crash, and exit code 0 where nothing else is checked. */
function implicitRules(expected: Expected, subject: Subject): Remark[] | Promise<Remark[]> {
  const crash = unexpectedCrash(expected, subject);
  return crash.length > 0 || checksSomething(expected) ? crash : checkReturnCode(['0'], subject);
}

/**
 * Evaluates every check. It never throws: what cannot be checked, also after an abort, is an `error`.
 * With `exitJudged`, another `expected` has already judged how the command ended, so only written checks apply.
 */
export async function checkExpectations(
  expected: Located<Expected>,
  subject: Subject,
  { exitJudged = false }: { exitJudged?: boolean } = {},
): Promise<Verdict> {
  const remarks = exitJudged ? [] : await guarded('the exit code', () => implicitRules(expected.value, subject));
  const exitReported = remarks.length > 0;
  const written = new Map(Object.entries(expected.value));
  for (const [key, check] of subject.registry.checks.entries()) {
    const value = written.get(key);
    if (value === undefined || value === null || (exitReported && EXIT_KEYS.includes(key))) continue;
    remarks.push(...(await runCheck(key, check, value, subject)));
  }
  const toFinding = ({ headline, evidence = [], path = [], mismatch }: Remark): Finding => ({
    ...expected.at(...path),
    message: [headline, ...evidence.map((line) => indent(line))].join('\n'),
    ...(mismatch?.comparison && { comparison: mismatch.comparison }),
  });
  return {
    status: WORST_FIRST.find((status) => remarks.some(({ kind }) => kind === status)) ?? 'passed',
    failures: remarks.filter(({ kind }) => kind !== 'warning' && kind !== 'note').map(toFinding),
    warnings: remarks.filter(({ kind }) => kind === 'warning').map(toFinding),
    notes: remarks.filter(({ kind }) => kind === 'note').map(toFinding),
    mismatches: remarks.flatMap((remark) =>
      remark.mismatch ? { ...remark.mismatch, finding: toFinding(remark) } : [],
    ),
  };
}
