import { isWhole } from '../decimal.ts';
import { areWrittenAlike, isWholeAt } from '../number-bytes.ts';
import type { Scanned } from '../tree/findings.ts';

/** From here on, native code compares faster than a loop. */
const LONG_BYTES = 200;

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
    return Number.isInteger(this.number) && isWholeAt(this.bytes, this.start, this.end);
  }

  isWrittenLike({ bytes, start, end }: Span): boolean {
    const length = this.end - this.start;
    if (length !== end - start) return false;
    if (length > LONG_BYTES) return this.bytes.compare(bytes, start, end, this.start, this.end) === 0;
    return areWrittenAlike(this.bytes, this.start, bytes, start, length);
  }

  toString(): string {
    return this.bytes.toString('utf8', this.start, this.end);
  }
}
