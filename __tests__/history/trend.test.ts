import { expect, test } from 'vitest';
import { durationTrend, metricTrend } from '../../src/history/trend.ts';
import { seededNoise } from './noise.ts';

const steady = (value) => Array(5).fill(value);
const withDurations = (durations, average?) => ({
  cases: new Map([['a', { durations }]]),
  averages: new Map(average ? [['a', average]] : []),
});

test.each([
  [steady(10), 15, 'lower', false],
  [steady(10), 15.1, 'lower', true],
  [steady(10), 1, 'lower', false],
  [steady(15), 10, 'higher', false],
  [steady(15), 9.9, 'higher', true],
  [steady(15), 99, 'higher', false],
  [steady(-15), -11, 'lower', false],
  [steady(-15), -9, 'lower', true],
  [steady(-10), -14, 'higher', false],
  [steady(-10), -16, 'higher', true],
  [steady(10), -1, 'higher', true],
  [steady(0), 0, 'lower', false],
  [steady(0), 1, 'lower', true],
  [steady(0), 1, 'higher', false],
  [[10, 10], 99, 'lower', false],
  [[10, 4, 17, 9, 13], 20, 'lower', false],
  [[10, 10, 20, 10, 20], 20, 'lower', false],
  [[10, 10, 900, 10, 10], 20, 'lower', true],
])('after %j, is %d a regression where %s is better? %s', (values, value, better, regressed) => {
  expect(metricTrend(values, { value, better }, 1.5).regressed).toBe(regressed);
});

test('the change has the sign of the movement, and is absent from zero', () => {
  const change = (usual, value) => metricTrend([usual], { value, better: 'lower' }, 1.5).change;
  expect([change(10, 15), change(-10, -15), change(0, 1), change(0, 0)]).toEqual([0.5, -0.5, undefined, undefined]);
});

test("cli-test-framework's average serves until there are three runs", () => {
  const average = { mean: 10, last: 11, runs: 8 };
  const judge = (...history) => durationTrend(withDurations(...history), 'a', 20, 1.5);
  expect(judge([20, 20], average)).toMatchObject({ usual: 10, change: 1, regressed: true });
  expect(judge([20, 20, 20], average)).toMatchObject({ usual: 20, regressed: false });
  expect(judge([], { ...average, runs: 1 })).toMatchObject({ change: 1, regressed: false });
  expect(judge([], { ...average, last: 15 }).regressed).toBe(false);
});

/** The share of 30 runs each of 1,000 new cases that would be flagged if they were `slowdown` times slower. */
function flagged(draw, slowdown = 1) {
  const { uniform, normal } = seededNoise();
  let count = 0;
  for (let index = 0; index < 1000; index++) {
    const durations = Array.from({ length: 33 }, () => draw(uniform, normal));
    for (let run = 3; run < durations.length; run++) {
      const history = withDurations(durations.slice(Math.max(0, run - 20), run));
      if (durationTrend(history, 'a', durations[run] * slowdown, 1.5).regressed) count++;
    }
  }
  return count / 30_000;
}

test('noise on short cases raises nothing, though one run in 20 stalls for many times their length', () => {
  expect(flagged((uniform, normal) => 0.02 * Math.exp(0.6 * normal()) + (uniform() < 0.05 ? 0.8 * uniform() : 0))).toBe(
    0,
  );
});

test('on long cases with 10% noise, a doubling is found and noise hardly ever', () => {
  const draw = (_, normal) => 60 * Math.exp(0.1 * normal());
  expect(flagged(draw)).toBeLessThan(0.001);
  expect(flagged(draw, 2)).toBeGreaterThan(0.9);
});
