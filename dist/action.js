import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  Masker,
  OUTPUT,
  portableNames,
  runSuite
} from "./chunk-X63RQW4P.js";
import "./chunk-OF4CAKWK.js";
import "./chunk-E44M6FUE.js";
import "./chunk-J5WRMQSQ.js";
import "./chunk-QTSQ4AVS.js";
import {
  delayed,
  interruptSignal
} from "./chunk-P54RT7BU.js";
import "./chunk-TRJ5KQ44.js";
import "./chunk-EO3GUNDQ.js";
import "./chunk-LWBMF4LG.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VOIL5R24.js";
import {
  debug,
  error,
  info,
  isDebug,
  notice,
  setOutput,
  setSecret,
  summary,
  warning
} from "./chunk-UHJETC45.js";
import {
  parseOptions,
  parseVariables
} from "./chunk-LSOCDJDT.js";
import "./chunk-B6AV3234.js";
import {
  explainIssue,
  flag,
  numeric
} from "./chunk-LTMNUX37.js";
import "./chunk-VGZRMNWJ.js";
import "./chunk-NNYE5I4N.js";
import "./chunk-O4UQ3A5G.js";
import "./chunk-CB2N66DR.js";
import {
  nearest
} from "./chunk-ZDJ2A5RI.js";
import "./chunk-BBGBYNLW.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import "./chunk-LV4CWAE3.js";
import {
  int,
  object,
  string
} from "./chunk-WCACGYIN.js";
import {
  consoleReporter
} from "./chunk-AB4XAKO7.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  caseTitle,
  describeOutput
} from "./chunk-F426O65C.js";
import {
  safeForLog
} from "./chunk-RPAAFARS.js";
import {
  printable
} from "./chunk-VB2NCIOH.js";
import {
  KIB,
  LIMITS,
  MIB
} from "./chunk-QSHL4BIP.js";
import {
  ELLIPSIS,
  clip,
  firstLine,
  formatBytes,
  formatCount,
  formatSeconds,
  plural
} from "./chunk-5BIARSMU.js";
import {
  InputError,
  codeOf,
  describeProblem,
  gather,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/action/main.ts
import { inspect } from "node:util";

// src/action/inputs.ts
function lines(text) {
  return text.split(/[\r\n]/).map((line) => line.trim()).filter((line) => line !== "");
}
var commasOrLines = (text) => lines(text.replaceAll(",", "\n"));
var asTyped = (text) => text;
var RUN_INPUTS = {
  cases: lines,
  workspace: asTyped,
  outputDir: asTyped,
  junitXml: asTyped,
  workers: asTyped,
  cpuCores: asTyped,
  memoryMb: asTyped,
  filter: asTyped,
  tags: commasOrLines,
  excludeTags: commasOrLines,
  variables: (text) => parseVariables(lines(text), "input variables"),
  strict: asTyped,
  allowEmpty: asTyped,
  mask: lines,
  maxOutputMb: asTyped,
  maxArchives: asTyped,
  maxArchiveMb: asTyped,
  maxTotalArchiveMb: asTyped,
  archiveInclude: lines,
  archiveExclude: lines
};
var settingsSchema = object({
  failOnFailure: flag.default(true),
  annotations: flag.default(true),
  jobSummary: flag.default(true),
  uploadArtifacts: flag.default(true),
  artifactName: string().default("cli-test"),
  retentionDays: numeric(int().min(1)).optional()
});
var inputName = (key) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
var label = (key) => `input ${inputName(key)}`;
var INPUT_NAMES = Object.keys({ ...RUN_INPUTS, ...settingsSchema.shape }).map(inputName);
function givenInputs(env) {
  const inputs = Object.entries(env).filter(([name]) => name.startsWith("INPUT_"));
  return new Map(inputs.map(([name, text = ""]) => [name.slice("INPUT_".length).toLowerCase(), text.trim()]));
}
function secretsOf(given) {
  return lines(given.get("mask") ?? "");
}
function readGiven(given, readers) {
  return Object.fromEntries(
    Object.entries(readers).flatMap(([key, read]) => {
      const text = given.get(inputName(key));
      return text ? [[key, read(text)]] : [];
    })
  );
}
function parseSettings(given) {
  const readers = Object.fromEntries(Object.keys(settingsSchema.shape).map((key) => [key, asTyped]));
  const parsed = settingsSchema.safeParse(readGiven(given, readers), { error: explainIssue });
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({ message: `${label(String(path[0]))} ${message}` }))
  );
}
function parseInputs(given) {
  const problems = [...given.keys()].filter((name) => !INPUT_NAMES.includes(name)).map((name) => ({ message: `unknown input "${name}"; did you mean "${nearest(name, INPUT_NAMES)[0]}"?` }));
  const options = gather(problems, () => parseOptions({ workers: "auto", ...readGiven(given, RUN_INPUTS) }, label));
  const settings = gather(problems, () => parseSettings(given));
  if (options === void 0 || settings === void 0 || problems.length > 0) throw new InputError(problems);
  return { options, settings };
}

// src/action/publish.ts
import { join as join2, resolve as resolve2 } from "node:path";

// src/action/annotations.ts
import { realpathSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
var SEVERITIES = ["error", "warning", "notice"];
var SEND = { error, warning, notice };
var TITLE_LENGTH = 255;
function inRounds(byCase) {
  return byCase.flatMap((annotations) => annotations.map((annotation, round) => ({ annotation, round }))).sort((a, b) => a.round - b.round).map(({ annotation }) => annotation);
}
function wholeCase({ file, line, message, status }) {
  return { file, line, message: message || status };
}
function failedChecks(result) {
  const findings = result.failures.length > 0 ? result.failures : [wholeCase(result)];
  const output = describeOutput(result.output);
  return findings.map((finding, index) => ({
    ...finding,
    message: [finding.message.trimEnd(), index === 0 && output].filter(Boolean).join("\n"),
    title: caseTitle(result),
    footer: `rerun: ${result.rerun}`
  }));
}
function annotationsOf({ details, errors, warnings }) {
  const failing = details.filter(({ status }) => failsRun(status));
  const cancelled = failing.filter(({ status }) => status === "cancelled");
  const failed = failing.filter(({ status }) => status !== "cancelled");
  return {
    error: [...errors, ...inRounds(failed.map(failedChecks)), ...cancelled.flatMap(failedChecks)],
    warning: [
      ...warnings,
      ...inRounds(details.map(({ id, warnings: warnings2 }) => warnings2.map((warning2) => ({ ...warning2, title: id }))))
    ],
    notice: details.filter(({ status }) => status === "xfailed" || status === "inspect").map((result) => ({ ...wholeCase(result), title: caseTitle(result) }))
  };
}
function repositoryPath(file) {
  const root = process.env.GITHUB_WORKSPACE || ".";
  const paths = [resolve(root), realpathSync(root)].map((base) => displayPath(resolve(file), base));
  return paths.find((path) => !isAbsolute(path));
}
function send(severity, annotation, remainder) {
  const file = annotation.file && repositoryPath(annotation.file);
  const footer = annotation.footer && clip(annotation.footer, LIMITS.annotationLength / 4);
  const ending = [footer, remainder].map((part) => part ? `
${part}` : "").join("");
  const message = clip(describeProblem(annotation), LIMITS.annotationLength - ending.length) + ending;
  SEND[severity](printable(message), {
    title: annotation.title && clip(annotation.title, TITLE_LENGTH),
    ...file ? { file, startLine: annotation.line } : {}
  });
}
function annotate(annotations) {
  for (const severity of SEVERITIES) {
    const all = annotations[severity] ?? [];
    const hidden = all.length - LIMITS.annotations;
    const remainder = `
GitHub shows ${LIMITS.annotations} of ${plural(all.length, severity)}. See the log and the job summary for the other ${hidden}.`;
    for (const [index, annotation] of all.slice(0, LIMITS.annotations).entries()) {
      send(severity, annotation, hidden > 0 && index === LIMITS.annotations - 1 ? remainder : void 0);
    }
  }
}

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

// src/action/summary.ts
var SLOWEST_CASES = 5;
var NAME_LENGTH = 400;
var TEXT_LENGTH = 4e3;
var SIDE_LIST_BYTES = 50 * KIB;
var DETAIL = ["output", "reason", "headline", "name"];
var bytesOf = (text) => Buffer.byteLength(text);
var nameOf = ({ id }) => code(clip(id, NAME_LENGTH));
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
function zipNote({ archive }, upload) {
  if (archive === void 0) return "no zip";
  if (upload === void 0) return `${code(archive.path)} (not uploaded)`;
  return `<a href="${escapeHtml(upload.url)}">download the zip</a> (${formatBytes(archive.bytes)})`;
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
  const rows = details.filter(({ attempts }) => attempts.length > 0).sort((a, b) => b.duration - a.duration).slice(0, SLOWEST_CASES).map((result) => [nameOf(result), formatSeconds(result.duration), String(result.cores)]);
  return rows.length === 0 ? "" : `<h3>Slowest cases</h3>

${table(["Case", "Time", "Cores"], rows)}
`;
}
function ofCases(details, pick) {
  return details.flatMap(
    (result) => pick(result).map((note) => ({ ...note, message: `${result.id}: ${note.message}` }))
  );
}
function renderSummary(results, uploads) {
  const { details } = results;
  const list = (title, problems) => section(title, problems, problemBlock, SIDE_LIST_BYTES).text;
  const before = totals(results) + list("Errors", results.errors);
  const after = [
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
    slowest(details)
  ].join("");
  return before + failures(details, uploads, LIMITS.summaryBytes - bytesOf(before + after)) + after;
}
function renderRefusal(problems) {
  const title = `\u274C Command-line tests could not run: ${plural(problems.length, "error")}`;
  return section(title, problems, problemBlock, LIMITS.summaryBytes).text;
}

// src/action/upload.ts
import { randomBytes } from "node:crypto";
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

// src/action/upload.ts
var POLL_MS = 100;
function artifactName(prefix, caseId) {
  const stem = `${prefix}-${portableNames([caseId]).join("")}`.replace(/["\\/:<>|*?\p{Cc}]/gu, "_");
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(LIMITS.artifactNameBytes));
  return `${stem.slice(0, read)}-${randomBytes(5).toString("hex")}.zip`;
}
function downloadPage(id) {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
  return `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}`;
}
async function send2(request, ids, giveUp) {
  const clock = new UploadClock(Number(process.env.ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS) || LIMITS.uploadSeconds * 1e3);
  const worker = new Worker(bundleFile("upload-worker.js"), { workerData: request, stdout: true, stderr: true });
  worker.stderr.resume();
  createInterface({ input: worker.stdout }).on("line", (line) => {
    clock.readClientLog(line);
    if (isDebug() && !line.startsWith("::")) debug(line);
  });
  const errors = [];
  let poll;
  await new Promise((done) => {
    const stop = (reason) => {
      if (reason === void 0) return;
      errors.push(reason);
      done();
    };
    poll = setInterval(() => stop(giveUp.aborted ? "the step was cancelled" : clock.overdue()), POLL_MS);
    worker.on("error", (error2) => stop(messageOf(error2)));
    worker.on("exit", () => stop("the artifact client stopped early"));
    worker.on("message", (outcome) => {
      if ("id" in outcome) ids.set(outcome.name, outcome.id);
      else errors.push(outcome.error);
      if (ids.size + errors.length === request.zips.length) done();
    });
  });
  clearInterval(poll);
  void worker.terminate();
  if (ids.size < request.zips.length) throw new Error(errors[0]);
}
async function uploadZips(details, outputDir, settings, giveUp) {
  const zips = details.flatMap(
    ({ id, archive }) => archive ? [{ case: id, name: artifactName(settings.artifactName, id), source: join(outputDir, archive.path) }] : []
  );
  if (zips.length === 0 || !settings.uploadArtifacts) return { uploaded: [], warnings: [] };
  const ids = /* @__PURE__ */ new Map();
  const warnings = [];
  try {
    if (!process.env.ACTIONS_RUNTIME_TOKEN || !process.env.ACTIONS_RESULTS_URL) {
      throw new Error("this runner offers no artifact service");
    }
    const staging = await mkdtemp(join(process.env.RUNNER_TEMP || tmpdir(), "cli-test-upload-"));
    const jobs = zips.map((zip) => ({ ...zip, staged: join(staging, zip.name) }));
    await send2({ zips: jobs, retentionDays: settings.retentionDays }, ids, giveUp).finally(
      () => rm(staging, { recursive: true, force: true }).catch(() => {
      })
    );
  } catch (error2) {
    const lost = `Could not upload ${zips.length - ids.size} of ${plural(zips.length, "zip")}`;
    const kept = `The zips are in ${displayPath(join(outputDir, OUTPUT.archives))} on the runner.`;
    warnings.push({ message: `${lost}: ${firstLine(messageOf(error2))}
${kept}` });
  }
  const uploaded = zips.flatMap((zip) => {
    const id = ids.get(zip.name);
    return id === void 0 ? [] : [{ case: zip.case, name: zip.name, id, url: downloadPage(id) }];
  });
  return { uploaded, warnings };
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
async function publishResults(results, options, settings, giveUp) {
  const outputDir = resolve2(options.workspace, options.outputDir);
  const { conclusion, total, passed, failed, skipped, flaky } = results;
  setOutputs({
    conclusion,
    total,
    passed,
    failed,
    skipped,
    flaky,
    "junit-xml": resolve2(options.junitXml ?? join2(outputDir, OUTPUT.junit)),
    "results-json": join2(outputDir, OUTPUT.results)
  });
  const { uploaded, warnings } = await uploadZips(results.details, outputDir, settings, giveUp);
  setOutputs({ artifacts: uploaded });
  for (const { name, url } of uploaded) info(safeForLog(`Uploaded ${name}: ${url}`));
  if (settings.jobSummary) {
    const summary2 = renderSummary({ ...results, warnings: [...warnings, ...results.warnings] }, uploaded);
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

// src/action/output-dir.ts
import { createHash } from "node:crypto";
import { mkdirSync } from "node:fs";
import { join as join3, resolve as resolve3 } from "node:path";
var DEFAULT = ".cli-test";
function claim(folder) {
  const temp = process.env.RUNNER_TEMP;
  if (!temp) return true;
  try {
    mkdirSync(join3(temp, `cli-test-used-${createHash("sha256").update(folder).digest("hex").slice(0, 16)}`));
    return true;
  } catch (error2) {
    return codeOf(error2) !== "EEXIST";
  }
}
function claimOutputDir({ workspace, outputDir }) {
  for (let use = 1; ; use++) {
    const candidate = use === 1 ? outputDir : `${outputDir}-${use}`;
    if (claim(resolve3(workspace, candidate)) || outputDir !== DEFAULT) return candidate;
  }
}

// src/action/run.ts
async function runStep(given, settings, verbose) {
  const signal = interruptSignal();
  const giveUpUploads = delayed(signal, LIMITS.cancelledUploadSeconds);
  const options = { ...given, outputDir: claimOutputDir(given) };
  const reporters = [consoleReporter({ write: (text) => process.stdout.write(text), verbose })];
  const results = await runSuite(options, { reporters, signal });
  await publishResults(results, options, settings, giveUpUploads);
  return signal.aborted || results.conclusion === "failure" && settings.failOnFailure ? 1 : 0;
}

// src/action/main.ts
async function main() {
  const given = givenInputs(process.env);
  const secrets = secretsOf(given);
  for (const secret of secrets) setSecret(secret);
  let settings;
  try {
    const inputs = parseInputs(given);
    settings = inputs.settings;
    return await runStep(inputs.options, settings, isDebug());
  } catch (error2) {
    const problems = error2 instanceof InputError ? error2.problems : [{ message: `Internal error: ${inspect(error2)}` }];
    const masker = new Masker(secrets);
    await publishRefusal(
      problems.map((problem) => ({ ...problem, message: masker.text(problem.message) })),
      settings
    );
    return 2;
  }
}
var exitCode = await main();
process.stdout.write("", () => process.exit(exitCode));
