import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  InputError,
  codeOf
} from "./chunk-ADIQ2TOZ.js";

// src/output/lock.ts
import { randomBytes } from "node:crypto";
import { readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var LOCK_NAME = /^\.lock-([1-9]\d*)-[0-9a-f]+$/;
var TRIES = 4;
var heldHere = /* @__PURE__ */ new Set();
async function lockFolder(folder) {
  const name = `.lock-${process.pid}-${randomBytes(6).toString("hex")}`;
  const unlock = async () => {
    heldHere.delete(name);
    await rm(join(folder, name), { force: true });
  };
  for (let tries = 1; ; tries++) {
    heldHere.add(name);
    await writeFile(join(folder, name), "", { flag: "wx" });
    const rival = await findRival(folder, name);
    if (rival === void 0) return unlock;
    await unlock();
    if (tries === TRIES) {
      throw new InputError(
        `Another run (process ${rival.pid}) is using the output folder ${displayPath(folder)}. Wait for it, or choose another output-dir. If that process is no run, delete ${displayPath(join(folder, rival.name))}.`
      );
    }
    await sleep(Math.random() * 80);
  }
}
async function findRival(folder, ours) {
  for (const name of await readdir(folder)) {
    const pid = Number(LOCK_NAME.exec(name)?.[1]);
    if (!pid || name === ours) continue;
    if (pid === process.pid ? heldHere.has(name) : isAlive(pid)) return { name, pid };
    await rm(join(folder, name), { force: true });
  }
  return void 0;
}
function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

export {
  lockFolder,
  isAlive
};
