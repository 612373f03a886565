// Judges a file that a command wrote against its baseline.
import { existsSync } from 'node:fs';
import * as z from 'zod';
import { BRIEF, describeDetails, headline } from '../compare/describe.ts';
import { compareOptionsSchema } from '../compare/schema.ts';
import type { CompareOptions, Comparison, Pair } from '../compare/types.ts';
import { messageOf } from '../errors.ts';
import { nonEmptyText } from '../schema/scalars.ts';
import { whereElse } from './misplaced.ts';
import type { Check, Remark, Subject } from './types.ts';
import { notWritten, sideOf, staleWarnings } from './written.ts';

export const fileComparisonSchema = z.strictObject({
  actual: nonEmptyText.describe('The file or folder that the command wrote, relative to the workspace.'),
  baseline: nonEmptyText.describe('What it should be, relative to the workspace.'),
  ...compareOptionsSchema.shape,
});

function remarksOn(comparison: Comparison, pair: Pair, options: CompareOptions): Remark[] {
  const warnings = comparison.warnings.map(
    (warning): Remark => ({ kind: 'warning', headline: `${pair.actual.name}: ${warning}` }),
  );
  if (comparison.identical) {
    return comparison.numbers.length > 0 ? [{ kind: 'note', headline: headline(comparison) }, ...warnings] : warnings;
  }
  const evidence = describeDetails(comparison, { ...BRIEF, values: options.show_content_diff ?? false });
  if (comparison.similarity !== null) evidence.push(`similarity: ${comparison.similarity.toFixed(2)}`);
  return [
    { kind: 'failed', headline: headline(comparison), evidence, mismatch: { pair, options, comparison } },
    ...warnings,
  ];
}

export async function judgeAgainstBaseline(pair: Pair, options: CompareOptions, subject: Subject): Promise<Remark[]> {
  const { actual, baseline } = pair;
  const withCores = { num_threads: subject.cores, ...options };
  try {
    if (existsSync(baseline.path))
      return remarksOn(await subject.registry.compare(pair, withCores, subject.signal), pair, options);
    // A file that cannot be read must not become a baseline.
    await subject.registry.compare({ actual, baseline: actual }, withCores, subject.signal);
    const evidence = [
      ...whereElse(baseline.path, subject),
      'check the path, or create it from this run with: cli-test run ... --update-baseline',
    ];
    return [
      {
        kind: 'error',
        headline: `the baseline ${baseline.name} does not exist`,
        evidence,
        mismatch: { pair, options },
      },
    ];
  } catch (error) {
    const problem = `cannot compare ${actual.name} with ${baseline.name}: ${messageOf(error)}`;
    return [{ kind: 'error', headline: problem, mismatch: { pair, options, unfit: true } }];
  }
}

/** For a file at a path that the user gave. A stale one must not become the baseline. */
export async function judgeWritten(
  pair: Pair,
  options: CompareOptions,
  subject: Subject,
  isStale: boolean,
): Promise<Remark[]> {
  if (pair.actual.path === pair.baseline.path) {
    return [
      {
        kind: 'error',
        headline: `the file and its \`baseline\` are both ${pair.actual.name}, so the check cannot fail`,
      },
    ];
  }
  const remarks = await judgeAgainstBaseline(pair, options, subject);
  const unfit = (remark: Remark) =>
    remark.mismatch ? { ...remark, mismatch: { ...remark.mismatch, unfit: true } } : remark;
  return isStale ? remarks.map(unfit) : remarks;
}

async function checkPair(
  { actual, baseline, ...options }: z.output<typeof fileComparisonSchema>,
  subject: Subject,
): Promise<Remark[]> {
  const pair = { actual: sideOf(actual, subject), baseline: sideOf(baseline, subject) };
  if (!existsSync(pair.actual.path)) return [notWritten(pair.actual, subject)];
  const stale = staleWarnings(pair.actual, subject);
  return [...(await judgeWritten(pair, options, subject, stale.length > 0)), ...stale];
}

export const checkCompareFiles: Check<readonly z.output<typeof fileComparisonSchema>[]> = async (
  comparisons,
  subject,
) => {
  const remarks: Remark[] = [];
  for (const [index, comparison] of comparisons.entries()) {
    remarks.push(...(await checkPair(comparison, subject)).map((remark) => ({ ...remark, path: [index] })));
  }
  return remarks;
};
