import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  MARKER,
  OWN_FILES,
  isOurs,
  refuseUsersFolder
} from "./chunk-GXJOEHIJ.js";
import {
  removeTree
} from "./chunk-2GHQL6WC.js";
import {
  lockFolder
} from "./chunk-DLFFSVB4.js";
import {
  LAST_FAILED,
  OUTPUT
} from "./chunk-6GEHXMHI.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  InputError,
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/output/clean.ts
import { existsSync } from "node:fs";
import { lstat, readdir, readFile, rm, rmdir } from "node:fs/promises";
import { join } from "node:path";
var UNTOUCHED = { removed: [], left: [], isGone: false };
async function removeOutput(folder) {
  const release = await lockFolder(folder);
  try {
    const names = (await readdir(folder)).filter((name) => isOurs(name, [...Object.values(OUTPUT), LAST_FAILED])).sort();
    for (const name of names) await removeTree(join(folder, name));
    return names;
  } finally {
    await release();
  }
}
async function othersIn(folder) {
  const others = [];
  for (const name of (await readdir(folder)).sort()) {
    const text = OWN_FILES.get(name);
    if (name !== MARKER && (text === void 0 || text !== await readFile(join(folder, name), "utf8")))
      others.push(name);
  }
  return others;
}
async function clean(folder, workspace) {
  await refuseUsersFolder(folder, workspace, "Nothing was removed. Give --output-dir the folder that a run wrote.");
  if (!existsSync(join(folder, MARKER))) return UNTOUCHED;
  const removed = await removeOutput(folder);
  const left = await othersIn(folder);
  if (left.length > 0 || (await lstat(folder)).isSymbolicLink()) return { removed, left, isGone: false };
  for (const name of OWN_FILES.keys()) await rm(join(folder, name), { force: true });
  await rmdir(folder);
  return { removed, left, isGone: true };
}
async function cleanOutputFolder(folder, workspace) {
  if (!existsSync(workspace)) throw new InputError(`The workspace ${displayPath(workspace)} does not exist.`);
  if (!existsSync(folder)) return UNTOUCHED;
  return clean(folder, workspace).catch((error) => {
    if (error instanceof InputError) throw error;
    const cause = codeOf(error) === "ENOTDIR" ? "it is a file" : messageOf(error);
    throw new InputError(`Cannot clean ${displayPath(folder)}: ${cause}.`);
  });
}
export {
  cleanOutputFolder
};
