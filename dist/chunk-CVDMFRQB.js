import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  groupBy
} from "./chunk-UMPAMI3D.js";
import {
  formatShard
} from "./chunk-FW5JHOHE.js";
import {
  formatCount,
  plural
} from "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";

// src/shard/legs.ts
function asLeg(results, file) {
  const { shard } = results;
  if (shard) return { ...results, shard };
  throw new InputError([{ file, message: "is not the results of a shard. Merge only runs that were given a shard" }]);
}
var SHOWN = 20;
function listSome(items) {
  const rest = items.length > SHOWN ? ` and ${formatCount(items.length - SHOWN)} more` : "";
  return items.slice(0, SHOWN).join(", ") + rest;
}
var nameOf = ({ shard }) => formatShard(shard);
var attemptOf = ({ shard }) => shard.run_attempt ?? 0;
var startOf = (leg) => Date.parse(leg.started_at);
var oldestFirst = (a, b) => attemptOf(a) - attemptOf(b) || startOf(a) - startOf(b);
function isRerun(later, earlier) {
  if (later.shard.system !== earlier.shard.system) return false;
  if (attemptOf(later) > 0) return attemptOf(later) > attemptOf(earlier);
  return startOf(later) > startOf(earlier) + Math.floor(earlier.duration * 1e3);
}
function choose(runs, errors, warnings) {
  const [newest, earlier] = [runs.at(-1), runs.slice(0, -1)];
  if (newest === void 0) return [];
  if (earlier.every((leg, at) => isRerun(runs[at + 1] ?? newest, leg))) {
    if (newest.conclusion === "success" && earlier.some(({ conclusion }) => conclusion === "failure")) {
      warnings.push({ message: `shard ${nameOf(newest)} passed when it was run again, after a run that failed` });
    }
    return [newest];
  }
  const each = runs.map((leg) => `${leg.conclusion} on ${leg.shard.system}`);
  errors.push({
    message: `shard ${nameOf(newest)} has ${runs.length} results that are not re-runs of one job (${listSome(each)}), so its cases ran twice. Merge each system or suite apart, with an artifact-name of its own`
  });
  return [runs.findLast(({ conclusion }) => conclusion === "failure") ?? newest];
}
function withoutLeftovers(legs) {
  const newest = legs.toSorted(oldestFirst).at(-1)?.shard;
  const current = legs.filter(({ shard }) => shard.fingerprint === newest?.fingerprint);
  const since = Math.min(...current.map(attemptOf));
  return legs.filter((leg) => leg.shard.index <= (newest?.count ?? 0) || attemptOf(leg) >= since);
}
function planFaults(legs) {
  const plans = [...groupBy(legs, ({ shard }) => shard.fingerprint).values()];
  if (plans.length < 2) return [];
  const each = plans.map(
    (own) => `${listSome(own.map(nameOf))} split ${plural(own[0]?.shard.selected ?? 0, "case")} one way`
  );
  const cure = "Give every shard the same case files, selection, timings and number of shards";
  return [{ message: `the shards belong to ${plans.length} different plans: ${each.join("; ")}. ${cure}` }];
}
function missingShards(legs) {
  const count = Math.max(...legs.map(({ shard }) => shard.count));
  const missing = Array.from({ length: count }, (_, at) => at + 1).filter((index) => !legs.some(({ shard }) => shard.index === index)).map((index) => formatShard({ index, count }));
  if (missing.length === 0) return [];
  const which = `${missing.length === 1 ? "shard" : "shards"} ${listSome(missing)}`;
  return [
    { message: `no results from ${which}. See in its log whether it ran and handed them over, and run it again` }
  ];
}
function chooseLegs(all) {
  const errors = [];
  const warnings = [];
  const sorted = all.toSorted((a, b) => a.shard.index - b.shard.index || oldestFirst(a, b));
  const legs = withoutLeftovers(
    [...groupBy(sorted, ({ shard }) => shard.index).values()].flatMap((runs) => choose(runs, errors, warnings))
  );
  const cancelled = legs.filter(({ shard }) => shard.cancelled).map((leg) => ({ message: `shard ${nameOf(leg)} was cancelled. Run it again` }));
  return { legs, errors: [...missingShards(legs), ...planFaults(legs), ...errors, ...cancelled], warnings };
}

export {
  asLeg,
  listSome,
  nameOf,
  chooseLegs
};
