import fc from 'fast-check';
import { expect, test } from 'vitest';
import { split } from '../../src/shard/split.ts';

const itemsOf = (weights) => weights.map((weight, id) => ({ id, weight }));
const sum = (items) => items.reduce((total, { weight }) => total + weight, 0);
const weights = fc.array(fc.integer({ min: 1, max: 1e7 }), { maxLength: 200, size: 'max' });

test('every item is in one bin, and no bin is ahead of another by more than its smallest item or 0.2%', () => {
  fc.assert(
    fc.property(weights, fc.integer({ min: 1, max: 20 }), (given, count) => {
      const items = itemsOf(given);
      const bins = split(items, count);
      expect(bins).toHaveLength(count);
      expect(bins.flat().sort((a, b) => a.id - b.id)).toEqual(items);
      const [lightest, heaviest] = [0, -1].map((at) => bins.toSorted((a, b) => sum(a) - sum(b)).at(at));
      const smallest = Math.min(...heaviest.map(({ weight }) => weight));
      expect(sum(heaviest) - sum(lightest)).toBeLessThanOrEqual(Math.max(smallest, sum(lightest) / 500));
    }),
  );
});

test.each([
  { sizes: 'within a third of each other', weight: fc.integer({ min: 8500, max: 11_500 }) },
  { sizes: 'of any length', weight: fc.integer({ min: 5, max: 600_000 }) },
  {
    sizes: 'over four decades',
    weight: fc.integer({ min: 0, max: 400 }).map((at) => Math.round(10 ** (1 + at / 100))),
  },
])('60 or more cases $sizes leave 4 shards within 5%', ({ weight }) => {
  fc.assert(
    fc.property(fc.array(fc.noBias(weight), { minLength: 60, maxLength: 90 }), (given) => {
      const items = itemsOf(given);
      fc.pre(Math.max(...given) <= sum(items) / 4);
      const loads = split(items, 4).map(sum);
      expect(Math.max(...loads) / Math.min(...loads)).toBeLessThanOrEqual(1.05);
    }),
  );
});
