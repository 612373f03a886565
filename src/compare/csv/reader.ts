// Splits a stream of UTF-8 into rows and cells as Python's csv module does, without making strings.
import { InputError } from '../../errors.ts';
import { scanNumber } from '../../io/scan-number.ts';
import type { TextSource } from '../../io/text-source.ts';
import { KIB, LIMITS } from '../../limits.ts';
import { formatBytes, formatCount } from '../../text/format.ts';
import { Cells } from './cells.ts';

export interface Syntax {
  /** One character. */
  readonly delimiter: string;
  /** One ASCII character. */
  readonly quote: string;
  readonly decimalMark: '.' | ',';
}

const [LF, CR, SPACE, NO_BYTE] = [0x0a, 0x0d, 0x20, -1];
const BLOCK_BYTES = 256 * KIB;
const FIRST_CELLS = 64;

/** Holds one row at a time. */
export class RowReader extends Cells {
  /** The line on which the row starts. */
  line = 0;
  #at = 0;
  #end = 0;
  #isAllRead = false;
  #hasQuotes = false;
  #nextLine: number;
  readonly #pieces: Generator<Buffer, void>;
  readonly #file: string;
  readonly #delimiter: Buffer;
  readonly #quote: number;
  readonly #mark: number;
  readonly #scansNumbers: boolean;
  readonly #progress: () => void;

  constructor(source: TextSource, syntax: Syntax, file: string, firstLine: number, progress: () => void) {
    // A line feed follows the last byte read, so that no loop needs to look for the end.
    super(new Float64Array(FIRST_CELLS), new Int32Array(2 * FIRST_CELLS), Buffer.alloc(1, LF));
    this.#pieces = source.bytes(Buffer.allocUnsafe(BLOCK_BYTES));
    this.#file = file;
    this.#nextLine = firstLine;
    this.#progress = progress;
    this.#delimiter = Buffer.from(syntax.delimiter);
    this.#quote = syntax.quote.charCodeAt(0);
    const signs = syntax.delimiter + syntax.quote;
    this.#mark = signs.includes(syntax.decimalMark) ? NO_BYTE : syntax.decimalMark.charCodeAt(0);
    this.#scansNumbers = !/[\d+de-]/i.test(signs);
  }

  /** False at the end of the file. */
  next(): boolean {
    while (this.#at >= this.#end || !this.#scanRow()) {
      if (this.#isAllRead) return false;
      this.#readMore();
    }
    if (this.#hasQuotes) for (let cell = 0; cell < this.count; cell++) this.#unquote(cell);
    return true;
  }

  close(): void {
    this.#pieces.return();
  }

  /** False if the row goes on past what has been read. It changes no byte, so it can be tried again. */
  #scanRow(): boolean {
    const bytes = this.bytes;
    const delimiter = this.#delimiter[0];
    const delimiterBytes = this.#delimiter.length;
    let at = this.#at;
    let count = 0;
    this.#hasQuotes = false;
    for (let goesOn = bytes[at] !== LF && bytes[at] !== CR; goesOn; count++) {
      if (count === this.values.length) this.#widen();
      this.spans[2 * count] = at;
      if (bytes[at] === this.#quote) at = this.#skipQuoted(at);
      else at = this.#scanValue(at, count);
      if (at > this.#end) return false;
      const valueEnd = at;
      let byte = bytes[at];
      while (byte !== LF && byte !== CR && (byte !== delimiter || (delimiterBytes > 1 && !this.#isDelimiter(at)))) {
        byte = bytes[++at];
      }
      if (at !== valueEnd) this.values[count] = Number.NaN;
      this.spans[2 * count + 1] = at;
      goesOn = byte === delimiter;
      if (goesOn) at += delimiterBytes;
    }
    if (at - this.#at > LIMITS.csvRowBytes) this.#refuseLongRow();
    if (at === this.#end && !this.#isAllRead) return false;
    this.#at = at + (bytes[at] === CR && bytes[at + 1] === LF && at + 1 < this.#end ? 2 : 1);
    this.count = count;
    this.line = this.#nextLine++;
    return true;
  }

  #isDelimiter(at: number): boolean {
    return this.#delimiter.every((byte, offset) => this.bytes[at + offset] === byte);
  }

  #scanValue(start: number, cell: number): number {
    if (!this.#scansNumbers) {
      this.values[cell] = Number.NaN;
      return start;
    }
    let at = start;
    while (this.bytes[at] === SPACE && this.#delimiter[0] !== SPACE) at++;
    return scanNumber(this.bytes, at, this.#mark, this.values, cell);
  }

  /** The offset after the closing quote; past the end if that has not been read yet. */
  #skipQuoted(start: number): number {
    const bytes = this.bytes;
    this.#hasQuotes = true;
    for (let at = start + 1; at < this.#end; at++) {
      if (bytes[at] === this.#quote && bytes[++at] !== this.#quote) return at;
    }
    if (!this.#isAllRead) return this.#end + 1;
    const breaks = bytes.toString('latin1', this.#at, start).match(/\r\n?|\n/g)?.length ?? 0;
    const cure = 'The file or its line range is cut short, or it needs another `quotechar`';
    return this.#refuse(`a quote opens a cell here and is never closed. ${cure}`, breaks);
  }

  /** Rewrites a quoted cell in place: no quotes around it, doubled ones single, and each line end a line feed. */
  #unquote(cell: number): void {
    const bytes = this.bytes;
    const start = this.spans[2 * cell] ?? 0;
    const end = this.spans[2 * cell + 1] ?? 0;
    if (bytes[start] !== this.#quote) return;
    let to = start;
    let isInside = true;
    for (let at = start + 1; at < end; at++) {
      let byte = bytes[at] ?? 0;
      if (isInside && byte === this.#quote) {
        isInside = bytes[at + 1] === byte;
        if (!isInside) continue;
        at++;
      } else if (byte === CR || byte === LF) {
        if (byte === CR && bytes[at + 1] === LF) at++;
        byte = LF;
        this.#nextLine++;
      }
      bytes[to++] = byte;
    }
    bytes[to] = LF;
    this.spans[2 * cell + 1] = to;
    if (this.#scanValue(start, cell) !== to) this.values[cell] = Number.NaN;
  }

  /** At least doubles an unfinished row, so that scanning it again and again stays linear. */
  #readMore(): void {
    const kept = Math.max(0, this.#end - this.#at);
    if (kept > LIMITS.csvRowBytes) this.#refuseLongRow();
    this.bytes.copyWithin(0, this.#at, this.#end);
    [this.#at, this.#end] = [0, kept];
    while (!this.#isAllRead && this.#end <= Math.min(2 * kept, LIMITS.csvRowBytes)) {
      const { value: piece } = this.#pieces.next();
      if (piece) this.#append(piece);
      else this.#isAllRead = true;
      this.#progress();
    }
    this.bytes[this.#end] = LF;
  }

  #append(piece: Buffer): void {
    const size = this.#end + piece.length;
    if (size >= this.bytes.length) {
      const larger = Buffer.allocUnsafe(2 * size);
      this.bytes.copy(larger, 0, 0, this.#end);
      this.bytes = larger;
    }
    this.#end += piece.copy(this.bytes, this.#end);
  }

  #widen(): void {
    const { values } = this;
    if (values.length >= LIMITS.csvColumns) {
      this.#refuse(`this row has more than ${formatCount(LIMITS.csvColumns)} cells. Compare the files as text`);
    }
    this.values = new Float64Array(Math.min(2 * values.length, LIMITS.csvColumns));
    this.values.set(values);
    const spans = new Int32Array(2 * this.values.length);
    spans.set(this.spans);
    this.spans = spans;
  }

  #refuseLongRow(): never {
    const cure = 'Look for a quote that is never closed, or compare the files as text';
    return this.#refuse(`this row is longer than ${formatBytes(LIMITS.csvRowBytes)}. ${cure}`);
  }

  #refuse(message: string, linesOn = 0): never {
    throw new InputError([{ file: this.#file, line: this.#nextLine + linesOn, message }]);
  }
}
