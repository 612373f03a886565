export interface TaskContext {
  /** Says that the work goes on, which starts the job's timeout anew. */
  progress(): void;
  /** Ends the worker after this job, for a library that keeps memory or may be left broken. */
  retireWorker(): void;
}

/** The work that can run on a worker thread. Inputs and outputs must survive `structuredClone`. */
export const TASKS = {
  scanLog: async () => (await import('../run/steps/log-search.ts')).scanLog,
  firstMatch: async () => (await import('../run/steps/log-search.ts')).firstMatch,
  lastNumber: async () => (await import('../check/text/value.ts')).lastNumber,
  compare: async () => (await import('../compare/task.ts')).compareTask,
  probeText: async () => (await import('../check/text/probe.ts')).probeText,
} satisfies Record<string, () => Promise<(input: never, context: TaskContext) => unknown>>;

export type TaskName = keyof typeof TASKS;
type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type TaskInput<Name extends TaskName> = Parameters<Task<Name>>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
