import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  decodeText
} from "./chunk-HWPFIQJO.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  writeAtomically
} from "./chunk-3WRUBAGL.js";
import {
  TERMINAL_CODES
} from "./chunk-VB2NCIOH.js";
import {
  LIMITS
} from "./chunk-QDFUMV3C.js";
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
  ELLIPSIS,
  formatBytes
} from "./chunk-5BIARSMU.js";
import {
  InputError,
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";

// src/text/mask.ts
import { PassThrough, Transform } from "node:stream";

// src/text/secret-forms.ts
var SHORTEST_BASE64 = 4;
var MARK = "***";
function byteForms(secrets) {
  const texts = secrets.flatMap(spellings);
  return new Map([
    ...secrets.flatMap(utf16Forms),
    ...[...texts, ...texts.map(utf8Bytes)].map((form) => [form, MARK])
  ]);
}
function textForms(secrets) {
  const misread = [...secrets.flatMap(utf16Forms).map(([form]) => form), ...secrets.filter(isLatin1)].map((bytes) => Buffer.from(bytes, "latin1").toString()).filter((form) => /[^\ufffd]/.test(form));
  return new Map([...secrets.flatMap(spellings), ...misread].map((form) => [form, MARK]));
}
function utf8Bytes(text) {
  return Buffer.from(text).toString("latin1");
}
function spellings(secret) {
  return [secret, ...quoted(secret), ...jsonEscaped(secret), ...urlEncoded(secret), ...base64Encoded(secret)];
}
function quoted(secret) {
  return [
    ...[`'\\''`, `'"'"'`, `''`, `\\'`].map((quote) => secret.replaceAll("'", quote)),
    ...['""', '\\"'].map((quote) => secret.replaceAll('"', quote)),
    secret.replace(/["$`\\]/g, "\\$&"),
    secret.replace(/[ !"$&'()*,;<>?[\\\]^`{|}]/g, "\\$&")
  ];
}
function jsonEscaped(secret) {
  const json = JSON.stringify(secret).slice(1, -1);
  const ascii = json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return [json, ascii, ascii.replaceAll("/", "\\/")];
}
function urlEncoded(secret) {
  return [/[^\w.~-]/g, /[^\w.~/-]/g, /[^\w.*-]/g, /[^\w.~!*'()-]/g, /[^\w.~!*'();/?:@&=+$,#-]/g].map((unsafe) => utf8Bytes(secret).replace(unsafe, (byte) => `%${Buffer.from(byte, "latin1").toString("hex")}`)).flatMap((form) => [form, form.replace(/%../g, (code) => code.toUpperCase())]).flatMap((form) => [form, form.replaceAll("%20", "+")]);
}
function base64Encoded(secret) {
  const bytes = Buffer.from(secret);
  const inner = [0, 1, 2].map(
    (offset) => Buffer.concat([Buffer.alloc(offset), bytes]).toString("base64").slice(Math.ceil(offset * 4 / 3), Math.floor((offset + bytes.length) * 4 / 3))
  );
  return [bytes.toString("base64"), ...inner].filter((form) => form.length >= SHORTEST_BASE64).flatMap((form) => [form, form.replaceAll("+", "-").replaceAll("/", "_")]);
}
function utf16Forms(secret) {
  const little = (text) => Buffer.from(text, "utf16le").toString("latin1");
  const big = (text) => Buffer.from(text, "utf16le").swap16().toString("latin1");
  const either = (text) => little(text).slice(0, -1);
  return (isLatin1(secret) ? [either] : [little, big]).map((encode) => [encode(secret), encode(MARK)]);
}
function isLatin1(text) {
  return !/[\u0100-\uffff]/.test(text);
}

// src/text/secret-search.ts
var SHORTEST_FRAGMENT = 2;
function findSecrets(text, forms, cut) {
  const find = (within) => [...wholeForms(within, forms), ...cut ? fragments(within, forms, cut) : []];
  const visible = text.includes("\x1B") ? text.replace(TERMINAL_CODES, "") : text;
  return visible.length === text.length ? find(text) : [...find(text), ...withCodes(find(visible), text)];
}
function joinHits(hits) {
  const joined = [];
  for (const hit of hits.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && hit.start < last.end) joined[joined.length - 1] = { ...last, end: Math.max(last.end, hit.end) };
    else joined.push(hit);
  }
  return joined;
}
function replaceHits(text, joined) {
  let result = "";
  let done = 0;
  for (const { start, end, mark } of joined) {
    if (start >= text.length) break;
    if (start >= 0) result += text.slice(done, start) + mark;
    done = end;
  }
  return result + text.slice(done);
}
function* positions(text, part) {
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) yield at;
}
function* wholeForms(text, forms) {
  for (const [form, mark] of forms) {
    if (!text.includes(form)) continue;
    for (const start of positions(text, form)) yield { start, end: start + form.length, mark };
  }
}
function* fragments(text, forms, cut) {
  for (const at of positions(text, cut)) {
    const after = at + cut.length;
    const next = text.indexOf(cut, after);
    for (const form of forms.keys()) {
      const head = longest(form, (size) => text[at - size] === form[0] && text.endsWith(form.slice(0, size), at));
      if (head) yield { start: at - head, end: at, mark: MARK };
      const tail = longest(form, (size) => text[after] === form.at(-size) && text.startsWith(form.slice(-size), after));
      if (tail) yield { start: after, end: after + tail, mark: MARK };
      if (next - after >= SHORTEST_FRAGMENT && form.includes(text.slice(after, next))) {
        yield { start: after, end: next, mark: MARK };
      }
    }
  }
}
function longest(form, fits) {
  for (let size = form.length - 1; size >= SHORTEST_FRAGMENT; size--) if (fits(size)) return size;
  return 0;
}
function withCodes(hits, text) {
  const codes = text.matchAll(TERMINAL_CODES);
  let code = codes.next().value;
  let skipped = 0;
  const original = (index) => {
    for (; code && code.index <= index + skipped; code = codes.next().value) skipped += code[0].length;
    return index + skipped;
  };
  return joinHits(hits).map(({ start, end, mark }) => ({ start: original(start), end: original(end - 1) + 1, mark }));
}

// src/text/mask.ts
var STRUCTURAL = /* @__PURE__ */ new Set([
  "type",
  "kind",
  "status",
  "conclusion",
  "started_at",
  "folder",
  "path",
  "outputDir"
]);
var Masker = class {
  #textForms;
  #byteForms;
  /** How much of a stream may be the start of a secret. */
  #window;
  constructor(secrets) {
    const parts = secrets.flatMap((secret) => secret.split(/[\r\n]/)).map((line) => line.trim()).filter(Boolean);
    this.#textForms = textForms(parts);
    this.#byteForms = byteForms(parts);
    this.#window = [...this.#byteForms.keys()].reduce((most, { length }) => Math.max(most, length), 0) + LIMITS.codesInSecretBytes;
  }
  get #idle() {
    return this.#textForms.size === 0;
  }
  text(text) {
    return this.#idle ? text : replaceHits(text, joinHits(findSecrets(text, this.#textForms, ELLIPSIS)));
  }
  /** A copy of plain data with its strings masked. */
  deep(value) {
    return this.#idle ? value : this.#copy(value);
  }
  #copy(value) {
    if (typeof value === "string") return this.text(value);
    if (Array.isArray(value)) return value.map((item) => this.#copy(item));
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        STRUCTURAL.has(key) && typeof item === "string" ? item : this.#copy(item)
      ])
    );
  }
  /** Masks bytes, and leaves all others as they are, whatever their encoding. */
  stream() {
    if (this.#idle) return new PassThrough();
    let held = "";
    let hits = [];
    const release = (keep) => {
      const size = held.length - keep;
      const found = joinHits([...hits, ...findSecrets(held, this.#byteForms, utf8Bytes(ELLIPSIS))]);
      const masked = replaceHits(held.slice(0, size), found);
      held = held.slice(size);
      hits = found.filter(({ end }) => end > size).map((hit) => ({ ...hit, start: hit.start - size, end: hit.end - size }));
      return Buffer.from(masked, "latin1");
    };
    return new Transform({
      transform: (chunk, _encoding, done) => {
        held += chunk.toString("latin1");
        done(null, held.length > 2 * this.#window ? release(this.#window) : void 0);
      },
      flush: (done) => done(null, release(0))
    });
  }
  /** Whether the bytes hold a whole secret. With no secrets, `read` is not called. */
  async foundIn(read2) {
    if (this.#idle) return false;
    let held = "";
    for await (const chunk of read2()) {
      held = held.slice(-this.#window) + chunk.toString("latin1");
      if (findSecrets(held, this.#byteForms).length > 0) return true;
    }
    return false;
  }
};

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

// src/history/estimates.ts
function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[sorted.length - 1 >> 1], sorted[sorted.length >> 1]];
  return low === void 0 || high === void 0 ? void 0 : low / 2 + high / 2;
}
var RECENT_RUNS = 5;
function expectedSeconds(history, id) {
  const record2 = history.cases.get(id);
  return median(record2?.durations.slice(-RECENT_RUNS) ?? []) ?? averageOf(history, id)?.mean ?? record2?.unfinished;
}

// src/history/store.ts
import { randomBytes as randomBytes3 } from "node:crypto";
import { mkdir, readdir as readdir3, rename, rm as rm3 } from "node:fs/promises";
import { basename, join as join3, resolve } from "node:path";

// src/history/files.ts
import { readFile, stat } from "node:fs/promises";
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
import { createHash, randomBytes as randomBytes2 } from "node:crypto";
import { readdir as readdir2, rm as rm2, stat as stat2, writeFile as writeFile2 } from "node:fs/promises";
import { hostname } from "node:os";
import { join as join2 } from "node:path";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/output/lock.ts
import { randomBytes } from "node:crypto";
import { readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var LOCK_NAME = /^\.lock-([1-9]\d*)-[0-9a-f]+$/;
var TRIES = 4;
var heldHere = /* @__PURE__ */ new Set();
async function lockFolder(folder) {
  const name = `.lock-${process.pid}-${randomBytes(6).toString("hex")}`;
  const unlock = async () => {
    heldHere.delete(name);
    await rm(join(folder, name), { force: true });
  };
  for (let tries = 1; ; tries++) {
    heldHere.add(name);
    await writeFile(join(folder, name), "", { flag: "wx" });
    const rival = await findRival(folder, name);
    if (rival === void 0) return unlock;
    await unlock();
    if (tries === TRIES) {
      throw new InputError(
        `Another run (process ${rival.pid}) is using the output folder ${displayPath(folder)}. Wait for it, or choose another output-dir. If that process is no run, delete ${displayPath(join(folder, rival.name))}.`
      );
    }
    await sleep(Math.random() * 80);
  }
}
async function findRival(folder, ours) {
  for (const name of await readdir(folder)) {
    const pid = Number(LOCK_NAME.exec(name)?.[1]);
    if (!pid || name === ours) continue;
    if (pid === process.pid ? heldHere.has(name) : isAlive(pid)) return { name, pid };
    await rm(join(folder, name), { force: true });
  }
  return void 0;
}
function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

// src/history/lock.ts
var LOCK_NAME2 = /^\.history-lock-([0-9a-f]+)-([1-9]\d*)-[0-9a-f]+$/;
var LONGEST_PAUSE_MS = 500;
var thisHost = () => createHash("sha256").update(hostname()).digest("hex").slice(0, 8);
var changedAt = (path) => stat2(path).then(
  ({ mtimeMs }) => mtimeMs,
  () => -Infinity
);
async function hasRival(folder, ours) {
  const now = (await stat2(join2(folder, ours))).mtimeMs;
  for (const name of await readdir2(folder)) {
    const [, host, pid] = LOCK_NAME2.exec(name) ?? [];
    if (host === void 0 || name === ours) continue;
    const isRecent = Math.abs(now - await changedAt(join2(folder, name))) < LIMITS.historyLockSeconds * 1e3;
    if (isRecent && (host !== thisHost() || isAlive(Number(pid)))) return true;
    await rm2(join2(folder, name), { force: true });
  }
  return false;
}
async function whileLocked(folder, work, signal) {
  const deadline = performance.now() + 2 * LIMITS.historyLockSeconds * 1e3;
  for (let tries = 1; ; tries++) {
    const name = `.history-lock-${thisHost()}-${process.pid}-${randomBytes2(6).toString("hex")}`;
    await writeFile2(join2(folder, name), "", { flag: "wx" });
    try {
      if (!await hasRival(folder, name)) return await work();
    } finally {
      await rm2(join2(folder, name), { force: true });
    }
    if (signal?.aborted || performance.now() > deadline) throw new Error("another run keeps it locked");
    await sleep2(Math.random() * Math.min(LONGEST_PAUSE_MS, 20 * tries));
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
  for (const name of await readdir3(folder)) {
    if (name.startsWith(`.${HISTORY_FILE}.`) && name.endsWith(".tmp")) await rm3(join3(folder, name), { force: true });
  }
}
async function setAside(path, fault) {
  const aside = `${path}.damaged-${randomBytes3(4).toString("hex")}`;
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
  Masker,
  OUTCOME,
  EMPTY_HISTORY,
  averageOf,
  seriesOf,
  median,
  expectedSeconds,
  lockFolder,
  outcomesAfter,
  readHistory,
  recordRun
};
