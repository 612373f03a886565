import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/io/charsets.ts
import { isAscii, isUtf8 } from "node:buffer";
var STRAY_BASE = 1113600;
var STRAY = /[\u{10fe00}-\u{10feff}]/gu;
var stray = (byte) => String.fromCodePoint(STRAY_BASE + byte);
function showStrayBytes(text) {
  return text.replace(STRAY, (char) => `\\x${((char.codePointAt(0) ?? 0) - STRAY_BASE).toString(16).toUpperCase()}`);
}
var SEQUENCES = /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]){1,1000})|[\x80-\xff]/g;
function decodeUtf8(block) {
  if (isUtf8(block)) return block;
  return block.toString("latin1").replace(
    SEQUENCES,
    (bytes, valid) => valid ? Buffer.from(bytes, "latin1").toString() : stray(bytes.charCodeAt(0))
  );
}
function isMostlyUtf8(block) {
  if (isUtf8(block)) return true;
  let balance = 0;
  for (const [bytes, valid] of block.toString("latin1").matchAll(SEQUENCES)) balance += valid ? bytes.length / 2 : -1;
  return balance >= 0;
}
var WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function decodeWindows1252(block) {
  return block.toString("latin1").replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 128));
}
function guessingDecoder() {
  let chosen;
  return (block, isLast) => {
    if (!chosen && isAscii(block)) return block;
    chosen ??= isMostlyUtf8(block) ? decodeUtf8 : decodeWindows1252;
    return chosen(block, isLast);
  };
}
var NOT_CHARSETS = /^(base64|hex|utf7|utf7imap|unicode11utf7|cesu8)$/;
async function decoderFactory(name) {
  if (name === "utf8") return () => decodeUtf8;
  if (name === "utf16le" || name === "utf16be") {
    return () => {
      const decoder = new TextDecoder(`utf-16${name.slice(-2)}`, { fatal: true, ignoreBOM: true });
      return (block, isLast) => decoder.decode(block, { stream: !isLast });
    };
  }
  const { default: iconv } = await import("./lib-BLBH52W2.js");
  if (NOT_CHARSETS.test(name) || !iconv.encodingExists(name)) return void 0;
  const create = () => iconv.getDecoder(name, { stripBOM: false });
  const bytes = Array.from({ length: 256 }, (_, byte) => Buffer.of(byte));
  if (bytes.every((byte) => create().write(byte).length === 1)) {
    return () => (block) => create().write(block).replace(/\ufffd/g, (_, index) => stray(block.readUInt8(index)));
  }
  return () => {
    const decoder = create();
    let length = 0;
    return (block, isLast) => {
      length += block.length;
      const text = decoder.write(block) + (isLast ? decoder.end() ?? "" : "");
      const isCut = isLast && name.startsWith("utf32") && length % 4 !== 0;
      if (isCut || /[\ufffd\p{Cs}]/u.test(text)) throw new Error("bytes that are no character");
      return text;
    };
  };
}

export {
  showStrayBytes,
  guessingDecoder,
  decoderFactory
};
