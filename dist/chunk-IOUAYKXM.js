import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  WORKERS_FORM,
  countWorkers
} from "./chunk-RORDV4VF.js";
import {
  DEFAULT_OUTPUT_DIR
} from "./chunk-6GEHXMHI.js";
import {
  shardSchema
} from "./chunk-FW5JHOHE.js";
import {
  flag,
  nonEmptyText,
  numeric
} from "./chunk-LOOQ3EDN.js";
import {
  array,
  coerce_exports,
  int,
  number,
  record,
  strictObject,
  string
} from "./chunk-6CBYL5QN.js";
import {
  parseNamed
} from "./chunk-6OOJUEQN.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/run/options.ts
var positive = numeric(number().positive());
var texts = array(nonEmptyText).default([]);
var optionsSchema = strictObject({
  /** Case files or globs, relative to the workspace. */
  cases: array(nonEmptyText).min(1, "must name at least one case file"),
  workspace: nonEmptyText.default("."),
  /** Relative to the workspace. */
  outputDir: nonEmptyText.default(DEFAULT_OUTPUT_DIR),
  /** A second copy of the JUnit file, relative to the current folder. */
  junitXml: nonEmptyText.optional(),
  /** Absent: one case at a time, in file order. */
  workers: coerce_exports.string().refine((wish) => countWorkers(wish, 1) !== void 0, WORKERS_FORM).optional(),
  cpuCores: numeric(int().min(1)).optional(),
  memoryMb: positive.optional(),
  names: texts,
  filter: nonEmptyText.optional(),
  tags: texts,
  excludeTags: texts,
  variables: record(string(), string()).default({}),
  /** Relative to the workspace. */
  historyDir: nonEmptyText.optional(),
  regressionThreshold: numeric(number().min(1)).default(1.5),
  updateHistory: flag.default(false),
  strict: flag.default(false),
  updateBaseline: flag.default(false),
  retries: numeric(int().min(0)).default(0),
  repeat: numeric(int().min(1)).default(1),
  failFast: flag.default(false),
  lastFailed: flag.default(false),
  /** Globs, relative to each case's output folder. */
  collect: texts,
  shard: shardSchema.optional(),
  /** The file of a plan's timings, relative to the current folder. */
  timings: nonEmptyText.optional(),
  /** For `plan`, like `targetSeconds`. */
  shards: numeric(int().min(1).max(LIMITS.shards)).optional(),
  targetSeconds: positive.optional(),
  allowEmpty: flag.default(false),
  mask: texts,
  maxOutputMb: positive.default(LIMITS.outputMb),
  maxArchives: numeric(int().min(0)).default(50),
  maxArchiveMb: positive.default(200),
  maxTotalArchiveMb: positive.default(1024),
  archiveInclude: texts,
  archiveExclude: texts
});
var OPTION_KEYS = Object.keys(optionsSchema.shape);
function parseOptions(raw, nameOf) {
  return parseNamed(optionsSchema, raw, nameOf);
}
function parseVariables(items, optionName) {
  const entries = items.map((item, index) => {
    const [, name, value] = /^\s*([\p{L}\p{N}_]+)\s*=(.*)$/su.exec(item) ?? [];
    if (name === void 0 || value === void 0) {
      throw new InputError(
        `${optionName}: write item ${index + 1} as NAME=VALUE, with letters, digits and _ in the name`
      );
    }
    return [name, value];
  });
  return Object.fromEntries(entries);
}

export {
  OPTION_KEYS,
  parseOptions,
  parseVariables
};
