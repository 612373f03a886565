// The xz container, in which VTK keeps LZMA data. The packages for it are native or asynchronous; slabs are read in step.
import crc32 from 'crc-32';
import { Lzma } from './lzma.ts';

const MAGIC = 'fd377a585a00';
const STREAM_HEADER_BYTES = 12;
const LZMA2_FILTER = '2101';

const CRC64_TABLE = new Uint32Array(
  BigUint64Array.from({ length: 256 }, (_, byte) => {
    let value = BigInt(byte);
    for (let bit = 0; bit < 8; bit++) value = (value >> 1n) ^ (value & 1n ? 0xc96c5795d7870f42n : 0n);
    return value;
  }).buffer,
);

/** The low half first. */
function crc64(bytes: Buffer): number[] {
  let low = -1;
  let high = -1;
  for (let at = 0; at < bytes.length; at++) {
    const entry = 2 * ((low ^ (bytes[at] ?? 0)) & 0xff);
    low = ((low >>> 8) | (high << 24)) ^ (CRC64_TABLE[entry] ?? 0);
    high = (high >>> 8) ^ (CRC64_TABLE[entry + 1] ?? 0);
  }
  return [~low, ~high];
}

/** By their number in the stream's header. */
const CHECKS: Readonly<Record<number, (bytes: Buffer) => number[]>> = {
  0: () => [],
  1: (bytes) => [crc32.buf(bytes)],
  4: crc64,
};

/** Unpacks the LZMA2 chunks at `start`. Gives where they end, and how many bytes they held. */
function unpackChunks(packed: Buffer, start: number, plain: Buffer): [number, number] {
  let [from, to, dictionary, properties] = [start, 0, 0, 0];
  let lzma: Lzma | undefined;
  for (let control = packed.readUInt8(from++); control !== 0; control = packed.readUInt8(from++)) {
    const isStored = control < 0x80;
    const size = (isStored ? 0 : (control & 0x1f) << 16) + packed.readUInt16BE(from) + 1;
    const packedSize = isStored ? size : packed.readUInt16BE(from + 2) + 1;
    from += isStored ? 2 : 4;
    if (control === 1 || control >= 0xe0) dictionary = to;
    if (control >= 0xc0) properties = packed.readUInt8(from++);
    if (control >= 0xa0) lzma = new Lzma(properties);
    if (to + size > plain.length) throw new Error('it holds more than it should');
    const chunk = packed.subarray(from, from + packedSize);
    if (control <= 2) chunk.copy(plain, to);
    else if (lzma && !isStored) lzma.decode(chunk, plain.subarray(dictionary, to + size), to - dictionary);
    else throw new Error('a chunk is of no known kind');
    from += packedSize;
    to += size;
  }
  return [from, to];
}

/** Throws if the stream is damaged. */
export function unpackXz(packed: Buffer, size: number): Buffer {
  const check = CHECKS[packed.readUInt8(7)];
  if (packed.toString('hex', 0, 6) !== MAGIC || !check) throw new Error('it is no xz stream of a known kind');
  const plain = Buffer.alloc(size);
  let [from, to] = [STREAM_HEADER_BYTES, 0];
  while (packed.readUInt8(from) !== 0) {
    const header = packed.subarray(from, from + 4 * (packed.readUInt8(from) + 1));
    if ((header.readUInt8(1) & 3) !== 0 || !header.includes(LZMA2_FILTER, 2, 'hex'))
      throw new Error('it uses a filter other than LZMA2');
    const [end, count] = unpackChunks(packed, from + header.length, plain.subarray(to));
    from = 4 * Math.ceil(end / 4);
    for (const word of check(plain.subarray(to, to + count))) {
      if (word !== packed.readInt32LE(from)) throw new Error('its checksum is wrong');
      from += 4;
    }
    to += count;
  }
  return plain.subarray(0, to);
}
