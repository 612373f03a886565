import { messageOf } from '../errors.ts';
import type { Finding } from '../results/types.ts';
import type { Located } from '../suite/located.ts';
import { indent } from '../text/format.ts';
import { checkCompareFiles } from './compare-files.ts';
import { checkMaxDuration } from './duration.ts';
import { checkReturnCode, checkSignal, unexpectedCrash } from './exit.ts';
import { checkFiles } from './files.ts';
import { checkOutput, checkStream } from './output.ts';
import { type Expected, expectedSchema } from './schema.ts';
import type { Check, Remark, Subject, Verdict } from './types.ts';

export type { Subject, Verdict };

type Values = { [Key in keyof Expected]-?: NonNullable<Expected[Key]> };
type Key = keyof Values;

const CHECKS: { readonly [Name in Key]: Check<Values[Name]> } = {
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

const KEYS = expectedSchema.keyof().options;
const EXIT_KEYS: readonly Key[] = ['return_code', 'signal'];
const WORST_FIRST = ['crashed', 'error', 'failed'] as const;

async function guarded(what: string, judge: () => Remark[] | Promise<Remark[]>): Promise<Remark[]> {
  try {
    return await judge();
  } catch (error) {
    return [{ kind: 'error', headline: `${what} could not be checked: ${messageOf(error)}` }];
  }
}

async function runCheck<Name extends Key>(key: Name, value: Values[Name], subject: Subject): Promise<Remark[]> {
  const remarks = await guarded(key, () => CHECKS[key](value, subject));
  return remarks.map((remark) => ({ ...remark, path: [key, ...(remark.path ?? [])] }));
}

function checksSomething(value: unknown): boolean {
  return Array.isArray(value) ? value.some(checksSomething) : value !== undefined && value !== null && value !== '';
}

/** The rules that hold unwritten: no crash, and exit code 0 where nothing else is checked. */
function implicitRules(expected: Expected, subject: Subject): Remark[] | Promise<Remark[]> {
  const crash = unexpectedCrash(expected, subject);
  return crash.length > 0 || Object.values(expected).some(checksSomething) ? crash : checkReturnCode(['0'], subject);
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
  for (const key of KEYS) {
    const value = expected.value[key];
    if (value === undefined || value === null || (exitReported && EXIT_KEYS.includes(key))) continue;
    remarks.push(...(await runCheck(key, value, subject)));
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
