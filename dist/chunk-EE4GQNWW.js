import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  printable
} from "./chunk-INZ2SRZ2.js";
import {
  clip,
  indent
} from "./chunk-RCERDZPE.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/report/failure.ts
var SHORT_LABELS = { passed: "PASS", failed: "FAIL", skipped: "SKIP" };
function caseTitle({ status, flaky, id }) {
  const label = flaky && status === "passed" ? "FLAKY" : SHORT_LABELS[status] ?? status.toUpperCase();
  return `${label} ${printable(id).replaceAll("\n", " ")}`;
}
function describePlace({ file, line }) {
  return `${file}:${line}`;
}
function describeFailure(result) {
  const reasons = result.failures.length > 0 ? describeFindings(result.failures, result) : result.message;
  const body = [reasons, describeOutput(result.output), `rerun: ${result.rerun}`].filter(Boolean).join("\n");
  return printable(`${caseTitle(result)} (${describePlace(result)})
`) + indent(printable(body));
}
function describeFindings(findings, known) {
  return findings.map((finding) => {
    const place = describePlace(finding);
    return finding.message.trimEnd() + (place === describePlace(known) ? "" : `
  at ${place}`);
  }).join("\n");
}
function describeOutput(output) {
  const text = printable(output).trimEnd();
  if (text === "") return "";
  const lines = text.split("\n");
  const shown = lines.slice(-LIMITS.failureOutputLines).map((line) => clip(line, LIMITS.failureLineLength));
  const heading = shown.length < lines.length ? `output (last ${shown.length} lines):` : "output:";
  return `${heading}
${indent(shown.join("\n"))}`;
}

export {
  caseTitle,
  describePlace,
  describeFailure,
  describeFindings,
  describeOutput
};
