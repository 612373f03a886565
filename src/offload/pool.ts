import { Worker } from 'node:worker_threads';
import { codeOf } from '../errors.ts';
import type { Reply, Request } from './serve.ts';

export interface JobOptions {
  readonly signal: AbortSignal;
  /** The longest the task may go without reporting progress. Waiting for a worker and loading do not count. */
  readonly timeoutSeconds?: number;
}

export class JobTimeout extends Error {
  override readonly name = 'JobTimeout';
}

type FinalReply = Exclude<Reply, { kind: 'progress' }>;

/** Rejects if the worker cannot be used again. */
function exchange(worker: Worker, request: Request, { signal, timeoutSeconds }: JobOptions): Promise<FinalReply> {
  let timer: NodeJS.Timeout | undefined;
  let stopListening = (): void => {};
  return new Promise<FinalReply>((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    const onExit = (code: number): void => reject(new Error(`the worker thread ended with code ${code}`));
    const onError = (error: Error): void =>
      reject(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? new Error('the worker thread ran out of memory') : error);
    const onMessage = (reply: Reply): void => {
      clearTimeout(timer);
      if (reply.kind !== 'progress') resolve(reply);
      else if (timeoutSeconds !== undefined) {
        timer = setTimeout(() => reject(new JobTimeout(`no progress in ${timeoutSeconds} s`)), timeoutSeconds * 1000);
      }
    };
    signal.addEventListener('abort', onAbort);
    worker.on('message', onMessage).on('error', onError).on('messageerror', onError).on('exit', onExit);
    stopListening = () => {
      signal.removeEventListener('abort', onAbort);
      worker.off('message', onMessage).off('error', onError).off('messageerror', onError).off('exit', onExit);
    };
    worker.postMessage(request);
  }).finally(() => {
    clearTimeout(timer);
    stopListening();
  });
}

/** Worker threads that start when first needed and, while idle, do not keep the process alive. */
export class Pool {
  readonly #script: string;
  readonly #heapMb: number;
  readonly #idle = new Set<Worker>();
  readonly #waiting = new Set<() => void>();
  #freeSlots: number;

  constructor(script: string, { size, heapMb }: { size: number; heapMb: number }) {
    this.#script = script;
    this.#heapMb = heapMb;
    this.#freeSlots = size;
  }

  async run(request: Request, options: JobOptions): Promise<unknown> {
    await this.#takeSlot(options.signal);
    let worker: Worker | undefined;
    let reusable = false;
    try {
      options.signal.throwIfAborted();
      worker = this.#takeWorker();
      const reply = await exchange(worker, request, options);
      reusable = !reply.retire;
      if (reply.kind === 'threw') throw new Error(reply.message);
      return reply.output;
    } finally {
      worker?.unref();
      if (worker && reusable) this.#idle.add(worker);
      else void worker?.terminate();
      this.#freeSlot();
    }
  }

  async #takeSlot(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.#freeSlots > 0) {
      this.#freeSlots--;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      const admit = (): void => {
        signal.removeEventListener('abort', giveUp);
        resolve();
      };
      const giveUp = (): void => {
        this.#waiting.delete(admit);
        reject(signal.reason);
      };
      signal.addEventListener('abort', giveUp, { once: true });
      this.#waiting.add(admit);
    });
  }

  #freeSlot(): void {
    const [admit] = this.#waiting;
    if (admit) {
      this.#waiting.delete(admit);
      admit();
    } else this.#freeSlots++;
  }

  #takeWorker(): Worker {
    const [worker = this.#startWorker()] = this.#idle;
    this.#idle.delete(worker);
    worker.ref();
    return worker;
  }

  #startWorker(): Worker {
    // The parent's flags, such as --input-type, may not suit a worker.
    const worker = new Worker(this.#script, { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: this.#heapMb } });
    const forget = (): void => void this.#idle.delete(worker);
    return worker.on('error', forget).on('exit', forget);
  }
}
