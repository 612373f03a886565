// Reads a file's own structures, for the few facts that the binding does not pass on.
import { statSync } from 'node:fs';
import { BlockFile } from '../../io/block-file.ts';
import { findSignature } from './signature.ts';

interface Widths {
  readonly address: number;
  readonly length: number;
}

export class Cursor {
  readonly #bytes: Buffer;
  readonly #widths: Widths;
  #at = 0;

  constructor(bytes: Buffer, widths: Widths) {
    this.#bytes = bytes;
    this.#widths = widths;
  }

  get left(): number {
    return this.#bytes.length - this.#at;
  }

  take(count: number): Buffer {
    if (count > this.left) throw new Error('the file is damaged: a record ends early');
    this.#at += count;
    return this.#bytes.subarray(this.#at - count, this.#at);
  }

  skip(count: number): this {
    this.take(count);
    return this;
  }

  /** The next bytes, or all the rest without moving on. */
  part(count?: number): Cursor {
    return new Cursor(count === undefined ? this.#bytes.subarray(this.#at) : this.take(count), this.#widths);
  }

  number(width: number): number {
    return this.take(width).reduceRight((sum, byte) => sum * 256 + byte, 0);
  }

  length(): number {
    return this.number(this.#widths.length);
  }

  /** Undefined where nothing is stored. */
  address(): number | undefined {
    const address = this.number(this.#widths.address);
    return address >= 256 ** this.#widths.address - 1 ? undefined : address;
  }

  /** Text that ends in NUL, padded to a multiple of `alignment`. */
  text(alignment = 1): string {
    const length = this.#bytes.subarray(this.#at).indexOf(0);
    return this.take(aligned(length + 1, alignment)).toString('utf8', 0, length);
  }
}

export const aligned = (count: number, alignment: number) => Math.ceil(count / alignment) * alignment;

export class RawFile {
  readonly widths: Widths;
  readonly #file: BlockFile;
  readonly #size: number;
  /** Addresses count from the signature. */
  readonly #base: number;

  constructor(path: string) {
    this.#size = statSync(path).size;
    this.#file = new BlockFile(path);
    const base = findSignature(this.#file, this.#size);
    if (base === undefined) {
      this.close();
      throw new Error(this.#size === 0 ? 'it is empty' : 'it is not an HDF5 file');
    }
    this.#base = base;
    const head = this.#read(0, 16);
    const [address = 8, length = 8] = head.subarray((head[8] ?? 0) < 2 ? 13 : 9);
    this.widths = { address, length };
  }

  /** Shorter than `count` at the end of the file. */
  at(address: number | undefined, count: number): Cursor {
    return new Cursor(address === undefined ? Buffer.alloc(0) : this.#read(address, count), this.widths);
  }

  /** False if the file ends before `bytes` is full. */
  fill(address: number, bytes: Buffer): boolean {
    return this.#file.read(bytes, this.#base + address).length === bytes.length;
  }

  close(): void {
    this.#file.close();
  }

  #read(address: number, count: number): Buffer {
    const position = this.#base + address;
    if (position >= this.#size) return Buffer.alloc(0);
    return this.#file.read(Buffer.allocUnsafe(Math.min(count, this.#size - position)), position);
  }
}
