// Reads a text as lines, and passes over what two texts share without making lines of it.
import { createHash } from 'node:crypto';
import type { TextSource } from '../../io/text-source.ts';
import { KIB, LIMITS } from '../../limits.ts';
import { equalRun } from '../equal-run.ts';
import { TextLine } from './line.ts';
import { CR, countLines, LF, unifyLineEnds } from './line-ends.ts';

/** Small enough to stay in the processor's cache from reading to comparing. */
const BLOCK_BYTES = 256 * KIB;
const HEAD_BYTES = KIB;
const LEAST_COPY_BYTES = KIB;
const NOTHING: Buffer = Buffer.alloc(0);

export interface LineSource {
  next(): TextLine | undefined;
}

export interface Reading {
  readonly firstLine: number;
  readonly strictLineEnds: boolean;
  readonly progress: () => void;
}

export class LineReader {
  readonly #blocks: Generator<Buffer, void>;
  readonly #reading: Reading;
  #block = NOTHING;
  #at = 0;
  /** A copy of the block from `#copyAt` on, or of a part of that, which lines may keep. */
  #copy = NOTHING;
  #copyAt = 0;
  /** It grows while lines are taken in a row. Between equal stretches, few are. */
  #copyBytes = LEAST_COPY_BYTES;
  #number: number;

  constructor(source: TextSource, reading: Reading) {
    this.#blocks = source.bytes(Buffer.allocUnsafeSlow(BLOCK_BYTES));
    this.#reading = reading;
    this.#number = reading.firstLine;
  }

  next(): TextLine | undefined {
    if (!this.#fill()) return undefined;
    const start = this.#at;
    const end = this.#block.indexOf(LF, start);
    if (end < 0) return this.#gather();
    this.#at = end + 1;
    if (end >= this.#copyAt + this.#copy.length) this.#copyLine(start, end + 1);
    return lineOf(this.#number++, this.#copy, start - this.#copyAt, end + 1 - this.#copyAt);
  }

  /** The bytes of a line further on, with its end. Each piece lasts until the next is taken. */
  *piecesOf(number: number): Generator<Buffer, void> {
    while (this.#number <= number && this.#fill()) {
      const [start, end] = [this.#at, this.#block.indexOf(LF, this.#at)];
      const isWanted = this.#number === number;
      this.#at = end < 0 ? this.#block.length : end + 1;
      if (end >= 0) this.#number++;
      if (isWanted) yield this.#block.subarray(start, this.#at);
    }
  }

  /** Moves both readers past lines that they share, all but the last `spared`. It may stop early. */
  skipShared(other: LineReader, spared: number): void {
    if (!this.#fill() || !other.#fill()) return;
    const shared = this.#block.subarray(this.#at, this.#at + equalRun(this.#block, this.#at, other.#block, other.#at));
    let end = shared.length;
    for (let count = 0; count <= spared && end >= 0; count++) end = end === 0 ? -1 : shared.lastIndexOf(LF, end - 1);
    if (end < 0) return;
    const lines = countLines(shared.subarray(0, end + 1));
    for (const reader of [this, other]) {
      reader.#at += end + 1;
      reader.#number += lines;
      reader.#copyBytes = LEAST_COPY_BYTES;
    }
  }

  close(): void {
    this.#blocks.return();
  }

  #fill(): boolean {
    if (this.#at < this.#block.length) return true;
    this.#reading.progress();
    const { done, value } = this.#blocks.next();
    if (done) return false;
    this.#block = this.#reading.strictLineEnds ? value : unifyLineEnds(value);
    this.#at = 0;
    [this.#copy, this.#copyAt] = [NOTHING, 0];
    return true;
  }

  #copyLine(start: number, stop: number): void {
    this.#copy = Buffer.from(this.#block.subarray(start, Math.max(stop, start + this.#copyBytes)));
    this.#copyAt = start;
    this.#copyBytes = Math.min(2 * this.#copyBytes, BLOCK_BYTES);
  }

  /** A line that goes on past the block. */
  #gather(): TextLine {
    const number = this.#number;
    const held: Buffer[] = [];
    let length = 0;
    let hash: ReturnType<typeof createHash> | undefined;
    for (const piece of this.piecesOf(number)) {
      length += piece.length;
      if (hash) hash.update(piece);
      else held.push(Buffer.from(piece));
      if (length > LIMITS.lineBytes) hash ??= held.reduce((sum, part) => sum.update(part), createHash('sha256'));
    }
    if (!hash) return lineOf(number, Buffer.concat(held), 0, length);
    const line = TextLine.of({ number, text: Buffer.concat(held, HEAD_BYTES).toString(), end: '\n' });
    line.digest = hash.digest('hex');
    return line;
  }
}

function lineOf(number: number, bytes: Buffer, start: number, stop: number): TextLine {
  const end = bytes[stop - 1] !== LF ? '' : stop - start > 1 && bytes[stop - 2] === CR ? '\r\n' : '\n';
  return new TextLine(number, end, bytes, start, stop - end.length);
}
