import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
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
  loadSuite,
  mergeEnvironments,
  offload,
  pick,
  placesOf,
  quoteCommand,
  reachable,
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
} from "./chunk-OF4CAKWK.js";
import {
  encodeText
} from "./chunk-E44M6FUE.js";
import {
  Halt,
  Watch,
  callPlugin,
  readShape,
  unlessAborted
} from "./chunk-J5WRMQSQ.js";
import {
  signalName,
  signalNumber
} from "./chunk-QTSQ4AVS.js";
import {
  delayed
} from "./chunk-P54RT7BU.js";
import {
  excerptOf,
  omission,
  replaceAtomically,
  writeAtomically
} from "./chunk-TRJ5KQ44.js";
import {
  FULL,
  describeDetails,
  headline
} from "./chunk-B6AV3234.js";
import {
  flag
} from "./chunk-LTMNUX37.js";
import {
  Table
} from "./chunk-VGZRMNWJ.js";
import {
  compilePattern
} from "./chunk-CB2N66DR.js";
import {
  didYouMean
} from "./chunk-ZDJ2A5RI.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  boolean,
  number,
  record,
  strictObject,
  string,
  union
} from "./chunk-WCACGYIN.js";
import {
  failsRun,
  tally
} from "./chunk-CEVEQCKZ.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import {
  describeFailure,
  describeFindings,
  describePlace
} from "./chunk-F426O65C.js";
import {
  TERMINAL_CODES
} from "./chunk-VB2NCIOH.js";
import {
  LIMITS,
  MIB
} from "./chunk-QSHL4BIP.js";
import {
  ELLIPSIS,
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
  describeProblem,
  messageOf
} from "./chunk-ADIQ2TOZ.js";

// src/run/run-suite.ts
import { join as join17, resolve as resolve7 } from "node:path";

// src/output/folder.ts
import { mkdir, readdir as readdir3, realpath, writeFile as writeFile2 } from "node:fs/promises";
import { join as join2, resolve } from "node:path";

// src/output/layout.ts
var OUTPUT = {
  results: "results.json",
  junit: "junit.xml",
  html: "report.html",
  cases: "cases",
  setup: "setup",
  archives: "archives",
  scratch: "scratch"
};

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

// src/output/remove.ts
import { chmod, lstat, readdir as readdir2, rm as rm2 } from "node:fs/promises";
import { sep } from "node:path";
async function removeTree(path) {
  try {
    await rm2(path, { recursive: true, force: true });
  } catch {
    await makeWritable(Buffer.from(path));
    await rm2(path, { recursive: true, force: true, maxRetries: 3 });
  }
}
async function makeWritable(path) {
  try {
    if (!(await lstat(path)).isDirectory()) return;
    await chmod(path, 448);
    for (const name of await readdir2(path, "buffer")) await makeWritable(Buffer.concat([path, Buffer.from(sep), name]));
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

// src/output/folder.ts
var MARKER = ".cli-test-output";
var CURE = "Give output-dir a new or empty folder.";
var LITTER = /* @__PURE__ */ new Set([".DS_Store", "Thumbs.db", "desktop.ini"]);
async function claimOutputFolder(path, workspace) {
  const folder = resolve(workspace, path);
  let release;
  try {
    await mkdir(folder, { recursive: true });
    await refuseUsersFolder(folder, workspace);
    await writeOnce(join2(folder, MARKER), "cli-test replaces its reports in this folder on every run.\n");
    await writeOnce(join2(folder, ".gitignore"), "*\n");
    release = await lockFolder(folder);
    for (const name of await readdir3(folder)) if (isOurs(name)) await removeTree(join2(folder, name));
    return { path: folder, release };
  } catch (error) {
    await release?.();
    if (error instanceof InputError) throw error;
    const cause = codeOf(error) === "EEXIST" ? "it is a file" : messageOf(error);
    throw new InputError(`Cannot use ${displayPath(folder)} as the output folder: ${cause}. ${CURE}`);
  }
}
async function refuseUsersFolder(folder, workspace) {
  const refuse = (reason) => new InputError(`The output folder ${displayPath(folder)} ${reason}. ${CURE}`);
  if (isInside(await realpath(folder), await realpath(workspace))) throw refuse("is the workspace, or holds it");
  const names = (await readdir3(folder)).filter((name) => !LITTER.has(name));
  if (names.length > 0 && !names.includes(MARKER)) {
    throw refuse(`holds files that cli-test did not write, such as ${names[0]}`);
  }
}
function isOurs(name) {
  return Object.values(OUTPUT).some((ours) => name === ours || name.startsWith(`.${ours}.`) && name.endsWith(".tmp"));
}
async function writeOnce(path, text) {
  try {
    await writeFile2(path, text, { flag: "wx" });
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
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
import { closeSync as closeSync2, openSync as openSync2 } from "node:fs";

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

// src/process/posix-tree.ts
import { setTimeout as sleep2 } from "node:timers/promises";

// src/process/process-table.ts
import { spawnSync } from "node:child_process";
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
  const count2 = newest - leader;
  const candidates = count2 < 0 || count2 > MOST_PIDS_TO_TRY ? listProcesses() : Array.from({ length: count2 }, (_, index) => readEntry(leader + 1 + index)).flat();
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
      identity: `${pid} ${started}`,
      name
    }
  ];
}
function listWithPs() {
  const { stdout } = spawnSync("/bin/ps", ["-A", "-ww", "-o", "pid=,ppid=,pgid=,stat=,lstart=,args="], {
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
      await sleep2(Math.min(pause, left, LONGEST_POLL_MS));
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
  const child = withStdio(
    launch,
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
  if (child.pid !== void 0) return control(child, child.pid);
  const failure = await child;
  throw startErrorFor(launch, failure.cause ?? failure);
};
function withStdio(launch, start) {
  const { program, stdin, stdoutFile, stderrFile } = launch;
  const descriptors = [];
  const open = (path, flags) => {
    const descriptor = openSync2(path, flags);
    descriptors.push(descriptor);
    return descriptor;
  };
  try {
    const input = stdin.kind === "file" ? open(stdin.path, "r") : stdin.kind === "pipe" ? "pipe" : "ignore";
    const output = open(stdoutFile, "w");
    return start([input, output, stderrFile === stdoutFile ? output : open(stderrFile, "w")]);
  } catch (error) {
    throw new StartError(program, messageOf(error));
  } finally {
    for (const descriptor of descriptors) closeSync2(descriptor);
  }
}
function control(child, pid) {
  const { stdin } = child;
  return {
    pid,
    exited: new Promise((resolve8) => child.once("exit", (code, signal) => resolve8(exitOf(code, signal)))),
    write: (text) => new Promise((resolve8, reject) => {
      if (stdin === null) reject(new Error("The process has no pipe for its stdin"));
      else stdin.write(text, () => resolve8());
    }),
    closeStdin: () => void stdin?.end(),
    signal: (name) => void child.kill(name),
    stop: watchTree(pid, () => child.exitCode !== null || child.signalCode !== null)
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
    const { zipCase } = await import("./case-F22NZN72.js");
    const made = await zipCase(result, {
      folder: join4(outputDir, result.folder),
      zip: join4(outputDir, path),
      include: options.archiveInclude,
      exclude: options.archiveExclude,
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
  const total = [...missed.values()].reduce((sum, count2) => sum + count2);
  const reasons = [...missed].map(
    ([reason, count2]) => missed.size > 1 ? `${reason} for ${formatCount(count2)}` : reason
  );
  return `${plural(total, "case")} got no zip: ${reasons.join("; ")}. The files are still in the output folder, under ${OUTPUT.cases}/.`;
}

// src/report/files.ts
import { join as join5, resolve as resolve2 } from "node:path";

// src/report/junit.ts
var RUN_NAME = "cli-test";
var OUTCOMES = {
  passed: void 0,
  failed: "failure",
  xpassed: "failure",
  timeout: "error",
  crashed: "error",
  error: "error",
  cancelled: "error",
  skipped: "skipped",
  xfailed: "skipped",
  inspect: "skipped"
};
async function renderJUnit(results) {
  const { renderXml } = await import("./xml-7BCP7XB6.js");
  const { details, errors } = results;
  const suites = [...byFile(details)].map(([file, cases]) => fileSuite(file, cases, results.started_at));
  return renderXml({
    name: "testsuites",
    attributes: {
      name: RUN_NAME,
      tests: details.length + errors.length,
      failures: count(details, "failure"),
      errors: count(details, "error") + errors.length,
      time: results.duration.toFixed(3)
    },
    content: errors.length > 0 ? [...suites, errorSuite(errors)] : suites
  });
}
function byFile(details) {
  const files = /* @__PURE__ */ new Map();
  for (const result of details) {
    const cases = files.get(result.file) ?? [];
    cases.push(result);
    files.set(result.file, cases);
  }
  return files;
}
function count(cases, outcome2) {
  return cases.filter(({ status }) => OUTCOMES[status] === outcome2).length;
}
function fileSuite(file, cases, timestamp) {
  return {
    name: "testsuite",
    attributes: {
      name: file,
      file,
      tests: cases.length,
      failures: count(cases, "failure"),
      errors: count(cases, "error"),
      skipped: count(cases, "skipped"),
      time: cases.reduce((sum, { duration }) => sum + duration, 0).toFixed(3),
      timestamp
    },
    content: cases.map(testCase)
  };
}
function errorSuite(errors) {
  return {
    name: "testsuite",
    attributes: { name: RUN_NAME, tests: errors.length, failures: 0, errors: errors.length, skipped: 0 },
    content: errors.map((error, index) => ({
      name: "testcase",
      attributes: { name: `run error ${index + 1}`, classname: RUN_NAME },
      content: [{ name: "error", attributes: summary("error", error.message), content: describeProblem(error) }]
    }))
  };
}
function testCase(result) {
  const warnings = result.warnings.map((warning) => `WARNING ${describeProblem(warning)}`).join("\n");
  return {
    name: "testcase",
    attributes: { name: result.id, classname: result.file, time: result.duration.toFixed(3) },
    content: [
      ...outcome(result),
      ...otherAttempts(result),
      ...textElement("system-out", result.output),
      ...textElement("system-err", warnings)
    ]
  };
}
function outcome(result) {
  const name = OUTCOMES[result.status];
  if (name === void 0) return [];
  const content = name === "skipped" ? result.message : `${describePlace(result.failures[0] ?? result)}
${describeFailure({ ...result, output: "" })}`;
  return [{ name, attributes: summary(result.status, result.message), content }];
}
function otherAttempts(result) {
  const failed = result.attempts.filter(({ status }) => failsRun(status));
  if (result.status === "passed") return failed.map((attempt) => attemptElement("flakyFailure", attempt, result));
  return failsRun(result.status) ? failed.slice(1).map((attempt) => attemptElement("rerunFailure", attempt, result)) : [];
}
function attemptElement(name, { status, failures, output }, result) {
  const place = failures[0] ?? result;
  return {
    name,
    attributes: summary(status, failures[0]?.message ?? ""),
    content: [
      ...textElement("stackTrace", `${describePlace(place)}
${describeFindings(failures, place)}`),
      ...textElement("system-out", output)
    ]
  };
}
function summary(status, message) {
  return { type: status, message: clip(firstLine(message), LIMITS.failureLineLength) || status };
}
function textElement(name, content) {
  return content === "" ? [] : [{ name, content }];
}

// src/report/files.ts
async function writeReportFiles(results, { outputDir, junitXml }) {
  let junit;
  const junitText = () => junit ??= renderJUnit(results);
  const reports = /* @__PURE__ */ new Map([
    [join5(outputDir, OUTPUT.results), () => `${JSON.stringify(results, null, 2)}
`],
    [join5(outputDir, OUTPUT.junit), junitText]
  ]);
  if (junitXml !== void 0) reports.set(junitXml, junitText);
  const problems = [];
  for (const [path, render] of reports) {
    try {
      await writeAtomically(path, await render());
    } catch (error) {
      problems.push({ message: `Cannot write the report ${displayPath(resolve2(path))}: ${messageOf(error)}` });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}

// src/results/types.ts
var RESULTS_VERSION = 1;

// src/schedule/capacity.ts
function capacityFor(machine, { workers = "1", cpuCores, memoryMb }) {
  const count2 = countWorkers(workers, cpuCores ?? machine.cores);
  return { workers: count2, cores: cpuCores ?? Math.max(machine.cores, count2), memoryMb: memoryMb ?? machine.memory_mb };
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
  const { readFile } = host;
  const numbers = (folder, name) => (readFile(`${folder}/${name}`) ?? "").split(" ").map(Number);
  const quotas = cgroupFolders("cpu", readFile).flatMap((folder) => [
    ratio(numbers(folder, "cpu.max")),
    ratio([...numbers(folder, "cpu.cfs_quota_us"), ...numbers(folder, "cpu.cfs_period_us")])
  ]);
  const memoryLimits = cgroupFolders("memory", readFile).flatMap((folder) => [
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
function cgroupFolders(controller, readFile) {
  const memberships = [...(readFile("/proc/self/cgroup") ?? "").matchAll(/^\d+:([^:\n]*):(.*)$/gm)];
  const mounts = (readFile("/proc/self/mountinfo") ?? "").matchAll(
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

// src/suite/select.ts
function namesOf({ id, selector, name }) {
  return [id, selector, name];
}
function unknown(kind, wanted, known) {
  const existing = new Set(known);
  return wanted.filter((word) => !existing.has(word)).map((word) => ({ message: `no case has the ${kind} "${word}"${didYouMean(word, existing)}` }));
}
function compileFilter(filter) {
  try {
    return compilePattern(filter);
  } catch (error) {
    throw new InputError(`the filter "${filter}" is not a valid pattern: ${messageOf(error)}`);
  }
}
function withDependencies(selected, cases) {
  const dependencies = new Map(cases.map(({ id, dependencies: dependencies2 }) => [id, dependencies2]));
  const ids = reachable(
    selected.map(({ id }) => id),
    (id) => dependencies.get(id) ?? []
  );
  return cases.filter(({ id }) => ids.has(id));
}
function selectCases(cases, { names, tags, excludeTags, filter, allowEmpty }) {
  const pattern = filter === void 0 ? void 0 : compileFilter(filter);
  const wantedNames = new Set(names);
  const matching = cases.filter(
    (testCase2) => (names.length === 0 || namesOf(testCase2).some((name) => wantedNames.has(name))) && (tags.length === 0 || testCase2.tags.some((tag) => tags.includes(tag))) && !testCase2.tags.some((tag) => excludeTags.includes(tag)) && (pattern === void 0 || testCase2.id.search(pattern) >= 0)
  );
  const selected = withDependencies(matching, cases);
  if (allowEmpty) return selected;
  const problems = [
    ...unknown("name", names, cases.flatMap(namesOf)),
    ...unknown(
      "tag",
      tags,
      cases.flatMap((testCase2) => testCase2.tags)
    )
  ];
  if (problems.length > 0) throw new InputError(problems);
  if (selected.length === 0) throw new InputError("no case is selected. Widen the selection, or set allow-empty");
  return selected;
}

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
  const find = (within2) => [...wholeForms(within2, forms), ...cut ? fragments(within2, forms, cut) : []];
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
  for (const { start, end: end2, mark } of joined) {
    if (start >= text.length) break;
    if (start >= 0) result += text.slice(done, start) + mark;
    done = end2;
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
function longest(form, fits2) {
  for (let size = form.length - 1; size >= SHORTEST_FRAGMENT; size--) if (fits2(size)) return size;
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
  return joinHits(hits).map(({ start, end: end2, mark }) => ({ start: original(start), end: original(end2 - 1) + 1, mark }));
}

// src/text/mask.ts
var STRUCTURAL = /* @__PURE__ */ new Set([
  "type",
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
      hits = found.filter(({ end: end2 }) => end2 > size).map((hit) => ({ ...hit, start: hit.start - size, end: hit.end - size }));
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
  async foundIn(read) {
    if (this.#idle) return false;
    let held = "";
    for await (const chunk of read()) {
      held = held.slice(-this.#window) + chunk.toString("latin1");
      if (findSecrets(held, this.#byteForms).length > 0) return true;
    }
    return false;
  }
};

// src/run/baselines.ts
import { existsSync } from "node:fs";
import { cp as cp2, lstat as lstat3, mkdir as mkdir2, readdir as readdir4, realpath as realpath3, rm as rm3 } from "node:fs/promises";
import { basename as basename2, join as join6 } from "node:path";

// src/io/copy.ts
import { cp, lstat as lstat2, realpath as realpath2 } from "node:fs/promises";
async function copyTree(from, to, bytes = Infinity) {
  const tooLarge = [];
  let room = bytes;
  const filter = async (path) => {
    const stats = await lstat2(path);
    if (!stats.isFile()) return stats.isDirectory() || stats.isSymbolicLink();
    if (stats.size > room) tooLarge.push(path);
    else room -= stats.size;
    return tooLarge.at(-1) !== path;
  };
  await cp(await realpath2(from), to, { recursive: true, verbatimSymlinks: true, filter });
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
  const [source, target] = await Promise.all([from, to].map((path) => lstat3(path).catch(() => void 0)));
  if (target && source?.isDirectory() !== target.isDirectory()) await rm3(to, { recursive: true });
  if (!source) return;
  if (!source.isDirectory())
    return replaceAtomically(to, (temporary) => cp2(from, temporary, { verbatimSymlinks: true }));
  await mkdir2(to, { recursive: true });
  for (const name of /* @__PURE__ */ new Set([...await readdir4(from), ...await readdir4(to)])) {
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
    const { ignoredBy } = await import("./folder-BKJK4MD7.js");
    await mirror(copy, existsSync(path) ? await realpath3(path) : path, ignoredBy(ignore));
  }
};

// src/run/case.ts
import { join as join15 } from "node:path";

// src/run/attempt.ts
import { constants } from "node:os";
import { join as join14 } from "node:path";

// src/run/artifacts.ts
import { cp as cp3, lstat as lstat4 } from "node:fs/promises";
import { basename as basename5, join as join12, relative } from "node:path";

// src/run/steps/case-steps.ts
import { existsSync as existsSync4 } from "node:fs";
import { basename as basename4, join as join11, resolve as resolve6 } from "node:path";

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
  const total = (list) => list.reduce((sum, size) => sum + size, 0);
  const earlier = total(sizes());
  const check = () => {
    const now = sizes();
    const loudest = stage.commands[now.indexOf(Math.max(...now))];
    if (!loudest || total(now) - earlier <= limit * MIB) return;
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
import { existsSync as existsSync2 } from "node:fs";
import { mkdir as mkdir3, writeFile as writeFile3 } from "node:fs/promises";
import { basename as basename3, join as join7 } from "node:path";
async function keepSide(stage, { path, name }, folder) {
  if (!existsSync2(path) || isInside(stage.folder, path)) return [];
  const tooLarge = await copyTree(path, join7(folder, basename3(path)), stage.context.options.maxArchiveMb * MIB);
  return tooLarge.length > 0 ? [`${name} does not fit max-archive-mb, so the zip lacks all or part of it`] : [];
}
async function keepEvidence(stage, { pair, comparison, finding }) {
  const folder = join7(stage.folder, `comparison-${stage.nextNumber("comparison")}`);
  const warn = (message) => stage.warnings.push({ file: finding.file, line: finding.line, message });
  try {
    await mkdir3(folder, { recursive: true });
    if (comparison) {
      const masked = stage.context.masker.deep(comparison);
      const { renderComparisonPage } = await import("./comparison-page-6C4VBG6S.js");
      await writeFile3(join7(folder, "diff.txt"), `${[headline(masked), ...describeDetails(masked, FULL)].join("\n")}
`);
      await writeFile3(join7(folder, "diff.html"), renderComparisonPage(masked));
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
import { join as join9, resolve as resolve4 } from "node:path";

// src/process/command.ts
import { isAbsolute, resolve as resolve3, sep as sep2 } from "node:path";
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
  const tail = [first, ...rest].filter((part) => part !== "" && part !== ".").join(sep2);
  return tail === "" || workspace.endsWith(sep2) ? workspace + tail : workspace + sep2 + tail;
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
  const nearby = [resolve3(workspace, name), resolve3(cwd, name)];
  const local = firstProgram(nearby, search2);
  if (local !== void 0) return local;
  const folders = [.../* @__PURE__ */ new Set([workspace, cwd])].join(" or ");
  const searched = isAbsolute(name) ? "exists" : `${onPath.length > 0 ? "on PATH or " : ""}in ${folders}`;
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

// src/run/steps/command.ts
async function inputFor({ stdin, stdin_file, encoding, background }, workspace, textFile) {
  if (stdin_file !== void 0) return { kind: "file", path: resolve4(workspace, stdin_file) };
  if (stdin === void 0) return { kind: background ? "pipe" : "none" };
  writeFileSync2(textFile, await encodeText(stdin, encoding));
  return { kind: "file", path: textFile };
}
async function startCommand(stage, step, label) {
  const { command, args = [], run, shell, encoding, background = false } = step.value;
  const { workspace, launch, tools, clock } = stage.context;
  const fileFor = (name) => join9(stage.folder, label === void 0 ? name : `${label}.${name}`);
  const place = step.at(run === void 0 ? "command" : "run");
  try {
    const words = [...stage.scope.words(command ?? ""), ...args];
    const cwd = resolve4(workspace, step.value.cwd ?? ".");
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
import { existsSync as existsSync3 } from "node:fs";
import { join as join10, resolve as resolve5 } from "node:path";
import { setTimeout as sleep3 } from "node:timers/promises";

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
    let total = 0;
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
      total += scan.count;
    }
    return total;
  }
};
function conditionOf(stage, wait, process2, encoding) {
  const { port, http, status, file, output, count: count2 = 1 } = wait.value;
  const tail = new Tail(wait);
  const own = process2 && { name: `the output of "${process2.id}"`, logs: logsOf([process2.record]) };
  const path = file === void 0 ? void 0 : resolve5(stage.context.workspace, file);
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
  const description = output === void 0 ? source.name : `"${output}"${count2 > 1 ? ` ${count2} times` : ""} in ${source.name}`;
  return watching(description, source, async (signal) => {
    if (path !== void 0 && !existsSync3(path)) return "the file does not exist";
    const seen = await tail.count(source.logs, output, signal);
    return output === void 0 || seen >= count2 ? void 0 : `it was seen ${plural(seen, "time")}`;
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
        await sleep3(pause);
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
async function runForeground(stage, step, terms, signal) {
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
function sideStepTimeout(stage, testCase2) {
  const timeout = caseKey(stage, testCase2, "timeout");
  return timeout === void 0 ? LIMITS.defaultTimeoutSeconds : timeout;
}
async function copyInputs({ context, outputDir }, copy) {
  for (const [index, pattern] of copy.value.entries()) {
    try {
      const literal = resolve6(context.workspace, pattern);
      const sources = existsSync4(literal) ? [literal] : await findFiles(pattern, context.workspace);
      if (sources.length === 0) throw new Error("nothing matches. The path is relative to the workspace");
      for (const source of sources) await copyTree(source, join11(outputDir, basename4(source)));
    } catch (error) {
      throw Halt.at(copy.at(index), "error", `cannot copy ${pattern}: ${messageOf(error)}`);
    }
  }
}
async function runCaseSteps(stage, testCase2, watch) {
  const { tree, spec } = testCase2;
  const [steps, after] = [stepsOf(tree, "steps"), stepsOf(tree, "after")];
  const common = { watch, checkOutput: limitOutput(stage, watch), later: after };
  await copyInputs(stage, within(spec, ["copy"], caseKey(stage, testCase2, "copy") ?? []));
  if (spec.value.before) {
    const before = { ...common, name: "before step", steps: stepsOf(tree, "before"), later: [...steps, ...after] };
    await runSequence(stage, { ...before, defaultTimeout: sideStepTimeout(stage, testCase2) }, watch.signal).catch(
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
  const timeout = caseKey(stage, testCase2, "timeout");
  const defaultTimeout = timeout === void 0 ? LIMITS.defaultTimeoutSeconds : null;
  const { return_code, signal } = spec.value.expected ?? {};
  const last = spec.value.steps.at(-1);
  const lastJudgedLater = (return_code ?? signal) !== void 0 && last?.expected === void 0;
  const earlier = stage.commands.length;
  const started = stage.context.clock();
  await new Watch(watch.signal).timeout(timeout, spec.at("timeout")).during((timed2) => runSequence(stage, { ...common, steps, name: "step", defaultTimeout, lastJudgedLater }, timed2));
  const expected = caseKey(stage, testCase2, "expected");
  if (!expected) return;
  const records = stage.commands.slice(earlier).filter(({ inBackground }) => !inBackground);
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
function isHidden(name, pattern) {
  const dotted = /(^|[\\/])\.[^./\\]/;
  return dotted.test(name) && !dotted.test(pattern);
}
async function copyMatches(stage, pattern, budget) {
  const { workspace, outputDir } = stage.context;
  const found = await findFiles(pattern, workspace, false);
  const notes = found.length === 0 ? ["matches no file"] : [];
  for (const path of found) {
    const name = isInside(workspace, path) ? relative(workspace, path) : join12("outside", path.replace(":", ""));
    if (isInside(outputDir, path) || isHidden(isInside(workspace, path) ? name : basename5(path), pattern)) continue;
    const stats = await lstat4(path);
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
async function keepArtifacts(stage, testCase2) {
  const { spec } = testCase2;
  if (!spec.value.artifacts) return;
  const budget = { bytes: stage.context.options.maxArchiveMb * MIB };
  try {
    const artifacts = caseKey(stage, testCase2, "artifacts") ?? [];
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
  /** Every variable, under the name that a script reads it by. */
  scriptVariables() {
    const { scope } = this;
    const names = [...this.#builtIn.keys(), ...scope.names(), ...this.#captured.keys()];
    return Object.fromEntries(names.map((name) => [name.replace(".", "_"), scope.lookUp(name) ?? ""]));
  }
  #supply(name) {
    if (!name.startsWith("env.")) return this.#captured.get(name) ?? this.#builtIn.get(name);
    const wanted = name.slice("env.".length);
    const fold2 = (key) => process.platform === "win32" ? key.toUpperCase() : key;
    const found = Object.entries(this.#environment).find(([key]) => fold2(key) === fold2(wanted));
    if (found) return found[1];
    throw new Error(
      `{${name}} is used, but ${wanted} is not set in the environment. Set it, or write {{${name}}} for the text itself`
    );
  }
};

// src/run/attempt.ts
async function cleanUp(stage, testCase2) {
  if (!testCase2.spec.value.after) return [];
  const after = {
    steps: stepsOf(testCase2.tree, "after"),
    name: "after step",
    defaultTimeout: sideStepTimeout(stage, testCase2)
  };
  return runCleanUp(stage, after, stage.context.deadlines.after);
}
async function perform(stage, testCase2, fixture) {
  const { place, tree } = testCase2;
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
    await runCaseSteps(stage, testCase2, watch);
  }).catch(note);
  const death = await releaseBackgrounds(stage);
  if (death && halts.length === 0) halts.push(death);
  const main = [...stage.commands];
  const hasFailed = halts.length > 0;
  if (isOpen) await cleanUp(stage, testCase2).then((faults) => halts.push(...faults), note);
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
  return exit?.signal ? -constants.signals[exit.signal] : exit?.code ?? null;
}
async function outputOf(records) {
  try {
    return await excerptOf(logsOf(records.toSorted((a, b) => Number(b.inBackground) - Number(a.inBackground))));
  } catch (error) {
    return `[the output cannot be read: ${messageOf(error)}]`;
  }
}
async function runAttempt(context, { testCase: testCase2, folder, cores }, number2) {
  const { root, variables, directory, spec, place } = testCase2;
  const started = context.clock();
  const fixture = context.fixtures.get(root);
  const stage = new Stage(context, {
    ...{ root, variables, directory, cores, outer: fixture?.stage },
    folder: join14(context.outputDir, folder, `attempt-${number2}`),
    // The output of a case that is known to fail is no baseline.
    updatesBaselines: context.options.updateBaseline && !spec.value.expected_failure
  });
  const { halts, telling } = await perform(stage, testCase2, fixture);
  const duration = roundSeconds(context.clock() - started);
  const updatedBaselines = await conclude(stage, testCase2, halts);
  const status = halts[0]?.status ?? "passed";
  if (status !== "cancelled" && (status === "passed" ? spec.value.inspect !== void 0 : !spec.value.expected_failure)) {
    await keepArtifacts(stage, testCase2);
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
  return { attempt, warnings: stage.warnings, notes: stage.notes, updatedBaselines };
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
function unrunResult(context, { testCase: testCase2, cores }, status, message) {
  const { id, name, tags, place, spec } = testCase2;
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
    rerun: rerunCommand(testCase2, context)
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
async function keepOrRemoveFolder(context, { testCase: testCase2, folder }, result) {
  if (failsRun(result.status) || result.status === "inspect") return { ...result, folder };
  try {
    await removeTree(join15(context.outputDir, folder));
    return result;
  } catch (error) {
    const warning = { ...testCase2.place, message: `could not remove the case's folder: ${messageOf(error)}` };
    return { ...result, warnings: [...result.warnings, warning] };
  }
}
async function runCase(context, assignment) {
  const { attempt, warnings, notes, updatedBaselines } = await runAttempt(context, assignment, 1);
  const { status, failures, command, output, return_code, duration } = attempt;
  const result = {
    ...unrunResult(context, assignment, status, messageFor(failures)),
    ...{ command, output, return_code, duration, failures, warnings, attempts: [attempt] },
    ...notes.length > 0 && { notes },
    ...updatedBaselines.length > 0 && { updated_baselines: updatedBaselines }
  };
  const { testCase: testCase2 } = assignment;
  return keepOrRemoveFolder(context, assignment, forInspection(expectingFailure(result, testCase2), testCase2));
}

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
import { mkdir as mkdir4, writeFile as writeFile4 } from "node:fs/promises";
import { basename as basename6, dirname, join as join16 } from "node:path";
import { pipeline } from "node:stream/promises";

// src/output/names.ts
var WINDOWS_DEVICE = /^(con|prn|aux|nul|(?:com|lpt)[\d¹²³])(?=\.|$)/i;
var SUFFIX_BYTES = 8;
function portableNames(ids) {
  const taken2 = /* @__PURE__ */ new Set();
  const take = (name) => {
    const key = fold(name);
    return !taken2.has(key) && Boolean(taken2.add(key));
  };
  const counts = /* @__PURE__ */ new Map();
  const takeNumbered = (stem) => {
    for (let count2 = counts.get(fold(stem)) ?? 2; ; count2++) {
      counts.set(fold(stem), count2);
      if (take(`${stem}-${count2}`)) return `${stem}-${count2}`;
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
    const folder = join16(context.outputDir, OUTPUT.setup, name);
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
      const copy = join16(folder, `shared.${basename6(path)}`);
      await mkdir4(folder, { recursive: true });
      await writeFile4(copy, start > 0 ? omission(start) : "");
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
  const names = portableNames(roots.map(({ path }) => context.masker.text(basename6(path))));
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
  get head() {
    return this.first(() => true);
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
function exceedsCapacity(job, capacity) {
  return job.cores > capacity.cores || job.memoryMb > capacity.memoryMb;
}
var Scheduler = class {
  #capacity;
  #inOrder;
  #prerequisites;
  /** In order. Those whose prerequisites are met are also in the queue. */
  #unstarted = /* @__PURE__ */ new Map();
  #queue;
  #running = /* @__PURE__ */ new Map();
  #reservation;
  constructor(jobs, capacity, { inOrder, prerequisitesOf = () => [] }) {
    this.#capacity = capacity;
    this.#inOrder = inOrder;
    const ordered = inOrder ? jobs : jobs.toSorted(byUrgency);
    for (const [rank, job] of ordered.entries())
      this.#unstarted.set(job, { job, rank, need: needOf(job, capacity), seconds: job.estimatedSeconds });
    this.#queue = new Queue([...this.#unstarted.values()]);
    this.#prerequisites = new Prerequisites(jobs, prerequisitesOf);
    this.#enqueue(jobs.filter((job) => !this.#prerequisites.waits(job)));
  }
  /** The jobs to start now. Call it at the start and after each `finish` or `abandon`. */
  admit(nowSeconds) {
    const admitted = [];
    for (let entry = this.#next(nowSeconds); entry !== void 0; entry = this.#next(nowSeconds)) {
      this.#withdraw(entry.job);
      this.#running.set(entry.job, { ...entry, startedAt: nowSeconds });
      admitted.push(entry.job);
    }
    return admitted;
  }
  finish(job) {
    this.#running.delete(job);
    this.#enqueue(this.#prerequisites.meet(job));
  }
  /** Ends jobs, started or not, without meeting anyone's need of them. Removes and returns those that needed them. */
  abandon(jobs) {
    const stranded = this.#prerequisites.abandon(jobs);
    for (const job of [...jobs, ...stranded.map(({ job: job2 }) => job2)]) {
      this.#running.delete(job);
      this.#withdraw(job);
    }
    return stranded;
  }
  /** Removes and returns all that have not started. */
  drain() {
    const jobs = [...this.#unstarted.keys()];
    for (const job of jobs) this.#withdraw(job);
    return jobs;
  }
  #enqueue(jobs) {
    for (const job of jobs) {
      const entry = this.#unstarted.get(job);
      if (entry) this.#queue.add(entry);
    }
  }
  #withdraw(job) {
    const entry = this.#unstarted.get(job);
    if (entry) this.#queue.remove(entry);
    this.#unstarted.delete(job);
  }
  #next(now) {
    const head = this.#queue.head;
    if (head === void 0) return void 0;
    const running = [...this.#running.values()];
    const free = this.#roomBeside(running);
    if (fits(head.need, free)) return head;
    if (this.#inOrder) return void 0;
    if (this.#reservation?.holder !== head) this.#reservation = { holder: head, blockers: new Set(running) };
    if (free.workers === 0) return void 0;
    const mayPass = this.#passingTest(head.need, running, this.#reservation.blockers, now);
    return this.#queue.first((need, seconds) => fits(need, free) && mayPass(need, seconds));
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
function byUrgency(a, b) {
  return b.priority - a.priority || (b.estimatedSeconds ?? 0) - (a.estimatedSeconds ?? 0) || b.cores - a.cores;
}
function needOf(job, capacity) {
  return exceedsCapacity(job, capacity) ? capacity : { workers: 1, cores: job.cores, memoryMb: job.memoryMb };
}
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
function jobsFor({ masker }, cases, capacity) {
  const folders = portableNames(cases.map(({ id }) => masker.text(id)));
  return cases.map((testCase2, index) => {
    const {
      cpu_cores: cores = 1,
      min_memory_mb = 0,
      priority = 0,
      estimated_time
    } = testCase2.spec.value.resources ?? {};
    const assignment = {
      testCase: testCase2,
      folder: `${OUTPUT.cases}/${folders[index]}`,
      cores: Math.min(cores, capacity.cores)
    };
    return { index, assignment, cores, memoryMb: min_memory_mb, priority, estimatedSeconds: estimated_time };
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
  const setbacks = /* @__PURE__ */ new Map();
  const finish = (job, result) => {
    results[job.index] = result;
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
      const result = await runCase(context, job.assignment);
      finish(job, { ...result, warnings: [...sizeWarnings(job, capacity), ...result.warnings] });
      if (!setbacks.has(job)) scheduler.finish(job);
      else if (!context.signal.aborted) skipDependents([job]);
      running--;
      admit();
    };
    const admit = () => {
      const admitted = context.signal.aborted ? [] : scheduler.admit(context.clock());
      running += admitted.length;
      for (const job of admitted) start(job).catch(reject);
      if (running === 0) resolve8();
    };
    admit();
  });
  for (const job of scheduler.drain())
    finish(job, unrunResult(context, job.assignment, "cancelled", "the run was cancelled before this case started"));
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
  const roots = new Set(suite.cases.filter((testCase2) => skipReason(testCase2) === void 0).map(({ root }) => root));
  const {
    value: finished,
    errors,
    warnings
  } = await withFixtures(context, [...roots], () => runLoop(context, suite.cases, capacity, events));
  const duration = context.clock();
  const archived = await archiveCases(masker.deep(finished), { ...options, outputDir, masker, signal: lastCall });
  const results = {
    version: RESULTS_VERSION,
    ...tally(finished, errors),
    started_at: startedAt,
    duration,
    machine,
    errors: masker.deep(errors),
    warnings: masker.deep([...suite.warnings, ...warnings, ...archived.warnings, ...await events.settle()]),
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
  const suite = await loadSuite(options);
  const cases = selectCases(suite.cases, options);
  const reporters = withPluginReporters(
    hooks.reporters ?? [],
    cases.map(({ root }) => root.plugins),
    signal
  );
  const workspace = resolve7(options.workspace);
  const folder = await claimOutputFolder(resolve7(workspace, options.outputDir), workspace);
  const scratch = join17(folder.path, OUTPUT.scratch);
  const events = new Dispatcher(reporters, masker);
  const context = {
    options,
    workspace,
    outputDir: folder.path,
    environment: inheritedEnvironment(),
    launch: launchWithExeca,
    masker,
    baselines: new BaselineWriter(),
    tools: join17(scratch, "bin"),
    signal,
    deadlines: {
      after: delayed(signal, LIMITS.cancelledAfterSeconds),
      teardown: delayed(signal, LIMITS.cancelledTeardownSeconds)
    },
    fixtures: /* @__PURE__ */ new Map(),
    clock: stopwatch()
  };
  try {
    installTools(context.tools);
    return await runAndReport(context, { ...suite, cases }, events);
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
  Masker,
  OUTPUT,
  portableNames,
  runSuite
};
