// The history's part in a run: estimates before it, comparisons during it, and the record after it.
import { resolve } from 'node:path';
import type { Place, Problem } from '../errors.ts';
import type { CaseHistory, CaseResult, Finding, Metric, ToleranceShare, Trend } from '../results/types.ts';
import type { Case } from '../suite/model.ts';
import { formatSeconds } from '../text/format.ts';
import type { Masker } from '../text/mask.ts';
import { flakyRate, formatChange, formatMetric } from './describe.ts';
import { expectedSeconds } from './estimates.ts';
import { EMPTY_HISTORY, type History, metricValuesOf } from './model.ts';
import { pastOf } from './past.ts';
import { durationTrend, metricTrend } from './trend.ts';

/** What an attempt has measured. One that failed first has none of it. */
export interface Figures {
  readonly seconds?: number;
  readonly metrics?: readonly Metric[];
  /** Only with a history. */
  readonly shares?: readonly ToleranceShare[];
}

interface HistoryOptions {
  readonly workspace: string;
  readonly historyDir?: string;
  readonly regressionThreshold: number;
  readonly updateHistory: boolean;
  readonly shard?: object;
}

const store = () => import('./store.ts');

const FLAKY_HEADLINE = /^flaky:.*/;

function regression(place: Place, subject: string, trend: Trend, format: (value: number) => string): Finding[] {
  const { value, usual, regressed } = trend;
  if (!regressed || value === undefined || usual === undefined) return [];
  const change = formatChange(trend);
  const headline = `regression: ${subject} is ${format(value)}, usually ${format(usual)}${change && ` (${change})`}`;
  return [{ ...place, message: `${headline}\n  if this is meant, run the case once with update-history` }];
}

export class RunHistory {
  readonly #options: HistoryOptions;
  readonly #masker: Masker;
  readonly #folder: string | undefined;
  #history: History = EMPTY_HISTORY;
  #warnings: readonly Problem[] = [];

  private constructor(options: HistoryOptions, masker: Masker) {
    this.#options = options;
    this.#masker = masker;
    this.#folder = options.historyDir && resolve(options.workspace, options.historyDir);
  }

  static async open(options: HistoryOptions, masker: Masker): Promise<RunHistory> {
    const opened = new RunHistory(options, masker);
    if (opened.#folder)
      ({ history: opened.#history, warnings: opened.#warnings } = await (await store()).readHistory(opened.#folder));
    return opened;
  }

  get isKept(): boolean {
    return Boolean(this.#folder);
  }

  /** What results are compared with. */
  get #past(): History {
    return this.#options.updateHistory ? EMPTY_HISTORY : this.#history;
  }

  estimateOf({ id, spec }: Case): number | undefined {
    return spec.value.resources?.estimated_time ?? expectedSeconds(this.#history, this.#masker.text(id));
  }

  #trends(id: string, { seconds, metrics }: Figures): Pick<CaseHistory, 'duration' | 'metrics'> {
    const threshold = this.#options.regressionThreshold;
    const key = this.#masker.text(id);
    const record = this.#past.cases.get(key);
    return {
      duration: durationTrend(this.#past, key, seconds, threshold),
      metrics: metrics?.map((metric) => ({
        name: metric.name,
        ...metricTrend(metricValuesOf(record, this.#masker.deep(metric)), metric, threshold),
      })),
    };
  }

  regressions({ id, place, spec }: Case, figures: Figures): Finding[] {
    if (!this.#folder || spec.value.expected_failure) return [];
    const { duration, metrics = [] } = this.#trends(id, figures);
    return [
      ...regression(place, 'the duration', duration, formatSeconds),
      ...metrics.flatMap((trend, index) =>
        regression(spec.at('metrics', index), `"${trend.name}"`, trend, (value) =>
          formatMetric(value, figures.metrics?.[index] ?? {}),
        ),
      ),
    ];
  }

  /** The result with its past. `figures` are those of its deciding attempt. */
  annotate(result: CaseResult, figures: Figures): CaseResult {
    if (!this.#folder) return result;
    const record = this.#past.cases.get(this.#masker.text(result.id));
    const history = {
      ...pastOf(record, result, this.#masker.deep(figures.shares)),
      ...this.#trends(result.id, figures),
    };
    const warnings = result.warnings.map((warning) => ({
      ...warning,
      message: warning.message.replace(FLAKY_HEADLINE, (headline) => `${headline} (flaky in ${flakyRate(history)})`),
    }));
    return { ...result, warnings, history };
  }

  /** Gives the warnings of reading and writing, one for each file. `details` must be masked. */
  async save(details: readonly CaseResult[], signal: AbortSignal): Promise<Problem[]> {
    const { updateHistory } = this.#options;
    // A shard knows only a part of the run, and leaves the record to `merge`.
    const isShard = this.#options.shard !== undefined;
    const late =
      this.#folder && !isShard ? await (await store()).recordRun(this.#folder, details, { updateHistory, signal }) : [];
    return [...this.#warnings.filter(({ file }) => !late.some((warning) => warning.file === file)), ...late];
  }
}
