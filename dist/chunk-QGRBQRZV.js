import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  detectEncoding,
  plainName
} from "./chunk-SKB2NHAE.js";

// src/io/recode.ts
async function converter() {
  return (await import("./lib-BLBH52W2.js")).default;
}
async function encodeText(text, encoding) {
  return encoding === void 0 ? Buffer.from(text) : (await converter()).encode(text, plainName(encoding));
}
async function decodeAs(bytes, encoding) {
  return encoding === void 0 ? bytes.toString() : (await converter()).decode(bytes, plainName(encoding));
}
async function decodeText(bytes) {
  const { encoding, markBytes } = detectEncoding(bytes);
  const body = Buffer.from(bytes.buffer, bytes.byteOffset + markBytes, bytes.length - markBytes);
  return encoding === "utf-8" ? body.toString() : (await converter()).decode(body, encoding, { stripBOM: false });
}

export {
  encodeText,
  decodeAs,
  decodeText
};
