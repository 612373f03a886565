import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  require_picomatch
} from "./chunk-U5CXVESC.js";
import {
  __toESM
} from "./chunk-E6AZRTMP.js";

// src/report/archive/filter.ts
var import_picomatch = __toESM(require_picomatch(), 1);
function isLog(path) {
  return /^([^/]*\.)?std(out|err)\.log$/.test(path);
}
function archiveFilter(include, exclude) {
  const excluded = matcher(exclude, true);
  const included = include.length > 0 ? matcher(include, true) : () => true;
  const named = matcher(include, false);
  return (path) => {
    if (excluded(path)) return "matches archive-exclude";
    if (isLog(path)) return void 0;
    if (!included(path)) return "matches no archive-include";
    const hidden = /(^|\/)\./.test(path) && !path.startsWith("artifacts/");
    return hidden && !named(path) ? "a dotfile that archive-include does not name" : void 0;
  };
}
function matcher(patterns, dot) {
  const globs = patterns.map((pattern) => pattern.replace(/^\.\/|\/$/g, "")).flatMap((glob) => glob.includes("/") ? [glob, `output/${glob}`, `artifacts/${glob}`] : [`**/${glob}`]).flatMap((glob) => [glob, `${glob}/**`]);
  return (0, import_picomatch.default)(globs, { dot });
}

export {
  isLog,
  archiveFilter
};
