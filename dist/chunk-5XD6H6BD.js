import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  isAlive
} from "./chunk-DLFFSVB4.js";
import {
  decodeText
} from "./chunk-QGRBQRZV.js";
import {
  median
} from "./chunk-UMPAMI3D.js";
import {
  writeAtomically
} from "./chunk-GTIMNIRH.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  array,
  boolean,
  literal,
  number,
  object,
  record,
  string
} from "./chunk-6CBYL5QN.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  formatBytes
} from "./chunk-RCERDZPE.js";
import {
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/history/store.ts
import { randomBytes as randomBytes2 } from "node:crypto";
import { mkdir, readdir as readdir2, rename, rm as rm2 } from "node:fs/promises";
import { basename, join as join2, resolve } from "node:path";

// src/history/files.ts
import { readFile, stat } from "node:fs/promises";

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
function seriesOf(record2, { name, unit }) {
  return record2?.metrics?.find((series) => series.name === name && series.unit === unit)?.values ?? [];
}

// src/history/files.ts
var SYMTEST_VERSION = 1;
var versionSchema = object({ version: number() });
var historySchema = object({ version: literal(HISTORY_VERSION), cases: array(recordSchema) });
var symtestSchema = object({
  cases: record(
    string(),
    object({ avg_duration: number(), last_duration: number(), run_count: number() }).partial()
  ).default({})
});
function parse(text, version, schema) {
  const damaged = (why) => ({ fault: { kind: "damaged", reason: `is damaged (${why})` } });
  let data;
  try {
    data = JSON.parse(text);
  } catch {
    return damaged("it is not whole JSON");
  }
  const found = versionSchema.safeParse(data).data?.version ?? version;
  if (found > version)
    return { fault: { kind: "newer", reason: `has version ${found}, which needs a newer release of cli-test` } };
  const parsed = schema.safeParse(data);
  return parsed.success ? { value: parsed.data } : damaged(`${parsed.error.issues[0]?.path.join(".") || "its content"} is not as expected`);
}
async function read(path, version, schema) {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new Error("it is not a file");
    if (stats.size > LIMITS.historyBytes) throw new Error(`it is larger than ${formatBytes(LIMITS.historyBytes)}`);
    return parse(await decodeText(await readFile(path)), version, schema);
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return {};
    return { fault: { kind: "unreadable", reason: `cannot be read (${messageOf(error)})` } };
  }
}
async function readRecords(path) {
  const { value, fault } = await read(path, HISTORY_VERSION, historySchema);
  return { records: value?.cases ?? [], fault };
}
async function readAverages(path) {
  const { value, fault } = await read(path, SYMTEST_VERSION, symtestSchema);
  const averages = /* @__PURE__ */ new Map();
  for (const [name, { avg_duration: mean = 0, last_duration, run_count = 1 }] of Object.entries(value?.cases ?? {})) {
    if (mean > 0) averages.set(name, { mean, last: last_duration ?? mean, runs: run_count });
  }
  return { averages, fault };
}
function formatRecords(records, bytes = LIMITS.historyBytes) {
  const wrap = (body) => `{"version":${HISTORY_VERSION},"cases":[
${body}
]}
`;
  const lines = [];
  let room = bytes - wrap("").length;
  for (const record2 of records) {
    const line = JSON.stringify(record2);
    room -= Buffer.byteLength(line) + ",\n".length;
    if (room < 0) break;
    lines.push(line);
  }
  return wrap(lines.join(",\n"));
}

// src/history/lock.ts
import { createHash, randomBytes } from "node:crypto";
import { readdir, rm, stat as stat2, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var LOCK_NAME = /^\.history-lock-([0-9a-f]+)-([1-9]\d*)-[0-9a-f]+$/;
var LONGEST_PAUSE_MS = 500;
var thisHost = () => createHash("sha256").update(hostname()).digest("hex").slice(0, 8);
var changedAt = (path) => stat2(path).then(
  ({ mtimeMs }) => mtimeMs,
  () => -Infinity
);
async function hasRival(folder, ours) {
  const now = (await stat2(join(folder, ours))).mtimeMs;
  for (const name of await readdir(folder)) {
    const [, host, pid] = LOCK_NAME.exec(name) ?? [];
    if (host === void 0 || name === ours) continue;
    const isRecent = Math.abs(now - await changedAt(join(folder, name))) < LIMITS.historyLockSeconds * 1e3;
    if (isRecent && (host !== thisHost() || isAlive(Number(pid)))) return true;
    await rm(join(folder, name), { force: true });
  }
  return false;
}
async function whileLocked(folder, work, signal) {
  const deadline = performance.now() + 2 * LIMITS.historyLockSeconds * 1e3;
  for (let tries = 1; ; tries++) {
    const name = `.history-lock-${thisHost()}-${process.pid}-${randomBytes(6).toString("hex")}`;
    await writeFile(join(folder, name), "", { flag: "wx" });
    try {
      if (!await hasRival(folder, name)) return await work();
    } finally {
      await rm(join(folder, name), { force: true });
    }
    if (signal?.aborted || performance.now() > deadline) throw new Error("another run keeps it locked");
    await sleep(Math.random() * Math.min(LONGEST_PAUSE_MS, 20 * tries));
  }
}

// src/history/update.ts
var DAY_SECONDS = 86400;
function outcomeOf({ status, flaky, attempts }) {
  if (attempts.length === 0 || status === "cancelled" || status === "skipped") return "";
  if (flaky) return OUTCOME.flaky;
  if (status === "timeout" || status === "xfailed") return OUTCOME[status];
  return status === "passed" || status === "inspect" ? OUTCOME.passed : OUTCOME.failed;
}
function outcomesAfter(record2, result) {
  return ((record2?.outcomes ?? "") + outcomeOf(result)).slice(-LIMITS.historyRuns);
}
function passingSeconds({ attempts, flaky }) {
  const passing = attempts.filter(({ status }) => status === "passed");
  if (flaky && passing.length === attempts.length) return void 0;
  const seconds2 = median(passing.map(({ duration }) => duration));
  return seconds2 === void 0 ? void 0 : Number(seconds2.toPrecision(4));
}
function unfinishedSeconds({ status, attempts }) {
  return attempts.findLast(
    (attempt) => attempt.status === "timeout" || status === "xfailed" && attempt.status !== "cancelled"
  )?.duration;
}
function updated(record2, result) {
  const append = (values, value) => [...values, value].slice(-LIMITS.historyRuns);
  const seconds2 = passingSeconds(result);
  const taken = failsRun(result.status) ? void 0 : result.metrics;
  return {
    ...record2,
    outcomes: outcomesAfter(record2, result),
    durations: seconds2 === void 0 ? record2.durations : append(record2.durations, seconds2),
    unfinished: seconds2 === void 0 ? unfinishedSeconds(result) ?? record2.unfinished : void 0,
    metrics: taken?.map(({ name, unit, value }) => ({
      name,
      unit,
      values: append(seriesOf(record2, { name, unit }), value)
    })) ?? record2.metrics
  };
}
function withOwnIds(details) {
  const counts = /* @__PURE__ */ new Map();
  for (const { id } of details) counts.set(id, (counts.get(id) ?? 0) + 1);
  return details.filter(({ id }) => counts.get(id) === 1);
}
function recordsAfter(earlier, details, reset) {
  const seen = Math.floor(Date.now() / 1e3);
  const records = new Map(earlier.map((record2) => [record2.id, record2]));
  for (const result of withOwnIds(details)) {
    const { id, status, attempts } = result;
    const blank = { id, seen, outcomes: "", durations: [] };
    const record2 = reset && status !== "cancelled" ? { ...blank, reset } : records.get(id);
    if (record2 || attempts.length > 0) records.set(id, updated({ ...record2 ?? blank, seen }, result));
  }
  return [...records.values()].filter((record2) => seen - record2.seen <= LIMITS.historyDays * DAY_SECONDS).sort((a, b) => b.seen - a.seen);
}

// src/history/store.ts
function warningsOf(path, fault, consequence) {
  return fault ? [{ file: displayPath(path), message: `the history ${fault.reason}, so ${consequence}` }] : [];
}
async function readHistory(folder) {
  const [ourPath, theirPath] = [resolve(folder, HISTORY_FILE), resolve(folder, ".symtest")];
  const [ours, theirs] = await Promise.all([readRecords(ourPath), readAverages(theirPath)]);
  return {
    history: { cases: new Map(ours.records.map((record2) => [record2.id, record2])), averages: theirs.averages },
    warnings: [
      ...warningsOf(ourPath, ours.fault, "it is not used"),
      ...warningsOf(theirPath, theirs.fault, "it is not used")
    ]
  };
}
async function removeTemporaries(folder) {
  for (const name of await readdir2(folder)) {
    if (name.startsWith(`.${HISTORY_FILE}.`) && name.endsWith(".tmp")) await rm2(join2(folder, name), { force: true });
  }
}
async function setAside(path, fault) {
  const aside = `${path}.damaged-${randomBytes2(4).toString("hex")}`;
  await rename(path, aside);
  return warningsOf(path, fault, `it was set aside as ${basename(aside)} and a new one begun`);
}
async function recordRun(folder, details, { updateHistory = false, signal } = {}) {
  const path = resolve(folder, HISTORY_FILE);
  const warnings = [];
  const write = async () => {
    const { records, fault } = await readRecords(path);
    if (fault && fault.kind !== "damaged") {
      warnings.push(...warningsOf(path, fault, "it is left alone and this run is not recorded"));
      return;
    }
    if (fault) warnings.push(...await setAside(path, fault));
    await removeTemporaries(folder);
    await writeAtomically(path, formatRecords(recordsAfter(records, details, updateHistory)));
  };
  try {
    await mkdir(folder, { recursive: true });
    await whileLocked(folder, write, signal);
  } catch (error) {
    const cause = codeOf(error) === "EEXIST" ? "history-dir is a file, and must be a folder" : messageOf(error);
    warnings.push({
      file: displayPath(path),
      message: `this run could not be added to the history: ${cause}`
    });
  }
  return warnings;
}

export {
  OUTCOME,
  EMPTY_HISTORY,
  averageOf,
  seriesOf,
  outcomesAfter,
  readHistory,
  recordRun
};
