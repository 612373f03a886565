// Takes an attempt's figures, such as the `metrics` in what its commands printed.
import { LAST_NUMBER } from '../check/text/tasks.ts';
import type { Place } from '../errors.ts';
import type { Figures } from '../history/run.ts';
import { textFile } from '../io/text-stream.ts';
import type { Metric } from '../results/types.ts';
import type { MetricSpec } from '../suite/metrics-schema.ts';
import type { Case } from '../suite/model.ts';
import { indent } from '../text/format.ts';
import { caseKey } from './case-keys.ts';
import { cancelled, Failure } from './failure.ts';
import { logsEndingInForeground } from './logs.ts';
import { addFault, type CommandRecord } from './record.ts';
import type { Needs } from './steps/context.ts';
import { search } from './steps/search.ts';

async function takeMetric(
  { name, pattern, unit, better = 'lower' }: MetricSpec,
  place: Place,
  records: readonly CommandRecord[],
  signal: AbortSignal,
): Promise<Metric> {
  const logs = logsEndingInForeground(records);
  const text = { name: 'the output', files: logs.map(({ path, encoding }) => textFile(path, encoding)) };
  const found = await search(LAST_NUMBER, { text, pattern }, place, signal);
  if (typeof found === 'number') return { name, value: found, unit, better };
  const evidence = (found.evidence ?? []).map((line) => `\n${indent(line)}`).join('');
  throw Failure.at(place, 'error', `metric "${name}": ${found.headline}${evidence}`);
}

/** For an attempt that has passed so far. A metric that cannot be taken is recorded as a fault, and a regression as a warning. */
export async function measure(
  { run: { signal, history }, variables, record }: Needs<'run' | 'variables' | 'record'>,
  testCase: Case,
  commands: readonly CommandRecord[],
  duration: number,
): Promise<Figures> {
  const metrics: Metric[] = [];
  const fail = (error: unknown): void => {
    const failure = signal.aborted ? cancelled(testCase.place) : Failure.from(error, testCase.place);
    addFault(record, failure, 'checking');
  };
  try {
    for (const [index, spec] of caseKey(variables, testCase, 'metrics')?.entries() ?? []) {
      signal.throwIfAborted();
      const place = testCase.spec.at('metrics', index);
      await takeMetric(spec, place, commands, signal).then((metric) => metrics.push(metric), fail);
    }
  } catch (error) {
    fail(error);
  }
  if (record.faults.length > 0) return {};
  // The time of a retried step includes its failures.
  const figures = { seconds: record.retried.length > 0 ? undefined : duration, ...(metrics.length > 0 && { metrics }) };
  record.warnings.push(...history.regressions(testCase, figures));
  const matches = record.matches ? [...record.matches.values()].flat() : [];
  if (matches.length === 0) return figures;
  const { toleranceShares } = await import('./tolerance-shares.ts');
  const shares = await toleranceShares(matches, testCase.root.plugins.types, signal);
  return shares.length > 0 ? { ...figures, shares } : figures;
}
