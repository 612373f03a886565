import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  lockFolder
} from "./chunk-AJPZ5KYW.js";
import {
  OUTPUT
} from "./chunk-KYANDTUJ.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import {
  writeAtomically
} from "./chunk-3WRUBAGL.js";
import {
  describeFailure,
  describeFindings,
  describePlace
} from "./chunk-MMZPB4MB.js";
import {
  LIMITS
} from "./chunk-QDFUMV3C.js";
import {
  clip,
  firstLine
} from "./chunk-5BIARSMU.js";
import {
  InputError,
  codeOf,
  describeProblem,
  messageOf
} from "./chunk-ADIQ2TOZ.js";

// src/output/remove.ts
import { chmod, lstat, readdir, rm } from "node:fs/promises";
import { sep } from "node:path";
async function removeTree(path) {
  try {
    await rm(path, { recursive: true, force: true });
  } catch {
    await makeWritable(Buffer.from(path));
    await rm(path, { recursive: true, force: true, maxRetries: 3 });
  }
}
async function makeWritable(path) {
  try {
    if (!(await lstat(path)).isDirectory()) return;
    await chmod(path, 448);
    for (const name of await readdir(path, "buffer")) await makeWritable(Buffer.concat([path, Buffer.from(sep), name]));
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

// src/output/folder.ts
import { mkdir, readdir as readdir2, realpath, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
var MARKER = ".cli-test-output";
var CURE = "Give output-dir a new or empty folder.";
var LITTER = /* @__PURE__ */ new Set([".DS_Store", "Thumbs.db", "desktop.ini"]);
async function claimOutputFolder(path, workspace) {
  const folder = resolve(workspace, path);
  let release;
  try {
    await mkdir(folder, { recursive: true });
    await refuseUsersFolder(folder, workspace);
    await writeOnce(join(folder, MARKER), "cli-test replaces its reports in this folder on every run.\n");
    await writeOnce(join(folder, ".gitignore"), "*\n");
    release = await lockFolder(folder);
    for (const name of await readdir2(folder)) if (isOurs(name)) await removeTree(join(folder, name));
    return { path: folder, release };
  } catch (error) {
    await release?.();
    if (error instanceof InputError) throw error;
    const cause = codeOf(error) === "EEXIST" ? "it is a file" : messageOf(error);
    throw new InputError(`Cannot use ${displayPath(folder)} as the output folder: ${cause}. ${CURE}`);
  }
}
async function refuseUsersFolder(folder, workspace) {
  const refuse = (reason) => new InputError(`The output folder ${displayPath(folder)} ${reason}. ${CURE}`);
  if (isInside(await realpath(folder), await realpath(workspace))) throw refuse("is the workspace, or holds it");
  const names = (await readdir2(folder)).filter((name) => !LITTER.has(name));
  if (names.length > 0 && !names.includes(MARKER)) {
    throw refuse(`holds files that cli-test did not write, such as ${names[0]}`);
  }
}
function isOurs(name) {
  return Object.values(OUTPUT).some((ours) => name === ours || name.startsWith(`.${ours}.`) && name.endsWith(".tmp"));
}
async function writeOnce(path, text) {
  try {
    await writeFile(path, text, { flag: "wx" });
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  }
}

// src/report/files.ts
import { join as join2, resolve as resolve2 } from "node:path";

// src/report/junit.ts
var RUN_NAME = "cli-test";
var OUTCOMES = {
  passed: void 0,
  failed: "failure",
  xpassed: "failure",
  timeout: "error",
  crashed: "error",
  error: "error",
  cancelled: "error",
  skipped: "skipped",
  xfailed: "skipped",
  inspect: "skipped"
};
async function renderJUnit(results) {
  const { renderXml } = await import("./xml-7BCP7XB6.js");
  const { details, errors } = results;
  const suites = [...byFile(details)].map(([file, cases]) => fileSuite(file, cases, results.started_at));
  return renderXml({
    name: "testsuites",
    attributes: {
      name: RUN_NAME,
      tests: details.length + errors.length,
      failures: count(details, "failure"),
      errors: count(details, "error") + errors.length,
      time: results.duration.toFixed(3)
    },
    content: errors.length > 0 ? [...suites, errorSuite(errors)] : suites
  });
}
function byFile(details) {
  const files = /* @__PURE__ */ new Map();
  for (const result of details) {
    const cases = files.get(result.file) ?? [];
    cases.push(result);
    files.set(result.file, cases);
  }
  return files;
}
function count(cases, outcome2) {
  return cases.filter(({ status }) => OUTCOMES[status] === outcome2).length;
}
function fileSuite(file, cases, timestamp) {
  return {
    name: "testsuite",
    attributes: {
      name: file,
      file,
      tests: cases.length,
      failures: count(cases, "failure"),
      errors: count(cases, "error"),
      skipped: count(cases, "skipped"),
      time: cases.reduce((sum, { duration }) => sum + duration, 0).toFixed(3),
      timestamp
    },
    content: cases.map(testCase)
  };
}
function errorSuite(errors) {
  return {
    name: "testsuite",
    attributes: { name: RUN_NAME, tests: errors.length, failures: 0, errors: errors.length, skipped: 0 },
    content: errors.map((error, index) => ({
      name: "testcase",
      attributes: { name: `run error ${index + 1}`, classname: RUN_NAME },
      content: [{ name: "error", attributes: summary("error", error.message), content: describeProblem(error) }]
    }))
  };
}
function testCase(result) {
  const warnings = result.warnings.map((warning) => `WARNING ${describeProblem(warning)}`).join("\n");
  return {
    name: "testcase",
    attributes: { name: result.id, classname: result.file, time: result.duration.toFixed(3) },
    content: [
      ...outcome(result),
      ...otherAttempts(result),
      ...textElement("system-out", result.output),
      ...textElement("system-err", warnings)
    ]
  };
}
function outcome(result) {
  const name = OUTCOMES[result.status];
  if (name === void 0) return [];
  const content = name === "skipped" ? result.message : `${describePlace(result.failures[0] ?? result)}
${describeFailure({ ...result, output: "" })}`;
  return [{ name, attributes: summary(result.status, result.message), content }];
}
function otherAttempts(result) {
  const failed = result.attempts.filter(({ status }) => failsRun(status));
  if (result.status === "passed") return failed.map((attempt) => attemptElement("flakyFailure", attempt, result));
  return failsRun(result.status) ? failed.slice(1).map((attempt) => attemptElement("rerunFailure", attempt, result)) : [];
}
function attemptElement(name, { status, failures, output }, result) {
  const place = failures[0] ?? result;
  return {
    name,
    attributes: summary(status, failures[0]?.message ?? ""),
    content: [
      ...textElement("stackTrace", `${describePlace(place)}
${describeFindings(failures, place)}`),
      ...textElement("system-out", output)
    ]
  };
}
function summary(status, message) {
  return { type: status, message: clip(firstLine(message), LIMITS.failureLineLength) || status };
}
function textElement(name, content) {
  return content === "" ? [] : [{ name, content }];
}

// src/report/files.ts
async function writeReportFiles(results, { outputDir, junitXml }) {
  let junit;
  const junitText = () => junit ??= renderJUnit(results);
  const reports = /* @__PURE__ */ new Map([
    [join2(outputDir, OUTPUT.results), () => `${JSON.stringify(results, null, 2)}
`],
    [join2(outputDir, OUTPUT.junit), junitText]
  ]);
  if (junitXml !== void 0) reports.set(junitXml, junitText);
  const problems = [];
  for (const [path, render] of reports) {
    try {
      await writeAtomically(path, await render());
    } catch (error) {
      problems.push({ message: `Cannot write the report ${displayPath(resolve2(path))}: ${messageOf(error)}` });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}

export {
  removeTree,
  claimOutputFolder,
  writeReportFiles
};
