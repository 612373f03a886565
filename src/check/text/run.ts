// Runs the checks on one text, each on its own, so that one which is stopped costs no other.

import { sum } from '../../collections.ts';
import { messageOf } from '../../errors.ts';
import { LIMITS, MIB } from '../../limits.ts';
import { offload } from '../../offload/offload.ts';
import { JobTimeout } from '../../offload/pool.ts';
import { orHeld, under } from '../results.ts';
import type { CheckResult } from '../types.ts';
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

/** All checks but `baseline`. */
export async function checkText(checks: TextChecks, text: Text, signal: AbortSignal): Promise<CheckResult[]> {
  const transformed = { ...text, transform: checks.transform };
  const results: CheckResult[] = [];
  for (const item of itemsOf(checks))
    if (item.isProhibition || !text.onlyProhibitions)
      results.push(...under(item.path, await checkItem(item, transformed, signal)));
  return results;
}
