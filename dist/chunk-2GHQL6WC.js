import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  codeOf
} from "./chunk-ADIQ2TOZ.js";
import {
  MIB
} from "./chunk-4ZFFIFDB.js";

// src/output/remove.ts
import { lstatSync, readdirSync, unlinkSync } from "node:fs";
import { chmod, lstat, readdir, rm, rmdir } from "node:fs/promises";
import { sep } from "node:path";
var SMALL = { entries: 16, fileBytes: MIB };
async function removeTree(path) {
  if (await removeIfSmall(path)) return;
  try {
    await rm(path, { recursive: true, force: true });
  } catch {
    await makeWritable(Buffer.from(path));
    await rm(path, { recursive: true, force: true, maxRetries: 3 });
  }
}
async function removeIfSmall(root) {
  const paths = [root];
  const folders = [];
  try {
    for (const path of paths) {
      const stats = lstatSync(path);
      if (stats.size > SMALL.fileBytes) return false;
      if (stats.isDirectory()) {
        const names = readdirSync(path);
        if (paths.length + names.length > SMALL.entries) return false;
        paths.push(...names.map((name) => path + sep + name));
        folders.unshift(path);
      } else unlinkSync(path);
    }
    for (const folder of folders) await rmdir(folder);
    return true;
  } catch {
    return false;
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
