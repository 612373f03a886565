export const LF = 0x0a;
export const CR = 0x0d;

/** Turns CRLF and a lone CR into LF, in place. */
export function unifyLineEnds(block: Buffer): Buffer {
  let kept = block.indexOf(CR);
  if (kept < 0) return block;
  for (let at = kept, { length } = block; at < length; at++) {
    const byte = block[at] ?? 0;
    if (byte === CR && at + 1 < length && block[at + 1] === LF) continue;
    block[kept++] = byte === CR ? LF : byte;
  }
  return block.subarray(0, kept);
}

/** So many words can be summed in four lanes of a byte each. */
const WORDS_PER_SUM = 255;

function countInWords(words: Int32Array): number {
  let others = 0;
  for (let at = 0; at < words.length; ) {
    let lanes = 0;
    for (const stop = Math.min(words.length, at + WORDS_PER_SUM); at < stop; at++) {
      // The top bit of each byte becomes 1 unless that byte is LF.
      const word = (words[at] ?? 0) ^ 0x0a0a0a0a;
      lanes = (lanes + (((((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) >>> 7) & 0x01010101)) | 0;
    }
    others += (lanes & 0xff) + ((lanes >>> 8) & 0xff) + ((lanes >>> 16) & 0xff) + (lanes >>> 24);
  }
  return words.length * 4 - others;
}

const countInBytes = (bytes: Buffer) => bytes.reduce((count, byte) => count + Number(byte === LF), 0);

/** Counts LF four bytes at a time: a search for each one would take longer than all the rest of a comparison. */
export function countLines(bytes: Buffer): number {
  const start = -bytes.byteOffset & 3;
  if (bytes.length <= start) return countInBytes(bytes);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + start, (bytes.length - start) >> 2);
  return (
    countInBytes(bytes.subarray(0, start)) +
    countInWords(words) +
    countInBytes(bytes.subarray(start + words.byteLength))
  );
}
