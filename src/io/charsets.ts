// Decoders that lose nothing: two different bytes never become the same replacement character.
import { isAscii, isUtf8 } from 'node:buffer';

/** Takes a file's blocks in order, and gives its text as UTF-8 or as a string. Throws on bytes that it would lose. */
export type Decode = (block: Buffer, isLast: boolean) => Buffer | string;

/** A byte that is no character stands in the text as this private-use code point plus its value. */
const STRAY_BASE = 0x10fe00;
const STRAY = /[\u{10fe00}-\u{10feff}]/gu;

const stray = (byte: number) => String.fromCodePoint(STRAY_BASE + byte);

/** Shows the bytes that were no characters, as `\xE9`. */
export function showStrayBytes(text: string): string {
  return text.replace(STRAY, (char) => `\\x${((char.codePointAt(0) ?? 0) - STRAY_BASE).toString(16).toUpperCase()}`);
}

// On bytes read as Latin-1: a run of well-formed UTF-8 sequences, or else one stray byte.
const SEQUENCES =
  /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]){1,1000})|[\x80-\xff]/g;

function decodeUtf8(block: Buffer): Buffer | string {
  if (isUtf8(block)) return block;
  return block
    .toString('latin1')
    .replace(SEQUENCES, (bytes, valid) =>
      valid ? Buffer.from(bytes, 'latin1').toString() : stray(bytes.charCodeAt(0)),
    );
}

function isMostlyUtf8(block: Buffer): boolean {
  if (isUtf8(block)) return true;
  let balance = 0;
  for (const [bytes, valid] of block.toString('latin1').matchAll(SEQUENCES)) balance += valid ? bytes.length / 2 : -1;
  return balance >= 0;
}

/** Bytes 80 to 9F. A table of our own, since the need shows in mid-stream, where no package can be loaded. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeWindows1252(block: Buffer): string {
  return block.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
}

/** For bytes read as Latin-1: UTF-8 where they are that, and Windows-1252 elsewhere. */
export function decodeMixed(latin1: string): string {
  return latin1.replace(SEQUENCES, (bytes, valid) => {
    const block = Buffer.from(bytes, 'latin1');
    return valid ? block.toString() : decodeWindows1252(block);
  });
}

/** UTF-8 or Windows-1252, as the first block that is not ASCII suggests. */
export function guessingDecoder(): Decode {
  let chosen: Decode | undefined;
  return (block, isLast) => {
    if (!chosen && isAscii(block)) return block;
    chosen ??= isMostlyUtf8(block) ? decodeUtf8 : decodeWindows1252;
    return chosen(block, isLast);
  };
}

/** iconv-lite takes these for encodings, and its stateful UTF-7 drops what it cannot read. */
const NOT_CHARSETS = /^(base64|hex|utf7|utf7imap|unicode11utf7|cesu8)$/;

/** Makes decoders for an encoding's `plainName`; undefined if there is no such encoding. */
export async function decoderFactory(name: string): Promise<(() => Decode) | undefined> {
  if (name === 'utf8') return () => decodeUtf8;
  if (name === 'utf16le' || name === 'utf16be') {
    return () => {
      const decoder = new TextDecoder(`utf-16${name.slice(-2)}`, { fatal: true, ignoreBOM: true });
      return (block, isLast) => decoder.decode(block, { stream: !isLast });
    };
  }
  const { default: iconv } = await import('iconv-lite');
  if (NOT_CHARSETS.test(name) || !iconv.encodingExists(name)) return undefined;
  const create = () => iconv.getDecoder(name, { stripBOM: false });
  const bytes = Array.from({ length: 256 }, (_, byte) => Buffer.of(byte));
  if (bytes.every((byte) => create().write(byte).length === 1)) {
    return () => (block) =>
      create()
        .write(block)
        .replace(/\ufffd/g, (_, index: number) => stray(block.readUInt8(index)));
  }
  return () => {
    const decoder = create();
    let length = 0;
    return (block, isLast) => {
      length += block.length;
      const text = decoder.write(block) + (isLast ? (decoder.end() ?? '') : '');
      const isCut = isLast && name.startsWith('utf32') && length % 4 !== 0;
      if (isCut || /[\ufffd\p{Cs}]/u.test(text)) throw new Error('bytes that are no character');
      return text;
    };
  };
}
