import type { Place, Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { CaseResult, Finding, Status } from '../results/types.ts';
import { clip, indent } from '../text/format.ts';
import { printable } from '../text/printable.ts';

const SHORT_LABELS: Partial<Record<Status, string>> = { passed: 'PASS', failed: 'FAIL', skipped: 'SKIP' };

export const statusLabel = (status: Status): string => SHORT_LABELS[status] ?? status.toUpperCase();

/** The id, on one line. */
export const caseName = ({ id }: CaseResult): string => printable(id).replaceAll('\n', ' ');

/** Such as `FAIL cantilever~fine`. */
export function caseTitle(result: CaseResult): string {
  const { status, flaky } = result;
  return `${flaky && status === 'passed' ? 'FLAKY' : statusLabel(status)} ${caseName(result)}`;
}

export function describePlace({ file, line }: Place): string {
  return `${file}:${line}`;
}

/** The commands that rerun a case and accept its results. `zip` is the name of its zip, where that is known. */
export function describeCommands({ rerun, accept }: Pick<CaseResult, 'rerun' | 'accept'>, zip?: string): string {
  if (accept === undefined) return `rerun: ${rerun}`;
  const label = zip === undefined ? "accept (on another machine, add the case's zip)" : 'accept';
  return `${label}: ${accept}${zip === undefined ? '' : ` ${zip}`}\nrerun: ${rerun}`;
}

/** The case, why it failed, the end of its output and what to do next. */
export function describeFailure(result: CaseResult, zip?: string): string {
  const reasons = result.failures.length > 0 ? describeFindings(result.failures, result) : result.message;
  const body = [reasons, describeOutput(result.output), describeCommands(result, zip)].filter(Boolean).join('\n');
  return printable(`${caseTitle(result)} (${describePlace(result)})\n`) + indent(printable(body));
}

/** The messages, each with its place unless that is `known` already. */
export function describeFindings(findings: readonly Finding[], known: Place): string {
  return findings
    .map((finding) => {
      const place = describePlace(finding);
      return finding.message.trimEnd() + (place === describePlace(known) ? '' : `\n  at ${place}`);
    })
    .join('\n');
}

/** The last lines under a heading, or nothing if there is no output. */
export function describeOutput(output: string): string {
  const text = printable(output).trimEnd();
  if (text === '') return '';
  const lines = text.split('\n');
  const shown = lines.slice(-LIMITS.failureOutputLines).map((line) => clip(line, LIMITS.failureLineLength));
  const heading = shown.length < lines.length ? `output (last ${shown.length} lines):` : 'output:';
  return `${heading}\n${indent(shown.join('\n'))}`;
}

/** What `pick` finds in each case, with the case's id in front. */
export function ofCases(details: readonly CaseResult[], pick: (result: CaseResult) => readonly Problem[]): Problem[] {
  return details.flatMap((result) =>
    pick(result).map((note) => ({ ...note, message: `${result.id}: ${note.message}` })),
  );
}
