import type { Capacity } from './capacity.ts';

export interface Job {
  readonly cores: number;
  readonly memoryMb: number;
  /** Higher starts first. */
  readonly priority: number;
  readonly estimatedSeconds: number | undefined;
  /** Distinct names, none of which another running job may have. */
  readonly locks?: readonly string[];
  readonly exclusive?: boolean;
}

/** The jobs that must finish before this one starts. They must form no cycle. */
export type PrerequisitesOf<J> = (job: J) => readonly J[];

/** Such a job runs alone. */
export function exceedsCapacity(job: Job, capacity: Capacity): boolean {
  return job.cores > capacity.cores || job.memoryMb > capacity.memoryMb;
}

/** Whether nothing can run beside it. */
export function fillsMachine(job: Job, capacity: Capacity): boolean {
  return job.exclusive === true || job.cores >= capacity.cores || exceedsCapacity(job, capacity);
}

export function needOf(job: Job, capacity: Capacity): Capacity {
  return job.exclusive || exceedsCapacity(job, capacity)
    ? capacity
    : { workers: 1, cores: job.cores, memoryMb: job.memoryMb };
}
