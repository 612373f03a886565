import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  decodeAs
} from "./chunk-QGRBQRZV.js";
import {
  regularSize
} from "./chunk-GPF4UQVK.js";
import {
  plainName
} from "./chunk-SKB2NHAE.js";
import {
  readAt
} from "./chunk-SGVTMUFB.js";
import {
  atEveryLine,
  compileCapturing,
  compilePattern
} from "./chunk-BFQQMZHS.js";
import "./chunk-BRTEGN6J.js";
import {
  MIB
} from "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/run/steps/log-search.ts
var PIECE_BYTES = MIB;
async function* piecesOf({ path, encoding }, from) {
  const unit = Number(/^utf(16|32)/.exec(plainName(encoding ?? ""))?.[1] ?? 8) / 8;
  for (let offset = from; offset !== void 0; ) {
    const bytes = regularSize(path) > offset ? readAt(path, offset, PIECE_BYTES) : Buffer.alloc(0);
    const isLast = bytes.length < PIECE_BYTES;
    const length = isLast ? bytes.length : Math.ceil((bytes.lastIndexOf("\n") + 1) / unit) * unit || bytes.length;
    offset = isLast ? void 0 : offset + length;
    yield { text: (await decodeAs(bytes.subarray(0, length), encoding)).replace(/\r\n?/g, "\n"), next: offset };
  }
}
function lineAround(text, index) {
  const end = text.indexOf("\n", index);
  return text.slice(index === 0 ? 0 : text.lastIndexOf("\n", index - 1) + 1, end < 0 ? void 0 : end);
}
async function scanLog({ log, mark: from, pattern, forbidden }, { progress }) {
  const regex = pattern === void 0 ? void 0 : compileCapturing(atEveryLine(pattern)).regex;
  const wanted = regex && new RegExp(regex, `${regex.flags}g`);
  const errors = forbidden.map((source) => compilePattern(atEveryLine(source)));
  let mark = from;
  let count = from.count;
  for await (const { text, next } of piecesOf(log, from.offset)) {
    progress();
    for (const [index, error] of errors.entries()) {
      const at = text.search(error);
      if (at >= 0) return { mark, count, forbidden: { index, line: lineAround(text, at) } };
    }
    for (const match of wanted ? text.matchAll(wanted) : []) if (match[0] !== "") count++;
    if (next !== void 0) mark = { offset: next, count };
  }
  return { mark, count };
}
async function firstMatch({ logs, pattern }, { progress }) {
  const { regex, groupCount, group } = compileCapturing(atEveryLine(pattern));
  for (const log of logs) {
    for await (const { text } of piecesOf(log, 0)) {
      progress();
      const match = regex.exec(text);
      if (match) return group(match, Math.min(groupCount, 1));
    }
  }
  return void 0;
}
export {
  firstMatch,
  scanLog
};
