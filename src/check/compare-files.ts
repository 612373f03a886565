// Checks a file that a command wrote against its baseline.

import { existsSync, lstatSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import * as z from 'zod';
import { companionsOf } from '../compare/companions.ts';
import { BRIEF, describeBlindSpots, describeDetails, headline } from '../compare/describe.ts';
import { compareOptionsSchema } from '../compare/schema.ts';
import type { CompareOptions, Comparison, Pair } from '../compare/types.ts';
import { messageOf } from '../errors.ts';
import { flag, nonEmptyText } from '../schema/scalars.ts';
import { whereElse } from './misplaced.ts';
import { type Staleness, stalenessOfFolder, stalenessOfIndex } from './stale.ts';
import type { Check, CheckInput, CheckResult } from './types.ts';
import { baselineOf, notWritten, sideOf } from './written.ts';

export const fileComparisonSchema = z.strictObject({
  actual: nonEmptyText.describe('The file or folder that the command wrote, relative to the workspace.'),
  baseline: nonEmptyText.describe('What it should be, relative to the workspace.'),
  optional: flag.optional().describe('With no baseline, nothing is compared.'),
  ...compareOptionsSchema.shape,
});

function resultsOf(comparison: Comparison, pair: Pair, options: CompareOptions): CheckResult[] {
  const warnings = comparison.warnings.map(
    (warning): CheckResult => ({ kind: 'warning', headline: `${pair.actual.name}: ${warning}` }),
  );
  for (const advice of comparison.advice ?? [])
    warnings.push({ kind: 'advice', headline: `${pair.actual.name}: ${advice}` });
  if (comparison.identical) {
    const notes = [
      ...(comparison.numbers.length > 0 ? [headline(comparison)] : []),
      ...describeBlindSpots(comparison).map((note) => `${pair.actual.name}: ${note}`),
    ].map((note): CheckResult => ({ kind: 'note', headline: note }));
    return [{ kind: 'held', baseline: { pair, options } }, ...notes, ...warnings];
  }
  const evidence = describeDetails(comparison, { ...BRIEF, values: options.show_content_diff ?? false });
  if (comparison.similarity !== null) evidence.push(`similarity: ${comparison.similarity.toFixed(2)}`);
  return [
    { kind: 'failed', headline: headline(comparison), evidence, baseline: { pair, options, comparison } },
    ...warnings,
  ];
}

export async function checkBaseline(pair: Pair, options: CompareOptions, input: CheckInput): Promise<CheckResult[]> {
  const { actual, baseline } = pair;
  const withCores = { num_threads: input.cores, ...options };
  try {
    if (existsSync(baseline.path))
      return resultsOf(await input.registry.compare(pair, withCores, input.signal), pair, options);
    // A file that cannot be read must not become a baseline.
    await input.registry.compare({ actual, baseline: actual }, withCores, input.signal);
    const evidence = [
      ...whereElse(baseline.path, input),
      'check the path, or create it from this run with: cli-test run ... --update-baseline',
    ];
    return [
      {
        kind: 'error',
        headline: `the baseline ${baseline.name} does not exist`,
        evidence,
        baseline: { pair, options },
      },
    ];
  } catch (error) {
    const problem = `cannot compare ${actual.name} with ${baseline.name}: ${messageOf(error)}`;
    return [{ kind: 'error', headline: problem, baseline: { pair, options, unfit: true } }];
  }
}

/** For a file at a path that the user gave. A stale one must not become the baseline. */
export async function checkFileBaseline(
  pair: Pair,
  options: CompareOptions,
  input: CheckInput,
  { unfit, staleFiles }: Staleness,
): Promise<CheckResult[]> {
  if (pair.actual.path === pair.baseline.path) {
    return [
      {
        kind: 'error',
        headline: `the file and its \`baseline\` are both ${pair.actual.name}, so the check cannot fail`,
      },
    ];
  }
  const results = await checkBaseline(pair, options, input);
  return results.map((result) =>
    result.baseline ? { ...result, baseline: { unfit, staleFiles, ...result.baseline } } : result,
  );
}

/** A path that starts from the wrong folder must not pass for a baseline that is missing on purpose. */
function waived({ actual, baseline }: Pair, input: CheckInput): CheckResult[] {
  const [elsewhere] = whereElse(baseline.path, input);
  const doubt =
    elsewhere ??
    (!existsSync(dirname(baseline.path)) && `the folder of ${baseline.name} does not exist. Check the path`);
  return [
    {
      kind: 'waived',
      headline: `${actual.name} was not compared: its optional baseline ${baseline.name} does not exist`,
    },
    ...(doubt ? [{ kind: 'advice', headline: doubt } as const] : []),
  ];
}

/** The comparison tells of what cannot be read or found. */
async function dataFilesOf({ actual, baseline }: Pair, options: CompareOptions, { registry }: CheckInput) {
  const companions = await companionsOf(actual, baseline.path, options, registry.types).catch(() => []);
  return companions.filter(({ path }) => existsSync(path));
}

async function checkPair(
  { actual, baseline, optional, ...options }: z.output<typeof fileComparisonSchema>,
  input: CheckInput,
): Promise<CheckResult[]> {
  const pair = { actual: sideOf(actual, input), baseline: baselineOf(baseline, input) };
  if (optional && !lstatSync(pair.baseline.path, { throwIfNoEntry: false })) return waived(pair, input);
  if (!existsSync(pair.actual.path)) return [notWritten(pair.actual, input)];
  const staleness = statSync(pair.actual.path).isDirectory()
    ? stalenessOfFolder(pair.actual, (await import('../compare/folder.ts')).uncountedBy(options.ignore), input)
    : stalenessOfIndex(pair.actual, await dataFilesOf(pair, options, input), input);
  return [...(await checkFileBaseline(pair, options, input, staleness)), ...staleness.results];
}

export const checkCompareFiles: Check<readonly z.output<typeof fileComparisonSchema>[]> = async (
  comparisons,
  input,
) => {
  const results: CheckResult[] = [];
  for (const [index, comparison] of comparisons.entries()) {
    results.push(...(await checkPair(comparison, input)).map((result) => ({ ...result, path: [index] })));
  }
  return results;
};
