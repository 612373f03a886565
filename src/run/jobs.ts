// Cases as the scheduler sees them.
import type { CaseResult, Schedule } from '../results/types.ts';
import { lowerBound } from '../schedule/bound.ts';
import type { Capacity } from '../schedule/capacity.ts';
import type { Job } from '../schedule/job.ts';
import type { Case } from '../suite/model.ts';
import { roundSeconds } from './clock.ts';
import type { Pools } from './pools.ts';

export function jobOf({ spec }: Case, pools: Pools, estimatedSeconds?: number): Job {
  const { cpu_cores = 1, min_memory_mb = 0, priority = 0, locks, uses = {}, exclusive } = spec.value.resources ?? {};
  return {
    cores: cpu_cores,
    memoryMb: min_memory_mb,
    priority,
    estimatedSeconds,
    locks: [...new Set(locks)],
    uses: Object.entries(uses).flatMap(([name, count]) => (count > 0 ? { name, count, size: pools.sizeOf(name) } : [])),
    exclusive,
  };
}

/** How long the cases took, beside the least they could have. `results` are in the order of `cases`. */
export function scheduleOf(
  cases: readonly Case[],
  results: readonly CaseResult[],
  capacity: Capacity,
  pools: Pools,
): Schedule | undefined {
  const attempts = results.flatMap((result) => result.attempts);
  if (attempts.length === 0) return undefined;
  const start = attempts.reduce((first, { started }) => Math.min(first, started), Number.POSITIVE_INFINITY);
  const end = attempts.reduce((last, { started, duration }) => Math.max(last, started + duration), 0);
  const jobs = cases.map((testCase, index) => ({
    ...jobOf(testCase, pools),
    id: testCase.id,
    dependencies: testCase.dependencies,
    seconds: results[index]?.duration ?? 0,
  }));
  const byId = new Map(jobs.map((job) => [job.id, job]));
  const { seconds, bottleneck } = lowerBound(jobs, capacity, (job) =>
    job.dependencies.flatMap((id) => byId.get(id) ?? []),
  );
  return {
    duration: roundSeconds(end - start),
    shortest: roundSeconds(seconds),
    decided_by: bottleneck,
    workers: capacity.workers,
    cores: capacity.cores,
    memory_mb: capacity.memoryMb,
  };
}
