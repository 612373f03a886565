import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  probeText
} from "./chunk-G5DQKQKG.js";
import {
  DETECTED,
  SIGNAL_NAMES,
  isWindowsCrash,
  quote,
  readCodeRule,
  readText,
  signalName,
  signalNumber,
  textFile
} from "./chunk-DDZZSPSW.js";
import {
  addedOptions,
  callPlugin,
  importPlugin,
  readShape,
  showValue,
  withComparers
} from "./chunk-YFT5HEDN.js";
import {
  decodeText
} from "./chunk-HWPFIQJO.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import {
  plainName
} from "./chunk-LMUU6SFK.js";
import {
  BRIEF,
  describeDetails,
  headline
} from "./chunk-B6AV3234.js";
import {
  STAND_IN,
  capturingPatternSchema,
  checkedText,
  compareOptionsSchema,
  explainIssue,
  flag,
  namedValues,
  nonEmptyText,
  numeric,
  oneOrMany,
  patternSchema,
  readNumber,
  text,
  textOrEmpty,
  tolerance,
  transformSchema,
  typeSchema
} from "./chunk-JH376VMY.js";
import {
  FORMATS,
  Table,
  mapValues
} from "./chunk-24XH33BB.js";
import {
  compileCapturing,
  searchTree
} from "./chunk-XYC3NG2N.js";
import {
  didYouMean,
  nearest,
  parseNumber,
  require_mod
} from "./chunk-G6GMMS6M.js";
import {
  detectEncoding
} from "./chunk-BBGBYNLW.js";
import {
  LIMITS,
  MIB
} from "./chunk-QDFUMV3C.js";
import {
  require_dist
} from "./chunk-LV4CWAE3.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  ZodArray,
  ZodNullable,
  ZodObject,
  ZodOptional,
  ZodPipe,
  _enum,
  _null,
  array,
  int,
  lazy,
  looseObject,
  number,
  object,
  preprocess,
  record,
  strictObject,
  string,
  union,
  unknown
} from "./chunk-6CBYL5QN.js";
import {
  clip,
  formatBytes,
  formatCount,
  formatSeconds,
  indent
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
import { realpathSync as realpathSync4 } from "node:fs";
import { resolve as resolve8 } from "node:path";
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";

// src/suite/parse.ts
var import_yaml = __toESM(require_dist(), 1);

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
  for (const [key, value2] of overlay.entries) {
    const under2 = entries.get(key);
    entries.set(key, under2?.kind === "map" && value2.kind === "map" ? mergeMaps(under2, value2) : value2);
  }
  return { kind: "map", entries, place: overlay.place };
}
function mapAt(tree, key) {
  const value2 = tree.entries.get(key);
  return value2?.kind === "map" ? value2 : mapTree([], tree.place);
}
function mapsAt(tree, key) {
  const value2 = tree.entries.get(key);
  return value2?.kind === "list" ? value2.items.filter((item) => item.kind === "map") : [];
}
function textAt(tree, key) {
  const value2 = tree.entries.get(key);
  return value2?.kind === "scalar" && !(value2.isNull && value2.text === "") ? value2.text : void 0;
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

// src/suite/parse.ts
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
    const isPlain2 = node.type === "PLAIN";
    if (this.#isJson && isPlain2 && !JSON_LITERAL.test(text2)) {
      this.problems.push({
        ...place,
        message: `${clip(text2, 40)} is not JSON. Put text in double quotes, with commas between values`
      });
    }
    return { kind: "scalar", text: text2, isNull: isPlain2 && !node.tag && NULL.test(text2), place };
  }
  #map(node, place, depth) {
    const [first] = node.items;
    if (node.flow && node.items.length === 1 && first?.value === null && (0, import_yaml.isScalar)(first.key) && first.key.type === "PLAIN") {
      return { kind: "scalar", text: `{${first.key.source}}`, isNull: false, place };
    }
    const own = /* @__PURE__ */ new Map();
    const merged = /* @__PURE__ */ new Map();
    for (const { key, value: value2 } of node.items) {
      const keyPlace = key?.range ? this.placeOf(key.range[0]) : place;
      const name = this.build(key, keyPlace, depth + 1);
      const tree = this.build(value2, keyPlace, depth + 1);
      if (name.kind !== "scalar") this.problems.push({ ...keyPlace, message: `a key must be text. ${QUOTE_IT}` });
      else if (name.text === "<<") this.#mergeInto(merged, tree);
      else this.#setOnce(own, name.text, tree);
    }
    return merged.size === 0 ? { kind: "map", entries: own, place } : mapTree([...merged, ...own], place);
  }
  #setOnce(entries, key, value2) {
    const earlier = entries.get(key);
    if (earlier && !isCommentKey(key)) {
      const message2 = `\`${key}\` is already set on line ${earlier.place.line}, and one of the two would be lost. Join them, or remove one`;
      this.problems.push({ ...value2.place, message: message2 });
    }
    entries.set(key, value2);
  }
  #mergeInto(entries, source) {
    for (const map of source.kind === "list" ? source.items : [source]) {
      if (map.kind !== "map") this.problems.push({ ...source.place, message: "`<<` needs a map, such as *base" });
      else for (const [key, value2] of map.entries) if (!entries.has(key)) entries.set(key, value2);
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
      const message2 = `aliases expand to more than ${formatCount(LIMITS.aliasedValues)} values. Use \`defaults\` or \`extends\` instead`;
      throw new InputError([{ ...place, message: message2 }]);
    }
    return { ...anchored.tree, place };
  }
};
function isCommentKey(key) {
  return /^(x-|_|\$)/.test(key);
}
function explainSyntax({ code, message: message2 }, isJson) {
  if (isJson)
    return `not valid JSON: ${message2}. ${code === "BAD_DQ_ESCAPE" ? CURES[code] : "Check the commas, quotes and brackets"}`;
  const what = code === "MULTIPLE_DOCS" ? "the file holds several documents" : message2;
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
    ({ code, message: message2 }) => code === "TAG_RESOLVE_FAILED" && !message2.includes("tag:yaml.org")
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

// src/plugins/formats.ts
var parse = (text2, { file, problems }) => parseTree(text2, file, problems);
var YAML = { extensions: [".yaml", ".yml"], parse };
var CASE_FORMATS = Table.builtIn("format", { yaml: YAML, json: { extensions: [".json", ".jsonc"], parse } });
var OnLine = class {
  line;
  value;
  constructor(line, value2) {
    if (!Number.isInteger(line) || line < 1) throw new Error(`at() needs a line from 1, but got ${showValue(line)}`);
    this.line = line;
    this.value = value2;
  }
};
function isPlain(value2) {
  return typeof value2 === "object" && value2 !== null && [null, Object.prototype].includes(Object.getPrototypeOf(value2));
}
function toTree(value2, place, depth = 0) {
  if (depth > LIMITS.caseFileNesting)
    throw new Error(`its result is nested more than ${LIMITS.caseFileNesting} deep, or holds itself`);
  if (value2 instanceof OnLine) return toTree(value2.value, { ...place, line: value2.line }, depth);
  const inner = (item) => toTree(item, place, depth + 1);
  if (Array.isArray(value2)) return { kind: "list", items: Array.from(value2, inner), place };
  if (isPlain(value2)) {
    const entries = Object.entries(value2).filter(([, item]) => item !== void 0);
    return mapTree(
      entries.map(([key, item]) => [key, inner(item)]),
      place
    );
  }
  if (value2 === null || ["string", "number", "bigint", "boolean"].includes(typeof value2))
    return { kind: "scalar", text: String(value2), isNull: value2 === null, place };
  throw new Error(`its result holds ${showValue(value2)}, which is not plain data`);
}
function guardFormat(source, name, format) {
  const at = (line, value2) => new OnLine(line, value2);
  return {
    extensions: format.extensions,
    parse: (text2, { path, file }) => callPlugin(
      source,
      `in its format \`${name}\``,
      async () => toTree(await format.parse(text2.replace(/\r\n?/g, "\n"), { path, at }), { file, line: 1 })
    )
  };
}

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
  let count2 = 0;
  const linksOf = ({ spec, root }) => {
    const links = /* @__PURE__ */ new Map();
    for (const [index, name] of (spec.value.depends_on ?? []).entries()) {
      const place = spec.at("depends_on", index);
      const targets = inFile.get(root)?.get(name) ?? inSuite.get(name) ?? [];
      if (targets.length === 0) {
        const hint = problems.length < SUGGESTIONS ? didYouMean(name, inSuite.keys()) : "";
        problems.push({ ...place, message: `\`depends_on\` names no case "${name}" in the files of this run${hint}` });
      }
      count2 += targets.length;
      if (count2 > LIMITS.dependencyLinks) {
        const message2 = `\`depends_on\` links more than ${formatCount(LIMITS.dependencyLinks)} pairs of cases. Name single variants, or put one case between the two groups`;
        throw new InputError([{ ...place, message: message2 }]);
      }
      for (const target of targets) links.set(target, place);
    }
    return links;
  };
  return new Map(cases.map((testCase) => [testCase, linksOf(testCase)]));
}
function describeCycle(cycle) {
  const ids = cycle.map(({ id: id2 }) => `"${id2}"`);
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
      new Set([...ids].flatMap((id2) => namesakes.get(id2) ?? []).map(({ root }) => root))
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
      dependencies: [...links.keys()].map(({ id: id2 }) => id2),
      filesToLoad: files.get(testCase.root) ?? []
    })
  );
}

// src/suite/expand.ts
import { dirname as dirname4 } from "node:path";

// src/suite/case-file.ts
import { dirname, resolve as resolve3 } from "node:path";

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
  return new Promise((resolve9, reject) => {
    const onAbort = () => reject(signal2.reason);
    const onExit = (code) => reject(new Error(`the worker thread ended with code ${code}`));
    const onError = (error) => reject(codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? new Error("the worker thread ran out of memory") : error);
    const onMessage = (reply) => {
      clearTimeout(timer);
      if (reply.kind !== "progress") resolve9(reply);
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
    await new Promise((resolve9, reject) => {
      const admit = () => {
        signal2.removeEventListener("abort", giveUp);
        resolve9();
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
async function judgeAgainstBaseline(pair, written, subject) {
  const { actual, baseline } = pair;
  const options = { ...written, plugins: subject.plugins?.comparerSources };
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
  if (!existsSync2(pair.actual.path)) return [notWritten(pair.actual)];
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

// src/check/encoding-schema.ts
var numbered = (prefix, numbers) => numbers.split(" ").map((number2) => prefix + number2);
var WINDOWS_PAGES = "874 932 936 949 950 1250 1251 1252 1253 1254 1255 1256 1257 1258";
var DOS_PAGES = "437 720 737 775 850 852 855 856 857 858 860 861 862 863 864 865 866 869 1125";
var ENCODINGS = [
  ..."utf-8 utf-16 utf-16le utf-16be utf-32 utf-32le utf-32be ascii us-ascii macintosh mac-cyrillic".split(" "),
  ..."koi8-r koi8-u tis-620 gbk gb2312 gb18030 big5 big5-hkscs shift_jis sjis euc-jp euc-kr".split(" "),
  ...numbered("cp", `${WINDOWS_PAGES} ${DOS_PAGES}`),
  ...numbered("windows-", WINDOWS_PAGES),
  ...numbered("iso-8859-", "1 2 3 4 5 6 7 8 9 10 11 13 14 15 16"),
  ...numbered("latin-", "1 2 3 4 5 6 7 8 9 10")
];
var encodingSchema = checkedText(
  (name) => ENCODINGS.some((known) => plainName(known) === plainName(name)) ? void 0 : `must name an encoding such as utf-8, utf-16, cp1252 or gbk, but is "${clip(name, 60)}"${didYouMean(name, ENCODINGS)}`
);

// src/check/text/schema.ts
var EMPTY = "must not be empty";
var NO_RETURN = "can never be found, as line ends are read as \\n. To check them, use `compare_files` with `strict_line_ends`";
var CR = 13;
var some = (item) => oneOrMany(item).refine((items) => items.length > 0, EMPTY);
function needsReturn(node) {
  if (node.kind === "set")
    return !node.negated && node.categories.length === 0 && node.ranges.flat().every((code) => code === CR);
  if ("items" in node) return node.items.some(needsReturn);
  if (node.kind === "repeat") return node.min > 0 && needsReturn(node.body);
  return node.kind === "group" && needsReturn(node.body);
}
function findable(compile) {
  return checkedText((source) => {
    try {
      compile(source);
      return source === "" ? EMPTY : needsReturn(searchTree(source)) ? NO_RETURN : void 0;
    } catch (error) {
      return `is not a valid pattern: ${messageOf(error)}`;
    }
  });
}
var pattern = patternSchema.refine((source) => source !== "", EMPTY);
var scanned = findable(compileCapturing);
var literal = checkedText((wanted) => wanted.includes("\r") ? NO_RETURN : void 0, nonEmptyText);
var AMOUNT = 'must be a whole number, or a comparison in quotes such as ">=3"';
var amount = checkedText(
  (written) => readCodeRule(written) && !written.includes("-") ? void 0 : `${AMOUNT}, but is "${clip(written, 60)}"`,
  string(AMOUNT)
);
var bound = checkedText(
  (written) => Number.isNaN(parseNumber(written) ?? Number.NaN) ? `must be a number, but is "${clip(written, 60)}"` : void 0
).optional();
function whole(complain) {
  return (value2, context) => {
    const message2 = context.issues.length > 0 ? void 0 : complain(value2);
    if (message2 !== void 0) context.addIssue({ code: "custom", message: message2 });
  };
}
var count = strictObject({ pattern: scanned, is: amount });
var value = strictObject({
  pattern: scanned.describe("The number is the first group, or else the whole, of its last match."),
  equals: bound,
  min: bound,
  max: bound,
  rtol: tolerance.optional(),
  atol: tolerance.optional()
}).superRefine(
  whole(({ equals, min, max, rtol, atol }) => {
    if ((equals ?? min ?? max) === void 0) return "checks nothing: add `equals`, `min` or `max`";
    if (equals === void 0 && (rtol ?? atol) !== void 0) return "needs `equals` for its `rtol` or `atol`";
    const isCrossed = (parseNumber(min ?? "") ?? -Infinity) > (parseNumber(max ?? "") ?? Infinity);
    return isCrossed ? "has a `min` above its `max`" : void 0;
  })
);
var checks = strictObject({
  equals: text.describe("The whole text, with or without one final newline."),
  contains: some(literal).describe("Texts that must each appear."),
  not_contains: some(literal).describe("Texts that must not appear."),
  matches: some(pattern).describe("Patterns that must each be found. ^ and $ hold at every line only after (?m)."),
  not_matches: some(findable(searchTree)).describe("Patterns that must not be found. ^ and $ hold at every line."),
  in_order: some(scanned).describe("Patterns that must be found one after another."),
  last_line: some(pattern).describe("Patterns that must be found in the last line that is not blank."),
  line_count: amount.describe('The number of lines, or a comparison such as ">=3".'),
  count: some(count).describe('How often a pattern matches: a number, or a comparison such as ">=3".'),
  value: some(value).describe("A number in the text, and its bounds."),
  baseline: nonEmptyText.describe("A golden file, relative to the workspace.")
}).partial();
var shape = {
  ...checks.shape,
  transform: oneOrMany(transformSchema).optional().describe("Changes to make to the lines first."),
  rtol: tolerance.optional().describe("Relative tolerance for the numbers in `baseline`."),
  atol: tolerance.optional().describe("Absolute tolerance for the numbers in `baseline`.")
};
var CHECK_KEYS = checks.keyof().options;
var readsText = (given) => CHECK_KEYS.some((key) => given[key] !== void 0);
function faultOf(given) {
  if (!readsText(given)) return `checks no text: add one of ${CHECK_KEYS.join(", ")}`;
  const isIdle = given.baseline === void 0 && (given.rtol ?? given.atol) !== void 0;
  return isIdle ? "needs `baseline` for its `rtol` or `atol`. For one number, put them inside `value`" : void 0;
}
var textChecksSchema = strictObject(shape).superRefine(whole(faultOf));
var fileChecksSchema = strictObject({
  path: nonEmptyText.describe("The file that the command wrote, relative to the workspace."),
  exists: flag.optional().describe("True by default."),
  encoding: encodingSchema.optional().describe("The encoding of the file, where it cannot be detected."),
  ...shape
}).superRefine(
  whole(({ path: _, exists, ...rest }) => {
    if (Object.keys(rest).length === 0) return void 0;
    return exists === false ? "cannot check the text of a file with `exists: false`" : faultOf(rest);
  })
);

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
  stdout: textChecksSchema.optional().describe("Checks on standard output."),
  stderr: textChecksSchema.optional().describe("Checks on standard error."),
  output: textChecksSchema.optional().describe("Checks on stdout followed by stderr."),
  files: oneOrMany(fileChecksSchema).optional().describe("Checks on the text of files, or on whether they exist."),
  max_duration: numeric(number().positive()).optional().describe("The most seconds that the command may take."),
  compare_files: oneOrMany(fileComparisonSchema).optional().describe("Files or folders to compare with their baselines.")
});

// src/plugins/checks.ts
var writtenSchema = lazy(
  () => union([string(), _null(), array(writtenSchema), record(string(), writtenSchema)])
);
var message = string().transform((text2) => clip(text2, LIMITS.pluginMessageChars));
var remarksSchema = array(
  strictObject({
    kind: _enum(["failed", "error", "warning", "note"]),
    headline: string().min(1).pipe(message),
    evidence: array(message).optional(),
    path: array(union([string(), number()])).optional()
  })
);
async function readWhole({ logs }, stream) {
  const files = logs.map((log) => textFile(log[stream], log.encoding));
  const size = files.reduce((sum, { bytes }) => sum + bytes, 0);
  if (size > LIMITS.pluginReadBytes) {
    const limit = formatBytes(LIMITS.pluginReadBytes);
    throw new Error(
      `${stream} holds ${formatBytes(size)}, and ${stream}() reads ${limit}. Stream the files in \`logs\``
    );
  }
  let text2 = "";
  for await (const piece of readText(files)) text2 += piece;
  return text2;
}
function describeRun(subject, signal2) {
  const { exit, logs, workspace, outputDir } = subject;
  return {
    exit: { code: exit.code, signal: exit.signal },
    logs: logs.map(({ stdout, stderr }) => ({ stdout, stderr })),
    stdout: () => readWhole(subject, "stdout"),
    stderr: () => readWhole(subject, "stderr"),
    workspace,
    outputDir,
    signal: signal2
  };
}
function remarksFrom(answer, key, value2) {
  if (answer === true) return [];
  if (answer === false) return [{ kind: "failed", headline: `${key} does not hold for ${showValue(value2)}` }];
  if (typeof answer === "string" && answer.trim() !== "") {
    const [headline2, ...evidence] = message.parse(answer.trim()).split(/\r?\n/);
    return [{ kind: "failed", headline: `${key}: ${headline2}`, evidence }];
  }
  if (Array.isArray(answer) && answer.length > 0) return readShape(remarksSchema, answer, "its remarks");
  throw new Error(`it returned ${showValue(answer)}. Return true to pass, and false or a message to fail`);
}
function guardCheck(source, key, check) {
  return (value2, subject) => callPlugin(
    source,
    "in its check",
    async (signal2) => remarksFrom(await check(writtenSchema.parse(value2), describeRun(subject, signal2)), key, value2),
    subject.signal
  );
}

// src/plugins/schema.ts
var entrySchema = strictObject({
  module: nonEmptyText.describe("A JavaScript file, relative to this one, or a package in the workspace."),
  options: record(string(), writtenSchema).optional().describe("Handed to the plugin as typed."),
  timeout: numeric(number().positive().max(LIMITS.longestPluginSeconds)).optional().describe("Seconds for each call into the plugin. 60 by default.")
});
var pluginsSchema = oneOrMany(
  preprocess((entry) => typeof entry === "string" ? { module: entry } : entry, entrySchema)
);
var added = unknown().refine((value2) => value2 !== null, "must not be empty. Write true if it needs no value").optional();
var addedKeys = (keys) => Object.fromEntries(keys.map((key) => [key, added]));
function extendSchema(schema, checks2, types) {
  const extendShape = (shape2) => ({
    ...mapValues(shape2, extend),
    ...shape2.return_code === expectedSchema.shape.return_code && addedKeys(checks2.filter((key) => !Object.hasOwn(shape2, key))),
    ...shape2.type === compareOptionsSchema.shape.type && {
      ...addedKeys(addedOptions(types)),
      type: typeSchema(types.names()).optional()
    }
  });
  function extend(node) {
    if (node instanceof ZodObject) return node.clone({ ...node.def, shape: extendShape(node.shape) });
    if (node instanceof ZodArray) return node.clone({ ...node.def, element: extend(node.element) });
    if (node instanceof ZodPipe) return node.clone({ ...node.def, in: extend(node.in), out: extend(node.out) });
    if (node instanceof ZodOptional) return node.clone({ ...node.def, innerType: extend(node.unwrap()) });
    if (node instanceof ZodNullable) return node.clone({ ...node.def, innerType: extend(node.unwrap()) });
    return node;
  }
  return extend(schema);
}

// src/suite/validate.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
var VERBATIM = /* @__PURE__ */ new Set(["run", "command", "variables", "plugins"]);
var NULLABLE = new Set(
  `args data_filter description end_column end_line env environment_variables estimated_time extends key_field min_memory_mb
   output_matches priority resources setup table_regex tables tags type variables xfail_reason`.split(/\s+/)
);
var FREE_MAPS = /* @__PURE__ */ new Set(["capture", "env", "environment_variables", "variables"]);
var LISTED_KEYS = 14;
var asTyped = (text2) => text2;
function isPluginKey(key, reading) {
  return key === "options" || reading === "checks" && !Object.hasOwn(expectedSchema.shape, key);
}
function readingUnder(key) {
  return key === "expected" ? "checks" : FREE_MAPS.has(key) ? "free" : "ours";
}
function toData(tree, expand, reading = "ours") {
  const inner = reading === "plugin" ? reading : "ours";
  if (tree.kind === "list") return tree.items.map((item) => toData(item, expand, inner));
  if (tree.kind === "scalar") {
    try {
      return tree.isNull && tree.text === "" ? null : expand(tree.text);
    } catch (error) {
      throw new InputError([{ ...tree.place, message: messageOf(error) }]);
    }
  }
  const entries = [];
  for (const [key, value2] of tree.entries) {
    if (reading === "free" || reading === "plugin") entries.push([key, toData(value2, expand, inner)]);
    else if (isCommentKey(key)) continue;
    else if (isPluginKey(key, reading)) entries.push([key, toData(value2, expand, "plugin")]);
    else if (NULLABLE.has(key) && value2.kind === "scalar" && value2.isNull) continue;
    else entries.push([key, toData(value2, VERBATIM.has(key) ? asTyped : expand, readingUnder(key))]);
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

// src/suite/matrix.ts
var dimension = union([array(text).min(1), record(string(), record(string(), textOrEmpty).nullable())], {
  error: "must be a list of values, or a map from names to sets of variables"
});
var exclusions = array(record(string(), oneOrMany(text))).describe("Combinations to leave out.");
var matrixSchema = object({ exclude: exclusions.optional() }).catchall(dimension);
function exclusionProblems(exclude, dimensions, at) {
  return exclude.flatMap(
    (exclusion, index) => Object.entries(exclusion).flatMap(([key, values]) => {
      const place = at("exclude", index, key);
      const names = dimensions.get(key)?.map(({ name }) => name);
      if (!names)
        return { ...place, message: `the matrix has no dimension "${key}"${didYouMean(key, dimensions.keys())}` };
      return values.filter((value2) => !names.includes(value2)).map((value2) => ({ ...place, message: `\`${key}\` has no value "${value2}"${didYouMean(value2, names)}` }));
    })
  );
}
function readDimensions(tree) {
  const dimensions = /* @__PURE__ */ new Map();
  const { value: value2, at } = resolveTree(matrixSchema, tree);
  for (const [key, written] of tree.entries) {
    const sets = dimension.safeParse(key === "exclude" ? void 0 : value2[key]).data;
    if (!sets) continue;
    const names = Array.isArray(sets) ? sets : written.kind === "map" ? [...written.entries.keys()].filter((name) => name in sets) : [];
    dimensions.set(
      key,
      names.map((name) => ({ dimension: key, name, variables: (Array.isArray(sets) ? void 0 : sets[name]) ?? {} }))
    );
  }
  const exclude = value2.exclude ?? [];
  const problems = exclusionProblems(exclude, dimensions, at);
  if (problems.length > 0) throw new InputError(problems);
  return { dimensions, exclude };
}
function variantsOf(caseTree) {
  const tree = caseTree.entries.get("matrix");
  if (tree?.kind !== "map") return [{ variables: [] }];
  const refusal = (message2) => new InputError([{ ...tree.place, message: message2 }]);
  const { dimensions, exclude } = readDimensions(tree);
  const size = [...dimensions.values()].reduce((product, { length }) => product * length, 1);
  if (size > LIMITS.matrixSize)
    throw refusal(
      `the matrix has more than ${formatCount(LIMITS.matrixSize)} combinations. Split the case, or drop values`
    );
  const isExcluded = (choices) => exclude.some((exclusion) => choices.every(({ dimension: key, name }) => exclusion[key]?.includes(name) ?? true));
  const combinations = [...dimensions.values()].reduce(
    (partial, choices) => partial.flatMap((chosen) => choices.map((choice) => [...chosen, choice])),
    [[]]
  ).filter((choices) => choices.length > 0 && !isExcluded(choices));
  if (combinations.length === 0) throw refusal("the matrix leaves no combination to run. Add values, or exclude less");
  return combinations.map((choices) => ({
    name: choices.map(({ name }) => name).join("_"),
    variables: choices.flatMap(({ dimension: key, name, variables: variables2 }) => [
      [key, name],
      ...Object.entries(variables2)
    ])
  }));
}

// src/suite/metrics-schema.ts
var metricSchema = strictObject({
  name: nonEmptyText.describe("The name in reports and in the history."),
  pattern: scanned.describe("The number is the first group, or else the whole, of its last match in the output."),
  unit: nonEmptyText.optional().describe("Shown after the number."),
  better: _enum(["lower", "higher"]).optional().describe("Which way is an improvement. `lower` by default.")
});
var metricsSchema = oneOrMany(metricSchema).superRefine((metrics, context) => {
  const names = /* @__PURE__ */ new Set();
  for (const [index, { name }] of metrics.entries()) {
    if (names.has(name))
      context.addIssue({
        code: "custom",
        path: [index, "name"],
        message: "is that of an earlier metric: choose another"
      });
    names.add(name);
  }
});

// src/process/script.ts
import { writeFileSync } from "node:fs";
import { win32 } from "node:path";

// src/process/lookup.ts
import { accessSync, constants, statSync } from "node:fs";
import { extname, resolve as resolve2 } from "node:path";

// src/process/environment.ts
var RUNNER_SERVICES = /^ACTIONS_\w*(TOKEN|URL)$/i;
var COMMAND_FILES = /^GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$/i;
var ACTION_DATA = /^(INPUT|STATE)_/i;
function inheritedEnvironment(env = process.env) {
  const onRunner = Boolean(env.GITHUB_ACTIONS) || env.INPUT_CASES !== void 0;
  const withheld = [RUNNER_SERVICES, COMMAND_FILES, ...onRunner ? [ACTION_DATA] : []];
  return Object.fromEntries(entriesOf(env).filter(([name]) => !withheld.some((pattern2) => pattern2.test(name))));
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
    accessSync(file, constants.X_OK);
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

// src/suite/step-schema.ts
var environmentSchema = namedValues(/^[^=\0]+$/, "cannot be the name of an environment variable", textOrEmpty);
var timeout = preprocess(
  (value2) => typeof value2 === "string" && /^(null|~)$/i.test(value2) ? null : readNumber(value2),
  number({
    error: (issue) => issue.code === "invalid_type" ? "must be a number of seconds, or null for no limit" : void 0
  }).positive().nullable()
);
var id = checkedText(
  (name) => /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,39}$/u.test(name) ? void 0 : "must be up to 40 letters, digits, dots, - and _"
);
var waitForSchema = strictObject({
  port: numeric(int().min(1).max(65535)).describe("A TCP port on this machine that must accept a connection."),
  http: checkedText(
    (url) => /^https?:\/\//.test(url) && URL.canParse(url) ? void 0 : "must be a URL that starts with http:// or https://"
  ).describe("A URL that must answer."),
  status: oneOrMany(numeric(int().min(100).max(599))).describe(
    "For `http`: the status to wait for. By default any below 404."
  ),
  file: nonEmptyText.describe("A file that must exist, or in which to look for `output`."),
  output: capturingPatternSchema.describe("A pattern to wait for, in the output of the process or in `file`."),
  of: id.describe("The background process. By default that of this step, else the last one started."),
  count: numeric(int().min(1)).describe("How often `output` must have been seen."),
  timeout: timeout.describe("Seconds: 60 by default."),
  error_if: oneOrMany(patternSchema).describe("Patterns that end the wait as a failure.")
}).partial();
var stepSchema = strictObject({
  command: nonEmptyText.describe("The program, and perhaps arguments, split by shell quoting rules. No shell runs."),
  args: array(text).describe("Further arguments, passed exactly as typed."),
  run: nonEmptyText.describe("A shell script, instead of `command`. Variables arrive in its environment."),
  shell: checkedText(shellProblem).describe(
    "The shell for `run`: bash, sh, pwsh, powershell, cmd, python, node, or a command with {0}."
  ),
  env: environmentSchema.describe("Environment variables."),
  cwd: nonEmptyText.describe("The folder to run in, relative to the workspace."),
  stdin: text.describe("Text for standard input, which is otherwise empty."),
  stdin_file: nonEmptyText.describe("A file for standard input, relative to the workspace."),
  encoding: encodingSchema.describe("The encoding of the command's input and output. UTF-8 by default."),
  timeout: timeout.describe("Seconds: 3600 by default, null for no limit. Beside `steps` it bounds the whole case."),
  expected: expectedSchema.describe("The checks. With none, the exit code must be 0."),
  capture: namedValues(
    /^[\p{L}\p{N}_]+$/u,
    "cannot be the name of a variable: use letters, digits and _",
    capturingPatternSchema
  ).describe("Variables for later steps, each the first group of a pattern in the output."),
  retry_count: numeric(int().min(0)).describe(
    "Further tries after a failure. A pass after a failure is reported as flaky."
  ),
  background: flag.describe("Start the command and go on. It is stopped when the case ends."),
  id: id.describe("The name of the background process."),
  wait_for: waitForSchema.describe("A condition to wait for: alone, or as the readiness of a background step."),
  write: strictObject({ to: id, text }).describe("Sends text to the standard input of a background process."),
  signal: strictObject({ to: id, name: expectedSchema.shape.signal.unwrap() }).describe("Sends a signal to a background process."),
  stop: id.describe("Stops a background process."),
  wait: id.describe("Closes the standard input of a background process, and waits for it to end.")
}).partial();

// src/suite/schema.ts
var variables = record(string(), textOrEmpty);
var tags = oneOrMany(nonEmptyText);
var steps = array(stepSchema);
var resourcesSchema = strictObject({
  cpu_cores: numeric(int().min(1)).describe("Cores that the case keeps busy. 1 by default."),
  min_memory_mb: numeric(number().min(0)).describe("Megabytes to set aside for the case."),
  estimated_time: numeric(number().min(0)).describe("Seconds. Longer cases start first."),
  priority: numeric(number()).describe("Higher starts first. 0 by default."),
  locks: oneOrMany(nonEmptyText).describe("Names that no two running cases share."),
  exclusive: flag.describe("Nothing else runs beside the case.")
}).partial();
var caseSchema = strictObject({
  name: nonEmptyText.describe("The name in reports, and for `extends` and `-t`."),
  description: textOrEmpty.describe("What the case is for."),
  tags: tags.describe("Labels to select cases by."),
  ...stepSchema.shape,
  steps: steps.min(1).describe("Steps to run in order, up to the first failure."),
  before: steps.describe("Steps that prepare each attempt."),
  after: steps.describe("Steps that clean up after each attempt. They always run."),
  copy: oneOrMany(nonEmptyText).describe(
    "Files, folders or globs to copy into {output_dir} first, relative to the workspace."
  ),
  matrix: matrixSchema.describe("Lists of values for variables. The case runs once for every combination."),
  resources: resourcesSchema.describe("What the case needs, for the scheduler."),
  metrics: metricsSchema.describe("Numbers to take from the output, and to compare with the history."),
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
  plugins: pluginsSchema.describe("JavaScript modules that set up, or add checks, comparers, reporters and formats."),
  environment_variables: environmentSchema.describe("Added to every command's environment."),
  steps: steps.describe("Run once before the first case. Background steps live until the teardown has run.")
}).partial();
var teardownSchema = strictObject({
  steps: steps.optional().describe("Run once after the last case, whatever has happened.")
});
var fileSchema = strictObject({
  test_cases: array(unknown()).describe("The cases, and imports of other case files."),
  setup: looseObject({}).optional().describe("What all cases share."),
  teardown: looseObject({}).optional().describe("What to do after the last case."),
  variables: variables.optional().describe("Default values for {name}."),
  defaults: looseObject({}).optional().describe("Case keys for every case of this file and its imports.")
});

// src/suite/layers.ts
var GROUPS = ["execution", "scheduling"];
var RIVALS = {
  command: ["run", "steps"],
  run: ["command", "args", "steps"],
  steps: [
    "command",
    "args",
    "run",
    "stdin",
    "stdin_file",
    "capture",
    "background",
    "id",
    "wait_for",
    "write",
    "signal",
    "stop",
    "wait"
  ],
  stdin: ["stdin_file"],
  stdin_file: ["stdin"]
};
function flattenCase(tree, problems) {
  if (!GROUPS.some((name) => tree.entries.has(name))) return tree;
  const entries = new Map(omit(tree, GROUPS).entries);
  for (const name of GROUPS) {
    const group = tree.entries.get(name);
    if (group && group.kind !== "map")
      problems.push({ ...group.place, message: `\`${name}\` must be a map of keys and values` });
    for (const [key, value2] of group?.kind === "map" ? group.entries : []) {
      if (entries.has(key))
        problems.push({ ...value2.place, message: `\`${key}\` is set both inside and outside \`${name}\`. Remove one` });
      entries.set(key, value2);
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
    const value2 = tree.entries.get(key);
    if (value2 && rival)
      return [{ ...value2.place, message: `\`${key}\` and \`${rival}\` cannot stand together. Remove one` }];
  }
  return [];
}

// src/suite/steps.ts
var STEP_KEYS = Object.keys(stepSchema.shape);
var SHARED_KEYS = ["env", "cwd", "shell", "encoding"];
var COMMAND_KEYS = [
  ...SHARED_KEYS,
  "args",
  "stdin",
  "stdin_file",
  "timeout",
  "expected",
  "capture",
  "retry_count",
  "background"
];
var ACTIONS = {
  command: COMMAND_KEYS,
  run: COMMAND_KEYS,
  write: ["timeout"],
  signal: [],
  stop: ["expected", "capture"],
  wait: ["timeout", "expected", "capture"],
  wait_for: ["timeout", "expected", "capture"]
};
function stepsOf(tree, phase) {
  if (phase === "steps" && !tree.entries.has("steps")) return [omit(pick(tree, STEP_KEYS), ["retry_count"])];
  return mapsAt(tree, phase).map((step) => mergeMaps(pick(tree, SHARED_KEYS), step));
}
function allSteps(tree) {
  return [...stepsOf(tree, "before"), ...stepsOf(tree, "steps"), ...stepsOf(tree, "after")];
}
function capturedNames(steps2) {
  return steps2.flatMap((step) => [...mapAt(step, "capture").entries.keys()]);
}
function backgroundIds(steps2) {
  return steps2.flatMap((step) => textAt(step, "id") ?? []);
}
function misplacedKeys(step) {
  const [action, companions = []] = Object.entries(ACTIONS).find(([key]) => step.entries.has(key)) ?? [];
  if (action === void 0) return [{ ...step.place, message: "there is nothing to run here. Add `command` or `run`" }];
  const rivals = rivalKeys(step);
  if (rivals.length > 0) return rivals;
  const starts = companions === COMMAND_KEYS;
  const inBackground = starts && flag.safeParse(textAt(step, "background")).data !== false && step.entries.has("background");
  const allowed = [action, ...SHARED_KEYS, ...companions, ...inBackground ? ["id", "wait_for"] : []].filter(
    (key) => !(inBackground && key === "retry_count")
  );
  return [...step.entries].filter(([key]) => STEP_KEYS.includes(key) && !allowed.includes(key)).map(([key, { place }]) => {
    if (inBackground && key === "retry_count")
      return { ...place, message: "a background step cannot be retried. Put `retry_count` on the case" };
    const cure = starts && (key === "id" || key === "wait_for") ? "needs `background: true` beside it" : `cannot stand beside \`${action}\`. Give each a step of its own`;
    return { ...place, message: `\`${key}\` ${cure}` };
  });
}
function waitProblems(step) {
  const wait = step.entries.get("wait_for");
  if (wait?.kind !== "map") return [];
  const has = (key) => wait.entries.has(key);
  const conditions = [has("port"), has("http"), has("file") || has("output")].filter(Boolean).length;
  const faults = [
    conditions !== 1 && "`wait_for` takes just one of `port`, `http`, `file` and `output`, though `output` may be looked for in a `file`",
    has("count") && !has("output") && "`count` needs `output`, the pattern to count",
    has("status") && !has("http") && "`status` needs `http`"
  ];
  return faults.flatMap((message2) => message2 ? { ...wait.place, message: message2 } : []);
}
var REFERENCES = [["stop"], ["wait"], ["write", "to"], ["signal", "to"], ["wait_for", "of"]];
function unknownIds(step, known) {
  return REFERENCES.flatMap((path) => {
    const [key, inner] = path;
    const id2 = inner === void 0 ? textAt(step, key) : textAt(mapAt(step, key), inner);
    if (id2 === void 0 || known.includes(id2) || [id2, ...known].some((name) => name.includes("{"))) return [];
    return { ...placeAt(step, path), message: `no earlier background step has the id "${id2}"${didYouMean(id2, known)}` };
  });
}
function stepProblems(steps2, sharedIds = []) {
  const known = [...sharedIds];
  return steps2.flatMap((step) => {
    known.push(...backgroundIds([step]));
    return [...misplacedKeys(step), ...waitProblems(step), ...unknownIds(step, known)];
  });
}

// src/suite/variables.ts
var NAME = String.raw`[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)?`;
var PLACEHOLDER = new RegExp(String.raw`\{\{(${NAME})\}\}|\{(${NAME})\}`, "gu");
var PLUGIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
var RUN_TIME_NAME = /^(workspace|case_dir|output_dir|setup_dir|collect_dir|cores|port|port\..+|env\..+)$/;
function standInsWith(captured, anyName = false) {
  return (name) => RUN_TIME_NAME.test(name) || captured.includes(name) || anyName && PLUGIN_NAME.test(name) ? STAND_IN : void 0;
}
function variablesOf(tree, given) {
  const written = mapAt(tree, "variables");
  return { given, written: new Map([...written.entries.keys()].map((name) => [name, textAt(written, name) ?? ""])) };
}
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
    let added2 = 0;
    return text2.replace(PLACEHOLDER, (whole2, escaped, name) => {
      if (escaped !== void 0) return this.#isKnown(escaped) ? `{${escaped}}` : whole2;
      const value2 = this.lookUp(name) ?? whole2;
      added2 += value2.length;
      if (added2 > LIMITS.expandedCharacters) {
        throw new Error(
          `variables expand to more than ${formatCount(LIMITS.expandedCharacters)} characters. Put such data in a file`
        );
      }
      return value2;
    });
  };
  /**
   * Splits a command into words. A user's variable may hold several, as in cli-test-framework, but a
   * supplied value stays inside its word, whatever spaces, quotes or backslashes it has.
   */
  words(command) {
    const values = [];
    const shielded = new _Scope(this.#variables, (name) => {
      const value2 = this.#supplied(name);
      return value2 === void 0 ? void 0 : `\0${values.push(value2) - 1}\0`;
    });
    return splitCommand(shielded.expand(command)).map(
      (word) => word.replace(/\0(\d+)\0/g, (whole2, index) => values[Number(index)] ?? whole2)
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
      const value2 = this.expand(template);
      this.#expanded.set(name, value2);
      return value2;
    } finally {
      this.#expanding.delete(name);
    }
  }
  #isKnown(name) {
    return RUN_TIME_NAME.test(name) || this.lookUp(name) !== void 0;
  }
};

// src/suite/case-file.ts
function sharedSteps({ parts }) {
  return [...parts.flatMap(({ setup }) => setup), ...parts.toReversed().flatMap(({ teardown }) => teardown)];
}
function caseFileOf({ path, files, plugins, problems }, given) {
  const root = {
    path,
    plugins,
    environment: files.map((file) => pick(mapAt(file, "setup"), ["environment_variables"])).reduce(mergeMaps),
    variables: variablesOf(files.map((file) => pick(file, ["variables"])).reduceRight(mergeMaps), given),
    parts: files.map((file) => ({
      directory: dirname(resolve3(file.place.file)),
      setup: mapsAt(mapAt(file, "setup"), "steps"),
      teardown: mapsAt(mapAt(file, "teardown"), "steps")
    }))
  };
  const steps2 = sharedSteps(root);
  const { expand } = new Scope(root.variables, standInsWith(capturedNames(steps2), plugins.suppliesVariables));
  for (const file of files) {
    gather(problems, () => resolveTree(plugins.extend(setupSchema), mapAt(file, "setup"), expand));
    gather(problems, () => resolveTree(plugins.extend(teardownSchema), mapAt(file, "teardown"), expand));
  }
  problems.push(...stepProblems(steps2));
  return root;
}

// src/suite/imports.ts
import { existsSync as existsSync5, realpathSync as realpathSync3 } from "node:fs";
import { dirname as dirname3, resolve as resolve5 } from "node:path";

// src/plugins/registry.ts
import { dirname as dirname2 } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";

// src/check/duration.ts
var checkMaxDuration = (most, { duration }) => {
  if (duration <= most) return [];
  const evidence = [`that is ${Number((duration - most).toPrecision(2))} s too long`];
  return [
    { kind: "failed", headline: `the command took ${formatSeconds(duration)}, expected at most ${most} s`, evidence }
  ];
};

// src/check/exit.ts
function returnCode({ code, signal: signal2 }) {
  const value2 = signal2 === null ? code : -(signalNumber(signal2) ?? Number.NaN);
  if (value2 === null || Number.isNaN(value2)) throw new Error("how the command ended is not known");
  return value2;
}
function describeExit({ code, signal: signal2 }) {
  if (signal2 !== null) return `was killed by ${signal2}`;
  if (code !== null && isWindowsCrash(code)) return `crashed with status 0x${code.toString(16).toUpperCase()}`;
  return `exited with code ${code}`;
}
var mismatch = (exit, wanted) => [
  { kind: "failed", headline: `the command ${describeExit(exit)}, expected ${wanted}` }
];
var checkReturnCode = (rules, { exit }) => {
  if (rules.length === 0) return [];
  const code = returnCode(exit);
  if (rules.some((rule) => readCodeRule(rule)?.accepts(code))) return [];
  return mismatch(exit, `${exit.signal === null ? "" : "exit code "}${rules.join(" or ")}`);
};
function diedOf(exit, written) {
  return returnCode(exit) < 0 && returnCode(exit) === -(signalNumber(signalName(written)) ?? 0);
}
var checkSignal = (written, { exit }) => diedOf(exit, written) ? [] : mismatch(exit, `death by ${signalName(written)}`);
function unexpectedCrash({ return_code: rules = [], signal: signal2 }, { exit }) {
  const code = returnCode(exit);
  if (exit.signal === null && !isWindowsCrash(code)) return [];
  if (signal2 !== void 0 && diedOf(exit, signal2)) return [];
  if (rules.some((rule) => readCodeRule(rule)?.asksFor(code))) return [];
  const wanted = signal2 === void 0 ? rules.length > 0 && `exit code ${rules.join(" or ")}` : `death by ${signalName(signal2)}`;
  const cure = exit.signal === null ? `return_code: ${code}` : `signal: ${exit.signal}`;
  return [
    {
      kind: "crashed",
      headline: `the command ${describeExit(exit)}${wanted ? `, expected ${wanted}` : ""}`,
      evidence: [`if that is intended, expect it with "${cure}"`],
      path: [signal2 === void 0 ? "return_code" : "signal"]
    }
  ];
}

// src/check/files.ts
import { existsSync as existsSync3, lstatSync as lstatSync2, statSync as statSync2 } from "node:fs";

// src/check/text/checks.ts
var LITERAL = ["equals", "contains", "not_contains", "line_count"];
var under = (path, remarks) => remarks.map((remark) => ({ ...remark, path: [...path, ...remark.path ?? []] }));
function nameOf({ key, wanted }) {
  if (LITERAL.includes(key) || key === "in_order") return `\`${key}\``;
  return `the pattern ${quote(typeof wanted === "string" ? wanted : wanted.pattern)}`;
}
async function runProbe(probe, text2, signal2) {
  const bytes = text2.files.reduce((sum, file) => sum + file.bytes, 0);
  const isQuick = LITERAL.includes(probe.key) && !text2.transform?.length && bytes <= LIMITS.inlineSearchBytes;
  const timeoutSeconds = LIMITS.patternSeconds + Math.floor(Math.min(bytes, LIMITS.patternWindowChars) / MIB);
  try {
    if (isQuick) return await probeText({ text: text2, probe }, { progress: () => void 0 });
    return await offload("probeText", { text: text2, probe }, { signal: signal2, timeoutSeconds });
  } catch (error) {
    if (!(error instanceof JobTimeout))
      return [
        { kind: "error", headline: `${nameOf(probe)} could not be checked on ${text2.name}: ${messageOf(error)}` }
      ];
    const evidence = [
      `${text2.transform?.length ? "it, or a pattern in `transform`," : "it"} backtracks too much: avoid a repeat within a repeat, as in (a+)+, and several .* on long lines`
    ];
    return [{ kind: "error", headline: `${nameOf(probe)} was stopped after ${timeoutSeconds} s`, evidence }];
  }
}
function* probesOf(checks2) {
  for (const key of ["equals", "line_count"]) {
    const wanted = checks2[key];
    if (wanted !== void 0) yield [[key], { key, wanted }];
  }
  for (const key of ["contains", "not_contains", "matches", "not_matches", "last_line"]) {
    for (const [index, wanted] of checks2[key]?.entries() ?? []) yield [[key, index], { key, wanted }];
  }
  if (checks2.in_order) yield [["in_order"], { key: "in_order", wanted: checks2.in_order }];
  for (const [index, wanted] of checks2.count?.entries() ?? []) yield [["count", index], { key: "count", wanted }];
  for (const [index, wanted] of checks2.value?.entries() ?? []) yield [["value", index], { key: "value", wanted }];
}
async function checkText(checks2, text2, signal2) {
  const transformed = { ...text2, transform: checks2.transform };
  const remarks = [];
  for (const [path, probe] of probesOf(checks2))
    remarks.push(...under(path, await runProbe(probe, transformed, signal2)));
  return remarks;
}

// src/check/files.ts
function checkAbsent({ path, name }) {
  try {
    lstatSync2(path);
    return [{ kind: "failed", headline: `${name} exists, and must not`, path: ["exists"] }];
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return [];
    throw error;
  }
}
async function checkFile(actual, checks2, subject) {
  const { exists = true, encoding, baseline, transform, rtol, atol } = checks2;
  if (!exists) return checkAbsent(actual);
  if (!existsSync3(actual.path)) return [notWritten(actual)];
  const stats = statSync2(actual.path);
  if (stats.isDirectory()) throw new Error("it is a folder. Name a file in it, or compare it with `compare_files`");
  if (!stats.isFile()) throw new Error("it is a pipe, socket or device. Write its content to a file first");
  const stale = staleWarnings(actual, subject);
  const text2 = { name: actual.name, files: [textFile(actual.path, encoding ?? DETECTED)] };
  const remarks = await checkText(checks2, text2, subject.signal);
  if (baseline !== void 0) {
    const pair = { actual, baseline: sideOf(baseline, subject) };
    const options = { type: "text", encoding, transform, rtol, atol };
    remarks.push(...under(["baseline"], await judgeWritten(pair, options, subject, stale.length > 0)));
  }
  return [...remarks, ...stale];
}
var checkFiles = async (files, subject) => {
  const remarks = [];
  for (const [index, checks2] of files.entries()) {
    const actual = sideOf(checks2.path, subject);
    const found = await checkFile(actual, checks2, subject).catch((error) => [
      { kind: "error", headline: `${actual.name} could not be checked: ${messageOf(error)}` }
    ]);
    remarks.push(...under([index], found));
  }
  return remarks;
};

// src/check/output.ts
import { createReadStream } from "node:fs";
import { mkdtemp, writeFile } from "node:fs/promises";
import { join as join2 } from "node:path";
var EMPTY2 = { kind: "warning", headline: "this text is empty, so it checks nothing" };
var LINE_ENDS = [10, 13];
function textOf(stream, { logs }) {
  const streams = stream === "output" ? ["stdout", "stderr"] : [stream];
  return {
    name: stream === "output" ? "the output" : stream,
    files: logs.flatMap((log) => streams.map((name) => textFile(log[name], log.encoding)))
  };
}
function checkOutput(key) {
  return async (items, subject) => {
    const text2 = { ...textOf("output", subject), runsOn: true };
    const remarks = [];
    for (const [index, wanted] of items.entries()) {
      remarks.push(...under([index], wanted === "" ? [EMPTY2] : await runProbe({ key, wanted }, text2, subject.signal)));
    }
    return remarks;
  };
}
async function* joined(files) {
  let isOpen = false;
  for (const file of files.filter(({ bytes }) => bytes > 0)) {
    if (isOpen) yield Buffer.from("\n");
    const pieces = file.encoding ? readText([file]) : createReadStream(file.path, { end: file.bytes - 1 });
    for await (const piece of pieces) {
      const bytes = Buffer.from(piece);
      isOpen = !LINE_ENDS.includes(bytes.readUInt8(bytes.length - 1));
      yield bytes;
    }
  }
}
async function fileOf(stream, { files }, { folder, signal: signal2 }) {
  const [only, ...others] = files.filter(({ bytes }) => bytes > 0);
  if (only && others.length === 0 && !only.encoding) return only.path;
  const path = join2(await mkdtemp(join2(folder, "compared-")), `${stream}.log`);
  await writeFile(path, joined(files), { signal: signal2 });
  return path;
}
function checkStream(stream) {
  return async (checks2, subject) => {
    const { baseline, transform, rtol, atol } = checks2;
    const text2 = textOf(stream, subject);
    const remarks = await checkText(checks2, text2, subject.signal);
    if (baseline === void 0) return remarks;
    const actual = { path: await fileOf(stream, text2, subject), name: text2.name };
    const pair = { actual, baseline: sideOf(baseline, subject) };
    const options = { type: "text", transform, rtol, atol };
    return [...remarks, ...under(["baseline"], await judgeAgainstBaseline(pair, options, subject))];
  };
}

// src/check/expectations.ts
var BUILT_IN = {
  return_code: checkReturnCode,
  signal: checkSignal,
  output_contains: checkOutput("contains"),
  output_matches: checkOutput("matches"),
  stdout: checkStream("stdout"),
  stderr: checkStream("stderr"),
  output: checkStream("output"),
  files: checkFiles,
  max_duration: checkMaxDuration,
  compare_files: checkCompareFiles
};
var CHECKS = Table.builtIn("check", BUILT_IN);
var EXIT_KEYS = ["return_code", "signal"];
var WORST_FIRST = ["crashed", "error", "failed"];
async function guarded(what, judge) {
  try {
    return await judge();
  } catch (error) {
    return [{ kind: "error", headline: `${what} could not be checked: ${messageOf(error)}` }];
  }
}
async function runCheck(key, check, value2, subject) {
  const remarks = await guarded(key, () => check(value2, subject));
  return remarks.map((remark) => ({ ...remark, path: [key, ...remark.path ?? []] }));
}
function checksSomething(value2) {
  return Array.isArray(value2) ? value2.some(checksSomething) : value2 !== void 0 && value2 !== null && value2 !== "";
}
function implicitRules(expected, subject) {
  const crash = unexpectedCrash(expected, subject);
  return crash.length > 0 || Object.values(expected).some(checksSomething) ? crash : checkReturnCode(["0"], subject);
}
async function checkExpectations(expected, subject, { exitJudged = false } = {}) {
  const remarks = exitJudged ? [] : await guarded("the exit code", () => implicitRules(expected.value, subject));
  const exitReported = remarks.length > 0;
  const written = new Map(Object.entries(expected.value));
  for (const [key, check] of (subject.plugins?.checks ?? CHECKS).entries()) {
    const value2 = written.get(key);
    if (value2 === void 0 || value2 === null || exitReported && EXIT_KEYS.includes(key)) continue;
    remarks.push(...await runCheck(key, check, value2, subject));
  }
  const toFinding = ({ headline: headline2, evidence = [], path = [], mismatch: mismatch2 }) => ({
    ...expected.at(...path),
    message: [headline2, ...evidence.map((line) => indent(line))].join("\n"),
    ...mismatch2?.comparison && { comparison: mismatch2.comparison }
  });
  return {
    status: WORST_FIRST.find((status) => remarks.some(({ kind }) => kind === status)) ?? "passed",
    failures: remarks.filter(({ kind }) => kind !== "warning" && kind !== "note").map(toFinding),
    warnings: remarks.filter(({ kind }) => kind === "warning").map(toFinding),
    notes: remarks.filter(({ kind }) => kind === "note").map(toFinding),
    mismatches: remarks.flatMap(
      (remark) => remark.mismatch ? { ...remark.mismatch, finding: toFinding(remark) } : []
    )
  };
}

// src/plugins/resolve.ts
import { existsSync as existsSync4, readFileSync, realpathSync as realpathSync2, statSync as statSync3 } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join as join3, resolve as resolve4 } from "node:path";
var CONDITIONS = ["node", "import", "default"];
function importTarget(exported, subpath) {
  if (typeof exported === "string") return exported;
  if (typeof exported !== "object" || exported === null) return void 0;
  return Object.entries(exported).filter(([key]) => key === subpath || CONDITIONS.includes(key)).map(([, target]) => importTarget(target, subpath)).find((target) => target !== void 0);
}
function resolveForImport(name, folders) {
  const [, pack = name, rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(name) ?? [];
  const root = folders.map((folder) => join3(folder, pack)).find((path) => existsSync4(join3(path, "package.json")));
  if (!root) return void 0;
  const target = importTarget(JSON.parse(readFileSync(join3(root, "package.json"), "utf8")).exports, `.${rest}`);
  return target && join3(root, target);
}
function resolveModule(name, caseDir, workspace) {
  const path = resolve4(caseDir, name);
  if (statSync3(path, { throwIfNoEntry: false })?.isFile()) return realpathSync2(path);
  const isPath = isAbsolute(name) || /^\.\.?[\\/]/.test(name);
  const finder = createRequire(join3(workspace, "package.json")).resolve;
  try {
    const found = finder(isPath ? path : name);
    if (isAbsolute(found)) return found;
  } catch (error) {
    if (codeOf(error) !== "MODULE_NOT_FOUND") {
      const found = resolveForImport(name, finder.paths(name) ?? []);
      if (found) return found;
      throw error;
    }
  }
  const orPackage = isPath ? "" : ", and no such package is installed in the workspace";
  throw new Error(`there is no file ${displayPath(path)}${orPackage}. A path is relative to the file that names it`);
}

// src/plugins/registry.ts
var Plugins = class {
  /** In the order in which they are named, an importer's before its imports'. */
  loaded = [];
  checks = CHECKS;
  formats = CASE_FORMATS;
  /** One could not be loaded, so the keys and formats that it would add are not known. */
  isIncomplete = false;
  #types = FORMATS;
  #schemas = /* @__PURE__ */ new Map();
  /** Loads those that the case file at `path` names. */
  async add(file, path, workspace, problems) {
    const written = mapAt(file, "setup").entries.get("plugins");
    if (!written) return;
    const known = problems.length;
    const list = gather(problems, () => resolveTree(pluginsSchema, written));
    for (const [index, { module: name, options = {}, timeout: timeout2 }] of list?.value.entries() ?? []) {
      const place = list?.at(index) ?? written.place;
      const caseDir = dirname2(path);
      const limits = { name, seconds: timeout2 ?? LIMITS.pluginSeconds };
      await callPlugin(limits, "to load", async () => {
        const source = { ...limits, options, url: pathToFileURL(resolveModule(name, caseDir, workspace)).href };
        if (!this.#has(source)) this.#register({ source, plugin: await importPlugin(source), place, caseDir });
      }).catch((error) => problems.push({ ...place, message: messageOf(error) }));
    }
    this.isIncomplete ||= problems.length > known;
  }
  /** Whether variables may appear that nobody knows of before the run. */
  get suppliesVariables() {
    return this.loaded.some(({ plugin }) => plugin.setup);
  }
  /** Those that a worker thread must load to compare files. */
  get comparerSources() {
    return this.loaded.filter(({ plugin }) => plugin.comparers).map(({ source }) => source);
  }
  /** The schema, with the keys and types that the plugins add. */
  extend(schema) {
    if (this.loaded.length === 0) return schema;
    const extended = this.#schemas.get(schema) ?? extendSchema(schema, this.checks.names(), this.#types);
    this.#schemas.set(schema, extended);
    return extended;
  }
  #has({ url, options }) {
    const twin = this.loaded.find(({ source }) => source.url === url);
    if (!twin || isDeepStrictEqual(twin.source.options, options)) return twin !== void 0;
    throw new Error(`${twin.place.file}:${twin.place.line} names it with other options. Give both the same`);
  }
  #register(loaded) {
    const { source, plugin } = loaded;
    const origin = `from the plugin ${source.name}`;
    this.checks = this.checks.with(
      origin,
      mapValues(plugin.checks, (check, key) => guardCheck(source, key, check))
    );
    this.formats = this.formats.with(
      origin,
      mapValues(plugin.formats, (format, name) => guardFormat(source, name, format))
    );
    this.#types = withComparers(this.#types, source, plugin);
    this.#schemas.clear();
    this.loaded.push(loaded);
  }
};

// src/suite/read.ts
import { isAscii, isUtf8 } from "node:buffer";
import { readFile, stat } from "node:fs/promises";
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
async function readTree(path, format, notes) {
  const file = displayPath(path);
  const refusal = (reason) => new InputError([{ file, message: `cannot be read: ${reason}` }]);
  const bytes = await readBytes(path).catch((error) => {
    throw refusal(codeOf(error) === "EACCES" ? "permission is denied" : messageOf(error));
  });
  const text2 = await decodeText(bytes);
  if (text2.includes("\0")) throw refusal("it is not text. Case files are YAML or JSON");
  noteLegacyEncoding(bytes, file, notes.warnings);
  try {
    return await format.parse(text2, { path, file, problems: notes.problems });
  } catch (error) {
    throw error instanceof InputError ? error : refusal(messageOf(error));
  }
}

// src/suite/imports.ts
function asCaseFile(tree) {
  if (tree.kind === "map") return tree;
  const message2 = 'a case file must be a map with a `test_cases` list. Start it with "test_cases:", or leave it out of the glob';
  throw new InputError([{ ...tree.place, message: message2 }]);
}
var FamilyReader = class {
  family;
  #trees = /* @__PURE__ */ new Map();
  /** Checked once the plugins of all files are known. */
  defaults = [];
  #workspace;
  #rootFormat;
  #items = 0;
  constructor(path, workspace, rootFormat) {
    this.#workspace = workspace;
    this.#rootFormat = rootFormat;
    this.family = {
      path,
      entries: [],
      files: [],
      imported: /* @__PURE__ */ new Set(),
      plugins: new Plugins(),
      problems: [],
      warnings: []
    };
  }
  /** `chain` holds the real paths of this file and of those that import it. */
  async visit(path, chain, outer) {
    const { problems, entries } = this.family;
    const file = await this.#read(path);
    if (!file) return;
    const own = layer(pick(file, ["variables"]), flattenCase(mapAt(file, "defaults"), problems));
    this.defaults.push(own);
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
    const { problems, files, plugins } = this.family;
    if (this.#trees.has(path)) return this.#trees.get(path);
    try {
      const format = plugins.formats.forFile(path) ?? (files.length === 0 ? this.#rootFormat : void 0);
      if (!format && plugins.isIncomplete) return void 0;
      const file = asCaseFile(await readTree(path, format ?? YAML, this.family));
      const list = file.entries.get("test_cases");
      const outline = list?.kind === "list" ? mergeMaps(file, mapTree([["test_cases", { ...list, items: [] }]], file.place)) : file;
      gather(problems, () => resolveTree(fileSchema, outline));
      this.#trees.set(path, file);
      files.push(file);
      await plugins.add(file, path, this.#workspace, problems);
      return file;
    } catch (error) {
      return keepProblems(problems, error);
    }
  }
  async #import(item, from, chain, around) {
    const { problems, imported } = this.family;
    const entry = gather(problems, () => resolveTree(importSchema, item));
    if (!entry) return;
    const refuse = (message2) => void problems.push({ ...entry.at("import"), message: message2 });
    const path = resolve5(dirname3(from), entry.value.import);
    if (!existsSync5(path))
      return refuse(`cannot import ${displayPath(path)}: no such file. The path is relative to the importing file`);
    const real = realpathSync3(path);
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
async function readFamily(path, workspace, format) {
  const reader = new FamilyReader(path, workspace, format);
  await reader.visit(path, [realpathSync3(path)]);
  const { plugins, problems } = reader.family;
  if (!plugins.isIncomplete)
    problems.push(...reader.defaults.flatMap((own) => unknownKeys(plugins.extend(caseSchema), own)));
  return reader.family;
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
    const refusal = (message2) => new InputError([{ ...placeAt(child.tree, ["extends"]), message: message2 }]);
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

// src/suite/expand.ts
var LABEL_KEYS = ["name", "description", "tags", "skip", "xfail_reason", "inspect", "resources", "depends_on"];
function casesOf({ tree: whole2, path, tags: tags2 }, root, problems) {
  const steps2 = allSteps(whole2);
  const setup = root.parts.flatMap((part) => part.setup);
  if (!whole2.entries.has("name")) problems.push({ ...whole2.place, message: "this case has no `name`. Add one" });
  problems.push(...rivalKeys(whole2), ...stepProblems(steps2, backgroundIds(setup)));
  const standIns = standInsWith(capturedNames([...setup, ...steps2]), root.plugins.suppliesVariables);
  const own = variablesOf(whole2, root.variables.given);
  const tree = whole2.entries.get("matrix")?.kind === "map" ? omit(whole2, ["matrix"]) : whole2;
  return variantsOf(whole2).flatMap((variant) => {
    const variables2 = { ...own, written: new Map([...own.written, ...variant.variables]) };
    const checked = resolveTree(root.plugins.extend(caseSchema), tree, new Scope(variables2, standIns).expand);
    const labels = resolveTree(caseSchema, pick(tree, LABEL_KEYS), new Scope(variables2, () => void 0).expand);
    const spec = { ...checked, value: { ...checked.value, ...labels.value } };
    const { name, tags: ownTags = [] } = spec.value;
    if (name === void 0) return [];
    const allTags = [.../* @__PURE__ */ new Set([...tags2, ...ownTags])];
    return {
      name,
      variant: variant.name,
      tags: allTags,
      place: tree.place,
      directory: dirname4(path),
      root,
      variables: variables2,
      spec,
      tree
    };
  });
}
function expandFamily(family, given) {
  const { entries, files, problems } = family;
  if (files.length === 0) return [];
  const root = caseFileOf(family, given);
  const byName = entriesByName(entries);
  let count2 = 0;
  return entries.flatMap((written) => {
    const entry = gather(problems, () => inherit(written, byName));
    if (!entry || flag.safeParse(textAt(written.tree, "abstract")).data === true) {
      problems.push(...unknownKeys(root.plugins.extend(caseSchema), written.tree));
      return [];
    }
    const cases = gather(problems, () => casesOf(entry, root, problems)) ?? [];
    count2 += cases.length;
    if (count2 > LIMITS.cases) throw tooManyCases(written.tree.place);
    return cases;
  });
}

// src/suite/find.ts
import { existsSync as existsSync7, statSync as statSync5 } from "node:fs";
import { relative, resolve as resolve7, sep } from "node:path";

// src/io/glob.ts
import { existsSync as existsSync6, statSync as statSync4 } from "node:fs";
import { isAbsolute as isAbsolute2, normalize, resolve as resolve6 } from "node:path";
function expandBraces(pattern2) {
  const [, before, choices, after] = /^(.*)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(pattern2) ?? [];
  return choices === void 0 ? [pattern2] : choices.split(",").flatMap((choice) => expandBraces(`${before}${choice}${after}`));
}
function escapeGlob(path) {
  return (process.platform === "win32" ? path : path.replaceAll("\\", "\\\\")).replace(/[[?*]/g, "[$&]");
}
function anchor(pattern2, base) {
  if (existsSync6(resolve6(base, pattern2))) return escapeGlob(resolve6(base, pattern2));
  return isAbsolute2(pattern2) ? normalize(pattern2) : resolve6(escapeGlob(base), pattern2);
}
async function findFiles(pattern2, base, followLinks = true) {
  const literal2 = resolve6(base, pattern2);
  if (existsSync6(literal2) && statSync4(literal2).isFile()) return [literal2];
  const { create } = await import("./glob-ZWVULWKH.js");
  const patterns = expandBraces(pattern2).map((choice) => anchor(choice, base));
  const globber = await create(patterns.join("\n"), { matchDirectories: false, followSymbolicLinks: followLinks });
  return (await globber.glob()).sort();
}
function isUnaskedDotfile(name, pattern2) {
  const dotted = /(^|[\\/])\.[^./\\]/;
  return dotted.test(name) && !dotted.test(pattern2);
}

// src/suite/find.ts
function isIncidental(path, pattern2, base, outputDir) {
  const named = resolve7(base, pattern2).split(sep);
  const folders = relative(base, path).split(sep).slice(0, -1);
  const isOffLimits = (name) => name === "node_modules" || /^\.[^.]/.test(name);
  return isInside(outputDir, path) || folders.some((name) => isOffLimits(name) && !named.includes(name));
}
async function matches(pattern2, { workspace, outputDir }, isCaseFile, listings) {
  for (const base of /* @__PURE__ */ new Set([resolve7(workspace), process.cwd()])) {
    const key = `${base}\0${pattern2}`;
    const listing = listings.get(key) ?? findFiles(pattern2, base);
    listings.set(key, listing);
    const found = await listing.catch((error) => {
      throw new InputError(`cannot search for "${pattern2}": ${messageOf(error)}`);
    });
    if (found[0] === resolve7(base, pattern2)) return found;
    const wanted = found.filter(
      (path) => isCaseFile(path) && !isIncidental(path, pattern2, base, resolve7(workspace, outputDir))
    );
    if (wanted.length > 0) return wanted;
  }
  return [];
}
async function findCaseFiles(search, isCaseFile, listings) {
  const workspace = resolve7(search.workspace);
  if (!existsSync7(workspace) || !statSync5(workspace).isDirectory()) {
    throw new InputError(`the workspace ${search.workspace} is not a folder. Create it, or name another`);
  }
  const files = /* @__PURE__ */ new Set();
  const problems = [];
  for (const pattern2 of search.cases) {
    if (pattern2.startsWith("!")) {
      for (const path of await matches(pattern2.slice(1), search, isCaseFile, listings)) files.delete(path);
      continue;
    }
    const found = await matches(pattern2, search, isCaseFile, listings);
    for (const path of found) files.add(path);
    if (found.length === 0 && !search.allowEmpty) {
      const where = workspace === process.cwd() ? workspace : displayPath(workspace);
      problems.push({
        message: `no case file matches "${pattern2}" in ${where}. Check the path, and that the files are checked out`
      });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return [...files];
}

// src/suite/load.ts
function borrowFormat(path, lenders) {
  const offers = lenders.flatMap(({ plugins }) => {
    const name = plugins.formats.nameFor(path) ?? "";
    const owner = plugins.loaded.find(({ plugin }) => Object.hasOwn(plugin.formats ?? {}, name));
    return owner ? [{ ...owner.source, format: plugins.formats.get(name) }] : [];
  });
  const [first] = offers;
  const rival = offers.find(({ url, options }) => url !== first?.url || !isDeepStrictEqual2(options, first.options));
  if (!first || !rival) return first?.format;
  const message2 = `both ${first.name} and ${rival.name} could read it. Import it from the file whose plugin is meant`;
  throw new InputError([{ file: displayPath(path), message: message2 }]);
}
async function readFamilies(search) {
  const workspace = resolve8(search.workspace);
  const listings = /* @__PURE__ */ new Map();
  const isBuiltIn = (path) => CASE_FORMATS.nameFor(path) !== void 0;
  const read = /* @__PURE__ */ new Map();
  for (const path of await findCaseFiles({ ...search, allowEmpty: true }, isBuiltIn, listings)) {
    if (isBuiltIn(path)) read.set(path, await readFamily(path, workspace));
  }
  const lenders = [...read.values()].filter(({ plugins }) => plugins.loaded.length > 0);
  const isCaseFile = (path) => isBuiltIn(path) || lenders.some(({ plugins }) => plugins.formats.forFile(path));
  const families = [];
  for (const path of await findCaseFiles(search, isCaseFile, listings)) {
    const known = read.get(path);
    if (known) families.push(known);
    else if (!lenders.some(({ imported }) => imported.has(realpathSync4(path))))
      families.push(await readFamily(path, workspace, borrowFormat(path, lenders)));
  }
  return families;
}
function topLevel(families) {
  const covered = new Set(families.flatMap(({ imported }) => [...imported]));
  return families.filter(({ path, problems }) => {
    const real = realpathSync4(path);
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
  const families = topLevel(await readFamilies(options));
  const given = new Map(Object.entries(options.variables));
  const cases = families.map((family) => {
    const expanded = family.plugins.isIncomplete ? [] : expandFamily(family, given);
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
  JobTimeout,
  offload,
  compareOffThread,
  pick,
  textAt,
  splitCommand,
  quoteCommand,
  scriptCommand,
  stepSchema,
  stepsOf,
  findFiles,
  isUnaskedDotfile,
  resolveTree,
  caseSchema,
  setupSchema,
  checkExpectations,
  PLUGIN_NAME,
  standInsWith,
  Scope,
  reachable,
  sharedSteps,
  loadSuite
};
