import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compareOffThread
} from "./chunk-R2QW34GT.js";
import {
  parseOptions
} from "./chunk-HZ4D3LKC.js";
import "./chunk-ZLA42VDU.js";
import "./chunk-BRTEGN6J.js";
import {
  compareOptionsSchema,
  explainIssue
} from "./chunk-QGYRA3YS.js";
import "./chunk-DAJU5VFJ.js";
import "./chunk-B6AV3234.js";
import "./chunk-B62P7YXH.js";
import "./chunk-4OGCDNWR.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import {
  didYouMean
} from "./chunk-UVBAGCAO.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-DL27FTZL.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import {
  InputError,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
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
  const parsed = compareOptionsSchema.safeParse(rest, { error: explainIssue });
  if (!parsed.success)
    throw new InputError(
      parsed.error.issues.map(({ path, message }) => ({ message: `${String(path[0])} ${message}` }))
    );
  try {
    return await compareOffThread(pair, parsed.data, signal);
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
  const [load, { selectCases }] = await Promise.all([import("./load-WHQUO66I.js"), import("./select-P6IVQ45V.js")]);
  const { cases, warnings } = await load.loadSuite(parsed);
  return { cases: selectCases(cases, parsed).map(summarise), warnings };
}
async function runSuite(options) {
  const parsed = engineOptions(options, RUN_KEYS);
  const { onEvent, signal } = options;
  const engine = await import("./run-suite-D6YPX6FW.js");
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
