import { expect, test } from 'vitest';
import { describeSchedule } from '../../src/report/resources.ts';
import { lowerBound } from '../../src/schedule/bound.ts';

const four = (fields) => [10, 10, 10, 10].map((seconds) => ({ seconds, ...fields }));

test.each([
  ['the case "1"', 30, [{ seconds: 1 }, { seconds: 30 }], 4],
  [
    'the chain of 3 cases from "0" to "2"',
    12,
    [{ seconds: 4 }, { seconds: 4, after: [0] }, { seconds: 4, after: [3, 1] }, { seconds: 7 }],
    4,
  ],
  ['the lock "db"', 40, four({ locks: ['db'] }), 4],
  ['its 4 cores', 30, four({ cores: 3 }), 4],
  ['its 4 cores', 40, four({ cores: 9 }), 4],
  ['its 1 GB of memory', 20, four({ memoryMb: 512 }), 4],
  ['its 1 GB of memory', 40, four({ memoryMb: 5000 }), 4],
  ['the limit of 2 workers', 20, four(), 2],
  ['the limit of 1 worker', 40, four({ locks: ['db'] }), 1],
  ['the exclusive cases', 45, [...four({ exclusive: true }), { seconds: 5 }], 4],
])('%s can decide a bound of %i s', (cause, shortest, written, workers) => {
  const jobs = written.map((fields, index) => ({ id: String(index), cores: 1, memoryMb: 0, after: [], ...fields }));
  const { seconds, bottleneck } = lowerBound(jobs, { workers, cores: 4, memoryMb: 1024 }, ({ after }) =>
    after.map((index) => jobs[index]),
  );
  expect(
    describeSchedule({ duration: 50, shortest: seconds, decided_by: bottleneck, workers, cores: 4, memory_mb: 1024 }),
  ).toBe(`The cases took 50 s; the shortest possible on this machine is ${shortest} s, decided by ${cause}.`);
});
