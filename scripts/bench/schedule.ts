// The real scheduler on a simulated clock.
import { lowerBound } from '../../src/schedule/bound.ts';
import type { Capacity } from '../../src/schedule/capacity.ts';
import { Scheduler } from '../../src/schedule/scheduler.ts';
import type { Benchmark } from './benchmark.ts';
import { mixedJobs, randomNumbers, type SimulatedJob, spread } from './workload.ts';

const TARGET = 1.05;
const CORES = [4, 16, 64];
/** With the long tail, one case or chain often sets the bound on 64 cores. With the short one, packing must be tight. */
const LONGEST_SECONDS = [3600, 300];
const SEEDS = Array.from({ length: Math.max(1, Number(process.env.BENCH_SEEDS) || 20) }, (_, index) => index + 1);

const prerequisitesOf = (job: SimulatedJob) => job.prerequisites;
const machineOf = (cores: number): Capacity => ({ workers: cores, cores, memoryMb: 2000 * cores });

function runLength(jobs: readonly SimulatedJob[], capacity: Capacity, inOrder = false): number {
  const scheduler = new Scheduler(jobs, capacity, { inOrder, prerequisitesOf });
  const running: { job: SimulatedJob; end: number }[] = [];
  for (let now = 0; ; ) {
    for (const job of scheduler.admit(now)) running.push({ job, end: now + job.seconds });
    const next = running.sort((a, b) => b.end - a.end).pop();
    if (next === undefined) {
      if (scheduler.drain().length > 0) throw new Error('Some jobs never started');
      return now;
    }
    now = next.end;
    scheduler.finish(next.job);
  }
}

/** Run lengths over the lower bound, for one suite. */
function ratios(seed: number, capacity: Capacity, longestSeconds: number) {
  const random = randomNumbers(seed);
  const jobs = mixedJobs(1000, random, longestSeconds);
  const bound = lowerBound(jobs, capacity, prerequisitesOf).seconds;
  const estimating = (estimate: (seconds: number) => number | undefined): number => {
    for (const job of jobs) Object.assign(job, { estimatedSeconds: estimate(job.seconds) });
    return runLength(jobs, capacity) / bound;
  };
  return {
    exact: estimating((seconds) => seconds),
    noisy: estimating((seconds) => seconds * spread(random, 0.2)),
    none: estimating(() => undefined),
    fileOrder: runLength(jobs, capacity, true) / bound,
  };
}

export const mixedSchedule: Benchmark = {
  title: `Run length over the lower bound, 1,000 mixed cases, the worst of ${SEEDS.length} seeds`,
  run() {
    const machines = LONGEST_SECONDS.flatMap((longest) => CORES.map((cores) => ({ longest, cores }))).map(
      ({ longest, cores }) => {
        const runs = SEEDS.map((seed) => ratios(seed, machineOf(cores), longest));
        const worst = (key: keyof ReturnType<typeof ratios>) => Math.max(...runs.map((run) => run[key]));
        return {
          longest,
          cores,
          exact: worst('exact'),
          over: runs.filter(({ exact }) => exact > TARGET).length,
          others: [worst('noisy'), worst('none'), worst('fileOrder')],
        };
      },
    );
    return {
      columns: [
        'Longest case',
        'Cores',
        'True estimates',
        'Estimates off by 20%',
        'No estimates',
        'File order',
        `Seeds over ${TARGET}`,
      ],
      rows: machines.map(({ longest, cores, exact, over, others }) => [
        `${longest} s`,
        String(cores),
        ...[exact, ...others].map((ratio) => ratio.toFixed(3)),
        String(over),
      ]),
      misses: machines
        .filter(({ exact }) => exact > TARGET)
        .map(({ longest, cores }) => `at most ${TARGET} on ${cores} cores, with cases of up to ${longest} s`),
    };
  },
};

export const lockLine: Benchmark = {
  title: 'Time spent on scheduling cases that all share one lock, on 16 cores',
  run() {
    const rows = [10_000, 100_000].map((count) => {
      const jobs = mixedJobs(count, randomNumbers(1));
      for (const job of jobs) Object.assign(job, { locks: ['one'] });
      const started = performance.now();
      runLength(jobs, machineOf(16));
      return [count.toLocaleString('en'), ((performance.now() - started) / 1000).toFixed(2)];
    });
    return { columns: ['Cases', 'Seconds'], rows, misses: [] };
  },
};
