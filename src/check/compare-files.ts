// Checks a file that a command wrote against its baseline.

import { existsSync, lstatSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { companionsOf } from '../compare/companions.ts';
import { BRIEF, describeBlindSpots, describeDetails, describeNumbers, headline } from '../compare/describe.ts';
import type { CompareOptions, Comparison, Pair, Side } from '../compare/types.ts';
import { messageOf } from '../errors.ts';
import { indent } from '../text/format.ts';
import { checkWithScript } from './compare-script.ts';
import { type FileComparison, SCRIPT, scriptComparisonSchema } from './comparison-schema.ts';
import { afterMask, foldersOf, masksPaths } from './masked-paths.ts';
import { whereElse } from './misplaced.ts';
import { type Staleness, stalenessOfFolder, stalenessOfIndex } from './stale.ts';
import type { Check, CheckInput, CheckResult } from './types.ts';
import { baselineOf, notWritten, sideOf } from './written.ts';

function describePass(comparison: Comparison, withErrors: boolean): string[] {
  const { numbers } = comparison;
  if (!withErrors) return numbers.length > 0 ? [headline(comparison)] : [];
  const errors = numbers.flatMap((set) => describeNumbers(set, comparison)).map((line) => indent(line));
  return [[headline(comparison), ...errors].join('\n')];
}

function resultsOf(comparison: Comparison, pair: Pair, options: CompareOptions, input: CheckInput): CheckResult[] {
  const warnings = comparison.warnings.map(
    (warning): CheckResult => ({ kind: 'warning', headline: `${pair.actual.name}: ${warning}` }),
  );
  for (const advice of comparison.advice ?? [])
    warnings.push({ kind: 'advice', headline: `${pair.actual.name}: ${advice}` });
  if (comparison.identical) {
    const notes = [
      ...describePass(comparison, options.error_analysis || input.analysesErrors),
      ...describeBlindSpots(comparison).map((note) => `${pair.actual.name}: ${note}`),
    ].map((note): CheckResult => ({ kind: 'note', headline: note }));
    return [{ kind: 'held', baseline: { pair, options, comparison } }, ...notes, ...warnings];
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
    if (masksPaths(options.transform) && options.type !== 'binary') {
      const folders = foldersOf(input);
      const copy = await (await import('./masked-copy.ts')).maskedCopy(actual, options, folders, input);
      const transform = afterMask(options.transform, folders);
      return await checkBaseline({ actual: copy, baseline }, { ...options, transform }, input);
    }
    if (existsSync(baseline.path))
      return resultsOf(await input.registry.compare(pair, withCores, input.signal), pair, options, input);
    // A file that cannot be read must not become a baseline.
    await input.registry.compare({ actual, baseline: actual }, withCores, input.signal);
    const evidence = [
      ...whereElse(baseline.path, input),
      'check the path, or create the file with `cli-test accept` or --update-baseline',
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

const comparedWithItself = ({ name }: Side): CheckResult => ({
  kind: 'error',
  headline: `the file and its \`baseline\` are both ${name}, so the check cannot fail`,
});

/** For a file at a path that the user gave. A stale one must not become the baseline. */
export async function checkFileBaseline(
  pair: Pair,
  options: CompareOptions,
  input: CheckInput,
  { unfit, staleFiles }: Staleness,
): Promise<CheckResult[]> {
  if (pair.actual.path === pair.baseline.path) return [comparedWithItself(pair.actual)];
  const results = await checkBaseline(pair, options, input);
  return results.map((result) =>
    result.baseline ? { ...result, baseline: { unfit, staleFiles, ...result.baseline } } : result,
  );
}

const isWaived = (optional: boolean | undefined, { baseline }: Pair) =>
  optional && !lstatSync(baseline.path, { throwIfNoEntry: false });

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

/** The files that an index refers to. Errors are left for the comparison to report. */
async function dataFilesOf({ actual, baseline }: Pair, options: CompareOptions, { registry }: CheckInput) {
  const companions = await companionsOf(actual, baseline.path, options, registry.types).catch(() => []);
  return companions.filter(({ path }) => existsSync(path));
}

async function checkScript(entry: FileComparison, input: CheckInput): Promise<CheckResult[]> {
  // A plugin's comparer may have a key of the same name, which is then left as it was typed.
  const spec = scriptComparisonSchema.parse(entry);
  if (spec.baseline !== undefined) {
    const pair = { actual: sideOf(spec.actual ?? spec.script, input), baseline: sideOf(spec.baseline, input) };
    if (isWaived(spec.optional, pair)) return waived(pair, input);
    if (pair.actual.path === pair.baseline.path) return [comparedWithItself(pair.actual)];
  }
  return checkWithScript(spec, input);
}

async function checkEntry(entry: FileComparison, input: CheckInput): Promise<CheckResult[]> {
  if (entry.type === SCRIPT && !input.registry.types.get(SCRIPT)) return checkScript(entry, input);
  const { actual, baseline, optional, ...options } = entry;
  if (actual === undefined || baseline === undefined) throw new Error('`actual` and `baseline` are both needed');
  const pair = { actual: sideOf(actual, input), baseline: baselineOf(baseline, input) };
  if (isWaived(optional, pair)) return waived(pair, input);
  if (!existsSync(pair.actual.path)) return [notWritten(pair.actual, input)];
  const staleness = statSync(pair.actual.path).isDirectory()
    ? stalenessOfFolder(pair.actual, (await import('../compare/folder.ts')).uncountedBy(options.ignore), input)
    : stalenessOfIndex(pair.actual, await dataFilesOf(pair, options, input), input);
  return [...(await checkFileBaseline(pair, options, input, staleness)), ...staleness.results];
}

export const checkCompareFiles: Check<readonly FileComparison[]> = async (comparisons, input) => {
  const results: CheckResult[] = [];
  for (const [index, comparison] of comparisons.entries()) {
    results.push(...(await checkEntry(comparison, input)).map((result) => ({ ...result, path: [index] })));
  }
  return results;
};
