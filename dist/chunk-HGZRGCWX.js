import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  claimOutputFolder,
  removeTree,
  writeReportFiles
} from "./chunk-VQUWY2PJ.js";
import {
  encodeText
} from "./chunk-E44M6FUE.js";
import {
  flakyRate,
  formatChange,
  formatMetric,
  portableNames
} from "./chunk-GS7AWYHG.js";
import {
  selectCases,
  takeShard
} from "./chunk-ASEF2TKY.js";
import {
  EMPTY_HISTORY,
  Masker,
  OUTCOME,
  averageOf,
  expectedSeconds,
  median,
  outcomesAfter,
  readHistory,
  recordRun,
  seriesOf
} from "./chunk-AJPZ5KYW.js";
import {
  JobTimeout,
  PLUGIN_NAME,
  Scope,
  StartError,
  caseSchema,
  checkExpectations,
  compareOffThread,
  findFiles,
  findProgram,
  firstProgram,
  inheritedEnvironment,
  isBareName,
  isUnaskedDotfile,
  loadSuite,
  mergeEnvironments,
  offload,
  pick,
  placesOf,
  quoteCommand,
  resolveTree,
  scriptCommand,
  setupSchema,
  sharedSteps,
  splitCommand,
  standInsWith,
  statOf,
  stepSchema,
  stepsOf,
  textAt,
  variableOf,
  whyNoProgram
} from "./chunk-JNPRPJF4.js";
import {
  signalName,
  signalNumber,
  textFile
} from "./chunk-DDZZSPSW.js";
import {
  Halt,
  Watch,
  callPlugin,
  readShape,
  unlessAborted
} from "./chunk-YFT5HEDN.js";
import {
  LAST_FAILED,
  OUTPUT,
  RESULTS_VERSION
} from "./chunk-KYANDTUJ.js";
import {
  failsRun,
  tally
} from "./chunk-CEVEQCKZ.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import {
  delayed
} from "./chunk-P54RT7BU.js";
import {
  excerptOf,
  omission,
  readmeOf
} from "./chunk-GYQKDWX5.js";
import {
  replaceAtomically,
  writeAtomically
} from "./chunk-3WRUBAGL.js";
import {
  FULL,
  describeDetails,
  headline
} from "./chunk-B6AV3234.js";
import {
  flag
} from "./chunk-JH376VMY.js";
import {
  Table
} from "./chunk-24XH33BB.js";
import {
  nearest,
  require_mod
} from "./chunk-G6GMMS6M.js";
import {
  KIB,
  LIMITS,
  MIB
} from "./chunk-QDFUMV3C.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  array,
  boolean,
  literal,
  number,
  object,
  record,
  strictObject,
  string,
  union
} from "./chunk-6CBYL5QN.js";
import {
  clip,
  firstLine,
  formatBytes,
  formatCount,
  formatSeconds,
  indent,
  plural
} from "./chunk-5BIARSMU.js";
import {
  InputError,
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  __toESM
} from "./chunk-E6AZRTMP.js";

// src/run/run-suite.ts
import { join as join19, resolve as resolve7 } from "node:path";

// src/history/run.ts
import { resolve } from "node:path";

// src/history/trend.ts
var CALM_SHARE = 0.8;
var SPREAD_FACTOR = 4;
function normOf(values) {
  const usual = median(values);
  if (usual === void 0) return void 0;
  const distances = values.map((value) => Math.abs(value - usual)).sort((a, b) => a - b);
  const distance2 = distances[Math.ceil(CALM_SHARE * values.length) - 1] ?? 0;
  return { usual, runs: values.length, spread: SPREAD_FACTOR * distance2 };
}
function hasRegressed(value, { usual, runs, spread }, better, threshold) {
  const worse = better === "lower" ? 1 : -1;
  const bound = usual * worse > 0 ? usual * threshold : usual / threshold;
  return runs >= LIMITS.regressionRuns && (value - bound) * worse > 0 && (value - usual) * worse > spread;
}
function trendOf(values, norm, { value, better }, threshold) {
  if (value === void 0 || norm === void 0) return { values, value, usual: norm?.usual, regressed: false };
  const { usual } = norm;
  const ratio2 = (value - usual) / Math.abs(usual);
  const change = Number.isFinite(ratio2) ? Number(ratio2.toPrecision(4)) : void 0;
  return { values, value, usual, change, regressed: hasRegressed(value, norm, better, threshold) };
}
function metricTrend(values, metric, threshold) {
  return trendOf(values, normOf(values), metric, threshold);
}
function durationTrend(history, id, seconds, threshold) {
  const values = history.cases.get(id)?.durations ?? [];
  const average = values.length < LIMITS.regressionRuns ? averageOf(history, id) : void 0;
  const norm = average ? { usual: average.mean, runs: average.runs, spread: SPREAD_FACTOR * Math.abs(average.last - average.mean) } : normOf(values);
  const lenient = norm && { ...norm, spread: Math.max(norm.spread, LIMITS.regressionSeconds) };
  return trendOf(values, lenient, { value: seconds, better: "lower" }, threshold);
}

// src/history/run.ts
var FLAKY_HEADLINE = /^flaky:.*/;
function regression(place, subject, trend, format) {
  const { value, usual, regressed } = trend;
  if (!regressed || value === void 0 || usual === void 0) return [];
  const change = formatChange(trend);
  const headline2 = `regression: ${subject} is ${format(value)}, usually ${format(usual)}${change && ` (${change})`}`;
  return [{ ...place, message: `${headline2}
  if this is meant, run the case once with update-history` }];
}
var RunHistory = class _RunHistory {
  #options;
  #masker;
  #folder;
  #history = EMPTY_HISTORY;
  #warnings = [];
  constructor(options, masker) {
    this.#options = options;
    this.#masker = masker;
    this.#folder = options.historyDir && resolve(options.workspace, options.historyDir);
  }
  static async open(options, masker) {
    const opened = new _RunHistory(options, masker);
    if (opened.#folder) ({ history: opened.#history, warnings: opened.#warnings } = await readHistory(opened.#folder));
    return opened;
  }
  /** What results are compared with. */
  get #past() {
    return this.#options.updateHistory ? EMPTY_HISTORY : this.#history;
  }
  estimateOf({ id, spec }) {
    return spec.value.resources?.estimated_time ?? expectedSeconds(this.#history, this.#masker.text(id));
  }
  #trends(id, { seconds, metrics }) {
    const threshold = this.#options.regressionThreshold;
    const key = this.#masker.text(id);
    const record3 = this.#past.cases.get(key);
    return {
      duration: durationTrend(this.#past, key, seconds, threshold),
      metrics: metrics?.map((metric) => ({
        name: metric.name,
        ...metricTrend(seriesOf(record3, this.#masker.deep(metric)), metric, threshold)
      }))
    };
  }
  regressions({ id, place, spec }, figures) {
    if (!this.#folder || spec.value.expected_failure) return [];
    const { duration, metrics = [] } = this.#trends(id, figures);
    return [
      ...regression(place, "the duration", duration, formatSeconds),
      ...metrics.flatMap(
        (trend, index) => regression(
          spec.at("metrics", index),
          `"${trend.name}"`,
          trend,
          (value) => formatMetric(value, figures.metrics?.[index] ?? {})
        )
      )
    ];
  }
  /** The result with the figures of its deciding attempt, and its past. */
  annotate(bare, figures) {
    const result = figures.metrics ? { ...bare, metrics: figures.metrics } : bare;
    if (!this.#folder) return result;
    const outcomes = [...outcomesAfter(this.#past.cases.get(this.#masker.text(result.id)), result)];
    const history = {
      runs: outcomes.length,
      flaky_runs: outcomes.filter((outcome) => outcome === OUTCOME.flaky).length,
      ...this.#trends(result.id, figures)
    };
    const warnings = result.warnings.map((warning) => ({
      ...warning,
      message: warning.message.replace(FLAKY_HEADLINE, (headline2) => `${headline2} (flaky in ${flakyRate(history)})`)
    }));
    return { ...result, warnings, history };
  }
  /** Gives the warnings of reading and writing, one for each file. `details` must be masked. */
  async save(details, signal) {
    const { updateHistory } = this.#options;
    const isShard = this.#options.shard !== void 0;
    const late = this.#folder && !isShard ? await recordRun(this.#folder, details, { updateHistory, signal }) : [];
    return [...this.#warnings.filter(({ file }) => !late.some((warning) => warning.file === file)), ...late];
  }
};

// src/output/last-failed.ts
import { readFile } from "node:fs/promises";
import { join } from "node:path";
var VERSION = 1;
var listSchema = object({ version: literal(VERSION), failed: array(string()) });
async function readLastFailed(outputDir) {
  try {
    return new Set(listSchema.parse(JSON.parse(await readFile(join(outputDir, LAST_FAILED), "utf8"))).failed);
  } catch (error) {
    return codeOf(error) === "ENOENT" ? /* @__PURE__ */ new Set() : void 0;
  }
}
async function recordLastFailed(outputDir, details) {
  const failed = await readLastFailed(outputDir);
  if (!failed)
    return [
      {
        message: `${LAST_FAILED} in the output folder is damaged or from a newer release. Delete it to use --last-failed again`
      }
    ];
  const sizeBefore = failed.size;
  for (const { id, status } of details) {
    if (failsRun(status)) failed.add(id);
    else if (status !== "skipped") failed.delete(id);
  }
  try {
    if (sizeBefore + failed.size > 0)
      await writeAtomically(
        join(outputDir, LAST_FAILED),
        `${JSON.stringify({ version: VERSION, failed: [...failed] })}
`
      );
    return [];
  } catch (error) {
    return [{ message: `could not write ${LAST_FAILED}: ${messageOf(error)}` }];
  }
}

// src/plugins/reporters.ts
import { isDeepStrictEqual } from "node:util";
function guardReporter(source, reporter, cancelled) {
  let hasFailed = false;
  return {
    name: reporter.name,
    async onEvent(event) {
      if (hasFailed) return;
      const seconds = cancelled.aborted ? Math.min(source.seconds, LIMITS.cancelledPluginSeconds) : source.seconds;
      const deliver = () => reporter.onEvent(structuredClone(event));
      await callPlugin({ ...source, seconds }, `on ${event.type}`, deliver).catch((error) => {
        hasFailed = true;
        throw error;
      });
    }
  };
}
function withPluginReporters(own, files, cancelled) {
  const reporters = [...own];
  let names = Table.builtIn("reporter", Object.fromEntries(own.map((reporter) => [reporter.name, reporter])));
  const seen = [];
  const add = ({ source, plugin }) => {
    if (seen.some(({ url, options }) => url === source.url && isDeepStrictEqual(options, source.options))) return;
    const isRepeat = seen.some(({ url }) => url === source.url);
    seen.push(source);
    for (const reporter of plugin.reporters ?? []) {
      if (!isRepeat) names = names.with(`from the plugin ${source.name}`, { [reporter.name]: reporter });
      reporters.push(guardReporter(source, reporter, cancelled));
    }
  };
  for (const loaded of [...new Set(files)].flatMap(({ loaded: loaded2 }) => loaded2)) {
    try {
      add(loaded);
    } catch (error) {
      throw new InputError([
        { ...loaded.place, message: `the plugin ${loaded.source.name} is refused: ${messageOf(error)}` }
      ]);
    }
  }
  return reporters;
}

// src/process/execa-launcher.ts
import { closeSync as closeSync3, openSync as openSync3 } from "node:fs";

// src/process/diagnose.ts
import { closeSync, openSync, readSync } from "node:fs";
import { basename } from "node:path";
var HEAD_BYTES = 256;
var TOLERATES_CRLF = /\b(perl|ruby)\S*[ \t]+-|\benv[ \t]+-S/;
function checkLaunch(launch, platform = process.platform) {
  const { program, cwd, env } = launch;
  const reason = nulProblem(launch) ?? folderProblem(cwd) ?? inputProblem(launch) ?? programProblem(launch, { cwd, env, platform });
  if (reason !== void 0) throw new StartError(program, reason);
}
function startErrorFor({ program, args }, error) {
  const code = codeOf(error);
  if (code === "E2BIG" || code === "ENAMETOOLONG") {
    const bytes = args.reduce((sum2, arg) => sum2 + Buffer.byteLength(arg), 0);
    return new StartError(
      program,
      `its arguments (${bytes} bytes) and environment are too long for the system. Pass the data in a file or on stdin`
    );
  }
  if (code === "ENOENT") {
    return new StartError(program, "the loader that it names is missing. Build it for this system and its C library");
  }
  return new StartError(program, messageOf(error));
}
function nulProblem({ program, args, env }) {
  const cure = "holds a NUL character, which no system can pass on. Remove it, or send the data on stdin";
  if (program.includes("\0")) return `its name ${cure}`;
  const index = args.findIndex((arg) => arg.includes("\0"));
  if (index >= 0) return `argument ${index + 1} ${cure}`;
  const variable = Object.keys(env).find((name) => name.includes("\0") || env[name]?.includes("\0"));
  return variable === void 0 ? void 0 : `the variable ${JSON.stringify(variable)} ${cure}`;
}
function folderProblem(cwd) {
  const stats = statOf(cwd);
  if (stats?.isDirectory()) return void 0;
  return `its working folder ${cwd} ${stats ? "is a file" : "does not exist"}. Correct "cwd", or create the folder first`;
}
function inputProblem({ stdin }) {
  if (stdin.kind !== "file") return void 0;
  const stats = statOf(stdin.path);
  if (stats?.isFile() || stats?.isCharacterDevice()) return void 0;
  return `its input ${stdin.path} ${stats ? "is not a file" : "does not exist"}. Correct "stdin_file", or create the file first`;
}
function programProblem({ program, args }, search2) {
  const { platform } = search2;
  const places = placesOf(program, search2);
  const file = firstProgram(places, search2);
  if (file === void 0) return whyNoProgram(places, platform, isBareName(program, platform) ? "on PATH" : "exists");
  if (platform !== "win32") return firstLineProblem(headOf(file), search2);
  if (/\.(bat|cmd)$/i.test(file) && args.some((arg) => /[\r\n]/.test(arg))) {
    return "a batch file cannot take an argument with a line break. Pass the text in a file or on stdin";
  }
  return void 0;
}
function firstLineProblem(head, search2) {
  if (head === void 0) return void 0;
  if (head.startsWith("\uFEFF#!")) return "a byte-order mark hides its #! line. Save it as UTF-8 without the mark";
  if (head === "") return "the file is empty. Build it again";
  if (!head.startsWith("#!")) {
    return head.includes("\0") ? void 0 : 'it is a text file with no #! line. Add one, such as "#!/bin/sh"';
  }
  const [line = ""] = head.slice(2).split("\n");
  if (line.endsWith("\r") && !TOLERATES_CRLF.test(line)) {
    return 'its #! line ends in CRLF. Save it with LF line ends, and keep them with "eol=lf" in .gitattributes';
  }
  const [interpreter = "", argument = ""] = line.trim().split(/[ \t]+/);
  const needed = basename(interpreter) === "env" && /^[^-=][^=]*$/.test(argument) ? [interpreter, argument] : [interpreter];
  const missing = needed.find((name) => name !== "" && findProgram(name, search2) === void 0);
  if (missing === void 0) return void 0;
  return `the interpreter ${missing} of its #! line is missing. Install it, or correct the line`;
}
function headOf(file) {
  let descriptor;
  try {
    descriptor = openSync(file, "r");
    const head = Buffer.allocUnsafe(HEAD_BYTES);
    return head.toString("utf8", 0, readSync(descriptor, head));
  } catch {
    return void 0;
  } finally {
    if (descriptor !== void 0) closeSync(descriptor);
  }
}

// src/process/exit.ts
var WINDOWS_CRASHES = /* @__PURE__ */ new Map([
  [1073741845, "SIGABRT"],
  // fatal application exit
  [2147483650, "SIGBUS"],
  // misaligned data
  [2147483651, "SIGTRAP"],
  // breakpoint
  [3221225477, "SIGSEGV"],
  // access violation
  [3221225478, "SIGBUS"],
  // page could not be read
  [3221225501, "SIGILL"],
  // illegal instruction
  [3221225612, "SIGSEGV"],
  // array bounds
  [3221225622, "SIGILL"],
  // privileged instruction
  [3221225725, "SIGSEGV"],
  // stack overflow
  [3221225786, "SIGINT"],
  // Ctrl+C
  [3221226356, "SIGABRT"],
  // heap corruption
  [3221226505, "SIGABRT"],
  // abort(), or a stack buffer overrun
  [3221226519, "SIGABRT"],
  // invalid argument to the C library
  [3221227010, "SIGABRT"],
  // fail fast
  [3762504530, "SIGABRT"],
  // uncaught .NET exception
  [3765269347, "SIGABRT"]
  // uncaught C++ exception
]);
var WINDOWS_ARITHMETIC_FAULTS = { first: 3221225613, last: 3221225621 };
function exitOf(code, signal, platform = process.platform) {
  const crash = platform === "win32" && code !== null ? windowsCrash(code >>> 0) : void 0;
  return crash === void 0 ? { code, signal } : { code: null, signal: crash };
}
function windowsCrash(code) {
  const { first, last } = WINDOWS_ARITHMETIC_FAULTS;
  return code >= first && code <= last ? "SIGFPE" : WINDOWS_CRASHES.get(code);
}

// src/process/sink.ts
import { closeSync as closeSync2, constants, openSync as openSync2, readSync as readSync2, writeSync } from "node:fs";
import { Socket } from "node:net";

// src/process/fifos.ts
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join as join2 } from "node:path";
var BATCH = 16;
var idle = [];
var folders = [];
var isAvailable = true;
process.on("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});
function makeBatch() {
  try {
    const folder = mkdtempSync(join2(tmpdir(), "cli-test-pipes-"));
    folders.push(folder);
    const paths = Array.from({ length: BATCH }, (_, index) => join2(folder, String(index)));
    isAvailable = spawnSync("mkfifo", ["-m", "600", ...paths], {
      stdio: "ignore",
      env: { PATH: `/usr/bin:/bin:${process.env.PATH}` }
    }).status === 0;
    if (isAvailable) idle.push(...paths);
  } catch {
    isAvailable = false;
  }
}
function takeFifo() {
  for (let path = idle.pop(); path !== void 0; path = idle.pop()) if (existsSync(path)) return path;
  if (isAvailable) makeBatch();
  return idle.pop();
}
function returnFifo(path) {
  idle.push(path);
}

// src/process/sink.ts
var FLUSH_BYTES = MIB;
var buffer = Buffer.allocUnsafe(64 * KIB);
var PipeSink = class {
  path;
  loss;
  #log;
  #pipe;
  #socket;
  #isOpen = true;
  constructor(file, fifo) {
    this.path = fifo;
    this.#log = openSync2(file, "w");
    this.#pipe = openSync2(fifo, constants.O_RDONLY | constants.O_NONBLOCK);
  }
  start() {
    if (!this.#isOpen) return;
    const options = {
      fd: this.#pipe,
      readable: true,
      writable: false,
      onread: { buffer, callback: (bytes) => this.#keep(bytes) }
    };
    this.#socket = new Socket(options);
    this.#socket.on("end", () => this.#shut(true)).on("error", (error) => this.#lose(error)).resume();
  }
  flush() {
    try {
      for (let total2 = 0; this.#isOpen && total2 <= FLUSH_BYTES; ) {
        const bytes = readSync2(this.#pipe, buffer);
        total2 += bytes;
        if (bytes === 0) this.#shut(true);
        else this.#keep(bytes);
      }
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") this.#lose(error);
    }
  }
  close() {
    this.flush();
    this.#shut(false);
  }
  #keep(bytes) {
    try {
      for (let done = 0; this.#isOpen && done < bytes; ) done += writeSync(this.#log, buffer, done, bytes - done);
    } catch (error) {
      this.#lose(error);
    }
    return this.#isOpen;
  }
  #lose(error) {
    this.loss ??= messageOf(error);
    this.#shut(false);
  }
  #shut(hasNoWriter) {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    closeSync2(this.#log);
    if (this.#socket) this.#socket.destroy();
    else closeSync2(this.#pipe);
    if (hasNoWriter) returnFifo(this.path);
  }
};
function openSink(file) {
  const fifo = process.platform === "linux" ? takeFifo() : void 0;
  if (fifo !== void 0) return new PipeSink(file, fifo);
  return { path: file, start() {
  }, flush() {
  }, close() {
  }, loss: void 0 };
}

// src/process/posix-tree.ts
import { setTimeout as sleep } from "node:timers/promises";

// src/process/process-table.ts
import { spawnSync as spawnSync2 } from "node:child_process";
import { readdirSync } from "node:fs";

// src/io/system-file.ts
import { readFileSync } from "node:fs";
function readSystemFile(path) {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return void 0;
  }
}

// src/process/process-table.ts
var MOST_PIDS_TO_TRY = 64;
var MOST_NAME_CHARACTERS = 120;
var HAS_PROC = process.platform === "linux";
function listProcesses() {
  if (!HAS_PROC) return listWithPs();
  try {
    return readdirSync("/proc").flatMap((name) => /^\d+$/.test(name) ? readEntry(Number(name)) : []);
  } catch {
    return listWithPs();
  }
}
function sessionLives(leader) {
  if (!HAS_PROC) return false;
  const newest = Number(readSystemFile("/proc/loadavg")?.split(" ")[4]);
  if (!(newest > 0)) return false;
  const count = newest - leader;
  const candidates = count < 0 || count > MOST_PIDS_TO_TRY ? listProcesses() : Array.from({ length: count }, (_, index) => readEntry(leader + 1 + index)).flat();
  return candidates.some(({ session }) => session === leader);
}
function describeProcess({ pid, name }) {
  const line = readSystemFile(`/proc/${pid}/cmdline`)?.replace(/[\0\s]+/g, " ").trim() || name;
  const shown = line.length > MOST_NAME_CHARACTERS ? line.slice(0, MOST_NAME_CHARACTERS).replace(/ \S*$/, " ...") : line;
  return `${shown} (pid ${pid})`;
}
function readEntry(pid) {
  const [, name, rest] = /\((.*)\) (.*)/s.exec(readSystemFile(`/proc/${pid}/stat`) ?? "") ?? [];
  if (name === void 0 || rest === void 0) return [];
  const fields = rest.split(" ");
  const [state, parent, group, session] = fields;
  const [threads, , started] = fields.slice(17);
  if ((state === "Z" || state === "X") && Number(threads) <= 1) return [];
  return [
    {
      pid,
      parent: Number(parent),
      group: Number(group),
      session: Number(session),
      cpuTicks: fields.slice(11, 15).reduce((sum2, ticks) => sum2 + Number(ticks), 0),
      identity: `${pid} ${started}`,
      name
    }
  ];
}
function listWithPs() {
  const { stdout } = spawnSync2("/bin/ps", ["-A", "-ww", "-o", "pid=,ppid=,pgid=,stat=,lstart=,args="], {
    encoding: "utf8",
    env: { LC_ALL: "C" },
    maxBuffer: Number.POSITIVE_INFINITY
  });
  const rows = (stdout ?? "").matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z\s]\S* +((?:\S+ +){5})(.*)$/gm);
  return [...rows].map(([, pid, parent, group, started, name = ""]) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
    identity: `${pid} ${started}`,
    name
  }));
}

// src/process/posix-tree.ts
var LONGEST_POLL_MS = 50;
var PosixTree = class {
  #leader;
  #hasEnded;
  /** A process in another session stays ours after the parent that linked it to us has died. */
  #seen = /* @__PURE__ */ new Set();
  constructor(leader, hasEnded) {
    this.#leader = leader;
    this.#hasEnded = hasEnded;
  }
  async stop(graceMs = LIMITS.stopGraceMs) {
    let leftovers = [];
    if (this.#hasEnded()) {
      if (!send(-this.#leader, 0) && !sessionLives(this.#leader)) return [];
      if (await this.#endsWithin(LIMITS.leftoverSettleMs)) return [];
      leftovers = this.#members().map(describeProcess);
    }
    this.#signal("SIGTERM", "SIGCONT");
    if (!await this.#endsWithin(graceMs)) await this.#endsWithin(LIMITS.killWaitMs, () => this.kill());
    return leftovers;
  }
  kill() {
    this.#signal("SIGKILL");
  }
  #signal(...names) {
    const members = this.#members();
    const targets = new Set(members.map(({ pid, group }) => group === this.#leader ? -group : pid));
    if (!this.#hasEnded()) targets.add(-this.#leader);
    for (const name of names) for (const target of targets) send(target, name);
  }
  async #endsWithin(milliseconds, beforeEachWait) {
    const deadline = performance.now() + milliseconds;
    for (let pause = 2; !this.#hasEnded() || this.#members().length > 0; pause *= 2) {
      const left = deadline - performance.now();
      if (left <= 0) return false;
      beforeEachWait?.();
      await sleep(Math.min(pause, left, LONGEST_POLL_MS));
    }
    return true;
  }
  #members() {
    const leader = this.#leader;
    const all = listProcesses();
    const pidWasReused = this.#hasEnded() && all.some(({ pid }) => pid === leader);
    const members = new Set(
      all.filter(
        ({ identity, group, session }) => this.#seen.has(identity) || !pidWasReused && (group === leader || session === leader)
      )
    );
    for (const { pid, identity } of members) {
      this.#seen.add(identity);
      for (const other of all)
        if (other.parent === pid || other.group === pid || other.session === pid) members.add(other);
    }
    return [...members];
  }
};
function send(target, signal) {
  try {
    return process.kill(target, signal);
  } catch {
    return false;
  }
}

// src/process/windows-tree.ts
import { execFile, spawnSync as spawnSync3 } from "node:child_process";
import { join as join3 } from "node:path";
var TASKKILL = join3(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
var OPTIONS = { windowsHide: true, timeout: LIMITS.stopGraceMs + LIMITS.killWaitMs };
var WindowsTree = class {
  #args;
  #hasEnded;
  constructor(root, hasEnded) {
    this.#args = ["/pid", String(root), "/t", "/f"];
    this.#hasEnded = hasEnded;
  }
  async stop() {
    if (!this.#hasEnded()) await new Promise((resolve8) => execFile(TASKKILL, this.#args, OPTIONS, resolve8));
    return [];
  }
  kill() {
    if (!this.#hasEnded()) spawnSync3(TASKKILL, this.#args, OPTIONS);
  }
};

// src/process/tree.ts
var Tree = process.platform === "win32" ? WindowsTree : PosixTree;
var unstopped = /* @__PURE__ */ new Set();
process.on("exit", () => {
  for (const tree of unstopped) tree.kill();
});
function watchTree(pid, hasEnded) {
  const tree = new Tree(pid, hasEnded);
  unstopped.add(tree);
  let stopped;
  return (graceMs) => {
    stopped ??= tree.stop(graceMs).finally(() => unstopped.delete(tree));
    return stopped;
  };
}

// src/process/execa-launcher.ts
var loading;
var launchWithExeca = async (launch) => {
  loading ??= import("./execa-JN2D4M4I.js");
  const { execa } = await loading;
  checkLaunch(launch);
  const sinks = [];
  const child = withStdio(
    launch,
    sinks,
    (stdio) => execa(launch.program, launch.args, {
      cwd: launch.cwd,
      env: launch.env,
      extendEnv: false,
      stdio,
      // A session of its own marks the tree. On Windows this option would open a console instead.
      detached: process.platform !== "win32",
      // execa's own clean-up and forced kill reach the main process only.
      cleanup: false,
      forceKillAfterDelay: false,
      buffer: false,
      reject: false
    })
  );
  if (child.pid !== void 0) return control(child, child.pid, sinks);
  for (const sink of sinks) sink.close();
  const failure = await child;
  throw startErrorFor(launch, failure.cause ?? failure);
};
function withStdio(launch, sinks, start) {
  const { program, stdin, stdoutFile, stderrFile } = launch;
  const descriptors = [];
  const open = (path, flags) => {
    const descriptor = openSync3(path, flags);
    descriptors.push(descriptor);
    return descriptor;
  };
  try {
    const input = stdin.kind === "file" ? open(stdin.path, "r") : stdin.kind === "pipe" ? "pipe" : "ignore";
    const sinkFor = (file) => {
      const sink = openSink(file);
      sinks.push(sink);
      return open(sink.path, "w");
    };
    const output = sinkFor(stdoutFile);
    return start([input, output, stderrFile === stdoutFile ? output : sinkFor(stderrFile)]);
  } catch (error) {
    for (const descriptor of descriptors.splice(0)) closeSync3(descriptor);
    for (const sink of sinks) sink.close();
    throw new StartError(program, messageOf(error));
  } finally {
    for (const descriptor of descriptors) closeSync3(descriptor);
  }
}
function control(child, pid, sinks) {
  const { stdin } = child;
  const stopTree = watchTree(pid, () => child.exitCode !== null || child.signalCode !== null);
  for (const sink of sinks) sink.start();
  return {
    pid,
    exited: new Promise(
      (resolve8) => child.once("exit", (code, signal) => {
        for (const sink of sinks) sink.flush();
        resolve8(exitOf(code, signal));
      })
    ),
    write: (text) => new Promise((resolve8, reject) => {
      if (stdin === null) reject(new Error("The process has no pipe for its stdin"));
      else stdin.write(text, () => resolve8());
    }),
    closeStdin: () => void stdin?.end(),
    signal: (name) => void child.kill(name),
    stop: (graceMs) => stopTree(graceMs).finally(() => {
      for (const sink of sinks) sink.close();
    }),
    lostOutput: () => sinks.find(({ loss }) => loss)?.loss
  };
}

// src/report/archive.ts
import { join as join4, posix } from "node:path";
async function archiveCases(details, options) {
  const archives = /* @__PURE__ */ new Map();
  const missed = /* @__PURE__ */ new Map();
  let room = options.maxTotalArchiveMb * MIB;
  for (const result of wantingArchives(details)) {
    const made = archives.size < options.maxArchives ? await archiveCase(result, room, options) : `max-archives is ${options.maxArchives}`;
    if (typeof made === "string") missed.set(made, (missed.get(made) ?? 0) + 1);
    else {
      archives.set(result, made);
      room -= made.bytes;
    }
  }
  return {
    details: details.map((result) => {
      const archive = archives.get(result);
      return archive ? { ...result, archive } : result;
    }),
    warnings: missed.size > 0 ? [{ message: options.masker.text(describeMissed(missed)) }] : []
  };
}
function wantingArchives(details) {
  const kept = details.filter((result) => result.folder !== void 0);
  return [
    ...kept.filter(({ status }) => failsRun(status)),
    ...kept.filter(({ status, flaky }) => !failsRun(status) && (status === "inspect" || flaky))
  ];
}
async function archiveCase(result, room, options) {
  const { outputDir, masker, signal, maxArchiveMb, maxTotalArchiveMb } = options;
  const path = `${OUTPUT.archives}/${posix.basename(result.folder)}.zip`;
  const limit = room < maxArchiveMb * MIB ? { bytes: room, name: `max-total-archive-mb (${maxTotalArchiveMb})` } : { bytes: maxArchiveMb * MIB, name: `max-archive-mb (${maxArchiveMb})` };
  try {
    signal.throwIfAborted();
    const [{ zipFolder }, { archiveFilter }] = await Promise.all([
      import("./folder-AA64RUTQ.js"),
      import("./filter-ELMUPIS3.js")
    ]);
    const made = await zipFolder({
      folder: join4(outputDir, result.folder),
      zip: join4(outputDir, path),
      filter: archiveFilter(options.archiveInclude, options.archiveExclude),
      readme: (leftOut) => readmeOf(masker.deep(result), leftOut),
      limit,
      masker,
      signal
    });
    return made ? { path, ...made } : `${limit.name} leaves no room`;
  } catch (error) {
    return signal.aborted ? "the run was cancelled" : `zipping failed (${codeOf(error) ?? messageOf(error)})`;
  }
}
function describeMissed(missed) {
  const total2 = [...missed.values()].reduce((sum2, count) => sum2 + count);
  const reasons = [...missed].map(
    ([reason, count]) => missed.size > 1 ? `${reason} for ${formatCount(count)}` : reason
  );
  return `${plural(total2, "case")} got no zip: ${reasons.join("; ")}. The files are still in the output folder, under ${OUTPUT.cases}/.`;
}

// src/report/collected.ts
import { existsSync as existsSync2, readdirSync as readdirSync2 } from "node:fs";
import { join as join5 } from "node:path";
function readme(leftOut) {
  const lacking = leftOut.length > 0 ? `
Left out:
${leftOut.map((item) => `  ${item}
`).join("")}` : "";
  return `The files that \`collect\` gathered, in a folder for each case, and what the teardown made of them.
${lacking}`;
}
async function archiveCollected({
  outputDir,
  masker,
  signal,
  maxArchiveMb
}) {
  const folder = join5(outputDir, OUTPUT.collected);
  const limit = { bytes: maxArchiveMb * MIB, name: `max-archive-mb (${maxArchiveMb})` };
  const path = OUTPUT.collectedZip;
  try {
    if (!existsSync2(folder) || readdirSync2(folder).length === 0) return { warnings: [] };
    const { zipFolder } = await import("./folder-AA64RUTQ.js");
    const made = await zipFolder({
      folder,
      zip: join5(outputDir, path),
      readme,
      filter: () => void 0,
      limit,
      masker,
      signal
    });
    if (!made) throw new Error(`${limit.name} leaves no room`);
    const warnings = made.left_out.length > 0 ? [{ message: `${path} lacks some of the collected files:
  ${made.left_out.join("\n  ")}` }] : [];
    return { collected: { path, ...made }, warnings };
  } catch (error) {
    return { warnings: [{ message: `could not zip the collected files: ${codeOf(error) ?? messageOf(error)}` }] };
  }
}

// src/schedule/capacity.ts
function capacityFor(machine, { workers = "1", cpuCores, memoryMb }) {
  const count = countWorkers(workers, cpuCores ?? machine.cores);
  return { workers: count, cores: cpuCores ?? Math.max(machine.cores, count), memoryMb: memoryMb ?? machine.memory_mb };
}
function countWorkers(text, cores) {
  const wish = text.trim().toLowerCase();
  if (/^0*[1-9]\d{0,8}$/.test(wish)) return Number(wish);
  const factor = wish === "auto" ? 1 : Number(/^x(\d{1,6}|\d{0,6}\.\d+)$/.exec(wish)?.[1]);
  if (factor > 0) return Math.max(1, Math.floor(factor * cores));
  throw new InputError(
    `workers must be a whole number from 1, a multiple of the cores such as x1.5, or auto, not ${JSON.stringify(text)}`
  );
}

// src/schedule/machine.ts
import { availableParallelism, totalmem } from "node:os";
import { posix as posix2 } from "node:path";
function detectMachine(host = { cores: availableParallelism(), memoryBytes: totalmem(), readFile: readSystemFile }) {
  const { readFile: readFile2 } = host;
  const numbers = (folder, name) => (readFile2(`${folder}/${name}`) ?? "").split(" ").map(Number);
  const quotas = cgroupFolders("cpu", readFile2).flatMap((folder) => [
    ratio(numbers(folder, "cpu.max")),
    ratio([...numbers(folder, "cpu.cfs_quota_us"), ...numbers(folder, "cpu.cfs_period_us")])
  ]);
  const memoryLimits = cgroupFolders("memory", readFile2).flatMap((folder) => [
    ...numbers(folder, "memory.max"),
    ...numbers(folder, "memory.limit_in_bytes")
  ]);
  return {
    cores: Math.max(1, Math.floor(tightest(host.cores, quotas))),
    memory_mb: Math.floor(tightest(host.memoryBytes, memoryLimits) / MIB)
  };
}
function ratio([quota = 0, period = 0]) {
  return quota / period;
}
function tightest(whole, limits) {
  return Math.min(whole, ...limits.filter((limit) => limit > 0));
}
function cgroupFolders(controller, readFile2) {
  const memberships = [...(readFile2("/proc/self/cgroup") ?? "").matchAll(/^\d+:([^:\n]*):(.*)$/gm)];
  const mounts = (readFile2("/proc/self/mountinfo") ?? "").matchAll(
    /^(?:\S+ ){3}(\S+) (\S+) .* - (cgroup2?) \S+ (\S+)$/gm
  );
  const hasController = (list = "") => list.split(",").includes(controller);
  return [...mounts].flatMap(([, root = "", mountPoint = "", type, options]) => {
    if (type === "cgroup" && !hasController(options)) return [];
    const path = memberships.find(([, list]) => type === "cgroup" ? hasController(list) : list === "")?.[2];
    return path === void 0 ? [] : foldersDownTo(path, unescapeMount(root), unescapeMount(mountPoint));
  });
}
function foldersDownTo(path, root, mountPoint) {
  const names = posix2.relative(root, path).split("/").filter(Boolean);
  if (names[0] === "..") return [mountPoint];
  return [mountPoint, ...names.map((_, depth) => posix2.join(mountPoint, ...names.slice(0, depth + 1)))];
}
function unescapeMount(field) {
  return field.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)));
}

// src/run/baselines.ts
import { existsSync as existsSync3 } from "node:fs";
import { cp as cp2, lstat as lstat2, mkdir, readdir, realpath as realpath2, rm } from "node:fs/promises";
import { basename as basename2, join as join6 } from "node:path";

// src/io/copy.ts
import { cp, lstat, realpath } from "node:fs/promises";
async function copyTree(from, to, bytes = Infinity) {
  const tooLarge = [];
  let room = bytes;
  const filter = async (path) => {
    const stats = await lstat(path);
    if (!stats.isFile()) return stats.isDirectory() || stats.isSymbolicLink();
    if (stats.size > room) tooLarge.push(path);
    else room -= stats.size;
    return tooLarge.at(-1) !== path;
  };
  await cp(await realpath(from), to, { recursive: true, verbatimSymlinks: true, filter });
  return tooLarge;
}

// src/run/baselines.ts
async function setAside(stage, mismatch) {
  const { path } = mismatch.pair.actual;
  const copy = join6(stage.folder, `new-baseline-${stage.nextNumber("baseline")}`, basename2(path));
  await copyTree(path, copy);
  return { mismatch, copy };
}
async function mirror(from, to, isIgnored, prefix = "") {
  const [source, target] = await Promise.all([from, to].map((path) => lstat2(path).catch(() => void 0)));
  if (target && source?.isDirectory() !== target.isDirectory()) await rm(to, { recursive: true });
  if (!source) return;
  if (!source.isDirectory())
    return replaceAtomically(to, (temporary) => cp2(from, temporary, { verbatimSymlinks: true }));
  await mkdir(to, { recursive: true });
  for (const name of /* @__PURE__ */ new Set([...await readdir(from), ...await readdir(to)])) {
    if (!isIgnored(prefix + name)) await mirror(join6(from, name), join6(to, name), isIgnored, `${prefix}${name}/`);
  }
}
var BaselineWriter = class {
  #writes = /* @__PURE__ */ new Map();
  /** Gives the baseline's name, or nothing if another case has just written the same. Throws a Halt. */
  async write({ mismatch, copy }, signal) {
    const { pair, options, finding } = mismatch;
    const { path, name } = pair.baseline;
    try {
      const earlier = this.#writes.get(path);
      if (!earlier) {
        const writing = this.#replace(copy, path, options.ignore);
        this.#writes.set(path, writing);
        await writing;
        return [name];
      }
      await earlier;
      if ((await compareOffThread({ ...pair, actual: { ...pair.actual, path: copy } }, options, signal)).identical)
        return [];
      throw new Error("this run has already updated it to something else. Give each case a baseline of its own");
    } catch (error) {
      throw Halt.at({ file: finding.file, line: finding.line }, "error", `cannot update ${name}: ${messageOf(error)}`);
    }
  }
  async #replace(copy, path, ignore) {
    const { ignoredBy } = await import("./folder-3IJFT5KB.js");
    await mirror(copy, existsSync3(path) ? await realpath2(path) : path, ignoredBy(ignore));
  }
};

// src/run/case.ts
import { join as join16 } from "node:path";

// src/run/attempts.ts
import { join as join15 } from "node:path";

// src/run/attempt.ts
import { constants as constants2 } from "node:os";
import { join as join14 } from "node:path";

// src/run/artifacts.ts
import { cp as cp3, lstat as lstat3 } from "node:fs/promises";
import { basename as basename5, join as join12, relative } from "node:path";

// src/run/steps/case-steps.ts
import { existsSync as existsSync6 } from "node:fs";
import { basename as basename4, join as join11, resolve as resolve5 } from "node:path";

// src/suite/located.ts
function within(parent, path, value) {
  return { value, at: (...rest) => parent.at(...path, ...rest) };
}

// src/run/logs.ts
import { statSync } from "node:fs";
var POLL_MS = 100;
var SHOWN_LINES = 5;
function logsOf(records) {
  return records.flatMap(({ stdout, stderr, encoding }) => [stdout, stderr].map((path) => ({ path, encoding })));
}
function sizeOf(path) {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}
async function lastLines(source, logs) {
  const tails = await Promise.all(
    logs.map(
      async (log) => (await excerptOf([log])).split(/\r\n?|\n/).filter((line) => line.trim() !== "").slice(-SHOWN_LINES)
    )
  );
  const lines = tails.flat().map((line) => clip(line, LIMITS.evidenceChars));
  return `
${indent(lines.length === 0 ? `nothing was seen in ${source}` : `last lines of ${source}:
${indent(lines.join("\n"))}`)}`;
}
function limitOutput(stage, watch) {
  const limit = stage.context.options.maxOutputMb;
  const sizes = () => stage.commands.map(({ stdout, stderr }) => sizeOf(stdout) + sizeOf(stderr));
  const total2 = (list) => list.reduce((sum2, size) => sum2 + size, 0);
  const earlier = total2(sizes());
  const check = () => {
    const now = sizes();
    const loudest = stage.commands[now.indexOf(Math.max(...now))];
    if (!loudest || total2(now) - earlier <= limit * MIB) return;
    watch.halt(
      Halt.at(
        loudest.place,
        "error",
        `stopped at the output limit of ${limit} MB. If this much is meant, raise max-output-mb`
      )
    );
  };
  watch.every(POLL_MS, check);
  return check;
}

// src/run/evidence.ts
import { existsSync as existsSync4 } from "node:fs";
import { mkdir as mkdir2, writeFile } from "node:fs/promises";
import { basename as basename3, join as join7 } from "node:path";
async function keepSide(stage, { path, name }, folder) {
  if (!existsSync4(path) || isInside(stage.folder, path)) return [];
  const tooLarge = await copyTree(path, join7(folder, basename3(path)), stage.context.options.maxArchiveMb * MIB);
  return tooLarge.length > 0 ? [`${name} does not fit max-archive-mb, so the zip lacks all or part of it`] : [];
}
async function keepEvidence(stage, { pair, comparison, finding }) {
  const folder = join7(stage.folder, `comparison-${stage.nextNumber("comparison")}`);
  const warn = (message) => stage.warnings.push({ file: finding.file, line: finding.line, message });
  try {
    await mkdir2(folder, { recursive: true });
    if (comparison) {
      const masked = stage.context.masker.deep(comparison);
      const { renderComparisonPage } = await import("./comparison-page-YJH4B3OT.js");
      await writeFile(join7(folder, "diff.txt"), `${[headline(masked), ...describeDetails(masked, FULL)].join("\n")}
`);
      await writeFile(join7(folder, "diff.html"), renderComparisonPage(masked));
    }
    for (const side of ["baseline", "actual"])
      (await keepSide(stage, pair[side], join7(folder, side))).forEach(warn);
  } catch (error) {
    warn(`could not keep the compared files: ${messageOf(error)}`);
  }
}

// src/run/steps/judge.ts
async function judge(stage, expected, logs, signal, exitJudged = false, duration = logs.at(-1)?.seconds ?? 0) {
  const { folder, outputDir, startedMs, setting, context } = stage;
  const exit = logs.at(-1)?.exit ?? { code: null, signal: null };
  const subject = {
    exit,
    logs,
    duration,
    workspace: context.workspace,
    folder,
    outputDir,
    startedMs,
    cores: setting.cores ?? 1,
    plugins: setting.root.plugins,
    signal
  };
  const { status, failures, warnings, notes, mismatches } = await checkExpectations(expected, subject, { exitJudged });
  signal.throwIfAborted();
  stage.warnings.push(...warnings);
  stage.notes.push(...notes);
  if (status === "passed") return;
  if (setting.updatesBaselines && mismatches.filter(({ unfit }) => !unfit).length === failures.length) {
    for (const mismatch of mismatches) stage.pendingBaselines.push(await setAside(stage, mismatch));
    return;
  }
  for (const mismatch of mismatches) await keepEvidence(stage, mismatch);
  throw new Halt(status, failures);
}

// src/run/steps/command.ts
import { writeFileSync as writeFileSync2 } from "node:fs";
import { join as join9, resolve as resolve3 } from "node:path";

// src/process/command.ts
import { isAbsolute, resolve as resolve2, sep } from "node:path";
var POSIX_BUILT_INS = /* @__PURE__ */ new Set(["echo", "cd", "pwd", "export", "source"]);
var WINDOWS_BUILT_INS = /* @__PURE__ */ new Set([
  "echo",
  "dir",
  "type",
  "copy",
  "del",
  "ren",
  "cd",
  "md",
  "rd",
  "set",
  "cls",
  "move"
]);
function resolveCommand(request) {
  const { command, workspace, cwd, env, platform = process.platform } = request;
  const search2 = { cwd, env, platform };
  const [name = "", ...leading] = typeof command === "string" ? splitCommand(command, platform) : command;
  if (name === "") throw new StartError(name, "the command is empty. Name a program");
  const args = [...leading, ...request.args].map((arg) => anchored(arg, workspace, platform));
  return builtIn(name, args, search2) ?? { program: locate(name, workspace, search2), args };
}
function anchored(arg, workspace, platform) {
  const [first, ...rest] = arg.split(platform === "win32" ? /[\\/]/ : "/");
  if (rest.length === 0 || first !== "." && first !== "..") return arg;
  const tail = [first, ...rest].filter((part) => part !== "" && part !== ".").join(sep);
  return tail === "" || workspace.endsWith(sep) ? workspace + tail : workspace + sep + tail;
}
function builtIn(name, args, search2) {
  const { env, platform } = search2;
  if (platform === "win32") {
    if (!WINDOWS_BUILT_INS.has(name.toLowerCase())) return void 0;
    return { program: variableOf(env, "COMSPEC", platform) ?? "cmd.exe", args: ["/d", "/c", name, ...args] };
  }
  if (!POSIX_BUILT_INS.has(name)) return void 0;
  if (name === "echo" && everyEchoAgrees(args) && findProgram("/bin/echo", search2))
    return { program: "/bin/echo", args };
  return { program: "/bin/sh", args: ["-c", quoteCommand([name, ...args], platform)] };
}
function everyEchoAgrees(args) {
  return !args[0]?.startsWith("-") && !args.some((arg) => arg.includes("\\"));
}
function locate(name, workspace, search2) {
  const { cwd, platform } = search2;
  const onPath = isBareName(name, platform) ? placesOf(name, search2) : [];
  const installed = firstProgram(onPath, search2);
  if (installed !== void 0) return platform === "win32" ? installed : name;
  const nearby = [resolve2(workspace, name), resolve2(cwd, name)];
  const local = firstProgram(nearby, search2);
  if (local !== void 0) return local;
  const folders2 = [.../* @__PURE__ */ new Set([workspace, cwd])].join(" or ");
  const searched = isAbsolute(name) ? "exists" : `${onPath.length > 0 ? "on PATH or " : ""}in ${folders2}`;
  throw new StartError(name, whyNoProgram([...onPath, ...nearby], platform, searched));
}

// src/run/tools.ts
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join as join8 } from "node:path";
function installTools(folder) {
  const words = [process.execPath, bundleFile("compare-files.js")];
  mkdirSync(folder, { recursive: true });
  writeFileSync(join8(folder, "compare-files"), `#!/bin/sh
exec ${quoteCommand(words, "linux")} "$@"
`, {
    mode: 493
  });
  if (process.platform !== "win32") return;
  writeFileSync(
    join8(folder, "compare-files.cmd"),
    `@${words.map((word) => `"${word.replaceAll("%", "%%")}"`).join(" ")} %*\r
`
  );
}
function withTools(environment, folder) {
  const name = process.platform === "win32" ? Object.keys(environment).find((key) => /^path$/i.test(key)) ?? "Path" : "PATH";
  const path = environment[name];
  return path === void 0 ? environment : { ...environment, [name]: `${folder}${delimiter}${path}` };
}

// src/run/steps/slips.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
var QUOTED = /\\.|'[^']*'|"(?:\\.|[^"\\])*"/gs;
var SHELL_OPERATOR = /\s(\|\|?|&&|[12]?>>?|2>&1|<)(?=\s|$)/;
var PLACEHOLDER = /(?<![{$%])\{(\w{4,})\}/g;
var MOST_EDITS = 2;
function slipsIn(command, words, known) {
  const [, operator] = SHELL_OPERATOR.exec(command.replace(QUOTED, "x")) ?? [];
  const misspelt = [...words.join(" ").matchAll(PLACEHOLDER)].flatMap(([whole, name = ""]) => {
    const [near = name] = nearest(name, known());
    return near !== name && (0, import_fastest_levenshtein.distance)(name, near) <= MOST_EDITS ? `${whole} is no variable, so it stayed as it is: did you mean {${near}}?` : [];
  });
  return operator === void 0 ? misspelt : [
    `no shell runs a \`command\`, so ${operator} was passed as an argument. Write \`run\` instead, or put it in quotes`,
    ...misspelt
  ];
}

// src/run/steps/command.ts
async function inputFor({ stdin, stdin_file, encoding, background }, workspace, textFile2) {
  if (stdin_file !== void 0) return { kind: "file", path: resolve3(workspace, stdin_file) };
  if (stdin === void 0) return { kind: background ? "pipe" : "none" };
  writeFileSync2(textFile2, await encodeText(stdin, encoding));
  return { kind: "file", path: textFile2 };
}
async function startCommand(stage, step, label) {
  const { command, args = [], run, shell, encoding, background = false } = step.value;
  const { workspace, launch, tools, clock } = stage.context;
  const fileFor = (name) => join9(stage.folder, label === void 0 ? name : `${label}.${name}`);
  const place = step.at(run === void 0 ? "command" : "run");
  try {
    const words = [...stage.scope.words(command ?? ""), ...args];
    const cwd = resolve3(workspace, step.value.cwd ?? ".");
    const env = withTools(
      mergeEnvironments(stage.environment, run === void 0 ? {} : stage.scriptVariables(), step.value.env ?? {}),
      tools
    );
    const [stdout, stderr] = [fileFor("stdout.log"), fileFor("stderr.log")];
    const record3 = {
      line: run?.trim() ?? quoteCommand(words),
      cwd,
      place,
      stdout,
      stderr,
      encoding,
      inBackground: background
    };
    stage.commands.push(record3);
    for (const message of slipsIn(command ?? "", words, () => stage.variableNames()))
      stage.warnings.push({ ...place, message });
    const program = run === void 0 ? resolveCommand({ command: words, args: [], workspace, cwd, env }) : scriptCommand({ script: run, shell, pathWithoutExtension: fileFor("script"), env });
    const stdin = await inputFor(step.value, workspace, fileFor("stdin.txt"));
    const process2 = await launch({ ...program, cwd, env, stdin, stdoutFile: stdout, stderrFile: stderr });
    const started = clock();
    void process2.exited.then(() => {
      record3.seconds = clock() - started;
    });
    return { record: record3, process: process2 };
  } catch (error) {
    throw Halt.at(place, "error", messageOf(error));
  }
}
function stopCommand({ context }, { process: process2 }) {
  return process2.stop(context.signal.aborted ? LIMITS.cancelledGraceMs : LIMITS.stopGraceMs);
}
async function finishCommand(stage, command, signal) {
  const { record: record3, process: process2 } = command;
  try {
    record3.exit = await unlessAborted(process2.exited, signal);
  } finally {
    const leftovers = await stopCommand(stage, command);
    if (record3.exit && leftovers.length > 0) {
      const message = `left ${plural(leftovers.length, "process", "processes")} running, now stopped: ${leftovers.join(", ")}`;
      stage.warnings.push({ ...record3.place, message });
    }
  }
  requireWholeOutput(command);
}
function requireWholeOutput({ record: record3, process: process2 }) {
  const loss = process2.lostOutput();
  if (loss !== void 0) throw Halt.at(record3.place, "error", `the command's output could not be kept: ${loss}`);
}

// src/run/steps/background.ts
var MILD_SIGNALS = ["SIGHUP", "SIGUSR1", "SIGUSR2", "SIGSTOP", "SIGTSTP", "SIGCONT", "SIGWINCH"];
var CRASH_SIGNALS = ["SIGSEGV", "SIGABRT", "SIGBUS", "SIGFPE", "SIGILL"];
function describeExit({ code, signal }) {
  return signal ? `was killed by ${signal}` : `exited with code ${code}`;
}
async function deathOf({ id, record: record3 }, exit) {
  const hint = exit.code === 0 ? `
  if it is meant to end, add a step \`wait: ${id}\`; if it makes itself a daemon, keep it in the foreground` : "";
  const evidence = await lastLines("its output", logsOf([record3])).catch(() => "");
  return Halt.at(
    record3.place,
    exit.signal ? "crashed" : "failed",
    `the background process "${id}" ${describeExit(exit)} before its time${evidence}${hint}`
  );
}
async function startBackground(stage, step, label, watch, isAwaited2) {
  const id = step.value.id ?? label;
  if (stage.backgrounds.some((other) => other.id === id && !other.mayEnd && !other.record.exit)) {
    throw Halt.at(step.at("id"), "error", `"${id}" is still running. Stop it first, or give this process another id`);
  }
  const use = stage.nextNumber(`process ${id.toLowerCase()}`);
  const command = await startCommand(
    stage,
    step,
    step.value.id === void 0 ? label : `${id}${use > 1 ? `~${use}` : ""}`
  );
  const background = { ...command, id, step, mayEnd: isAwaited2, settled: false };
  stage.backgrounds.push(background);
  const life = new Watch().timeout(step.value.timeout, step.at("timeout"));
  life.signal.addEventListener("abort", () => watch.halt(Halt.from(life.signal.reason, step.at())));
  void command.process.exited.then(async (exit) => {
    life.release();
    command.record.exit = exit;
    if (background.mayEnd) return;
    background.death = deathOf(background, exit);
    watch.halt(await background.death);
  });
  return background;
}
function findBackground(stage, id, place, shared) {
  const outer = stage.setting.outer?.backgrounds ?? [];
  const found = [...outer, ...stage.backgrounds].findLast((background) => background.id === id);
  if (!found) throw Halt.at(place, "error", `no background process has the id "${id}"`);
  if (!shared && outer.includes(found))
    throw Halt.at(place, "error", `"${id}" belongs to the setup, and only the teardown may end it`);
  return found;
}
async function requireAlive({ id, record: record3 }, place) {
  if (record3.exit)
    throw Halt.at(
      place,
      "failed",
      `"${id}" ${describeExit(record3.exit)} before this step${await lastLines("its output", logsOf([record3]))}`
    );
}
async function writeTo(background, text, place, signal) {
  await requireAlive(background, place);
  const { stdin, stdin_file, encoding } = background.step.value;
  if ((stdin ?? stdin_file) !== void 0)
    throw Halt.at(
      place,
      "error",
      `"${background.id}" reads its \`stdin\` or \`stdin_file\`. Remove that to write to it`
    );
  await unlessAborted(background.process.write(await encodeText(text, encoding)), signal);
}
function isLocalSignal(name) {
  return signalNumber(name) !== void 0;
}
async function sendSignal(background, written, place, signal) {
  const name = signalName(written);
  if (!isLocalSignal(name))
    throw Halt.at(place, "error", `this system has no ${name}. Limit the case with \`platforms\``);
  await requireAlive(background, place);
  if (!MILD_SIGNALS.includes(name)) Object.assign(background, { mayEnd: true, endedBy: name });
  background.process.signal(name);
  if (name === "SIGKILL") await unlessAborted(background.process.exited, signal);
}
async function settle(stage, background, last, signal) {
  const { id, record: record3, endedBy, step, settled } = background;
  background.settled = true;
  requireWholeOutput(background);
  const checks = [...settled ? [] : [step], ...last ? [last] : []].flatMap(
    (from) => from.value.expected ? within(from, ["expected"], from.value.expected) : []
  );
  const statesEnd = checks.some(({ value }) => (value.return_code ?? value.signal) !== void 0);
  const crash = record3.exit?.signal;
  if (crash && crash !== endedBy && (endedBy === void 0 || CRASH_SIGNALS.includes(crash)) && !statesEnd && !settled) {
    throw Halt.at(
      last?.at() ?? record3.place,
      "crashed",
      `"${id}" was killed by ${crash}${await lastLines("its output", logsOf([record3]))}`
    );
  }
  if (checks.length === 0 && endedBy === void 0 && !settled && record3.exit?.code !== 0 && record3.exit) {
    throw Halt.at(
      last?.at() ?? record3.place,
      "failed",
      `"${id}" ${describeExit(record3.exit)}, expected 0${await lastLines("its output", logsOf([record3]))}`
    );
  }
  for (const expected of checks) await judge(stage, expected, [record3], signal, true);
}
async function end(stage, background) {
  background.mayEnd = true;
  if (!background.record.exit) background.endedBy ??= "SIGTERM";
  await stopCommand(stage, background);
}
async function stopBackground(stage, background, step, signal) {
  await end(stage, background);
  if (background.death) throw await background.death;
  await settle(stage, background, step, signal);
}
async function awaitBackground(stage, background, step, signal) {
  background.mayEnd = true;
  background.process.closeStdin();
  await finishCommand(stage, background, signal).catch(async (error) => {
    throw Halt.from(error, step.at()).adding(
      `
  while waiting for "${background.id}" to end${await lastLines("its output", logsOf([background.record]))}`
    );
  });
  await settle(stage, background, step, signal);
}
async function releaseBackgrounds({ backgrounds }) {
  for (const background of backgrounds) {
    background.mayEnd = true;
    if (!background.record.exit) background.endedBy ??= "SIGTERM";
  }
  return backgrounds.find(({ death }) => death)?.death;
}
async function endBackgrounds(stage, signal) {
  const lastFirst = stage.backgrounds.toReversed();
  if (stage.context.signal.aborted) await Promise.all(lastFirst.map((background) => end(stage, background)));
  for (const background of lastFirst) await end(stage, background);
  const halts = [];
  for (const background of stage.backgrounds) {
    if (signal)
      await settle(stage, background, void 0, signal).catch(
        (error) => halts.push(Halt.from(error, background.record.place))
      );
  }
  return halts;
}

// src/run/steps/search.ts
async function search(task, input, place, signal) {
  try {
    return await offload(task, input, { signal, timeoutSeconds: LIMITS.patternSeconds });
  } catch (error) {
    signal.throwIfAborted();
    const reason = error instanceof JobTimeout ? `it was stopped after ${LIMITS.patternSeconds} s. Avoid a repeat within a repeat, as in (a+)+` : messageOf(error);
    throw Halt.at(place, "error", `the pattern could not be searched for: ${reason}`);
  }
}
async function captureFrom(stage, step, logs, signal) {
  for (const [name, pattern] of Object.entries(step.value.capture ?? {})) {
    const place = step.at("capture", name);
    const value = await search("firstMatch", { logs, pattern }, place, signal);
    if (value === void 0)
      throw Halt.at(
        place,
        "failed",
        `nothing to capture as {${name}}: no match for "${pattern}"${await lastLines("the output", logs)}`
      );
    stage.capture(name, value);
  }
}

// src/run/steps/wait.ts
import { existsSync as existsSync5 } from "node:fs";
import { join as join10, resolve as resolve4 } from "node:path";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/run/steps/probes.ts
import { writeFileSync as writeFileSync3 } from "node:fs";
import { connect } from "node:net";
var TRY_MS = 5e3;
var BODY_BYTES = MIB;
var BODY_MS = 500;
var FIRST_UNREADY_STATUS = 404;
var reasonOf = (error) => codeOf(error) === "ECONNREFUSED" ? "the connection was refused" : messageOf(error) || "the connection failed";
function tryHost(host, port, signal) {
  return new Promise((resolve8) => {
    const socket = connect({ host, port, timeout: TRY_MS });
    const end2 = (obstacle) => {
      signal.removeEventListener("abort", giveUp);
      socket.destroy();
      resolve8(obstacle);
    };
    const giveUp = () => end2("there was no answer");
    signal.addEventListener("abort", giveUp);
    socket.once("connect", () => end2(socket.localPort === port ? "the connection was refused" : void 0));
    socket.once("timeout", giveUp).on("error", (error) => end2(reasonOf(error)));
  });
}
async function tryPort(port, signal) {
  const obstacle = await tryHost("127.0.0.1", port, signal);
  return obstacle && await tryHost("::1", port, signal) && obstacle;
}
async function tryHttp(url, statuses, bodyFile, signal) {
  const { protocol, hostname } = new URL(url);
  const { get } = await (protocol === "https:" ? import("node:https") : import("node:http"));
  const rejectUnauthorized = !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  const { obstacle, body } = await new Promise((resolve8) => {
    const request = get(url, { agent: false, timeout: TRY_MS, rejectUnauthorized, signal }, (response) => {
      const status = response.statusCode ?? 0;
      const isReady = statuses ? statuses.includes(status) : status < FIRST_UNREADY_STATUS;
      const chunks = [];
      const timer = setTimeout(() => response.destroy(), BODY_MS);
      let bytes = 0;
      response.on("data", (chunk) => {
        chunks.push(chunk);
        bytes += chunk.length;
        if (bytes > BODY_BYTES) response.destroy();
      });
      response.on("error", () => {
      });
      response.on("close", () => {
        clearTimeout(timer);
        resolve8({ obstacle: isReady ? void 0 : `the last answer had the status ${status}`, body: chunks });
      });
    });
    request.on("timeout", () => request.destroy(new Error("there was no answer")));
    request.on("error", (error) => resolve8({ obstacle: reasonOf(error) }));
  });
  if (body) writeFileSync3(bodyFile, Buffer.concat(body));
  return obstacle;
}

// src/run/steps/wait.ts
var FIRST_PAUSE_MS = 2;
var LONGEST_PAUSE_MS = 50;
var UNREAD = { mark: { offset: 0, count: 0 }, count: 0, size: 0 };
var Tail = class {
  #scans = /* @__PURE__ */ new Map();
  #wait;
  constructor(wait) {
    this.#wait = wait;
  }
  /** Throws a Halt if `error_if` matches. */
  async count(logs, pattern, signal) {
    const { error_if: forbidden = [] } = this.#wait.value;
    let total2 = 0;
    for (const log of pattern === void 0 && forbidden.length === 0 ? [] : logs) {
      const size = sizeOf(log.path);
      const known = this.#scans.get(log) ?? UNREAD;
      const last = size < known.size ? UNREAD : known;
      const scan = size === last.size ? last : {
        ...await search(
          "scanLog",
          { log, mark: last.mark, pattern, forbidden },
          this.#wait.at("output"),
          signal
        ),
        size
      };
      this.#scans.set(log, scan);
      if (scan.forbidden) {
        throw Halt.at(
          this.#wait.at("error_if", scan.forbidden.index),
          "failed",
          `\`error_if\` matched: ${clip(scan.forbidden.line, LIMITS.evidenceChars)}`
        );
      }
      total2 += scan.count;
    }
    return total2;
  }
};
function conditionOf(stage, wait, process2, encoding) {
  const { port, http, status, file, output, count = 1 } = wait.value;
  const tail = new Tail(wait);
  const own = process2 && { name: `the output of "${process2.id}"`, logs: logsOf([process2.record]) };
  const path = file === void 0 ? void 0 : resolve4(stage.context.workspace, file);
  const inFile = path === void 0 ? void 0 : { name: displayPath(path), logs: [{ path, encoding }] };
  const watching = (description2, source2, look) => ({
    description: description2,
    source: source2,
    look: async (signal) => {
      const obstacle = await look(signal);
      if (own && !(output !== void 0 && source2 === own)) await tail.count(own.logs, void 0, signal);
      return obstacle;
    }
  });
  if (port !== void 0) return watching(`port ${port}`, own, (signal) => tryPort(port, signal));
  if (http !== void 0) {
    const body = join10(stage.folder, `http-${stage.nextNumber("http")}.log`);
    return watching(
      `an answer from ${http}`,
      { name: "the answer", logs: [{ path: body }] },
      (signal) => tryHttp(http, status, body, signal)
    );
  }
  const source = inFile ?? own;
  if (!source)
    throw Halt.at(
      wait.at("output"),
      "error",
      "there is no output to wait for. Start a background step first, or add `file`"
    );
  const description = output === void 0 ? source.name : `"${output}"${count > 1 ? ` ${count} times` : ""} in ${source.name}`;
  return watching(description, source, async (signal) => {
    if (path !== void 0 && !existsSync5(path)) return "the file does not exist";
    const seen = await tail.count(source.logs, output, signal);
    return output === void 0 || seen >= count ? void 0 : `it was seen ${plural(seen, "time")}`;
  });
}
async function evidenceFor({ source }, process2) {
  const own = process2 ? logsOf([process2.record]) : [];
  const isOwn = source?.logs[0]?.path === own[0]?.path;
  const seen = source && !isOwn && source.logs.some(({ path }) => sizeOf(path) > 0) ? await lastLines(source.name, source.logs).catch(() => "") : "";
  return seen + (process2 && !process2.death ? await lastLines(`the output of "${process2.id}"`, own) : "");
}
async function waitFor(stage, wait, step, own, signal) {
  const { of, output, file, timeout = (own ? void 0 : step.timeout) ?? LIMITS.defaultWaitSeconds } = wait.value;
  const named = of === void 0 ? own : findBackground(stage, of, wait.at("of"), true);
  const latest = stage.backgrounds.at(-1) ?? stage.setting.outer?.backgrounds.at(-1);
  const process2 = named ?? (output !== void 0 && file === void 0 || !(latest?.endedBy || latest?.record.exit) ? latest : void 0);
  const isDecisive = named !== void 0 || output !== void 0 && file === void 0;
  const condition = conditionOf(stage, wait, process2, step.encoding);
  let obstacle;
  const watch = new Watch(signal).after(
    timeout,
    (limit) => Halt.at(wait.at(), "timeout", `gave up after ${formatSeconds(limit)}`)
  );
  try {
    await watch.during(async (timed2) => {
      for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
        const exit = isDecisive ? process2?.record.exit : void 0;
        const found = await condition.look(timed2);
        timed2.throwIfAborted();
        obstacle = found;
        if (obstacle === void 0) return;
        if (process2?.death) throw await process2.death;
        if (exit) throw Halt.at(wait.at(), "failed", `"${process2?.id}" ${describeExit(exit)}`);
        await sleep2(pause);
      }
    });
  } catch (error) {
    const state = obstacle === void 0 ? "" : `
  ${obstacle}`;
    throw Halt.from(error, wait.at()).about(`waiting for ${condition.description}`).adding(state + await evidenceFor(condition, process2));
  }
  return { process: process2, logs: condition.source?.logs ?? [] };
}

// src/run/steps/step.ts
function timed({ value, at }, terms, signal, work) {
  return new Watch(signal).timeout(value.timeout === void 0 ? terms.defaultTimeout : value.timeout, at("timeout")).during(work);
}
async function runCommand(stage, step, terms, signal) {
  await timed(
    step,
    terms,
    signal,
    async (limited) => finishCommand(stage, await startCommand(stage, step, terms.label), limited)
  );
  terms.checkOutput();
  signal.throwIfAborted();
  const records = stage.commands.slice(-1);
  if (!terms.judgedLater) await judge(stage, within(step, ["expected"], step.value.expected ?? {}), records, signal);
  await captureFrom(stage, step, logsOf(records), signal);
}
async function runForeground(stage, step, terms, signal) {
  const { retry_count = 0 } = step.value;
  for (let tries = 1; ; tries++) {
    const [commands, baselines] = [stage.commands.length, stage.pendingBaselines.length];
    try {
      return await runCommand(
        stage,
        step,
        tries === 1 ? terms : { ...terms, label: `${terms.label}~${tries}` },
        signal
      );
    } catch (error) {
      if (tries > retry_count || signal.aborted) throw error;
      stage.retriedStep ??= Halt.from(error, step.at()).failures[0];
      stage.pendingBaselines.splice(baselines);
      for (const record3 of stage.commands.slice(commands)) record3.isSuperseded = true;
    }
  }
}
async function runWait(stage, step, own, signal) {
  const { wait_for, expected } = step.value;
  const awaited = wait_for && await waitFor(stage, within(step, ["wait_for"], wait_for), step.value, own, signal);
  if (expected && !own)
    await judge(
      stage,
      within(step, ["expected"], expected),
      awaited?.process ? [awaited.process.record] : [],
      signal,
      true
    );
  await captureFrom(stage, step, [...awaited?.logs ?? [], ...own ? logsOf([own.record]) : []], signal);
}
async function runEnding(stage, step, id, terms, signal) {
  const background = findBackground(stage, id, step.at(), false);
  if (step.value.stop !== void 0) await stopBackground(stage, background, step, signal);
  else await timed(step, terms, signal, (limited) => awaitBackground(stage, background, step, limited));
  await captureFrom(stage, step, logsOf([background.record]), signal);
}
async function runStep(stage, step, terms, signal) {
  const { background, write, signal: sent, stop, wait, wait_for } = step.value;
  const shared = (id) => findBackground(stage, id, step.at(), true);
  const ending = stop ?? wait;
  if (write)
    return timed(step, terms, signal, (limited) => writeTo(shared(write.to), write.text, step.at("write"), limited));
  if (sent) return sendSignal(shared(sent.to), sent.name, step.at("signal"), signal);
  if (ending !== void 0) return runEnding(stage, step, ending, terms, signal);
  if (background)
    return runWait(
      stage,
      step,
      await startBackground(stage, step, terms.label ?? "step", terms.watch, terms.isAwaited),
      signal
    );
  return wait_for ? runWait(stage, step, void 0, signal) : runForeground(stage, step, terms, signal);
}

// src/run/steps/sequence.ts
function isAwaited(stage, id, later) {
  if (id === void 0) return false;
  const names = (step, key) => stage.scope.expand(textAt(step, key) ?? "") === id;
  const next = later.find((step) => ["id", "stop", "wait"].some((key) => names(step, key)));
  return next !== void 0 && names(next, "wait");
}
async function runOne(stage, sequence, tree, index, signal) {
  const { steps, name, later, lastJudgedLater = false } = sequence;
  try {
    signal.throwIfAborted();
    const step = resolveTree(stage.setting.root.plugins.extend(stepSchema), tree, stage.scope.expand);
    const terms = {
      ...sequence,
      label: name && `${name.replace(" step", "")}-${stage.nextNumber(name)}`,
      judgedLater: lastJudgedLater && index === steps.length - 1,
      isAwaited: isAwaited(stage, step.value.id, [...steps.slice(index + 1), ...later])
    };
    await runStep(stage, step, terms, signal);
  } catch (error) {
    const halt = Halt.from(error, tree.place);
    throw name === void 0 ? halt : halt.about(`${name} ${index + 1} of ${steps.length}`);
  }
}
async function runSequence(stage, sequence, signal) {
  for (const [index, step] of sequence.steps.entries()) await runOne(stage, sequence, step, index, signal);
}
async function runCleanUp(stage, list, deadline) {
  const halts = [];
  for (const [index, step] of list.steps.entries()) {
    const watch = new Watch(
      deadline,
      () => Halt.at(step.place, "cancelled", "the run was cancelled, and there was no time left")
    );
    const sequence = { ...list, watch, later: [], checkOutput: limitOutput(stage, watch) };
    await runOne(stage, sequence, step, index, watch.signal).catch(
      (error) => halts.push(Halt.from(error, step.place))
    );
    watch.release();
  }
  return halts;
}

// src/run/steps/case-steps.ts
function caseKey(stage, { tree, root }, key) {
  return tree.entries.has(key) ? resolveTree(root.plugins.extend(caseSchema), pick(tree, [key]), stage.scope.expand).value[key] : void 0;
}
function sideStepTimeout(stage, testCase) {
  const timeout = caseKey(stage, testCase, "timeout");
  return timeout === void 0 ? LIMITS.defaultTimeoutSeconds : timeout;
}
async function copyInputs({ context, outputDir }, copy) {
  for (const [index, pattern] of copy.value.entries()) {
    try {
      const literal2 = resolve5(context.workspace, pattern);
      const sources = existsSync6(literal2) ? [literal2] : await findFiles(pattern, context.workspace);
      if (sources.length === 0) throw new Error("nothing matches. The path is relative to the workspace");
      for (const source of sources) await copyTree(source, join11(outputDir, basename4(source)));
    } catch (error) {
      throw Halt.at(copy.at(index), "error", `cannot copy ${pattern}: ${messageOf(error)}`);
    }
  }
}
async function runCaseSteps(stage, testCase, watch) {
  const { tree, spec } = testCase;
  const [steps, after] = [stepsOf(tree, "steps"), stepsOf(tree, "after")];
  const common = { watch, checkOutput: limitOutput(stage, watch), later: after };
  await copyInputs(stage, within(spec, ["copy"], caseKey(stage, testCase, "copy") ?? []));
  if (spec.value.before) {
    const before = { ...common, name: "before step", steps: stepsOf(tree, "before"), later: [...steps, ...after] };
    await runSequence(stage, { ...before, defaultTimeout: sideStepTimeout(stage, testCase) }, watch.signal).catch(
      (error) => {
        throw Halt.from(error, tree.place).asObstacle();
      }
    );
  }
  if (!spec.value.steps)
    return runSequence(
      stage,
      { ...common, steps, name: void 0, defaultTimeout: LIMITS.defaultTimeoutSeconds },
      watch.signal
    );
  const timeout = caseKey(stage, testCase, "timeout");
  const defaultTimeout = timeout === void 0 ? LIMITS.defaultTimeoutSeconds : null;
  const { return_code, signal } = spec.value.expected ?? {};
  const last = spec.value.steps.at(-1);
  const lastJudgedLater = (return_code ?? signal) !== void 0 && last?.expected === void 0;
  const earlier = stage.commands.length;
  const started = stage.context.clock();
  await new Watch(watch.signal).timeout(timeout, spec.at("timeout")).during((timed2) => runSequence(stage, { ...common, steps, name: "step", defaultTimeout, lastJudgedLater }, timed2));
  const expected = caseKey(stage, testCase, "expected");
  if (!expected) return;
  const records = stage.commands.slice(earlier).filter(({ inBackground, isSuperseded }) => !inBackground && !isSuperseded);
  await judge(
    stage,
    within(spec, ["expected"], expected),
    records,
    watch.signal,
    !lastJudgedLater,
    stage.context.clock() - started
  );
}

// src/run/artifacts.ts
async function copyMatches(stage, pattern, budget) {
  const { workspace, outputDir } = stage.context;
  const found = await findFiles(pattern, workspace, false);
  const notes = found.length === 0 ? ["matches no file"] : [];
  for (const path of found) {
    const name = isInside(workspace, path) ? relative(workspace, path) : join12("outside", path.replace(":", ""));
    if (isInside(outputDir, path) || isUnaskedDotfile(isInside(workspace, path) ? name : basename5(path), pattern))
      continue;
    const stats = await lstat3(path);
    if (!stats.isFile() && !stats.isSymbolicLink()) continue;
    if (stats.size > budget.bytes) {
      notes.push(
        `matches ${displayPath(path)} (${formatBytes(stats.size)}), which is left out: it does not fit max-archive-mb`
      );
      continue;
    }
    budget.bytes -= stats.size;
    await cp3(path, join12(stage.folder, "artifacts", name), { verbatimSymlinks: true });
  }
  return notes;
}
async function keepArtifacts(stage, testCase) {
  const { spec } = testCase;
  if (!spec.value.artifacts) return;
  const budget = { bytes: stage.context.options.maxArchiveMb * MIB };
  try {
    const artifacts = caseKey(stage, testCase, "artifacts") ?? [];
    for (const [index, pattern] of artifacts.entries()) {
      for (const note of await copyMatches(stage, pattern, budget)) {
        stage.warnings.push({ ...spec.at("artifacts", index), message: `the artifact "${pattern}" ${note}` });
      }
    }
  } catch (error) {
    stage.warnings.push({ ...spec.at("artifacts"), message: `could not keep the artifacts: ${messageOf(error)}` });
  }
}

// src/run/context.ts
function roundSeconds(seconds) {
  return Math.round(seconds * 1e4) / 1e4;
}
function stopwatch() {
  const start = performance.now();
  return () => roundSeconds((performance.now() - start) / 1e3);
}

// src/run/metrics.ts
async function takeMetric({ name, pattern, unit, better = "lower" }, place, records, signal) {
  const logs = logsOf(records.toSorted((a, b) => Number(b.inBackground) - Number(a.inBackground)));
  const text = { name: "the output", files: logs.map(({ path, encoding }) => textFile(path, encoding)) };
  const found = await search("lastNumber", { text, pattern }, place, signal);
  if (typeof found === "number") return { name, value: found, unit, better };
  const evidence = (found.evidence ?? []).map((line) => `
${indent(line)}`).join("");
  throw Halt.at(place, "error", `metric "${name}": ${found.headline}${evidence}`);
}
async function measure(stage, testCase, { halts, telling }, duration) {
  if (halts.length > 0) return {};
  const { signal, history } = stage.context;
  const metrics = [];
  const note = (error) => void halts.push(
    signal.aborted ? Halt.at(testCase.place, "cancelled", "the run was cancelled") : Halt.from(error, testCase.place)
  );
  try {
    for (const [index, spec] of caseKey(stage, testCase, "metrics")?.entries() ?? []) {
      signal.throwIfAborted();
      const place = testCase.spec.at("metrics", index);
      await takeMetric(spec, place, telling, signal).then((metric) => metrics.push(metric), note);
    }
  } catch (error) {
    note(error);
  }
  if (halts.length > 0) return {};
  const figures = { seconds: stage.retriedStep ? void 0 : duration, ...metrics.length > 0 && { metrics } };
  stage.warnings.push(...history.regressions(testCase, figures));
  return figures;
}

// src/run/stage.ts
import { mkdirSync as mkdirSync2, statSync as statSync2 } from "node:fs";
import { join as join13 } from "node:path";

// src/run/ports.ts
import { randomInt } from "node:crypto";
import { createServer } from "node:net";
var FIRST_PORT = 12e3;
var LAST_PORT = 32767;
var MOST_TRIES = 500;
var taken = /* @__PURE__ */ new Set();
function isPortName(name) {
  return name === "port" || name.startsWith("port.");
}
function portsUsed(trees, variables) {
  const names = /* @__PURE__ */ new Set();
  const scope = new Scope(variables, (name) => {
    if (isPortName(name)) names.add(name);
    return void 0;
  });
  const visit = (tree, key) => {
    if (tree.kind === "list") for (const item of tree.items) visit(item);
    else if (tree.kind === "map")
      for (const [name, value] of key === "variables" ? [] : tree.entries) visit(value, name);
    else if (key !== "run") scope.expand(tree.text);
    else
      for (const [word] of tree.text.matchAll(/[\p{L}\p{N}_]+/gu))
        scope.lookUp(variables.written.has(word) ? word : word.replace(/^port_(?=.)/, "port."));
  };
  for (const tree of trees) visit(tree);
  return names;
}
function isFree(port) {
  return new Promise((resolve8, reject) => {
    const server = createServer();
    server.once(
      "error",
      (error) => ["EADDRINUSE", "EACCES"].includes(codeOf(error) ?? "") ? resolve8(false) : reject(error)
    );
    server.listen({ port, host: "127.0.0.1", exclusive: true }, () => server.close(() => resolve8(true)));
  });
}
async function takePort() {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const port = randomInt(FIRST_PORT, LAST_PORT + 1);
    if (taken.has(port)) continue;
    taken.add(port);
    if (await isFree(port)) return port;
    taken.delete(port);
  }
  throw new Error(`found no free port between ${FIRST_PORT} and ${LAST_PORT}`);
}
function releasePort(port) {
  taken.delete(port);
}

// src/run/stage.ts
var THREAD_VARIABLES = ["OMP_NUM_THREADS", "MKL_NUM_THREADS", "OPENBLAS_NUM_THREADS", "NPROC"];
var Stage = class {
  context;
  setting;
  folder;
  outputDir;
  commands = [];
  backgrounds = [];
  warnings = [];
  notes = [];
  pendingBaselines = [];
  /** When the stage was opened, by the file system's clock, which lags behind ours. */
  startedMs = 0;
  /** The first failure of a step that was tried again. */
  retriedStep;
  #builtIn;
  /** Values that steps found. They beat all other variables. */
  #captured;
  #ports = [];
  #counts = /* @__PURE__ */ new Map();
  #exported;
  #environment;
  constructor(context, setting) {
    const { folder, directory, cores, outer } = setting;
    this.context = context;
    this.setting = setting;
    this.folder = folder;
    this.outputDir = join13(folder, "output");
    this.#captured = new Map(outer ? outer.#captured : []);
    this.#exported = outer ? outer.#exported : {};
    this.#builtIn = new Map([
      ...outer ? outer.#builtIn : [],
      ["workspace", context.workspace],
      ["collect_dir", context.collector.folder],
      ["case_dir", directory],
      ["output_dir", this.outputDir],
      ["cores", String(cores ?? 1)]
    ]);
    const isConfined = cores !== void 0 && context.options.workers !== void 0;
    const threads = Object.fromEntries(isConfined ? THREAD_VARIABLES.map((name) => [name, String(cores)]) : []);
    this.#environment = mergeEnvironments(context.environment, threads, this.#exported, {
      CLI_TEST_OUTPUT_DIR: this.outputDir
    });
  }
  /** Makes the folder, and takes the ports that `trees` use. */
  async open(trees) {
    const { root, variables } = this.setting;
    mkdirSync2(this.outputDir, { recursive: true });
    this.startedMs = statSync2(this.outputDir).mtimeMs;
    for (const name of portsUsed([root.environment, ...trees], variables)) {
      if (this.#builtIn.has(name) || this.#captured.has(name)) continue;
      const port = await takePort();
      this.#ports.push(port);
      this.#builtIn.set(name, String(port));
    }
    const shared = resolveTree(setupSchema, root.environment, this.scope.expand).value.environment_variables;
    if (shared) this.#environment = mergeEnvironments(this.#environment, shared);
  }
  /** Call it once the stage's processes are gone. */
  close() {
    for (const port of this.#ports.splice(0)) releasePort(port);
  }
  get environment() {
    return this.#environment;
  }
  /** The variables as they are now. */
  get scope() {
    const { given, written } = this.setting.variables;
    const uncaptured = (values) => this.#captured.size === 0 ? values : new Map([...values].filter(([name]) => !this.#captured.has(name)));
    return new Scope({ given: uncaptured(given), written: uncaptured(written) }, (name) => this.#supply(name));
  }
  setBuiltIn(name, value) {
    this.#builtIn.set(name, value);
  }
  capture(name, value) {
    this.#captured.set(name, value);
  }
  /** Adds to the environment of later commands, here and on inner stages. */
  export(environment) {
    this.#exported = mergeEnvironments(this.#exported, environment);
    this.#environment = mergeEnvironments(this.#environment, environment);
  }
  /** Counts from 1 for each kind of thing, to give files distinct names. */
  nextNumber(kind) {
    const number2 = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, number2);
    return number2;
  }
  variableNames() {
    return [...this.#builtIn.keys(), ...this.scope.names(), ...this.#captured.keys()];
  }
  /** Every variable, under the name that a script reads it by. */
  scriptVariables() {
    const { scope } = this;
    return Object.fromEntries(this.variableNames().map((name) => [name.replace(".", "_"), scope.lookUp(name) ?? ""]));
  }
  #supply(name) {
    if (!name.startsWith("env.")) return this.#captured.get(name) ?? this.#builtIn.get(name);
    const wanted = name.slice("env.".length);
    const fold = (key) => process.platform === "win32" ? key.toUpperCase() : key;
    const found = Object.entries(this.#environment).find(([key]) => fold(key) === fold(wanted));
    if (found) return found[1];
    throw new Error(
      `{${name}} is used, but ${wanted} is not set in the environment. Set it, or write {{${name}}} for the text itself`
    );
  }
};

// src/process/usage.ts
var TICKS_PER_SECOND = 100;
var meters = /* @__PURE__ */ new Set();
var isSampling = false;
var Meter = class {
  #since = performance.now();
  #leaders = /* @__PURE__ */ new Set();
  #ticksByLeader = /* @__PURE__ */ new Map();
  #peakKib = 0;
  constructor() {
    if (process.platform !== "linux") return;
    meters.add(this);
    if (!isSampling) sampleAfter(LIMITS.usageSampleMs);
  }
  /** `leader` leads a session of its own. */
  watch(leader) {
    this.#leaders.add(leader);
  }
  /** Call it once the tree is gone, since its pid may be given out again. */
  forget(leader) {
    this.#leaders.delete(leader);
  }
  /** Undefined if no process was seen. */
  close() {
    meters.delete(this);
    if (this.#ticksByLeader.size === 0) return void 0;
    return { peakMb: this.#peakKib / KIB, cpuSeconds: sum([...this.#ticksByLeader.values()]) / TICKS_PER_SECOND };
  }
  isDue(now) {
    return this.#leaders.size > 0 && now - this.#since >= LIMITS.usageFirstSampleMs;
  }
  sample(treeOf) {
    const pids = [...this.#leaders].flatMap((leader) => {
      const tree = treeOf(leader);
      const ticks = sum(tree.map(({ cpuTicks = 0 }) => cpuTicks));
      if (tree.length > 0) this.#ticksByLeader.set(leader, Math.max(ticks, this.#ticksByLeader.get(leader) ?? 0));
      return tree.map(({ pid }) => pid);
    });
    const resident = sum(pids.map(residentKib));
    if (resident <= this.#peakKib) return;
    this.#peakKib = Math.max(this.#peakKib, pids.length === 1 ? resident : sum(pids.map(proportionalKib)));
  }
};
function sampleAll() {
  const started = performance.now();
  const due = [...meters].filter((meter) => meter.isDue(started));
  if (due.length > 0) {
    const treeOf = treesIn(listProcesses());
    for (const meter of due) meter.sample(treeOf);
  }
  sampleAfter(Math.max(LIMITS.usageSampleMs, (performance.now() - started) / LIMITS.usageSampleShare));
}
function sampleAfter(milliseconds) {
  isSampling = meters.size > 0;
  if (isSampling) setTimeout(sampleAll, milliseconds).unref();
}
function treesIn(all) {
  const followers = /* @__PURE__ */ new Map();
  for (const entry of all) {
    for (const pid of [entry.parent, entry.session]) {
      const entries = followers.get(pid) ?? [];
      followers.set(pid, entries);
      entries.push(entry);
    }
  }
  return (leader) => {
    const tree = new Set(followers.get(leader));
    for (const { pid } of tree) for (const follower of followers.get(pid) ?? []) tree.add(follower);
    return [...tree];
  };
}
function residentKib(pid) {
  return kibIn(`/proc/${pid}/status`, /^Rss(?:Anon|Shmem):\s+(\d+)/gm) ?? 0;
}
function proportionalKib(pid) {
  return kibIn(`/proc/${pid}/smaps_rollup`, /^Pss_(?:Anon|Shmem):\s+(\d+)/gm) ?? residentKib(pid);
}
function kibIn(file, fields) {
  const amounts = [...(readSystemFile(file) ?? "").matchAll(fields)].map(([, kib]) => Number(kib));
  return amounts.length > 0 ? sum(amounts) : void 0;
}
function sum(values) {
  return values.reduce((total2, value) => total2 + value, 0);
}

// src/process/usage-oom.ts
var OomKills = class {
  #readFile;
  #file;
  #latest;
  constructor(readFile2 = readSystemFile) {
    this.#readFile = readFile2;
  }
  /** Returns a test of whether the count has risen since this call. A recent reading serves, so short cases read nothing. */
  mark() {
    const latest = this.#latest;
    const before = latest && performance.now() - latest.at < LIMITS.usageSampleMs ? latest.count : this.#read();
    return () => this.#read() > before;
  }
  #read() {
    this.#file ??= this.#nearestCounter();
    this.#latest = { count: this.#countIn(this.#file), at: performance.now() };
    return this.#latest.count;
  }
  /** Our own cgroup's count is the least disturbed by other programs. */
  #nearestCounter() {
    const files = cgroupFolders("memory", this.#readFile).flatMap((folder) => [
      `${folder}/memory.events`,
      `${folder}/memory.oom_control`
    ]);
    return files.findLast((file) => this.#countIn(file) >= 0) ?? "/proc/vmstat";
  }
  /** NaN where there is no count. */
  #countIn(file) {
    return Number(/^oom_kill (\d+)$/m.exec(this.#readFile(file) ?? "")?.[1]);
  }
};

// src/run/usage.ts
var KILLED_EXIT_CODE = 137;
var HEADROOM = 1.1;
var systemOomKills = new OomKills();
var UsageWatch = class {
  #meter = new Meter();
  #oomKillsRose;
  #ranOutOfMemory = false;
  constructor(oomKills = systemOomKills) {
    this.#oomKillsRose = oomKills.mark();
  }
  around(launcher) {
    return async (launch) => this.#observe(await launcher(launch));
  }
  /** Ends the watch, and adds its findings to the attempt. */
  close(attempt) {
    const seen = this.#meter.close();
    const usage = seen && attempt.duration > LIMITS.usageLeastSeconds ? { peak_memory_mb: Math.round(seen.peakMb * 10) / 10, cpu_seconds: seen.cpuSeconds } : {};
    const [first, ...others] = attempt.failures;
    if (!this.#ranOutOfMemory || first === void 0) return { ...attempt, ...usage };
    const held = seen ? ` after it had taken at least ${megabytes(seen.peakMb)}` : "";
    const message = `killed for lack of memory${held}. Set \`resources.min_memory_mb\` so that less runs beside it, or use a larger machine
${first.message}`;
    return { ...attempt, ...usage, failures: [{ ...first, message }, ...others] };
  }
  #observe(started) {
    let killedByUs = false;
    this.#meter.watch(started.pid);
    void started.exited.then(({ code, signal }) => {
      if (!killedByUs && (signal === "SIGKILL" || code === KILLED_EXIT_CODE))
        this.#ranOutOfMemory ||= this.#oomKillsRose();
    });
    return {
      ...started,
      signal: (name) => {
        killedByUs ||= name === "SIGKILL";
        started.signal(name);
      },
      stop: (graceMs) => {
        killedByUs = true;
        return started.stop(graceMs).finally(() => this.#meter.forget(started.pid));
      }
    };
  }
};
function megabytes(amount) {
  return `${formatCount(Math.round(amount))} MB`;
}
function memoryExcess(peak, declared, capacity) {
  const allowed = declared ? declared * LIMITS.usageExcessFactor : capacity.memoryMb * LIMITS.usageUndeclaredShare;
  if (peak <= allowed || peak - (declared ?? 0) < LIMITS.usageExcessMb) return void 0;
  const step = 10 ** Math.floor(Math.log10(peak) - 1);
  const hint = Math.ceil(peak * HEADROOM / step) * step;
  const claim = declared ? `, but declares ${megabytes(declared)}` : ` of the run's ${megabytes(capacity.memoryMb)}, but declares none`;
  return `took ${megabytes(peak)}${claim}. Write \`min_memory_mb: ${hint}\` in its \`resources\``;
}
function coreExcess(attempts, declared) {
  const busy = attempts.filter(({ cpu_seconds = 0, duration }) => cpu_seconds - declared * duration >= LIMITS.usageExcessCpuSeconds).reduce((most, { cpu_seconds = 0, duration }) => Math.max(most, cpu_seconds / duration), 0);
  if (busy <= declared * LIMITS.usageExcessFactor) return void 0;
  return `kept ${busy.toFixed(1)} cores busy, but has ${plural(declared, "core")} set aside. Write \`cpu_cores: ${Math.round(busy)}\` in its \`resources\``;
}
function withUsage(result, { spec }, capacity) {
  const measured = result.attempts.filter(({ cpu_seconds }) => cpu_seconds !== void 0);
  if (measured.length === 0) return result;
  const peak = measured.reduce((most, { peak_memory_mb = 0 }) => Math.max(most, peak_memory_mb), 0);
  const cpu = measured.reduce((sum2, { cpu_seconds = 0 }) => sum2 + cpu_seconds, 0);
  const { min_memory_mb, cpu_cores, exclusive } = spec.value.resources ?? {};
  const cores = cpu_cores ?? (capacity.workers > 1 ? 1 : void 0);
  const messages = exclusive ? [] : [memoryExcess(peak, min_memory_mb, capacity), cores && coreExcess(measured, cores)];
  const warnings = messages.flatMap((message) => message ? [{ ...spec.at("resources"), message }] : []);
  return {
    ...result,
    peak_memory_mb: peak,
    cpu_seconds: roundSeconds(cpu),
    warnings: [...result.warnings, ...warnings]
  };
}

// src/run/attempt.ts
async function cleanUp(stage, testCase) {
  if (!testCase.spec.value.after) return [];
  const after = {
    steps: stepsOf(testCase.tree, "after"),
    name: "after step",
    defaultTimeout: sideStepTimeout(stage, testCase)
  };
  return runCleanUp(stage, after, stage.context.deadlines.after);
}
async function perform(stage, testCase, fixture) {
  const { place, tree } = testCase;
  const halts = [];
  const note = (error) => void halts.push(Halt.from(error, place));
  const watch = new Watch(
    fixture?.watch.signal ?? stage.context.signal,
    () => fixture?.fault ?? Halt.at(place, "cancelled", "the run was cancelled")
  );
  let isOpen = false;
  await watch.during(async () => {
    await stage.open([tree]);
    isOpen = true;
    await runCaseSteps(stage, testCase, watch);
  }).catch(note);
  const death = await releaseBackgrounds(stage);
  if (death && halts.length === 0) halts.push(death);
  const main = [...stage.commands];
  const hasFailed = halts.length > 0;
  if (isOpen) await cleanUp(stage, testCase).then((faults) => halts.push(...faults), note);
  const failedInAfter = !hasFailed && halts.length > 0;
  halts.push(...await endBackgrounds(stage, hasFailed ? void 0 : stage.context.deadlines.after));
  stage.close();
  return { halts, telling: failedInAfter ? stage.commands : main };
}
async function conclude(stage, { place }, halts) {
  const { options, baselines, signal } = stage.context;
  const updated = [];
  if (halts.length === 0 && options.strict && stage.warnings.length > 0)
    halts.push(new Halt("failed", stage.warnings.splice(0)));
  if (halts.length > 0) {
    halts.push(
      new Halt(
        "failed",
        stage.pendingBaselines.map(({ mismatch }) => mismatch.finding)
      )
    );
    return updated;
  }
  for (const pending of stage.pendingBaselines) {
    await baselines.write(pending, signal).then(
      (names) => updated.push(...names),
      (error) => halts.push(Halt.from(error, place))
    );
  }
  return updated;
}
function returnCodeOf(exit) {
  return exit?.signal ? -constants2.signals[exit.signal] : exit?.code ?? null;
}
async function outputOf(records) {
  try {
    return await excerptOf(logsOf(records.toSorted((a, b) => Number(b.inBackground) - Number(a.inBackground))));
  } catch (error) {
    return `[the output cannot be read: ${messageOf(error)}]`;
  }
}
async function runAttempt(context, { testCase, folder, cores }, number2) {
  const { root, variables, directory, spec, place } = testCase;
  const started = context.clock();
  const fixture = context.fixtures.get(root);
  const usage = new UsageWatch();
  const stage = new Stage(
    { ...context, launch: usage.around(context.launch) },
    {
      ...{ root, variables, directory, cores, outer: fixture?.stage },
      folder: join14(context.outputDir, folder, `attempt-${number2}`),
      // The output of a case that is known to fail is no baseline.
      updatesBaselines: context.options.updateBaseline && !spec.value.expected_failure
    }
  );
  const { halts, telling } = await perform(stage, testCase, fixture);
  const duration = roundSeconds(context.clock() - started);
  const figures = await measure(stage, testCase, { halts, telling }, duration);
  const updatedBaselines = await conclude(stage, testCase, halts);
  const status = halts[0]?.status ?? "passed";
  if (status !== "cancelled" && (status === "passed" ? spec.value.inspect !== void 0 : !spec.value.expected_failure)) {
    await keepArtifacts(stage, testCase);
    await fixture?.shareLogs(stage.folder).catch(
      (error) => stage.warnings.push({ ...place, message: `could not keep the setup's logs: ${messageOf(error)}` })
    );
  }
  const last = telling.findLast(({ inBackground }) => !inBackground);
  const attempt = {
    number: number2,
    status,
    started,
    duration,
    command: telling.map(({ line, inBackground }) => inBackground ? `${line} &` : line).join("\n"),
    cwd: displayPath(last?.cwd ?? context.workspace),
    return_code: returnCodeOf(last?.exit),
    failures: halts.flatMap(({ failures }) => failures),
    output: await outputOf(telling.length === 0 && fixture?.fault ? fixture.stage.commands : telling)
  };
  return {
    attempt: usage.close(attempt),
    figures,
    warnings: stage.warnings,
    notes: stage.notes,
    retriedStep: stage.retriedStep,
    updatedBaselines
  };
}

// src/run/attempts.ts
function mayRetry({ signal, fixtures }, { testCase }) {
  return !signal.aborted && !fixtures.get(testCase.root)?.watch.signal.aborted && !testCase.spec.value.expected_failure;
}
async function runAttempts(context, assignment) {
  const { repeat, retries } = context.options;
  const allowed = assignment.testCase.spec.value.retry_count ?? retries;
  const all = [];
  const updatedBaselines = [];
  let forgiven;
  const attempt = async () => {
    const outcome = await runAttempt(context, assignment, all.length + 1);
    all.push(outcome.attempt);
    updatedBaselines.push(...outcome.updatedBaselines);
    return outcome;
  };
  for (let round = 1; ; round++) {
    const first = await attempt();
    let last = first;
    for (let retry = 1; retry <= allowed && last.attempt.status !== "passed" && mayRetry(context, assignment); retry++)
      last = await attempt();
    if (last.attempt.status !== "passed") {
      return {
        all,
        updatedBaselines,
        forgiven: void 0,
        deciding: last.attempt.status === "cancelled" ? last : first
      };
    }
    forgiven ??= first.attempt.failures[0] ?? last.retriedStep;
    if (round >= repeat) return { all, updatedBaselines, forgiven, deciding: last };
    await removeTree(join15(context.outputDir, assignment.folder, `attempt-${last.attempt.number}`)).catch(() => {
    });
  }
}
function flakyWarning({ all, forgiven }) {
  if (!forgiven) return [];
  const failed = all.filter(({ status }) => status !== "passed").length;
  const how = failed > 0 ? `${failed} of ${plural(all.length, "attempt")} failed` : "a step was retried";
  return [
    {
      file: forgiven.file,
      line: forgiven.line,
      message: `flaky: passed, but ${how}
  ${firstLine(forgiven.message)}`
    }
  ];
}
function attemptsNote({ all, deciding }) {
  const { number: number2, status } = deciding.attempt;
  if (all.length === 1 || status === "passed") return [];
  return [
    `failed on attempt ${number2}${number2 < all.length ? `, and on ${plural(all.length - number2, "retry", "retries")}` : ""}`
  ];
}

// src/run/rerun.ts
function option(flag2, longFlag, value) {
  return value.startsWith("-") ? [`${longFlag}=${value}`] : [flag2, value];
}
function fileArgument(path, workspace) {
  const file = displayPath(path, isInside(workspace, path) ? workspace : process.cwd());
  return file.startsWith("-") ? `./${file}` : file;
}
function rerunCommand({ filesToLoad, selector }, { workspace, options }) {
  return quoteCommand([
    "cli-test",
    "run",
    ...filesToLoad.map((path) => fileArgument(path, workspace)),
    ...workspace === process.cwd() ? [] : option("-w", "--workspace", displayPath(workspace)),
    ...option("-t", "--test-case", selector),
    ...Object.entries(options.variables).flatMap(([name, value]) => ["--var", `${name}=${value}`]),
    ...options.repeat > 1 ? ["--repeat", String(options.repeat)] : [],
    ...options.strict ? ["--strict"] : []
  ]);
}

// src/run/case.ts
var PLATFORMS = { darwin: "macos", win32: "windows" };
var PROGRAM_FAULTS = /* @__PURE__ */ new Set(["failed", "timeout", "crashed"]);
function skipReason({ spec }) {
  const { skip, platforms } = spec.value;
  const asFlag = flag.safeParse(skip).data;
  if (skip && asFlag !== false) return asFlag ? "skipped" : skip;
  const here = PLATFORMS[process.platform] ?? process.platform;
  return platforms && !platforms.some((platform) => platform === here) ? `runs only on ${platforms.join(", ")}` : void 0;
}
function unrunResult(context, { testCase, cores }, status, message) {
  const { id, name, tags, place, spec } = testCase;
  return {
    id,
    name,
    description: spec.value.description,
    tags,
    status,
    message,
    command: "",
    output: "",
    return_code: null,
    duration: 0,
    flaky: false,
    ...place,
    cores,
    failures: failsRun(status) ? [{ ...place, message }] : [],
    warnings: [],
    attempts: [],
    rerun: rerunCommand(testCase, context)
  };
}
function messageFor(failures) {
  return failures.map(({ message }) => message).join("\n");
}
function expectingFailure(result, { spec }) {
  const { expected_failure, xfail_reason, xfail_quiet } = spec.value;
  if (!expected_failure) return result;
  if (result.status === "passed") {
    const message = `passed, but is expected to fail${xfail_reason ? ` (${xfail_reason})` : ""}. If it is mended, remove \`expected_failure\``;
    return { ...result, status: "xpassed", message, failures: [{ ...spec.at("expected_failure"), message }] };
  }
  if (!PROGRAM_FAULTS.has(result.status)) return result;
  const quiet = xfail_quiet ? { output: "", attempts: result.attempts.map((attempt) => ({ ...attempt, output: "" })) } : {};
  return { ...result, ...quiet, status: "xfailed", message: xfail_reason || "failed as expected" };
}
function forInspection(result, { spec }) {
  const { inspect } = spec.value;
  return inspect !== void 0 && result.status === "passed" ? { ...result, status: "inspect", message: inspect } : result;
}
async function keepOrRemoveFolder(context, { testCase, folder }, result) {
  if (failsRun(result.status) || result.status === "inspect" || result.flaky) return { ...result, folder };
  try {
    await removeTree(join16(context.outputDir, folder));
    return result;
  } catch (error) {
    const warning = { ...testCase.place, message: `could not remove the case's folder: ${messageOf(error)}` };
    return { ...result, warnings: [...result.warnings, warning] };
  }
}
async function runCase(context, assignment) {
  const { testCase } = assignment;
  const attempts = await runAttempts(context, assignment);
  const { all, deciding, updatedBaselines } = attempts;
  const { status, failures, command, output, return_code } = deciding.attempt;
  const notes = [...deciding.notes, ...attemptsNote(attempts).map((message) => ({ ...testCase.place, message }))];
  const result = {
    ...unrunResult(context, assignment, status, messageFor(failures)),
    ...{ command, output, return_code, failures, attempts: all },
    duration: roundSeconds(all.reduce((sum2, { duration }) => sum2 + duration, 0)),
    flaky: attempts.forgiven !== void 0,
    warnings: [
      ...flakyWarning(attempts),
      ...deciding.warnings,
      ...await context.collector.gather(assignment, all.length)
    ],
    ...notes.length > 0 && { notes },
    ...updatedBaselines.length > 0 && { updated_baselines: updatedBaselines }
  };
  const judged = forInspection(expectingFailure(result, testCase), testCase);
  return keepOrRemoveFolder(context, assignment, context.history.annotate(judged, deciding.figures));
}

// src/run/choose.ts
import { resolve as resolve6 } from "node:path";
async function onlyLastFailed(suite, options, masker) {
  const failed = await readLastFailed(resolve6(options.workspace, options.outputDir));
  const names = suite.cases.map(({ id }) => id).filter((id) => failed?.has(masker.text(id)));
  if (names.length > 0)
    return { ...suite, cases: selectCases(suite.cases, { names, tags: [], excludeTags: [], allowEmpty: false }) };
  return {
    ...suite,
    warnings: [
      ...suite.warnings,
      { message: "none of the selected cases is known to have failed last time, so all of them ran" }
    ]
  };
}
async function chooseCases(options, masker) {
  if (options.shard && options.lastFailed)
    throw new InputError("a shard must run all its cases: leave out --last-failed, or --shard");
  const whole = await loadSuite(options);
  const selected = { ...whole, ...await takeShard(selectCases(whole.cases, options), options) };
  return options.lastFailed ? onlyLastFailed(selected, options, masker) : selected;
}

// src/run/collect.ts
import { existsSync as existsSync7 } from "node:fs";
import { cp as cp4, lstat as lstat4 } from "node:fs/promises";
import { basename as basename6, join as join17, relative as relative2 } from "node:path";
var Collector = class {
  /** `{collect_dir}`. */
  folder;
  #outputDir;
  #patterns;
  #matched = /* @__PURE__ */ new Set();
  constructor(outputDir, patterns) {
    this.folder = join17(outputDir, OUTPUT.collected);
    this.#outputDir = outputDir;
    this.#patterns = patterns;
  }
  /** Each case's files keep their paths, under a folder of the case's own. Gives a warning if it cannot. */
  async gather({ folder, testCase }, attempt) {
    const source = join17(this.#outputDir, folder, `attempt-${attempt}`, "output");
    try {
      for (const pattern of this.#patterns.length > 0 && existsSync7(source) ? this.#patterns : []) {
        for (const path of await findFiles(pattern.includes("/") ? pattern : `**/${pattern}`, source, false)) {
          const name = relative2(source, path);
          if (!isInside(source, path) || isUnaskedDotfile(name, pattern) || !(await lstat4(path)).isFile()) continue;
          await cp4(path, join17(this.folder, basename6(folder), name));
          this.#matched.add(pattern);
        }
      }
      return [];
    } catch (error) {
      return [{ ...testCase.place, message: `could not collect the case's files: ${messageOf(error)}` }];
    }
  }
  warnings() {
    const unmatched = this.#patterns.filter((pattern) => !this.#matched.has(pattern));
    return unmatched.map((pattern) => ({
      message: `collect: "${pattern}" matched no file. It is looked for in each case's {output_dir}`
    }));
  }
};

// src/run/dispatcher.ts
var Dispatcher = class {
  #queues;
  #faults = /* @__PURE__ */ new Map();
  #masker;
  constructor(reporters, masker) {
    this.#queues = new Map(reporters.map((reporter) => [reporter, Promise.resolve()]));
    this.#masker = masker;
  }
  emit(event) {
    const masked = event.type === "run-finished" ? event : this.#masker.deep(event);
    for (const [reporter, queue] of this.#queues) {
      const delivered = queue.then(() => reporter.onEvent(masked)).catch((error) => {
        if (!this.#faults.has(reporter))
          this.#faults.set(reporter, {
            message: this.#masker.text(`the reporter ${reporter.name} failed: ${messageOf(error)}`)
          });
      });
      this.#queues.set(reporter, delivered);
    }
  }
  /** Waits for the reporters, and gives a warning for each that has failed since the last call. */
  async settle() {
    await Promise.all(this.#queues.values());
    const warnings = [...this.#faults.values()];
    this.#faults.clear();
    return warnings;
  }
};

// src/run/fixture.ts
import { createReadStream, createWriteStream } from "node:fs";
import { mkdir as mkdir3, writeFile as writeFile2 } from "node:fs/promises";
import { basename as basename7, dirname, join as join18 } from "node:path";
import { pipeline } from "node:stream/promises";

// src/plugins/lifecycle.ts
var scalar = union([string(), number(), boolean()], "must be text, a number, true or false").transform(String);
function record2(key, rule) {
  return record(key, scalar, { error: ({ code }) => code === "invalid_key" ? rule : void 0 }).default({});
}
var providedSchema = strictObject({
  variables: record2(
    string().regex(PLUGIN_NAME).refine((name) => standInsWith([])(name) === void 0),
    "must start with a letter, hold only letters, digits and _, and not be built in"
  ),
  env: record2(string().regex(/^[^=\0]+$/), "cannot be the name of an environment variable")
});
var PluginLifecycle = class {
  /** What the plugins have handed over. */
  variables = /* @__PURE__ */ new Map();
  environment = {};
  #plugins;
  #workspace;
  #begun = [];
  constructor(plugins, workspace) {
    this.#plugins = plugins;
    this.#workspace = workspace;
  }
  /** Stops at the first that fails, with a Halt on its line, or with the signal's reason. */
  async setUp(signal) {
    for (const loaded of this.#plugins) {
      signal.throwIfAborted();
      this.#begun.push(loaded);
      const setUp = async (own) => this.#take(await loaded.plugin.setup?.(this.#context(loaded, own)));
      await callPlugin(loaded.source, "in setup", setUp, signal).catch((error) => {
        signal.throwIfAborted();
        throw Halt.from(error, loaded.place);
      });
    }
  }
  /** Gives every plugin whose setup was begun its turn, the last first. Once `cancelled` aborts, the turns are short. */
  async tearDown(cancelled) {
    const problems = [];
    for (const loaded of this.#begun.splice(0).reverse()) {
      const { source, plugin, place } = loaded;
      const turn = new Watch();
      const message = `the plugin ${source.name} was stopped in teardown, as the run is cancelled`;
      const hurry = () => turn.after(LIMITS.cancelledPluginSeconds, () => Halt.at(place, "error", message));
      if (cancelled.aborted) hurry();
      cancelled.addEventListener("abort", hurry);
      await turn.during(
        (signal) => callPlugin(source, "in teardown", (own) => plugin.teardown?.(this.#context(loaded, own)), signal)
      ).catch((error) => problems.push({ ...place, message: messageOf(error) }));
      cancelled.removeEventListener("abort", hurry);
    }
    return problems;
  }
  #context({ source, caseDir }, signal) {
    return { options: source.options, workspace: this.#workspace, caseDir, signal };
  }
  #take(answer) {
    const { variables, env } = readShape(providedSchema, answer ?? {}, "what it returned");
    for (const [name, value] of Object.entries(variables)) {
      if (this.variables.has(name)) throw new Error(`another plugin already supplies {${name}}. Rename it`);
      this.variables.set(name, value);
    }
    Object.assign(this.environment, env);
  }
};

// src/run/fixture.ts
var Fixture = class {
  stage;
  /** Halts when the run is cancelled, the setup fails or one of its processes dies. */
  watch;
  #plugins;
  #isStarted = false;
  #faultIsTold = false;
  constructor(context, root, name) {
    const folder = join18(context.outputDir, OUTPUT.setup, name);
    this.stage = new Stage(context, {
      folder,
      root,
      variables: root.variables,
      directory: dirname(root.path),
      updatesBaselines: false
    });
    this.#plugins = new PluginLifecycle(root.plugins.loaded, context.workspace);
    this.watch = new Watch(context.signal, () => Halt.at(root.environment.place, "cancelled", "the run was cancelled"));
  }
  /** Never throws: a fault halts the watch. */
  async setUp() {
    const { stage, watch } = this;
    const { root } = stage.setting;
    const steps = sharedSteps(root);
    if (watch.signal.aborted) return;
    try {
      await this.#plugins.setUp(watch.signal);
      for (const [name, value] of this.#plugins.variables) stage.setBuiltIn(name, value);
      stage.export(this.#plugins.environment);
      if (steps.length === 0) return;
      this.#isStarted = true;
      stage.setBuiltIn("setup_dir", stage.outputDir);
      await stage.open(steps);
      const terms = {
        watch,
        name: "setup step",
        checkOutput: limitOutput(stage, watch),
        defaultTimeout: LIMITS.defaultTimeoutSeconds
      };
      let done = 0;
      for (const { directory, setup } of root.parts) {
        done += setup.length;
        stage.setBuiltIn("case_dir", directory);
        await runSequence(stage, { ...terms, steps: setup, later: steps.slice(done) }, watch.signal);
      }
    } catch (error) {
      watch.halt(Halt.from(error, root.environment.place));
    }
  }
  /** Why the file's cases cannot run, once the watch has halted for another reason than a cancellation. */
  get fault() {
    const reason = this.watch.signal.reason;
    if (!(reason instanceof Halt) || reason.status === "cancelled") return void 0;
    this.#faultIsTold = true;
    return reason.about("the setup failed").asObstacle();
  }
  /** Copies the end of each of the setup's logs into the folder of a failing attempt. */
  async shareLogs(folder) {
    for (const { path } of logsOf(this.stage.commands)) {
      const size = sizeOf(path);
      if (size === 0) continue;
      const start = Math.max(0, size - LIMITS.sharedLogBytes);
      const copy = join18(folder, `shared.${basename7(path)}`);
      await mkdir3(folder, { recursive: true });
      await writeFile2(copy, start > 0 ? omission(start) : "");
      await pipeline(createReadStream(path, { start, end: size - 1 }), createWriteStream(copy, { flags: "a" }));
    }
  }
  /** Runs the teardown, even after a fault, and stops the processes. Never throws. */
  async tearDown() {
    const { errors, warnings } = await this.#undoSteps();
    return { errors: [...errors, ...await this.#plugins.tearDown(this.stage.context.signal)], warnings };
  }
  async #undoSteps() {
    const { stage, watch } = this;
    const { context, setting } = stage;
    watch.release();
    if (!this.#isStarted) return { errors: [], warnings: [] };
    await mkdir3(context.collector.folder, { recursive: true }).catch(() => {
    });
    const death = await releaseBackgrounds(stage);
    const untold = this.#faultIsTold ? void 0 : this.fault ?? death;
    const halts = untold ? [untold] : [];
    for (const { directory, teardown } of setting.root.parts.toReversed()) {
      stage.setBuiltIn("case_dir", directory);
      for (const halt of await runCleanUp(
        stage,
        { steps: teardown, name: "teardown step", defaultTimeout: LIMITS.defaultTimeoutSeconds },
        context.deadlines.teardown
      )) {
        halts.push(halt);
      }
    }
    halts.push(...await endBackgrounds(stage, watch.signal.aborted ? void 0 : context.deadlines.teardown));
    stage.close();
    if (halts.length === 0 && !watch.signal.aborted) await removeTree(stage.folder).catch(() => {
    });
    const evidence = halts.length === 0 ? "" : `${await lastLines("the last command", logsOf(stage.commands.slice(-1))).catch(() => "")}
  files: ${displayPath(stage.folder)}`;
    const errors = halts.flatMap(
      ({ failures }) => failures.map(({ file, line, message }) => ({ file, line, message: message + evidence }))
    );
    return context.options.strict ? { errors: [...errors, ...stage.warnings], warnings: [] } : { errors, warnings: stage.warnings };
  }
};
async function withFixtures(context, roots, work) {
  const names = portableNames(roots.map(({ path }) => context.masker.text(basename7(path))));
  const aftermath = { errors: [], warnings: [] };
  try {
    for (const [index, root] of roots.entries()) {
      const fixture = new Fixture(context, root, names[index] ?? String(index));
      context.fixtures.set(root, fixture);
      await fixture.setUp();
    }
    return { ...aftermath, value: await work() };
  } finally {
    for (const fixture of [...context.fixtures.values()].toReversed()) {
      const { errors, warnings } = await fixture.tearDown();
      aftermath.errors.push(...errors);
      aftermath.warnings.push(...warnings);
    }
  }
}

// src/schedule/job.ts
function exceedsCapacity(job, capacity) {
  return job.cores > capacity.cores || job.memoryMb > capacity.memoryMb;
}
function fillsMachine(job, capacity) {
  return job.exclusive === true || job.cores >= capacity.cores || exceedsCapacity(job, capacity);
}
function needOf(job, capacity) {
  return job.exclusive || exceedsCapacity(job, capacity) ? capacity : { workers: 1, cores: job.cores, memoryMb: job.memoryMb };
}

// src/schedule/prerequisites.ts
var Prerequisites = class {
  #unmet = /* @__PURE__ */ new Map();
  #dependents = /* @__PURE__ */ new Map();
  constructor(jobs, prerequisitesOf) {
    for (const job of jobs) {
      const prerequisites = prerequisitesOf(job);
      if (prerequisites.length > 0) this.#unmet.set(job, prerequisites.length);
      for (const prerequisite of prerequisites) {
        const dependents = this.#dependents.get(prerequisite) ?? [];
        this.#dependents.set(prerequisite, dependents);
        dependents.push(job);
      }
    }
  }
  waits(job) {
    return this.#unmet.has(job);
  }
  /** Returns the jobs that waited for nothing else. */
  meet(job) {
    return (this.#dependents.get(job) ?? []).filter((dependent) => {
      const unmet = this.#unmet.get(dependent) ?? 0;
      if (unmet <= 1) return this.#unmet.delete(dependent);
      this.#unmet.set(dependent, unmet - 1);
      return false;
    });
  }
  /** Returns all other jobs that waited for these, directly or not, each after its cause. */
  abandon(jobs) {
    for (const job of jobs) this.#unmet.delete(job);
    const stranded = [];
    const causes = [...jobs];
    for (const cause of causes) {
      for (const job of this.#dependents.get(cause) ?? []) {
        if (!this.#unmet.delete(job)) continue;
        stranded.push({ job, cause });
        causes.push(job);
      }
    }
    return stranded;
  }
};
function prerequisitesFirst(jobs, prerequisitesOf) {
  const prerequisites = new Prerequisites(jobs, prerequisitesOf);
  const ordered = jobs.filter((job) => !prerequisites.waits(job));
  for (const job of ordered) for (const freed of prerequisites.meet(job)) ordered.push(freed);
  return ordered;
}

// src/schedule/bound.ts
var total = (jobs, weigh = () => 1) => jobs.reduce((sum2, job) => sum2 + job.seconds * weigh(job), 0);
var longest = (first, others) => [...others].reduce((best, each) => each.seconds > best.seconds * (1 + 1e-9) ? each : best, first);
function lowerBound(jobs, capacity, prerequisitesOf) {
  if (capacity.workers === 1) return { seconds: total(jobs), bottleneck: { kind: "workers" } };
  const shares = (job) => !fillsMachine(job, capacity);
  const sharing = jobs.filter(shares);
  const alone = jobs.filter((job) => !shares(job));
  const load = (key) => total(sharing, (job) => needOf(job, capacity)[key] / capacity[key]);
  const shared = longest({ seconds: load("cores"), bottleneck: { kind: "cores" } }, [
    { seconds: load("workers"), bottleneck: { kind: "workers" } },
    { seconds: load("memoryMb"), bottleneck: { kind: "memory" } },
    ...chains(jobs, prerequisitesOf, (job) => shares(job) ? job.seconds : 0).map(chainBound),
    ...lockBounds(sharing)
  ]);
  const { bottleneck } = longest(shared, [
    {
      seconds: total(alone, (job) => Number(!job.exclusive)),
      bottleneck: { kind: alone.some((job) => job.memoryMb > capacity.memoryMb) ? "memory" : "cores" }
    },
    { seconds: total(alone, (job) => Number(job.exclusive === true)), bottleneck: { kind: "exclusive" } }
  ]);
  return { seconds: shared.seconds + total(alone), bottleneck };
}
function chains(jobs, prerequisitesOf, secondsOf) {
  const endingIn = /* @__PURE__ */ new Map();
  for (const job of prerequisitesFirst(jobs, prerequisitesOf)) {
    const { first, length, seconds } = longest(
      { first: job.id, last: job.id, length: 0, seconds: 0 },
      prerequisitesOf(job).flatMap((earlier) => endingIn.get(earlier) ?? [])
    );
    endingIn.set(job, { first, last: job.id, length: length + 1, seconds: seconds + secondsOf(job) });
  }
  return [...endingIn.values()];
}
function chainBound({ seconds, first, last, length }) {
  return { seconds, bottleneck: length === 1 ? { kind: "case", id: last } : { kind: "chain", first, last, length } };
}
function lockBounds(jobs) {
  const held = /* @__PURE__ */ new Map();
  for (const { locks = [], seconds } of jobs) for (const name of locks) held.set(name, (held.get(name) ?? 0) + seconds);
  return [...held].map(([name, seconds]) => ({ seconds, bottleneck: { kind: "lock", name } }));
}

// src/run/jobs.ts
function jobOf({ spec }, estimatedSeconds) {
  const { cpu_cores = 1, min_memory_mb = 0, priority = 0, locks, exclusive } = spec.value.resources ?? {};
  return {
    cores: cpu_cores,
    memoryMb: min_memory_mb,
    priority,
    estimatedSeconds,
    locks: [...new Set(locks)],
    exclusive
  };
}
function scheduleOf(cases, results, capacity) {
  const attempts = results.flatMap((result) => result.attempts);
  if (attempts.length === 0) return void 0;
  const start = attempts.reduce((first, { started }) => Math.min(first, started), Number.POSITIVE_INFINITY);
  const end2 = attempts.reduce((last, { started, duration }) => Math.max(last, started + duration), 0);
  const jobs = cases.map((testCase, index) => ({
    ...jobOf(testCase),
    id: testCase.id,
    dependencies: testCase.dependencies,
    seconds: results[index]?.duration ?? 0
  }));
  const byId = new Map(jobs.map((job) => [job.id, job]));
  const { seconds, bottleneck } = lowerBound(
    jobs,
    capacity,
    (job) => job.dependencies.flatMap((id) => byId.get(id) ?? [])
  );
  return {
    duration: roundSeconds(end2 - start),
    shortest: roundSeconds(seconds),
    decided_by: bottleneck,
    workers: capacity.workers,
    cores: capacity.cores,
    memory_mb: capacity.memoryMb
  };
}

// src/schedule/heap.ts
var Heap = class {
  #items = [];
  get top() {
    return this.#items[0];
  }
  push(item) {
    let hole = this.#items.length;
    while (hole > 0) {
      const above = hole - 1 >> 1;
      const parent = this.#items[above];
      if (parent === void 0 || parent.rank <= item.rank) break;
      this.#items[hole] = parent;
      hole = above;
    }
    this.#items[hole] = item;
  }
  pop() {
    const item = this.#items.pop();
    if (item === void 0 || this.#items.length === 0) return;
    const rankAt = (index) => this.#items[index]?.rank ?? Number.POSITIVE_INFINITY;
    let hole = 0;
    for (; ; ) {
      const below = 2 * hole + (rankAt(2 * hole + 2) < rankAt(2 * hole + 1) ? 2 : 1);
      const child = this.#items[below];
      if (child === void 0 || child.rank >= item.rank) break;
      this.#items[hole] = child;
      hole = below;
    }
    this.#items[hole] = item;
  }
};

// src/schedule/locks.ts
var TURNS_TO_MISS = 4;
var Locks = class {
  #byName = /* @__PURE__ */ new Map();
  #parked = /* @__PURE__ */ new Set();
  #missedTurns = /* @__PURE__ */ new Map();
  /** Parks the job if it cannot have all its locks now. */
  parks(job) {
    const closed = this.#locksOf(job).find((lock) => isClosedTo(job, lock));
    if (closed === void 0) return false;
    closed.parked.push(job);
    this.#parked.add(job);
    return true;
  }
  /** For a job that `parks` has let through. */
  take(job) {
    for (const lock of this.#locksOf(job)) lock.holder = job;
  }
  /** Ends all that the job holds, claims or waits for. Returns the jobs that should try again. */
  release(job) {
    this.#parked.delete(job);
    const locks = this.#locksOf(job);
    for (const lock of locks) {
      if (lock.holder === job) lock.holder = void 0;
      if (lock.claimant === job) lock.claimant = void 0;
    }
    return locks.flatMap((lock) => this.#wake(lock));
  }
  #wake(lock) {
    const { parked } = lock;
    for (let job = parked.top; job !== void 0; job = parked.top) {
      if (this.#parked.has(job) && isClosedTo(job, lock)) break;
      parked.pop();
      if (!this.#parked.delete(job) || this.#missesTurn(job)) continue;
      for (const wanted of this.#locksOf(job)) if (!isClaimedBefore(job, wanted)) wanted.claimant = job;
      return [job];
    }
    return [];
  }
  /** Moves the job behind another lock that it lacks, if it can still afford that. */
  #missesTurn(job) {
    const missed = this.#missedTurns.get(job) ?? 0;
    if (missed >= TURNS_TO_MISS || !this.parks(job)) return false;
    this.#missedTurns.set(job, missed + 1);
    return true;
  }
  #locksOf({ locks }) {
    return locks.map((name) => {
      const lock = this.#byName.get(name) ?? { parked: new Heap() };
      this.#byName.set(name, lock);
      return lock;
    });
  }
};
function isClaimedBefore(job, { claimant }) {
  return claimant !== void 0 && claimant.rank < job.rank;
}
function isClosedTo(job, lock) {
  return lock.holder !== void 0 || isClaimedBefore(job, lock);
}

// src/schedule/order.ts
var UNKNOWN_SECONDS = 1e-6;
var LINE_WEIGHT = 2;
function byUrgency(jobs, capacity, prerequisitesOf) {
  const urgencies = /* @__PURE__ */ new Map();
  for (const job of jobs) {
    const seconds = job.estimatedSeconds ?? UNKNOWN_SECONDS;
    urgencies.set(job, { job, seconds, priority: job.priority, path: seconds });
  }
  const dependentsFirst = prerequisitesFirst(jobs, prerequisitesOf).reverse().flatMap((job) => urgencies.get(job) ?? []);
  const passToPrerequisites = () => {
    for (const { job, priority, path } of dependentsFirst) {
      for (const earlier of prerequisitesOf(job).flatMap((each) => urgencies.get(each) ?? [])) {
        earlier.priority = Math.max(earlier.priority, priority);
        earlier.path = Math.max(earlier.path, earlier.seconds + path);
      }
    }
  };
  const fills = ({ job }) => Number(fillsMachine(job, capacity));
  const sorted = () => [...urgencies.values()].sort(
    (a, b) => b.priority - a.priority || fills(b) - fills(a) || b.path - a.path || b.job.cores - a.job.cores
  );
  passToPrerequisites();
  if (jobs.some(({ locks }) => locks?.length)) {
    addLockLines(sorted());
    passToPrerequisites();
  }
  return sorted().map(({ job }) => job);
}
function addLockLines(ordered) {
  const behind = /* @__PURE__ */ new Map();
  for (const urgency of ordered.toReversed()) {
    for (const name of urgency.job.locks ?? []) {
      const line = urgency.seconds + (behind.get(name) ?? 0);
      behind.set(name, line);
      urgency.path = Math.max(urgency.path, line * LINE_WEIGHT);
    }
  }
}

// src/schedule/queue.ts
var Queue = class {
  #lanes;
  #laneOf = /* @__PURE__ */ new Map();
  /** Empty at first: `ranked` holds all jobs that may be added. */
  constructor(ranked) {
    const byWidth = /* @__PURE__ */ new Map();
    for (const job of ranked) {
      const width = `${job.need.workers} ${job.need.cores}`;
      const jobs = byWidth.get(width) ?? [];
      byWidth.set(width, jobs);
      jobs.push(job);
    }
    this.#lanes = [...byWidth.values()].map((jobs) => {
      const lane = new Lane(jobs);
      for (const job of jobs) this.#laneOf.set(job, lane);
      return lane;
    });
  }
  first(test) {
    return this.#lanes.flatMap((lane) => lane.first(test) ?? []).sort((a, b) => a.rank - b.rank)[0];
  }
  add(job) {
    this.#laneOf.get(job)?.set(job, { need: job.need, seconds: job.seconds ?? 0 });
  }
  remove(job) {
    this.#laneOf.get(job)?.set(job, void 0);
  }
};
var Lane = class {
  #jobs;
  #leaves = /* @__PURE__ */ new Map();
  #firstLeaf;
  #nodes;
  constructor(jobs) {
    this.#jobs = jobs;
    this.#firstLeaf = 2 ** Math.ceil(Math.log2(jobs.length));
    this.#nodes = Array.from({ length: 2 * this.#firstLeaf });
    for (const [index, job] of jobs.entries()) this.#leaves.set(job, this.#firstLeaf + index);
  }
  first(test, node = 1) {
    const least = this.#nodes[node];
    if (least === void 0 || !test(least.need, least.seconds)) return void 0;
    if (node >= this.#firstLeaf) return this.#jobs[node - this.#firstLeaf];
    return this.first(test, 2 * node) ?? this.first(test, 2 * node + 1);
  }
  set(job, least) {
    const leaf = this.#leaves.get(job) ?? 0;
    this.#nodes[leaf] = least;
    for (let node = leaf >> 1; node >= 1; node >>= 1) this.#update(node);
  }
  #update(node) {
    const left = this.#nodes[2 * node];
    const right = this.#nodes[2 * node + 1];
    this.#nodes[node] = left && right ? {
      need: left.need.memoryMb <= right.need.memoryMb ? left.need : right.need,
      seconds: Math.min(left.seconds, right.seconds)
    } : left ?? right;
  }
};

// src/schedule/room.ts
var ROUNDING = 1e-9;
function fits(need, room) {
  return need.workers <= room.workers && need.cores <= room.cores + ROUNDING && need.memoryMb <= room.memoryMb + ROUNDING;
}
function plus(a, b) {
  return { workers: a.workers + b.workers, cores: a.cores + b.cores, memoryMb: a.memoryMb + b.memoryMb };
}
function minus(a, b) {
  return {
    workers: Math.max(0, a.workers - b.workers),
    cores: Math.max(0, a.cores - b.cores),
    memoryMb: Math.max(0, a.memoryMb - b.memoryMb)
  };
}

// src/schedule/scheduler.ts
var Scheduler = class {
  #capacity;
  #inOrder;
  #prerequisites;
  /** In order. Those whose prerequisites are met are also in the queue, or parked behind a lock. */
  #unstarted = /* @__PURE__ */ new Map();
  #queue;
  #locks = new Locks();
  #running = /* @__PURE__ */ new Map();
  #reservation;
  constructor(jobs, capacity, { inOrder, prerequisitesOf = () => [] }) {
    this.#capacity = capacity;
    this.#inOrder = inOrder;
    const ordered = inOrder ? jobs : byUrgency(jobs, capacity, prerequisitesOf);
    for (const [rank, job] of ordered.entries())
      this.#unstarted.set(job, {
        job,
        rank,
        need: needOf(job, capacity),
        seconds: job.estimatedSeconds,
        locks: job.locks ?? []
      });
    this.#queue = new Queue([...this.#unstarted.values()]);
    this.#prerequisites = new Prerequisites(jobs, prerequisitesOf);
    this.#enqueue(jobs.filter((job) => !this.#prerequisites.waits(job)));
  }
  /** The jobs to start now. Call it at the start and after each `finish` or `abandon`. */
  admit(nowSeconds) {
    const admitted = [];
    for (let entry = this.#next(nowSeconds); entry !== void 0; entry = this.#next(nowSeconds)) {
      this.#withdraw(entry);
      this.#locks.take(entry);
      this.#running.set(entry.job, { entry, need: entry.need, seconds: entry.seconds, startedAt: nowSeconds });
      admitted.push(entry.job);
    }
    return admitted;
  }
  finish(job) {
    this.#remove(job);
    this.#enqueue(this.#prerequisites.meet(job));
  }
  /** Ends jobs, started or not, without meeting anyone's need of them. Removes and returns those that needed them. */
  abandon(jobs) {
    const stranded = this.#prerequisites.abandon(jobs);
    for (const job of [...jobs, ...stranded.map(({ job: job2 }) => job2)]) this.#remove(job);
    return stranded;
  }
  /** Removes and returns all that have not started. */
  drain() {
    const jobs = [...this.#unstarted.keys()];
    for (const job of jobs) this.#remove(job);
    return jobs;
  }
  #enqueue(jobs) {
    for (const job of jobs) {
      const entry = this.#unstarted.get(job);
      if (entry) this.#queue.add(entry);
    }
  }
  #withdraw(entry) {
    this.#queue.remove(entry);
    this.#unstarted.delete(entry.job);
    if (this.#reservation?.holder === entry) this.#reservation = void 0;
  }
  #remove(job) {
    const entry = this.#running.get(job)?.entry ?? this.#unstarted.get(job);
    if (entry === void 0) return;
    if (!this.#running.delete(job)) this.#withdraw(entry);
    for (const woken of this.#locks.release(entry)) this.#queue.add(woken);
  }
  /** The first job in the queue that passes the test and can have its locks. */
  #first(test) {
    for (; ; ) {
      const entry = this.#queue.first(test);
      if (entry === void 0 || !this.#locks.parks(entry)) return entry;
      this.#queue.remove(entry);
    }
  }
  #next(now) {
    const head = this.#reservation?.isFirm ? this.#reservation.holder : this.#first(() => true);
    if (head === void 0) return void 0;
    const running = [...this.#running.values()];
    const free = this.#roomBeside(running);
    if (fits(head.need, free)) return head;
    if (this.#inOrder) return void 0;
    if (this.#reservation?.holder !== head)
      this.#reservation = { holder: head, blockers: new Set(running), isFirm: false };
    if (free.workers === 0 || free.cores === 0) return void 0;
    const mayPass = this.#passingTest(head.need, running, this.#reservation.blockers, now);
    this.#reservation.isFirm = true;
    this.#locks.take(head);
    return this.#first((need, seconds) => fits(need, free) && mayPass(need, seconds));
  }
  /** Which jobs may start ahead of the one that waits for `wanted`. */
  #passingTest(wanted, running, blockers, now) {
    let room = this.#roomBeside(running);
    if (fits(wanted, this.#roomBeside(running.filter((job) => blockers.has(job))))) {
      const unwanted = minus(room, wanted);
      return (need) => fits(need, unwanted);
    }
    const endings = running.map((job) => ({ need: job.need, after: secondsLeft(job, now) ?? (blockers.has(job) ? Number.MAX_VALUE : 0) })).sort((a, b) => a.after - b.after);
    let wait = 0;
    for (const { need, after } of endings) {
      if (after > wait && fits(wanted, room)) break;
      room = plus(room, need);
      wait = after;
    }
    const spare = minus(room, wanted);
    return (need, seconds) => seconds <= wait || fits(need, spare);
  }
  #roomBeside(jobs) {
    return jobs.reduce((room, { need }) => minus(room, need), this.#capacity);
  }
};
function secondsLeft({ startedAt, seconds }, now) {
  return seconds === void 0 ? void 0 : Math.abs(startedAt + seconds - now);
}

// src/run/loop.ts
var SETBACKS = {
  failed: "failed",
  timeout: "timed out",
  crashed: "crashed",
  error: "ended in an error",
  cancelled: "was cancelled",
  skipped: "was skipped",
  xfailed: "failed as expected",
  xpassed: "was expected to fail"
};
function jobsFor({ masker, estimateOf }, cases, capacity) {
  const folders2 = portableNames(cases.map(({ id }) => masker.text(id)));
  return cases.map((testCase, index) => {
    const job = jobOf(testCase, estimateOf(testCase));
    const assignment = {
      testCase,
      folder: `${OUTPUT.cases}/${folders2[index]}`,
      cores: Math.min(job.cores, capacity.cores)
    };
    return { index, assignment, ...job };
  });
}
function sizeWarnings(job, capacity) {
  if (!exceedsCapacity(job, capacity)) return [];
  const { spec } = job.assignment.testCase;
  const [key, wanted, available] = job.cores > capacity.cores ? ["cpu_cores", plural(job.cores, "core"), formatCount(capacity.cores)] : ["min_memory_mb", `${formatCount(job.memoryMb)} MB`, `${formatCount(capacity.memoryMb)} MB`];
  return [{ ...spec.at("resources", key), message: `wants ${wanted}, but the run has ${available}, so it ran alone` }];
}
function setbackOf({ status, message }) {
  if (status === "passed" || status === "inspect") return void 0;
  return `${SETBACKS[status]}${status === "skipped" && message !== status ? ` (${message})` : ""}`;
}
function schedulerFor({ options }, jobs, capacity) {
  const byId = new Map(jobs.map((job) => [job.assignment.testCase.id, job]));
  return new Scheduler(jobs, capacity, {
    inOrder: options.workers === void 0,
    prerequisitesOf: ({ assignment }) => assignment.testCase.dependencies.flatMap((id) => byId.get(id) ?? [])
  });
}
async function runLoop(context, cases, capacity, events) {
  const results = [];
  let firstFailure;
  const setbacks = /* @__PURE__ */ new Map();
  const finish = (job, result) => {
    results[job.index] = result;
    if (context.options.failFast && failsRun(result.status)) firstFailure ??= result.id;
    const setback = setbackOf(result);
    if (setback !== void 0) setbacks.set(job, setback);
    events.emit({ type: "case-finished", result });
  };
  const jobs = jobsFor(context, cases, capacity);
  const scheduler = schedulerFor(context, jobs, capacity);
  const skip = (job, reason) => finish(job, unrunResult(context, job.assignment, "skipped", reason));
  const skipDependents = (ended) => {
    const origins = /* @__PURE__ */ new Map();
    for (const { job, cause } of scheduler.abandon(ended)) {
      const origin = origins.get(cause) ?? cause;
      origins.set(job, origin);
      const via = origin === cause ? "" : `was skipped because "${origin.assignment.testCase.id}" `;
      skip(job, `depends on "${cause.assignment.testCase.id}", which ${via}${setbacks.get(origin)}`);
    }
  };
  for (const job of jobs) {
    const reason = skipReason(job.assignment.testCase);
    if (reason !== void 0) skip(job, reason);
  }
  skipDependents([...setbacks.keys()]);
  await new Promise((resolve8, reject) => {
    let running = 0;
    const start = async (job) => {
      events.emit({ type: "case-started", id: job.assignment.testCase.id, cores: job.assignment.cores });
      const result = withUsage(await runCase(context, job.assignment), job.assignment.testCase, capacity);
      finish(job, { ...result, warnings: [...sizeWarnings(job, capacity), ...result.warnings] });
      if (!setbacks.has(job)) scheduler.finish(job);
      else if (!context.signal.aborted) skipDependents([job]);
      running--;
      admit();
    };
    const admit = () => {
      const admitted = context.signal.aborted || firstFailure !== void 0 ? [] : scheduler.admit(context.clock());
      running += admitted.length;
      for (const job of admitted) start(job).catch(reject);
      if (running === 0) resolve8();
    };
    admit();
  });
  for (const job of scheduler.drain()) {
    if (!context.signal.aborted && firstFailure !== void 0)
      skip(job, `not started: fail-fast, after "${firstFailure}"`);
    else
      finish(job, unrunResult(context, job.assignment, "cancelled", "the run was cancelled before this case started"));
  }
  return results;
}

// src/run/run-suite.ts
async function runAndReport(context, suite, events) {
  const { options, outputDir, masker } = context;
  const startedAt = (/* @__PURE__ */ new Date()).toISOString();
  const machine = detectMachine();
  const capacity = capacityFor(machine, options);
  events.emit({ type: "run-started", total: suite.cases.length, workers: capacity.workers, machine });
  const lastCall = delayed(context.signal, LIMITS.cancelledZipSeconds);
  const roots = new Set(suite.cases.filter((testCase) => skipReason(testCase) === void 0).map(({ root }) => root));
  const {
    value: finished,
    errors,
    warnings
  } = await withFixtures(context, [...roots], () => runLoop(context, suite.cases, capacity, events));
  const duration = context.clock();
  const zipping = { ...options, outputDir, masker, signal: lastCall };
  const archived = await archiveCases(masker.deep(finished), zipping);
  const { collected, warnings: lacking } = await archiveCollected(zipping);
  warnings.push(...context.collector.warnings(), ...lacking, ...await recordLastFailed(outputDir, archived.details));
  warnings.push(...await context.history.save(archived.details, lastCall));
  const results = {
    version: RESULTS_VERSION,
    ...tally(finished, errors),
    started_at: startedAt,
    duration,
    machine,
    schedule: masker.deep(scheduleOf(suite.cases, finished, capacity)),
    errors: masker.deep(errors),
    warnings: masker.deep([...suite.warnings, ...warnings, ...archived.warnings, ...await events.settle()]),
    collected,
    shard: suite.shard && { ...suite.shard, cancelled: context.signal.aborted, cases: masker.deep(suite.shard.cases) },
    details: archived.details
  };
  try {
    await writeReportFiles(results, { outputDir, junitXml: options.junitXml });
  } finally {
    events.emit({ type: "run-finished", results, outputDir });
  }
  return { ...results, warnings: [...results.warnings, ...await events.settle()] };
}
async function loadAndRun(options, hooks, masker, signal) {
  const suite = await chooseCases(options, masker);
  const reporters = withPluginReporters(
    hooks.reporters ?? [],
    suite.cases.map(({ root }) => root.plugins),
    signal
  );
  const workspace = resolve7(options.workspace);
  const history = await RunHistory.open(options, masker);
  const folder = await claimOutputFolder(resolve7(workspace, options.outputDir), workspace);
  const scratch = join19(folder.path, OUTPUT.scratch);
  const events = new Dispatcher(reporters, masker);
  const context = {
    options,
    workspace,
    outputDir: folder.path,
    environment: inheritedEnvironment(),
    launch: launchWithExeca,
    masker,
    collector: new Collector(folder.path, options.collect),
    baselines: new BaselineWriter(),
    tools: join19(scratch, "bin"),
    signal,
    deadlines: {
      after: delayed(signal, LIMITS.cancelledAfterSeconds),
      teardown: delayed(signal, LIMITS.cancelledTeardownSeconds)
    },
    fixtures: /* @__PURE__ */ new Map(),
    history,
    estimateOf: (testCase) => history.estimateOf(testCase),
    clock: stopwatch()
  };
  try {
    installTools(context.tools);
    return await runAndReport(context, suite, events);
  } finally {
    await events.settle();
    await removeTree(scratch);
    await folder.release();
  }
}
async function runSuite(options, hooks = {}) {
  const masker = new Masker(options.mask);
  const watch = new Watch(hooks.signal);
  try {
    return await loadAndRun(options, hooks, masker, watch.signal);
  } catch (error) {
    throw error instanceof InputError ? new InputError(masker.deep(error.problems)) : error;
  } finally {
    watch.release();
  }
}

export {
  runSuite
};
