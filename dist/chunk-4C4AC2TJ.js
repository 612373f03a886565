import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  averageOf
} from "./chunk-5XD6H6BD.js";
import {
  median
} from "./chunk-UMPAMI3D.js";

// src/history/estimates.ts
var RECENT_RUNS = 5;
function expectedSeconds(history, id) {
  const record = history.cases.get(id);
  return median(record?.durations.slice(-RECENT_RUNS) ?? []) ?? averageOf(history, id)?.mean ?? record?.unfinished;
}

export {
  expectedSeconds
};
