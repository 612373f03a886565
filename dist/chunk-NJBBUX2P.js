import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  formatBytes,
  formatCount,
  formatSeconds,
  plural
} from "./chunk-RCERDZPE.js";
import {
  MIB
} from "./chunk-4ZFFIFDB.js";

// src/report/resources.ts
function usageCells({ peak_memory_mb, cpu_seconds }) {
  return [
    peak_memory_mb === void 0 ? "" : formatBytes(Math.round(peak_memory_mb * MIB)),
    cpu_seconds === void 0 ? "" : formatSeconds(cpu_seconds)
  ];
}
function usageSuffix(usage) {
  const [memory, cpu] = usageCells(usage);
  return memory && `, ${memory}, CPU ${cpu}`;
}
function describeSchedule(schedule, quote = (name) => `"${name}"`) {
  const { duration, shortest } = schedule;
  return `The cases took ${formatSeconds(duration)}; the shortest possible on this machine is ${formatSeconds(shortest)}, decided by ${describeBottleneck(schedule, quote)}.`;
}
function describeBottleneck({ decided_by: cause, workers, cores, memory_mb }, quote) {
  switch (cause.kind) {
    case "case":
      return `the case ${quote(cause.id)}`;
    case "chain":
      return `the chain of ${formatCount(cause.length)} cases from ${quote(cause.first)} to ${quote(cause.last)}`;
    case "lock":
      return `the lock ${quote(cause.name)}`;
    case "exclusive":
      return "the exclusive cases";
    case "cores":
      return `its ${plural(cores, "core")}`;
    case "memory":
      return `its ${formatBytes(memory_mb * MIB)} of memory`;
    case "workers":
      return `the limit of ${plural(workers, "worker")}`;
  }
}

export {
  usageCells,
  usageSuffix,
  describeSchedule
};
