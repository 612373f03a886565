import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  groupBy
} from "./chunk-UMPAMI3D.js";
import {
  writeAtomically
} from "./chunk-GTIMNIRH.js";
import {
  describeFailure,
  describeFindings,
  describePlace
} from "./chunk-EE4GQNWW.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  OUTPUT
} from "./chunk-6GEHXMHI.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  clip,
  firstLine
} from "./chunk-RCERDZPE.js";
import {
  InputError,
  describeProblem,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/report/files.ts
import { join, resolve } from "node:path";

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
  const { renderXml } = await import("./xml-WPSVIEJ4.js");
  const { details, errors } = results;
  const suites = [...groupBy(details, ({ file }) => file)].map(
    ([file, cases]) => fileSuite(file, cases, results.started_at)
  );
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
function cannotWrite(path, error) {
  return { message: `Cannot write the report ${displayPath(resolve(path))}: ${messageOf(error)}` };
}
async function writePage(results, path) {
  try {
    const { renderReport } = await import("./report-page-PPYIW56O.js");
    await writeAtomically(path, await renderReport(results));
    return results;
  } catch (error) {
    return { ...results, warnings: [...results.warnings, cannotWrite(path, error)] };
  }
}
async function writeReportFiles(given, { outputDir, junitXml }) {
  const results = await writePage(given, join(outputDir, OUTPUT.html));
  let junit;
  const junitText = () => junit ??= renderJUnit(results);
  const reports = /* @__PURE__ */ new Map([
    [join(outputDir, OUTPUT.results), () => `${JSON.stringify(results, null, 2)}
`],
    [join(outputDir, OUTPUT.junit), junitText]
  ]);
  if (junitXml !== void 0) reports.set(junitXml, junitText);
  const problems = [];
  for (const [path, render] of reports) {
    try {
      await writeAtomically(path, await render());
    } catch (error) {
      problems.push(cannotWrite(path, error));
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return results;
}

export {
  writeReportFiles
};
