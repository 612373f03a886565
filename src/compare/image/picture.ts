// A small picture of where two images differ: the baseline in pale grey, with marks on it.
import { deflateSync } from 'node:zlib';
import crc32 from 'crc-32';
import { LIMITS } from '../../limits.ts';
import { PNG_SIGNATURE } from '../signatures.ts';
import { INDEXED } from './chunks.ts';
import { OPAQUE } from './pixels.ts';

const GREYS = 6;
/** Indexes into the palette. Where pixels share a point, the higher one shows. */
const [WITHIN, BEYOND] = [GREYS, GREYS + 1];
const PALETTE = Buffer.from([
  ...Array.from({ length: 3 * GREYS }, (_, at) => 255 - 18 * Math.floor(at / 3)),
  ...[0x54, 0xae, 0xff],
  ...[0xcf, 0x22, 0x2e],
]);

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4);
  data.copy(bytes, 8);
  bytes.writeInt32BE(crc32.buf(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

export class DifferencePicture {
  /** Pixels along each side of one point. */
  readonly #step: number;
  readonly #width: number;
  readonly #height: number;
  /** As PNG stores them: each line starts with its filter, 0. */
  readonly #lines: Buffer;

  constructor(width: number, height: number) {
    this.#step = Math.ceil(Math.max(width, height) / LIMITS.pictureSide);
    this.#width = Math.ceil(width / this.#step);
    this.#height = Math.ceil(height / this.#step);
    this.#lines = Buffer.alloc((1 + this.#width) * this.#height);
  }

  /** Draws a row of the baseline, as it looks on white. */
  shade(row: Uint16Array, y: number): void {
    for (let x = 0; 4 * x < row.length; x++) {
      const light = ((row[4 * x] ?? 0) + (row[4 * x + 1] ?? 0) + (row[4 * x + 2] ?? 0)) / (3 * OPAQUE);
      this.#raise(x, y, Math.round(((1 - light) * (row[4 * x + 3] ?? 0) * (GREYS - 1)) / OPAQUE));
    }
  }

  mark(x: number, y: number, isBeyond: boolean): void {
    this.#raise(x, y, isBeyond ? BEYOND : WITHIN);
  }

  /** A PNG file. */
  toBase64(): string {
    const header = Buffer.alloc(13);
    header.writeUInt32BE(this.#width, 0);
    header.writeUInt32BE(this.#height, 4);
    header.set([8, INDEXED], 8);
    const chunks = { IHDR: header, PLTE: PALETTE, IDAT: deflateSync(this.#lines), IEND: Buffer.alloc(0) };
    const parts = Object.entries(chunks).map((named) => chunk(...named));
    return Buffer.concat([Buffer.from(PNG_SIGNATURE, 'latin1'), ...parts]).toString('base64');
  }

  #raise(x: number, y: number, colour: number): void {
    const at = Math.floor(y / this.#step) * (1 + this.#width) + 1 + Math.floor(x / this.#step);
    if (colour > (this.#lines[at] ?? 0)) this.#lines[at] = colour;
  }
}
