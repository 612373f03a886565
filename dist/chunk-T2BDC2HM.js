import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  describeSchedule,
  usageSuffix
} from "./chunk-NJBBUX2P.js";
import {
  sum
} from "./chunk-UMPAMI3D.js";
import {
  caseTitle,
  describeFailure
} from "./chunk-EE4GQNWW.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  colourLines,
  isTerminal,
  paint,
  wantsColour
} from "./chunk-K4G25NB3.js";
import {
  safeForLog
} from "./chunk-34LGUGDF.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  ELLIPSIS,
  clip,
  firstLine,
  formatBytes,
  formatCount,
  formatSeconds,
  indent,
  plural
} from "./chunk-RCERDZPE.js";
import {
  describeProblem
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS,
  MIB
} from "./chunk-4ZFFIFDB.js";

// src/report/console.ts
import { join } from "node:path";

// src/report/progress-text.ts
var NAMED_CASES = 8;
var NAME_LENGTH = 80;
var BAR_CELLS = 20;
var BAR_MIN_COLUMNS = 50;
function cellsOf(char) {
  if (char === "\uFE0F") return 1;
  if (/[\p{Mn}\p{Me}]/u.test(char)) return 0;
  return char < "\u1100" || char >= "\u1E00" && char < "\u2300" ? 1 : 2;
}
function fit(text, columns) {
  let [used, kept] = [0, ""];
  for (const char of text) {
    used += cellsOf(char);
    if (used > columns) return columns > 0 ? kept + ELLIPSIS : "";
    if (used < columns) kept += char;
  }
  return text;
}
function runningCases({ running }) {
  const named = running.slice(0, NAMED_CASES).map(({ id, seconds }) => {
    const name = clip(safeForLog(id).replace(/[\s\p{Cf}]+/gu, " "), NAME_LENGTH);
    return seconds < 1 ? name : `${name} (${formatSeconds(Math.floor(seconds))})`;
  });
  const others = running.length - named.length;
  return named.join(", ") + (others > 0 ? ` and ${formatCount(others)} more` : "");
}
function counts({ done, total, failed, secondsLeft }) {
  return [
    `${formatCount(done)}/${formatCount(total)} done`,
    failed > 0 && `${formatCount(failed)} failed`,
    secondsLeft !== void 0 && `about ${formatSeconds(Math.ceil(secondsLeft))} left`
  ].filter(Boolean).join(", ");
}
function signOfLife(standing) {
  const idle = standing.done < standing.total ? "the setup" : "the teardown and the reports";
  return `RUNNING ${runningCases(standing) || idle}; ${counts(standing)}`;
}
function progressBar(standing, columns, colour) {
  const words = [counts(standing), runningCases(standing)].filter(Boolean).join(": ");
  if (columns < BAR_MIN_COLUMNS) return fit(words, columns - 1);
  const cells = Math.min(BAR_CELLS, Math.floor(columns / 6));
  const filled = "=".repeat(Math.floor(cells * standing.done / Math.max(standing.total, 1))).padEnd(cells);
  const bar = colour ? paint(standing.failed > 0 ? "red" : "green", filled) : filled;
  return `[${bar}] ${fit(words, columns - cells - 4)}`;
}

// src/report/display.ts
var FRAME_MS = 100;
var ERASE = "\r \x1B[J\r";
function logDisplay(write, progress) {
  let timer;
  let isQuiet = true;
  const beat = () => {
    const standing = progress.standing();
    const longest = standing.running[0]?.seconds ?? 0;
    if (isQuiet || longest >= LIMITS.signOfLifeSeconds / 2) write(safeForLog(`${signOfLife(standing)}
`));
    isQuiet = true;
  };
  return {
    print(text) {
      isQuiet = false;
      write(text);
    },
    start() {
      isQuiet = true;
      timer = setInterval(beat, LIMITS.signOfLifeSeconds * 1e3).unref();
    },
    stop: () => clearInterval(timer)
  };
}
function barDisplay(write, progress, columns, colour) {
  let timer;
  let bar = "";
  const draw = () => {
    const next = `\x1B[?7l${progressBar(progress.standing(), columns(), colour)}\x1B[?7h\r`;
    if (next !== bar) write(ERASE + next);
    bar = next;
  };
  return {
    print: (text) => write(bar ? ERASE + text + bar : text),
    start() {
      timer = setInterval(draw, FRAME_MS).unref();
    },
    stop() {
      clearInterval(timer);
      if (bar) write(ERASE);
      bar = "";
    }
  };
}

// src/report/progress.ts
var Progress = class {
  #clock;
  /** A list, since masking can make ids equal. */
  #running = [];
  /** Of the cases that have not started. */
  #estimates = /* @__PURE__ */ new Map();
  #runningEstimates = /* @__PURE__ */ new Map();
  #total = 0;
  #done = 0;
  #failed = 0;
  #timed = 0;
  #timedSeconds = 0;
  constructor(clock = () => performance.now() / 1e3) {
    this.#clock = clock;
  }
  note(event) {
    if (event.type === "run-started") {
      this.#total = event.total;
      this.#estimates = new Map(event.estimates?.map(({ id, seconds }) => [id, seconds]));
    } else if (event.type === "case-started") this.#start(event.id);
    else if (event.type === "case-finished") this.#finish(event.result.id, failsRun(event.result.status));
  }
  standing() {
    const now = this.#clock();
    const running = this.#running.map(({ id, since }) => ({ id, seconds: now - since }));
    return { total: this.#total, done: this.#done, failed: this.#failed, running, secondsLeft: this.#left(running) };
  }
  #start(id) {
    this.#running.push({ id, since: this.#clock() });
    const estimate = this.#estimates.get(id);
    if (estimate !== void 0) this.#runningEstimates.set(id, estimate);
    this.#estimates.delete(id);
  }
  #finish(id, failed) {
    this.#done++;
    if (failed) this.#failed++;
    this.#estimates.delete(id);
    this.#runningEstimates.delete(id);
    const index = this.#running.findIndex((entry) => entry.id === id);
    for (const { since } of index < 0 ? [] : this.#running.splice(index, 1)) {
      this.#timed++;
      this.#timedSeconds += this.#clock() - since;
    }
  }
  /** The work that is left, shared among as many cases as run now; no less than the longest of them needs. */
  #left(running) {
    const known = [...this.#estimates.values()];
    const usual = this.#timed > 0 ? this.#timedSeconds / this.#timed : mean([...known, ...this.#runningEstimates.values()]);
    if (usual === void 0 || running.length === 0) return void 0;
    const unknown = Math.max(0, this.#total - this.#done - running.length - known.length);
    const rests = running.map(({ id, seconds }) => Math.max(0, (this.#runningEstimates.get(id) ?? usual) - seconds));
    const work = sum(known) + unknown * usual + sum(rests);
    if (work === 0) return void 0;
    return [...rests, ...known].reduce((most, seconds) => Math.max(most, seconds), work / running.length);
  }
};
function mean(values) {
  return values.length > 0 ? sum(values) / values.length : void 0;
}

// src/report/console.ts
var NOTEWORTHY_SECONDS = 5;
function streamReporter(stream, verbose = false) {
  return consoleReporter({
    write: (text) => stream.write(text),
    verbose,
    colour: wantsColour(stream),
    // A pseudo-terminal that nobody has sized reports 0.
    columns: isTerminal(stream) ? () => stream.columns || 80 : void 0
  });
}
function consoleReporter({ write, verbose = false, colour = false, columns }) {
  const progress = new Progress();
  const display = columns ? barDisplay(write, progress, columns, colour) : logDisplay(write, progress);
  return {
    name: "console",
    stop: display.stop,
    onEvent(event) {
      progress.note(event);
      if (event.type === "run-finished") display.stop();
      for (const text of describeEvent(event, verbose)) {
        const lines = safeForLog(`${text}
`);
        display.print(colour ? colourLines(lines) : lines);
      }
      if (event.type === "run-started") display.start();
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
  const counts2 = [
    `${formatCount(passed)} passed${flaky > 0 ? ` (${formatCount(flaky)} flaky)` : ""}`,
    `${formatCount(failed)} failed`,
    skipped > 0 ? `${formatCount(skipped)} skipped` : "",
    errors.length > 0 ? `${plural(errors.length, "error")} outside the cases` : ""
  ];
  return `${plural(total, "case")}: ${counts2.filter(Boolean).join(", ")} in ${formatSeconds(duration)}`;
}

export {
  streamReporter,
  consoleReporter
};
