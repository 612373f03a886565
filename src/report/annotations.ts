import { describeProblem, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { RunResults } from '../results/types.ts';
import { clip, formatCount, plural } from '../text/format.ts';
import { printable } from '../text/printable.ts';
import { wholeCase } from './cause.ts';
import { caseTitle, describeCommands, describeOutput } from './failure.ts';
import { type FailedCase, type Group, inRounds, overviewOf } from './overview.ts';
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

/** The cause comes first. `note` goes under it. */
function failedChecks({ result, finding }: FailedCase, note: string): Annotation[] {
  const findings = [finding, ...result.failures.filter((other) => other !== finding)];
  return findings.map((each, index) => ({
    ...each,
    message: each.message.trimEnd(),
    output: index === 0 ? describeOutput(result.output) : undefined,
    title: caseTitle(result),
    footer: [index === 0 && note, describeCommands(result)].filter(Boolean).join('\n'),
  }));
}

/** A case of each cause, then another of each. Every case's first check comes before any second one. */
function ofGroups(groups: readonly Group[]): Annotation[] {
  const byGroup = groups.map(({ cases }) => {
    const note = cases.length > 1 ? `${formatCount(cases.length)} cases fail with this cause` : '';
    return cases.map((failed) => failedChecks(failed, note));
  });
  return inRounds(inRounds(byGroup));
}

export function annotationsOf({ details, errors, warnings }: RunResults): Annotations {
  const { groups } = overviewOf(details);
  const cancelled = groups.filter(({ status }) => status === 'cancelled');
  return {
    error: [...errors, ...ofGroups(groups.filter((group) => !cancelled.includes(group))), ...ofGroups(cancelled)],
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
