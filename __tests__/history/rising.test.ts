import { expect, test } from 'vitest';
import { isRising } from '../../src/history/rising.ts';
import { seededNoise } from './noise.ts';

const steady = (share, runs = 10) => Array(runs).fill(share);
const ramp = (from, step, runs) => Array.from({ length: runs }, (_, run) => from + step * run);

test.each([
  ['a steady share, however high', steady(0.99), false],
  ['a share at the bound', steady(1), false],
  ['a jump from equal files', [0, 0, 0, 0.6], true],
  ['a jump after two runs', [0, 0, 0.6], false],
  ['a jump three runs ago', [...steady(0.1, 18), ...steady(0.7, 3)], true],
  ['a jump long ago', [...steady(0.1), ...steady(0.7, 11)], false],
  ['a jump that was mended', [...steady(0.1), 0.7, 0.7, 0.1], false],
  ['a level that was met before', [0, 0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0.5], false],
  ['a thousandfold jump that is still negligible', [...steady(1e-5), 0.01], false],
  ['a negligible drift', ramp(0, 0.004, 21), false],
  ['the same drift near the bound', ramp(0.8, 0.004, 21), true],
  ['a drift of five runs', ramp(0.1, 0.1, 5), true],
  ['a drift that gathers speed', [0.1, 0.2, 0.3, 0.5, 0.8], true],
  ['a climb within the earlier noise', [0.7, 0, 0.9, 0.1, 0.2, 0.3, 0.5, 0.8], false],
  ['a share that doubles', ramp(0, 1, 12).map((power) => 2 ** power / 4096), true],
  ['a drift that has ended', [...ramp(0, 0.05, 10), ...steady(0.5, 11)], false],
  ['a drift that was mended', [...ramp(0, 0.04, 20), 0.1], false],
  ['a fall', ramp(0.9, -0.04, 21), false],
])('%s', (_, shares, rising) => {
  expect(isRising(shares.slice(0, -1), shares.at(-1))).toBe(rising);
});

/** For each of 500 new comparisons, whether each of its runs is called rising. */
function simulate(runs, draw) {
  const noise = seededNoise();
  return Array.from({ length: 500 }, () => {
    const shares = Array.from({ length: runs }, (_, run) => Math.min(1, Math.max(0, draw(noise, run))));
    return shares.map((share, run) => isRising(shares.slice(Math.max(0, run - 20), run), share));
  });
}

const part = (flags) => flags.filter(Boolean).length / flags.length;

test.each([
  ['normal noise', ({ normal }) => 0.4 + 0.1 * normal(), 0.001],
  ['noise near the bound', ({ normal }) => 0.9 + 0.02 * normal(), 0.001],
  ['any share at all', ({ uniform }) => uniform(), 0.001],
  ['skewed noise', ({ normal }) => 0.2 * Math.exp(0.3 * normal()), 0.005],
  ['two kinds of machine', ({ uniform }) => (uniform() < 0.5 ? 0 : 0.5), 0.01],
  ['wild but negligible shares', ({ normal }) => 1e-5 * Math.exp(2 * normal()), 0],
])('%s is seldom called rising', (_, draw, most) => {
  expect(part(simulate(40, draw).flat())).toBeLessThanOrEqual(most);
});

test.each([
  ['slow', 0.01, 0.02],
  ['quick', 0.05, 0.03],
  ['noisy', 0.02, 0.08],
])('a %s drift is noticed before it reaches 80%%', (_, step, noise) => {
  const runs = 10 + 0.7 / step;
  const all = simulate(Math.round(runs), ({ normal }, run) => 0.1 + step * Math.max(0, run - 10) + noise * normal());
  expect(part(all.map((flags) => flags.includes(true)))).toBeGreaterThan(0.95);
});

test('a jump out of the noise is noticed at once', () => {
  const all = simulate(11, ({ normal }, run) => (run < 10 ? 0.2 : 0.7) + 0.05 * normal());
  expect(part(all.map((flags) => flags.at(-1)))).toBeGreaterThan(0.95);
});
