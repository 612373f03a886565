import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';

/** A zip's entries by name, read through its central directory, which only a complete zip has. */
export function unzip(path) {
  const zip = readFileSync(path);
  const end = zip.length - 22;
  if (zip.readUInt32LE(end) !== 0x06054b50) throw new Error(`${path} is not a complete zip`);
  const entries = {};
  for (let at = zip.readUInt32LE(end + 16); at < end; ) {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field));
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const stored = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    const bytes = zip.readUInt16LE(at + 10) === 0 ? stored : inflateRawSync(stored);
    const isLink = zip.readUInt16LE(at + 40) >> 12 === 0o12;
    entries[zip.toString('utf8', at + 46, at + 46 + nameLength)] = { bytes, text: String(bytes), isLink };
    at += 46 + nameLength + extraLength + commentLength;
  }
  return entries;
}
