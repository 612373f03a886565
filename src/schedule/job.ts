import type { Capacity } from './capacity.ts';

/** Some of the units of a pool. */
interface Use {
  readonly name: string;
  readonly count: number;
  /** All that the pool has, which is at least `count`. */
  readonly size: number;
}

export interface Hold extends Use {
  /** A lock and a pool may have the same name. */
  readonly key: string;
  readonly isPool: boolean;
}

export interface Job {
  readonly cores: number;
  readonly memoryMb: number;
  /** Higher starts first. */
  readonly priority: number;
  readonly estimatedSeconds: number | undefined;
  /** Distinct names, none of which another running job may have. */
  readonly locks?: readonly string[];
  readonly uses?: readonly Use[];
  readonly exclusive?: boolean;
}

/** A lock is a pool of one. */
export function holdsOf({ locks = [], uses = [] }: Job): Hold[] {
  return [
    ...locks.map((name) => ({ key: `lock ${name}`, isPool: false, name, count: 1, size: 1 })),
    ...uses.map((use) => ({ key: `pool ${use.name}`, isPool: true, ...use })),
  ];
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
