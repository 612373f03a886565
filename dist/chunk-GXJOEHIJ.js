import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  removeTree
} from "./chunk-2GHQL6WC.js";
import {
  lockFolder
} from "./chunk-DLFFSVB4.js";
import {
  OUTPUT
} from "./chunk-6GEHXMHI.js";
import {
  displayPath,
  isInside
} from "./chunk-BRTEGN6J.js";
import {
  InputError,
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";

// src/output/folder.ts
import { existsSync } from "node:fs";
import { mkdir, readdir, realpath, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
var MARKER = ".cli-test-output";
var OWN_FILES = /* @__PURE__ */ new Map([
  [MARKER, "cli-test replaces its reports in this folder on every run.\n"],
  [".gitignore", "*\n"]
]);
var CURE = "Give output-dir a new or empty folder.";
var LITTER = /* @__PURE__ */ new Set([".DS_Store", "Thumbs.db", "desktop.ini"]);
async function claimOutputFolder(path, workspace, furnish = () => {
}) {
  const folder = resolve(workspace, path);
  let unlock;
  const release = async () => unlock?.().catch(() => {
  });
  const occupy = async (isFirst) => {
    try {
      await release();
      await mkdir(folder, { recursive: true });
      if (isFirst) await refuseUsersFolder(folder, workspace);
      for (const [name, text] of OWN_FILES) await writeOnce(join(folder, name), text);
      unlock = await lockFolder(folder);
      if (isFirst) {
        for (const name of await readdir(folder)) if (isOurs(name)) await removeTree(join(folder, name));
      }
      furnish();
    } catch (error) {
      await release();
      if (error instanceof InputError) throw error;
      const cause = codeOf(error) === "EEXIST" ? "it is a file" : messageOf(error);
      throw new InputError(`Cannot use ${displayPath(folder)} as the output folder: ${cause}. ${CURE}`);
    }
  };
  await occupy(true);
  let restoring;
  const restore = async () => {
    if (!restoring && existsSync(join(folder, MARKER))) return;
    restoring ??= occupy(false);
    await restoring;
    restoring = void 0;
  };
  return { path: folder, restore, release };
}
async function refuseUsersFolder(folder, workspace, cure = CURE) {
  const refuse = (reason) => new InputError(`The output folder ${displayPath(folder)} ${reason}. ${cure}`);
  if (isInside(await realpath(folder), await realpath(workspace))) throw refuse("is the workspace, or holds it");
  const names = (await readdir(folder)).filter((name) => !LITTER.has(name));
  if (names.length > 0 && !names.includes(MARKER)) {
    throw refuse(`holds files that cli-test did not write, such as ${names[0]}`);
  }
}
function isOurs(name, names = Object.values(OUTPUT)) {
  return names.some((ours) => name === ours || name.startsWith(`.${ours}.`) && name.endsWith(".tmp"));
}
async function writeOnce(path, text) {
  try {
    await writeFile(path, text, { flag: "wx" });
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  }
}

export {
  MARKER,
  OWN_FILES,
  claimOutputFolder,
  refuseUsersFolder,
  isOurs
};
