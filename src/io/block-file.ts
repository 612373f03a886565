import { closeSync, openSync, readSync } from 'node:fs';

/** An open file that is read by position. */
export class BlockFile {
  readonly #descriptor: number;

  constructor(path: string) {
    this.#descriptor = openSync(path, 'r');
  }

  /** The part of `buffer` that was filled: all of it, unless the file ends. */
  read(buffer: Buffer, position: number): Buffer {
    let filled = 0;
    while (filled < buffer.length) {
      const count = readSync(this.#descriptor, buffer, filled, buffer.length - filled, position + filled);
      if (count === 0) break;
      filled += count;
    }
    return buffer.subarray(0, filled);
  }

  /** For bytes that must be there. */
  readAll(buffer: Buffer, position: number): Buffer {
    if (this.read(buffer, position).length < buffer.length) throw new Error('it is cut short');
    return buffer;
  }

  close(): void {
    closeSync(this.#descriptor);
  }
}

/** Opens a file for one read. Gives the part of `buffer` that was filled. */
export function readInto(buffer: Buffer, path: string, position: number): Buffer {
  const file = new BlockFile(path);
  try {
    return file.read(buffer, position);
  } finally {
    file.close();
  }
}

/** Up to `length` bytes of a file. */
export function readAt(path: string, position: number, length: number): Buffer {
  return readInto(Buffer.allocUnsafe(length), path, position);
}
