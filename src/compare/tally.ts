// Judges pairs of numbers, and keeps the figures that explain the result.
import { LIMITS } from '../limits.ts';
import { exactDistance, parseNumber } from './decimal.ts';
import { ErrorPlot } from './error-plot.ts';
import { type DataFilter, FILTER_FORM, isCompared, parseFilter } from './filter.ts';
import { scanBlock } from './scan-block.ts';
import type { CompareOptions, Difference, NumberSummary } from './types.ts';

export interface NumberRule {
  readonly rtol: number;
  readonly atol: number;
  /** CSV's bound, max(atol, rtol * max(|actual|, |baseline|)), instead of atol + rtol * |baseline|. */
  readonly symmetric?: boolean;
  readonly filter?: DataFilter;
}

/** Doubles that are this close, relative to their size, may owe their difference or its absence to rounding. */
const ROUNDING = 1e-12;

/** Values that `addArrays` sums up at once; a power of two, as the steps of a plot are. */
const BLOCK = 16_384;

export const EXACT: NumberRule = { rtol: 0, atol: 0 };

export function numberRule({ rtol, atol, data_filter }: CompareOptions, defaults: NumberRule): NumberRule {
  const filter = data_filter === undefined ? undefined : parseFilter(data_filter);
  if (data_filter !== undefined && !filter) throw new Error(`the data filter ${FILTER_FORM}, but is "${data_filter}"`);
  return { ...defaults, rtol: rtol ?? defaults.rtol, atol: atol ?? defaults.atol, filter };
}

const finite = (value: number) => (Number.isFinite(value) ? value : null);

/** To two digits, and never down: the figure is offered as one that passes. */
function roundedUp(value: number): number | null {
  if (!Number.isFinite(value)) return null;
  const near = Number(value.toPrecision(2));
  if (value === 0 || near > value * (1 + ROUNDING)) return near;
  return finite(Number((near + 10 ** (Math.floor(Math.log10(near)) - 1)).toPrecision(2))) || null;
}

type Shown = number | bigint | string;

/** Each `add` gives false if the values differ. `index` is the place along the dataset or column, from 0. */
export class NumberTally {
  readonly examples: Difference[] = [];
  hiddenByFilter = 0;
  readonly #name: string;
  readonly #rule: NumberRule;
  readonly #positionOf: (index: number) => string;
  readonly #plot = new ErrorPlot();
  readonly #places: number | undefined;
  #worst: NumberSummary['worst'];
  #length = 0;
  #compared = 0;
  #differing = 0;
  #maxError = 0;
  #maxRelative = 0;
  #maxUsed = 0;
  #worstRank = -1;
  #neededRtol = 0;
  #neededAtol = 0;

  /**
   * `positionOf` is only called during the `add` that was given that index, so it may describe the current place.
   * `places` is the length of the plot, where a place holds several values.
   */
  constructor(name: string, rule: NumberRule, positionOf: (index: number) => string, places?: number) {
    this.#places = places;
    this.#name = name;
    this.#rule = rule;
    this.#positionOf = positionOf;
  }

  /** Values known to be equal, where no filter applies. */
  addEqual(count: number): void {
    this.#compared += count;
  }

  add(baseline: number, actual: number, index: number): boolean {
    const equal = baseline === actual || (Number.isNaN(baseline) && Number.isNaN(actual));
    return this.addMeasured(baseline, actual, equal ? 0 : Math.abs(actual - baseline), index);
  }

  /** The same as `add` for each pair, from `firstIndex` on, but many times faster. */
  addArrays(baseline: Float64Array, actual: Float64Array, firstIndex: number): void {
    const { rtol, atol, symmetric, filter } = this.#rule;
    const add = (at: number) => this.add(baseline[at] ?? 0, actual[at] ?? 0, firstIndex + at);
    for (let from = 0, to = 0; from < baseline.length; from = to) {
      // A block lies within one point of the plot.
      const step = Math.min(BLOCK, this.#plot.reach(firstIndex + (filter ? 0 : baseline.length - 1)));
      to = Math.min(baseline.length, from + step - ((firstIndex + from) % step));
      const block = symmetric || filter ? undefined : scanBlock(baseline, actual, from, to, rtol, atol);
      if (!block || (block.differing > 0 && this.examples.length < LIMITS.listedDifferences)) {
        for (let at = from; at < to; at++) add(at);
        continue;
      }
      const [compared, differing] = [this.#compared + to - from, this.#differing + block.differing];
      for (const at of block.extremes) add(at);
      [this.#compared, this.#differing] = [compared, differing];
      this.#length = Math.max(this.#length, firstIndex + to);
      this.#neededRtol = Math.max(this.#neededRtol, block.neededRtol);
      this.#neededAtol = Math.max(this.#neededAtol, block.neededAtol);
    }
  }

  /** Numbers as printed, with no digit lost. Undefined, and nothing counted, if either is no number. */
  addTexts(baseline: string, actual: string, index: number): boolean | undefined {
    const [b, a] = [parseNumber(baseline), parseNumber(actual)];
    if (b === undefined || a === undefined) return undefined;
    const equal = b === a || (Number.isNaN(b) && Number.isNaN(a));
    let error = equal ? 0 : Math.abs(a - b);
    const blur = Math.abs(b) * ROUNDING;
    if (baseline !== actual && !(Math.abs(error - this.#bound(b, a)) > blur)) {
      // A number too large for a double is still not an infinity.
      error = exactDistance(baseline, actual) ?? (/\d/.test(baseline + actual) ? Infinity : error);
    }
    return this.addMeasured(b, a, error, index, baseline.trim(), actual.trim());
  }

  /** For values that a double cannot hold: `error` is their true distance, and 0 only if they are equal. */
  addMeasured(
    baseline: number,
    actual: number,
    error: number,
    index: number,
    shownBaseline: Shown = baseline,
    shownActual: Shown = actual,
  ): boolean {
    const { filter, symmetric, rtol, atol } = this.#rule;
    if (filter && !isCompared(filter, baseline, actual)) {
      if (filter(baseline) || filter(actual)) this.hiddenByFilter++;
      return true;
    }
    this.#compared++;
    if (index >= this.#length) this.#length = index + 1;
    if (error === 0) return true;

    const measurable = error < Infinity && Number.isFinite(baseline) && Number.isFinite(actual);
    const distance = measurable ? error : Infinity;
    const size = measurable ? this.#size(baseline, actual) : 0;
    const bound = measurable ? this.#bound(baseline, actual) : 0;
    const close = distance <= bound;
    const [relative, used] = [distance / size, distance / bound];
    if (distance > this.#maxError) this.#maxError = distance;
    if (relative > this.#maxRelative) this.#maxRelative = relative;
    if (used > this.#maxUsed) this.#maxUsed = used;
    this.#plot.add(index, distance, !close);

    // With no tolerance, every difference is infinitely far out of it.
    const rank = rtol === 0 && atol === 0 ? distance : used;
    const isWorst = rank > this.#worstRank;
    const isExample = !close && this.examples.length < LIMITS.listedDifferences;
    if (isWorst || isExample) {
      const place = { position: this.#positionOf(index), expected: String(shownBaseline), actual: String(shownActual) };
      if (isExample) this.examples.push({ ...place, position: this.#locate(place.position), diff_type: 'value' });
      if (isWorst) [this.#worstRank, this.#worst] = [rank, { ...place, relative_error: finite(relative) }];
    }
    if (close) return true;
    this.#differing++;
    this.#neededRtol = Math.max(this.#neededRtol, symmetric ? relative : (distance - atol) / size);
    this.#neededAtol = Math.max(this.#neededAtol, symmetric ? distance : distance - rtol * size);
    return false;
  }

  summary(): NumberSummary {
    const differs = this.#differing > 0;
    return {
      name: this.#name,
      rtol: this.#rule.rtol,
      atol: this.#rule.atol,
      compared: this.#compared,
      differing: this.#differing,
      worst: this.#worst,
      max_absolute_error: finite(this.#maxError),
      max_relative_error: finite(this.#maxRelative),
      tolerance_used: finite(this.#maxUsed),
      passing_rtol: differs ? roundedUp(this.#neededRtol) : null,
      passing_atol: differs ? roundedUp(this.#neededAtol) : null,
      plot: this.#worst && this.#plot.finish(this.#places ?? Math.max(this.#length, this.#compared)),
    };
  }

  #locate(position: string): string {
    if (this.#name === '' || position === '') return this.#name + position;
    return position.startsWith('[') ? this.#name + position : `${position}, ${this.#name}`;
  }

  #size(baseline: number, actual: number): number {
    return this.#rule.symmetric ? Math.max(Math.abs(baseline), Math.abs(actual)) : Math.abs(baseline);
  }

  #bound(baseline: number, actual: number): number {
    const { rtol, atol, symmetric } = this.#rule;
    const relative = rtol * this.#size(baseline, actual);
    return symmetric ? Math.max(atol, relative) : atol + relative;
  }
}
