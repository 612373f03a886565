import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";

// src/schedule/capacity.ts
function capacityFor(machine, { workers = "1", cpuCores, memoryMb }) {
  const count = countWorkers(workers, cpuCores ?? machine.cores);
  if (count === void 0) throw new InputError(`workers ${WORKERS_FORM}, not ${JSON.stringify(workers)}`);
  return { workers: count, cores: cpuCores ?? Math.max(machine.cores, count), memoryMb: memoryMb ?? machine.memory_mb };
}
var WORKERS_FORM = "must be a whole number from 1, a multiple of the cores such as x1.5, or auto";
function countWorkers(text, cores) {
  const wish = text.trim().toLowerCase();
  if (/^0*[1-9]\d{0,8}$/.test(wish)) return Number(wish);
  const factor = wish === "auto" ? 1 : Number(/^x(\d{1,6}|\d{0,6}\.\d+)$/.exec(wish)?.[1]);
  return factor > 0 ? Math.max(1, Math.floor(factor * cores)) : void 0;
}

export {
  capacityFor,
  WORKERS_FORM,
  countWorkers
};
