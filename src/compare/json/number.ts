import { scanNumber } from '../../io/scan-number.ts';
import { areWrittenAlike, isWholeAt } from '../number-bytes.ts';
import type { Gauge, Scanned } from '../tree/findings.ts';
import { NO_CHILDREN, type Step, type Value } from './value.ts';

const POINT = 0x2e;
const scanned = new Float64Array(1);

/** A number as a place in the bytes that were read. Few are ever shown, so their text is made on demand. */
export class NumberInBytes implements Value, Scanned {
  readonly step: Step;
  readonly line: number;
  gauge: Gauge | undefined;
  readonly #bytes: Buffer;
  readonly #start: number;
  readonly #end: number;

  constructor(step: Step, line: number, bytes: Buffer, start: number, end: number) {
    this.step = step;
    this.line = line;
    this.#bytes = bytes;
    this.#start = start;
    this.#end = end;
  }

  get kind(): 'number' {
    return 'number';
  }

  get children(): readonly Value[] {
    return NO_CHILDREN;
  }

  get text(): string {
    return this.toString();
  }

  toString(): string {
    return this.#bytes.toString('latin1', this.#start, this.#end);
  }

  scan(): number {
    scanNumber(this.#bytes, this.#start, POINT, scanned, 0);
    return scanned[0] ?? Number.NaN;
  }

  isWhole(): boolean {
    return isWholeAt(this.#bytes, this.#start, this.#end);
  }

  isWrittenLike(other: NumberInBytes): boolean {
    const length = this.#end - this.#start;
    if (length !== other.#end - other.#start) return false;
    return areWrittenAlike(this.#bytes, this.#start, other.#bytes, other.#start, length);
  }
}
