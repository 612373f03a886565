import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  formatCount,
  plural
} from "./chunk-RCERDZPE.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/output/names.ts
var WINDOWS_DEVICE = /^(con|prn|aux|nul|(?:com|lpt)[\d¹²³])(?=\.|$)/i;
var SUFFIX_BYTES = 8;
function portableNames(ids) {
  const taken = /* @__PURE__ */ new Set();
  const take = (name) => {
    const key = fold(name);
    return !taken.has(key) && Boolean(taken.add(key));
  };
  const counts = /* @__PURE__ */ new Map();
  const takeNumbered = (stem) => {
    for (let count = counts.get(fold(stem)) ?? 2; ; count++) {
      counts.set(fold(stem), count);
      if (take(`${stem}-${count}`)) return `${stem}-${count}`;
    }
  };
  return ids.map((id) => ({ id, name: simplify(id) })).map(({ id, name }) => ({ name, settled: id === name && take(name) })).map(({ name, settled }) => settled || take(name) ? name : takeNumbered(name));
}
function simplify(id) {
  const words = id.replace(new RegExp("[^\\p{L}\\p{M}\\p{N}_.~+=,@-]+|\\p{Default_Ignorable_Code_Point}", "gu"), "-").replace(/^[-.~]+/, "");
  const bytes = Buffer.from(words.replace(WINDOWS_DEVICE, "$1_")).subarray(0, LIMITS.folderNameBytes - SUFFIX_BYTES);
  const name = bytes.toString().replace(/[-.\ufffd]+$/, "");
  return name.replace(WINDOWS_DEVICE, "$1_") || "case";
}
function fold(name) {
  return name.normalize("NFD").toLowerCase().toUpperCase().normalize("NFD");
}

// src/history/describe.ts
function formatMetric(value, { unit }) {
  return `${Number.isInteger(value) ? value : Number(value.toPrecision(6))}${unit ? ` ${unit}` : ""}`;
}
function formatChange({ change }) {
  if (change === void 0) return "";
  const percent = Math.abs(change) * 100;
  const size = percent < 10 ? String(Number(percent.toFixed(1))) : formatCount(Math.round(percent));
  return `${size === "0" ? "" : change < 0 ? "-" : "+"}${size}%`;
}
function flakyRate({ flaky_runs, runs }) {
  return runs === 1 ? "its first recorded run" : `${flaky_runs} of the last ${plural(runs, "run")}`;
}

export {
  portableNames,
  formatMetric,
  formatChange,
  flakyRate
};
