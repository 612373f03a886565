import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  chooseEncoding,
  detectEncoding,
  plainName
} from "./chunk-SKB2NHAE.js";
import {
  ELLIPSIS,
  formatBytes
} from "./chunk-RCERDZPE.js";
import {
  KIB,
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/output/excerpt.ts
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
var HEAD_BYTES = 4 * KIB;
function omission(bytes) {
  return `${ELLIPSIS}
[${formatBytes(bytes)} omitted]
${ELLIPSIS}`;
}
async function excerptOf(files, share = 1) {
  const parts = files.map(({ path, encoding }) => ({
    path,
    encoding,
    size: statSync(path, { throwIfNoEntry: false })?.size ?? 0
  }));
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  const [headBytes, tailBytes] = [LIMITS.excerptHeadBytes * share, LIMITS.excerptTailBytes * share];
  const omitted = total - headBytes - tailBytes;
  if (omitted <= 0) return readRange(parts, 0, total);
  const head = await readRange(parts, 0, headBytes);
  return head + omission(omitted) + await readRange(parts, total - tailBytes, total);
}
async function readRange(parts, start, end) {
  let text = "";
  let offset = 0;
  for (const part of parts) {
    const [from, to] = [Math.max(start - offset, 0), Math.min(end - offset, part.size)];
    offset += part.size;
    if (from < to) text += await readPart(part, from, to);
  }
  return text;
}
async function readPart(part, from, to) {
  const encoding = encodingOf(part);
  const decoder = await lenientDecoder(encoding);
  const bytes = readBytes(part.path, from, to);
  const text = decoder.write(bytes.subarray(from === 0 ? 0 : firstWhole(bytes, from, encoding)));
  const rest = to === part.size ? decoder.end() ?? "" : "";
  return (text + rest).replace(from === 0 ? new RegExp("^\\ufeff|\\p{Cs}$", "gu") : /^[\ufffd\p{Cs}]{1,3}/u, "");
}
function firstWhole(bytes, offset, encoding) {
  if (encoding === "utf8") return 0;
  if (/^utf(16|32)/.test(encoding)) return -offset & 3;
  return Math.max(
    0,
    bytes.findIndex((byte) => byte < 48)
  );
}
function encodingOf({ path, encoding }) {
  if (encoding === void 0) return "utf8";
  const { encoding: found, markBytes } = detectEncoding(readBytes(path, 0, HEAD_BYTES), "head");
  return plainName(chooseEncoding(found, markBytes > 0, encoding) ?? encoding);
}
async function lenientDecoder(encoding) {
  if (encoding === "utf8") return new StringDecoder("utf8");
  const { default: iconv } = await import("./lib-BLBH52W2.js");
  return iconv.encodingExists(encoding) ? iconv.getDecoder(encoding) : new StringDecoder("utf8");
}
function readBytes(path, from, to) {
  const buffer = Buffer.allocUnsafe(to - from);
  const file = openSync(path, "r");
  try {
    return buffer.subarray(0, readSync(file, buffer, 0, buffer.length, from));
  } finally {
    closeSync(file);
  }
}

export {
  omission,
  excerptOf
};
