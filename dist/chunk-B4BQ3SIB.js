import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compareOptionsSchema
} from "./chunk-IRDMQJKD.js";
import {
  nearest
} from "./chunk-UVBAGCAO.js";
import {
  nonEmptyText
} from "./chunk-LOOQ3EDN.js";
import {
  strictObject
} from "./chunk-6CBYL5QN.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import {
  BRIEF,
  describeDetails,
  headline
} from "./chunk-P23ZAHRJ.js";
import {
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/check/compare-files.ts
import { existsSync as existsSync3 } from "node:fs";

// src/offload/offload.ts
import { availableParallelism } from "node:os";

// src/offload/pool.ts
import { Worker } from "node:worker_threads";
var JobTimeout = class extends Error {
  name = "JobTimeout";
};
function exchange(worker, request, { signal, timeoutSeconds }) {
  let timer;
  let stopListening = () => {
  };
  return new Promise((resolve3, reject) => {
    const onAbort = () => reject(signal.reason);
    const onExit = (code) => reject(new Error(`the worker thread ended with code ${code}`));
    const onError = (error) => reject(codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? new Error("the worker thread ran out of memory") : error);
    const onMessage = (reply) => {
      clearTimeout(timer);
      if (reply.kind !== "progress") resolve3(reply);
      else if (timeoutSeconds !== void 0) {
        timer = setTimeout(() => reject(new JobTimeout(`no progress in ${timeoutSeconds} s`)), timeoutSeconds * 1e3);
      }
    };
    signal.addEventListener("abort", onAbort);
    worker.on("message", onMessage).on("error", onError).on("messageerror", onError).on("exit", onExit);
    stopListening = () => {
      signal.removeEventListener("abort", onAbort);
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
  async #takeSlot(signal) {
    signal.throwIfAborted();
    if (this.#freeSlots > 0) {
      this.#freeSlots--;
      return;
    }
    await new Promise((resolve3, reject) => {
      const admit = () => {
        signal.removeEventListener("abort", giveUp);
        resolve3();
      };
      const giveUp = () => {
        this.#waiting.delete(admit);
        reject(signal.reason);
      };
      signal.addEventListener("abort", giveUp, { once: true });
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

// src/check/misplaced.ts
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
function whereElse(path, { workspace, outputDir, caseDir }) {
  if (!isInside(workspace, path)) return [];
  const way = relative(workspace, path);
  const [variable] = Object.entries({ output_dir: outputDir, case_dir: caseDir }).find(
    ([, folder]) => existsSync(resolve(folder, way))
  ) ?? [];
  const written = displayPath(path, workspace);
  return variable === void 0 ? [] : [`paths start from the workspace, which has no ${written}: did you mean {${variable}}/${written}?`];
}

// src/check/written.ts
import { existsSync as existsSync2, lstatSync, readdirSync, realpathSync } from "node:fs";
import { join, resolve as resolve2 } from "node:path";
var COARSE_MS = 2e3;
function sideOf(written, { workspace, outputDir }) {
  const path = resolve2(workspace, written);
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
function notWritten({ path, name }, subject) {
  const folder = resolve2(path, "..");
  const neighbours = existsSync2(folder) && lstatSync(realpathSync(folder)).isDirectory() ? readdirSync(folder) : void 0;
  const base = path.slice(folder.length + 1);
  if (neighbours?.includes(base))
    return { kind: "failed", headline: `${name} was not written`, evidence: ["it is a link that leads to no file"] };
  const near = neighbours && nearest(base, neighbours, 3);
  const evidence = !near ? "its folder does not exist" : near.length > 0 ? `the nearest names in its folder: ${near.join(", ")}` : "its folder is empty";
  return { kind: "failed", headline: `${name} was not written`, evidence: [whereElse(path, subject)[0] ?? evidence] };
}

// src/check/compare-files.ts
var fileComparisonSchema = strictObject({
  actual: nonEmptyText.describe("The file or folder that the command wrote, relative to the workspace."),
  baseline: nonEmptyText.describe("What it should be, relative to the workspace."),
  ...compareOptionsSchema.shape
});
function compareOffThread(pair, options, signal) {
  return offload("compare", { pair, options }, { signal, timeoutSeconds: LIMITS.silentComparisonSeconds });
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
async function judgeAgainstBaseline(pair, written, subject) {
  const { actual, baseline } = pair;
  const options = { ...written, plugins: subject.plugins?.comparerSources };
  const withCores = { num_threads: subject.cores, ...options };
  try {
    if (existsSync3(baseline.path))
      return remarksOn(await compareOffThread(pair, withCores, subject.signal), pair, options);
    await compareOffThread({ actual, baseline: actual }, withCores, subject.signal);
    const evidence = [
      ...whereElse(baseline.path, subject),
      "check the path, or create it from this run with: cli-test run ... --update-baseline"
    ];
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
async function judgeWritten(pair, options, subject, isStale) {
  if (pair.actual.path === pair.baseline.path) {
    return [
      {
        kind: "error",
        headline: `the file and its \`baseline\` are both ${pair.actual.name}, so the check cannot fail`
      }
    ];
  }
  const remarks = await judgeAgainstBaseline(pair, options, subject);
  const unfit = (remark) => remark.mismatch ? { ...remark, mismatch: { ...remark.mismatch, unfit: true } } : remark;
  return isStale ? remarks.map(unfit) : remarks;
}
async function checkPair({ actual, baseline, ...options }, subject) {
  const pair = { actual: sideOf(actual, subject), baseline: sideOf(baseline, subject) };
  if (!existsSync3(pair.actual.path)) return [notWritten(pair.actual, subject)];
  const stale = staleWarnings(pair.actual, subject);
  return [...await judgeWritten(pair, options, subject, stale.length > 0), ...stale];
}
var checkCompareFiles = async (comparisons, subject) => {
  const remarks = [];
  for (const [index, comparison] of comparisons.entries()) {
    remarks.push(...(await checkPair(comparison, subject)).map((remark) => ({ ...remark, path: [index] })));
  }
  return remarks;
};

export {
  JobTimeout,
  offload,
  whereElse,
  sideOf,
  staleWarnings,
  notWritten,
  fileComparisonSchema,
  compareOffThread,
  judgeAgainstBaseline,
  judgeWritten,
  checkCompareFiles
};
