import { parentPort, workerData } from 'node:worker_threads';
import { inflateBox } from './inflate.ts';
import { type InflateJob, STATE } from './inflate-thread.ts';

const state: Int32Array = workerData;

function tell(news: number): void {
  Atomics.store(state, 0, news);
  Atomics.notify(state, 0);
}

parentPort?.on('message', ({ data, box, into }: InflateJob) =>
  tell(inflateBox(data, box, into) ? STATE.done : STATE.declined),
);
tell(STATE.declined);
