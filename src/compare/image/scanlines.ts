// The lines of one pass over a PNG picture, unpacked and with their filters undone.
import { pipeline, Readable } from 'node:stream';
import { createInflate } from 'node:zlib';
import { messageOf } from '../../errors.ts';
import { KIB } from '../../limits.ts';
import { type Png, packedRows } from './chunks.ts';

export const lineBytes = ({ depth, channels }: Png, pixels: number) => Math.ceil((pixels * depth * channels) / 8);

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

/** `stride` is the distance to the same byte of the pixel on the left. */
function unfilter(filter: number, line: Buffer, previous: Buffer, stride: number): void {
  if (filter > 4) throw new Error('it is damaged: a row has an unknown filter');
  for (let at = 0; filter > 0 && at < line.length; at++) {
    const left = at < stride ? 0 : (line[at - stride] ?? 0);
    const above = previous[at] ?? 0;
    let guess = filter === 1 ? left : filter === 2 ? above : (left + above) >> 1;
    if (filter === 4) guess = paeth(left, above, at < stride ? 0 : (previous[at - stride] ?? 0));
    line[at] = (line[at] ?? 0) + guess;
  }
}

export class Scanlines {
  readonly #chunks: AsyncIterator<Buffer>;
  readonly #stream: Readable;
  readonly #stride: number;
  #rest: Buffer = Buffer.alloc(0);
  #skip: number;
  /** Each starts with the number of its filter. */
  #line: Buffer;
  #previous: Buffer;

  /** The pass has lines of `pixels`, and starts after `skip` unpacked bytes. */
  constructor(png: Png, pixels: number, skip: number) {
    const packed = Readable.from(packedRows(png), { objectMode: false });
    // An error reaches the reader through the last stream.
    this.#stream = pipeline(packed, createInflate({ chunkSize: 256 * KIB }), () => {});
    this.#chunks = this.#stream[Symbol.asyncIterator]();
    this.#stride = lineBytes(png, 1);
    this.#skip = skip;
    this.#line = Buffer.alloc(1 + lineBytes(png, pixels));
    this.#previous = Buffer.alloc(this.#line.length);
  }

  /** Valid until the next call. */
  async next(): Promise<Buffer> {
    [this.#line, this.#previous] = [this.#previous, this.#line];
    for (let filled = 0; filled < this.#line.length; ) {
      if (!(await this.#hasMore())) throw new Error('it is damaged: it has too few pixels');
      const skipped = Math.min(this.#skip, this.#rest.length);
      const copied = this.#rest.copy(this.#line, filled, skipped);
      this.#skip -= skipped;
      this.#rest = this.#rest.subarray(skipped + copied);
      filled += copied;
    }
    const line = this.#line.subarray(1);
    unfilter(this.#line[0] ?? 0, line, this.#previous.subarray(1), this.#stride);
    return line;
  }

  /** For the last pass. Reading to the end also verifies the checksum. */
  async expectEnd(): Promise<void> {
    if (await this.#hasMore()) throw new Error('it is damaged: it has too many pixels');
  }

  close(): void {
    this.#stream.destroy();
  }

  async #hasMore(): Promise<boolean> {
    if (this.#rest.length > 0) return true;
    const next = await this.#chunks.next().catch((error: unknown) => {
      throw new Error(`it is damaged: ${messageOf(error)}`);
    });
    if (!next.done) this.#rest = next.value;
    return !next.done;
  }
}
