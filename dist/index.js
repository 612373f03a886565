import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compareOffThread
} from "./chunk-B4BQ3SIB.js";
import {
  compareOptionsSchema
} from "./chunk-IRDMQJKD.js";
import "./chunk-UWDMNBYX.js";
import "./chunk-BFQQMZHS.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import {
  didYouMean
} from "./chunk-UVBAGCAO.js";
import {
  parseOptions
} from "./chunk-IOUAYKXM.js";
import "./chunk-RORDV4VF.js";
import "./chunk-6GEHXMHI.js";
import "./chunk-FW5JHOHE.js";
import "./chunk-LOOQ3EDN.js";
import "./chunk-6CBYL5QN.js";
import {
  parseNamed
} from "./chunk-6OOJUEQN.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-7E2BZN4J.js";
import "./chunk-P23ZAHRJ.js";
import "./chunk-RCERDZPE.js";
import {
  InputError,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-DL27FTZL.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/library/compare.ts
import { resolve } from "node:path";

// src/library/options.ts
var LOAD_KEYS = [
  "cases",
  "workspace",
  "variables",
  "names",
  "filter",
  "tags",
  "excludeTags",
  "allowEmpty"
];
var RUN_KEYS = [
  ...LOAD_KEYS,
  "outputDir",
  "workers",
  "cpuCores",
  "memoryMb",
  "retries",
  "failFast",
  "strict",
  "historyDir",
  "mask",
  "onEvent",
  "signal"
];
function checkOptions(options, known) {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw new InputError(`the options must be an object, with keys such as ${known.slice(0, 2).join(" and ")}`);
  const problems = Object.keys(options).filter((key) => !known.includes(key)).map((key) => ({ message: `unknown option "${key}"${didYouMean(key, known)}` }));
  if ("signal" in options && options.signal !== void 0 && !(options.signal instanceof AbortSignal))
    problems.push({ message: "signal must be an AbortSignal, such as an AbortController's `signal`" });
  if (problems.length > 0) throw new InputError(problems);
}
function engineOptions(options, known) {
  checkOptions(options, known);
  const { onEvent: _, signal: __, ...rest } = options;
  return parseOptions(rest);
}

// src/library/compare.ts
var KEYS = [...Object.keys(compareOptionsSchema.shape), "signal"];
function sideOf(name, role) {
  if (typeof name !== "string" || name === "") throw new InputError(`${role} must be the path of a file or a folder`);
  return { path: resolve(name), name };
}
async function compareFiles(baseline, actual, options = {}) {
  checkOptions(options, KEYS);
  const pair = { baseline: sideOf(baseline, "baseline"), actual: sideOf(actual, "actual") };
  const { signal = new AbortController().signal, ...rest } = options;
  const parsed = parseNamed(compareOptionsSchema, rest);
  try {
    return await compareOffThread(pair, parsed, signal);
  } catch (error) {
    signal.throwIfAborted();
    throw new InputError(`cannot compare ${actual} with ${baseline}: ${messageOf(error)}`);
  }
}

// src/library/suite.ts
function summarise({ id, name, tags, place: { file, line }, spec }) {
  const { description } = spec.value;
  return { id, name, ...description !== void 0 && { description }, tags: [...tags], file, line };
}
async function loadSuite(options) {
  const parsed = engineOptions(options, LOAD_KEYS);
  const [load, { selectCases }] = await Promise.all([import("./load-4NELWMF6.js"), import("./select-GAWMKSTO.js")]);
  const { cases, warnings } = await load.loadSuite(parsed);
  return { cases: selectCases(cases, parsed).map(summarise), warnings };
}
async function runSuite(options) {
  const parsed = engineOptions(options, RUN_KEYS);
  const { onEvent, signal } = options;
  const engine = await import("./run-suite-2DRKIFE3.js");
  return engine.runSuite(parsed, {
    signal,
    reporters: onEvent ? [{ name: "onEvent", onEvent: async (event) => void await onEvent(event) }] : []
  });
}
export {
  InputError,
  compareFiles,
  loadSuite,
  runSuite
};
