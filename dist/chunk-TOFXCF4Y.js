import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  caseTitle,
  describeOutput
} from "./chunk-EE4GQNWW.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  printable
} from "./chunk-INZ2SRZ2.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  clip,
  plural
} from "./chunk-RCERDZPE.js";
import {
  describeProblem
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/report/annotations.ts
import { realpathSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
var SEVERITIES = ["error", "warning", "notice"];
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
    message: finding.message.trimEnd(),
    output: index === 0 ? output : void 0,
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
      ...inRounds(details.map(({ id, warnings: warnings2 }) => warnings2.map((warning) => ({ ...warning, title: id }))))
    ],
    notice: details.filter(({ status }) => status === "xfailed" || status === "inspect").map((result) => ({ ...wholeCase(result), title: caseTitle(result) }))
  };
}
function repositoryPath(file) {
  const root = process.env.GITHUB_WORKSPACE || ".";
  const paths = [resolve(root), realpathSync(root)].map((base) => displayPath(resolve(file), base));
  return paths.find((path) => !isAbsolute(path));
}
function fitted(severity, annotation, remainder) {
  const file = annotation.file && repositoryPath(annotation.file);
  const footer = annotation.footer && clip(annotation.footer, LIMITS.annotationLength / 4);
  const ending = [footer, remainder].map((part) => part ? `
${part}` : "").join("");
  const body = [describeProblem(annotation), annotation.output].filter(Boolean).join("\n");
  const message = clip(body, LIMITS.annotationLength - ending.length) + ending;
  return {
    severity,
    message: printable(message),
    title: annotation.title && clip(annotation.title, TITLE_LENGTH),
    ...file ? { file, line: annotation.line } : {}
  };
}
function forGitHub(annotations) {
  return SEVERITIES.flatMap((severity) => {
    const all = annotations[severity] ?? [];
    const hidden = all.length - LIMITS.annotations;
    const remainder = `
GitHub shows ${LIMITS.annotations} of ${plural(all.length, severity)}. See the log and the job summary for the other ${hidden}.`;
    return all.slice(0, LIMITS.annotations).map(
      (annotation, index) => fitted(severity, annotation, hidden > 0 && index === LIMITS.annotations - 1 ? remainder : void 0)
    );
  });
}

export {
  SEVERITIES,
  annotationsOf,
  forGitHub
};
