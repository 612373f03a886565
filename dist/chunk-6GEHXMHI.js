import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/output/layout.ts
var DEFAULT_OUTPUT_DIR = ".cli-test";
var OUTPUT = {
  results: "results.json",
  junit: "junit.xml",
  html: "report.html",
  cases: "cases",
  setup: "setup",
  archives: "archives",
  collected: "collected",
  collectedZip: "collected.zip",
  scratch: "scratch"
};
var LAST_FAILED = "last-failed.json";

export {
  DEFAULT_OUTPUT_DIR,
  OUTPUT,
  LAST_FAILED
};
