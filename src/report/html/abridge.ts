// Chooses what the page carries, so that its size stays bounded however much the cases print.
import { LIMITS } from '../../limits.ts';
import { failsRun } from '../../results/totals.ts';
import type { Attempt, CaseResult, Finding, RunResults } from '../../results/types.ts';
import { clip, clipStart } from '../../text/format.ts';
import { causeOf } from '../cause.ts';
import { inRounds, overviewOf } from '../overview.ts';
import type { ReportData, ShownAttempt, ShownCase, ShownFinding } from './report-data.ts';
import { shownCauses, shownOverview } from './shown-overview.ts';

/** Of a case that does not fail the run. The lowest comes first. */
function rank({ status, flaky, warnings }: CaseResult): number {
  if (flaky || status === 'inspect') return 0;
  return warnings.length > 0 ? 1 : 2;
}

const needsDetail = (result: CaseResult) => result.status !== 'passed' || rank(result) < 2;

function tail(output: string): string {
  const length = LIMITS.reportShortText;
  return output.length > length ? clipStart(output, output.length - length) : output;
}

function brief({ file, line, message }: Finding): ShownFinding {
  return { file, line, message: clip(message, LIMITS.reportShortText) };
}

function briefAttempt({ number, status, started, duration, return_code }: Attempt): ShownAttempt {
  return { number, status, started, duration, return_code };
}

function briefCase({ name: _, ...result }: CaseResult): ShownCase {
  return {
    ...result,
    message: result.failures.length > 0 && failsRun(result.status) ? '' : clip(result.message, LIMITS.reportShortText),
    output: tail(result.output),
    failures: result.failures.map(brief),
    warnings: result.warnings.map(brief),
    notes: result.notes?.map(brief),
    attempts: result.attempts.map(briefAttempt),
  };
}

async function fullFinding({ comparison, ...finding }: Finding): Promise<ShownFinding> {
  if (comparison === undefined) return finding;
  const { comparisonSection } = await import('./comparison-section.ts');
  return { ...finding, markup: comparisonSection(comparison).toString() };
}

async function fullAttempt(attempt: Attempt, deciding: CaseResult): Promise<ShownAttempt> {
  const { failures, output } = attempt;
  const messages = (findings: readonly Finding[]) => findings.map(({ message }) => message).join('\n');
  if (output === deciding.output && messages(failures) === messages(deciding.failures)) return briefAttempt(attempt);
  if (attempt.status === 'passed') return { ...briefAttempt(attempt), output: tail(output) };
  return { ...briefAttempt(attempt), output, failures: await Promise.all(failures.map(fullFinding)) };
}

async function fullCase(result: CaseResult): Promise<ShownCase> {
  const { finding: cause } = causeOf(result);
  const causeFirst = result.failures.toSorted((a, b) => Number(b === cause) - Number(a === cause));
  return {
    ...briefCase(result),
    output: result.output,
    warnings: result.warnings,
    failures: await Promise.all(causeFirst.map(fullFinding)),
    attempts: await Promise.all(result.attempts.map((attempt) => fullAttempt(attempt, result))),
  };
}

/** As many as there is room for, in the order given. */
async function fullCases(results: readonly CaseResult[]): Promise<Map<CaseResult, ShownCase>> {
  const full = new Map<CaseResult, ShownCase>();
  let room = LIMITS.reportDetailLength;
  for (const result of results) {
    const shown = room > 0 ? await fullCase(result) : { ...briefCase(result), abridged: true };
    if (room > 0) room -= JSON.stringify(shown).length;
    full.set(result, shown);
  }
  return full;
}

export async function abridge({ details, shard, ...run }: RunResults): Promise<ReportData> {
  const overview = overviewOf(details);
  const failures = overview.groups.map(({ cases }) => cases.map(({ result }) => result));
  const others = details.filter(({ status }) => !failsRun(status)).sort((a, b) => rank(a) - rank(b));
  const full = await fullCases([...inRounds(failures), ...others.filter(needsDetail)]);
  const causes = shownCauses(overview);
  const ordered = [...failures.flat(), ...others];
  return {
    ...run,
    shard: shard && { index: shard.index, count: shard.count },
    overview: shownOverview(overview, ordered),
    details: ordered.map((result) => {
      const [shown, cause] = [full.get(result) ?? briefCase(result), causes.get(result)];
      return cause ? { ...shown, cause } : shown;
    }),
  };
}
