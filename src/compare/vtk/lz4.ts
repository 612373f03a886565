// LZ4's block format. It has no checksum, so every length and distance is checked.

/** Throws if the block is damaged. */
export function unpackLz4(packed: Buffer, size: number): Buffer {
  const plain = Buffer.alloc(size);
  let from = 0;
  let to = 0;
  const lengthOf = (start: number) => {
    let length = start;
    for (let more = start === 15 ? 255 : 0; more === 255; length += more) more = packed.readUInt8(from++);
    return length;
  };
  for (;;) {
    const token = packed.readUInt8(from++);
    const literals = lengthOf(token >> 4);
    if (from + literals > packed.length || to + literals > size) throw new Error('literals run past the end');
    for (const end = to + literals; to < end; ) plain[to++] = packed[from++] ?? 0;
    if (from === packed.length) return plain.subarray(0, to);
    const distance = packed.readUInt16LE(from);
    from += 2;
    const end = to + lengthOf(token & 15) + 4;
    if (distance === 0 || distance > to || end > size) throw new Error('a match lies outside the block');
    for (; to < end; to++) plain[to] = plain[to - distance] ?? 0;
  }
}
