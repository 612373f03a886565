import { availableParallelism } from 'node:os';
import { bundleFile } from '../bundle-file.ts';
import { LIMITS } from '../limits.ts';
import { type JobOptions, Pool } from './pool.ts';
import type { TaskInput, TaskName, TaskOutput } from './tasks.ts';

const pool = new Pool(bundleFile('worker.js'), {
  // At least two, so that one stuck job does not hold up all others.
  size: Math.min(LIMITS.workerThreads, Math.max(2, availableParallelism())),
  heapMb: LIMITS.workerHeapMb,
});

/** Runs a task off the thread that schedules. A crash, a timeout or an abort rejects this job and no other. */
export function offload<Name extends TaskName>(
  task: Name,
  input: TaskInput<Name>,
  options: JobOptions,
): Promise<TaskOutput<Name>> {
  // The worker answers from the same table of tasks.
  return pool.run({ task, input }, options) as Promise<TaskOutput<Name>>;
}
