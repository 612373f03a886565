// Checks on the text of files that a command wrote.

import { existsSync, statSync } from 'node:fs';
import type { Side } from '../compare/types.ts';
import { messageOf } from '../errors.ts';
import { findEntries, wildcardsIn } from '../io/glob.ts';
import { isGzip, unpackInto } from '../io/gzip.ts';
import { refuseSpecialFile } from '../io/regular.ts';
import { withScratch } from '../io/scratch.ts';
import { isThere, statOf } from '../io/stat.ts';
import { DETECTED, textFile } from '../io/text-stream.ts';
import { LIMITS } from '../limits.ts';
import { plural } from '../text/format.ts';
import { checkAbsent } from './absent.ts';
import { checkFileBaseline } from './compare-files.ts';
import { HELD, isFault, under } from './results.ts';
import { type Staleness, stalenessOf } from './stale.ts';
import { checkText } from './text/run.ts';
import { baselineOptions, type FileChecks } from './text/schema.ts';
import { itemsOf } from './text/table.ts';
import type { Check, CheckInput, CheckResult } from './types.ts';
import { baselineOf, listFiles, notWritten, sideOf } from './written.ts';

const unchecked =
  ({ name }: Side) =>
  (error: unknown): CheckResult[] => [{ kind: 'error', headline: `${name} could not be checked: ${messageOf(error)}` }];

async function checkContent(file: Side, checks: FileChecks, input: CheckInput): Promise<CheckResult[]> {
  const check = (path: string) =>
    checkText(checks, { name: file.name, files: [textFile(path, checks.encoding ?? DETECTED)] }, input);
  if (itemsOf(checks).length === 0 || !isGzip(file.path)) return check(file.path);
  return withScratch(async (scratch) => check(await unpackInto(scratch, file, { signal: input.signal })));
}

async function checkFile(
  actual: Side,
  checks: FileChecks,
  input: CheckInput,
  staleness: Staleness,
): Promise<CheckResult[]> {
  const { baseline } = checks;
  if (!existsSync(actual.path)) return [notWritten(actual, input)];
  const stats = statSync(actual.path);
  if (stats.isDirectory()) throw new Error('it is a folder. Name a file in it, or compare it with `compare_files`');
  refuseSpecialFile(stats);
  const results = await checkContent(actual, checks, input);
  if (baseline !== undefined) {
    const pair = { actual, baseline: baselineOf(baseline, input) };
    const options = baselineOptions(checks);
    results.push(...under(['baseline'], await checkFileBaseline(pair, options, input, staleness)));
  }
  return [HELD, ...results.map((result) => (isFault(result) ? { ...result, file: actual } : result))];
}

/** A path that exists is no glob, whatever its name. */
async function filesAt(literal: Side, written: string, input: CheckInput): Promise<Side[]> {
  if (wildcardsIn(written, input.workspace) !== 'some' || isThere(literal.path)) return [literal];
  const matches = await findEntries(written, input.workspace, false);
  return matches.filter((path) => !statOf(path)?.isDirectory()).map((path) => sideOf(path, input));
}

function withUnfitText(result: CheckResult, unfit: string | false): CheckResult {
  return unfit && result.kind !== 'held' && result.seen
    ? { ...result, seen: { name: result.seen.name, unfit } }
    : result;
}

async function checkPresent(literal: Side, checks: FileChecks, input: CheckInput): Promise<CheckResult[]> {
  const files = await filesAt(literal, checks.path, input);
  if (files.length === 0) return [{ ...notWritten(literal, input), headline: `no file matches ${literal.name}` }];
  if (files.length > 1 && checks.baseline !== undefined)
    throw new Error(`a \`baseline\` is for one file, but it matches ${listFiles(files.map(({ name }) => name))}`);
  const staleness = stalenessOf(
    files.filter(({ path }) => statOf(path)?.isFile()),
    input,
  );
  const unfit = staleness.unfit ? 'it is stale' : files.length > 1 && `${literal.name} matches several files`;
  const results: CheckResult[] = [];
  let failing = 0;
  for (const [index, file] of files.entries()) {
    if (failing === LIMITS.listedFiles) {
      const headline = `${failing} matches of ${literal.name} failed, so the rest (${plural(files.length - index, 'file')}) were not checked`;
      results.push({ kind: 'note', headline });
      break;
    }
    input.signal.throwIfAborted();
    const own = await checkFile(file, checks, input, staleness).catch(unchecked(file));
    if (own.some(isFault)) failing++;
    results.push(...own.map((result) => withUnfitText(result, unfit)));
  }
  return [...results, ...staleness.results];
}

export const checkFiles: Check<readonly FileChecks[]> = async (files, input) => {
  let results: CheckResult[] = [];
  for (const [index, checks] of files.entries()) {
    const literal = sideOf(checks.path, input);
    const check = checks.exists === false ? checkAbsent(checks.path, input) : checkPresent(literal, checks, input);
    results = results.concat(under([index], await check.catch(unchecked(literal))));
  }
  return results;
};
