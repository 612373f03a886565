import { isWhole } from '../tally.ts';
import type { Scanned } from '../tree/findings.ts';
import { POINT } from './bytes.ts';

/** From here on, native code compares faster than a loop. */
const LONG_BYTES = 200;
const NINE = 0x39;

/** A text that still lies in its bytes. */
export class Span implements Scanned {
  readonly bytes: Buffer;
  start = 0;
  end = 0;
  /** As scanned. NaN unless the text is one plain number. */
  number = Number.NaN;

  constructor(bytes: Buffer, start: number, end: number, number: number) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.number = number;
  }

  scan(): number {
    return this.number;
  }

  isWhole(): boolean {
    if (Number.isNaN(this.number)) return isWhole(this.toString());
    if (!Number.isInteger(this.number)) return false;
    for (let at = this.start; at < this.end; at++) {
      const byte = this.bytes[at] ?? 0;
      if (byte === POINT || byte > NINE) return false;
    }
    return true;
  }

  isWrittenLike({ bytes, start, end }: Span): boolean {
    const length = this.end - this.start;
    if (length !== end - start) return false;
    if (length > LONG_BYTES) return this.bytes.compare(bytes, start, end, this.start, this.end) === 0;
    // Close numbers differ towards their end.
    for (let at = length - 1; at >= 0; at--) if (this.bytes[this.start + at] !== bytes[start + at]) return false;
    return true;
  }

  toString(): string {
    return this.bytes.toString('utf8', this.start, this.end);
  }
}
