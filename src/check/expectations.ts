import { messageOf } from '../errors.ts';
import type { Located } from '../schema/located.ts';
import { Table } from '../table.ts';
import { indent } from '../text/format.ts';
import { checkCompareFiles } from './compare-files.ts';
import { checkMaxDuration } from './duration.ts';
import { checkReturnCode, checkSignal, unexpectedCrash } from './exit.ts';
import { checkFiles } from './files.ts';
import { outcomesOf } from './outcomes.ts';
import { checkOutput, checkStream } from './output.ts';
import { isFault, under } from './results.ts';
import type { Expected } from './schema.ts';
import { checkScreen } from './screen.ts';
import type { BaselineUse, Check, CheckFinding, CheckInput, CheckOutcome, CheckResult, Message } from './types.ts';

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
  screen: checkScreen,
  files: checkFiles,
  max_duration: checkMaxDuration,
  compare_files: checkCompareFiles,
};

// The schema of each key has given its value the type that its check takes.
export const CHECKS = Table.builtIn('check', BUILT_IN as Record<Key, Check<unknown>>);

const EXIT_KEYS = ['return_code', 'signal'];

async function guarded(what: string, make: () => CheckResult[] | Promise<CheckResult[]>): Promise<CheckResult[]> {
  try {
    return await make();
  } catch (error) {
    return [{ kind: 'error', headline: `${what} could not be checked: ${messageOf(error)}` }];
  }
}

function isStated(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isStated) : value !== undefined && value !== null && value !== '';
}

export function checksSomething(expected: Expected): boolean {
  return Object.values(expected).some(isStated);
}

export function statesExit({ return_code, signal }: Expected): boolean {
  return (return_code ?? signal) !== undefined;
}

/** The rules that apply without being written: no crash, and exit code 0 where nothing else is checked. */
async function unwrittenRules(expected: Expected, input: CheckInput): Promise<CheckResult[]> {
  const crash = unexpectedCrash(expected, input);
  return crash.length > 0 || checksSomething(expected) ? crash : (await checkReturnCode(['0'], input)).filter(isFault);
}

interface Checked {
  readonly outcomes: readonly CheckOutcome[];
  readonly findings: readonly CheckFinding[];
  /** The baselines that agree with what they were set against. */
  readonly matched: readonly BaselineUse[];
}

/**
 * Makes every check, and decides nothing. It never throws: what cannot be checked, also after an abort, is an `error`.
 * With `onlyWritten`, the unwritten rules on how a command may end are left to the caller.
 */
export async function checkExpectations(
  expected: Located<Expected>,
  input: CheckInput,
  { onlyWritten = false } = {},
): Promise<Checked> {
  const results = onlyWritten ? [] : await guarded('the exit code', () => unwrittenRules(expected.value, input));
  const isExitReported = results.length > 0;
  const written = new Map(Object.entries(expected.value));
  for (const [key, check] of input.registry.checks.entries()) {
    const value = written.get(key);
    if (value === undefined || value === null || (isExitReported && EXIT_KEYS.includes(key))) continue;
    results.push(...under([key], await guarded(key, () => check(value, input))));
  }
  const locate = ({ kind, headline, evidence = [], path = [], baseline, file, seen }: Message): CheckFinding => {
    const message = [headline, ...evidence.map((line) => indent(line))].join('\n');
    const finding = {
      ...expected.at(...path),
      message,
      ...(baseline?.comparison && { comparison: baseline.comparison }),
    };
    return { kind, finding, path, baseline, file, seen };
  };
  return {
    outcomes: outcomesOf(expected, results),
    findings: results.flatMap((result) => (result.kind === 'held' ? [] : locate(result))),
    matched: results.flatMap(({ kind, baseline }) => (kind === 'held' && baseline ? baseline : [])),
  };
}
