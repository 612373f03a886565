import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  DEFAULT_OUTPUT_DIR
} from "./chunk-6GEHXMHI.js";
import {
  codeOf
} from "./chunk-ADIQ2TOZ.js";

// src/action/output-dir.ts
import { createHash } from "node:crypto";
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
function claim(folder) {
  const temp = process.env.RUNNER_TEMP;
  if (!temp) return true;
  try {
    mkdirSync(join(temp, `cli-test-used-${createHash("sha256").update(folder).digest("hex").slice(0, 16)}`));
    return true;
  } catch (error) {
    return codeOf(error) !== "EEXIST";
  }
}
function claimOutputDir({ workspace, outputDir }) {
  for (let use = 1; ; use++) {
    const candidate = use === 1 ? outputDir : `${outputDir}-${use}`;
    if (claim(resolve(workspace, candidate)) || outputDir !== DEFAULT_OUTPUT_DIR) return candidate;
  }
}

export {
  claimOutputDir
};
