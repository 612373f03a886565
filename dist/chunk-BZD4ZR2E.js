import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  describeSchedule,
  usageSuffix
} from "./chunk-G5RXXAX3.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  caseTitle,
  describeFailure
} from "./chunk-MMZPB4MB.js";
import {
  safeForLog
} from "./chunk-RPAAFARS.js";
import {
  MIB
} from "./chunk-QDFUMV3C.js";
import {
  firstLine,
  formatBytes,
  formatCount,
  formatSeconds,
  indent,
  plural
} from "./chunk-5BIARSMU.js";
import {
  describeProblem
} from "./chunk-ADIQ2TOZ.js";

// src/report/console.ts
import { join } from "node:path";
var NOTEWORTHY_SECONDS = 5;
function consoleReporter({ write, verbose = false }) {
  return {
    name: "console",
    onEvent(event) {
      for (const text of describeEvent(event, verbose)) write(safeForLog(`${text}
`));
    }
  };
}
function describeEvent(event, verbose) {
  switch (event.type) {
    case "run-started": {
      const { total, workers, machine } = event;
      const pace = workers === 1 ? "one at a time" : `up to ${formatCount(workers)} at a time`;
      return [
        `Running ${plural(total, "case")}, ${pace} (${plural(machine.cores, "core")}, ${formatBytes(machine.memory_mb * MIB)})`
      ];
    }
    case "case-started":
      return verbose ? [`START ${event.id}`] : [];
    case "case-finished":
      if (neverStarted(event.result)) return [];
      return [
        caseLine(event.result),
        ...(event.result.notes ?? []).map(({ message }) => indent(message)),
        ...verbose ? transcript(event.result) : []
      ];
    case "run-finished":
      return closingBlocks(event.results, event.outputDir).map((block) => `
${block}`);
  }
}
function neverStarted({ status, attempts }) {
  return status === "cancelled" && attempts.length === 0;
}
function caseLine(result) {
  const time = result.attempts.length > 0 ? ` (${formatSeconds(result.duration)}${usageSuffix(result)})` : "";
  const reason = failsRun(result.status) ? "" : firstLine(result.message);
  return `${caseTitle(result)}${time}${reason && `: ${reason}`}`;
}
function transcript({ command, output }) {
  return [indent(command, "  $ "), indent(output.trimEnd())].filter(Boolean);
}
function closingBlocks(results, outputDir) {
  const { details, errors } = results;
  const caseWarnings = details.flatMap(
    ({ id, warnings }) => warnings.map((warning) => ({ ...warning, message: `${id}: ${warning.message}` }))
  );
  const unstarted = details.filter(neverStarted).length;
  const updated = details.flatMap(({ updated_baselines = [] }) => updated_baselines);
  return [
    updated.length > 0 ? `Updated ${plural(updated.length, "baseline")}:
${indent(updated.join("\n"))}` : "",
    [...results.warnings, ...caseWarnings].map((warning) => `WARNING ${describeProblem(warning)}`).join("\n"),
    ...details.filter(({ status }) => status === "inspect").map((result) => `${caseTitle(result)}
${indent(result.message)}${keptFiles(result, outputDir)}`),
    ...details.filter((result) => failsRun(result.status) && !neverStarted(result)).map((result) => describeFailure(result) + keptFiles(result, outputDir)),
    ...errors.map((error) => `ERROR ${describeProblem(error)}`),
    unstarted > 0 ? `CANCELLED ${plural(unstarted, "case")} that had not started` : "",
    scheduleNote(results),
    totals(results)
  ].filter(Boolean);
}
function keptFiles({ folder, archive }, outputDir) {
  const path = folder ?? archive?.path;
  return path === void 0 ? "" : `
  files: ${displayPath(join(outputDir, path))}`;
}
function scheduleNote({ schedule }) {
  return schedule && schedule.workers > 1 && schedule.duration > NOTEWORTHY_SECONDS ? describeSchedule(schedule) : "";
}
function totals({ total, passed, failed, skipped, flaky, errors, duration }) {
  const counts = [
    `${formatCount(passed)} passed${flaky > 0 ? ` (${formatCount(flaky)} flaky)` : ""}`,
    `${formatCount(failed)} failed`,
    skipped > 0 ? `${formatCount(skipped)} skipped` : "",
    errors.length > 0 ? `${plural(errors.length, "error")} outside the cases` : ""
  ];
  return `${plural(total, "case")}: ${counts.filter(Boolean).join(", ")} in ${formatSeconds(duration)}`;
}

export {
  consoleReporter
};
