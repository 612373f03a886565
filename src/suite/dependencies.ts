// Turns the names in `depends_on` into ids, and refuses those that can never be met.
import { groupBy, groupByEach, reachable } from '../collections.ts';
import { InputError, type Place, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { formatCount } from '../text/format.ts';
import { didYouMean } from '../text/nearest.ts';
import { baseId, type NamedCase } from './ids.ts';
import type { Case, CaseFile } from './model.ts';

/** The cases that one case depends on, each with the line that says so. */
type Links = ReadonlyMap<NamedCase, Place>;
type Graph = ReadonlyMap<NamedCase, Links>;

/** Each suggestion reads all names. */
const SUGGESTIONS = 20;
const SHOWN_OF_CYCLE = 12;

const NO_LINKS: Links = new Map();

function link(cases: readonly NamedCase[], problems: Problem[]): Graph {
  if (!cases.some(({ spec }) => spec.value.depends_on)) return new Map(cases.map((testCase) => [testCase, NO_LINKS]));
  const inSuite = groupByEach(cases, (each) => new Set([each.name, baseId(each), each.id]));
  const inFile = new Map(
    [...groupBy(cases, ({ root }) => root)].map(([root, family]) => [
      root,
      groupByEach(family, (each) => new Set([each.name, baseId(each), each.selector])),
    ]),
  );
  let count = 0;
  const linksOf = ({ spec, root }: NamedCase): Links => {
    const links = new Map<NamedCase, Place>();
    for (const [index, name] of (spec.value.depends_on ?? []).entries()) {
      const place = spec.at('depends_on', index);
      const targets = inFile.get(root)?.get(name) ?? inSuite.get(name) ?? [];
      if (targets.length === 0) {
        const hint = problems.length < SUGGESTIONS ? didYouMean(name, inSuite.keys()) : '';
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

function describeCycle(cycle: readonly NamedCase[]): string {
  const ids = cycle.map(({ id }) => `"${id}"`);
  const hidden = ids.length - SHOWN_OF_CYCLE;
  const shown = hidden > 1 ? ids.toSpliced(SHOWN_OF_CYCLE - 1, hidden, `${formatCount(hidden)} more`) : ids;
  return `circular \`depends_on\`: ${[ids.at(-1), ...shown].join(' -> ')}. Remove one link`;
}

/** Depth first, on a stack of its own. */
function firstCycle(graph: Graph): Problem | undefined {
  const cleared = new Set<NamedCase>();
  const entered = new Set<NamedCase>();
  const enter = (node: NamedCase) => {
    entered.add(node);
    return { node, links: graph.get(node)?.entries() };
  };
  for (const start of graph.keys()) {
    const path = entered.has(start) ? [] : [enter(start)];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const [target, place] = top.links?.next().value ?? [];
      if (target === undefined) {
        cleared.add(top.node);
        path.pop();
      } else if (!entered.has(target)) path.push(enter(target));
      else if (!cleared.has(target)) {
        const nodes = path.map(({ node }) => node);
        return { ...place, message: describeCycle(nodes.slice(nodes.indexOf(target))) };
      }
    }
  }
  return undefined;
}

/** For each top-level file, those without which its `depends_on` would not mean the same, in the suite's order. */
function filesToLoad(graph: Graph): Map<CaseFile, string[]> {
  const namesakes = groupBy(graph.keys(), baseId);
  const needs = new Map<CaseFile, Set<CaseFile>>();
  for (const [file, own] of groupBy(graph, ([{ root }]) => root)) {
    const foreign = own.flatMap(([, links]) => [...links.keys()]).filter(({ root }) => root !== file);
    // An id such as `build#2` counts the namesakes before it, so their files are needed too.
    const needed = [...new Set(foreign.map(baseId))].flatMap((id) => namesakes.get(id) ?? []);
    needs.set(file, new Set(needed.map(({ root }) => root)));
  }
  const files = [...needs.keys()];
  return new Map(
    files.map((file) => {
      const needed = reachable([file], (each) => needs.get(each) ?? []);
      return [file, (needed.size === 1 ? [file] : files.filter((each) => needed.has(each))).map(({ path }) => path)];
    }),
  );
}

/** Throws an InputError for unknown names and for a cycle. */
export function resolveDependencies(cases: readonly NamedCase[]): Case[] {
  const problems: Problem[] = [];
  const graph = link(cases, problems);
  const cycle = firstCycle(graph);
  if (cycle) problems.push(cycle);
  if (problems.length > 0) throw new InputError(problems);
  const files = filesToLoad(graph);
  return [...graph].map(([testCase, links]) =>
    Object.freeze({
      ...testCase,
      dependencies: [...links.keys()].map(({ id }) => id),
      filesToLoad: files.get(testCase.root) ?? [],
    }),
  );
}
