import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  chooseLegs,
  listSome,
  nameOf
} from "./chunk-CVDMFRQB.js";
import {
  writeReportFiles
} from "./chunk-64CENWT2.js";
import {
  claimOutputFolder
} from "./chunk-GXJOEHIJ.js";
import {
  RESULTS_VERSION
} from "./chunk-WWZE7T7U.js";
import {
  recordRun
} from "./chunk-5XD6H6BD.js";
import {
  Masker
} from "./chunk-B2AXSZRR.js";
import {
  groupBy
} from "./chunk-UMPAMI3D.js";
import {
  failsRun,
  tally
} from "./chunk-CEVEQCKZ.js";
import {
  plural
} from "./chunk-RCERDZPE.js";
import {
  describeProblem
} from "./chunk-ADIQ2TOZ.js";

// src/shard/merge.ts
import { resolve } from "node:path";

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
