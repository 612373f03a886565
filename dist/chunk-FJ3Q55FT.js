import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  decoderFactory,
  guessingDecoder,
  plainName
} from "./chunk-LMUU6SFK.js";
import {
  BlockFile
} from "./chunk-VOIL5R24.js";
import {
  detectEncoding
} from "./chunk-BBGBYNLW.js";
import {
  KIB
} from "./chunk-MK3YT5AG.js";

// src/compare/source.ts
var BLOCK_BYTES = 64 * KIB;
var HEAD_BYTES = 4 * KIB;
var CR = 13;
function sourceOf(pieces) {
  return {
    *bytes(reused) {
      for (const piece of pieces(reused)) yield typeof piece === "string" ? Buffer.from(piece) : piece;
    },
    *strings() {
      for (const piece of pieces(Buffer.allocUnsafe(BLOCK_BYTES))) yield piece.toString();
    }
  };
}
function wholeLength(block) {
  if (block.at(-1) === CR) return block.length - 1;
  const lead = block.subarray(-3).findLastIndex((byte) => byte >= 192);
  return lead < 0 ? block.length : block.length - 3 + lead;
}
function* decodeFile(side, start, decode, reused) {
  const file = new BlockFile(side);
  try {
    let heldReturn = "";
    for (let position = start, isLast = false; !isLast; ) {
      const buffer = reused ?? Buffer.allocUnsafe(BLOCK_BYTES);
      const read = file.read(buffer, position);
      isLast = read.length < buffer.length;
      const block = isLast ? read : read.subarray(0, wholeLength(read));
      position += block.length;
      let piece = decode(block, isLast);
      if (heldReturn !== "" || typeof piece === "string") {
        const text = heldReturn + piece.toString();
        heldReturn = !isLast && text.endsWith("\r") ? "\r" : "";
        piece = text.slice(0, text.length - heldReturn.length);
      }
      if (piece.length > 0) yield piece;
    }
  } finally {
    file.close();
  }
}
function readHead(side) {
  const file = new BlockFile(side);
  try {
    return file.read(Buffer.allocUnsafe(HEAD_BYTES), 0);
  } finally {
    file.close();
  }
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
async function openText(side, { encoding: given }, declared) {
  const { encoding: found, markBytes } = detectEncoding(readHead(side), "head");
  const encoding = chooseEncoding(found, markBytes > 0, given, declared);
  const createDecoder = encoding === void 0 ? guessingDecoder : await decoderFactory(plainName(encoding));
  if (!createDecoder) {
    throw new Error(
      `${side.name} cannot be read as "${encoding}": no such encoding is known. Set \`encoding\` to one such as utf-8, utf-16, cp1252 or gbk`
    );
  }
  const checkedDecoder = () => {
    const decode = createDecoder();
    return (block, isLast) => {
      try {
        return decode(block, isLast);
      } catch (cause) {
        const cure = "It is cut short or damaged, or needs another `encoding`; it can also be compared as binary";
        throw new Error(`${side.name} is not valid ${encoding}. ${cure}`, { cause });
      }
    };
  };
  return sourceOf((reused) => decodeFile(side, markBytes, checkedDecoder(), reused));
}

export {
  sourceOf,
  chooseEncoding,
  openText
};
