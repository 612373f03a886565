import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  codeOf
} from "./chunk-ADIQ2TOZ.js";

// src/output/remove.ts
import { chmod, lstat, readdir, rm } from "node:fs/promises";
import { sep } from "node:path";
async function removeTree(path) {
  try {
    await rm(path, { recursive: true, force: true });
  } catch {
    await makeWritable(Buffer.from(path));
    await rm(path, { recursive: true, force: true, maxRetries: 3 });
  }
}
async function makeWritable(path) {
  try {
    if (!(await lstat(path)).isDirectory()) return;
    await chmod(path, 448);
    for (const name of await readdir(path, "buffer")) await makeWritable(Buffer.concat([path, Buffer.from(sep), name]));
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

export {
  removeTree
};
