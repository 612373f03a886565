import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  array,
  boolean,
  number,
  object,
  string
} from "./chunk-6CBYL5QN.js";

// src/history/model.ts
var HISTORY_VERSION = 1;
var HISTORY_FILE = "cli-test-history.json";
var OUTCOME = { passed: "p", flaky: "k", failed: "f", timeout: "t", xfailed: "x" };
var seconds = number().min(0);
var recordSchema = object({
  /** Masked. */
  id: string(),
  /** Seconds since 1970. */
  seen: seconds,
  outcomes: string(),
  /** Of attempts that passed. */
  durations: array(seconds),
  /** The time up to the latest timeout or expected failure, until the case passes. It serves only as an estimate. */
  unfinished: seconds.optional(),
  metrics: array(object({ name: string(), unit: string().optional(), values: array(number()) })).optional(),
  /** The record was started anew, so `.symtest` no longer speaks for the case. */
  reset: boolean().optional()
});
var EMPTY_HISTORY = { cases: /* @__PURE__ */ new Map(), averages: /* @__PURE__ */ new Map() };
function averageOf({ cases, averages }, id) {
  return cases.get(id)?.reset ? void 0 : averages.get(id);
}
function seriesOf(record, { name, unit }) {
  return record?.metrics?.find((series) => series.name === name && series.unit === unit)?.values ?? [];
}

// src/history/estimates.ts
function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[sorted.length - 1 >> 1], sorted[sorted.length >> 1]];
  return low === void 0 || high === void 0 ? void 0 : low / 2 + high / 2;
}
var RECENT_RUNS = 5;
function expectedSeconds(history, id) {
  const record = history.cases.get(id);
  return median(record?.durations.slice(-RECENT_RUNS) ?? []) ?? averageOf(history, id)?.mean ?? record?.unfinished;
}

export {
  HISTORY_VERSION,
  HISTORY_FILE,
  OUTCOME,
  recordSchema,
  EMPTY_HISTORY,
  averageOf,
  seriesOf,
  median,
  expectedSeconds
};
