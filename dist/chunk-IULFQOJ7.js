import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  RESULTS_VERSION,
  STATUSES
} from "./chunk-WWZE7T7U.js";
import {
  readStored
} from "./chunk-QLYYFJIE.js";
import {
  _enum,
  array,
  boolean,
  int,
  iso_exports,
  literal,
  looseObject,
  number,
  string,
  union
} from "./chunk-6CBYL5QN.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/results/read.ts
var object = looseObject;
var text = string();
var texts = array(text);
var number2 = number();
var count = int().min(0);
var figure = number2.nullable();
var status = _enum(STATUSES);
var conclusion = _enum(["success", "failure"]);
var place = { file: text, line: number2 };
var machine = { cores: number2, memory_mb: number2 };
var problems = array(object({ file: text.optional(), line: number2.optional(), message: text }));
var numbers = object({
  name: text,
  rtol: number2,
  atol: number2,
  compared: number2,
  differing: number2,
  worst: object({ position: text, expected: text, actual: text, relative_error: figure }).optional(),
  max_absolute_error: figure,
  max_relative_error: figure,
  tolerance_used: figure,
  passing_rtol: figure,
  passing_atol: figure,
  plot: object({ step: number2, errors: array(number2), differs: array(boolean()) }).optional()
});
var difference = object({
  position: text,
  expected: text.nullable(),
  actual: text.nullable(),
  diff_type: text,
  source: _enum(["numbers", "hunks"]).optional()
});
var comparison = object({
  type: text,
  baseline: text,
  actual: text,
  identical: boolean(),
  difference_count: number2,
  differences: array(difference),
  numbers: array(numbers),
  unlisted_numbers: number2,
  hunks: array(object({ file: text.optional(), baseline_start: number2, actual_start: number2, lines: texts })),
  baseline_line: number2.optional(),
  similarity: figure,
  warnings: texts
});
var findings = array(object({ ...place, message: text, comparison: comparison.optional() }));
var outcome = {
  status,
  duration: number2,
  command: text,
  output: text,
  return_code: figure,
  failures: findings,
  peak_memory_mb: number2.optional(),
  cpu_seconds: number2.optional()
};
var trend = {
  values: array(number2),
  value: number2.optional(),
  usual: number2.optional(),
  change: number2.optional(),
  regressed: boolean()
};
var archive = object({
  path: text,
  bytes: number2,
  left_out: texts,
  artifact: object({ name: text, id: number2.optional(), url: text.optional() }).optional()
});
var caseResult = object({
  id: text,
  name: text,
  description: text.optional(),
  ...place,
  ...outcome,
  tags: texts,
  message: text,
  flaky: boolean(),
  cores: number2,
  warnings: findings,
  notes: findings.optional(),
  updated_baselines: texts.optional(),
  metrics: array(object({ name: text, value: number2, unit: text.optional(), better: _enum(["lower", "higher"]) })).optional(),
  history: object({
    runs: count,
    flaky_runs: count,
    duration: object(trend),
    metrics: array(object({ name: text, ...trend })).optional()
  }).optional(),
  attempts: array(object({ number: number2, started: number2, cwd: text, ...outcome })),
  rerun: text,
  folder: text.optional(),
  archive: archive.optional()
});
var bottleneck = union([
  object({ kind: _enum(["cores", "memory", "workers", "exclusive"]) }),
  object({ kind: literal("case"), id: text }),
  object({ kind: literal("chain"), first: text, last: text, length: count }),
  object({ kind: literal("lock"), name: text })
]);
var shardNumber = int().min(1).max(LIMITS.shards);
var shardPlace = { index: shardNumber, count: shardNumber };
var shard = object({
  ...shardPlace,
  fingerprint: text,
  selected: count,
  system: text,
  run_attempt: count.optional(),
  cancelled: boolean().optional(),
  cases: array(object({ id: text, position: count }))
});
var schema = object({
  version: literal(RESULTS_VERSION),
  conclusion,
  total: count,
  passed: count,
  failed: count,
  skipped: count,
  flaky: count,
  started_at: iso_exports.datetime({ offset: true }),
  duration: number2,
  machine: object(machine),
  schedule: object({
    ...machine,
    workers: number2,
    duration: number2,
    shortest: number2,
    decided_by: bottleneck
  }).optional(),
  errors: problems,
  warnings: problems,
  collected: archive.optional(),
  shard: shard.optional(),
  shards: array(object({ ...shardPlace, conclusion, total: count, duration: number2 })).optional(),
  details: array(caseResult)
});
function readResults(path, name) {
  const cure = "Run the cases again to get a new one";
  return readStored(path, { title: "results file", version: RESULTS_VERSION, schema, cure }, name);
}

export {
  readResults
};
