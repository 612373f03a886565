import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  writeReportFiles
} from "./chunk-7V5CLEFT.js";
import {
  claimOutputFolder
} from "./chunk-I5QVQLN4.js";
import {
  recordRun
} from "./chunk-AHOICX4V.js";
import {
  Masker
} from "./chunk-5QRDTMZG.js";
import {
  RESULTS_VERSION
} from "./chunk-WWZE7T7U.js";
import {
  failsRun,
  tally
} from "./chunk-CEVEQCKZ.js";
import {
  formatShard
} from "./chunk-ZLA42VDU.js";
import {
  formatCount,
  plural
} from "./chunk-5BIARSMU.js";
import {
  describeProblem
} from "./chunk-ADIQ2TOZ.js";

// src/shard/merge.ts
import { resolve } from "node:path";

// src/shard/legs.ts
var SHOWN = 20;
function listSome(items) {
  const rest = items.length > SHOWN ? ` and ${formatCount(items.length - SHOWN)} more` : "";
  return items.slice(0, SHOWN).join(", ") + rest;
}
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return groups;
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

// src/shard/join.ts
function slotsOf(leg) {
  const results = groupBy(leg.details, ({ id }) => id);
  const given = leg.shard.cases.map(({ id, position }) => ({ id, leg, position, result: results.get(id)?.shift() }));
  return [...given, ...[...results.values()].flat().map((result) => ({ id: result.id, leg, result }))];
}
function describeCases(cases, fault) {
  const each = cases.map((slots) => `"${slots[0]?.id}" (shard ${slots.map(({ leg }) => nameOf(leg)).join(" and ")})`);
  return cases.length === 0 ? [] : [{ message: `${plural(cases.length, "case")} ${fault}: ${listSome(each)}` }];
}
function coverageFaults(slots, legs) {
  const onePlan = new Set(legs.map(({ shard }) => shard.fingerprint)).size === 1;
  const places = (own) => new Set(own.flatMap(({ position }) => position ?? [])).size;
  const ran = slots.filter(({ result }) => result);
  const twice = [...groupBy(ran, ({ id }) => id).values()].filter(
    (own) => own.length > Math.max(1, onePlan ? places(own) : 1)
  );
  const ranOnce = new Set(ran.map(({ id }) => id));
  const strays = ran.filter(({ position }) => position === void 0);
  const never = slots.filter(({ result }) => !result);
  const selected = Math.max(...legs.map(({ shard }) => shard.selected));
  const unseen = selected - (onePlan ? places(slots) : ranOnce.size + never.length);
  const alone = (slot) => [slot];
  return [
    ...describeCases(twice, "ran twice"),
    ...describeCases(never.map(alone), "never ran"),
    ...describeCases(strays.map(alone), "ran outside the plan"),
    ...unseen > 0 ? [{ message: `${plural(unseen, "case")} of ${selected} never ran: no shard with results has them` }] : []
  ];
}
function ofLegs(legs, pick) {
  const all = legs.flatMap((leg) => pick(leg).map((problem) => ({ leg, problem })));
  return [...groupBy(all, ({ problem }) => describeProblem(problem)).values()].flatMap((same) => {
    const names = [...new Set(same.map(({ leg }) => nameOf(leg)))];
    const where = names.length === legs.length && legs.length > 1 ? "" : `shard ${listSome(names)}: `;
    return same.slice(0, 1).map(({ problem }) => ({ ...problem, message: where + problem.message }));
  });
}
function errorsOf({ conclusion, errors, details }) {
  const unexplained = conclusion === "failure" && errors.length === 0 && !details.some(({ status }) => failsRun(status));
  return unexplained ? [{ message: "it failed, and its results do not say why" }] : errors;
}
function joinLegs(all) {
  const { legs, errors: faults, warnings } = chooseLegs(all);
  const slots = legs.flatMap(slotsOf).sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
  const details = slots.flatMap(({ result }) => result ?? []);
  const errors = [...faults, ...coverageFaults(slots, legs), ...ofLegs(legs, errorsOf)];
  const longest = legs.reduce((a, b) => b.duration > a.duration ? b : a);
  return {
    version: RESULTS_VERSION,
    ...tally(details, errors),
    started_at: new Date(Math.min(...legs.map((leg) => Date.parse(leg.started_at)))).toISOString(),
    duration: longest.duration,
    machine: longest.machine,
    errors,
    warnings: [...warnings, ...ofLegs(legs, (leg) => leg.warnings)],
    shards: legs.map(({ shard: { index, count }, conclusion, total, duration }) => ({
      index,
      count,
      conclusion,
      total,
      duration
    })),
    details
  };
}

// src/shard/merge.ts
async function mergeLegs(legs, options) {
  const { historyDir, updateHistory, junitXml } = options;
  const workspace = resolve(options.workspace);
  const joined = new Masker(options.mask).deep(joinLegs(legs));
  const folder = await claimOutputFolder(options.outputDir, workspace);
  try {
    const unrecorded = historyDir === void 0 ? [] : await recordRun(resolve(workspace, historyDir), joined.details, { updateHistory });
    const results = { ...joined, warnings: [...joined.warnings, ...unrecorded] };
    return await writeReportFiles(results, { outputDir: folder.path, junitXml });
  } finally {
    await folder.release();
  }
}

export {
  mergeLegs
};
