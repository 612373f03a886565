import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/io/atomic.ts
import { createHash, randomBytes } from "node:crypto";
import { mkdir, readdir, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
var NAME_CHARS = 40;
function temporaryPrefix(path) {
  const name = basename(path);
  const hash = name.length > NAME_CHARS ? createHash("sha256").update(name).digest("hex").slice(0, 8) : "";
  return `.${name.slice(0, NAME_CHARS)}${hash}.`;
}
async function replaceAtomically(path, write) {
  await mkdir(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `${temporaryPrefix(path)}${randomBytes(6).toString("hex")}.tmp`);
  try {
    await write(temporary);
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
function writeAtomically(path, content) {
  return replaceAtomically(path, (temporary) => writeFile(temporary, content));
}
async function removeUnfinished(path) {
  const folder = dirname(path);
  const prefix = temporaryPrefix(path);
  for (const name of await readdir(folder).catch(() => [])) {
    if (name.startsWith(prefix) && /^[\da-f]{12}\.tmp$/.test(name.slice(prefix.length)))
      await rm(join(folder, name), { force: true });
  }
}

export {
  replaceAtomically,
  writeAtomically,
  removeUnfinished
};
