import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lowerBound } from '../../src/schedule/bound.ts';
import { exceedsCapacity } from '../../src/schedule/job.ts';
import { Scheduler } from '../../src/schedule/scheduler.ts';
import { runs } from '../support/seed.ts';
import { simulate } from '../support/simulate.ts';

const FOUR = { workers: 4, cores: 4, memoryMb: 1000 };
const job = (fields = {}) => ({ cores: 1, memoryMb: 0, priority: 0, estimatedSeconds: undefined, takes: 1, ...fields });
const known = (takes, fields = {}) => job({ takes, estimatedSeconds: takes, ...fields });
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sum = (jobs, key) => jobs.reduce((total, each) => total + each[key], 0);

const upTo = (max, min = 1) => fc.integer({ min, max });
const capacities = fc.record({ workers: upTo(8), cores: upTo(8), memoryMb: upTo(1000, 500) });
const anyJob = fc.record({
  cores: fc.constantFrom(0.1, 0.5, 1, 1, 1, 2, 3, 4, 9),
  memoryMb: fc.oneof(fc.constant(0), upTo(700)),
  priority: upTo(2, 0),
  estimatedSeconds: fc.option(upTo(50), { nil: undefined }),
  takes: upTo(20),
});
const jobLists = fc.array(anyJob, { maxLength: 60, size: 'max' });

test('every job runs once, within the capacity or alone', () => {
  fc.assert(
    fc.property(jobLists, capacities, fc.boolean(), (jobs, capacity, inOrder) => {
      const watch = (running) => {
        if (running.some((each) => exceedsCapacity(each, capacity))) return expect(running).toHaveLength(1);
        expect(running.length).toBeLessThanOrEqual(capacity.workers);
        expect(sum(running, 'cores')).toBeLessThanOrEqual(capacity.cores + 1e-9);
        expect(sum(running, 'memoryMb')).toBeLessThanOrEqual(capacity.memoryMb);
      };
      const starts = simulate(jobs, capacity, { inOrder, watch });
      if (inOrder) expect([...starts.keys()].map((each) => jobs.indexOf(each))).toEqual([...jobs.keys()]);
    }),
  );
});

test('orders by priority, then the longest estimate, then width, then as given', () => {
  const jobs = [job(), job(), job({ cores: 2 }), known(5), known(9), job({ priority: 1 }), known(99, { priority: -1 })];
  const starts = simulate(jobs, { ...FOUR, workers: 1 });
  expect([...starts.keys()].map((each) => jobs.indexOf(each))).toEqual([5, 4, 3, 2, 0, 1, 6]);
});

test('whatever the estimates, the job next in line waits two rounds at most', () => {
  fc.assert(
    fc.property(jobLists, capacities, (unranked, capacity) => {
      const jobs = unranked.map((each, index) => ({ ...each, priority: -index }));
      const starts = simulate(jobs, capacity);
      const round = Math.max(...jobs.map(({ takes }) => takes));
      let nextInLineAt = 0;
      for (const each of jobs) {
        expect(starts.get(each)).toBeLessThanOrEqual(nextInLineAt + 2 * round);
        nextInLineAt = Math.max(nextInLineAt, starts.get(each));
      }
    }),
  );
});

test('with true estimates, later jobs never delay the first that has to wait', () => {
  fc.assert(
    fc.property(jobLists, capacities, (unranked, capacity) => {
      const jobs = unranked.map((each, index) => ({ ...each, priority: -index, estimatedSeconds: each.takes }));
      const strict = simulate(jobs, capacity, { inOrder: true });
      const first = jobs.find((each) => strict.get(each) > 0);
      expect(simulate(jobs, capacity).get(first)).toBe(strict.get(first));
    }),
  );
});

test.each([
  ['true', (takes) => takes],
  ['no', () => undefined],
  ['far too short', (takes) => takes / 100],
  ['far too long', (takes) => takes * 100],
])('with %s estimates, a 4-core job among hundreds neither starves nor idles the cores', (_, estimate) => {
  const make = (takes, fields) => job({ takes, estimatedSeconds: estimate(takes), ...fields });
  const wide = make(10, { cores: 4, priority: 1 });
  const jobs = [make(50, { priority: 2 }), wide, ...many(600, (index) => make(1 + (index % 3)))];
  const starts = simulate(jobs, FOUR);
  expect(starts.get(wide)).toBeLessThanOrEqual(53);
  const busiest = (sum(jobs, 'takes') + 3 * wide.takes) / 4;
  expect(Math.max(...starts.values())).toBeLessThanOrEqual(busiest + 5);
});

test('a job that waits for memory leaves the cores to those that need none', () => {
  const hungry = many(2, () => known(10, { memoryMb: 900, priority: 1 }));
  const light = many(3, () => known(100));
  const starts = simulate([...hungry, ...light], FOUR);
  expect([...hungry, ...light].map((each) => starts.get(each))).toEqual([0, 10, 0, 0, 0]);
});

test('parts of a core add up', () => {
  const jobs = many(20, () => job({ cores: 0.05 }));
  expect(new Scheduler(jobs, { ...FOUR, workers: 99, cores: 1 }, { inOrder: false }).admit(0)).toHaveLength(20);
});

test('drains what has not started', () => {
  const jobs = many(6, (index) => job({ takes: index }));
  const scheduler = new Scheduler(jobs, FOUR, { inOrder: false });
  for (const each of scheduler.admit(0)) scheduler.finish(each);
  expect(scheduler.drain()).toEqual(jobs.slice(4));
  expect([scheduler.admit(1), scheduler.drain()]).toEqual([[], []]);
});

test('gets through 100,000 jobs that mostly do not fit together', () => {
  const jobs = many(100_000, (index) =>
    known(1 + (index % 97), index % 2 ? { cores: 3 } : { memoryMb: 501 + (index % 499) }),
  );
  expect(simulate(jobs, FOUR).size).toBe(100_000);
});

test('a long chain runs against the given order, and is stranded as a whole', () => {
  const jobs = many(100_000, (index) => job({ index }));
  const prerequisitesOf = ({ index }) => jobs.slice(index + 1, index + 2);
  const starts = simulate(jobs, FOUR, { inOrder: true, prerequisitesOf });
  expect(starts.get(jobs[0])).toBe(99_999);
  const scheduler = new Scheduler(jobs, FOUR, { inOrder: false, prerequisitesOf });
  const stranded = scheduler.abandon(scheduler.admit(0));
  expect(stranded).toHaveLength(99_999);
  expect(stranded.at(-1)).toEqual({ job: jobs[0], cause: jobs[1] });
  expect(scheduler.drain()).toEqual([]);
});

const lockingJobs = fc.array(
  fc
    .tuple(anyJob, fc.subarray(['a', 'b', 'c', 'd']), fc.nat(9))
    .map(([each, locks, lot]) => ({ ...each, locks: lot < 3 ? [] : locks, exclusive: lot === 0 || lot === 9 })),
  { maxLength: 60, size: 'max' },
);
const links = fc.array(fc.tuple(fc.nat(59), fc.nat(59)), { maxLength: 40 });
const linked = (jobs, pairs) => (each) =>
  pairs.flatMap(([from, to]) => (jobs[from] === each && from < to ? (jobs[to] ?? []) : []));

test('with locks, chains and exclusive jobs, all run once, nothing is over-committed, and the lower bound holds', () => {
  fc.assert(
    fc.property(lockingJobs, links, capacities, fc.boolean(), (untimed, pairs, capacity, inOrder) => {
      const jobs = untimed.map((each, index) => ({ ...each, id: String(index), seconds: each.takes }));
      const prerequisitesOf = linked(jobs, pairs);
      const watch = (running) => {
        if (running.length <= 1) return;
        const held = running.flatMap(({ locks }) => locks);
        expect(new Set(held).size).toBe(held.length);
        expect(running.some(({ exclusive }) => exclusive)).toBe(false);
        expect(running.length).toBeLessThanOrEqual(capacity.workers);
        expect(sum(running, 'cores')).toBeLessThanOrEqual(capacity.cores + 1e-9);
        expect(sum(running, 'memoryMb')).toBeLessThanOrEqual(capacity.memoryMb);
      };
      const starts = simulate(jobs, capacity, { inOrder, prerequisitesOf, watch });
      for (const each of jobs)
        for (const earlier of prerequisitesOf(each))
          expect(starts.get(each)).toBeGreaterThanOrEqual(starts.get(earlier) + earlier.takes);
      const end = Math.max(0, ...jobs.map((each) => starts.get(each) + each.takes));
      expect(lowerBound(jobs, capacity, prerequisitesOf).seconds).toBeLessThanOrEqual(end + 1e-6);
    }),
    { numRuns: runs(400) },
  );
});

test('abandoning jobs, running or not, leaves no lock taken or claimed', () => {
  fc.assert(
    fc.property(lockingJobs, links, capacities, fc.infiniteStream(fc.nat(150)), (jobs, pairs, capacity, lots) => {
      const scheduler = new Scheduler(jobs, capacity, { inOrder: false, prerequisitesOf: linked(jobs, pairs) });
      const left = new Set(jobs);
      for (let running = scheduler.admit(0); running.length > 0; running.push(...scheduler.admit(0))) {
        const victim = jobs[lots.next().value];
        if (left.delete(victim)) for (const { job } of scheduler.abandon([victim])) left.delete(job);
        else if (left.delete(running[0])) scheduler.finish(running[0]);
        running = running.filter((each) => left.has(each));
      }
      expect(left.size).toBe(0);
    }),
    { numRuns: runs(400) },
  );
});

test('a job with two locks is not starved by lines that never free both at once', () => {
  const line = (name) => many(200, () => known(2, { locks: [name] }));
  const both = known(1, { locks: ['a', 'b'], priority: 1 });
  const first = [known(1, { locks: ['a'], priority: 2 }), known(2, { locks: ['b'], priority: 2 })];
  expect(simulate([...first, both, ...line('a'), ...line('b')], FOUR).get(both)).toBeLessThanOrEqual(8);
});

test('a job that waits for one lock idles neither the cores nor its other lock', () => {
  const both = known(1, { locks: ['a', 'b'], priority: 1, cores: 4 });
  const others = [known(5, { locks: ['b'] }), known(500), known(500)];
  const starts = simulate([known(100, { locks: ['a'], priority: 2 }), both, ...others], FOUR);
  expect(others.map((each) => starts.get(each))).toEqual([0, 0, 0]);
});

test('exclusive jobs go first, and one that waits is not starved by a more urgent line', () => {
  const alone = known(1, { exclusive: true });
  expect(simulate([known(50), known(50), alone], FOUR).get(alone)).toBe(0);
  const line = many(100, () => known(1, { locks: ['a'], priority: 1 }));
  expect(simulate([...line, alone], FOUR).get(alone)).toBe(1);
});

test.each([
  ['a chain', (jobs) => (each) => (each.link > 0 ? [jobs[jobs.indexOf(each) - 1]] : []), []],
  ['a line behind a lock', () => undefined, ['a']],
])('%s of short jobs starts before longer single ones', (_, chained, locks) => {
  const jobs = [...many(12, () => known(5)), ...many(20, (link) => known(1, { link, locks }))];
  const starts = simulate(jobs, FOUR, { prerequisitesOf: chained(jobs) });
  expect(Math.max(...jobs.map((each) => starts.get(each) + each.takes))).toBe(20);
});

test('a prerequisite inherits priority, and a chain without estimates still goes first', () => {
  const [plain, head, tail, lowly, urgent] = [job(), job(), job(), job({ priority: -1 }), job({ priority: 1 })];
  const before = new Map().set(tail, [head]).set(urgent, [lowly]);
  const jobs = [plain, head, tail, lowly, urgent];
  const starts = simulate(jobs, { ...FOUR, workers: 1 }, { prerequisitesOf: (each) => before.get(each) ?? [] });
  expect([...starts.keys()].map((each) => jobs.indexOf(each))).toEqual([3, 4, 1, 0, 2]);
});

test('gets through 100,000 jobs that share one lock, without a gap', () => {
  const jobs = many(100_000, (index) => known(1, { locks: [`own ${index % 1000}`, 'shared'] }));
  expect([...simulate(jobs, FOUR).values()].every((start, index) => start === index)).toBe(true);
});
