// Whether a comparison's share of its tolerance is rising, beyond what its own noise explains.
import { sum } from '../collections.ts';

/** A rise matters once it has taken this part of the tolerance that was left. */
const LEAST_PART_OF_ROOM = 0.1;
/** With fewer earlier runs, nothing is known of the noise. */
const RUNS_BEFORE_JUMP = 3;
/** A jump is named this often, so that it is not missed with one unread run. */
const RUNS_AFTER_JUMP = [1, 2, 3];
const RUNS_OF_DRIFT = 5;

const mean = (values: readonly number[]): number => sum(values) / values.length;
const sumOfSquares = (values: readonly number[]): number => sum(values.map((value) => value ** 2));

const matters = (from: number, to: number): boolean => to > from && to - from >= LEAST_PART_OF_ROOM * (1 - from);

/** The standard errors that chance passes less than once in 1,000 times: a little above Student's t. */
const chanceBound = (freedom: number): number => 4 + 100 / freedom ** 2;

function hasJumped(before: readonly number[], after: readonly number[]): boolean {
  const runs = before.length;
  if (runs < RUNS_BEFORE_JUMP) return false;
  const [from, to] = [mean(before), Math.min(...after)];
  const error = Math.sqrt((sumOfSquares(before.map((share) => share - from)) / (runs - 1)) * (1 + 1 / runs));
  return matters(from, to) && to - from > chanceBound(runs - 1) * error;
}

/** By least squares, with runs counted from the middle one. `error` is the standard error of the slope. */
function lineThrough(shares: readonly number[]): { level: number; slope: number; error: number } {
  const level = mean(shares);
  const points = shares.map((share, run) => ({ x: run - (shares.length - 1) / 2, y: share - level }));
  const width = sumOfSquares(points.map(({ x }) => x));
  const slope = sum(points.map(({ x, y }) => x * y)) / width;
  const scatter = sumOfSquares(points.map(({ x, y }) => y - slope * x));
  return { level, slope, error: Math.sqrt(scatter / (shares.length - 2) / width) };
}

function isClearlySloped(values: readonly number[]): boolean {
  const { slope, error } = lineThrough(values);
  return slope > chanceBound(values.length - 2) * error;
}

function isDrifting(shares: readonly number[], now: number): boolean {
  if (shares.length < RUNS_OF_DRIFT) return false;
  const { level, slope } = lineThrough(shares);
  const halfRise = (slope * (shares.length - 1)) / 2;
  // A line also fits a share that rose long ago, or has just been mended.
  const goesOn = now > level && lineThrough(shares.slice(shares.length >> 1)).slope > slope / 2;
  const from = Math.max(level - halfRise, Math.min(...shares));
  // An error that grows by a factor each run lies on a line only as logarithms.
  const isClear = isClearlySloped(shares) || isClearlySloped(shares.map(Math.log));
  return goesOn && matters(from, Math.min(now, level + halfRise)) && isClear;
}

/** A rise that gathers speed fits no line. But noise seldom sets a new high in each of four runs. */
function isClimbing(shares: readonly number[], now: number): boolean {
  const start = shares.length - RUNS_OF_DRIFT + 1;
  const highestBefore = (run: number) => Math.max(...shares.slice(0, run));
  const setsHighs = start > 0 && shares.every((share, run) => run < start || share > highestBefore(run));
  return setsHighs && matters(highestBefore(start), now);
}

/** `earlier` runs from the oldest. 1 is all of the tolerance. */
export function isRising(earlier: readonly number[], now: number): boolean {
  const shares = [...earlier, now];
  return (
    isDrifting(shares, now) ||
    isClimbing(shares, now) ||
    RUNS_AFTER_JUMP.some((runs) => hasJumped(shares.slice(0, -runs), shares.slice(-runs)))
  );
}
