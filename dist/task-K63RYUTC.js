import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  comparePair
} from "./chunk-DVHYBVEI.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import "./chunk-7E2BZN4J.js";
import "./chunk-RCERDZPE.js";
import "./chunk-ADIQ2TOZ.js";
import {
  MIB
} from "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/compare/task.ts
var PROGRESS_EVERY_MS = 1e3;
var MAY_HOLD_MEMORY = ["h5", "dir"];
var WORTH_FREEING_BYTES = 256 * MIB;
async function compareTask({ pair, options }, context) {
  let lastReport = performance.now();
  const progress = () => {
    if (performance.now() - lastReport < PROGRESS_EVERY_MS) return;
    lastReport = performance.now();
    context.progress();
  };
  try {
    const comparison = await comparePair(pair, options, progress);
    if (MAY_HOLD_MEMORY.includes(comparison.type) && process.memoryUsage().external > WORTH_FREEING_BYTES)
      context.retireWorker();
    return comparison;
  } catch (error) {
    context.retireWorker();
    throw error;
  }
}
export {
  compareTask
};
