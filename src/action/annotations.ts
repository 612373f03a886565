import { realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { error, notice, warning } from '@actions/core';
import { describeProblem, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { LIMITS } from '../limits.ts';
import { caseTitle, describeOutput } from '../report/failure.ts';
import type { CaseResult, Finding, RunResults } from '../results/types.ts';
import { failsRun } from '../results/verdict.ts';
import { clip, plural } from '../text/format.ts';
import { printable } from '../text/printable.ts';

const SEVERITIES = ['error', 'warning', 'notice'] as const;
const SEND = { error, warning, notice };
const TITLE_LENGTH = 255;

interface Annotation extends Problem {
  readonly title?: string;
  /** Kept whole when the message is cut. */
  readonly footer?: string;
}

/** Each list has the most important first. */
export type Annotations = Partial<Record<(typeof SEVERITIES)[number], readonly Annotation[]>>;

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
    message: [finding.message.trimEnd(), index === 0 && output].filter(Boolean).join('\n'),
    title: caseTitle(result),
    footer: `rerun: ${result.rerun}`,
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

/** GitHub can mark only the files of the repository. */
function repositoryPath(file: string): string | undefined {
  const root = process.env.GITHUB_WORKSPACE || '.';
  const paths = [resolve(root), realpathSync(root)].map((base) => displayPath(resolve(file), base));
  return paths.find((path) => !isAbsolute(path));
}

function send(severity: keyof Annotations, annotation: Annotation, remainder: string | undefined): void {
  const file = annotation.file && repositoryPath(annotation.file);
  const footer = annotation.footer && clip(annotation.footer, LIMITS.annotationLength / 4);
  const ending = [footer, remainder].map((part) => (part ? `\n${part}` : '')).join('');
  // The log shows the message alone, so the message names the place too.
  const message = clip(describeProblem(annotation), LIMITS.annotationLength - ending.length) + ending;
  SEND[severity](printable(message), {
    title: annotation.title && clip(annotation.title, TITLE_LENGTH),
    ...(file ? { file, startLine: annotation.line } : {}),
  });
}

/** Call it once a step: it uses all the room that the runner gives. */
export function annotate(annotations: Annotations): void {
  for (const severity of SEVERITIES) {
    const all = annotations[severity] ?? [];
    const hidden = all.length - LIMITS.annotations;
    const remainder = `\nGitHub shows ${LIMITS.annotations} of ${plural(all.length, severity)}. See the log and the job summary for the other ${hidden}.`;
    for (const [index, annotation] of all.slice(0, LIMITS.annotations).entries()) {
      send(severity, annotation, hidden > 0 && index === LIMITS.annotations - 1 ? remainder : undefined);
    }
  }
}
