// Binary data in the XML kinds: a header of sizes, and then the bytes, whole or in compressed blocks.
import { constants, inflateSync } from 'node:zlib';
import { messageOf } from '../../errors.ts';
import { KIB, LIMITS } from '../../limits.ts';
import { formatBytes } from '../../text/format.ts';
import { ByteReader, binaryNumbers } from './bytes.ts';
import { Damage, toDoubles } from './column.ts';
import { unpackLz4 } from './lz4.ts';
import { unpackXz } from './xz.ts';

type Unpack = (packed: Buffer, size: number) => Buffer;

export const COMPRESSORS: ReadonlyMap<string, Unpack> = new Map([
  [
    'vtkZLibDataCompressor',
    // With room to spare, zlib fills one buffer and joins none.
    (packed, size) => inflateSync(packed, { chunkSize: size + constants.Z_MIN_CHUNK, maxOutputLength: size }),
  ],
  ['vtkLZ4DataCompressor', unpackLz4],
  ['vtkLZMADataCompressor', unpackXz],
]);

export interface Layout {
  readonly headerType: 'uint32' | 'uint64';
  readonly isBigEndian: boolean;
  readonly unpack: Unpack | undefined;
}

export function* unpacked(source: Iterable<Buffer>, { headerType, isBigEndian, unpack }: Layout): Generator<Buffer> {
  const reader = new ByteReader(source);
  const sizes = (count: number) =>
    [...binaryNumbers(reader.stream(count * (headerType === 'uint32' ? 4 : 8)), headerType, isBigEndian)].flatMap(
      (run) => [...toDoubles(run)],
    );
  if (!unpack) return yield* reader.stream(sizes(1)[0] ?? 0);
  const [blocks = 0, blockSize = 0, lastSize = 0] = sizes(3);
  if (blocks > LIMITS.vtkBlocks) throw new Damage(`is damaged: it claims ${blocks} compressed blocks`);
  for (const [index, packedSize] of sizes(blocks).entries()) {
    const size = (index === blocks - 1 && lastSize) || blockSize;
    if (Math.max(size, packedSize) > LIMITS.vtkBlockBytes) {
      const limit = formatBytes(LIMITS.vtkBlockBytes);
      throw new Damage(`is damaged, or has a compressed block past the limit of ${limit}. Write smaller blocks`);
    }
    const packed = reader.take(packedSize);
    // Some writers give an empty array one empty block.
    if (size > 0) yield unpackBlock(unpack, packed, size, index);
  }
}

/** The last few blocks. Both files are read in step, and mostly have the same mesh, which is then unpacked once. */
const recent: { unpack: Unpack; packed: Buffer; plain: Buffer }[] = [];
const RECENT_BLOCKS = 80;
const LARGEST_RECENT_BYTES = 64 * KIB;

function unpackOnce(unpack: Unpack, packed: Buffer, size: number): Buffer {
  const known = recent.find(
    (block) => block.packed.length === packed.length && block.unpack === unpack && block.packed.equals(packed),
  );
  if (known) return known.plain;
  const plain = unpack(packed, size);
  if (size <= LARGEST_RECENT_BYTES && recent.push({ unpack, packed, plain }) > RECENT_BLOCKS) recent.shift();
  return plain;
}

function unpackBlock(unpack: Unpack, packed: Buffer, size: number, index: number): Buffer {
  try {
    const plain = unpackOnce(unpack, packed, size);
    if (plain.length !== size) throw new Error(`it holds ${plain.length} bytes, not ${size}`);
    return plain;
  } catch (error) {
    const reason = error instanceof RangeError ? 'its size is wrong' : messageOf(error);
    throw new Damage(`is damaged: compressed block ${index + 1} cannot be unpacked (${reason})`);
  }
}
