// How often a case is tried: once for each repeat, and again after a failure while it has retries left.

import { join } from 'node:path';
import { attemptFolder } from '../output/layout.ts';
import { removeTree } from '../output/remove.ts';
import type { Attempt, Finding } from '../results/types.ts';
import { firstLine, plural } from '../text/format.ts';
import { type Assignment, type AttemptOutcome, runAttempt } from './attempt.ts';
import type { RunContext } from './context.ts';

export interface Attempts {
  readonly all: readonly Attempt[];
  /** The last one if it passed or was cancelled; otherwise the first of the failures that ended the case. */
  readonly deciding: AttemptOutcome;
  readonly updatedBaselines: readonly string[];
  /** The first failure that a later try made good. */
  readonly forgiven: Finding | undefined;
}

function mayRetry({ signal, fixtures }: RunContext, { testCase }: Assignment): boolean {
  return !signal.aborted && !fixtures.get(testCase.root)?.watch.signal.aborted && !testCase.spec.value.expected_failure;
}

export async function runAttempts(context: RunContext, assignment: Assignment): Promise<Attempts> {
  const { repeat, retries } = context.options;
  const allowed = assignment.testCase.spec.value.retry_count ?? retries;
  const all: Attempt[] = [];
  const updatedBaselines: string[] = [];
  let forgiven: Finding | undefined;
  const attempt = async (): Promise<AttemptOutcome> => {
    const outcome = await runAttempt(context, assignment, all.length + 1);
    all.push(outcome.attempt);
    updatedBaselines.push(...outcome.updatedBaselines);
    return outcome;
  };
  for (let round = 1; ; round++) {
    const first = await attempt();
    let last = first;
    for (let retry = 1; retry <= allowed && last.attempt.status !== 'passed' && mayRetry(context, assignment); retry++)
      last = await attempt();
    if (last.attempt.status !== 'passed') {
      return {
        all,
        updatedBaselines,
        forgiven: undefined,
        deciding: last.attempt.status === 'cancelled' ? last : first,
      };
    }
    forgiven ??= first.attempt.failures[0] ?? last.retriedStep;
    if (round >= repeat) return { all, updatedBaselines, forgiven, deciding: last };
    await removeTree(join(context.outputDir, assignment.folder, attemptFolder(last.attempt.number))).catch(() => {});
  }
}

export function flakyWarning({ all, forgiven }: Attempts): Finding[] {
  if (!forgiven) return [];
  const failed = all.filter(({ status }) => status !== 'passed').length;
  const how = failed > 0 ? `${failed} of ${plural(all.length, 'attempt')} failed` : 'a step was retried';
  return [
    {
      file: forgiven.file,
      line: forgiven.line,
      message: `flaky: passed, but ${how}\n  ${firstLine(forgiven.message)}`,
    },
  ];
}

/** For a case that failed after more than one attempt. */
export function attemptsNote({ all, deciding }: Attempts): string[] {
  const { number, status } = deciding.attempt;
  if (all.length === 1 || status === 'passed') return [];
  return [
    `failed on attempt ${number}${number < all.length ? `, and on ${plural(all.length - number, 'retry', 'retries')}` : ''}`,
  ];
}
