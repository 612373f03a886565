import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  expectedSeconds
} from "./chunk-4C4AC2TJ.js";
import {
  readHistory
} from "./chunk-5XD6H6BD.js";
import {
  fingerprintOf,
  groupCases,
  shareOut
} from "./chunk-NIPAXHVR.js";
import {
  markOf,
  readTimings,
  writeTimings
} from "./chunk-RWTIT7Q7.js";
import {
  loadSuite
} from "./chunk-YZPEGIA5.js";
import {
  selectCases
} from "./chunk-4CJBMAQ7.js";
import {
  Masker
} from "./chunk-B2AXSZRR.js";
import {
  sum
} from "./chunk-UMPAMI3D.js";
import {
  formatShard
} from "./chunk-FW5JHOHE.js";
import {
  formatSeconds,
  plural
} from "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/shard/plan.ts
import { existsSync } from "node:fs";
import { resolve } from "node:path";
function secondsOf(members, machineCores) {
  const work = sum(members.map(({ ms, cores }) => ms * Math.min(cores, machineCores)));
  return Math.round(members.reduce((most, { ms }) => Math.max(most, ms), work / machineCores)) / 1e3;
}
function countFor(groups, targetSeconds, cores) {
  const goal = groups.reduce((most, { members }) => Math.max(most, secondsOf(members, cores)), targetSeconds);
  let [low, high] = [1, Math.min(groups.length, LIMITS.shards)];
  while (low < high) {
    const middle = low + high >> 1;
    if (shareOut(groups, middle).every((members) => secondsOf(members, cores) <= goal)) high = middle;
    else low = middle + 1;
  }
  return low;
}
async function freezeTimings(cases, options, warnings) {
  const { timings: path, historyDir, workspace } = options;
  const earlier = path !== void 0 && existsSync(path) ? await readTimings(path) : void 0;
  if (earlier && historyDir === void 0) return earlier;
  const timings = /* @__PURE__ */ new Map();
  if (historyDir !== void 0) {
    const read = await readHistory(resolve(workspace, historyDir));
    warnings.push(...read.warnings);
    const masker = new Masker(options.mask);
    for (const { id, spec } of cases) {
      if (spec.value.resources?.estimated_time !== void 0 || masker.text(id) !== id) continue;
      const seconds = expectedSeconds(read.history, id);
      if (seconds !== void 0) timings.set(id, Number(seconds.toFixed(3)));
    }
  }
  if (path !== void 0) await writeTimings(path, timings);
  return timings;
}
function missedTarget(shards, targetSeconds) {
  const longest = Math.max(...shards.map(({ seconds }) => seconds));
  if (targetSeconds === void 0 || longest <= targetSeconds) return [];
  const cause = shards.length === LIMITS.shards ? `a matrix has at most ${LIMITS.shards} legs` : "a case, or a group linked by depends_on, cannot be split";
  const message = `the longest shard should take ${formatSeconds(longest)}, over the target of ${formatSeconds(targetSeconds)}: ${cause}`;
  return [{ message }];
}
async function planShards(options) {
  const { shards: given, targetSeconds, cpuCores = 1 } = options;
  if (given === void 0 === (targetSeconds === void 0)) {
    throw new InputError(
      "plan needs either shards, a number of machines, or target-seconds, a time for each; not both"
    );
  }
  const suite = await loadSuite(options);
  const cases = selectCases(suite.cases, options);
  const warnings = [...suite.warnings];
  const timings = await freezeTimings(cases, options, warnings);
  const mark = timings.size > 0 ? markOf([...timings]) : void 0;
  const groups = groupCases(cases, timings);
  const count = given ?? countFor(groups, targetSeconds ?? 0, cpuCores);
  const parts = shareOut(groups, count);
  const shards = parts.map((members, at) => ({
    shard: formatShard({ index: at + 1, count, mark }),
    seconds: secondsOf(members, cpuCores),
    cases: members.map(({ testCase }) => testCase.id)
  }));
  const plan = {
    version: 1,
    matrix: { shard: shards.map(({ shard }) => shard) },
    total: cases.length,
    fingerprint: fingerprintOf(parts),
    shards,
    warnings: [...warnings, ...missedTarget(shards, targetSeconds)]
  };
  return { plan, timings, mark };
}
function describePlan({ total, shards }) {
  return [
    `${plural(total, "case")} on ${plural(shards.length, "shard")}`,
    ...shards.map(
      ({ shard, cases, seconds }) => `  ${shard}: ${plural(cases.length, "case")}, about ${formatSeconds(seconds)}`
    )
  ].join("\n");
}

export {
  planShards,
  describePlan
};
