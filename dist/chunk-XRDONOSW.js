import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  checkedText,
  compareOptionsSchema,
  explainIssue,
  flag,
  nonEmptyText,
  numeric,
  oneOrMany,
  patternSchema,
  readNumber,
  text
} from "./chunk-IJWQEVEC.js";
import {
  BRIEF,
  describeDetails,
  headline
} from "./chunk-B6AV3234.js";
import {
  createDecoder,
  detectEncoding
} from "./chunk-BBGBYNLW.js";
import {
  didYouMean,
  nearest,
  require_mod
} from "./chunk-7ZPCXDXL.js";
import {
  require_dist
} from "./chunk-LV4CWAE3.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  ZodObject,
  _enum,
  array,
  int,
  looseObject,
  number,
  preprocess,
  record,
  strictObject,
  string,
  unknown
} from "./chunk-5CSAQMMX.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import {
  LIMITS
} from "./chunk-MQTXVM5Q.js";
import {
  clip,
  formatBytes,
  formatCount
} from "./chunk-5BIARSMU.js";
import {
  InputError,
  codeOf,
  describeProblem,
  gather,
  keepProblems,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  __toESM
} from "./chunk-E6AZRTMP.js";

// src/suite/load.ts
import { realpathSync as realpathSync3 } from "node:fs";

// src/suite/ids.ts
function baseId({ name, variant }) {
  return variant === void 0 ? name : `${name}~${variant}`;
}
function distinct(names) {
  const taken = new Set(names);
  const uses = /* @__PURE__ */ new Map();
  return names.map((name) => {
    let use = (uses.get(name) ?? 0) + 1;
    while (use > 1 && taken.has(`${name}#${use}`)) use++;
    uses.set(name, use);
    return use === 1 ? name : `${name}#${use}`;
  });
}
function assignIds(families) {
  const unnamed = families.flat();
  const selectors = families.flatMap((family) => distinct(family.map(baseId)));
  const ids = distinct(unnamed.map(baseId));
  const firsts = /* @__PURE__ */ new Map();
  const warnings = [];
  const cases = unnamed.map((partial, index) => {
    const { place } = partial;
    const name = baseId(partial);
    const testCase = { ...partial, id: ids[index] ?? name, selector: selectors[index] ?? name };
    const first = firsts.get(name)?.place;
    if (first)
      warnings.push({
        ...place,
        message: `the name "${name}" is also used at ${first.file}:${first.line}, so this case has the id "${testCase.id}"`
      });
    else firsts.set(name, testCase);
    return testCase;
  });
  return { cases, warnings };
}

// src/suite/dependencies.ts
var SUGGESTIONS = 20;
var SHOWN_OF_CYCLE = 12;
function indexBy(cases, keysOf) {
  const index = /* @__PURE__ */ new Map();
  for (const testCase of cases) {
    for (const key of new Set(keysOf(testCase))) {
      const found = index.get(key) ?? [];
      index.set(key, found);
      found.push(testCase);
    }
  }
  return index;
}
function reachable(starts, next) {
  const reached = new Set(starts);
  for (const node of reached) for (const other of next(node)) reached.add(other);
  return reached;
}
function link(cases, problems) {
  const inSuite = indexBy(cases, (each) => [each.name, baseId(each), each.id]);
  const inFile = new Map(
    [...indexBy(cases, ({ root }) => [root])].map(([root, family]) => [
      root,
      indexBy(family, (each) => [each.name, baseId(each), each.selector])
    ])
  );
  let count = 0;
  const linksOf = ({ spec, root }) => {
    const links = /* @__PURE__ */ new Map();
    for (const [index, name] of (spec.value.depends_on ?? []).entries()) {
      const place = spec.at("depends_on", index);
      const targets = inFile.get(root)?.get(name) ?? inSuite.get(name) ?? [];
      if (targets.length === 0) {
        const hint = problems.length < SUGGESTIONS ? didYouMean(name, inSuite.keys()) : "";
        problems.push({ ...place, message: `\`depends_on\` names no case "${name}" in the files of this run${hint}` });
      }
      count += targets.length;
      if (count > LIMITS.dependencyLinks) {
        const message = `\`depends_on\` links more than ${formatCount(LIMITS.dependencyLinks)} pairs of cases. Name single variants, or put one case between the two groups`;
        throw new InputError([{ ...place, message }]);
      }
      for (const target of targets) links.set(target, place);
    }
    return links;
  };
  return new Map(cases.map((testCase) => [testCase, linksOf(testCase)]));
}
function describeCycle(cycle) {
  const ids = cycle.map(({ id }) => `"${id}"`);
  const hidden = ids.length - SHOWN_OF_CYCLE;
  const shown = hidden > 1 ? ids.toSpliced(SHOWN_OF_CYCLE - 1, hidden, `${formatCount(hidden)} more`) : ids;
  return `circular \`depends_on\`: ${[ids.at(-1), ...shown].join(" -> ")}. Remove one link`;
}
function firstCycle(graph) {
  const cleared = /* @__PURE__ */ new Set();
  const entered = /* @__PURE__ */ new Set();
  const enter = (node) => {
    entered.add(node);
    return { node, links: graph.get(node)?.entries() };
  };
  for (const start of graph.keys()) {
    const path = entered.has(start) ? [] : [enter(start)];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const [target, place] = top.links?.next().value ?? [];
      if (target === void 0) {
        cleared.add(top.node);
        path.pop();
      } else if (!entered.has(target)) path.push(enter(target));
      else if (!cleared.has(target)) {
        const nodes = path.map(({ node }) => node);
        return { ...place, message: describeCycle(nodes.slice(nodes.indexOf(target))) };
      }
    }
  }
  return void 0;
}
function filesToLoad(graph) {
  const namesakes = indexBy([...graph.keys()], (each) => [baseId(each)]);
  const foreignIds = /* @__PURE__ */ new Map();
  for (const [{ root }, links] of graph) {
    const ids = foreignIds.get(root) ?? /* @__PURE__ */ new Set();
    foreignIds.set(root, ids);
    for (const target of links.keys()) if (target.root !== root) ids.add(baseId(target));
  }
  const needs = new Map(
    [...foreignIds].map(([file, ids]) => [
      file,
      new Set([...ids].flatMap((id) => namesakes.get(id) ?? []).map(({ root }) => root))
    ])
  );
  const files = [...needs.keys()];
  return new Map(
    files.map((file) => {
      const needed = reachable([file], (each) => needs.get(each) ?? []);
      return [file, (needed.size === 1 ? [file] : files.filter((each) => needed.has(each))).map(({ path }) => path)];
    })
  );
}
function resolveDependencies(cases) {
  const problems = [];
  const graph = link(cases, problems);
  const cycle = firstCycle(graph);
  if (cycle) problems.push(cycle);
  if (problems.length > 0) throw new InputError(problems);
  const files = filesToLoad(graph);
  return [...graph].map(
    ([testCase, links]) => Object.freeze({
      ...testCase,
      dependencies: [...links.keys()].map(({ id }) => id),
      filesToLoad: files.get(testCase.root) ?? []
    })
  );
}

// src/suite/expand.ts
import { dirname } from "node:path";

// src/suite/tree.ts
function mapTree(entries, place) {
  return { kind: "map", entries: new Map(entries), place };
}
function pick(tree, keys) {
  return mapTree(
    [...tree.entries].filter(([key]) => keys.includes(key)),
    tree.place
  );
}
function omit(tree, keys) {
  return mapTree(
    [...tree.entries].filter(([key]) => !keys.includes(key)),
    tree.place
  );
}
function mergeMaps(base, overlay) {
  if (base.entries.size === 0) return overlay;
  const entries = new Map(base.entries);
  for (const [key, value] of overlay.entries) {
    const under = entries.get(key);
    entries.set(key, under?.kind === "map" && value.kind === "map" ? mergeMaps(under, value) : value);
  }
  return { kind: "map", entries, place: overlay.place };
}
function mapAt(tree, key) {
  const value = tree.entries.get(key);
  return value?.kind === "map" ? value : mapTree([], tree.place);
}
function mapsAt(tree, key) {
  const value = tree.entries.get(key);
  return value?.kind === "list" ? value.items.filter((item) => item.kind === "map") : [];
}
function textAt(tree, key) {
  const value = tree.entries.get(key);
  return value?.kind === "scalar" && !(value.isNull && value.text === "") ? value.text : void 0;
}
function placeAt(tree, path) {
  let current = tree;
  for (const step of path) {
    if (current.kind === "map" && typeof step === "number") continue;
    const next = current.kind === "map" ? current.entries.get(String(step)) : current.kind === "list" ? current.items[Number(step)] : void 0;
    if (!next) break;
    current = next;
  }
  return current.place;
}

// src/suite/layers.ts
var GROUPS = ["execution", "scheduling"];
var RIVALS = {
  command: ["run", "steps"],
  run: ["command", "args", "steps"],
  steps: ["command", "args", "run", "stdin"]
};
function flattenCase(tree, problems) {
  if (!GROUPS.some((name) => tree.entries.has(name))) return tree;
  const entries = new Map(omit(tree, GROUPS).entries);
  for (const name of GROUPS) {
    const group = tree.entries.get(name);
    if (group && group.kind !== "map")
      problems.push({ ...group.place, message: `\`${name}\` must be a map of keys and values` });
    for (const [key, value] of group?.kind === "map" ? group.entries : []) {
      if (entries.has(key))
        problems.push({ ...value.place, message: `\`${key}\` is set both inside and outside \`${name}\`. Remove one` });
      entries.set(key, value);
    }
  }
  return mapTree(entries, tree.place);
}
function layer(base, overlay) {
  if (base.entries.size === 0) return overlay;
  const dropped = Object.entries(RIVALS).flatMap(([key, rivals]) => overlay.entries.has(key) ? rivals : []);
  return mergeMaps(omit(base, dropped), overlay);
}
function rivalKeys(tree) {
  for (const [key, rivals] of Object.entries(RIVALS)) {
    const rival = rivals.find((name) => tree.entries.has(name));
    const value = tree.entries.get(key);
    if (value && rival)
      return [{ ...value.place, message: `\`${key}\` and \`${rival}\` cannot stand together. Remove one` }];
  }
  return [];
}

// src/suite/inherit.ts
function entriesByName(entries) {
  const named = entries.filter(({ tree }) => tree.entries.has("name"));
  return new Map(named.map((entry) => [textAt(entry.tree, "name") ?? "", entry]));
}
function ancestorsOf(entry, byName) {
  const line = [entry];
  for (let child = entry; ; ) {
    const name = textAt(child.tree, "extends");
    if (name === void 0 || name === "null" && !byName.has(name)) return line.slice(0, -1);
    const refusal = (message) => new InputError([{ ...placeAt(child.tree, ["extends"]), message }]);
    const parent = byName.get(name);
    if (!parent) throw refusal(`\`extends\` names no case "${name}"${didYouMean(name, byName.keys())}`);
    if (line.includes(parent)) throw refusal(`circular \`extends\`: "${name}" inherits from itself. Remove one link`);
    if (line.length > LIMITS.importDepth)
      throw refusal(`\`extends\` goes more than ${LIMITS.importDepth} cases deep. Shorten the chain`);
    line.unshift(parent);
    child = parent;
  }
}
function inherit(entry, byName) {
  const ancestors = ancestorsOf(entry, byName);
  const layers = [
    ...[...ancestors, entry].map(({ defaults }) => defaults),
    ...ancestors.map(({ tree }) => omit(tree, ["abstract", "name"])),
    entry.tree
  ];
  const inheritedTags = entry.tree.entries.has("tags") ? [] : ancestors.flatMap(({ tags: tags2 }) => tags2);
  return { ...entry, tree: layers.reduce(layer), tags: [...entry.tags, ...inheritedTags] };
}

// src/check/compare-files.ts
import { existsSync as existsSync2 } from "node:fs";

// src/offload/offload.ts
import { availableParallelism } from "node:os";

// src/offload/pool.ts
import { Worker } from "node:worker_threads";
var JobTimeout = class extends Error {
  name = "JobTimeout";
};
function exchange(worker, request, { signal: signal2, timeoutSeconds }) {
  let timer;
  let stopListening = () => {
  };
  return new Promise((resolve6, reject) => {
    const onAbort = () => reject(signal2.reason);
    const onExit = (code) => reject(new Error(`the worker thread ended with code ${code}`));
    const onError = (error) => reject(codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? new Error("the worker thread ran out of memory") : error);
    const onMessage = (reply) => {
      clearTimeout(timer);
      if (reply.kind !== "progress") resolve6(reply);
      else if (timeoutSeconds !== void 0) {
        timer = setTimeout(() => reject(new JobTimeout(`no progress in ${timeoutSeconds} s`)), timeoutSeconds * 1e3);
      }
    };
    signal2.addEventListener("abort", onAbort);
    worker.on("message", onMessage).on("error", onError).on("messageerror", onError).on("exit", onExit);
    stopListening = () => {
      signal2.removeEventListener("abort", onAbort);
      worker.off("message", onMessage).off("error", onError).off("messageerror", onError).off("exit", onExit);
    };
    worker.postMessage(request);
  }).finally(() => {
    clearTimeout(timer);
    stopListening();
  });
}
var Pool = class {
  #script;
  #heapMb;
  #idle = /* @__PURE__ */ new Set();
  #waiting = /* @__PURE__ */ new Set();
  #freeSlots;
  constructor(script, { size, heapMb }) {
    this.#script = script;
    this.#heapMb = heapMb;
    this.#freeSlots = size;
  }
  async run(request, options) {
    await this.#takeSlot(options.signal);
    let worker;
    let reusable = false;
    try {
      options.signal.throwIfAborted();
      worker = this.#takeWorker();
      const reply = await exchange(worker, request, options);
      reusable = !reply.retire;
      if (reply.kind === "threw") throw new Error(reply.message);
      return reply.output;
    } finally {
      worker?.unref();
      if (worker && reusable) this.#idle.add(worker);
      else void worker?.terminate();
      this.#freeSlot();
    }
  }
  async #takeSlot(signal2) {
    signal2.throwIfAborted();
    if (this.#freeSlots > 0) {
      this.#freeSlots--;
      return;
    }
    await new Promise((resolve6, reject) => {
      const admit = () => {
        signal2.removeEventListener("abort", giveUp);
        resolve6();
      };
      const giveUp = () => {
        this.#waiting.delete(admit);
        reject(signal2.reason);
      };
      signal2.addEventListener("abort", giveUp, { once: true });
      this.#waiting.add(admit);
    });
  }
  #freeSlot() {
    const [admit] = this.#waiting;
    if (admit) {
      this.#waiting.delete(admit);
      admit();
    } else this.#freeSlots++;
  }
  #takeWorker() {
    const [worker = this.#startWorker()] = this.#idle;
    this.#idle.delete(worker);
    worker.ref();
    return worker;
  }
  #startWorker() {
    const worker = new Worker(this.#script, { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: this.#heapMb } });
    const forget = () => void this.#idle.delete(worker);
    return worker.on("error", forget).on("exit", forget);
  }
};

// src/offload/offload.ts
var pool = new Pool(bundleFile("worker.js"), {
  // At least two, so that one stuck job does not hold up all others.
  size: Math.min(LIMITS.workerThreads, Math.max(2, availableParallelism())),
  heapMb: LIMITS.workerHeapMb
});
function offload(task, input, options) {
  return pool.run({ task, input }, options);
}

// src/check/written.ts
import { existsSync, lstatSync, readdirSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
var COARSE_MS = 2e3;
function sideOf(written, { workspace, outputDir }) {
  const path = resolve(workspace, written);
  return {
    path,
    name: path !== outputDir && isInside(outputDir, path) ? displayPath(path, outputDir) : displayPath(path)
  };
}
function changedSince(path, time) {
  const stats = lstatSync(path);
  const changed = Math.max(stats.mtimeMs, stats.ctimeMs);
  if (changed + (changed % 1e3 === 0 ? COARSE_MS : 0) >= time) return true;
  return stats.isDirectory() && readdirSync(path).some((name) => changedSince(join(path, name), time));
}
function staleWarnings({ path, name }, { startedMs }) {
  if (changedSince(path, startedMs) || changedSince(realpathSync(path), startedMs)) return [];
  return [
    {
      kind: "warning",
      headline: `${name} is stale: it was there before the case started, and has not been written since. Write to {output_dir}, which starts empty`
    }
  ];
}
function notWritten({ path, name }) {
  const folder = resolve(path, "..");
  const neighbours = existsSync(folder) && lstatSync(realpathSync(folder)).isDirectory() ? readdirSync(folder) : void 0;
  const near = neighbours && nearest(path.slice(folder.length + 1), neighbours, 3);
  const evidence = !near ? "its folder does not exist" : near.length > 0 ? `the nearest names in its folder: ${near.join(", ")}` : "its folder is empty";
  return { kind: "failed", headline: `${name} was not written`, evidence: [evidence] };
}

// src/check/compare-files.ts
var fileComparisonSchema = strictObject({
  actual: nonEmptyText.describe("The file or folder that the command wrote, relative to the workspace."),
  baseline: nonEmptyText.describe("What it should be, relative to the workspace."),
  ...compareOptionsSchema.shape
});
function compareOffThread(pair, options, signal2) {
  return offload("compare", { pair, options }, { signal: signal2, timeoutSeconds: LIMITS.silentComparisonSeconds });
}
function remarksOn(comparison, pair, options) {
  const warnings = comparison.warnings.map(
    (warning) => ({ kind: "warning", headline: `${pair.actual.name}: ${warning}` })
  );
  if (comparison.identical) {
    return comparison.numbers.length > 0 ? [{ kind: "note", headline: headline(comparison) }, ...warnings] : warnings;
  }
  const evidence = describeDetails(comparison, { ...BRIEF, values: options.show_content_diff ?? false });
  if (comparison.similarity !== null) evidence.push(`similarity: ${comparison.similarity.toFixed(2)}`);
  return [
    { kind: "failed", headline: headline(comparison), evidence, mismatch: { pair, options, comparison } },
    ...warnings
  ];
}
async function judgeAgainstBaseline(pair, options, subject) {
  const { actual, baseline } = pair;
  const withCores = { num_threads: subject.cores, ...options };
  try {
    if (existsSync2(baseline.path))
      return remarksOn(await compareOffThread(pair, withCores, subject.signal), pair, options);
    await compareOffThread({ actual, baseline: actual }, withCores, subject.signal);
    const evidence = ["check the path, or create it from this run with: cli-test run ... --update-baseline"];
    return [
      {
        kind: "error",
        headline: `the baseline ${baseline.name} does not exist`,
        evidence,
        mismatch: { pair, options }
      }
    ];
  } catch (error) {
    const problem = `cannot compare ${actual.name} with ${baseline.name}: ${messageOf(error)}`;
    return [{ kind: "error", headline: problem, mismatch: { pair, options, unfit: true } }];
  }
}
async function checkPair({ actual, baseline, ...options }, subject) {
  const pair = { actual: sideOf(actual, subject), baseline: sideOf(baseline, subject) };
  if (!existsSync2(pair.actual.path)) return [notWritten(pair.actual)];
  if (pair.actual.path === pair.baseline.path) {
    return [
      { kind: "error", headline: `\`actual\` and \`baseline\` are both ${pair.actual.name}, so the check cannot fail` }
    ];
  }
  const stale = staleWarnings(pair.actual, subject);
  const remarks = await judgeAgainstBaseline(pair, options, subject);
  const unfit = (remark) => remark.mismatch ? { ...remark, mismatch: { ...remark.mismatch, unfit: true } } : remark;
  return [...stale.length > 0 ? remarks.map(unfit) : remarks, ...stale];
}
var checkCompareFiles = async (comparisons, subject) => {
  const remarks = [];
  for (const [index, comparison] of comparisons.entries()) {
    remarks.push(...(await checkPair(comparison, subject)).map((remark) => ({ ...remark, path: [index] })));
  }
  return remarks;
};

// src/check/exit-codes.ts
import { constants } from "node:os";
var RULE = /^\s*(==|!=|<=|>=|<|>)?\s*([+-]?(?:\d+(?:\.0*)?|0x[\da-f]+))\s*$/i;
var OPERATORS = {
  "==": (code, bound) => code === bound,
  "!=": (code, bound) => code !== bound,
  "<": (code, bound) => code < bound,
  "<=": (code, bound) => code <= bound,
  ">": (code, bound) => code > bound,
  ">=": (code, bound) => code >= bound
};
function readCodeRule(written) {
  const [, operator = "==", digits] = RULE.exec(written) ?? [];
  const compare = OPERATORS[operator];
  const bound = Number(digits);
  if (!compare || Number.isNaN(bound)) return void 0;
  const accepts = (code) => compare(code, bound);
  return {
    accepts,
    asksFor: (code) => accepts(code) && (operator === "==" || operator.startsWith("<") && !accepts(0))
  };
}
var LOCAL_SIGNALS = new Map(Object.entries(constants.signals));
var PORTABLE_SIGNALS = "ABRT ALRM BUS EMT FPE HUP ILL INT IO KILL PIPE PROF PWR QUIT SEGV STKFLT SYS TERM TRAP USR1 USR2 VTALRM XCPU XFSZ";
var SIGNAL_NAMES = [...LOCAL_SIGNALS.keys(), ...PORTABLE_SIGNALS.split(" ").map(signalName)];
function signalName(written) {
  return `SIG${written.trim().toUpperCase().replace(/^SIG/, "")}`;
}
function signalNumber(name) {
  return LOCAL_SIGNALS.get(name);
}
function isWindowsCrash(code) {
  return code >= 3221225472 && code < 3221291008;
}

// src/check/schema.ts
var CODE_RULE = 'must be a whole number, or a comparison in quotes such as "!=0"';
var codeRule = checkedText(
  (written) => readCodeRule(written) ? void 0 : `${CODE_RULE}, but is "${clip(written, 60)}"`,
  string(CODE_RULE)
);
var signal = checkedText((written) => {
  const name = signalName(written);
  if (SIGNAL_NAMES.includes(name)) return void 0;
  const hint = /\d$/.test(name) ? "" : `. Did you mean ${nearest(name, SIGNAL_NAMES).join("")}?`;
  return `must name a signal, such as SIGSEGV, but is "${clip(written, 60)}"${hint}`;
});
var expectedSchema = strictObject({
  return_code: oneOrMany(codeRule).optional().describe(
    'The exit code: a number, a comparison such as "!=0", or a list of which one must fit; -N is death by signal N.'
  ),
  signal: signal.optional().describe("The signal that must end the command, such as SIGSEGV or SEGV."),
  output_contains: oneOrMany(text).optional().describe("Text, or a list of texts, that must each appear in stdout followed by stderr."),
  output_matches: oneOrMany(patternSchema).nullish().describe("A pattern in Python's syntax, or a list of them, that must each be found in stdout followed by stderr."),
  compare_files: oneOrMany(fileComparisonSchema).optional().describe("Files or folders to compare with their baselines.")
});

// src/process/script.ts
import { writeFileSync } from "node:fs";
import { win32 } from "node:path";

// src/process/lookup.ts
import { accessSync, constants as constants2, statSync } from "node:fs";
import { extname, resolve as resolve2 } from "node:path";

// src/process/environment.ts
var RUNNER_SERVICES = /^ACTIONS_\w*(TOKEN|URL)$/i;
var COMMAND_FILES = /^GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$/i;
var ACTION_DATA = /^(INPUT|STATE)_/i;
function inheritedEnvironment(env = process.env) {
  const onRunner = Boolean(env.GITHUB_ACTIONS) || env.INPUT_CASES !== void 0;
  const withheld = [RUNNER_SERVICES, COMMAND_FILES, ...onRunner ? [ACTION_DATA] : []];
  return Object.fromEntries(entriesOf(env).filter(([name]) => !withheld.some((pattern) => pattern.test(name))));
}
function mergeEnvironments(...layers) {
  return mergeEnvironmentsOn(process.platform, layers);
}
function mergeEnvironmentsOn(platform, layers) {
  const entries = layers.flatMap((layer2) => entriesOf(layer2 ?? {}));
  if (platform !== "win32") return Object.fromEntries(entries);
  return Object.fromEntries(new Map(entries.map((entry) => [entry[0].toUpperCase(), entry])).values());
}
function variableOf(env, name, platform) {
  if (platform !== "win32") return env[name];
  return Object.entries(env).findLast(([key]) => key.toUpperCase() === name)?.[1];
}
function entriesOf(layer2) {
  return Object.entries(layer2).filter((entry) => entry[1] !== void 0);
}

// src/process/lookup.ts
var DEFAULT_POSIX_PATH = "/usr/bin:/bin";
var DEFAULT_PATHEXT = ".COM;.EXE;.BAT;.CMD";
function isBareName(program, platform) {
  return !(platform === "win32" ? /[\\/:]/ : /\//).test(program);
}
function placesOf(program, { cwd, env, platform }) {
  if (!isBareName(program, platform)) return [resolve2(cwd, program)];
  const path = variableOf(env, "PATH", platform);
  const folders = platform === "win32" ? (path ?? "").replaceAll('"', "").split(";").filter(Boolean) : (path ?? DEFAULT_POSIX_PATH).split(":");
  return folders.map((folder) => resolve2(cwd, folder, program));
}
function firstProgram(places, { env, platform }) {
  if (platform !== "win32") return places.find(isExecutable);
  const extensions = (variableOf(env, "PATHEXT", platform) || DEFAULT_PATHEXT).toLowerCase().split(";").filter(Boolean);
  const spellings = (place) => extensions.includes(extname(place).toLowerCase()) ? [place] : extensions.map((extension) => place + extension);
  return places.flatMap(spellings).find((file) => statOf(file)?.isFile());
}
function findProgram(program, search) {
  return firstProgram(placesOf(program, search), search);
}
function whyNoProgram(places, platform, searched) {
  const found = places.find((place) => statOf(place));
  if (found === void 0) return `no such program ${searched}. Check the spelling, or install or build it first`;
  if (statOf(found)?.isDirectory()) return `${found} is a folder. Name the program inside it`;
  if (platform === "win32") return `the extension of ${found} is not in PATHEXT. Put its interpreter before it`;
  return `${found} has no run bit. Set it with "chmod +x", and in Git with "git update-index --chmod=+x"`;
}
function statOf(path) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function isExecutable(file) {
  if (!statOf(file)?.isFile()) return false;
  try {
    accessSync(file, constants2.X_OK);
    return true;
  } catch {
    return false;
  }
}

// src/process/start-error.ts
var StartError = class extends Error {
  name = "StartError";
  constructor(program, reason) {
    super(`Cannot start ${JSON.stringify(program)}: ${reason}`);
  }
};

// src/process/words.ts
var PYTHON_SPACE = /[\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
var POSIX_PIECE = /([ \t\r\n]+)|([^ \t\r\n'"\\]+)|\\(.)|'([^']*)'|"([^"\\]*(?:\\.[^"\\]*)*)"|./gs;
var WINDOWS_WORD = /"[^"]*"|'[^']*'|[^ \t\r\n'"][^ \t\r\n]*|['"]/g;
function splitCommand(text2, platform = process.platform) {
  const trimmed = strip(text2, PYTHON_SPACE);
  const words = (platform === "win32" ? windowsWords(trimmed) : posixWords(trimmed)) ?? trimmed.split(PYTHON_SPACE).filter(Boolean);
  return platform === "win32" ? words.map((word) => strip(word, /"/)) : words;
}
function posixWords(text2) {
  const words = [];
  let word;
  for (const [, space, plain, escaped, single, double] of text2.matchAll(POSIX_PIECE)) {
    if (space !== void 0) {
      if (word !== void 0) words.push(word);
      word = void 0;
      continue;
    }
    const piece = plain ?? escaped ?? single ?? double?.replace(/\\(["\\])/g, "$1");
    if (piece === void 0) return void 0;
    word = (word ?? "") + piece;
  }
  return word === void 0 ? words : [...words, word];
}
function windowsWords(text2) {
  const words = text2.match(WINDOWS_WORD) ?? [];
  return words.some((word) => word === '"' || word === "'") ? void 0 : words;
}
function strip(text2, character) {
  let start = 0;
  let end = text2.length;
  while (start < end && character.test(text2.charAt(start))) start++;
  while (end > start && character.test(text2.charAt(end - 1))) end--;
  return text2.slice(start, end);
}
function quoteWord(word, platform = process.platform) {
  if (platform !== "win32") return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : singleQuoted(word);
  if (/^(?:[\w./\\][\w.:=/\\-]*|--?\w[\w=-]*)$/.test(word)) return word;
  return `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
}
function quoteCommand(words, platform = process.platform) {
  const line = words.map((word) => quoteWord(word, platform)).join(" ");
  if (platform === "win32") return line.startsWith("'") ? `& ${line}` : line;
  return line.replace(/^\w+=\S*/, singleQuoted);
}
function singleQuoted(word) {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

// src/process/script.ts
var POWERSHELL_OPTIONS = "-NoLogo -NoProfile -NonInteractive -ExecutionPolicy Bypass -File {0}";
var SHELLS = /* @__PURE__ */ new Map([
  ["bash", "bash --noprofile --norc -eo pipefail {0}"],
  ["sh", "sh -e {0}"],
  ["pwsh", `pwsh ${POWERSHELL_OPTIONS}`],
  ["powershell", `powershell ${POWERSHELL_OPTIONS}`],
  ["cmd", "cmd /D /E:ON /V:OFF /C CALL {0}"],
  ["python", "python {0}"],
  ["node", "node {0}"]
]);
function shellProblem(shell) {
  if (SHELLS.has(shell) || shell.includes("{0}")) return void 0;
  return `must be one of ${[...SHELLS.keys()].join(", ")}, or a command with {0} for the script, such as "perl {0}"`;
}
function scriptCommand(request) {
  const { script, pathWithoutExtension, env, platform = process.platform } = request;
  const search = { cwd: process.cwd(), env, platform };
  const shell = request.shell ?? defaultShell(search);
  const problem = shellProblem(shell);
  if (problem !== void 0) throw new StartError(shell, `the shell ${problem}`);
  const [name = "", ...args] = splitCommand(SHELLS.get(shell) ?? shell, platform);
  const { extension, text: text2 } = scriptFile(name, script);
  const file = pathWithoutExtension + extension;
  try {
    writeFileSync(file, text2, { mode: 493 });
  } catch (error) {
    throw new StartError(name, `its script could not be saved (${messageOf(error)})`);
  }
  const fill = (word) => word.replaceAll("{0}", () => file);
  const program = shell === "python" || shell === "node" ? interpreter(shell, search) : fill(name);
  return { program, args: args.map(fill) };
}
function defaultShell(search) {
  if (search.platform === "win32") return findProgram("pwsh", search) ? "pwsh" : "powershell";
  return findProgram("bash", search) ? "bash" : "sh";
}
function interpreter(name, search) {
  if (findProgram(name, search)) return name;
  return name === "python" ? "python3" : process.execPath;
}
function scriptFile(program, script) {
  switch (win32.basename(program.toLowerCase(), ".exe")) {
    case "bash":
    case "sh":
      return { extension: ".sh", text: script };
    case "pwsh":
    case "powershell":
      return {
        extension: ".ps1",
        text: `\uFEFF$ErrorActionPreference = 'Stop'
${script}
if (Test-Path variable:LASTEXITCODE) { exit $LASTEXITCODE }
`
      };
    case "cmd":
      return { extension: ".cmd", text: `@echo off
${script}
`.replace(/\r?\n/g, "\r\n") };
    case "python":
    case "python3":
      return { extension: ".py", text: script };
    case "node":
      return { extension: /^(import|export)[\s{*'"]/m.test(script) ? ".mjs" : ".cjs", text: script };
    default:
      return { extension: "", text: script };
  }
}

// src/suite/schema.ts
var textOrEmpty = preprocess((value) => value ?? "", text);
var environment = record(string().regex(/^[^=\0]+$/), textOrEmpty, {
  error: (issue) => issue.code === "invalid_key" ? "cannot be the name of an environment variable" : void 0
});
var variables = record(string(), textOrEmpty);
var tags = oneOrMany(nonEmptyText);
var timeout = preprocess(
  (value) => typeof value === "string" && /^(null|~)$/i.test(value) ? null : readNumber(value),
  number({
    error: (issue) => issue.code === "invalid_type" ? "must be a number of seconds, or null for no limit" : void 0
  }).positive().nullable()
);
var stepSchema = strictObject({
  command: nonEmptyText.describe("The program, and perhaps arguments, split by shell quoting rules. No shell runs."),
  args: array(text).describe("Further arguments, passed exactly as typed."),
  run: nonEmptyText.describe("A shell script, instead of `command`. Variables arrive in its environment."),
  shell: checkedText(shellProblem).describe(
    "The shell for `run`: bash, sh, pwsh, powershell, cmd, python, node, or a command with {0}."
  ),
  env: environment.describe("Environment variables."),
  cwd: nonEmptyText.describe("The folder to run in, relative to the workspace."),
  stdin: text.describe("Text for standard input, which is otherwise empty."),
  timeout: timeout.describe("Seconds: 3600 by default, null for no limit. Beside `steps` it bounds the whole case."),
  expected: expectedSchema.describe("The checks. With none, the exit code must be 0.")
}).partial();
var resourcesSchema = strictObject({
  cpu_cores: numeric(int().min(1)).describe("Cores that the case keeps busy. 1 by default."),
  min_memory_mb: numeric(number().min(0)).describe("Megabytes to set aside for the case."),
  estimated_time: numeric(number().min(0)).describe("Seconds. Longer cases start first."),
  priority: numeric(number()).describe("Higher starts first. 0 by default.")
}).partial();
var caseSchema = strictObject({
  name: nonEmptyText.describe("The name in reports, and for `extends` and `-t`."),
  description: textOrEmpty.describe("What the case is for."),
  tags: tags.describe("Labels to select cases by."),
  ...stepSchema.shape,
  steps: array(stepSchema).min(1).describe("Commands to run in order, up to the first failure."),
  resources: resourcesSchema.describe("What the case needs, for the scheduler."),
  expected_failure: flag.describe("The case is known to fail. If it passes, the run fails."),
  xfail_reason: text.describe("Why the case is expected to fail."),
  xfail_quiet: flag.describe("Leaves the output of an expected failure out of the reports."),
  extends: nonEmptyText.describe("The name of a case to inherit from: maps merge, lists replace."),
  abstract: flag.describe("The case is only a base for others, and does not run."),
  variables: variables.describe("Values for {name}."),
  skip: text.describe("A reason not to run the case."),
  platforms: oneOrMany(_enum(["linux", "macos", "windows"])).refine((list) => list.length > 0, "must not be empty").describe("The systems that the case runs on."),
  depends_on: oneOrMany(nonEmptyText).describe("Names or ids of cases that must pass first, or this one is skipped."),
  inspect: nonEmptyText.describe(
    "What a person should look at. If its checks pass, the case is archived and listed."
  ),
  artifacts: oneOrMany(nonEmptyText).describe(
    "Globs of further files for a failure's zip, relative to the workspace."
  )
}).partial();
var importSchema = strictObject({
  import: nonEmptyText.describe("A case file, relative to this one."),
  tags: tags.optional().describe("Tags to add to its cases.")
});
var setupSchema = strictObject({
  environment_variables: environment.describe("Added to every command's environment.")
}).partial();
var fileSchema = strictObject({
  test_cases: array(unknown()).describe("The cases, and imports of other case files."),
  setup: looseObject({}).optional().describe("What all cases share."),
  variables: variables.optional().describe("Default values for {name}."),
  defaults: looseObject({}).optional().describe("Case keys for every case of this file and its imports.")
});

// src/suite/steps.ts
var STEP_KEYS = Object.keys(stepSchema.shape);
var SHARED_KEYS = ["env", "cwd", "shell"];
function stepsOf(tree) {
  if (!tree.entries.has("steps")) return [pick(tree, STEP_KEYS)];
  return mapsAt(tree, "steps").map((step) => mergeMaps(pick(tree, SHARED_KEYS), step));
}
function stepProblems(tree) {
  const ofSteps = stepsOf(tree).flatMap((step) => {
    if (step.entries.has("command") || step.entries.has("run")) return rivalKeys(step);
    return [{ ...step.place, message: "there is nothing to run here. Add `command` or `run`" }];
  });
  return [...rivalKeys(tree), ...ofSteps];
}

// src/suite/validate.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);

// src/suite/parse.ts
var import_yaml = __toESM(require_dist(), 1);
var NULL = /^(~|null|Null|NULL|)$/;
var JSON_LITERAL = /^(true|false|null|NaN|-?Infinity|-?\d+(\.\d+)?([eE][+-]?\d+)?)$/;
var JSON_STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
var QUOTE_IT = 'Put text in single quotes if it starts with one of { [ ! * & % @ ` or holds ": "';
var CURES = {
  BAD_DQ_ESCAPE: "In double quotes, write \\\\ for a backslash",
  BAD_INDENT: "Check the indentation, and that brackets are closed",
  TAB_AS_INDENT: "Indent with spaces",
  MULTIPLE_DOCS: 'Remove the "---" line, or split the file',
  BAD_SCALAR_START: QUOTE_IT,
  BLOCK_AS_IMPLICIT_KEY: `Check the indentation. ${QUOTE_IT}`,
  TAG_RESOLVE_FAILED: QUOTE_IT,
  UNEXPECTED_TOKEN: QUOTE_IT,
  MISSING_CHAR: `Check for a missing comma, colon or closing quote. ${QUOTE_IT}`
};
function blankComments(json) {
  return json.replace(
    JSON_STRING_OR_COMMENT,
    (token) => token.startsWith('"') ? token : token.replace(/[^\n]/g, " ")
  );
}
var TreeBuilder = class {
  problems = [];
  lines = new import_yaml.LineCounter();
  #anchors = /* @__PURE__ */ new Map();
  #file;
  #isJson;
  #values = 0;
  #aliasedValues = 0;
  constructor(file, isJson) {
    this.#file = file;
    this.#isJson = isJson;
  }
  placeOf(offset) {
    return { file: this.#file, line: Math.max(1, this.lines.linePos(offset).line) };
  }
  build(node, place, depth = 0) {
    if (depth > LIMITS.caseFileNesting) {
      throw new InputError([
        { ...place, message: `values are nested more than ${LIMITS.caseFileNesting} deep. Flatten them` }
      ]);
    }
    if ((0, import_yaml.isAlias)(node)) return this.#follow(node, place);
    const valuesBefore = this.#values++;
    const tree = this.#convert(node, place, depth);
    if (node?.anchor) this.#anchors.set(node.anchor, { tree, values: this.#values - valuesBefore });
    return tree;
  }
  #convert(node, place, depth) {
    if ((0, import_yaml.isScalar)(node)) return this.#scalar(node, place);
    if ((0, import_yaml.isMap)(node)) return this.#map(node, place, depth);
    if (!(0, import_yaml.isSeq)(node)) return { kind: "scalar", text: "", isNull: true, place };
    const items = node.items.map(
      (item) => this.build(item, item.range ? this.placeOf(item.range[0]) : place, depth + 1)
    );
    return { kind: "list", items, place };
  }
  #scalar(node, place) {
    const text2 = node.source ?? String(node.value);
    const isPlain = node.type === "PLAIN";
    if (this.#isJson && isPlain && !JSON_LITERAL.test(text2)) {
      this.problems.push({
        ...place,
        message: `${clip(text2, 40)} is not JSON. Put text in double quotes, with commas between values`
      });
    }
    return { kind: "scalar", text: text2, isNull: isPlain && !node.tag && NULL.test(text2), place };
  }
  #map(node, place, depth) {
    const [first] = node.items;
    if (node.flow && node.items.length === 1 && first?.value === null && (0, import_yaml.isScalar)(first.key) && first.key.type === "PLAIN") {
      return { kind: "scalar", text: `{${first.key.source}}`, isNull: false, place };
    }
    const own = /* @__PURE__ */ new Map();
    const merged = /* @__PURE__ */ new Map();
    for (const { key, value } of node.items) {
      const keyPlace = key?.range ? this.placeOf(key.range[0]) : place;
      const name = this.build(key, keyPlace, depth + 1);
      const tree = this.build(value, keyPlace, depth + 1);
      if (name.kind !== "scalar") this.problems.push({ ...keyPlace, message: `a key must be text. ${QUOTE_IT}` });
      else if (name.text === "<<") this.#mergeInto(merged, tree);
      else this.#setOnce(own, name.text, tree);
    }
    return merged.size === 0 ? { kind: "map", entries: own, place } : mapTree([...merged, ...own], place);
  }
  #setOnce(entries, key, value) {
    const earlier = entries.get(key);
    if (earlier && !isCommentKey(key)) {
      const message = `\`${key}\` is already set on line ${earlier.place.line}, and one of the two would be lost. Join them, or remove one`;
      this.problems.push({ ...value.place, message });
    }
    entries.set(key, value);
  }
  #mergeInto(entries, source) {
    for (const map of source.kind === "list" ? source.items : [source]) {
      if (map.kind !== "map") this.problems.push({ ...source.place, message: "`<<` needs a map, such as *base" });
      else for (const [key, value] of map.entries) if (!entries.has(key)) entries.set(key, value);
    }
  }
  #follow(alias, place) {
    const anchored = this.#anchors.get(alias.source);
    if (!anchored) {
      this.problems.push({ ...place, message: `*${alias.source} names no anchor that ends above it. ${QUOTE_IT}` });
      return mapTree([], place);
    }
    this.#values += anchored.values;
    this.#aliasedValues += anchored.values;
    if (this.#aliasedValues > LIMITS.aliasedValues) {
      const message = `aliases expand to more than ${formatCount(LIMITS.aliasedValues)} values. Use \`defaults\` or \`extends\` instead`;
      throw new InputError([{ ...place, message }]);
    }
    return { ...anchored.tree, place };
  }
};
function isCommentKey(key) {
  return /^(x-|_|\$)/.test(key);
}
function explainSyntax({ code, message }, isJson) {
  if (isJson)
    return `not valid JSON: ${message}. ${code === "BAD_DQ_ESCAPE" ? CURES[code] : "Check the commas, quotes and brackets"}`;
  const what = code === "MULTIPLE_DOCS" ? "the file holds several documents" : message;
  return `not valid YAML: ${[what, CURES[code]].filter(Boolean).join(". ")}`;
}
function parseTree(source, file, problems) {
  const isJson = /\.jsonc?$/i.test(file);
  const builder = new TreeBuilder(file, isJson);
  const text2 = source.replace(/\r\n?/g, "\n");
  const document = (0, import_yaml.parseDocument)(isJson ? blankComments(text2) : text2, {
    schema: "failsafe",
    lineCounter: builder.lines,
    prettyErrors: false,
    uniqueKeys: false
  });
  const unknownTags = document.warnings.filter(
    ({ code, message }) => code === "TAG_RESOLVE_FAILED" && !message.includes("tag:yaml.org")
  );
  const faults = [...document.errors, ...unknownTags].map((error) => ({
    ...builder.placeOf(error.pos[0]),
    message: explainSyntax(error, isJson)
  }));
  if (faults.length > 0) throw new InputError(faults.filter(({ line }, index) => line !== faults[index - 1]?.line));
  const tree = builder.build(document.contents, builder.placeOf(document.contents?.range[0] ?? 0));
  for (const problem of builder.problems) problems.push(problem);
  return tree;
}

// src/suite/validate.ts
var VERBATIM = /* @__PURE__ */ new Set(["run", "command", "variables"]);
var NULLABLE = new Set(
  `args data_filter description end_column end_line env environment_variables estimated_time extends key_field min_memory_mb
   output_matches priority resources setup table_regex tables tags type variables xfail_reason`.split(/\s+/)
);
var FREE_MAPS = /* @__PURE__ */ new Set(["env", "environment_variables", "variables"]);
var LISTED_KEYS = 14;
var asTyped = (text2) => text2;
function toData(tree, expand, isFree = false) {
  if (tree.kind === "list") return tree.items.map((item) => toData(item, expand));
  if (tree.kind === "scalar") {
    try {
      return tree.isNull && tree.text === "" ? null : expand(tree.text);
    } catch (error) {
      throw new InputError([{ ...tree.place, message: messageOf(error) }]);
    }
  }
  const entries = [];
  for (const [key, value] of tree.entries) {
    if (isFree) entries.push([key, toData(value, expand)]);
    else if (isCommentKey(key) || NULLABLE.has(key) && value.kind === "scalar" && value.isNull) continue;
    else entries.push([key, toData(value, VERBATIM.has(key) ? asTyped : expand, FREE_MAPS.has(key))]);
  }
  return Object.fromEntries(entries);
}
function subjectOf(path) {
  const key = path.findLast((step) => typeof step === "string");
  return key === void 0 ? "this entry" : `\`${key}\``;
}
function describeIssue(issue) {
  if (issue.code !== "unrecognized_keys") return explainIssue(issue);
  return issue.inst instanceof ZodObject ? Object.keys(issue.inst.shape).join(" ") : "";
}
function suggest(key, known) {
  const [near = ""] = nearest(key, known);
  const isFar = (0, import_fastest_levenshtein.distance)(key.toLowerCase(), near) > Math.max(key.length, near.length) / 2 && !near.includes(key);
  return `did you mean \`${near}\`?${isFar && known.length <= LISTED_KEYS ? ` The keys here are ${known.join(", ")}` : ""}`;
}
function problemsOf(issue, tree) {
  if (issue.code !== "unrecognized_keys") {
    return [{ ...placeAt(tree, issue.path), message: `${subjectOf(issue.path)} ${issue.message}` }];
  }
  const where = issue.path.length > 0 ? ` in ${subjectOf(issue.path)}` : "";
  return issue.keys.map((key) => ({
    ...placeAt(tree, [...issue.path, key]),
    message: `unknown key \`${key}\`${where}: ${suggest(key, issue.message.split(" "))}`
  }));
}
function resolveTree(schema, tree, expand = asTyped) {
  const parsed = schema.safeParse(toData(tree, expand), { error: describeIssue });
  if (!parsed.success) throw new InputError(parsed.error.issues.flatMap((issue) => problemsOf(issue, tree)));
  return { value: parsed.data, at: (...path) => placeAt(tree, path) };
}
function unknownKeys(schema, tree) {
  const issues = schema.safeParse(toData(tree, asTyped), { error: describeIssue }).error?.issues ?? [];
  return issues.filter(({ code }) => code === "unrecognized_keys").flatMap((issue) => problemsOf(issue, tree));
}

// src/suite/variables.ts
var NAME = String.raw`[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)?`;
var PLACEHOLDER = new RegExp(String.raw`\{\{(${NAME})\}\}|\{(${NAME})\}`, "gu");
var RUN_TIME_NAME = /^(workspace|case_dir|output_dir|cores|env\..+)$/;
var standIns = (name) => RUN_TIME_NAME.test(name) ? "1" : void 0;
var Scope = class _Scope {
  #variables;
  #supplied;
  #expanded = /* @__PURE__ */ new Map();
  #expanding = /* @__PURE__ */ new Set();
  constructor(variables2, supplied) {
    this.#variables = variables2;
    this.#supplied = supplied;
  }
  expand = (text2) => {
    if (!text2.includes("{")) return text2;
    let added = 0;
    return text2.replace(PLACEHOLDER, (whole, escaped, name) => {
      if (escaped !== void 0) return this.#isKnown(escaped) ? `{${escaped}}` : whole;
      const value = this.lookUp(name) ?? whole;
      added += value.length;
      if (added > LIMITS.expandedCharacters) {
        throw new Error(
          `variables expand to more than ${formatCount(LIMITS.expandedCharacters)} characters. Put such data in a file`
        );
      }
      return value;
    });
  };
  /**
   * Splits a command into words. A user's variable may hold several, as in cli-test-framework, but a
   * supplied value stays inside its word, whatever spaces, quotes or backslashes it has.
   */
  words(command) {
    const values = [];
    const shielded = new _Scope(this.#variables, (name) => {
      const value = this.#supplied(name);
      return value === void 0 ? void 0 : `\0${values.push(value) - 1}\0`;
    });
    return splitCommand(shielded.expand(command)).map(
      (word) => word.replace(/\0(\d+)\0/g, (whole, index) => values[Number(index)] ?? whole)
    );
  }
  /** The names of the user's own variables. */
  names() {
    return [...this.#variables.written.keys(), ...this.#variables.given.keys()];
  }
  lookUp(name) {
    const { given, written } = this.#variables;
    const known = given.get(name) ?? this.#expanded.get(name);
    if (known !== void 0) return known;
    const template = written.get(name);
    if (template === void 0 || this.#expanding.has(name)) return this.#supplied(name);
    this.#expanding.add(name);
    try {
      const value = this.expand(template);
      this.#expanded.set(name, value);
      return value;
    } finally {
      this.#expanding.delete(name);
    }
  }
  #isKnown(name) {
    return standIns(name) !== void 0 || this.lookUp(name) !== void 0;
  }
};

// src/suite/expand.ts
var LABEL_KEYS = ["name", "description", "tags", "skip", "xfail_reason", "inspect"];
function variablesOf(tree, given) {
  const written = mapAt(tree, "variables");
  return { given, written: new Map([...written.entries.keys()].map((name) => [name, textAt(written, name) ?? ""])) };
}
function toCase({ tree, path, tags: tags2 }, root, given, problems) {
  const variables2 = variablesOf(tree, given);
  if (!tree.entries.has("name")) problems.push({ ...tree.place, message: "this case has no `name`. Add one" });
  problems.push(...stepProblems(tree));
  const whole = resolveTree(caseSchema, tree, new Scope(variables2, standIns).expand);
  const labels = resolveTree(caseSchema, pick(tree, LABEL_KEYS), new Scope(variables2, () => void 0).expand);
  const spec = { ...whole, value: { ...whole.value, ...labels.value } };
  const { name } = spec.value;
  if (name === void 0) return void 0;
  const allTags = [.../* @__PURE__ */ new Set([...tags2, ...spec.value.tags ?? []])];
  return { name, tags: allTags, place: tree.place, directory: dirname(path), root, variables: variables2, spec, tree };
}
function expandFamily({ path, entries, files, problems }, given) {
  if (files.length === 0) return [];
  const setups = files.map((file) => mapAt(file, "setup"));
  for (const setup of setups) gather(problems, () => resolveTree(setupSchema, setup));
  const root = { path, setup: setups.reduce(mergeMaps) };
  const byName = entriesByName(entries);
  return entries.flatMap((written) => {
    const entry = gather(problems, () => inherit(written, byName));
    if (entry && flag.safeParse(textAt(written.tree, "abstract")).data !== true) {
      return gather(problems, () => toCase(entry, root, given, problems)) ?? [];
    }
    problems.push(...unknownKeys(caseSchema, written.tree));
    return [];
  });
}

// src/suite/find.ts
import { existsSync as existsSync4, statSync as statSync3 } from "node:fs";
import { relative, resolve as resolve4, sep } from "node:path";

// src/io/glob.ts
import { existsSync as existsSync3, statSync as statSync2 } from "node:fs";
import { isAbsolute, normalize, resolve as resolve3 } from "node:path";
function expandBraces(pattern) {
  const [, before, choices, after] = /^(.*)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(pattern) ?? [];
  return choices === void 0 ? [pattern] : choices.split(",").flatMap((choice) => expandBraces(`${before}${choice}${after}`));
}
function escapeGlob(path) {
  return (process.platform === "win32" ? path : path.replaceAll("\\", "\\\\")).replace(/[[?*]/g, "[$&]");
}
function anchor(pattern, base) {
  if (existsSync3(resolve3(base, pattern))) return escapeGlob(resolve3(base, pattern));
  return isAbsolute(pattern) ? normalize(pattern) : resolve3(escapeGlob(base), pattern);
}
async function findFiles(pattern, base, followLinks = true) {
  const literal = resolve3(base, pattern);
  if (existsSync3(literal) && statSync2(literal).isFile()) return [literal];
  const { create } = await import("./glob-ZWVULWKH.js");
  const patterns = expandBraces(pattern).map((choice) => anchor(choice, base));
  const globber = await create(patterns.join("\n"), { matchDirectories: false, followSymbolicLinks: followLinks });
  return (await globber.glob()).sort();
}

// src/suite/find.ts
var CASE_FILE = /\.(ya?ml|jsonc?)$/i;
function isIncidental(path, pattern, base, outputDir) {
  const named = resolve4(base, pattern).split(sep);
  const folders = relative(base, path).split(sep).slice(0, -1);
  const isOffLimits = (name) => name === "node_modules" || /^\.[^.]/.test(name);
  return isInside(outputDir, path) || folders.some((name) => isOffLimits(name) && !named.includes(name));
}
async function matches(pattern, { workspace, outputDir }) {
  for (const base of /* @__PURE__ */ new Set([resolve4(workspace), process.cwd()])) {
    const found = await findFiles(pattern, base).catch((error) => {
      throw new InputError(`cannot search for "${pattern}": ${messageOf(error)}`);
    });
    if (found[0] === resolve4(base, pattern)) return found;
    const wanted = found.filter(
      (path) => CASE_FILE.test(path) && !isIncidental(path, pattern, base, resolve4(workspace, outputDir))
    );
    if (wanted.length > 0) return wanted;
  }
  return [];
}
async function findCaseFiles(search) {
  const workspace = resolve4(search.workspace);
  if (!existsSync4(workspace) || !statSync3(workspace).isDirectory()) {
    throw new InputError(`the workspace ${search.workspace} is not a folder. Create it, or name another`);
  }
  const files = /* @__PURE__ */ new Set();
  const problems = [];
  for (const pattern of search.cases) {
    if (pattern.startsWith("!")) {
      for (const path of await matches(pattern.slice(1), search)) files.delete(path);
      continue;
    }
    const found = await matches(pattern, search);
    for (const path of found) files.add(path);
    if (found.length === 0 && !search.allowEmpty) {
      const where = workspace === process.cwd() ? workspace : displayPath(workspace);
      problems.push({
        message: `no case file matches "${pattern}" in ${where}. Check the path, and that the files are checked out`
      });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return [...files];
}

// src/suite/imports.ts
import { existsSync as existsSync5, realpathSync as realpathSync2 } from "node:fs";
import { dirname as dirname2, resolve as resolve5 } from "node:path";

// src/suite/read.ts
import { isAscii, isUtf8 } from "node:buffer";
import { readFile, stat } from "node:fs/promises";

// src/io/decode.ts
async function decodeText(bytes) {
  const { encoding, markBytes } = detectEncoding(bytes);
  const decoder = await createDecoder(encoding);
  const body = Buffer.from(bytes.buffer, bytes.byteOffset + markBytes, bytes.length - markBytes);
  return decoder.write(body) + (decoder.end() ?? "");
}

// src/suite/read.ts
async function readBytes(path) {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error("it is not a file");
  if (stats.size > LIMITS.caseFileBytes) {
    throw new Error(
      `it holds ${formatBytes(stats.size)}, and the limit is ${formatBytes(LIMITS.caseFileBytes)}. Split it, and join the parts with \`import\``
    );
  }
  return readFile(path);
}
function noteLegacyEncoding(bytes, file, warnings) {
  if (detectEncoding(bytes).encoding !== "windows-1252") return;
  const lines = bytes.toString("latin1").split("\n").map((line2) => Buffer.from(line2, "latin1"));
  const line = lines.findIndex((content) => !isUtf8(content)) + 1;
  if (lines.some((content) => isUtf8(content) && !isAscii(content))) {
    throw new InputError([
      { file, line, message: "this line is not UTF-8, though others are. Mend it, and save the file as UTF-8" }
    ]);
  }
  warnings.push({
    file,
    line,
    message: "the file is not UTF-8, so it was read as Windows-1252. If that is wrong, save it as UTF-8"
  });
}
async function readTree(path, notes) {
  const file = displayPath(path);
  const refusal = (reason) => new InputError([{ file, message: `cannot be read: ${reason}` }]);
  const bytes = await readBytes(path).catch((error) => {
    throw refusal(codeOf(error) === "EACCES" ? "permission is denied" : messageOf(error));
  });
  const text2 = await decodeText(bytes);
  if (text2.includes("\0")) throw refusal("it is not text. Case files are YAML or JSON");
  noteLegacyEncoding(bytes, file, notes.warnings);
  return parseTree(text2, file, notes.problems);
}

// src/suite/imports.ts
function asCaseFile(tree) {
  if (tree.kind === "map") return tree;
  const message = 'a case file must be a map with a `test_cases` list. Start it with "test_cases:", or leave it out of the glob';
  throw new InputError([{ ...tree.place, message }]);
}
var FamilyReader = class {
  family;
  #trees = /* @__PURE__ */ new Map();
  #items = 0;
  constructor(path) {
    this.family = { path, entries: [], files: [], imported: /* @__PURE__ */ new Set(), problems: [], warnings: [] };
  }
  /** `chain` holds the real paths of this file and of those that import it. */
  async visit(path, chain, outer) {
    const { problems, entries } = this.family;
    const file = await this.#read(path);
    if (!file) return;
    const own = layer(pick(file, ["variables"]), flattenCase(mapAt(file, "defaults"), problems));
    problems.push(...unknownKeys(caseSchema, own));
    const around = { defaults: layer(outer?.defaults ?? mapTree([], file.place), own), tags: outer?.tags ?? [] };
    const list = file.entries.get("test_cases");
    for (const item of list?.kind === "list" ? list.items : []) {
      if (++this.#items > LIMITS.cases) throw tooManyCases(item.place);
      if (item.kind !== "map")
        problems.push({ ...item.place, message: "a case must be a map, with `name` and `command`" });
      else if (item.entries.has("import")) await this.#import(item, path, chain, around);
      else entries.push({ ...around, path, tree: flattenCase(item, problems) });
    }
  }
  async #read(path) {
    const { problems, files } = this.family;
    if (this.#trees.has(path)) return this.#trees.get(path);
    try {
      const file = asCaseFile(await readTree(path, this.family));
      const list = file.entries.get("test_cases");
      const outline = list?.kind === "list" ? mergeMaps(file, mapTree([["test_cases", { ...list, items: [] }]], file.place)) : file;
      gather(problems, () => resolveTree(fileSchema, outline));
      this.#trees.set(path, file);
      files.push(file);
      return file;
    } catch (error) {
      return keepProblems(problems, error);
    }
  }
  async #import(item, from, chain, around) {
    const { problems, imported } = this.family;
    const entry = gather(problems, () => resolveTree(importSchema, item));
    if (!entry) return;
    const refuse = (message) => void problems.push({ ...entry.at("import"), message });
    const path = resolve5(dirname2(from), entry.value.import);
    if (!existsSync5(path))
      return refuse(`cannot import ${displayPath(path)}: no such file. The path is relative to the importing file`);
    const real = realpathSync2(path);
    if (chain.includes(real)) {
      return refuse(
        `circular import: ${[...chain, real].map((link2) => displayPath(link2)).join(" -> ")}. Remove one of them`
      );
    }
    if (chain.length > LIMITS.importDepth)
      return refuse(`imports are nested more than ${LIMITS.importDepth} deep. Import the files side by side`);
    imported.add(real);
    await this.visit(path, [...chain, real], { ...around, tags: [...around.tags, ...entry.value.tags ?? []] });
  }
};
function tooManyCases(place) {
  return new InputError([
    { ...place, message: `the suite has more than ${formatCount(LIMITS.cases)} cases. Split it into several runs` }
  ]);
}
async function readFamily(path) {
  const reader = new FamilyReader(path);
  await reader.visit(path, [realpathSync2(path)]);
  return reader.family;
}

// src/suite/load.ts
function topLevel(families) {
  const covered = new Set(families.flatMap(({ imported }) => [...imported]));
  return families.filter(({ path, problems }) => {
    const real = realpathSync3(path);
    const isNew = !covered.has(real);
    covered.add(real);
    return isNew || problems.length > 0;
  });
}
function tidy(problems) {
  const unique = new Map(problems.map((problem) => [describeProblem(problem), problem]));
  return [...unique.values()].sort(
    (a, b) => (a.file ?? "").localeCompare(b.file ?? "") || (a.line ?? 0) - (b.line ?? 0)
  );
}
async function loadSuite(options) {
  const found = [];
  for (const path of await findCaseFiles(options)) found.push(await readFamily(path));
  const families = topLevel(found);
  const given = new Map(Object.entries(options.variables));
  const cases = families.map((family) => {
    const expanded = expandFamily(family, given);
    if (expanded.length === 0 && family.problems.length === 0 && !options.allowEmpty) {
      const line = family.files[0]?.entries.get("test_cases")?.place.line;
      family.problems.push({
        file: displayPath(family.path),
        line,
        message: "there is no case to run. Add one, or set allow-empty"
      });
    }
    return expanded;
  });
  const problems = families.flatMap(({ problems: problems2 }) => problems2);
  if (problems.length > 0) throw new InputError(tidy(problems));
  const suite = assignIds(cases);
  const linked = gather(problems, () => resolveDependencies(suite.cases));
  if (!linked) throw new InputError(tidy(problems));
  return { cases: linked, warnings: [...tidy(families.flatMap(({ warnings }) => warnings)), ...suite.warnings] };
}

export {
  inheritedEnvironment,
  mergeEnvironments,
  variableOf,
  isBareName,
  placesOf,
  firstProgram,
  findProgram,
  whyNoProgram,
  statOf,
  StartError,
  reachable,
  pick,
  JobTimeout,
  offload,
  compareOffThread,
  checkCompareFiles,
  readCodeRule,
  signalName,
  signalNumber,
  isWindowsCrash,
  expectedSchema,
  splitCommand,
  quoteCommand,
  scriptCommand,
  stepSchema,
  caseSchema,
  setupSchema,
  stepsOf,
  resolveTree,
  Scope,
  findFiles,
  loadSuite
};
