import { availableParallelism } from 'node:os';
import { bundleFile } from '../bundle-file.ts';
import { LIMITS } from '../limits.ts';
import { type JobOptions, Pool } from './pool.ts';
import type { Task } from './task.ts';

const pool = new Pool(bundleFile('worker.js'), {
  // At least two, so that one stuck job does not hold up all others.
  size: Math.min(LIMITS.workerThreads, Math.max(2, availableParallelism())),
  heapMb: LIMITS.workerHeapMb,
});

/** Runs a task off the thread that schedules. A crash, a timeout or an abort rejects this job and no other. */
export function offload<Input, Output>(task: Task<Input, Output>, input: Input, options: JobOptions): Promise<Output> {
  // The worker runs the task of this name.
  return pool.run({ task: task.name, input }, options) as Promise<Output>;
}
