import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  FILTER_FORM,
  parseFilter
} from "./chunk-P4ULN3Q4.js";
import {
  exactDistance,
  parseNumber
} from "./chunk-VB4EWLPP.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/compare/error-plot.ts
var ErrorPlot = class {
  #step = 1;
  #errors = [];
  #differs = [];
  /** Makes room up to `index`, and gives the number of values in a stretch. */
  reach(index) {
    while (index >= this.#step * LIMITS.plotPoints) {
      const [errors, differs] = [this.#errors, this.#differs];
      const length = Math.ceil(errors.length / 2);
      this.#errors = Array.from({ length }, (_, at) => Math.max(errors[2 * at] ?? 0, errors[2 * at + 1] ?? 0));
      this.#differs = Array.from({ length }, (_, at) => Boolean(differs[2 * at] || differs[2 * at + 1]));
      this.#step *= 2;
    }
    return this.#step;
  }
  add(index, error, differs) {
    const at = Math.floor(index / this.reach(index));
    while (this.#errors.length <= at) {
      this.#errors.push(0);
      this.#differs.push(false);
    }
    if (error > (this.#errors[at] ?? 0) && error < Infinity) this.#errors[at] = error;
    if (differs) this.#differs[at] = true;
  }
  /** For a series of `length` values; none for a single value. */
  finish(length) {
    if (length > 0) this.add(length - 1, 0, false);
    if (this.#errors.length < 2) return void 0;
    return {
      step: this.#step,
      errors: this.#errors.map((error) => Number(error.toPrecision(3))),
      differs: this.#differs
    };
  }
};

// src/compare/scan-block.ts
function scanBlock(baseline, actual, from, to, rtol, atol) {
  let differing = 0;
  let neededRtol = 0;
  let neededAtol = 0;
  let maxError = 0;
  let maxRelative = 0;
  let maxUsed = 0;
  let errorAt = from;
  let relativeAt = from;
  let usedAt = from;
  for (let at = from; at < to; at++) {
    const b = baseline[at] ?? 0;
    const a = actual[at] ?? 0;
    if (a === b) continue;
    const error = Math.abs(a - b);
    if (!(error < Infinity)) {
      if (Number.isNaN(a) && Number.isNaN(b)) continue;
      return void 0;
    }
    const size = Math.abs(b);
    const bound = atol + rtol * size;
    if (error > maxError) {
      maxError = error;
      errorAt = at;
    }
    if (error / size > maxRelative) {
      maxRelative = error / size;
      relativeAt = at;
    }
    if (error / bound > maxUsed) {
      maxUsed = error / bound;
      usedAt = at;
    }
    if (error > bound) {
      differing++;
      neededRtol = Math.max(neededRtol, (error - atol) / size);
      neededAtol = Math.max(neededAtol, error - rtol * size);
    }
  }
  return { differing, neededRtol, neededAtol, extremes: [usedAt, errorAt, relativeAt] };
}

// src/compare/tally.ts
var ROUNDING = 1e-12;
var BLOCK = 4096;
var EXACT = { rtol: 0, atol: 0 };
function numberRule({ rtol, atol, data_filter }, defaults) {
  const filter = data_filter === void 0 ? void 0 : parseFilter(data_filter);
  if (data_filter !== void 0 && !filter) throw new Error(`the data filter ${FILTER_FORM}, but is "${data_filter}"`);
  return { ...defaults, rtol: rtol ?? defaults.rtol, atol: atol ?? defaults.atol, filter };
}
var finite = (value) => Number.isFinite(value) ? value : null;
function roundedUp(value) {
  if (!Number.isFinite(value)) return null;
  const near = Number(value.toPrecision(2));
  if (value === 0 || near > value * (1 + ROUNDING)) return near;
  return finite(Number((near + 10 ** (Math.floor(Math.log10(near)) - 1)).toPrecision(2))) || null;
}
var NumberTally = class {
  examples = [];
  hiddenByFilter = 0;
  #name;
  #rule;
  #positionOf;
  #plot = new ErrorPlot();
  #places;
  #worst;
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
  constructor(name, rule, positionOf, places) {
    this.#places = places;
    this.#name = name;
    this.#rule = rule;
    this.#positionOf = positionOf;
  }
  /** Values known to be equal, where no filter applies. */
  addEqual(count) {
    this.#compared += count;
  }
  add(baseline, actual, index) {
    const equal = baseline === actual || Number.isNaN(baseline) && Number.isNaN(actual);
    return this.addMeasured(baseline, actual, equal ? 0 : Math.abs(actual - baseline), index);
  }
  /** The same as `add` for each pair, from `firstIndex` on, but many times faster. */
  addArrays(baseline, actual, firstIndex) {
    const { rtol, atol, symmetric, filter } = this.#rule;
    const add = (at) => this.add(baseline[at] ?? 0, actual[at] ?? 0, firstIndex + at);
    for (let from = 0, to = 0; from < baseline.length; from = to) {
      const step = Math.min(BLOCK, this.#plot.reach(firstIndex + (filter ? 0 : baseline.length - 1)));
      to = Math.min(baseline.length, from + step - (firstIndex + from) % step);
      const block = symmetric || filter ? void 0 : scanBlock(baseline, actual, from, to, rtol, atol);
      if (!block || block.differing > 0 && this.examples.length < LIMITS.listedDifferences) {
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
  addTexts(baseline, actual, index) {
    const [b, a] = [parseNumber(baseline), parseNumber(actual)];
    if (b === void 0 || a === void 0) return void 0;
    const equal = b === a || Number.isNaN(b) && Number.isNaN(a);
    let error = equal ? 0 : Math.abs(a - b);
    const blur = Math.abs(b) * ROUNDING;
    if (baseline !== actual && !(Math.abs(error - this.#bound(b, a)) > blur)) {
      error = exactDistance(baseline, actual) ?? (/\d/.test(baseline + actual) ? Infinity : error);
    }
    return this.addMeasured(b, a, error, index, baseline.trim(), actual.trim());
  }
  /** For values that a double cannot hold: `error` is their true distance, and 0 only if they are equal. */
  addMeasured(baseline, actual, error, index, shownBaseline = baseline, shownActual = actual) {
    const { filter, symmetric, rtol, atol } = this.#rule;
    if (filter && !(filter(baseline) && filter(actual))) {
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
    const rank = rtol === 0 && atol === 0 ? distance : used;
    const isWorst = rank > this.#worstRank;
    const isExample = !close && this.examples.length < LIMITS.listedDifferences;
    if (isWorst || isExample) {
      const place = { position: this.#positionOf(index), expected: String(shownBaseline), actual: String(shownActual) };
      if (isExample) this.examples.push({ ...place, position: this.#locate(place.position), diff_type: "value" });
      if (isWorst) [this.#worstRank, this.#worst] = [rank, { ...place, relative_error: finite(relative) }];
    }
    if (close) return true;
    this.#differing++;
    this.#neededRtol = Math.max(this.#neededRtol, symmetric ? relative : (distance - atol) / size);
    this.#neededAtol = Math.max(this.#neededAtol, symmetric ? distance : distance - rtol * size);
    return false;
  }
  summary() {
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
      plot: this.#worst && this.#plot.finish(this.#places ?? Math.max(this.#length, this.#compared))
    };
  }
  #locate(position) {
    if (this.#name === "" || position === "") return this.#name + position;
    return position.startsWith("[") ? this.#name + position : `${position}, ${this.#name}`;
  }
  #size(baseline, actual) {
    return this.#rule.symmetric ? Math.max(Math.abs(baseline), Math.abs(actual)) : Math.abs(baseline);
  }
  #bound(baseline, actual) {
    const { rtol, atol, symmetric } = this.#rule;
    const relative = rtol * this.#size(baseline, actual);
    return symmetric ? Math.max(atol, relative) : atol + relative;
  }
};

export {
  EXACT,
  numberRule,
  NumberTally
};
