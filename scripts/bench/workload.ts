import type { TimedJob } from '../../src/schedule/bound.ts';

export interface SimulatedJob extends TimedJob {
  readonly prerequisites: readonly SimulatedJob[];
}

/** Park and Miller's generator, on (0, 1). */
export function randomNumbers(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = (seed * 2_654_435_761) % modulus;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}

/** Log-normal, with a median of 1. */
export function spread(random: () => number, sigma: number): number {
  return Math.exp(sigma * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()));
}

/** docs/7-reference/benchmarks.md describes the mix. */
export function mixedJobs(count: number, random: () => number, longestSeconds = 3600): SimulatedJob[] {
  const pick = (values: readonly number[]) => values[Math.floor(random() * values.length)] ?? 0;
  const jobs: SimulatedJob[] = [];
  for (let index = 0; index < count; index++) {
    const cores = random() < 0.75 ? 1 : pick([2, 2, 2, 4, 4]);
    const seconds = Math.min(longestSeconds, 20 * spread(random, 1.3));
    jobs.push({
      id: String(index),
      cores,
      memoryMb: cores * pick([0, 100, 250, 500, 1000, 2000, 4000]),
      priority: 0,
      seconds,
      estimatedSeconds: seconds,
      locks: ['database', 'gpu', 'licence'].filter(() => random() < 0.02),
      prerequisites: random() < 0.15 ? jobs.slice(-1) : [],
    });
  }
  return jobs;
}
