import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exceedsCapacity } from '../../src/schedule/job.ts';
import { Scheduler } from '../../src/schedule/scheduler.ts';

const FOUR = { workers: 4, cores: 4, memoryMb: 1000 };
const job = (fields = {}) => ({ cores: 1, memoryMb: 0, priority: 0, estimatedSeconds: undefined, takes: 1, ...fields });
const known = (takes, fields = {}) => job({ takes, estimatedSeconds: takes, ...fields });
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sum = (jobs, key) => jobs.reduce((total, each) => total + each[key], 0);

/** Runs the jobs on a simulated clock. `watch` sees what runs after each admission. */
function simulate(jobs, capacity, { inOrder = false, prerequisitesOf, watch = () => {} } = {}) {
  const scheduler = new Scheduler(jobs, capacity, { inOrder, prerequisitesOf });
  const starts = new Map();
  const running = [];
  const endOf = (each) => starts.get(each) + each.takes;
  for (let now = 0; ; ) {
    for (const each of scheduler.admit(now)) {
      if (starts.has(each)) throw new Error('Started twice');
      starts.set(each, now);
      running.push(each);
    }
    watch(running, starts);
    if (running.length === 0) break;
    const done = running.sort((a, b) => endOf(a) - endOf(b)).shift();
    now = endOf(done);
    scheduler.finish(done);
  }
  expect(starts.size).toBe(jobs.length);
  return starts;
}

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

test('every job runs once, and only after its prerequisites have ended', () => {
  const links = fc.array(fc.tuple(fc.nat(59), fc.nat(59)), { maxLength: 80 });
  fc.assert(
    fc.property(jobLists, links, capacities, fc.boolean(), (jobs, pairs, capacity, inOrder) => {
      const prerequisitesOf = (each) =>
        pairs.flatMap(([from, to]) => (jobs[from] === each && from < to ? (jobs[to] ?? []) : []));
      const starts = simulate(jobs, capacity, { inOrder, prerequisitesOf });
      for (const each of jobs)
        for (const earlier of prerequisitesOf(each))
          expect(starts.get(each)).toBeGreaterThanOrEqual(starts.get(earlier) + earlier.takes);
    }),
  );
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
