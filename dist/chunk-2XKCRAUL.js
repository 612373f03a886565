import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  LIMITS
} from "./chunk-MQTXVM5Q.js";
import {
  ELLIPSIS,
  formatBytes
} from "./chunk-5BIARSMU.js";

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

// src/output/excerpt.ts
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
function omission(bytes) {
  return `${ELLIPSIS}
[${formatBytes(bytes)} omitted]
${ELLIPSIS}`;
}
function excerptOf(files) {
  const parts = files.map((path) => ({ path, size: statSync(path, { throwIfNoEntry: false })?.size ?? 0 }));
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  const omitted = total - LIMITS.excerptHeadBytes - LIMITS.excerptTailBytes;
  if (omitted <= 0) return readRange(parts, 0, total).toString();
  const head = new StringDecoder().write(readRange(parts, 0, LIMITS.excerptHeadBytes));
  const tail = readRange(parts, total - LIMITS.excerptTailBytes, total).toString().replace(/^\ufffd{1,3}/, "");
  return head + omission(omitted) + tail;
}
function readRange(parts, start, end) {
  const buffer = Buffer.allocUnsafe(end - start);
  let filled = 0;
  let offset = 0;
  for (const { path, size } of parts) {
    const from = Math.max(start - offset, 0);
    const length = Math.min(end - offset, size) - from;
    offset += size;
    if (length <= 0) continue;
    const file = openSync(path, "r");
    try {
      filled += readSync(file, buffer, filled, length, from);
    } finally {
      closeSync(file);
    }
  }
  return buffer.subarray(0, filled);
}

export {
  replaceAtomically,
  writeAtomically,
  omission,
  excerptOf
};
