// The cells of one row, as bytes and scanned values.

const [SPACE, PLUS, MINUS, ZERO, NINE] = [0x20, 0x2b, 0x2d, 0x30, 0x39];

/** What the objects around a copy take. */
const COPY_OVERHEAD_BYTES = 700;

export class Cells {
  /** None for a blank line. */
  count = 0;
  /** For each cell, its value if it is a plain number, else NaN. */
  values: Float64Array;
  /** The start and the end of each cell. */
  protected spans: Int32Array;
  protected bytes: Buffer;

  constructor(values: Float64Array, spans: Int32Array, bytes: Buffer) {
    this.values = values;
    this.spans = spans;
    this.bytes = bytes;
  }

  /** The memory that a copy takes. */
  get heldBytes(): number {
    return this.values.buffer.byteLength + COPY_OVERHEAD_BYTES;
  }

  text(cell: number): string {
    return cell < this.count ? this.bytes.toString('utf8', this.spans[2 * cell], this.spans[2 * cell + 1]) : '';
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, cell) => this.text(cell));
  }

  isEmpty(cell: number): boolean {
    return this.spans[2 * cell] === this.spans[2 * cell + 1];
  }

  /** For a cell that holds a number: whether it has no point and no exponent. */
  isWhole(cell: number): boolean {
    const end = this.spans[2 * cell + 1] ?? 0;
    for (let at = this.spans[2 * cell] ?? 0; at < end; at++) {
      const byte = this.bytes[at] ?? 0;
      if ((byte < ZERO || byte > NINE) && byte > SPACE && byte !== PLUS && byte !== MINUS) return false;
    }
    return true;
  }

  equals(cell: number, other: Cells, otherCell: number): boolean {
    const start = this.spans[2 * cell] ?? 0;
    const end = this.spans[2 * cell + 1] ?? 0;
    const shift = (other.spans[2 * otherCell] ?? 0) - start;
    if (other.spans[2 * otherCell + 1] !== end + shift) return false;
    const mine = this.bytes;
    const theirs = other.bytes;
    for (let at = start; at < end; at++) if (mine[at] !== theirs[at + shift]) return false;
    return true;
  }

  /** The first `count` cells, in memory of their own. */
  copy(count: number): Cells {
    const [start = 0, end = 0] = count === 0 ? [] : [this.spans[0], this.spans[2 * count - 1]];
    const memory = new ArrayBuffer(16 * count + end - start);
    const [values, spans] = [new Float64Array(memory, 0, count), new Int32Array(memory, 8 * count, 2 * count)];
    const copy = new Cells(values, spans, Buffer.from(memory, 16 * count));
    copy.count = count;
    for (let cell = 0; cell < count; cell++) values[cell] = this.values[cell] ?? 0;
    for (let edge = 0; edge < 2 * count; edge++) spans[edge] = (this.spans[edge] ?? 0) - start;
    this.bytes.copy(copy.bytes, 0, start, end);
    return copy;
  }
}
