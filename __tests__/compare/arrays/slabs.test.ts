import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coordinates, runsOf, slabShape, slabsOf, volume } from '../../../src/compare/arrays/slabs.ts';

const length = fc.integer({ min: 1, max: 9 });
const axes = fc.array(fc.record({ before: fc.nat(3), count: length, after: fc.nat(3), one: length, two: length }), {
  maxLength: 3,
});

test('slabs stay within their limit, and cover a box exactly once', () => {
  fc.assert(
    fc.property(axes, fc.integer({ min: 1, max: 200 }), (axes, most) => {
      const each = (key) => axes.map((axis) => axis[key]);
      const shape = axes.map(({ before, count, after }) => before + count + after);
      const slab = slabShape(shape, [each('one'), each('two')], Math.ceil(most / 2), most);
      expect(volume(slab)).toBeLessThanOrEqual(most);
      const covered = [...slabsOf({ start: each('before'), count: each('count') }, slab)].flatMap((part) => {
        expect(volume(part.count)).toBeLessThanOrEqual(volume(slab));
        const { length, starts } = runsOf(part, shape);
        return starts.flatMap((start) => Array.from({ length }, (_, step) => start + step));
      });
      const isInside = (index) =>
        coordinates(index, shape).every((at, n) => at >= axes[n].before && at < axes[n].before + axes[n].count);
      expect(covered.sort((a, b) => a - b)).toEqual([...Array(volume(shape)).keys()].filter(isInside));
    }),
  );
});

test('a slab holds whole chunks of both files', () => {
  expect(
    slabShape(
      [1000, 1000],
      [
        [20, 100],
        [30, 40],
      ],
      30_000,
      1e6,
    ),
  ).toEqual([60, 400]);
});
