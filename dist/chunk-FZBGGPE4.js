import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  takeShard
} from "./chunk-NIPAXHVR.js";
import {
  loadSuite
} from "./chunk-YZPEGIA5.js";
import {
  selectCases
} from "./chunk-4CJBMAQ7.js";
import {
  regularSize
} from "./chunk-GPF4UQVK.js";
import {
  writeAtomically
} from "./chunk-GTIMNIRH.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import {
  LAST_FAILED
} from "./chunk-6GEHXMHI.js";
import {
  array,
  literal,
  object,
  string
} from "./chunk-6CBYL5QN.js";
import {
  InputError,
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";

// src/run/choose.ts
import { resolve } from "node:path";

// src/output/last-failed.ts
import { readFile } from "node:fs/promises";
import { join } from "node:path";
var VERSION = 1;
var listSchema = object({ version: literal(VERSION), failed: array(string()) });
async function readLastFailed(outputDir) {
  const path = join(outputDir, LAST_FAILED);
  try {
    regularSize(path);
    return new Set(listSchema.parse(JSON.parse(await readFile(path, "utf8"))).failed);
  } catch (error) {
    return codeOf(error) === "ENOENT" ? /* @__PURE__ */ new Set() : void 0;
  }
}
async function recordLastFailed(outputDir, details) {
  const failed = await readLastFailed(outputDir);
  if (!failed)
    return [
      {
        message: `${LAST_FAILED} in the output folder is damaged or from a newer release. Delete it to use --last-failed again`
      }
    ];
  const sizeBefore = failed.size;
  for (const { id, status } of details) {
    if (failsRun(status)) failed.add(id);
    else if (status !== "skipped") failed.delete(id);
  }
  try {
    if (sizeBefore + failed.size > 0)
      await writeAtomically(
        join(outputDir, LAST_FAILED),
        `${JSON.stringify({ version: VERSION, failed: [...failed] })}
`
      );
    return [];
  } catch (error) {
    return [{ message: `could not write ${LAST_FAILED}: ${messageOf(error)}` }];
  }
}

// src/run/choose.ts
async function onlyLastFailed(suite, options, masker) {
  const failed = await readLastFailed(resolve(options.workspace, options.outputDir));
  const names = suite.cases.map(({ id }) => id).filter((id) => failed?.has(masker.text(id)));
  if (names.length > 0)
    return { ...suite, cases: selectCases(suite.cases, { names, tags: [], excludeTags: [], allowEmpty: false }) };
  return {
    ...suite,
    warnings: [
      ...suite.warnings,
      { message: "none of the selected cases is known to have failed last time, so all of them ran" }
    ]
  };
}
async function chooseCases(options, masker) {
  if (options.shard && options.lastFailed)
    throw new InputError("a shard must run all its cases: leave out --last-failed, or --shard");
  const whole = await loadSuite(options);
  const selected = { ...whole, ...await takeShard(selectCases(whole.cases, options), options) };
  return options.lastFailed ? onlyLastFailed(selected, options, masker) : selected;
}

export {
  recordLastFailed,
  chooseCases
};
