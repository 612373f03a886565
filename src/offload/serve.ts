// The worker's side of a job.
import { parentPort } from 'node:worker_threads';
import { messageOf } from '../errors.ts';
import type { Task, TaskContext } from './task.ts';

export interface Request {
  readonly task: string;
  readonly input: unknown;
}

export type Reply =
  | { readonly kind: 'progress' }
  | { readonly kind: 'done'; readonly output: unknown; readonly retire: boolean }
  | { readonly kind: 'threw'; readonly message: string; readonly retire: boolean };

export function serve(tasks: readonly Task<never, unknown>[]): void {
  const send = (reply: Reply): void => parentPort?.postMessage(reply);
  parentPort?.on('message', async ({ task, input }: Request) => {
    let retire = false;
    const context: TaskContext = {
      progress: () => send({ kind: 'progress' }),
      retireWorker: () => {
        retire = true;
      },
    };
    try {
      const run = await tasks.find(({ name }) => name === task)?.load();
      if (!run) throw new Error(`the worker has no task named ${task}`);
      context.progress();
      // `offload` has typed the input by the task's name.
      const output = await run(input as never, context);
      send({ kind: 'done', output, retire });
    } catch (error) {
      send({ kind: 'threw', message: messageOf(error), retire });
    }
  });
}
