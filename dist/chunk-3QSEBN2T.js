import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/compare/formats.ts
var RANGE = ["start_line", "end_line", "start_column", "end_column"];
var TOLERANCE = ["rtol", "atol"];
var FORMATS = /* @__PURE__ */ new Map();
FORMATS.set("text", {
  extensions: [".txt", ".log", ".out", ".md", ".py", ".js", ".css", ".html", ".htm"],
  options: [...RANGE, ...TOLERANCE, "transform", "strict_line_ends"],
  load: async () => (await import("./compare-RNIRNCTM.js")).compareText
});
FORMATS.set("binary", {
  extensions: [],
  options: ["start_line", "end_line", "similarity"],
  load: async () => (await import("./compare-ZFZUWW2J.js")).compareBinary
});
FORMATS.set("h5", {
  extensions: [".h5", ".hdf5", ".he5"],
  options: [...RANGE, ...TOLERANCE, "tables", "table_regex", "structure_only", "expand_path", "data_filter", "ignore"],
  load: async () => (await import("./compare-XLU5WI3S.js")).compareHdf5
});
FORMATS.set("csv", {
  extensions: [".csv", ".tsv"],
  options: [...RANGE, ...TOLERANCE, "delimiter", "quotechar", "data_filter", "ignore"],
  load: async () => (await import("./compare-3BKV4XLW.js")).compareCsv
});
FORMATS.set("json", {
  extensions: [".json", ".jsonl", ".ndjson"],
  options: [...RANGE, ...TOLERANCE, "compare_mode", "key_field", "ignore"],
  load: async () => (await import("./compare-SG7BQZDI.js")).compareJson
});
FORMATS.set("xml", {
  extensions: [".xml"],
  options: [...RANGE, ...TOLERANCE, "ignore"],
  load: async () => (await import("./compare-7LINLUXE.js")).compareXml
});
FORMATS.set("dir", {
  extensions: [],
  // Each file gets those that its own type reads.
  options: [...new Set([...FORMATS.values()].flatMap(({ options }) => options))],
  load: async () => (await import("./folder-IHW6PLSB.js")).compareFolders
});

export {
  FORMATS
};
