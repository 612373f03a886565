// A second thread, which inflates one file's slab while the comparing thread reads the other's.
import { Worker } from 'node:worker_threads';
import { bundleFile } from '../../bundle-file.ts';
import { LIMITS } from '../../limits.ts';
import type { Box } from '../arrays/slabs.ts';
import type { GzipData } from './inflate.ts';

export const STATE = { starting: 0, busy: 1, declined: 2, done: 3 } as const;

export interface InflateJob {
  readonly data: GzipData;
  readonly box: Box;
  readonly into: Uint8Array;
}

export class InflateThread {
  readonly #state = new Int32Array(new SharedArrayBuffer(4));
  readonly #worker = new Worker(bundleFile('inflate-worker.js'), { workerData: this.#state });
  #slab = new Uint8Array(new SharedArrayBuffer(0));

  constructor() {
    // A thread that cannot start is given no work, and one that dies at work is missed in `#result`.
    this.#worker.on('error', () => {}).unref();
  }

  /** Gives a function that waits for the values, or nothing if the thread is not ready. */
  begin(data: GzipData, box: Box, bytes: number): (() => Uint8Array | undefined) | undefined {
    if (Atomics.load(this.#state, 0) < STATE.declined) return undefined;
    if (this.#slab.length < bytes) this.#slab = new Uint8Array(new SharedArrayBuffer(bytes));
    const job: InflateJob = { data, box, into: this.#slab.subarray(0, bytes) };
    Atomics.store(this.#state, 0, STATE.busy);
    this.#worker.postMessage(job);
    return () => (this.#result() === STATE.done ? job.into : undefined);
  }

  stop(): void {
    void this.#worker.terminate();
  }

  #result(): number {
    for (;;) {
      const state = Atomics.load(this.#state, 0);
      if (state !== STATE.busy) return state;
      if (Atomics.wait(this.#state, 0, STATE.busy, LIMITS.hdf5InflateMs) === 'timed-out')
        throw new Error('the thread that unpacks chunks stopped answering. Set `num_threads` to 1');
    }
  }
}
