import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/io/atomic.ts
import { randomBytes } from "node:crypto";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
async function replaceAtomically(path, write) {
  await mkdir(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.${basename(path).slice(0, 40)}.${randomBytes(6).toString("hex")}.tmp`);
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

export {
  replaceAtomically,
  writeAtomically
};
