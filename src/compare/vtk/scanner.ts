// Moves through a file, in which headers lie between long stretches of data.
import { statSync } from 'node:fs';
import { readInto } from '../../io/block-file.ts';
import { KIB } from '../../limits.ts';
import { isSpace } from './ascii.ts';
import { CUT_SHORT } from './bytes.ts';
import { Damage } from './column.ts';

const WINDOW_BYTES = 256 * KIB;

export class Scanner {
  readonly path: string;
  position = 0;
  readonly #size: number;
  readonly #progress: () => void;
  #window: Buffer = Buffer.alloc(0);
  #windowStart = 0;
  #room: Buffer = Buffer.alloc(0);

  constructor(path: string, progress: () => void = () => {}) {
    this.path = path;
    this.#size = statSync(path).size;
    this.#progress = progress;
  }

  get isAtEnd(): boolean {
    return this.position >= this.#size;
  }

  /** Fewer bytes only at the end of the file. They last until the next call. */
  peek(count: number): Buffer {
    return this.#ahead(count).subarray(0, count);
  }

  take(count: number): Buffer {
    const bytes = this.peek(count);
    this.skip(count);
    return bytes;
  }

  skip(count: number): void {
    if (this.position + count > this.#size) throw new Damage(CUT_SHORT);
    this.position += count;
  }

  /** False, at the end of the file, if there is no such character. */
  skipTo(character: string): boolean {
    return this.#skipUntil((bytes) => bytes.indexOf(character));
  }

  skipSpace(): void {
    this.#skipUntil((bytes) => bytes.findIndex((byte) => !isSpace(byte)));
  }

  /** Stops just after the last of them. */
  skipWords(count: number): void {
    if (count === 0) return;
    let left = count;
    let isInWord = false;
    const isFound = this.#skipUntil((bytes) => {
      for (let at = 0; at < bytes.length; at++) {
        const wasInWord = isInWord;
        isInWord = !isSpace(bytes[at] ?? 0);
        if (wasInWord && !isInWord && --left === 0) return at;
      }
      return -1;
    });
    if (!isFound && !(isInWord && left === 1)) throw new Damage(CUT_SHORT);
  }

  #skipUntil(find: (bytes: Buffer) => number): boolean {
    for (let bytes = this.#ahead(1); bytes.length > 0; bytes = this.#ahead(1)) {
      const at = find(bytes);
      this.position += at < 0 ? bytes.length : at;
      if (at >= 0) return true;
    }
    return false;
  }

  #ahead(least: number): Buffer {
    const end = this.#windowStart + this.#window.length;
    if (this.position < this.#windowStart || Math.min(this.position + least, this.#size) > end) {
      this.#progress();
      const size = Math.min(this.#size, Math.max(least, WINDOW_BYTES));
      if (this.#room.length < size) this.#room = Buffer.allocUnsafe(size);
      this.#window = readInto(this.#room, this.path, this.position);
      this.#windowStart = this.position;
    }
    return this.#window.subarray(this.position - this.#windowStart);
  }
}
