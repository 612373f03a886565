import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  plainName
} from "./chunk-LMUU6SFK.js";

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

export {
  encodeText,
  decodeAs
};
