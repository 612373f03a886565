export interface TaskContext {
  /** Says that the work goes on, which starts the job's timeout anew. */
  progress(): void;
  /** Ends the worker after this job, for a library that keeps memory or may be left broken. */
  retireWorker(): void;
}

/** Work for a worker thread, listed in `engine/worker.ts`. Input and output must survive `structuredClone`. */
export interface Task<Input, Output> {
  readonly name: string;
  load(): Promise<(input: Input, context: TaskContext) => Output | Promise<Output>>;
}

export function task<Input, Output>(name: string, load: Task<Input, Output>['load']): Task<Input, Output> {
  return { name, load };
}
