import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  decoderFactory,
  guessingDecoder
} from "./chunk-LMUXCZ7W.js";
import {
  chooseEncoding,
  detectEncoding,
  plainName,
  uncutLength
} from "./chunk-SKB2NHAE.js";
import {
  BlockFile,
  readAt
} from "./chunk-SGVTMUFB.js";
import {
  KIB
} from "./chunk-4ZFFIFDB.js";

// src/io/text-source.ts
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
  return block.at(-1) === CR ? block.length - 1 : uncutLength(block);
}
function* decodeFile(path, start, decode, reused) {
  const file = new BlockFile(path);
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
async function openText({ path, name }, { encoding: given }, declared) {
  const { encoding: found, markBytes } = detectEncoding(readAt(path, 0, HEAD_BYTES), "head");
  const encoding = chooseEncoding(found, markBytes > 0, given, declared);
  const createDecoder = encoding === void 0 ? guessingDecoder : await decoderFactory(plainName(encoding));
  if (!createDecoder) {
    throw new Error(
      `${name} cannot be read as "${encoding}": no such encoding is known. Set \`encoding\` to one such as utf-8, utf-16, cp1252 or gbk`
    );
  }
  const checkedDecoder = () => {
    const decode = createDecoder();
    return (block, isLast) => {
      try {
        return decode(block, isLast);
      } catch (cause) {
        const cure = "It is cut short or damaged, or needs another `encoding`; it can also be compared as binary";
        throw new Error(`${name} is not valid ${encoding}. ${cure}`, { cause });
      }
    };
  };
  return sourceOf((reused) => decodeFile(path, markBytes, checkedDecoder(), reused));
}

export {
  sourceOf,
  openText
};
