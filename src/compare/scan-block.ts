// The inner loop of comparing arrays of numbers.

interface Block {
  readonly differing: number;
  readonly maxError: number;
  readonly neededRtol: number;
  readonly neededAtol: number;
  /** The places of the largest absolute error, relative error and share of the tolerance. */
  readonly extremes: readonly number[];
}

/** Keeps rounding from hiding a new extreme. */
export const JUST_UNDER = 1 - 1e-15;

/** Near its bound, a printed number is judged by all its digits, which may lie a little further off than its double. */
export const padded = (error: number, baseline: number): number =>
  error + Math.min(Math.abs(baseline) * 4e-14, error * 1e-2);

/** The place of the first pair that is not within all the limits. A loop this small runs three times as fast. */
function firstBeyond(
  baseline: Float64Array,
  actual: Float64Array,
  from: number,
  to: number,
  maxError: number,
  maxRelative: number,
  rtol: number,
  atol: number,
): number {
  let at = from;
  for (; at < to; at++) {
    const b = baseline[at] ?? 0;
    const error = Math.abs((actual[at] ?? 0) - b);
    const size = Math.abs(b);
    if (!(error <= maxError && error <= maxRelative * size && error <= atol + rtol * size)) break;
  }
  return at;
}

/** Undefined if a NaN or an infinity is part of a difference. */
export function scanBlock(
  baseline: Float64Array,
  actual: Float64Array,
  from: number,
  to: number,
  rtol: number,
  atol: number,
): Block | undefined {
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
    const share = Math.min(1, maxUsed) * JUST_UNDER;
    at = firstBeyond(baseline, actual, at, to, maxError, maxRelative * JUST_UNDER, share * rtol, share * atol);
    if (at === to) break;
    const b = baseline[at] ?? 0;
    const a = actual[at] ?? 0;
    if (a === b) continue;
    const error = Math.abs(a - b);
    if (!(error < Infinity)) {
      if (Number.isNaN(a) && Number.isNaN(b)) continue;
      return undefined;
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
      neededRtol = Math.max(neededRtol, (padded(error, b) - atol) / size);
      neededAtol = Math.max(neededAtol, padded(error, b) - rtol * size);
    }
  }
  return { differing, maxError, neededRtol, neededAtol, extremes: [usedAt, errorAt, relativeAt].sort((x, y) => x - y) };
}
