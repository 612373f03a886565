// Checks on the text of files that a command wrote.

import { existsSync, lstatSync, statSync } from 'node:fs';
import type { Side } from '../compare/types.ts';
import { codeOf, messageOf } from '../errors.ts';
import { refuseSpecialFile } from '../io/block-file.ts';
import { DETECTED, textFile } from '../io/text-stream.ts';
import { checkFileBaseline } from './compare-files.ts';
import { HELD, isFault, under } from './results.ts';
import { checkText } from './text/run.ts';
import type { FileChecks } from './text/schema.ts';
import type { Check, CheckInput, CheckResult } from './types.ts';
import { notWritten, sideOf, staleWarnings } from './written.ts';

/** A link that leads nowhere is there too, and a folder that may not be read proves nothing. */
function checkAbsent({ path, name }: Side): CheckResult[] {
  try {
    lstatSync(path);
    return [{ kind: 'failed', headline: `${name} exists, and must not`, path: ['exists'], file: { path, name } }];
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [HELD];
    throw error;
  }
}

async function checkFile(actual: Side, checks: FileChecks, input: CheckInput): Promise<CheckResult[]> {
  const { exists = true, encoding, baseline, transform, rtol, atol } = checks;
  if (!exists) return checkAbsent(actual);
  if (!existsSync(actual.path)) return [notWritten(actual, input)];
  const stats = statSync(actual.path);
  if (stats.isDirectory()) throw new Error('it is a folder. Name a file in it, or compare it with `compare_files`');
  refuseSpecialFile(stats);
  const stale = staleWarnings(actual, input);
  const text = { name: actual.name, files: [textFile(actual.path, encoding ?? DETECTED)] };
  const results = await checkText(checks, text, input.signal);
  if (baseline !== undefined) {
    const pair = { actual, baseline: sideOf(baseline, input) };
    const options = { type: 'text', encoding, transform, rtol, atol };
    results.push(...under(['baseline'], await checkFileBaseline(pair, options, input, stale.length > 0)));
  }
  return [HELD, ...results.map((result) => (isFault(result) ? { ...result, file: actual } : result)), ...stale];
}

export const checkFiles: Check<readonly FileChecks[]> = async (files, input) => {
  const results: CheckResult[] = [];
  for (const [index, checks] of files.entries()) {
    const actual = sideOf(checks.path, input);
    const found = await checkFile(actual, checks, input).catch((error: unknown): CheckResult[] => [
      { kind: 'error', headline: `${actual.name} could not be checked: ${messageOf(error)}` },
    ]);
    results.push(...under([index], found));
  }
  return results;
};
