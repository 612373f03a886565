import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  removeTree
} from "./chunk-2GHQL6WC.js";
import {
  Scope,
  StartError,
  caseSchema,
  checkExpectations,
  checksSomething,
  describeExit,
  findFiles,
  findProgram,
  firstProgram,
  isBareName,
  isUnaskedDotfile,
  mergeEnvironments,
  placesOf,
  quoteCommand,
  resolveTree,
  scriptCommand,
  setupSchema,
  splitCommand,
  stepSchema,
  stepsOf,
  variableOf,
  whyNoProgram
} from "./chunk-4CEIKA6L.js";
import {
  pick,
  textAt
} from "./chunk-2ETY7NSX.js";
import {
  encodeText
} from "./chunk-QGRBQRZV.js";
import {
  Halt,
  Watch,
  unlessAborted
} from "./chunk-2GKHRNM6.js";
import {
  signalName,
  signalNumber,
  textFile
} from "./chunk-Q642ZBHQ.js";
import {
  regularSize
} from "./chunk-GPF4UQVK.js";
import {
  excerptOf
} from "./chunk-PLPMNIZC.js";
import {
  sum
} from "./chunk-UMPAMI3D.js";
import {
  removeUnfinished,
  replaceAtomically
} from "./chunk-GTIMNIRH.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  JobTimeout,
  compareOffThread,
  offload,
  whereElse
} from "./chunk-B4BQ3SIB.js";
import {
  nearest,
  require_mod
} from "./chunk-UVBAGCAO.js";
import {
  flag
} from "./chunk-LOOQ3EDN.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import {
  FULL,
  describeDetails,
  headline
} from "./chunk-P23ZAHRJ.js";
import {
  clip,
  firstLine,
  formatBytes,
  formatCount,
  formatSeconds,
  indent,
  plural
} from "./chunk-RCERDZPE.js";
import {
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
import {
  __toESM
} from "./chunk-E6AZRTMP.js";

// src/run/case.ts
import { join as join11 } from "node:path";

// src/run/attempts.ts
import { join as join10 } from "node:path";

// src/run/attempt.ts
import { join as join9 } from "node:path";

// src/run/artifacts.ts
import { cp as cp3, lstat as lstat3 } from "node:fs/promises";
import { basename as basename4, join as join7, relative } from "node:path";

// src/run/steps/case-steps.ts
import { existsSync as existsSync5 } from "node:fs";
import { basename as basename3, join as join6, resolve as resolve5 } from "node:path";

// src/io/copy.ts
import { cp, lstat, realpath, stat } from "node:fs/promises";
async function copyTree(from, to, bytes = Infinity) {
  if (!(await stat(from)).isDirectory()) regularSize(from);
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
  try {
    return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  } catch {
    return 0;
  }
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
  const total = (list) => list.reduce((sum2, size) => sum2 + size, 0);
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

// src/run/baselines.ts
import { existsSync } from "node:fs";
import { cp as cp2, lstat as lstat2, mkdir, readdir, realpath as realpath2, rm } from "node:fs/promises";
import { basename, join } from "node:path";
function cannotUpdate({ pair, finding }, error) {
  return Halt.at(finding, "error", `cannot update ${pair.baseline.name}: ${messageOf(error)}`);
}
async function setAside(stage, mismatch) {
  const { path } = mismatch.pair.actual;
  const copy = join(stage.folder, `new-baseline-${stage.nextNumber("baseline")}`, basename(path));
  await copyTree(path, copy).catch((error) => {
    throw cannotUpdate(mismatch, error);
  });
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
    if (!isIgnored(prefix + name)) await mirror(join(from, name), join(to, name), isIgnored, `${prefix}${name}/`);
  }
}
var BaselineWriter = class {
  #writes = /* @__PURE__ */ new Map();
  /** Gives the baseline's name, or nothing if another case has just written the same. Throws a Halt. */
  async write({ mismatch, copy }, signal) {
    const { pair, options } = mismatch;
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
      throw cannotUpdate(mismatch, error);
    }
  }
  async #replace(copy, path, ignore) {
    const { ignoredBy } = await import("./folder-6HC7OUHR.js");
    const target = existsSync(path) ? await realpath2(path) : path;
    await removeUnfinished(target);
    await mirror(copy, target, ignoredBy(ignore));
  }
};

// src/run/evidence.ts
import { existsSync as existsSync2 } from "node:fs";
import { mkdir as mkdir2, writeFile } from "node:fs/promises";
import { basename as basename2, join as join2 } from "node:path";
async function keepSide(stage, { path, name }, folder) {
  if (!existsSync2(path) || isInside(stage.folder, path)) return [];
  const tooLarge = await copyTree(path, join2(folder, basename2(path)), stage.context.options.maxArchiveMb * MIB);
  return tooLarge.length > 0 ? [`${name} does not fit max-archive-mb, so the zip lacks all or part of it`] : [];
}
async function keepEvidence(stage, { pair, comparison, finding }) {
  const folder = join2(stage.folder, `comparison-${stage.nextNumber("comparison")}`);
  const warn = (message) => stage.warnings.push({ file: finding.file, line: finding.line, message });
  try {
    await mkdir2(folder, { recursive: true });
    if (comparison) {
      const masked = stage.context.masker.deep(comparison);
      const { renderComparisonPage } = await import("./comparison-page-354YJXHK.js");
      await writeFile(join2(folder, "diff.txt"), `${[headline(masked), ...describeDetails(masked, FULL)].join("\n")}
`);
      await writeFile(join2(folder, "diff.html"), renderComparisonPage(masked));
    }
    for (const side of ["baseline", "actual"])
      (await keepSide(stage, pair[side], join2(folder, side))).forEach(warn);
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
    caseDir: setting.directory,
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
import { mkdirSync as mkdirSync2, rmSync, statSync as statSync2, writeFileSync as writeFileSync2 } from "node:fs";
import { join as join4, resolve as resolve3 } from "node:path";

// src/process/command.ts
import { isAbsolute, resolve, sep } from "node:path";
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
  if (/^\w+=[^/\\]*$/.test(name))
    throw new StartError(name, "no shell runs a `command`. Set variables under `env`, or write `run`");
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
  const nearby = [resolve(workspace, name), resolve(cwd, name)];
  const local = firstProgram(nearby, search2);
  if (local !== void 0) return local;
  const folders = [.../* @__PURE__ */ new Set([workspace, cwd])].join(" or ");
  const searched = isAbsolute(name) ? "exists" : `${onPath.length > 0 ? "on PATH or " : ""}in ${folders}`;
  throw new StartError(name, whyNoProgram([...onPath, ...nearby], platform, searched));
}

// src/run/tools.ts
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join as join3 } from "node:path";
function installTools(folder) {
  const words = [process.execPath, bundleFile("compare-files.js")];
  mkdirSync(folder, { recursive: true });
  writeFileSync(join3(folder, "compare-files"), `#!/bin/sh
exec ${quoteCommand(words, "linux")} "$@"
`, {
    mode: 493
  });
  if (process.platform !== "win32") return;
  writeFileSync(
    join3(folder, "compare-files.cmd"),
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
import { existsSync as existsSync3 } from "node:fs";
import { resolve as resolve2 } from "node:path";
var QUOTED = /\\.|'[^']*'|"(?:\\.|[^"\\])*"/gs;
var SHELL_OPERATOR = /\s(\|\|?|&&|[12]?>>?|2>&1|<)(?=\s|$)/;
var PLACEHOLDER = /(?<![{$%])\{(\w{4,})\}/g;
var SCRIPT_PLACEHOLDER = /(?<![{$%@])\{([\w.]+)\}/g;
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
function slipsInScript(script, known) {
  const names = new Set([...script.matchAll(SCRIPT_PLACEHOLDER)].map(([, name = ""]) => name));
  return [...names].filter((name) => known().includes(name)).map((name) => `nothing is replaced in a \`run\` script: write $${name.replace(".", "_")} for {${name}}`);
}
function misplacedArguments({ words, cwd }, folders) {
  const paths = cwd === folders.workspace ? words.filter((word) => /^[^-\0][^\0]{0,200}$/.test(word)).map((word) => resolve2(cwd, word)) : [];
  return paths.filter((path) => !existsSync3(path)).flatMap((path) => whereElse(path, folders));
}

// src/run/steps/command.ts
async function inputFor({ stdin, stdin_file, encoding, background }, workspace, textFile2) {
  if (stdin_file !== void 0) {
    const path = resolve3(workspace, stdin_file);
    if (statSync2(path, { throwIfNoEntry: false })?.isFIFO())
      throw new Error(`stdin_file ${stdin_file} is a pipe. Read it in a \`run\` script, with <`);
    return { kind: "file", path };
  }
  if (stdin === void 0) return { kind: background ? "pipe" : "none" };
  writeFileSync2(textFile2, await encodeText(stdin, encoding));
  return { kind: "file", path: textFile2 };
}
function clearWay({ commands, folder }, files) {
  if (commands.length === 0) return;
  mkdirSync2(folder, { recursive: true });
  for (const file of files) rmSync(file, { force: true });
}
async function startCommand(stage, step, label) {
  const { command, args = [], run, shell, encoding, background = false } = step.value;
  const { workspace, launch, tools, clock } = stage.context;
  const fileFor = (name) => join4(stage.folder, label === void 0 ? name : `${label}.${name}`);
  const place = step.at(run === void 0 ? "command" : "run");
  try {
    const words = [...stage.scope.words(command ?? ""), ...args];
    const cwd = resolve3(workspace, step.value.cwd ?? ".");
    const env = withTools(
      mergeEnvironments(stage.environment, run === void 0 ? {} : stage.scriptVariables(), step.value.env ?? {}),
      tools
    );
    const [stdout, stderr] = [fileFor("stdout.log"), fileFor("stderr.log")];
    await stage.context.restoreOutputFolder();
    clearWay(stage, [stdout, stderr, fileFor("stdin.txt")]);
    const record = {
      line: run?.trim() ?? quoteCommand(words),
      words,
      cwd,
      place,
      stdout,
      stderr,
      encoding,
      inBackground: background
    };
    stage.commands.push(record);
    for (const message of slipsIn(command ?? "", words, () => stage.variableNames()))
      stage.warnings.push({ ...place, message });
    const program = run === void 0 ? resolveCommand({ command: words, args: [], workspace, cwd, env }) : scriptCommand({ script: run, shell, pathWithoutExtension: fileFor("script"), env });
    const stdin = await inputFor(step.value, workspace, fileFor("stdin.txt"));
    const process2 = await launch({ ...program, cwd, env, stdin, stdoutFile: stdout, stderrFile: stderr });
    const started = clock();
    void process2.exited.then(() => {
      record.seconds = clock() - started;
    });
    return { record, process: process2 };
  } catch (error) {
    throw Halt.at(place, "error", messageOf(error));
  }
}
function stopCommand({ context }, { process: process2 }) {
  return process2.stop(context.signal.aborted ? LIMITS.cancelledGraceMs : LIMITS.stopGraceMs);
}
async function finishCommand(stage, command, signal) {
  const { record, process: process2 } = command;
  try {
    record.exit = await unlessAborted(process2.exited, signal);
  } finally {
    const leftovers = await stopCommand(stage, command);
    if (record.exit && leftovers.length > 0) {
      const message = `left ${plural(leftovers.length, "process", "processes")} running, now stopped: ${leftovers.join(", ")}`;
      stage.warnings.push({ ...record.place, message });
    }
  }
  requireWholeOutput(command);
}
function requireWholeOutput({ record, process: process2 }) {
  const fault = process2.fault();
  if (fault !== void 0) throw Halt.at(record.place, "error", fault);
}

// src/run/steps/background.ts
var MILD_SIGNALS = ["SIGHUP", "SIGUSR1", "SIGUSR2", "SIGSTOP", "SIGTSTP", "SIGCONT", "SIGWINCH"];
async function deathOf({ id, record }, exit) {
  const hint = exit.code === 0 ? `
  if it is meant to end, add a step \`wait: ${id}\`; if it makes itself a daemon, keep it in the foreground` : "";
  const evidence = await lastLines("its output", logsOf([record])).catch(() => "");
  return Halt.at(
    record.place,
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
async function requireAlive({ id, record }, place) {
  if (record.exit)
    throw Halt.at(
      place,
      "failed",
      `"${id}" ${describeExit(record.exit)} before this step${await lastLines("its output", logsOf([record]))}`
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

// src/run/steps/endings.ts
var CRASH_SIGNALS = ["SIGSEGV", "SIGABRT", "SIGBUS", "SIGFPE", "SIGILL"];
async function settle(stage, background, last, signal) {
  const { id, record, step, settled, isReleased } = background;
  const endedBy = background.endedBy ?? (isReleased && last?.value.wait === void 0 ? "SIGTERM" : void 0);
  background.settled = true;
  requireWholeOutput(background);
  const checks = [...settled ? [] : [step], ...last ? [last] : []].flatMap(
    (from) => from.value.expected ? within(from, ["expected"], from.value.expected) : []
  );
  const statesEnd = checks.some(({ value }) => (value.return_code ?? value.signal) !== void 0);
  const crash = record.exit?.signal;
  if (crash && crash !== endedBy && (endedBy === void 0 || CRASH_SIGNALS.includes(crash)) && !statesEnd && !settled) {
    throw Halt.at(
      last?.at() ?? record.place,
      "crashed",
      `"${id}" was killed by ${crash}${await lastLines("its output", logsOf([record]))}`
    );
  }
  const isChecked = checks.some(({ value }) => checksSomething(value));
  if (!isChecked && endedBy === void 0 && !settled && record.exit?.code !== 0 && record.exit) {
    throw Halt.at(
      last?.at() ?? record.place,
      "failed",
      `"${id}" ${describeExit(record.exit)}, expected 0${await lastLines("its output", logsOf([record]))}`
    );
  }
  for (const expected of checks) await judge(stage, expected, [record], signal, true);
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
    background.isReleased = !background.record.exit;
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
import { existsSync as existsSync4 } from "node:fs";
import { join as join5, resolve as resolve4 } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

// src/run/steps/probes.ts
import { writeFileSync as writeFileSync3 } from "node:fs";
import { connect } from "node:net";
var TRY_MS = 5e3;
var BODY_BYTES = MIB;
var BODY_MS = 500;
var FIRST_UNREADY_STATUS = 404;
var reasonOf = (error) => codeOf(error) === "ECONNREFUSED" ? "the connection was refused" : messageOf(error) || "the connection failed";
function tryHost(host, port, signal) {
  return new Promise((resolve6) => {
    const socket = connect({ host, port, timeout: TRY_MS });
    const end2 = (obstacle) => {
      signal.removeEventListener("abort", giveUp);
      socket.destroy();
      resolve6(obstacle);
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
  const { obstacle, body } = await new Promise((resolve6) => {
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
        resolve6({ obstacle: isReady ? void 0 : `the last answer had the status ${status}`, body: chunks });
      });
    });
    request.on("timeout", () => request.destroy(new Error("there was no answer")));
    request.on("error", (error) => resolve6({ obstacle: reasonOf(error) }));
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
      const size = existsSync4(log.path) ? regularSize(log.path) : 0;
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
    const body = join5(stage.folder, `http-${stage.nextNumber("http")}.log`);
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
    if (path !== void 0 && !existsSync4(path)) return "the file does not exist";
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
        await sleep(pause);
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
function hintsOn(stage, { run }, records) {
  const folders = { workspace: stage.context.workspace, outputDir: stage.outputDir, caseDir: stage.setting.directory };
  return [
    ...slipsInScript(run ?? "", () => stage.variableNames()),
    ...records.flatMap((record) => misplacedArguments(record, folders))
  ];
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
  if (!terms.judgedLater) {
    await judge(stage, within(step, ["expected"], step.value.expected ?? {}), records, signal).catch(
      (error) => {
        throw Halt.from(error, step.at()).hinting(hintsOn(stage, step.value, records));
      }
    );
  }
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
      for (const record of stage.commands.slice(commands)) record.isSuperseded = true;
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
      const literal = resolve5(context.workspace, pattern);
      const sources = existsSync5(literal) ? [literal] : await findFiles(pattern, context.workspace);
      if (sources.length === 0) throw new Error("nothing matches. The path is relative to the workspace");
      for (const source of sources) await copyTree(source, join6(outputDir, basename3(source)));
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
    const name = isInside(workspace, path) ? relative(workspace, path) : join7("outside", path.replace(":", ""));
    if (isInside(outputDir, path) || isUnaskedDotfile(isInside(workspace, path) ? name : basename4(path), pattern))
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
    await cp3(path, join7(stage.folder, "artifacts", name), { verbatimSymlinks: true });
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
import { mkdirSync as mkdirSync3, statSync as statSync3 } from "node:fs";
import { join as join8 } from "node:path";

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
  return new Promise((resolve6, reject) => {
    const server = createServer();
    server.once(
      "error",
      (error) => ["EADDRINUSE", "EACCES"].includes(codeOf(error) ?? "") ? resolve6(false) : reject(error)
    );
    server.listen({ port, host: "127.0.0.1", exclusive: true }, () => server.close(() => resolve6(true)));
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
    this.outputDir = join8(folder, "output");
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
    mkdirSync3(this.outputDir, { recursive: true });
    this.startedMs = statSync3(this.outputDir).mtimeMs;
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
    const number = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, number);
    return number;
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
import { spawnSync } from "node:child_process";
import { existsSync as existsSync6, readdirSync } from "node:fs";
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
  const candidates = count < 0 || count > MOST_PIDS_TO_TRY ? listProcesses() : Array.from({ length: count }, (_, index) => leader + 1 + index).filter((pid) => existsSync6(`/proc/${pid}`)).flatMap(readEntry);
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

// src/schedule/machine.ts
import { availableParallelism, totalmem } from "node:os";
import { posix } from "node:path";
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
  const names = posix.relative(root, path).split("/").filter(Boolean);
  if (names[0] === "..") return [mountPoint];
  return [mountPoint, ...names.map((_, depth) => posix.join(mountPoint, ...names.slice(0, depth + 1)))];
}
function unescapeMount(field) {
  return field.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)));
}

// src/process/usage-oom.ts
var OomKills = class {
  #readFile;
  #file;
  #latest;
  constructor(readFile = readSystemFile) {
    this.#readFile = readFile;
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
  const signal = exit?.signal && signalNumber(exit.signal);
  return signal ? -signal : exit?.code ?? null;
}
async function outputOf({ excerpts }, records, status) {
  try {
    const logs = logsOf(records.toSorted((a, b) => Number(b.inBackground) - Number(a.inBackground)));
    return await excerpts.take(logs, status === "passed" ? "passed" : "failed");
  } catch (error) {
    return `[the output cannot be read: ${messageOf(error)}]`;
  }
}
async function runAttempt(context, { testCase, folder, cores }, number) {
  const { root, variables, directory, spec, place } = testCase;
  const started = context.clock();
  const fixture = context.fixtures.get(root);
  const usage = new UsageWatch();
  const stage = new Stage(
    { ...context, launch: usage.around(context.launch) },
    {
      ...{ root, variables, directory, cores, outer: fixture?.stage },
      folder: join9(context.outputDir, folder, `attempt-${number}`),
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
    number,
    status,
    started,
    duration,
    command: telling.map(({ line, inBackground }) => inBackground ? `${line} &` : line).join("\n"),
    cwd: displayPath(last?.cwd ?? context.workspace),
    return_code: returnCodeOf(last?.exit),
    failures: halts.flatMap(({ failures }) => failures),
    output: await outputOf(context, telling.length === 0 && fixture?.fault ? fixture.stage.commands : telling, status)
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
    await removeTree(join10(context.outputDir, assignment.folder, `attempt-${last.attempt.number}`)).catch(() => {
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
  const { number, status } = deciding.attempt;
  if (all.length === 1 || status === "passed") return [];
  return [
    `failed on attempt ${number}${number < all.length ? `, and on ${plural(all.length - number, "retry", "retries")}` : ""}`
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
  if (skip) return flag.safeParse(skip).success ? "skipped" : skip;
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
function keepOrRemoveFolder({ sweeper, outputDir }, { folder }, result) {
  if (failsRun(result.status) || result.status === "inspect" || result.flaky) return { ...result, folder };
  sweeper.remove(join11(outputDir, folder));
  return result;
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

export {
  listProcesses,
  sessionLives,
  describeProcess,
  detectMachine,
  BaselineWriter,
  logsOf,
  sizeOf,
  lastLines,
  limitOutput,
  installTools,
  releaseBackgrounds,
  endBackgrounds,
  runSequence,
  runCleanUp,
  roundSeconds,
  stopwatch,
  Stage,
  withUsage,
  skipReason,
  unrunResult,
  runCase
};
