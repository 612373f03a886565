import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  readResults
} from "./chunk-IULFQOJ7.js";
import {
  asLeg
} from "./chunk-CVDMFRQB.js";
import {
  flakyRate,
  formatChange,
  formatMetric,
  portableNames
} from "./chunk-D3XODDFW.js";
import {
  markOf
} from "./chunk-RWTIT7Q7.js";
import {
  describeSchedule,
  usageCells
} from "./chunk-NJBBUX2P.js";
import {
  debug,
  error,
  info,
  isDebug,
  notice,
  setOutput,
  summary,
  warning
} from "./chunk-UHJETC45.js";
import {
  annotationsOf,
  forGitHub
} from "./chunk-TOFXCF4Y.js";
import {
  writeAtomically
} from "./chunk-GTIMNIRH.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  safeForLog
} from "./chunk-34LGUGDF.js";
import {
  printable
} from "./chunk-INZ2SRZ2.js";
import {
  OUTPUT
} from "./chunk-6GEHXMHI.js";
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
  plural
} from "./chunk-RCERDZPE.js";
import {
  InputError,
  describeProblem,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  KIB,
  LIMITS,
  MIB
} from "./chunk-4ZFFIFDB.js";

// src/action/annotations.ts
var SEND = { error, warning, notice };
function annotate(annotations) {
  for (const { severity, message, title, file, line } of forGitHub(annotations))
    SEND[severity](message, { title, file, startLine: line });
}

// src/action/artifact-client.ts
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Worker } from "node:worker_threads";

// src/action/upload-clock.ts
var BLOCK_BYTES = 8 * MIB;
var UploadClock = class {
  #patienceMs;
  #deadline;
  #lastRetry = "";
  constructor(patienceMs) {
    this.#patienceMs = patienceMs;
    this.#deadline = performance.now() + patienceMs;
  }
  restart() {
    this.#deadline = performance.now() + this.#patienceMs;
  }
  /** The client tells of its progress only in its log. */
  readClientLog(line) {
    this.#lastRetry = /^Attempt .* failed with error: (.*)\. Retrying/.exec(line)?.[1] ?? this.#lastRetry;
    if (Number(/^Uploaded bytes (\d+)/.exec(line)?.[1]) >= BLOCK_BYTES) {
      const earnedMs = 1e3 * BLOCK_BYTES / LIMITS.uploadBytesPerSecond;
      this.#deadline = Math.min(this.#deadline + earnedMs, performance.now() + this.#patienceMs);
    }
  }
  /** Why to give up, once it is time to. */
  overdue() {
    if (performance.now() < this.#deadline) return void 0;
    const reason = `the artifact service was down or too slow for ${formatSeconds(this.#patienceMs / 1e3)}`;
    return this.#lastRetry ? `${reason} (${this.#lastRetry})` : reason;
  }
};

// src/action/artifact-client.ts
var POLL_MS = 100;
function downloadPage(id) {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
  return `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}`;
}
async function withTemporaryFolder(use) {
  const folder = await mkdtemp(join(process.env.RUNNER_TEMP || tmpdir(), "cli-test-artifacts-"));
  return use(folder).finally(() => rm(folder, { recursive: true, force: true }).catch(() => {
  }));
}
function startWorker(calls, clock) {
  const worker = new Worker(bundleFile("artifact-worker.js"), { workerData: calls, stdout: true, stderr: true });
  worker.stderr.resume();
  createInterface({ input: worker.stdout }).on("line", (line) => {
    clock.readClientLog(line);
    if (isDebug() && !line.startsWith("::")) debug(line);
  });
  return worker;
}
async function callService(calls, giveUp) {
  if (calls.length === 0) return { artifacts: [] };
  if (!process.env.ACTIONS_RUNTIME_TOKEN || !process.env.ACTIONS_RESULTS_URL) {
    return { artifacts: [], error: "this runner offers no artifact service" };
  }
  const clock = new UploadClock(Number(process.env.ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS) || LIMITS.uploadSeconds * 1e3);
  const worker = startWorker(calls, clock);
  const replies = [];
  let poll;
  const stopped = await new Promise((done) => {
    poll = setInterval(() => {
      const reason = giveUp.aborted ? "the step was cancelled" : clock.overdue();
      if (reason !== void 0) done(reason);
    }, POLL_MS);
    worker.on("error", (error3) => done(messageOf(error3)));
    worker.on("exit", () => done("the artifact client stopped early"));
    worker.on("message", (reply) => {
      if ("artifacts" in reply && reply.artifacts[0]?.file !== void 0) clock.restart();
      if (replies.push(reply) === calls.length) done(void 0);
    });
  });
  clearInterval(poll);
  void worker.terminate();
  const error2 = replies.find((reply) => "error" in reply)?.error ?? stopped;
  return {
    artifacts: replies.flatMap((reply) => "artifacts" in reply ? reply.artifacts : []),
    error: error2 === void 0 ? void 0 : firstLine(error2)
  };
}

// src/action/upload.ts
import { randomBytes } from "node:crypto";
import { dirname, extname, join as join2 } from "node:path";
function artifactName(prefix, stem, ending = ".zip") {
  const start = `${prefix}-${portableNames([stem]).join("")}`.replace(/["\\/:<>|*?\p{Cc}]/gu, "_");
  const { read } = new TextEncoder().encodeInto(start, new Uint8Array(LIMITS.artifactNameBytes));
  return `${start.slice(0, read)}-${randomBytes(5).toString("hex")}${ending}`;
}
function parcel({ artifactName: prefix }, key, stem, file) {
  return { key, name: artifactName(prefix, stem, extname(file)), file };
}
function describeLoss(lost, all, reason) {
  const noun = all.every(({ name }) => name.endsWith(".zip")) ? "zip" : "file";
  const folders = [...new Set(lost.map(({ file }) => displayPath(dirname(file))))].join(" and ");
  return `Could not upload ${lost.length} of ${plural(all.length, noun)}: ${reason}
The ${noun}s are in ${folders} on the runner.`;
}
async function uploadFiles(parcels, { retentionDays }, giveUp) {
  if (parcels.length === 0) return { links: /* @__PURE__ */ new Map() };
  const { artifacts, error: error2 } = await withTemporaryFolder(
    (staging) => callService(
      parcels.map(({ name, file }) => ({
        kind: "upload",
        name,
        source: file,
        staged: join2(staging, name),
        retentionDays
      })),
      giveUp
    )
  ).catch((fault) => ({ artifacts: [], error: messageOf(fault) }));
  const links = /* @__PURE__ */ new Map();
  for (const { key, name } of parcels) {
    const id = artifacts.find((artifact) => artifact.name === name)?.id;
    if (id !== void 0) links.set(key, { name, id, url: downloadPage(id) });
  }
  const lost = parcels.filter(({ key }) => !links.has(key));
  return { links, reason: error2, loss: error2 === void 0 ? void 0 : describeLoss(lost, parcels, error2) };
}

// src/action/handover.ts
import { join as join3 } from "node:path";
var timingsEnding = (mark) => `.${mark}.timings.json`;
var resultsEnding = ({ artifactName: prefix }) => `.${markOf(prefix)}.${OUTPUT.results}`;
function timingsParcel(settings, mark, file) {
  return { key: "timings", name: artifactName(settings.artifactName, "plan", timingsEnding(mark)), file };
}
async function resultsParcel(results, nameOf2, outputDir, settings) {
  const details = results.details.map((result) => {
    const name2 = result.archive && nameOf2(result.id);
    return name2 === void 0 ? result : { ...result, archive: { ...result.archive, artifact: { name: name2 } } };
  });
  const file = join3(outputDir, OUTPUT.results);
  await writeAtomically(file, `${JSON.stringify({ ...results, details }, null, 2)}
`).catch(() => {
  });
  const { index, count } = results.shard;
  const name = artifactName(settings.artifactName, `shard-${index}-of-${count}`, resultsEnding(settings));
  return { key: "results", name, file };
}
async function insist(calls, what, signal) {
  const { artifacts, error: error2 } = await callService(calls, signal);
  if (error2 !== void 0) throw new InputError(`Could not download ${what}: ${error2}. Run this job again`);
  return artifacts;
}
function downloads(artifacts, folder) {
  return artifacts.map((artifact) => ({ kind: "download", artifact, folder: join3(folder, String(artifact.id)) }));
}
async function downloadTimings(mark, folder, signal) {
  const what = "the plan's timings";
  const all = await insist([{ kind: "list" }], what, signal);
  const wanted = all.filter(({ name }) => name.endsWith(timingsEnding(mark))).slice(-1);
  const [fetched] = await insist(downloads(wanted, folder), what, signal);
  if (fetched?.file !== void 0) return fetched.file;
  throw new InputError(
    `Could not download ${what}: this run has no artifact that ends in ${timingsEnding(mark)}. If it has expired, run all jobs again`
  );
}
function linked({ folder: _, archive, ...result }, ids) {
  const id = ids.get(archive?.artifact?.name ?? "");
  if (id === void 0 || archive?.artifact === void 0) return result;
  return { ...result, archive: { ...archive, artifact: { name: archive.artifact.name, id, url: downloadPage(id) } } };
}
async function downloadLegs(settings, signal) {
  const what = "the shards' results";
  const all = await insist([{ kind: "list" }], what, signal);
  const wanted = all.filter(({ name }) => name.endsWith(resultsEnding(settings)));
  if (wanted.length === 0) {
    throw new InputError(
      `No shard has uploaded results under the artifact-name "${settings.artifactName}". This job must come after the shards' (needs), and they must have the input shard, the same artifact-name, and upload-artifacts on`
    );
  }
  const ids = new Map(all.map(({ name, id }) => [name, id]));
  return withTemporaryFolder(async (folder) => {
    const legs = [];
    for (const { name, file = name } of await insist(downloads(wanted, folder), what, signal)) {
      const results = await readResults(file, name);
      legs.push(asLeg({ ...results, details: results.details.map((result) => linked(result, ids)) }, name));
    }
    return legs;
  });
}

// src/action/publish.ts
import { existsSync } from "node:fs";
import { join as join4, resolve } from "node:path";

// src/action/summary-html.ts
var ESCAPES = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  // An empty line would end the block.
  "\n": "&#10;"
};
function escapeHtml(text) {
  return printable(text).replace(/[&<>"\n]/g, (character) => ESCAPES[character] ?? character);
}
var code = (text) => `<code>${escapeHtml(text)}</code>`;
var pre = (text) => `<pre>${escapeHtml(text)}</pre>`;
function table(head, rows) {
  const row = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  return ["<table>", row("th", head), ...rows.map((cells) => row("td", cells)), "</table>"].join("\n");
}
var NAME_LENGTH = 400;
var nameOf = ({ id }) => code(clip(id, NAME_LENGTH));
function zipNote({ archive }, upload) {
  if (archive === void 0) return "no zip";
  if (upload === void 0) return `${code(archive.path)} (not uploaded)`;
  return `<a href="${escapeHtml(upload.url)}">download the zip</a> (${formatBytes(archive.bytes)})`;
}

// src/action/summary-trends.ts
var LABEL_LENGTH = 100;
function tableSection(title, head, rows, bytes) {
  if (rows.length === 0) return "";
  let room = bytes;
  const end = rows.findIndex((row) => {
    room -= Buffer.byteLength(table([], [row]));
    return room < 0;
  });
  const rest = end < 0 ? "" : `<p>${ELLIPSIS} and ${formatCount(rows.length - end)} more, in results.json.</p>

`;
  return `<h3>${title}</h3>

${table(head, end < 0 ? rows : rows.slice(0, end))}

${rest}`;
}
function flakySection(details, uploads, bytes) {
  const uploadOf = new Map(uploads.map((upload) => [upload.case, upload]));
  const rows = details.filter(({ flaky }) => flaky).sort((a, b) => (b.history?.flaky_runs ?? 0) - (a.history?.flaky_runs ?? 0)).map((result) => [
    nameOf(result),
    String(result.attempts.length),
    result.history ? flakyRate(result.history) : "this run (no <code>history-dir</code>)",
    zipNote(result, uploadOf.get(result.id))
  ]);
  return tableSection("Flaky", ["Case", "Attempts", "Flaky in", "Zip"], rows, bytes);
}
function figuresOf({ metrics = [], history }) {
  const figures = metrics.map((metric, index) => ({
    label: code(clip(metric.name, LABEL_LENGTH)),
    value: metric.value,
    trend: history?.metrics?.[index],
    format: (value) => escapeHtml(clip(formatMetric(value, metric), LABEL_LENGTH))
  }));
  const trend = history?.duration;
  if (!trend?.regressed || trend.value === void 0) return figures;
  return [{ label: "duration", value: trend.value, trend, format: formatSeconds }, ...figures];
}
function performanceSection(details, bytes) {
  const rows = details.flatMap((result) => figuresOf(result).map((figure) => ({ result, ...figure }))).sort((a, b) => Number(b.trend?.regressed ?? false) - Number(a.trend?.regressed ?? false)).map(({ result, label, value, trend, format }) => [
    nameOf(result),
    label,
    format(value),
    trend?.usual === void 0 ? "" : format(trend.usual),
    trend ? `${formatChange(trend)}${trend.regressed ? " \u26A0\uFE0F regression" : ""}` : ""
  ]);
  return tableSection("Performance", ["Case", "Metric", "Value", "Usual", "Change"], rows, bytes);
}

// src/action/summary.ts
var SLOWEST_CASES = 5;
var TEXT_LENGTH = 4e3;
var SIDE_LIST_BYTES = 50 * KIB;
var DETAIL = ["output", "reason", "headline", "name"];
var bytesOf = (text) => Buffer.byteLength(text);
var problemBlock = (problem) => pre(clip(describeProblem(problem), TEXT_LENGTH));
function section(title, items, render, bytes) {
  if (items.length === 0) return { text: "", complete: true };
  const rest = (count) => `<p>${ELLIPSIS} and ${formatCount(count)} more, for which there is no room here.</p>

`;
  let text = `<h3>${title}</h3>

`;
  let room = bytes - bytesOf(text + rest(items.length));
  for (const [index, item] of items.entries()) {
    const block = `${render(item)}

`;
    room -= bytesOf(block);
    if (room < 0) return { text: text + rest(items.length - index), complete: false };
    text += block;
  }
  return { text, complete: true };
}
function outputBlock({ output }) {
  if (output.trim() === "") return "";
  const half = TEXT_LENGTH / 2;
  const shown = output.length > TEXT_LENGTH ? output.slice(0, half) + ELLIPSIS + output.slice(-half) : output;
  return `<details><summary>Output</summary>${pre(shown)}</details>`;
}
function failureBlock(result, upload, detail) {
  const { file, line } = result.failures[0] ?? result;
  const zip = zipNote(result, upload);
  if (detail === "name") return `<p>${nameOf(result)}${upload ? ` ${zip}` : ""}</p>`;
  const head = `<p><b>${nameOf(result)}</b> ${result.status} at ${code(`${file}:${line}`)}, ${zip}</p>`;
  if (detail === "headline") return head + pre(clip(firstLine(result.message), 200));
  const reason = pre(`${clip(result.message, TEXT_LENGTH)}
rerun: ${clip(result.rerun, TEXT_LENGTH)}`);
  return head + reason + (detail === "output" ? outputBlock(result) : "");
}
function failures(details, uploads, bytes) {
  const failing = details.filter(({ status }) => failsRun(status)).sort((a, b) => Number(a.status === "cancelled") - Number(b.status === "cancelled"));
  const uploadOf = new Map(uploads.map((upload) => [upload.case, upload]));
  let text = "";
  for (const detail of DETAIL) {
    const tried = section(
      "Failures",
      failing,
      (result) => failureBlock(result, uploadOf.get(result.id), detail),
      bytes
    );
    text = tried.text;
    if (tried.complete) break;
  }
  return text;
}
function totals(results) {
  const { conclusion, total, passed, failed, skipped, flaky, duration, machine } = results;
  const verdict = conclusion === "success" ? "\u2705 Command-line tests passed" : "\u274C Command-line tests failed";
  const counts = [total, passed, failed, skipped, flaky].map(formatCount);
  return `<h2>${verdict}</h2>

${table(
    ["Total", "Passed", "Failed", "Skipped", "Flaky", "Time", "Cores", "Memory"],
    [[...counts, formatSeconds(duration), String(machine.cores), `${formatCount(Math.round(machine.memory_mb))} MB`]]
  )}

`;
}
function slowest(details) {
  const rows = details.filter(({ attempts }) => attempts.length > 0).sort((a, b) => b.duration - a.duration).slice(0, SLOWEST_CASES).map((result) => [nameOf(result), formatSeconds(result.duration), String(result.cores), ...usageCells(result)]);
  return rows.length === 0 ? "" : `<h3>Slowest cases</h3>

${table(["Case", "Time", "Cores", "Peak memory", "CPU time"], rows)}
`;
}
function shardTable({ shards }) {
  if (shards === void 0) return "";
  const rows = shards.map(({ index, count, conclusion, total, duration }) => [
    `${index} of ${count}`,
    conclusion === "success" ? "\u2705 passed" : "\u274C failed",
    formatCount(total),
    formatSeconds(duration)
  ]);
  return `<h3>Shards</h3>

${table(["Shard", "Result", "Cases", "Time"], rows)}

`;
}
function ofCases(details, pick) {
  return details.flatMap(
    (result) => pick(result).map((note) => ({ ...note, message: `${result.id}: ${note.message}` }))
  );
}
function renderSummary(results, uploads, reportUrl) {
  const { details } = results;
  const list = (title, problems) => section(title, problems, problemBlock, SIDE_LIST_BYTES).text;
  const report = reportUrl ? `<p><a href="${escapeHtml(reportUrl)}">Open the full report</a></p>

` : "";
  const before = totals(results) + report + list("Errors", results.errors);
  const after = [
    flakySection(details, uploads, SIDE_LIST_BYTES),
    performanceSection(details, SIDE_LIST_BYTES),
    list("Warnings", [...results.warnings, ...ofCases(details, ({ warnings }) => warnings)]),
    list(
      "Left out of the zips",
      ofCases(details, ({ archive }) => archive?.left_out.map((message) => ({ message })) ?? [])
    ),
    list(
      "To inspect",
      ofCases(details, ({ status, file, line, message }) => status === "inspect" ? [{ file, line, message }] : [])
    ),
    list(
      "Expected failures",
      ofCases(details, ({ status, file, line, message }) => status === "xfailed" ? [{ file, line, message }] : [])
    ),
    results.schedule ? `<p>${describeSchedule(results.schedule, (name) => code(clip(name, NAME_LENGTH)))}</p>

` : "",
    shardTable(results),
    slowest(details)
  ].join("");
  return before + failures(details, uploads, LIMITS.summaryBytes - bytesOf(before + after)) + after;
}
function renderRefusal(problems) {
  const title = `\u274C Command-line tests could not run: ${plural(problems.length, "error")}`;
  return section(title, problems, problemBlock, LIMITS.summaryBytes).text;
}

// src/action/publish.ts
function setOutputs(outputs) {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}
async function writeSummary(html) {
  try {
    await summary.addRaw(html).write();
    return [];
  } catch (error2) {
    return [{ message: `Could not write the job summary: ${messageOf(error2)}` }];
  }
}
var zipKey = (caseId) => `case:${caseId}`;
var REPORT_KEY = "report";
function parcelsOf({ details, collected }, outputDir, settings) {
  const zips = details.flatMap(
    ({ id, archive }) => archive ? [parcel(settings, zipKey(id), id, join4(outputDir, archive.path))] : []
  );
  return collected ? [...zips, parcel(settings, "collected", "collected", join4(outputDir, collected.path))] : zips;
}
async function batchOf(results, outputDir, settings) {
  const { shard, shards } = results;
  if (!settings.uploadArtifacts) return [];
  const page = join4(outputDir, OUTPUT.html);
  const stem = shard ? `report-shard-${shard.index}-of-${shard.count}` : "report";
  const parcels = [
    ...existsSync(page) ? [parcel(settings, REPORT_KEY, stem, page)] : [],
    ...shards ? [] : parcelsOf(results, outputDir, settings)
  ];
  if (shard === void 0) return parcels;
  const nameOf2 = (id) => parcels.find(({ key }) => key === zipKey(id))?.name;
  return [await resultsParcel({ ...results, shard }, nameOf2, outputDir, settings), ...parcels];
}
function shardLinks({ details }) {
  return details.flatMap(({ id: caseId, archive }) => {
    const { name, id, url } = archive?.artifact ?? {};
    return name && url && id !== void 0 ? [[zipKey(caseId), { name, id, url }]] : [];
  });
}
function exitCodeOf({ conclusion }, { failOnFailure }, signal) {
  return signal.aborted || conclusion === "failure" && failOnFailure ? 1 : 0;
}
async function publishResults(results, options, settings, giveUp) {
  const outputDir = resolve(options.workspace, options.outputDir);
  const { conclusion, total, passed, failed, skipped, flaky } = results;
  setOutputs({
    conclusion,
    total,
    passed,
    failed,
    skipped,
    flaky,
    "junit-xml": resolve(options.junitXml ?? join4(outputDir, OUTPUT.junit)),
    "results-json": join4(outputDir, OUTPUT.results)
  });
  const { links: own, loss } = await uploadFiles(await batchOf(results, outputDir, settings), settings, giveUp);
  const links = new Map([...own, ...shardLinks(results)]);
  const warnings = loss === void 0 ? [] : [{ message: loss }];
  const uploaded = results.details.flatMap(({ id }) => {
    const link = links.get(zipKey(id));
    return link ? [{ case: id, ...link }] : [];
  });
  const reportUrl = links.get(REPORT_KEY)?.url;
  setOutputs({ artifacts: uploaded, "report-url": reportUrl ?? "" });
  for (const { name, url } of links.values()) info(safeForLog(`Uploaded ${name}: ${url}`));
  if (settings.jobSummary) {
    const summary2 = renderSummary({ ...results, warnings: [...warnings, ...results.warnings] }, uploaded, reportUrl);
    warnings.push(...await writeSummary(summary2));
  }
  const marks = settings.annotations ? annotationsOf(results) : {};
  annotate({ ...marks, warning: [...warnings, ...marks.warning ?? []] });
}
async function publishRefusal(problems, settings) {
  for (const problem of problems.slice(LIMITS.annotations)) info(safeForLog(describeProblem(problem)));
  const warning2 = settings?.jobSummary === false ? [] : await writeSummary(renderRefusal(problems));
  annotate({ error: problems, warning: warning2 });
  setOutputs({ conclusion: "failure", total: 0, passed: 0, failed: 0, skipped: 0, flaky: 0, artifacts: [] });
}

export {
  annotate,
  withTemporaryFolder,
  uploadFiles,
  timingsParcel,
  downloadTimings,
  downloadLegs,
  setOutputs,
  exitCodeOf,
  publishResults,
  publishRefusal
};
