import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/results/types.ts
var RESULTS_VERSION = 1;
var STATUSES = [
  "passed",
  "failed",
  "xpassed",
  "timeout",
  "crashed",
  "error",
  "cancelled",
  "skipped",
  "xfailed",
  "inspect"
];

export {
  RESULTS_VERSION,
  STATUSES
};
