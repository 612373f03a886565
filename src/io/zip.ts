// Reads zip files: stored and deflated entries, zip64 too. Nothing stays open between calls.
import { createReadStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { createInflateRaw } from 'node:zlib';
import crc32 from 'crc-32';
import yauzl from 'yauzl';
import { messageOf } from '../errors.ts';
import { LIMITS, MIB } from '../limits.ts';
import { formatBytes, formatCount } from '../text/format.ts';
import { BlockFile } from './block-file.ts';

interface ZipEntry {
  /** The path of the zip file. */
  readonly zip: string;
  /** With forward slashes. Never absolute, and with no `..`. */
  readonly name: string;
  /** Unpacked. */
  readonly size: number;
  /** Where its bytes lie in the zip file. */
  readonly start: number;
  readonly packedSize: number;
  readonly isDeflated: boolean;
  readonly checksum: number;
}

const DEFLATED = 8;

/** The library's own reader throws past all handlers at an offset that damage has made huge. */
class BoundedReader extends yauzl.RandomAccessReader {
  readonly #file: BlockFile;
  readonly #size: number;

  constructor(file: BlockFile, size: number) {
    super();
    this.#file = file;
    this.#size = size;
  }

  override read(buffer: Buffer, offset: number, length: number, position: number, done: (error: Error | null) => void) {
    const fill = async () => {
      if (position + length > this.#size) throw new Error('it is damaged: its index points past its end');
      this.#file.readAll(buffer.subarray(offset, offset + length), position);
    };
    fill().then(() => done(null), done);
  }
}

async function* entriesOf(zip: string): AsyncGenerator<ZipEntry> {
  const { size: zipSize } = statSync(zip);
  const bytes = new BlockFile(zip);
  try {
    const file = await yauzl.fromRandomAccessReaderPromise(new BoundedReader(bytes, zipSize), zipSize, {
      autoClose: false,
    });
    if (file.entryCount > LIMITS.zipEntries) {
      throw new Error(`it has more than the limit of ${formatCount(LIMITS.zipEntries)} entries`);
    }
    for await (const entry of file.eachEntry()) {
      const { fileName: name, uncompressedSize: size, compressedSize: packedSize, crc32: checksum } = entry;
      if (name.endsWith('/')) continue;
      if (!entry.canDecodeFileData()) throw new Error(`${name} is encrypted, or packed by another method than deflate`);
      const { fileDataStart: start } = await file.readLocalFileHeaderPromise(entry, { minimal: true });
      yield { zip, name, size, start, packedSize, isDeflated: entry.compressionMethod === DEFLATED, checksum };
    }
  } finally {
    bytes.close();
  }
}

/** The files in a zip, by name. An error's message gives the reason alone: the caller names the zip. */
export async function listZip(path: string): Promise<Map<string, ZipEntry>> {
  const entries = new Map<string, ZipEntry>();
  try {
    for await (const entry of entriesOf(path)) {
      if (entries.has(entry.name)) throw new Error(`it holds ${entry.name} twice`);
      entries.set(entry.name, entry);
    }
  } catch (error) {
    const isCut = /end of central directory/i.test(messageOf(error));
    throw isCut ? new Error('it is cut short, or is no zip file') : error;
  }
  return entries;
}

function bytesOf({ zip, start, packedSize, isDeflated }: ZipEntry): AsyncIterable<Buffer> | Buffer[] {
  if (packedSize === 0) return [];
  const packed = createReadStream(zip, { start, end: start + packedSize - 1, highWaterMark: MIB });
  // An error reaches the reader through the last stream.
  return isDeflated ? pipeline(packed, createInflateRaw({ chunkSize: MIB }), () => {}) : packed;
}

/** The unpacked bytes, `limit` at most. Damage may show only at the end, so read them all before using any. */
export async function* readZipEntry(entry: ZipEntry, limit: number): AsyncGenerator<Buffer> {
  const { name, size } = entry;
  if (size > limit) throw new Error(`${name} unpacks to ${formatBytes(size)}, past the limit of ${formatBytes(limit)}`);
  let [seen, checksum] = [0, 0];
  try {
    for await (const chunk of bytesOf(entry)) {
      seen += chunk.length;
      if (seen > size) break;
      checksum = crc32.buf(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    throw new Error(`${name} is damaged: ${messageOf(error)}`);
  }
  if (seen !== size) throw new Error(`${name} is damaged: it is not of its stated size`);
  if (checksum >>> 0 !== entry.checksum) throw new Error(`${name} is damaged: its checksum is wrong`);
}
