import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  didYouMean
} from "./chunk-UVBAGCAO.js";
import {
  LIMITS
} from "./chunk-MK3YT5AG.js";
import {
  formatCount
} from "./chunk-5BIARSMU.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";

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

export {
  assignIds,
  reachable,
  resolveDependencies
};
