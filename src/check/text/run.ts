// Runs the checks on one text, each on its own, so that one which is stopped costs no other.

import { isDeepStrictEqual } from 'node:util';
import { sum } from '../../collections.ts';
import { messageOf } from '../../errors.ts';
import { LIMITS, MIB } from '../../limits.ts';
import { offload } from '../../offload/offload.ts';
import { JobTimeout } from '../../offload/pool.ts';
import { maskPattern, pathMasker } from '../../transform/paths.ts';
import { afterMask, foldersOf, mapTexts, masksPaths, withoutMask } from '../masked-paths.ts';
import { isFault, orHeld, under } from '../results.ts';
import type { CheckInput, CheckResult } from '../types.ts';
import { evaluate, type Item } from './evaluate.ts';
import { quote } from './evidence.ts';
import type { Text } from './reader.ts';
import type { TextChecks } from './schema.ts';
import { itemsOf, TEXT_CHECKS } from './table.ts';
import { CHECK_TEXT } from './tasks.ts';

export async function checkItem({ key, wanted }: Item, text: Text, signal: AbortSignal): Promise<CheckResult[]> {
  const { isLinear, patternOf } = TEXT_CHECKS[key] ?? {};
  const bytes = sum(text.files.map((file) => file.bytes));
  const isQuick = isLinear && !text.transform?.length && bytes <= LIMITS.inlineSearchBytes;
  const timeoutSeconds = LIMITS.patternSeconds + Math.floor(Math.min(bytes, LIMITS.patternWindowChars) / MIB);
  try {
    if (isQuick) return orHeld(await evaluate({ text, key, wanted }, { progress: () => undefined }));
    return orHeld(await offload(CHECK_TEXT, { text, key, wanted }, { signal, timeoutSeconds }));
  } catch (error) {
    const name = patternOf ? `the pattern ${quote(patternOf(wanted))}` : `\`${key}\``;
    if (!(error instanceof JobTimeout))
      return [{ kind: 'error', headline: `${name} could not be checked on ${text.name}: ${messageOf(error)}` }];
    const evidence = [
      `${text.transform?.length ? 'it, or a pattern in `transform`,' : 'it'} backtracks too much: avoid a repeat within a repeat, as in (a+)+, and several .* on long lines`,
    ];
    return [{ kind: 'error', headline: `${name} was stopped after ${timeoutSeconds} s`, evidence }];
  }
}

/** Makes one check on the text with its paths masked. */
async function checkMasked(
  item: Item & { isProhibition: boolean },
  text: Text,
  steps: TextChecks['transform'],
  input: CheckInput,
) {
  const folders = foldersOf(input);
  const isPattern = !TEXT_CHECKS[item.key]?.isLinear;
  const wanted = mapTexts(item.wanted, isPattern ? (source) => maskPattern(source, folders) : pathMasker(folders));
  const transform = [{ folders }, ...(afterMask(steps, folders) ?? [])];
  const results = await checkItem({ ...item, wanted }, { ...text, transform }, input.signal);
  // A forbidden {workspace} is there too where the mask has made it part of {output_dir}.
  if (item.isProhibition && !results.some(isFault) && !isDeepStrictEqual(wanted, item.wanted)) {
    const unmasked = await checkItem(item, { ...text, transform: withoutMask(steps) }, input.signal);
    if (unmasked.some(({ kind }) => kind === 'failed')) return unmasked;
  }
  return results.map((result) =>
    result.kind !== 'held' && result.seen ? { ...result, seen: { ...result.seen, hasMaskedPaths: true } } : result,
  );
}

/** All checks but `baseline`. */
export async function checkText(checks: TextChecks, text: Text, input: CheckInput): Promise<CheckResult[]> {
  const transformed = { ...text, transform: checks.transform };
  const results: CheckResult[] = [];
  for (const item of itemsOf(checks)) {
    if (text.onlyProhibitions && !item.isProhibition) continue;
    const check = masksPaths(checks.transform)
      ? checkMasked(item, text, checks.transform, input)
      : checkItem(item, transformed, input.signal);
    results.push(...under(item.path, await check));
  }
  return results;
}
