import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  flakyRate,
  formatChange,
  formatMetric,
  portableNames
} from "./chunk-D3XODDFW.js";
import {
  writeReportFiles
} from "./chunk-64CENWT2.js";
import {
  claimOutputFolder
} from "./chunk-GXJOEHIJ.js";
import {
  RESULTS_VERSION
} from "./chunk-WWZE7T7U.js";
import {
  BaselineWriter,
  Stage,
  describeProcess,
  detectMachine,
  endBackgrounds,
  installTools,
  lastLines,
  limitOutput,
  listProcesses,
  logsOf,
  releaseBackgrounds,
  roundSeconds,
  runCase,
  runCleanUp,
  runSequence,
  sessionLives,
  sizeOf,
  skipReason,
  stopwatch,
  unrunResult,
  withUsage
} from "./chunk-JE2FHTW3.js";
import {
  removeTree
} from "./chunk-2GHQL6WC.js";
import {
  chooseCases,
  recordLastFailed
} from "./chunk-FZBGGPE4.js";
import {
  expectedSeconds
} from "./chunk-4C4AC2TJ.js";
import {
  EMPTY_HISTORY,
  OUTCOME,
  averageOf,
  outcomesAfter,
  readHistory,
  recordRun,
  seriesOf
} from "./chunk-5XD6H6BD.js";
import {
  sharedSteps
} from "./chunk-YZPEGIA5.js";
import {
  PLUGIN_NAME,
  StartError,
  findFiles,
  findProgram,
  firstProgram,
  inheritedEnvironment,
  isBareName,
  isUnaskedDotfile,
  placesOf,
  standInsWith,
  statOf,
  whyNoProgram
} from "./chunk-4CEIKA6L.js";
import {
  Halt,
  Watch,
  callPlugin,
  isSameSource,
  readShape
} from "./chunk-2GKHRNM6.js";
import {
  readmeOf
} from "./chunk-FSHKK7V7.js";
import {
  excerptOf,
  omission
} from "./chunk-PLPMNIZC.js";
import {
  Masker
} from "./chunk-B2AXSZRR.js";
import {
  groupBy,
  median
} from "./chunk-UMPAMI3D.js";
import {
  delayed
} from "./chunk-UCLVVVVR.js";
import {
  failsRun,
  tally
} from "./chunk-CEVEQCKZ.js";
import {
  capacityFor
} from "./chunk-RORDV4VF.js";
import {
  OUTPUT
} from "./chunk-6GEHXMHI.js";
import {
  boolean,
  number,
  record,
  strictObject,
  string,
  union
} from "./chunk-6CBYL5QN.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import {
  Table
} from "./chunk-7E2BZN4J.js";
import {
  formatCount,
  formatSeconds,
  plural
} from "./chunk-RCERDZPE.js";
import {
  InputError,
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  KIB,
  LIMITS,
  MIB
} from "./chunk-4ZFFIFDB.js";

// src/run/run-suite.ts
import { join as join7, resolve as resolve3 } from "node:path";

// src/history/run.ts
import { resolve } from "node:path";

// src/history/trend.ts
var CALM_SHARE = 0.8;
var SPREAD_FACTOR = 4;
function normOf(values) {
  const usual = median(values);
  if (usual === void 0) return void 0;
  const distances = values.map((value) => Math.abs(value - usual)).sort((a, b) => a - b);
  const distance = distances[Math.ceil(CALM_SHARE * values.length) - 1] ?? 0;
  return { usual, runs: values.length, spread: SPREAD_FACTOR * distance };
}
function hasRegressed(value, { usual, runs, spread }, better, threshold) {
  const worse = better === "lower" ? 1 : -1;
  const bound = usual * worse > 0 ? usual * threshold : usual / threshold;
  return runs >= LIMITS.regressionRuns && (value - bound) * worse > 0 && (value - usual) * worse > spread;
}
function trendOf(values, norm, { value, better }, threshold) {
  if (value === void 0 || norm === void 0) return { values, value, usual: norm?.usual, regressed: false };
  const { usual } = norm;
  const ratio = (value - usual) / Math.abs(usual);
  const change = Number.isFinite(ratio) ? Number(ratio.toPrecision(4)) : void 0;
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
  const headline = `regression: ${subject} is ${format(value)}, usually ${format(usual)}${change && ` (${change})`}`;
  return [{ ...place, message: `${headline}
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
      message: warning.message.replace(FLAKY_HEADLINE, (headline) => `${headline} (flaky in ${flakyRate(history)})`)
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

// src/output/allowance.ts
function shareAfter(spent) {
  if (spent < LIMITS.wholeExcerptsChars) return 1;
  return spent < 2 * LIMITS.wholeExcerptsChars ? LIMITS.shortExcerptShare : 0;
}
var ExcerptAllowance = class {
  /** Apart, so that passes never cost a failure its evidence. */
  #spent = { passed: 0, failed: 0 };
  async take(logs, kind) {
    const text = await excerptOf(logs, shareAfter(this.#spent[kind]));
    this.#spent[kind] += JSON.stringify(text).length;
    return text;
  }
};

// src/output/sweeper.ts
var Sweeper = class {
  #pending = /* @__PURE__ */ new Set();
  #warnings = [];
  remove(folder) {
    const removal = removeTree(folder).catch(
      (error) => this.#warnings.push({ message: `could not remove ${displayPath(folder)}: ${messageOf(error)}` })
    ).finally(() => this.#pending.delete(removal));
    this.#pending.add(removal);
  }
  /** Waits for all removals, and gives a warning for each that failed. */
  async finish() {
    await Promise.all(this.#pending);
    return this.#warnings;
  }
};

// src/plugins/reporters.ts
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
    if (seen.some((other) => isSameSource(other, source))) return;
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
    const bytes = args.reduce((sum, arg) => sum + Buffer.byteLength(arg), 0);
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
function programProblem({ program, args }, search) {
  const { platform } = search;
  const places = placesOf(program, search);
  const file = firstProgram(places, search);
  if (file === void 0) return whyNoProgram(places, platform, isBareName(program, platform) ? "on PATH" : "exists");
  if (platform !== "win32") return firstLineProblem(headOf(file), search);
  if (/\.(bat|cmd)$/i.test(file) && args.some((arg) => /[\r\n]/.test(arg))) {
    return "a batch file cannot take an argument with a line break. Pass the text in a file or on stdin";
  }
  return void 0;
}
function firstLineProblem(head, search) {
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
  const missing = needed.find((name) => name !== "" && findProgram(name, search) === void 0);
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
import { constants } from "node:os";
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
function exitOfStatus(status) {
  const number2 = status & 127;
  if (number2 === 0) return { code: status >> 8, signal: null };
  const [name = `SIG${number2}`] = Object.entries(constants.signals).find(([, known]) => known === number2) ?? [];
  return { code: null, signal: name };
}
function windowsCrash(code) {
  const { first, last } = WINDOWS_ARITHMETIC_FAULTS;
  return code >= first && code <= last ? "SIGFPE" : WINDOWS_CRASHES.get(code);
}

// src/process/sink.ts
import { closeSync as closeSync2, constants as constants2, openSync as openSync2, readSync as readSync2, writeSync } from "node:fs";
import { Socket } from "node:net";

// src/process/fifos.ts
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
var BATCH = 16;
var idle = [];
var folders = [];
var isAvailable = true;
process.on("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});
function makeBatch() {
  try {
    const folder = mkdtempSync(join(tmpdir(), "cli-test-pipes-"));
    folders.push(folder);
    const paths = Array.from({ length: BATCH }, (_, index) => join(folder, String(index)));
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
var LISTEN_AFTER_MS = 10;
var buffer = Buffer.allocUnsafe(64 * KIB);
var PipeSink = class {
  path;
  loss;
  #log;
  #pipe;
  #socket;
  #timer;
  #isOpen = true;
  constructor(file, fifo) {
    this.path = fifo;
    this.#log = openSync2(file, "w");
    this.#pipe = openSync2(fifo, constants2.O_RDONLY | constants2.O_NONBLOCK);
  }
  start() {
    if (this.#isOpen) this.#timer = setTimeout(() => this.#listen(), LISTEN_AFTER_MS);
  }
  #listen() {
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
    clearTimeout(this.#timer);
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

// src/process/sinks.ts
var Sinks = class {
  /** What the process is to open for writing. */
  stdout;
  stderr;
  #all = [];
  /** Throws a StartError. */
  constructor({ program, stdoutFile, stderrFile }) {
    try {
      this.stdout = this.#open(stdoutFile);
      this.stderr = stderrFile === stdoutFile ? this.stdout : this.#open(stderrFile);
    } catch (error) {
      this.close();
      throw new StartError(program, messageOf(error));
    }
  }
  get fault() {
    const loss = this.#all.find((sink) => sink.loss)?.loss;
    return loss && `the command's output could not be kept: ${loss}`;
  }
  start() {
    for (const sink of this.#all) sink.start();
  }
  flush() {
    for (const sink of this.#all) sink.flush();
  }
  close() {
    for (const sink of this.#all) sink.close();
  }
  #open(file) {
    const sink = openSink(file);
    this.#all.push(sink);
    return sink.path;
  }
};

// src/process/posix-tree.ts
import { setTimeout as sleep } from "node:timers/promises";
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
import { execFile, spawnSync as spawnSync2 } from "node:child_process";
import { join as join2 } from "node:path";
var TASKKILL = join2(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
var OPTIONS = { windowsHide: true, timeout: LIMITS.stopGraceMs + LIMITS.killWaitMs };
var WindowsTree = class {
  #args;
  #hasEnded;
  constructor(root, hasEnded) {
    this.#args = ["/pid", String(root), "/t", "/f"];
    this.#hasEnded = hasEnded;
  }
  async stop() {
    if (!this.#hasEnded()) await new Promise((resolve4) => execFile(TASKKILL, this.#args, OPTIONS, resolve4));
    return [];
  }
  kill() {
    if (!this.#hasEnded()) spawnSync2(TASKKILL, this.#args, OPTIONS);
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
  const sinks = new Sinks(launch);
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
  sinks.close();
  const failure = await child;
  throw startErrorFor(launch, failure.cause ?? failure);
};
function withStdio(launch, sinks, start) {
  const { program, stdin } = launch;
  const descriptors = [];
  const open = (path, flags) => {
    const descriptor = openSync3(path, flags);
    descriptors.push(descriptor);
    return descriptor;
  };
  try {
    const input = stdin.kind === "file" ? open(stdin.path, "r") : stdin.kind === "pipe" ? "pipe" : "ignore";
    const output = open(sinks.stdout, "w");
    return start([input, output, sinks.stderr === sinks.stdout ? output : open(sinks.stderr, "w")]);
  } catch (error) {
    for (const descriptor of descriptors.splice(0)) closeSync3(descriptor);
    sinks.close();
    throw new StartError(program, messageOf(error));
  } finally {
    for (const descriptor of descriptors) closeSync3(descriptor);
  }
}
function control(child, pid, sinks) {
  const { stdin } = child;
  const stopTree = watchTree(pid, () => child.exitCode !== null || child.signalCode !== null);
  sinks.start();
  return {
    pid,
    exited: new Promise(
      (resolve4) => child.once("exit", (code, signal) => {
        sinks.flush();
        resolve4(exitOf(code, signal));
      })
    ),
    write: (text) => new Promise((resolve4, reject) => {
      if (stdin === null) reject(new Error("The process has no pipe for its stdin"));
      else stdin.write(text, () => resolve4());
    }),
    closeStdin: () => void stdin?.end(),
    signal: (name) => void child.kill(name),
    stop: (graceMs) => stopTree(graceMs).finally(() => sinks.close()),
    fault: () => sinks.fault
  };
}

// src/process/fork-launcher.ts
import { resolve as resolve2 } from "node:path";

// src/process/fork-server.ts
import { spawn } from "node:child_process";
import { Socket as Socket2 } from "node:net";
import { createInterface } from "node:readline";
import { getSystemErrorMap } from "node:util";
var PYTHON = "/usr/bin/python3";
var LENGTH_BYTES = 4;
var ForkServer = class _ForkServer {
  #requests;
  #replies;
  #jobs = /* @__PURE__ */ new Map();
  #lastId = 0;
  #isAlive = true;
  /** Undefined where none can run. */
  static start() {
    return new Promise((resolve4, reject) => {
      const python = spawn(PYTHON, ["-I", "-S", "-B", bundleFile("fork-server.py")], {
        cwd: "/",
        env: {},
        detached: true,
        stdio: ["pipe", "pipe", "ignore"]
      });
      python.on("error", reject).unref();
      const { stdin, stdout } = python;
      if (!(stdin instanceof Socket2 && stdout instanceof Socket2)) return resolve4(void 0);
      const server = new _ForkServer(stdin, stdout);
      stdout.once("data", () => resolve4(server)).once("close", reject);
    }).catch(() => void 0);
  }
  constructor(requests, replies) {
    this.#requests = requests;
    this.#replies = replies;
    requests.on("error", () => {
    }).unref();
    createInterface({ input: replies }).on("line", (line) => this.#hear(line)).on("error", () => {
    });
    replies.once("close", () => this.#abandonJobs());
  }
  get isAlive() {
    return this.#isAlive;
  }
  /** Rejects with the system's error. No text may hold a NUL. */
  fork(request) {
    const id = String(++this.#lastId);
    return new Promise((resolve4, failed) => {
      const status = new Promise((ended) => {
        this.#jobs.set(id, { request, started: (pid) => resolve4({ pid, status }), failed, ended });
      });
      this.#replies.ref();
      this.#requests.write(encode(id, request));
    });
  }
  #hear(line) {
    const [kind, id = "", number2, field] = line.split(" ");
    const job = this.#jobs.get(id);
    if (kind === "started") job?.started(Number(number2));
    else {
      this.#jobs.delete(id);
      if (kind === "ended") job?.ended(Number(number2));
      else job?.failed(systemError(Number(number2), pathIn(job.request, field)));
    }
    if (this.#jobs.size === 0) this.#replies.unref();
  }
  #abandonJobs() {
    this.#isAlive = false;
    for (const job of this.#jobs.values()) {
      job.failed(new Error("the process that starts commands was killed. Run it again"));
      job.ended(void 0);
    }
    this.#jobs.clear();
  }
};
function encode(id, { cwd, stdin, stdout, stderr, program, args, env }) {
  let text = [id, cwd, stdin, stdout, stderr, program, args.length, ...args].join("\0");
  for (const name of Object.keys(env)) text += `\0${name}\0${env[name]}`;
  const size = Buffer.byteLength(text);
  const message = Buffer.allocUnsafe(LENGTH_BYTES + size);
  message.write(text, message.writeUInt32BE(size));
  return message;
}
function pathIn(request, field) {
  return request[["cwd", "stdin", "stdout", "stderr"].find((name) => name === field) ?? "program"];
}
function systemError(errno, path) {
  const [code, meaning] = getSystemErrorMap().get(-errno) ?? [`error ${errno}`, "refused by the system"];
  return Object.assign(new Error(`${code}: ${meaning}, '${path}'`), { code, path });
}

// src/process/fork-launcher.ts
var SERVER_DIED = "the process that started the command was killed, so how the command ended is not known";
var starting;
function forkServer() {
  starting ??= ForkServer.start();
  return starting;
}
var launchWithForkServer = async (launch) => {
  if (!canBeServed(launch)) return launchWithExeca(launch);
  const server = await forkServer();
  if (!server?.isAlive) return launchWithExeca(launch);
  checkLaunch(launch);
  const { program, args, cwd, env, stdin } = launch;
  const sinks = new Sinks(launch);
  try {
    const forked = await server.fork({
      ...{ program, args, env },
      cwd: resolve2(cwd),
      stdin: stdin.kind === "file" ? resolve2(stdin.path) : "/dev/null",
      stdout: resolve2(sinks.stdout),
      stderr: resolve2(sinks.stderr)
    });
    return control2(forked, sinks);
  } catch (error) {
    sinks.close();
    const isAboutProgram = error instanceof Error && "path" in error && error.path === program;
    throw isAboutProgram ? startErrorFor(launch, error) : new StartError(program, messageOf(error));
  }
};
function canBeServed({ stdin, env }) {
  if (stdin.kind === "pipe" || stdin.kind === "file" && /^\/(dev|proc)\//.test(stdin.path)) return false;
  return !Object.keys(env).some((name) => name === "" || name.includes("="));
}
function control2({ pid, status }, sinks) {
  let state = "running";
  const hasEnded = () => state === "orphaned" ? !listProcesses().some((entry) => entry.pid === pid) : state === "ended";
  const stopTree = watchTree(pid, hasEnded);
  sinks.start();
  return {
    pid,
    exited: status.then(async (known) => {
      state = known === void 0 ? "orphaned" : "ended";
      if (known === void 0) await stopTree(0);
      sinks.flush();
      return known === void 0 ? { code: null, signal: "SIGKILL" } : exitOfStatus(known);
    }),
    write: () => Promise.reject(new Error("The process has no pipe for its stdin")),
    closeStdin() {
    },
    signal(name) {
      if (state === "running") send(pid, name);
    },
    stop: (graceMs) => stopTree(graceMs).finally(() => sinks.close()),
    fault: () => state === "orphaned" ? SERVER_DIED : sinks.fault
  };
}

// src/process/choose-launcher.ts
function chooseLauncher(wanted = process.env.CLI_TEST_LAUNCHER) {
  if (wanted && wanted !== "execa")
    throw new InputError(`CLI_TEST_LAUNCHER is ${JSON.stringify(wanted)}. Set it to "execa", or leave it unset`);
  if (wanted || process.platform !== "linux") return launchWithExeca;
  void forkServer();
  return launchWithForkServer;
}

// src/report/archive.ts
import { join as join3, posix } from "node:path";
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
      import("./folder-3MFS2FRN.js"),
      import("./filter-ELMUPIS3.js")
    ]);
    const made = await zipFolder({
      folder: join3(outputDir, result.folder),
      zip: join3(outputDir, path),
      filter: archiveFilter(options.archiveInclude, options.archiveExclude),
      readme: (leftOut) => readmeOf(masker.deep(result), leftOut),
      limit,
      masker,
      signal
    });
    return made ? { path, ...made } : `${limit.name} leaves no room`;
  } catch (error) {
    if (signal.aborted) return "the run was cancelled";
    return codeOf(error) === "ENOENT" ? "files were deleted during the run" : `zipping failed (${codeOf(error) ?? messageOf(error)})`;
  }
}
function describeMissed(missed) {
  const total2 = [...missed.values()].reduce((sum, count) => sum + count);
  const reasons = [...missed].map(
    ([reason, count]) => missed.size > 1 ? `${reason} for ${formatCount(count)}` : reason
  );
  return `${plural(total2, "case")} got no zip: ${reasons.join("; ")}. What they left is in the output folder, under ${OUTPUT.cases}/.`;
}

// src/report/collected.ts
import { existsSync as existsSync2, readdirSync } from "node:fs";
import { join as join4 } from "node:path";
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
  const folder = join4(outputDir, OUTPUT.collected);
  const limit = { bytes: maxArchiveMb * MIB, name: `max-archive-mb (${maxArchiveMb})` };
  const path = OUTPUT.collectedZip;
  try {
    if (!existsSync2(folder) || readdirSync(folder).length === 0) return { warnings: [] };
    const { zipFolder } = await import("./folder-3MFS2FRN.js");
    const made = await zipFolder({
      folder,
      zip: join4(outputDir, path),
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

// src/run/collect.ts
import { existsSync as existsSync3 } from "node:fs";
import { cp, lstat } from "node:fs/promises";
import { basename as basename2, join as join5, relative } from "node:path";
var Collector = class {
  /** `{collect_dir}`. */
  folder;
  #outputDir;
  #patterns;
  #matched = /* @__PURE__ */ new Set();
  constructor(outputDir, patterns) {
    this.folder = join5(outputDir, OUTPUT.collected);
    this.#outputDir = outputDir;
    this.#patterns = patterns;
  }
  /** Each case's files keep their paths, under a folder of the case's own. Gives a warning if it cannot. */
  async gather({ folder, testCase }, attempt) {
    const source = join5(this.#outputDir, folder, `attempt-${attempt}`, "output");
    try {
      for (const pattern of this.#patterns.length > 0 && existsSync3(source) ? this.#patterns : []) {
        for (const path of await findFiles(pattern.includes("/") ? pattern : `**/${pattern}`, source, false)) {
          const name = relative(source, path);
          if (!isInside(source, path) || isUnaskedDotfile(name, pattern) || !(await lstat(path)).isFile()) continue;
          await cp(path, join5(this.folder, basename2(folder), name));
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
import { mkdir, writeFile } from "node:fs/promises";
import { basename as basename3, dirname, join as join6 } from "node:path";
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
  /** Gives every plugin whose setup was begun its turn, the last first. Once `cancelled` aborts, the turns are short, and after `deadline` a moment. */
  async tearDown(cancelled, deadline) {
    const problems = [];
    for (const loaded of this.#begun.splice(0).reverse()) {
      const { source, plugin, place } = loaded;
      const turn = new Watch();
      const message = `the plugin ${source.name} was stopped in teardown, as the run is cancelled`;
      const stop = () => Halt.at(place, "error", message);
      turn.afterAbort(cancelled, LIMITS.cancelledPluginSeconds, stop);
      turn.afterAbort(deadline, LIMITS.overduePluginSeconds, stop);
      await turn.during(
        (signal) => callPlugin(source, "in teardown", (own) => plugin.teardown?.(this.#context(loaded, own)), signal)
      ).catch((error) => problems.push({ ...place, message: messageOf(error) }));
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
    const folder = join6(context.outputDir, OUTPUT.setup, name);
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
      const copy = join6(folder, `shared.${basename3(path)}`);
      await mkdir(folder, { recursive: true });
      await writeFile(copy, start > 0 ? omission(start) : "");
      await pipeline(createReadStream(path, { start, end: size - 1 }), createWriteStream(copy, { flags: "a" }));
    }
  }
  /** Runs the teardown, even after a fault, and stops the processes. Never throws. */
  async tearDown() {
    const { errors, warnings } = await this.#undoSteps();
    const { signal, deadlines } = this.stage.context;
    return { errors: [...errors, ...await this.#plugins.tearDown(signal, deadlines.teardown)], warnings };
  }
  async #undoSteps() {
    const { stage, watch } = this;
    const { context, setting } = stage;
    watch.release();
    if (!this.#isStarted) return { errors: [], warnings: [] };
    await mkdir(context.collector.folder, { recursive: true }).catch(() => {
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
  const names = portableNames(roots.map(({ path }) => context.masker.text(basename3(path))));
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
var total = (jobs, weigh = () => 1) => jobs.reduce((sum, job) => sum + job.seconds * weigh(job), 0);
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
  const end = attempts.reduce((last, { started, duration }) => Math.max(last, started + duration), 0);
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
    duration: roundSeconds(end - start),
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
    const byWidth = groupBy(ranked, ({ need }) => `${need.workers} ${need.cores}`);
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
  await new Promise((resolve4, reject) => {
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
      if (running === 0) resolve4();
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
  const estimates = suite.cases.flatMap((testCase) => {
    const seconds = context.estimateOf(testCase);
    return seconds === void 0 ? [] : { id: testCase.id, seconds };
  });
  events.emit({ type: "run-started", total: suite.cases.length, workers: capacity.workers, machine, estimates });
  const lastCall = delayed(context.signal, LIMITS.cancelledZipSeconds);
  const roots = new Set(suite.cases.filter((testCase) => skipReason(testCase) === void 0).map(({ root }) => root));
  const {
    value: finished,
    errors,
    warnings
  } = await withFixtures(context, [...roots], () => runLoop(context, suite.cases, capacity, events));
  const duration = context.clock();
  warnings.push(...await context.sweeper.finish());
  await context.restoreOutputFolder();
  const zipping = { ...options, outputDir, masker, signal: lastCall };
  const archived = await archiveCases(masker.deep(finished), zipping);
  const { collected, warnings: lacking } = await archiveCollected(zipping);
  warnings.push(...context.collector.warnings(), ...lacking, ...await recordLastFailed(outputDir, archived.details));
  warnings.push(...await context.history.save(archived.details, lastCall));
  let results = {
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
    results = await writeReportFiles(results, { outputDir, junitXml: options.junitXml });
  } finally {
    events.emit({ type: "run-finished", results, outputDir });
  }
  return { ...results, warnings: [...results.warnings, ...await events.settle()] };
}
async function loadAndRun(options, hooks, masker, signal) {
  const launch = chooseLauncher();
  const suite = await chooseCases(options, masker);
  const reporters = withPluginReporters(
    hooks.reporters ?? [],
    suite.cases.map(({ root }) => root.plugins),
    signal
  );
  const workspace = resolve3(options.workspace);
  const history = await RunHistory.open(options, masker);
  const scratch = resolve3(workspace, options.outputDir, OUTPUT.scratch);
  const tools = join7(scratch, "bin");
  hooks.onLoaded?.();
  const folder = await claimOutputFolder(options.outputDir, workspace, () => installTools(tools));
  const events = new Dispatcher(reporters, masker);
  const context = {
    options,
    workspace,
    outputDir: folder.path,
    environment: inheritedEnvironment(),
    launch,
    masker,
    collector: new Collector(folder.path, options.collect),
    sweeper: new Sweeper(),
    baselines: new BaselineWriter(),
    excerpts: new ExcerptAllowance(),
    restoreOutputFolder: folder.restore,
    tools,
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
    return await runAndReport(context, suite, events);
  } finally {
    await events.settle();
    await removeTree(scratch).catch(() => {
    });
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
