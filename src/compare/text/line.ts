// A line as its bytes or as its text. The other form is only made on demand, as most lines need just one.
import type { Line } from '../../transform/apply.ts';
import type { Layout } from './layout.ts';

export class TextLine implements Line {
  readonly number: number;
  readonly end: string;
  /** Of a line that is too long to hold. `text` is then only its start. */
  digest: string | undefined;
  /** Of a baseline's line, under a tolerance. */
  layout: Layout | undefined;
  /** The place of the text in `bytes`. Beyond both edges lies a line end, or nothing. */
  readonly start: number;
  #stop: number;
  #bytes: Buffer | undefined;
  #text: string | undefined;

  /** The bytes must never change. */
  constructor(number: number, end: string, bytes: Buffer | undefined, start: number, stop: number) {
    this.number = number;
    this.end = end;
    this.#bytes = bytes;
    this.start = start;
    this.#stop = stop;
  }

  static of({ number, text, end }: Line): TextLine {
    const line = new TextLine(number, end, undefined, 0, 0);
    line.#text = text;
    return line;
  }

  get text(): string {
    this.#text ??= this.bytes.toString('utf8', this.start, this.#stop);
    return this.#text;
  }

  get bytes(): Buffer {
    return this.#bytes ?? this.#encode();
  }

  get stop(): number {
    if (!this.#bytes) this.#encode();
    return this.#stop;
  }

  equals(other: TextLine): boolean {
    if (this.end !== other.end || this.digest !== other.digest) return false;
    if (!this.#bytes || !other.#bytes) return this.text === other.text;
    return areSameBytes(this.#bytes, this.start, this.#stop, other.#bytes, other.start, other.#stop);
  }

  #encode(): Buffer {
    this.#bytes = Buffer.from(`${this.#text}\n`);
    this.#stop = this.#bytes.length - 1;
    return this.#bytes;
  }
}

export function areSameBytes(a: Buffer, start: number, stop: number, b: Buffer, startB: number, stopB: number) {
  if (stop - start !== stopB - startB) return false;
  for (let at = start, shift = startB - start; at < stop; at++) if (a[at] !== b[at + shift]) return false;
  return true;
}
