// The one place where a status is decided. It is pure: records and a policy go in, and a verdict comes out.
import { describeExit } from '../check/exit.ts';
import type { Place } from '../errors.ts';
import type { Finding, Status } from '../results/types.ts';
import { firstLine, plural } from '../text/format.ts';
import type { AttemptRecord, CommandRecord, Fault } from './record.ts';

export interface Policy {
  readonly strict: boolean;
  /** From `expected_failure`, with that key's place. */
  readonly expectedFailure?: { readonly place: Place; readonly reason: string | undefined };
  readonly inspect?: string;
}

export interface Verdict {
  readonly status: Status;
  /** Where the failures do not explain the status. */
  readonly message?: string;
  readonly failures: readonly Finding[];
  readonly warnings: readonly Finding[];
}

interface CaseVerdict extends Verdict {
  readonly flaky: boolean;
  readonly notes: readonly string[];
  /** The index of the attempt that the reports show. */
  readonly deciding: number;
}

const exitedNonZero = ({ exit, isSuperseded }: CommandRecord): boolean => !isSuperseded && Boolean(exit?.code);

/** A check that was written but never made is an error, so that forgetting one cannot give a pass. */
function unaccountedChecks({ checks }: AttemptRecord): Fault[] {
  const findings = [...checks.values()]
    .flat()
    .flatMap(({ name, place, state }) =>
      state === 'not made'
        ? { ...place, message: `the check \`${name}\` was never made, so the case cannot pass` }
        : [],
    );
  return findings.length > 0 ? [{ kind: 'error', origin: 'checking', findings }] : [];
}

/** Checks in `before` and `after` say nothing of the program. */
function onlyWaivedChecks({ checks, sideSteps }: AttemptRecord): Fault[] {
  const outcomes = [...checks].flatMap(([tree, own]) => (sideSteps.includes(tree) ? [] : own));
  const [first] = outcomes;
  if (!first || outcomes.some(({ state }) => state !== 'waived')) return [];
  const message = 'no check was made, as no optional baseline exists. Add one, or a check such as `return_code: 0`';
  return [{ kind: 'error', origin: 'checking', findings: [{ ...first.place, message }] }];
}

/** The output of a command that failed must not become a baseline. */
function updatesFromFailedCommands({ updates, commands }: AttemptRecord): Fault[] {
  const failed = commands.find((command) => exitedNonZero(command) && !command.isExitCovered);
  if (!failed?.exit || updates.length === 0) return [];
  const message = `no baseline was updated, since the command ${describeExit(failed.exit)}. If that is meant, add \`return_code: ${failed.exit.code}\``;
  return [{ kind: 'failed', origin: 'program', findings: [{ ...failed.place, message }] }];
}

function faultsOf(record: AttemptRecord): readonly Fault[] {
  // A skip hides no fault of the cleanup.
  const faults = record.faults.length > 1 ? record.faults.filter(({ kind }) => kind !== 'skipped') : record.faults;
  return faults.length > 0
    ? faults
    : [...unaccountedChecks(record), ...onlyWaivedChecks(record), ...updatesFromFailedCommands(record)];
}

/** A fault in preparing a case says nothing of the program under test. */
const statusOf = ({ kind, origin }: Fault): Status =>
  origin === 'preparation' && kind !== 'cancelled' && kind !== 'skipped' ? 'error' : kind;

function uncheckedExits({ commands }: AttemptRecord): Finding[] {
  return commands.flatMap(({ exit, place, ...command }) => {
    if (!exit?.code || command.isSuperseded || command.isExitCovered) return [];
    const message = `the command ${describeExit(exit)}, and nothing checks that. Add \`return_code: 0\`, or \`return_code: ${exit.code}\` if it is meant`;
    return { ...place, message };
  });
}

/** For a case that ends green, where no failure gives these as hints. */
function unreadInputs({ commands }: AttemptRecord): Finding[] {
  return commands.flatMap(({ unreadInputs: messages = [], place, isSuperseded }) =>
    isSuperseded ? [] : messages.map((message) => ({ ...place, message })),
  );
}

/** An exit code that is not 0 is the likeliest cause of any failure. */
function withExitHints(failures: readonly Finding[], { commands }: AttemptRecord): Finding[] {
  const last = commands.findLast(({ inBackground }) => !inBackground);
  const hints = commands.flatMap((command) => {
    if (!command.exit || !exitedNonZero(command) || (command.isExitCovered && command !== last)) return [];
    const exit = describeExit(command.exit);
    if (failures.some(({ message }) => message.includes(exit))) return [];
    const which = commands.length > 1 ? ` on line ${command.place.line}` : '';
    return `\n  the command${which} ${exit}${command.isExitCovered ? ', which the case allows' : ''}`;
  });
  return failures.map((failure, index) =>
    index > 0 ? failure : { ...failure, message: failure.message + hints.join('') },
  );
}

/** Baselines that are waiting to be updated count as held, unless something else has failed. */
export function decideAttempt(record: AttemptRecord, { strict }: Policy): Verdict {
  const { warnings, advice, updates } = record;
  const faults = faultsOf(record);
  const withEvidence = (findings: readonly Finding[]) =>
    withExitHints([...findings, ...updates.map(({ finding }) => finding)], record);
  if (faults[0]?.kind === 'skipped')
    return {
      status: 'skipped',
      message: faults[0].findings[0]?.message,
      failures: [],
      warnings: [...warnings, ...advice],
    };
  if (faults[0]) {
    const failures = withEvidence(faults.flatMap(({ findings }) => findings));
    return { status: statusOf(faults[0]), failures, warnings: [...warnings, ...advice] };
  }
  if (strict && warnings.length > 0) return { status: 'failed', failures: withEvidence(warnings), warnings: advice };
  return {
    status: 'passed',
    failures: [],
    warnings: [...warnings, ...advice, ...uncheckedExits(record), ...unreadInputs(record)],
  };
}

function notFoundWarning({ exit, place }: CommandRecord): Finding[] {
  const message = `exit code ${exit?.code} is a shell's for a program that cannot be started, which may not be the failure that is expected`;
  return exit?.code === 126 || exit?.code === 127 ? [{ ...place, message }] : [];
}

/** Only a fault of the program counts as the expected failure. One in preparation or in our checking does not. */
function expectingFailure(
  verdict: Verdict,
  record: AttemptRecord,
  { place, reason }: NonNullable<Policy['expectedFailure']>,
): Verdict {
  const faults = faultsOf(record);
  if (record.faults[0]?.kind === 'skipped') return verdict;
  const first = faults.find(({ origin }) => origin !== 'cleanup');
  if (first?.origin === 'program' && first.kind !== 'cancelled') {
    const warnings = [...verdict.warnings, ...record.commands.flatMap(notFoundWarning), ...unreadInputs(record)];
    return { ...verdict, warnings, status: 'xfailed', message: reason || 'failed as expected' };
  }
  const obstacle = first ?? faults.find(({ kind }) => kind === 'error' || kind === 'cancelled');
  if (obstacle) return { ...verdict, status: statusOf(obstacle) };
  const message = `passed, but is expected to fail${reason ? ` (${reason})` : ''}. If it is mended, remove \`expected_failure\``;
  return { ...verdict, status: 'xpassed', failures: [{ ...place, message }, ...verdict.failures] };
}

function flakyWarning(records: readonly AttemptRecord[], attempts: readonly Verdict[]): Finding[] {
  const [first] = attempts.flatMap(({ failures }, index) => failures[0] ?? records[index]?.retried[0] ?? []);
  if (!first) return [];
  const failed = attempts.filter(({ status }) => status !== 'passed').length;
  const how = failed > 0 ? `${failed} of ${plural(attempts.length, 'attempt')} failed` : 'a step was retried';
  return [{ file: first.file, line: first.line, message: `flaky: passed, but ${how}\n  ${firstLine(first.message)}` }];
}

/** The last attempt decides if it passed or was cancelled. Otherwise the first of the failures that ended the case does. */
export function decideCase(records: readonly AttemptRecord[], policy: Policy): CaseVerdict {
  const attempts = records.map((record) => decideAttempt(record, policy));
  const last = attempts.length - 1;
  const endsInFailure = !['passed', 'cancelled'].includes(attempts[last]?.status ?? '');
  const deciding = endsInFailure ? attempts.findLastIndex(({ status }) => status === 'passed') + 1 : last;
  const [attempt, record] = [attempts[deciding], records[deciding]];
  if (!attempt || !record) throw new Error('a case with no attempt has no verdict');
  const hasPassed = attempt.status === 'passed';
  const flaky = hasPassed ? flakyWarning(records, attempts) : [];
  const retries = deciding < last ? `, and on ${plural(last - deciding, 'retry', 'retries')}` : '';
  const { expectedFailure, inspect } = policy;
  const verdict: Verdict = expectedFailure
    ? expectingFailure(attempt, record, expectedFailure)
    : { ...attempt, ...(hasPassed && inspect !== undefined && { status: 'inspect', message: inspect }) };
  return {
    ...verdict,
    warnings: [...flaky, ...verdict.warnings],
    flaky: flaky.length > 0,
    notes:
      hasPassed || attempt.status === 'skipped' || last === 0 ? [] : [`failed on attempt ${deciding + 1}${retries}`],
    deciding,
  };
}
