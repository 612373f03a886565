import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  CHECKS,
  Scope,
  allSteps,
  backgroundIds,
  capturedNames,
  caseSchema,
  extendSchema,
  fileSchema,
  findFiles,
  flattenCase,
  guardCheck,
  importSchema,
  layer,
  pluginsSchema,
  resolveTree,
  rivalKeys,
  setupSchema,
  standInsWith,
  stepProblems,
  teardownSchema,
  unknownKeys,
  variablesOf,
  variantsOf
} from "./chunk-4CEIKA6L.js";
import {
  mapAt,
  mapTree,
  mapsAt,
  mergeMaps,
  omit,
  parseTree,
  pick,
  placeAt,
  textAt
} from "./chunk-2ETY7NSX.js";
import {
  decodeText
} from "./chunk-QGRBQRZV.js";
import {
  callPlugin,
  importPlugin,
  isSameSource,
  showValue,
  withComparers
} from "./chunk-2GKHRNM6.js";
import {
  groupBy,
  mapValues,
  reachable
} from "./chunk-UMPAMI3D.js";
import {
  detectEncoding
} from "./chunk-SKB2NHAE.js";
import {
  didYouMean
} from "./chunk-UVBAGCAO.js";
import {
  flag
} from "./chunk-LOOQ3EDN.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import {
  FORMATS,
  Table
} from "./chunk-7E2BZN4J.js";
import {
  formatBytes,
  formatCount
} from "./chunk-RCERDZPE.js";
import {
  InputError,
  codeOf,
  describeProblem,
  gather,
  keepProblems,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/suite/load.ts
import { realpathSync as realpathSync3 } from "node:fs";
import { resolve as resolve5 } from "node:path";

// src/plugins/formats.ts
var parse = (text, { file, problems }) => parseTree(text, file, problems);
var YAML = { extensions: [".yaml", ".yml"], parse };
var CASE_FORMATS = Table.builtIn("format", { yaml: YAML, json: { extensions: [".json", ".jsonc"], parse } });
var OnLine = class {
  line;
  value;
  constructor(line, value) {
    if (!Number.isInteger(line) || line < 1) throw new Error(`at() needs a line from 1, but got ${showValue(line)}`);
    this.line = line;
    this.value = value;
  }
};
function isPlain(value) {
  return typeof value === "object" && value !== null && [null, Object.prototype].includes(Object.getPrototypeOf(value));
}
function toTree(value, place, depth = 0) {
  if (depth > LIMITS.caseFileNesting)
    throw new Error(`its result is nested more than ${LIMITS.caseFileNesting} deep, or holds itself`);
  if (value instanceof OnLine) return toTree(value.value, { ...place, line: value.line }, depth);
  const inner = (item) => toTree(item, place, depth + 1);
  if (Array.isArray(value)) return { kind: "list", items: Array.from(value, inner), place };
  if (isPlain(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== void 0);
    return mapTree(
      entries.map(([key, item]) => [key, inner(item)]),
      place
    );
  }
  if (value === null || ["string", "number", "bigint", "boolean"].includes(typeof value))
    return { kind: "scalar", text: String(value), isNull: value === null, place };
  throw new Error(`its result holds ${showValue(value)}, which is not plain data`);
}
function guardFormat(source, name, format) {
  const at = (line, value) => new OnLine(line, value);
  return {
    extensions: format.extensions,
    parse: (text, { path, file }) => callPlugin(
      source,
      `in its format \`${name}\``,
      async () => toTree(await format.parse(text.replace(/\r\n?/g, "\n"), { path, at }), { file, line: 1 })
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
function link(cases, problems) {
  const inSuite = indexBy(cases, (each) => [each.name, baseId(each), each.id]);
  const inFile = new Map(
    [...groupBy(cases, ({ root }) => root)].map(([root, family]) => [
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
  const namesakes = groupBy(graph.keys(), baseId);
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
import { dirname as dirname4 } from "node:path";

// src/suite/case-file.ts
import { dirname, resolve } from "node:path";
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
      directory: dirname(resolve(file.place.file)),
      setup: mapsAt(mapAt(file, "setup"), "steps"),
      teardown: mapsAt(mapAt(file, "teardown"), "steps")
    }))
  };
  const steps = sharedSteps(root);
  const { expand } = new Scope(root.variables, standInsWith(capturedNames(steps), plugins.suppliesVariables));
  for (const file of files) {
    gather(problems, () => resolveTree(plugins.extend(setupSchema), mapAt(file, "setup"), expand));
    gather(problems, () => resolveTree(plugins.extend(teardownSchema), mapAt(file, "teardown"), expand));
  }
  problems.push(...stepProblems(steps));
  return root;
}

// src/suite/imports.ts
import { existsSync as existsSync2, realpathSync as realpathSync2 } from "node:fs";
import { dirname as dirname3, resolve as resolve3 } from "node:path";

// src/plugins/registry.ts
import { dirname as dirname2 } from "node:path";
import { pathToFileURL } from "node:url";

// src/plugins/resolve.ts
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join, resolve as resolve2 } from "node:path";
var CONDITIONS = ["node", "import", "default"];
function importTarget(exported, subpath) {
  if (typeof exported === "string") return exported;
  if (typeof exported !== "object" || exported === null) return void 0;
  return Object.entries(exported).filter(([key]) => key === subpath || CONDITIONS.includes(key)).map(([, target]) => importTarget(target, subpath)).find((target) => target !== void 0);
}
function resolveForImport(name, folders) {
  const [, pack = name, rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(name) ?? [];
  const root = folders.map((folder) => join(folder, pack)).find((path) => existsSync(join(path, "package.json")));
  if (!root) return void 0;
  const target = importTarget(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports, `.${rest}`);
  return target && join(root, target);
}
function resolveModule(name, caseDir, workspace) {
  const path = resolve2(caseDir, name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return realpathSync(path);
  const isPath = isAbsolute(name) || /^\.\.?[\\/]/.test(name);
  const finder = createRequire(join(workspace, "package.json")).resolve;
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
    for (const [index, { module: name, options = {}, timeout }] of list?.value.entries() ?? []) {
      const place = list?.at(index) ?? written.place;
      const caseDir = dirname2(path);
      const limits = { name, seconds: timeout ?? LIMITS.pluginSeconds };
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
  #has(source) {
    const twin = this.loaded.find((other) => other.source.url === source.url);
    if (!twin || isSameSource(twin.source, source)) return twin !== void 0;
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
  const text = await decodeText(bytes);
  if (text.includes("\0")) throw refusal("it is not text. Case files are YAML or JSON");
  noteLegacyEncoding(bytes, file, notes.warnings);
  try {
    return await format.parse(text, { path, file, problems: notes.problems });
  } catch (error) {
    throw error instanceof InputError ? error : refusal(messageOf(error));
  }
}

// src/suite/imports.ts
function asCaseFile(tree) {
  const isLikeOne = (key) => /^(tests?|cases|test.?cases?|setup|defaults)$/i.test(key);
  if (tree.kind === "map" && [...tree.entries.keys()].some(isLikeOne)) return tree;
  const message = 'a case file must be a map with a `test_cases` list. Start it with "test_cases:", or, if this is other data, leave it out with a narrower glob or a "!pattern"';
  throw new InputError([{ ...tree.place, message }]);
}
var FamilyReader = class {
  family;
  #trees = /* @__PURE__ */ new Map();
  /** Files that each import the next one twice lead to the same entry very often. */
  #imports = /* @__PURE__ */ new Map();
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
  #locate(item, from) {
    const { problems } = this.family;
    const entry = gather(problems, () => resolveTree(importSchema, item));
    if (!entry) return void 0;
    const place = entry.at("import");
    const path = resolve3(dirname3(from), entry.value.import);
    if (existsSync2(path)) return { place, path, real: realpathSync2(path), tags: entry.value.tags ?? [] };
    const message = `cannot import ${displayPath(path)}: no such file. The path is relative to the importing file`;
    problems.push({ ...place, message });
    return void 0;
  }
  async #import(item, from, chain, around) {
    const { problems, imported } = this.family;
    if (!this.#imports.has(item)) this.#imports.set(item, this.#locate(item, from));
    const found = this.#imports.get(item);
    if (!found) return;
    const { place, path, real, tags } = found;
    const refuse = (message) => void problems.push({ ...place, message });
    if (chain.includes(real)) {
      return refuse(
        `circular import: ${[...chain, real].map((link2) => displayPath(link2)).join(" -> ")}. Remove one of them`
      );
    }
    if (chain.length > LIMITS.importDepth)
      return refuse(`imports are nested more than ${LIMITS.importDepth} deep. Import the files side by side`);
    imported.add(real);
    await this.visit(path, [...chain, real], { ...around, tags: [...around.tags, ...tags] });
  }
};
function tooManyCases(place) {
  return new InputError([
    { ...place, message: `the suite has more than ${formatCount(LIMITS.cases)} cases. Split it into several runs` }
  ]);
}
async function readFamily(path, workspace, format) {
  const reader = new FamilyReader(path, workspace, format);
  await reader.visit(path, [realpathSync2(path)]);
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
  const inheritedTags = entry.tree.entries.has("tags") ? [] : ancestors.flatMap(({ tags }) => tags);
  return { ...entry, tree: layers.reduce(layer), tags: [...entry.tags, ...inheritedTags] };
}

// src/suite/expand.ts
var LABEL_KEYS = ["name", "description", "tags", "skip", "xfail_reason", "inspect", "resources", "depends_on"];
function casesOf({ tree: whole, path, tags }, root, problems) {
  const steps = allSteps(whole);
  const setup = root.parts.flatMap((part) => part.setup);
  if (!whole.entries.has("name")) problems.push({ ...whole.place, message: "this case has no `name`. Add one" });
  problems.push(...rivalKeys(whole), ...stepProblems(steps, backgroundIds(setup)));
  const standIns = standInsWith(capturedNames([...setup, ...steps]), root.plugins.suppliesVariables);
  const own = variablesOf(whole, root.variables.given);
  const tree = whole.entries.get("matrix")?.kind === "map" ? omit(whole, ["matrix"]) : whole;
  return variantsOf(whole).flatMap((variant) => {
    const variables = { ...own, written: new Map([...own.written, ...variant.variables]) };
    const checked = resolveTree(root.plugins.extend(caseSchema), tree, new Scope(variables, standIns).expand);
    const labels = resolveTree(caseSchema, pick(tree, LABEL_KEYS), new Scope(variables, () => void 0).expand);
    const spec = { ...checked, value: { ...checked.value, ...labels.value } };
    const { name, tags: ownTags = [] } = spec.value;
    if (name === void 0) return [];
    const allTags = [.../* @__PURE__ */ new Set([...tags, ...ownTags])];
    return {
      name,
      variant: variant.name,
      tags: allTags,
      place: tree.place,
      directory: dirname4(path),
      root,
      variables,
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
  let count = 0;
  const concrete = entries.flatMap((written) => {
    const entry = gather(problems, () => inherit(written, byName));
    if (!entry || flag.safeParse(textAt(written.tree, "abstract")).data === true) {
      problems.push(...unknownKeys(root.plugins.extend(caseSchema), written.tree));
      return [];
    }
    count += gather([], () => variantsOf(entry.tree).length) ?? 0;
    if (count > LIMITS.cases) throw tooManyCases(written.tree.place);
    return entry;
  });
  return concrete.flatMap((entry) => gather(problems, () => casesOf(entry, root, problems)) ?? []);
}

// src/suite/find.ts
import { existsSync as existsSync3, statSync as statSync2 } from "node:fs";
import { relative, resolve as resolve4, sep } from "node:path";
function isIncidental(path, pattern, base, outputDir) {
  const named = resolve4(base, pattern).split(sep);
  const folders = relative(base, path).split(sep).slice(0, -1);
  const isOffLimits = (name) => name === "node_modules" || /^\.[^.]/.test(name);
  return path.endsWith(".schema.json") || isInside(outputDir, path) || folders.some((name) => isOffLimits(name) && !named.includes(name));
}
async function matches(pattern, { workspace, outputDir }, isCaseFile, listings) {
  for (const base of /* @__PURE__ */ new Set([resolve4(workspace), process.cwd()])) {
    const key = `${base}\0${pattern}`;
    const listing = listings.get(key) ?? findFiles(pattern, base);
    listings.set(key, listing);
    const found = await listing.catch((error) => {
      throw new InputError(`cannot search for "${pattern}": ${messageOf(error)}`);
    });
    if (found[0] === resolve4(base, pattern)) return found;
    const wanted = found.filter(
      (path) => isCaseFile(path) && !isIncidental(path, pattern, base, resolve4(workspace, outputDir))
    );
    if (wanted.length > 0) return wanted;
  }
  return [];
}
async function findCaseFiles(search, isCaseFile, listings) {
  const workspace = resolve4(search.workspace);
  if (!existsSync3(workspace) || !statSync2(workspace).isDirectory()) {
    throw new InputError(`the workspace ${search.workspace} is not a folder. Create it, or name another`);
  }
  const files = /* @__PURE__ */ new Set();
  const problems = [];
  for (const pattern of search.cases) {
    if (pattern.startsWith("!")) {
      for (const path of await matches(pattern.slice(1), search, isCaseFile, listings)) files.delete(path);
      continue;
    }
    const found = await matches(pattern, search, isCaseFile, listings);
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

// src/suite/load.ts
function borrowFormat(path, lenders) {
  const offers = lenders.flatMap(({ plugins }) => {
    const name = plugins.formats.nameFor(path) ?? "";
    const owner = plugins.loaded.find(({ plugin }) => Object.hasOwn(plugin.formats ?? {}, name));
    return owner ? [{ ...owner.source, format: plugins.formats.get(name) }] : [];
  });
  const [first] = offers;
  const rival = first && offers.find((other) => !isSameSource(other, first));
  if (!first || !rival) return first?.format;
  const message = `both ${first.name} and ${rival.name} could read it. Import it from the file whose plugin is meant`;
  throw new InputError([{ file: displayPath(path), message }]);
}
async function readFamilies(search) {
  const workspace = resolve5(search.workspace);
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
    else if (!lenders.some(({ imported }) => imported.has(realpathSync3(path))))
      families.push(await readFamily(path, workspace, borrowFormat(path, lenders)));
  }
  return families;
}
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
  sharedSteps,
  loadSuite
};
