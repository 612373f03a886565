// Runs the checks on one text, each on its own, so that one which is stopped costs no other.

import { sum } from '../../collections.ts';
import { messageOf } from '../../errors.ts';
import { LIMITS, MIB } from '../../limits.ts';
import { offload } from '../../offload/offload.ts';
import { JobTimeout } from '../../offload/pool.ts';
import type { Path } from '../../schema/located.ts';
import { orHeld, under } from '../results.ts';
import type { CheckResult } from '../types.ts';
import { quote } from './evidence.ts';
import { type Probe, type ProbeKey, probeText } from './probe.ts';
import type { TextChecks } from './schema.ts';
import { PROBE_TEXT } from './tasks.ts';
import type { Text } from './view.ts';

const LITERAL: readonly ProbeKey[] = ['equals', 'contains', 'not_contains', 'line_count'];

function nameOf({ key, wanted }: Probe): string {
  if (LITERAL.includes(key) || key === 'in_order') return `\`${key}\``;
  return `the pattern ${quote(typeof wanted === 'string' ? wanted : wanted.pattern)}`;
}

export async function runProbe(probe: Probe, text: Text, signal: AbortSignal): Promise<CheckResult[]> {
  const bytes = sum(text.files.map((file) => file.bytes));
  const isQuick = LITERAL.includes(probe.key) && !text.transform?.length && bytes <= LIMITS.inlineSearchBytes;
  const timeoutSeconds = LIMITS.patternSeconds + Math.floor(Math.min(bytes, LIMITS.patternWindowChars) / MIB);
  try {
    if (isQuick) return orHeld(await probeText({ text, probe }, { progress: () => undefined }));
    return orHeld(await offload(PROBE_TEXT, { text, probe }, { signal, timeoutSeconds }));
  } catch (error) {
    if (!(error instanceof JobTimeout))
      return [
        { kind: 'error', headline: `${nameOf(probe)} could not be checked on ${text.name}: ${messageOf(error)}` },
      ];
    const evidence = [
      `${text.transform?.length ? 'it, or a pattern in `transform`,' : 'it'} backtracks too much: avoid a repeat within a repeat, as in (a+)+, and several .* on long lines`,
    ];
    return [{ kind: 'error', headline: `${nameOf(probe)} was stopped after ${timeoutSeconds} s`, evidence }];
  }
}

function* probesOf(checks: TextChecks): Generator<readonly [Path, Probe]> {
  for (const key of ['equals', 'line_count'] as const) {
    const wanted = checks[key];
    if (wanted !== undefined) yield [[key], { key, wanted }];
  }
  for (const key of ['contains', 'not_contains', 'matches', 'not_matches', 'last_line'] as const) {
    for (const [index, wanted] of checks[key]?.entries() ?? []) yield [[key, index], { key, wanted }];
  }
  if (checks.in_order) yield [['in_order'], { key: 'in_order', wanted: checks.in_order }];
  for (const [index, wanted] of checks.count?.entries() ?? []) yield [['count', index], { key: 'count', wanted }];
  for (const [index, wanted] of checks.value?.entries() ?? []) yield [['value', index], { key: 'value', wanted }];
}

/** All checks but `baseline`. */
export async function checkText(checks: TextChecks, text: Text, signal: AbortSignal): Promise<CheckResult[]> {
  const transformed = { ...text, transform: checks.transform };
  const results: CheckResult[] = [];
  for (const [path, probe] of probesOf(checks))
    results.push(...under(path, await runProbe(probe, transformed, signal)));
  return results;
}
