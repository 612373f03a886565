import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lowerBound } from '../../src/schedule/bound.ts';
import { simulate } from '../support/simulate.ts';

const SIZES = { gpu: 4, seat: 2 };
const upTo = (max, min = 1) => fc.integer({ min, max });
const job = (counts, fields) => ({
  ...{ cores: 1, memoryMb: 0, priority: 0, estimatedSeconds: undefined, takes: 1, ...fields },
  uses: Object.entries(counts).flatMap(([name, count]) => (count > 0 ? { name, count, size: SIZES[name] } : [])),
});
const capacityOf = (cores) => ({ workers: cores, cores, memoryMb: 1000 });

test('every job runs, no pool is overdrawn, and no run beats the lower bound', () => {
  const anyJob = fc.tuple(
    fc.record({ gpu: upTo(4, 0), seat: fc.constantFrom(0, 0, 1, 2) }),
    fc.record({
      cores: fc.constantFrom(1, 1, 1, 2, 9),
      priority: upTo(2, 0),
      takes: upTo(20),
      estimatedSeconds: fc.option(upTo(50), { nil: undefined }),
      locks: fc.oneof(fc.constant([]), fc.subarray(['gpu', 'database'])),
      follows: upTo(150, 0),
    }),
  );
  fc.assert(
    fc.property(fc.array(anyJob, { maxLength: 40, size: 'max' }), upTo(8), fc.boolean(), (drawn, cores, inOrder) => {
      const jobs = drawn.map(([counts, fields], id) => job(counts, { ...fields, id, seconds: fields.takes }));
      const prerequisitesOf = ({ follows, id }) => (follows < id ? [jobs[follows]] : []);
      const watch = (running) => {
        const left = { ...SIZES };
        for (const { name, count } of running.flatMap(({ uses }) => uses)) left[name] -= count;
        expect(Math.min(...Object.values(left))).toBeGreaterThanOrEqual(0);
        const locks = running.flatMap((each) => each.locks);
        expect(new Set(locks).size).toBe(locks.length);
      };
      const starts = simulate(jobs, capacityOf(cores), { inOrder, prerequisitesOf, watch });
      const end = Math.max(0, ...jobs.map((each) => starts.get(each) + each.takes));
      expect(lowerBound(jobs, capacityOf(cores), prerequisitesOf).seconds).toBeLessThanOrEqual(end + 1e-9);
    }),
  );
});

test('a job that wants many units waits a few rounds, however many small jobs follow', () => {
  const small = fc.tuple(fc.constantFrom({ gpu: 1 }, { gpu: 1 }, { seat: 1 }, { gpu: 1, seat: 1 }), upTo(5, 2));
  const stream = fc.array(small, { minLength: 200, maxLength: 200 });
  fc.assert(
    fc.property(stream, upTo(4, 2), upTo(2, 0), upTo(8, 2), fc.boolean(), (drawn, gpu, seat, cores, inOrder) => {
      const jobs = drawn.map(([counts, takes], index) => job(counts, { takes, priority: -index }));
      const large = job({ gpu, seat }, { priority: -2.5 });
      const starts = simulate(jobs.toSpliced(3, 0, large), capacityOf(cores), { inOrder });
      expect(starts.get(large)).toBeLessThanOrEqual(8 * 5);
    }),
  );
});

test('units that one job returns go to as many as they serve, and the bound names the pool', () => {
  const jobs = [4, 1, 1, 1, 1].map((gpu, id) => job({ gpu }, { id, seconds: 1, priority: gpu }));
  expect([...simulate(jobs, capacityOf(8)).values()]).toEqual([0, 1, 1, 1, 1]);
  expect(lowerBound(jobs, capacityOf(8), () => [])).toEqual({
    seconds: 2,
    bottleneck: { kind: 'lock', name: 'gpu', units: 4 },
  });
});
