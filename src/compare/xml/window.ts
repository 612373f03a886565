// The part of a file that is being read. Its bytes never change, so nodes can point into them.
import { LIMITS } from '../../limits.ts';
import { LESS } from './bytes.ts';

const END = Buffer.of(LESS);

/** XML 1.1 has more line ends, and forbids more characters. */
function asVersion10(piece: Buffer): Buffer {
  const text = piece.toString().replace(/\r[\n\x85]?|[\x85\u2028]/g, '\n');
  return Buffer.from(text.replace(/[\x7f-\x9f]/g, '\0'));
}

export class Window {
  bytes: Buffer = Buffer.alloc(0);
  /** Where its last `<` stands, so that no tag or text before it is cut. One is added to the end of the file. */
  limit = 0;
  /** Of its first byte in the file. */
  offset = 0;
  isVersion11 = false;
  readonly #pieces: Iterator<Buffer, void>;
  readonly #onTooLong: () => never;
  #hasEnded = false;

  constructor(pieces: Iterator<Buffer, void>, onTooLong: () => never) {
    this.#pieces = pieces;
    this.#onTooLong = onTooLong;
  }

  /** Drops what lies before `from`, and reads on. False at the end of the file. `lastTag` is an offset in the file. */
  advance(from: number, lastTag: number): boolean {
    if (this.#hasEnded) return false;
    const kept = this.bytes.subarray(from);
    const parts = [kept];
    this.offset += from;
    // Doubling keeps a long comment from being copied again and again.
    for (let length = kept.length, hasTag = false; !hasTag || length < 2 * kept.length; ) {
      if (!hasTag && this.offset + length - lastTag > LIMITS.xmlTextBytes) this.#onTooLong();
      const { done, value } = this.#pieces.next();
      this.#hasEnded = done === true;
      parts.push(done ? END : this.isVersion11 ? asVersion10(value) : value);
      if (done) break;
      length += value.length;
      hasTag ||= value.includes(LESS);
    }
    this.#hold(Buffer.concat(parts));
    return true;
  }

  useVersion11(from: number): void {
    this.isVersion11 = true;
    this.#hold(Buffer.concat([this.bytes.subarray(0, from), asVersion10(this.bytes.subarray(from))]));
  }

  close(): void {
    this.#pieces.return?.();
  }

  #hold(bytes: Buffer): void {
    this.bytes = bytes;
    this.limit = bytes.lastIndexOf(LESS);
  }
}
