import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  markOf,
  readTimings
} from "./chunk-RWTIT7Q7.js";
import {
  median,
  reachable,
  sum
} from "./chunk-UMPAMI3D.js";
import {
  formatShard
} from "./chunk-FW5JHOHE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/shard/groups.ts
var DEFAULT_SECONDS = 1;
var LEAST_MS = 5;
var MOST_MS = 1e9;
var EXCLUSIVE_CORES = 4;
function membersOf(cases, timings) {
  const stated = cases.map(({ id, spec }) => spec.value.resources?.estimated_time ?? timings.get(id));
  const usual = median(stated.filter((seconds) => seconds !== void 0)) ?? DEFAULT_SECONDS;
  return cases.map((testCase, position) => {
    const { skip, resources } = testCase.spec.value;
    const ms = skip ? 0 : Math.round(1e3 * (stated[position] ?? usual));
    const cores = Math.max(resources?.cpu_cores ?? 1, resources?.exclusive ? EXCLUSIVE_CORES : 1);
    return { testCase, position, ms: Math.min(MOST_MS, Math.max(LEAST_MS, ms)), cores };
  });
}
function groupCases(cases, timings) {
  const members = membersOf(cases, timings);
  const nodes = new Map(members.map((member) => [member.testCase.id, { member, links: [] }]));
  for (const { id, dependencies } of cases) {
    for (const other of dependencies) {
      nodes.get(id)?.links.push(other);
      nodes.get(other)?.links.push(id);
    }
  }
  const groups = [];
  for (const start of nodes.keys()) {
    const ids = [...reachable([start], (id) => nodes.get(id)?.links ?? [])];
    const together = ids.flatMap((id) => nodes.get(id)?.member ?? []);
    groups.push({ members: together, weight: sum(together.map(({ ms, cores }) => ms * cores)) });
    for (const id of ids) nodes.delete(id);
  }
  return groups;
}

// src/shard/split.ts
var EVEN_ENOUGH = 500;
function add(bin, item) {
  bin.items.splice(bin.items.findLastIndex(({ weight }) => weight >= item.weight) + 1, 0, item);
  bin.load += item.weight;
}
function move(item, from, to) {
  from.items.splice(from.items.indexOf(item), 1);
  from.load -= item.weight;
  add(to, item);
}
function trade(heavy, light) {
  const gap = heavy.load - light.load;
  let best = { gap };
  let at = 0;
  for (const given of heavy.items) {
    const ideal = given.weight - gap / 2;
    while (at < light.items.length && (light.items[at]?.weight ?? 0) > ideal) at++;
    for (const taken of [light.items[at - 1], light.items[at]]) {
      const left = Math.abs(gap - 2 * (given.weight - (taken?.weight ?? 0)));
      if (left < best.gap) best = { gap: left, given, taken };
    }
  }
  if (best.given) move(best.given, heavy, light);
  if (best.taken) move(best.taken, light, heavy);
  return best.given !== void 0;
}
function evenOut(bins) {
  let steps = 0;
  const tryTrade = (heavy, light) => {
    if ((heavy.load - light.load) * EVEN_ENOUGH <= light.load) return false;
    steps += heavy.items.length + light.items.length;
    return trade(heavy, light);
  };
  for (; steps < LIMITS.shardTradeSteps; steps += bins.length) {
    const rising = bins.toSorted((a, b) => a.load - b.load);
    const [lightest, heaviest] = [rising[0], rising.at(-1)];
    if (!lightest || !heaviest) return;
    const traded = rising.some((bin) => tryTrade(heaviest, bin)) || rising.toReversed().some((bin) => tryTrade(bin, lightest));
    if (!traded) return;
  }
}
function split(items, count) {
  const bins = Array.from({ length: count }, () => ({ load: 0, items: [] }));
  for (const item of items.toSorted((a, b) => b.weight - a.weight)) {
    add(
      bins.reduce((lightest, bin) => bin.load < lightest.load ? bin : lightest),
      item
    );
  }
  evenOut(bins);
  return bins.map((bin) => bin.items);
}

// src/shard/take.ts
function shareOut(groups, count) {
  return split(groups, count).map(
    (own) => own.flatMap(({ members }) => members).sort((a, b) => a.position - b.position)
  );
}
function fingerprintOf(shards) {
  return markOf(shards.map((members) => members.map(({ position, testCase }) => [position, testCase.id])));
}
async function timingsFor(spec, path) {
  const timings = path === void 0 ? /* @__PURE__ */ new Map() : await readTimings(path);
  if (spec.mark === void 0 || spec.mark === markOf([...timings])) return timings;
  const fault = path === void 0 ? "none are given" : `${path} holds others`;
  throw new InputError(
    `shard ${formatShard(spec)} must be split by the timings of its plan, and ${fault}. Give the file that this plan wrote as timings`
  );
}
async function takeShard(cases, { shard: spec, timings }) {
  if (spec === void 0) return { cases };
  const shards = shareOut(groupCases(cases, await timingsFor(spec, timings)), spec.count);
  const own = shards[spec.index - 1] ?? [];
  const attempt = Number(process.env.GITHUB_RUN_ATTEMPT);
  return {
    cases: own.map(({ testCase }) => testCase),
    shard: {
      index: spec.index,
      count: spec.count,
      fingerprint: fingerprintOf(shards),
      selected: cases.length,
      system: `${process.platform}-${process.arch}`,
      run_attempt: Number.isInteger(attempt) && attempt > 0 ? attempt : void 0,
      cases: own.map(({ testCase, position }) => ({ id: testCase.id, position }))
    }
  };
}

export {
  groupCases,
  shareOut,
  fingerprintOf,
  takeShard
};
