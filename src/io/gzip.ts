// gzip files, known by their content. They are unpacked to disk, since readers jump about and read more than once.
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, mkdtemp, open } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, createGunzip, createGzip, gunzipSync } from 'node:zlib';
import { codeOf, messageOf } from '../errors.ts';
import { KIB, LIMITS, MIB } from '../limits.ts';
import { formatBytes } from '../text/format.ts';
import { readAt } from './block-file.ts';
import { compressionOf } from './compressed.ts';
import { statOf } from './stat.ts';

const BLOCK_BYTES = 256 * KIB;

interface Named {
  readonly path: string;
  /** For messages. */
  readonly name: string;
}

interface Unpacking {
  readonly signal?: AbortSignal;
  readonly progress?: () => void;
  readonly limit?: number;
}

export function isGzip(path: string): boolean {
  return statOf(path)?.isFile() === true && compressionOf(readAt(path, 0, 8)) === 'gzip';
}

export function withoutGz(path: string): string {
  return path.replace(/(?<=[^/\\])\.gz$/i, '');
}

/** The first bytes of what a gzip file holds. Damage gives fewer or none: unpacking tells of it. */
export function unpackedHead(path: string, length: number): Buffer {
  for (let size = KIB; ; size *= 2) {
    const packed = readAt(path, 0, size);
    try {
      const head = gunzipSync(packed, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: 16 * MIB });
      if (head.length >= length || packed.length < size || size >= MIB) return head.subarray(0, length);
    } catch {
      return Buffer.alloc(0);
    }
  }
}

function damaged(name: string, cause: string): Error {
  return new Error(`${name} is gzip, but ${cause}. Write it again, or compare its bytes with \`type: binary\``);
}

async function* unpackedBlocks({ path, name }: Named, signal?: AbortSignal): AsyncGenerator<Buffer> {
  const source = createReadStream(path, { highWaterMark: BLOCK_BYTES, signal });
  const gunzip = createGunzip({ chunkSize: BLOCK_BYTES });
  try {
    yield* source.on('error', (error) => gunzip.destroy(error)).pipe(gunzip);
  } catch (error) {
    const code = codeOf(error);
    if (!code?.startsWith('Z_')) throw error;
    throw damaged(name, code === 'Z_BUF_ERROR' ? 'it is cut short' : `it is damaged (${messageOf(error)})`);
  } finally {
    source.destroy();
  }
  // zlib takes a zero after a member for padding, and passes over all that follows.
  const rest: AsyncIterable<Buffer> = createReadStream(path, { start: gunzip.bytesWritten, signal });
  for await (const block of rest)
    if (block.some((byte) => byte !== 0)) throw damaged(name, 'other data follows its end');
}

/** Writes what all members of a gzip file hold to `to`. */
export async function unpack(file: Named, to: string, how: Unpacking = {}): Promise<void> {
  const { signal, progress, limit = LIMITS.unpackedGzipBytes } = how;
  const target = await open(to, 'w');
  try {
    let size = 0;
    for await (const block of unpackedBlocks(file, signal)) {
      signal?.throwIfAborted();
      size += block.length;
      if (size > limit)
        throw new Error(
          `${file.name} unpacks to more than ${formatBytes(limit)}. Unpack it in a step first, or compare its bytes with \`type: binary\``,
        );
      await target.writeFile(block);
      progress?.();
    }
  } finally {
    await target.close();
  }
}

/** Unpacks a file under its own name, less `.gz`, into a new folder within `scratch`. Gives the copy's path. */
export async function unpackInto(scratch: string, file: Named, how?: Unpacking): Promise<string> {
  try {
    await mkdir(scratch, { recursive: true, mode: 0o700 });
    const copy = join(await mkdtemp(join(scratch, 'gz-')), basename(withoutGz(file.path)));
    await unpack(file, copy, how);
    return copy;
  } catch (error) {
    if (!/^E[A-Z]+$/.test(codeOf(error) ?? '')) throw error;
    throw new Error(`${file.name} cannot be unpacked: ${messageOf(error)}. Point TMPDIR or TEMP at a folder with room`);
  }
}

/** The header has no name and no time, so the same content gives the same file. */
export function pack(from: string, to: string): Promise<void> {
  return pipeline(createReadStream(from), createGzip(), createWriteStream(to));
}
