import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  createDecoder,
  detectEncoding
} from "./chunk-BBGBYNLW.js";

// src/io/decode.ts
async function decodeText(bytes) {
  const { encoding, markBytes } = detectEncoding(bytes);
  const decoder = await createDecoder(encoding);
  const body = Buffer.from(bytes.buffer, bytes.byteOffset + markBytes, bytes.length - markBytes);
  return decoder.write(body) + (decoder.end() ?? "");
}

export {
  decodeText
};
