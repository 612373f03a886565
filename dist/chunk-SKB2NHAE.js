import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/io/encoding.ts
import { isUtf8 } from "node:buffer";
var MARKS = [
  ["utf-32le", [255, 254, 0, 0]],
  ["utf-32be", [0, 0, 254, 255]],
  ["utf-16le", [255, 254]],
  ["utf-16be", [254, 255]],
  ["utf-8", [239, 187, 191]]
];
var SAMPLE_BYTES = 4096;
function wideEncoding(bytes) {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return void 0;
  const zeros = (offset, width) => sample.filter((byte, index) => byte === 0 && index % width === offset).length / Math.floor(sample.length / width);
  if (zeros(3, 4) === 1 && zeros(2, 4) > 0.5 && zeros(0, 4) < 0.5) return "utf-32le";
  if (zeros(0, 4) === 1 && zeros(1, 4) > 0.5 && zeros(3, 4) < 0.5) return "utf-32be";
  const lean = zeros(1, 2) - zeros(0, 2);
  if (lean > 0.2) return "utf-16le";
  return lean < -0.2 ? "utf-16be" : void 0;
}
function uncutLength(bytes) {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 192);
  return lead < 0 ? bytes.length : bytes.length - tail.length + lead;
}
function detectEncoding(bytes, extent = "whole") {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return { encoding: marked[0], markBytes: marked[1].length };
  const narrow = isUtf8(extent === "head" ? bytes.subarray(0, uncutLength(bytes)) : bytes) ? "utf-8" : "windows-1252";
  return { encoding: wideEncoding(bytes) ?? narrow, markBytes: 0 };
}
var ALIASES = {
  utf8sig: "utf8",
  u8: "utf8",
  utf: "utf8",
  cp65001: "utf8",
  u16: "utf16",
  u32: "utf32",
  latin: "latin1",
  macroman: "macintosh",
  ujis: "eucjp",
  uhc: "cp949"
};
function plainName(encoding) {
  const name = encoding.toLowerCase().replace(/[^a-z0-9]/g, "");
  return Object.hasOwn(ALIASES, name) ? ALIASES[name] ?? name : name;
}
function chooseEncoding(found, isMarked, given, declared) {
  const isWide = /^utf-(16|32)/.test(found);
  if (isMarked) return found;
  const named = given ?? (isWide ? found : declared);
  const width = named && /^utf(16|32)$/.exec(plainName(named))?.[1];
  if (!width) return named;
  if (found.startsWith(`utf-${width}`)) return found;
  return given === void 0 ? void 0 : `utf-${width}le`;
}

export {
  uncutLength,
  detectEncoding,
  plainName,
  chooseEncoding
};
