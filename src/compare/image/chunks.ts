// The chunks of a PNG file: what they say of the picture, and its packed rows.
import crc32 from 'crc-32';
import type { BlockFile } from '../../io/block-file.ts';
import { KIB, LIMITS } from '../../limits.ts';
import { formatCount } from '../../text/format.ts';
import { isPng, PNG_SIGNATURE } from '../signatures.ts';
import { Unsupported } from '../unsupported.ts';

export const INDEXED = 3;

/** By colour type: grey, RGB, indexed, grey with alpha, RGB with alpha. */
const COLOUR_TYPES: Readonly<Record<number, { channels: number; depths: number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

const PIECE_BYTES = 256 * KIB;

export interface Png {
  readonly file: BlockFile;
  readonly width: number;
  readonly height: number;
  /** Bits of one channel. */
  readonly depth: number;
  readonly channels: number;
  readonly isInterlaced: boolean;
  /** Only if the pixels are indexes into it. */
  readonly palette: Buffer | undefined;
  /** The palette's alphas, or else the one colour that is transparent. */
  readonly transparency: Buffer | undefined;
}

interface Chunk {
  readonly type: string;
  readonly start: number;
  readonly length: number;
}

const bytesAt = (file: BlockFile, position: number, length: number) =>
  file.readAll(Buffer.allocUnsafe(length), position);

function* chunksOf(file: BlockFile): Generator<Chunk> {
  for (let at = PNG_SIGNATURE.length, type = ''; type !== 'IEND'; ) {
    const head = bytesAt(file, at, 8);
    const length = head.readUInt32BE();
    type = head.toString('latin1', 4);
    if (!/^[a-z]{4}$/i.test(type)) throw new Error(`it is damaged at byte ${at}`);
    yield { type, start: at + 8, length };
    at += length + 12;
  }
}

function* piecesOf(file: BlockFile, { start, length }: Chunk): Generator<Buffer> {
  for (let at = 0; at < length; at += PIECE_BYTES) yield bytesAt(file, start + at, Math.min(PIECE_BYTES, length - at));
}

function verify(file: BlockFile, chunk: Chunk): void {
  let checksum = crc32.bstr(chunk.type);
  for (const piece of piecesOf(file, chunk)) checksum = crc32.buf(piece, checksum);
  if (checksum !== bytesAt(file, chunk.start + chunk.length, 4).readInt32BE()) {
    throw new Error(`it is damaged: the checksum of its ${chunk.type} chunk is wrong`);
  }
}

export function* packedRows({ file }: Png): Generator<Buffer> {
  for (const chunk of chunksOf(file)) if (chunk.type === 'IDAT') yield* piecesOf(file, chunk);
}

export function readPng(file: BlockFile): Png {
  if (!isPng(file.read(Buffer.alloc(8), 0))) throw new Error('it does not start as one');
  const kept = new Map<string, Buffer>();
  for (const chunk of chunksOf(file)) {
    const { type, start, length } = chunk;
    verify(file, chunk);
    // Later frames would go unseen.
    if (type === 'acTL') throw new Unsupported('it is animated');
    if (['IHDR', 'PLTE', 'tRNS'].includes(type)) {
      if (length > 3 * 256 || kept.has(type)) throw new Error(`its ${type} chunk is damaged`);
      kept.set(type, bytesAt(file, start, length));
    } else if (/^(?!IDAT|IEND)[A-Z]/.test(type)) throw new Error(`it needs a chunk of an unknown kind, ${type}`);
  }
  const header = kept.get('IHDR');
  if (header?.length !== 13) throw new Error('its header is damaged');
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [depth = 0, colourType = 0, compression, filtering, interlacing = 0] = header.subarray(8);
  const { channels = 0, depths = [] } = COLOUR_TYPES[colourType] ?? {};
  if (!width || !height || !depths.includes(depth) || compression || filtering || interlacing > 1) {
    throw new Error('its header is damaged');
  }
  if (Math.max(width, height) > LIMITS.imageSide || width * height > LIMITS.imagePixels) {
    const limit = `${formatCount(LIMITS.imagePixels)} in all and ${formatCount(LIMITS.imageSide)} a side`;
    throw new Unsupported(`its ${width} x ${height} pixels are past the limit of ${limit}`);
  }
  const palette = colourType === INDEXED ? (kept.get('PLTE') ?? Buffer.alloc(0)) : undefined;
  const transparency = channels % 2 === 1 ? kept.get('tRNS') : undefined;
  if (!palette && transparency && transparency.length !== 2 * channels) throw new Error('its tRNS chunk is damaged');
  return { file, width, height, depth, channels, isInterlaced: interlacing === 1, palette, transparency };
}
