// Judges pairs of numbers, and keeps the figures that explain the result.
import { SCAN_ERROR } from '../io/scan-number.ts';
import { LIMITS } from '../limits.ts';
import { BlindSpotList, isDwarfedByColumn, isDwarfedByMarker } from './blind-spots.ts';
import { exactDistance, isWhole, parseNumber } from './decimal.ts';
import { ErrorPlot } from './error-plot.ts';
import { ErrorSums } from './error-sums.ts';
import { type DataFilter, isCompared } from './filter.ts';
import { JUST_UNDER, padded, scanBlock } from './scan-block.ts';
import type { BlindSpots, Difference, FieldTolerance, NumberSummary, RelativeTo } from './types.ts';

export interface NumberRule {
  readonly rtol: number;
  readonly atol: number;
  /** CSV's bound, max(atol, rtol * max(|actual|, |baseline|)), instead of atol + rtol * |baseline|. */
  readonly symmetric?: boolean;
  readonly filter?: DataFilter;
  /** Other than `value`, `rtol` is a share of the tally's `scale`. */
  readonly relativeTo?: RelativeTo;
  readonly exactIntegers?: boolean;
  /** In text, whole numbers are mostly labels: they keep their own scale, and are no values of their field. */
  readonly wholeApart?: boolean;
  /** The options that set it: the general ones, or a name in `fields`. Without it, no option would change the rule. */
  readonly origin?: { readonly field?: string; readonly own?: FieldTolerance };
}

/** Doubles that are this close, relative to their size, may owe their difference or its absence to rounding. */
export const ROUNDING = 1e-12;

/** Values that `addArrays` sums up at once; a power of two, as the steps of a plot are. */
const BLOCK = 16_384;

export const EXACT: NumberRule = { rtol: 0, atol: 0 };

const finite = (value: number) => (Number.isFinite(value) ? value : null);

/** To two digits, and never down: the figure is offered as one that passes. */
function roundedUp(value: number): number | null {
  if (!(value > 0 && value < Infinity)) return null;
  const near = Number(value.toPrecision(2));
  if (near > value * (1 + ROUNDING)) return near;
  return finite(Number((near + 10 ** (Math.floor(Math.log10(near)) - 1)).toPrecision(2))) || null;
}

/** How far the distance of two scanned values, or their bound, may lie from the true one. */
const blurOf = (baseline: number, actual: number) => 4 * SCAN_ERROR * (Math.abs(baseline) + Math.abs(actual));

/** It is only turned into text if it is shown. */
type Shown = { toString(): string };

/** Each `add` gives false if the values differ. `index` is the place along the dataset or column, from 0. */
export class NumberTally {
  readonly examples: Difference[] = [];
  readonly rule: NumberRule;
  hiddenByFilter = 0;
  /**
   * The largest finite magnitude in the baseline's block or column, for the values that follow. It only counts where
   * the rule is relative to one.
   */
  scale: number | undefined;
  /** Whether the values that follow are whole numbers in both files. `addTexts` sets it for each pair. */
  whole = false;
  /** Whether a position already holds the tally's name, as a path into a tree does. */
  positionsHoldName = false;
  readonly #name: string;
  readonly #positionOf: (index: number) => string;
  readonly #plot = new ErrorPlot();
  readonly #sums = new ErrorSums();
  readonly #blindSpots = new BlindSpotList();
  readonly #places: number | undefined;
  readonly #isSymmetric: boolean;
  readonly #sharesScale: boolean;
  readonly #hasFilter: boolean;
  #worst: NumberSummary['worst'];
  #largest: NumberSummary['largest'];
  /** The baseline's magnitude and the scale where the error is largest. */
  #largestValue = 0;
  #largestScale = 0;
  #length = 0;
  #compared = 0;
  #differing = 0;
  #differingIntegers = 0;
  #maxError = 0;
  #maxRelative = 0;
  #maxUsed = 0;
  #worstRank = -1;
  #isWorstExact = false;
  #neededRtol = 0;
  #neededAtol = 0;
  #field: string;
  /** The field's largest magnitude in the baseline. It is only followed up to `atol`. */
  #peak = 0;
  #hasError = false;

  /**
   * `positionOf` is only called during the `add` that was given that index, so it may describe the current place.
   * `places` is the length of the plot, where a place holds several values.
   */
  constructor(name: string, rule: NumberRule, positionOf: (index: number) => string, places?: number) {
    this.#places = places;
    this.#name = name;
    this.#field = name;
    this.rule = rule;
    this.#isSymmetric = rule.symmetric === true;
    this.#sharesScale = (rule.relativeTo ?? 'value') !== 'value';
    this.#hasFilter = rule.filter !== undefined;
    this.#positionOf = positionOf;
  }

  /** True while all of the field's values lie within `atol`. Only then does the size of equal values matter. */
  get needsMagnitudes(): boolean {
    return this.rule.atol > 0 && this.#peak <= this.rule.atol;
  }

  /** Where one tally takes several fields in turn, such as the blocks of a text: names the one that follows. */
  startField(name: string): void {
    this.#endField();
    this.#field = name;
  }

  /** Values known to be equal, where no filter applies. Without their `largest` finite magnitude, no note is made. */
  addEqual(count: number, largest = Infinity): void {
    this.#compared += count;
    if (count > 0 && largest > this.#peak) this.#peak = largest;
  }

  /** A number that both files print alike. */
  addEqualText(text: string): void {
    this.#compared++;
    if (!this.needsMagnitudes) return;
    this.whole = isWhole(text);
    this.#measure(parseNumber(text) ?? 0);
  }

  add(baseline: number, actual: number, index: number): boolean {
    const equal = baseline === actual || (Number.isNaN(baseline) && Number.isNaN(actual));
    return this.addMeasured(baseline, actual, equal ? 0 : Math.abs(actual - baseline), index);
  }

  /** The same as `add` for each pair, from `firstIndex` on, but many times faster. */
  addArrays(baseline: Float64Array, actual: Float64Array, firstIndex: number): void {
    const { symmetric, filter } = this.rule;
    const isFlat = this.#isExact() || this.#sharedScale() !== undefined;
    const [rtol, atol] = isFlat ? [0, this.bound(0, 0)] : [this.rule.rtol, this.rule.atol];
    for (let from = 0, to = 0; from < baseline.length; from = to) {
      // A block lies within one point of the plot.
      const step = Math.min(BLOCK, this.#plot.reach(firstIndex + (filter ? 0 : baseline.length - 1)));
      to = Math.min(baseline.length, from + step - ((firstIndex + from) % step));
      const block = symmetric || filter ? undefined : scanBlock(baseline, actual, from, to, rtol, atol);
      if (!block || (block.differing > 0 && this.examples.length < LIMITS.listedDifferences)) {
        for (let at = from; at < to; at++) this.add(baseline[at] ?? 0, actual[at] ?? 0, firstIndex + at);
        continue;
      }
      this.#compared += to - from;
      this.#length = Math.max(this.#length, firstIndex + to);
      for (let at = from; at < to && this.needsMagnitudes; at++) this.#measure(baseline[at] ?? 0);
      if (block.maxError === 0) continue;
      const unequal = this.#sums.addArrays(baseline, actual, from, to, block.maxError);
      this.#count(block.differing, unequal - block.differing);
      for (const at of block.extremes) {
        const [b, a] = [baseline[at] ?? 0, actual[at] ?? 0];
        if (Math.abs(a - b) > 0) this.#judge(b, a, Math.abs(a - b), firstIndex + at, b, a);
      }
      // Under one bound for all, the largest error is the one that needs most.
      if (isFlat) continue;
      this.#neededRtol = Math.max(this.#neededRtol, block.neededRtol);
      this.#neededAtol = Math.max(this.#neededAtol, block.neededAtol);
    }
  }

  /**
   * Values from `scanNumber`, once `whole` and `scale` are set for them. Undefined, and nothing counted, if either is
   * NaN or they lie too near their bound: only `addTexts` can judge those.
   */
  addScanned(baseline: number, actual: number, index: number, expected: Shown, found: Shown): boolean | undefined {
    if (this.addUsual(baseline, actual, index)) return true;
    if (this.sideOfBound(baseline, actual) === 0) return undefined;
    return this.addMeasured(baseline, actual, Math.abs(actual - baseline), index, expected, found);
  }

  /** Adds the usual pair: no whole numbers, surely close, and no new extreme. False, and nothing counted, for others. */
  addUsual(baseline: number, actual: number, index: number): boolean {
    const error = Math.abs(actual - baseline);
    if (!(error <= this.#maxError) || this.whole || this.#hasFilter) return false;
    const size = this.#size(baseline, actual);
    const bound = this.#boundFor(size);
    if (!(error + blurOf(baseline, actual) < bound && error <= this.#maxUsed * bound * JUST_UNDER)) return false;
    if (!(error <= this.#maxRelative * size * JUST_UNDER)) return false;
    this.#compared++;
    if (index >= this.#length) this.#length = index + 1;
    if (Math.abs(baseline) > this.#peak) this.#peak = Math.abs(baseline);
    if (error === 0) return true;
    this.#hasError = true;
    this.#sums.add(error);
    this.#plot.add(index, error, false);
    return true;
  }

  /** Negative if scanned values are surely close, positive if surely not, else 0. It counts nothing. */
  sideOfBound(baseline: number, actual: number): number {
    const excess = Math.abs(actual - baseline) - this.bound(baseline, actual);
    return Math.abs(excess) > blurOf(baseline, actual) ? excess : 0;
  }

  /** Numbers as printed, with no digit lost. Undefined, and nothing counted, if either is no number. */
  addTexts(baseline: string, actual: string, index: number): boolean | undefined {
    const [b, a] = [parseNumber(baseline), parseNumber(actual)];
    if (b === undefined || a === undefined) return undefined;
    this.whole = isWhole(baseline) && isWhole(actual);
    const equal = b === a || (Number.isNaN(b) && Number.isNaN(a));
    let error = equal ? 0 : Math.abs(a - b);
    const blur = Math.abs(b) * ROUNDING;
    if (baseline !== actual && !(error > blur && Math.abs(error - this.bound(b, a)) > blur)) {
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
    const { filter } = this.rule;
    if (filter && !isCompared(filter, baseline, actual)) {
      if (filter(baseline) || filter(actual)) this.hiddenByFilter++;
      return true;
    }
    this.#compared++;
    if (index >= this.#length) this.#length = index + 1;
    this.#measure(baseline);
    if (error === 0) return true;
    if (error < Infinity) this.#sums.add(error);
    const close = this.#judge(baseline, actual, error, index, shownBaseline, shownActual);
    this.#count(close ? 0 : 1, close ? 1 : 0);
    return close;
  }

  summary(): NumberSummary {
    const { rtol, atol, relativeTo } = this.rule;
    const isCurable = this.#differing > 0 && this.#differingIntegers === 0;
    const isMeasurable = this.#maxError < Infinity;
    return {
      name: this.#name,
      rtol,
      atol,
      relative_to: relativeTo === 'value' ? undefined : relativeTo,
      compared: this.#compared,
      differing: this.#differing,
      differing_integers: this.#differingIntegers || undefined,
      worst: this.#worst,
      largest: this.#largest,
      max_absolute_error: finite(this.#maxError),
      max_relative_error: finite(this.#maxRelative),
      mean_absolute_error: isMeasurable ? this.#sums.mean(this.#compared) : null,
      rms_error: isMeasurable ? this.#sums.rms(this.#compared) : null,
      tolerance_used: finite(this.#maxUsed),
      passing_rtol: isCurable ? roundedUp(this.#neededRtol) : null,
      passing_atol: isCurable ? roundedUp(this.#neededAtol) : null,
      plot: this.#worst && this.#plot.finish(this.#places ?? Math.max(this.#length, this.#compared)),
    };
  }

  /** Once all values are added. */
  blindSpots(): BlindSpots | undefined {
    if (this.#largest && this.#isDwarfed()) {
      const position = this.#locate(this.#largest.position);
      this.#blindSpots.addDwarfed({ ...this.#largest, position, scale: this.#largestScale });
    }
    this.#endField();
    return this.#blindSpots.result();
  }

  /** Keeps the extremes and the examples of an unequal pair, and counts nothing. */
  #judge(baseline: number, actual: number, error: number, index: number, expected: Shown, found: Shown): boolean {
    const { symmetric, rtol, atol } = this.rule;
    const measurable = error < Infinity && Number.isFinite(baseline) && Number.isFinite(actual);
    const distance = measurable ? error : Infinity;
    const size = measurable ? this.#size(baseline, actual) : 0;
    const bound = measurable ? this.bound(baseline, actual) : 0;
    const close = measurable && distance <= bound;
    const [relative, used] = [distance / size, distance / bound];
    const isLargest = distance > this.#maxError;
    if (isLargest) this.#maxError = distance;
    if (relative > this.#maxRelative) this.#maxRelative = relative;
    if (used > this.#maxUsed) this.#maxUsed = used;
    this.#plot.add(index, distance, !close);
    if (!this.#isApart()) this.#hasError = true;

    // With no tolerance, every difference is infinitely far out of it.
    const isExact = !measurable || this.#isExact() || (rtol === 0 && atol === 0);
    const rank = isExact ? distance : used;
    const isWorst = isExact === this.#isWorstExact ? rank > this.#worstRank : isExact;
    const isExample = !close && this.examples.length < LIMITS.listedDifferences;
    const isFirstWhole = close && this.whole && !this.#blindSpots.hasWholeNumber;
    if (isWorst || isLargest || isExample || isFirstWhole) {
      const place = { position: this.#positionOf(index), expected: String(expected), actual: String(found) };
      if (isExample) this.examples.push({ ...place, position: this.#locate(place.position), diff_type: 'value' });
      if (isFirstWhole) this.#blindSpots.addWholeNumbers(0, { ...place, position: this.#locate(place.position) });
      if (isLargest) {
        this.#largest = place;
        this.#largestValue = Math.abs(baseline);
        this.#largestScale = size;
      }
      if (isWorst) {
        [this.#worstRank, this.#isWorstExact] = [rank, isExact];
        this.#worst = { ...place, relative_error: finite(relative) };
      }
    }
    if (close) return true;
    const reach = measurable ? padded(distance, baseline) : Infinity;
    this.#neededRtol = Math.max(this.#neededRtol, (symmetric ? reach : reach - atol) / size);
    this.#neededAtol = Math.max(this.#neededAtol, symmetric ? reach : reach - rtol * size);
    return false;
  }

  #count(differing: number, tolerated: number): void {
    this.#differing += differing;
    if (this.#isExact()) this.#differingIntegers += differing;
    else if (this.whole) this.#blindSpots.addWholeNumbers(tolerated);
  }

  #measure(baseline: number): void {
    const size = Math.abs(baseline);
    if (size > this.#peak && size < Infinity && !this.#isApart() && !this.#isExact()) this.#peak = size;
  }

  /** A field that is zero in both files hides nothing that is worth a note. */
  #endField(): void {
    if (this.needsMagnitudes && (this.#peak > 0 || this.#hasError))
      this.#blindSpots.addField({ name: this.#field, largest: this.#peak, atol: this.rule.atol });
    [this.#peak, this.#hasError] = [0, false];
  }

  #isDwarfed(): boolean {
    const [error, value, scale] = [this.#maxError, this.#largestValue, this.#largestScale];
    if (!this.#sharesScale || error <= this.#boundFor(value)) return false;
    if (isDwarfedByMarker(value, scale)) return true;
    // Only the tables of text and CSV put columns of any unit into one block.
    const isColumn = this.#name !== '' && (this.#isSymmetric || this.rule.wholeApart === true);
    return isColumn && this.rule.relativeTo === 'block' && isDwarfedByColumn(error, Math.max(value, this.#peak), scale);
  }

  #locate(position: string): string {
    if (this.#name === '' || position === '') return this.#name + position;
    if (this.positionsHoldName) return position;
    return position.startsWith('[') ? this.#name + position : `${position}, ${this.#name}`;
  }

  #isExact(): boolean {
    return this.whole && this.rule.exactIntegers === true;
  }

  #isApart(): boolean {
    return this.whole && this.rule.wholeApart === true;
  }

  #sharedScale(): number | undefined {
    return this.#sharesScale && !this.#isApart() ? this.scale : undefined;
  }

  #size(baseline: number, actual: number): number {
    const scale = this.#sharedScale();
    // A whole number in the baseline may be larger than the scale of its text.
    if (scale !== undefined) return Math.max(scale, Math.abs(baseline));
    return this.#isSymmetric ? Math.max(Math.abs(baseline), Math.abs(actual)) : Math.abs(baseline);
  }

  /** The largest error that this pair may have, as `whole` and `scale` now stand. */
  bound(baseline: number, actual: number): number {
    return this.#isExact() ? 0 : this.#boundFor(this.#size(baseline, actual));
  }

  #boundFor(size: number): number {
    const { rtol, atol } = this.rule;
    return this.#isSymmetric ? Math.max(atol, rtol * size) : atol + rtol * size;
  }
}
