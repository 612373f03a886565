import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  require_picomatch
} from "./chunk-U5CXVESC.js";
import {
  comparePair,
  detectType,
  idleOptions
} from "./chunk-DVHYBVEI.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import {
  fileTypesFor
} from "./chunk-7E2BZN4J.js";
import "./chunk-RCERDZPE.js";
import {
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-4ZFFIFDB.js";
import {
  __toESM
} from "./chunk-E6AZRTMP.js";

// src/compare/folder.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { lstatSync, readdirSync, readlinkSync } from "node:fs";
import { join } from "node:path";
function ignoredBy(patterns = []) {
  const matchers = patterns.map(
    (pattern) => (0, import_picomatch.default)(pattern.replace(/\/$/, ""), { dot: true, basename: !/\/./.test(pattern), nonegate: true })
  );
  return (path) => matchers.some((matches) => matches(path));
}
function child({ path, name }, entry) {
  return { path: join(path, entry), name: `${name.replace(/\/$/, "")}/${entry}` };
}
function entriesOf({ path, name }) {
  try {
    return readdirSync(path);
  } catch (error) {
    throw new Error(`${name} cannot be read: ${messageOf(error)}`);
  }
}
function kindOf({ path }) {
  const stats = lstatSync(path);
  if (stats.isSymbolicLink()) return `a link to ${readlinkSync(path)}`;
  return stats.isDirectory() ? "a folder" : "a file";
}
async function compareFile(pair, path, options, recorder, types) {
  const type = detectType(pair, { similarity: options.similarity }, types);
  const idle = ["ignore", ...idleOptions(type, options, types)];
  const own = Object.fromEntries(Object.entries(options).filter(([key]) => !idle.includes(key)));
  recorder.absorb(path, await comparePair(pair, { ...own, type }, recorder.progress, types));
}
var compareFolders = async (root, options, recorder) => {
  const isIgnored = ignoredBy(options.ignore);
  const types = await fileTypesFor(options);
  let [seen, ignored] = [0, 0];
  const walk = async (folders, prefix) => {
    const [inBaseline, inActual] = [new Set(entriesOf(folders.baseline)), new Set(entriesOf(folders.actual))];
    for (const entry of [.../* @__PURE__ */ new Set([...inBaseline, ...inActual])].sort()) {
      const position = prefix + entry;
      if (isIgnored(position)) {
        ignored++;
        continue;
      }
      recorder.progress();
      const pair = { baseline: child(folders.baseline, entry), actual: child(folders.actual, entry) };
      const expected = inBaseline.has(entry) ? kindOf(pair.baseline) : null;
      const actual = inActual.has(entry) ? kindOf(pair.actual) : null;
      if (expected !== "a folder" || actual !== "a folder") seen++;
      if (expected !== actual)
        recorder.differ({
          position,
          expected,
          actual,
          diff_type: actual === null ? "missing" : expected === null ? "extra" : "kind"
        });
      else if (expected === "a folder") await walk(pair, `${position}/`);
      else if (expected === "a file") await compareFile(pair, position, options, recorder, types);
    }
  };
  await walk(root, "");
  if (seen > 0) return;
  if (ignored > 0) throw new Error(`\`ignore\` leaves nothing of ${root.baseline.name} to compare`);
  recorder.warn("neither folder holds a file");
};
export {
  compareFolders,
  ignoredBy
};
