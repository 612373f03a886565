import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  STATE,
  inflateBox
} from "./chunk-37TPOEHD.js";
import "./chunk-DL27FTZL.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/compare/hdf5/inflate-worker.ts
import { parentPort, workerData } from "node:worker_threads";
var state = workerData;
function tell(news) {
  Atomics.store(state, 0, news);
  Atomics.notify(state, 0);
}
parentPort?.on(
  "message",
  ({ data, box, into }) => tell(inflateBox(data, box, into) ? STATE.done : STATE.declined)
);
tell(STATE.declined);
