import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/results/verdict.ts
var HARMLESS = /* @__PURE__ */ new Set(["passed", "skipped", "xfailed", "inspect"]);
function failsRun(status) {
  return !HARMLESS.has(status);
}
function tally(details, errors) {
  const passed = details.filter(({ status }) => status === "passed").length;
  const failed = details.filter(({ status }) => failsRun(status)).length;
  return {
    conclusion: failed > 0 || errors.length > 0 ? "failure" : "success",
    total: details.length,
    passed,
    failed,
    skipped: details.length - passed - failed,
    flaky: details.filter(({ flaky }) => flaky).length
  };
}

export {
  failsRun,
  tally
};
