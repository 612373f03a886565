// Takes a case's `metrics` from what its commands printed.
import { LAST_NUMBER } from '../check/text/tasks.ts';
import type { Place } from '../errors.ts';
import type { Figures } from '../history/run.ts';
import { textFile } from '../io/text-stream.ts';
import type { Metric } from '../results/types.ts';
import type { MetricSpec } from '../suite/metrics-schema.ts';
import type { Case } from '../suite/model.ts';
import { indent } from '../text/format.ts';
import { Failure } from './failure.ts';

import { logsEndingInForeground } from './logs.ts';
import type { CommandRecord, Stage } from './stage.ts';
import { caseKey } from './steps/case-steps.ts';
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

/**
 * For an attempt that has passed so far. A metric that cannot be taken is added to `halts`, and a regression to the
 * stage's warnings.
 */
export async function measure(
  stage: Stage,
  testCase: Case,
  { halts, telling }: { halts: Failure[]; telling: readonly CommandRecord[] },
  duration: number,
): Promise<Figures> {
  if (halts.length > 0) return {};
  const { signal, history } = stage.context;
  const metrics: Metric[] = [];
  const note = (error: unknown): void =>
    void halts.push(
      signal.aborted
        ? Failure.at(testCase.place, 'cancelled', 'the run was cancelled')
        : Failure.from(error, testCase.place),
    );
  try {
    for (const [index, spec] of caseKey(stage, testCase, 'metrics')?.entries() ?? []) {
      signal.throwIfAborted();
      const place = testCase.spec.at('metrics', index);
      await takeMetric(spec, place, telling, signal).then((metric) => metrics.push(metric), note);
    }
  } catch (error) {
    note(error);
  }
  if (halts.length > 0) return {};
  // The time of a retried step includes its failures.
  const figures = { seconds: stage.retriedStep ? undefined : duration, ...(metrics.length > 0 && { metrics }) };
  stage.warnings.push(...history.regressions(testCase, figures));
  return figures;
}
