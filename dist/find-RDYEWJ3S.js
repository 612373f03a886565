import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  readResults
} from "./chunk-IULFQOJ7.js";
import {
  asLeg
} from "./chunk-CVDMFRQB.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-QLYYFJIE.js";
import "./chunk-QGRBQRZV.js";
import "./chunk-UMPAMI3D.js";
import "./chunk-SKB2NHAE.js";
import {
  OUTPUT
} from "./chunk-6GEHXMHI.js";
import "./chunk-FW5JHOHE.js";
import "./chunk-6CBYL5QN.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/shard/find.ts
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, posix, relative, resolve, sep } from "node:path";
var OURS = new Set(Object.values(OUTPUT));
var NEVER_SEARCHED = /* @__PURE__ */ new Set(["node_modules", ".git"]);
function resultsUnder(folder) {
  const isOutput = existsSync(join(folder, OUTPUT.results));
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    if (!entry.isDirectory()) return `.${name}`.endsWith(`.${OUTPUT.results}`) ? [join(folder, name)] : [];
    return NEVER_SEARCHED.has(name) || isOutput && OURS.has(name) ? [] : resultsUnder(join(folder, name));
  });
}
function moved(result, way) {
  const { folder, archive } = result;
  return {
    ...result,
    folder: folder && posix.join(way, folder),
    archive: archive && { ...archive, path: posix.join(way, archive.path) }
  };
}
async function readLegs(paths, outputDir) {
  const real = (path) => existsSync(path) ? realpathSync(path) : resolve(path);
  const found = paths.flatMap((path) => existsSync(path) && statSync(path).isDirectory() ? resultsUnder(path) : path);
  const legs = [];
  for (const path of new Set(found.map(real))) {
    const results = await readResults(path);
    if (results.shards) continue;
    const file = displayPath(path);
    if (isInside(real(outputDir), path)) {
      throw new InputError([
        { file, message: "is in the output folder, which merge replaces. Give another output-dir" }
      ]);
    }
    const way = relative(real(outputDir), dirname(path)).replaceAll(sep, "/");
    legs.push(asLeg({ ...results, details: results.details.map((result) => moved(result, way)) }, file));
  }
  if (legs.length === 0) throw new InputError(`there are no results of a shard in ${paths.join(", ")}`);
  return legs;
}
export {
  readLegs
};
