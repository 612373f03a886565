import { describeProblem, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { failsRun } from '../results/totals.ts';
import type { CaseResult, Finding, RunResults } from '../results/types.ts';
import { clip, plural } from '../text/format.ts';
import { printable } from '../text/printable.ts';
import { caseTitle, describeCommands, describeOutput } from './failure.ts';
import { repositoryPath } from './repository-path.ts';

export const SEVERITIES = ['error', 'warning', 'notice'] as const;
const TITLE_LENGTH = 255;

type Severity = (typeof SEVERITIES)[number];

interface Annotation extends Problem {
  readonly title?: string;
  /** The end of what the case printed. */
  readonly output?: string;
  /** Kept whole when the message is cut. */
  readonly footer?: string;
}

/** Each list has the most important first. */
export type Annotations = Partial<Record<Severity, readonly Annotation[]>>;

/** Every case's first, then every case's second, so that one noisy case cannot crowd out the others. */
function inRounds(byCase: readonly (readonly Annotation[])[]): Annotation[] {
  return byCase
    .flatMap((annotations) => annotations.map((annotation, round) => ({ annotation, round })))
    .sort((a, b) => a.round - b.round)
    .map(({ annotation }) => annotation);
}

function wholeCase({ file, line, message, status }: CaseResult): Finding {
  return { file, line, message: message || status };
}

function failedChecks(result: CaseResult): Annotation[] {
  const findings = result.failures.length > 0 ? result.failures : [wholeCase(result)];
  const output = describeOutput(result.output);
  return findings.map((finding, index) => ({
    ...finding,
    message: finding.message.trimEnd(),
    output: index === 0 ? output : undefined,
    title: caseTitle(result),
    footer: describeCommands(result),
  }));
}

export function annotationsOf({ details, errors, warnings }: RunResults): Annotations {
  const failing = details.filter(({ status }) => failsRun(status));
  const cancelled = failing.filter(({ status }) => status === 'cancelled');
  const failed = failing.filter(({ status }) => status !== 'cancelled');
  return {
    error: [...errors, ...inRounds(failed.map(failedChecks)), ...cancelled.flatMap(failedChecks)],
    warning: [
      ...warnings,
      ...inRounds(details.map(({ id, warnings }) => warnings.map((warning) => ({ ...warning, title: id })))),
    ],
    notice: details
      .filter(({ status }) => status === 'xfailed' || status === 'inspect')
      .map((result) => ({ ...wholeCase(result), title: caseTitle(result) })),
  };
}

interface GitHubAnnotation extends Problem {
  readonly severity: Severity;
  readonly title?: string;
}

function fitted(severity: Severity, annotation: Annotation, remainder: string | undefined): GitHubAnnotation {
  const file = annotation.file && repositoryPath(annotation.file);
  const footer = annotation.footer && clip(annotation.footer, LIMITS.annotationLength / 4);
  const ending = [footer, remainder].map((part) => (part ? `\n${part}` : '')).join('');
  // The log shows the message alone, so the message names the place too.
  const body = [describeProblem(annotation), annotation.output].filter(Boolean).join('\n');
  const message = clip(body, LIMITS.annotationLength - ending.length) + ending;
  return {
    severity,
    message: printable(message),
    title: annotation.title && clip(annotation.title, TITLE_LENGTH),
    ...(file ? { file, line: annotation.line } : {}),
  };
}

/** As many as the runner keeps of one step, each cut to its size. */
export function forGitHub(annotations: Annotations): GitHubAnnotation[] {
  return SEVERITIES.flatMap((severity) => {
    const all = annotations[severity] ?? [];
    const hidden = all.length - LIMITS.annotations;
    const remainder = `\nGitHub shows ${LIMITS.annotations} of ${plural(all.length, severity)}. See the log and the job summary for the other ${hidden}.`;
    return all
      .slice(0, LIMITS.annotations)
      .map((annotation, index) =>
        fitted(severity, annotation, hidden > 0 && index === LIMITS.annotations - 1 ? remainder : undefined),
      );
  });
}
