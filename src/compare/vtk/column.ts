// An array of a VTK file, as a stream of values that can be started again.

export const STORAGE = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  float32: Float32Array,
  float64: Float64Array,
} as const;

export type NumberType = keyof typeof STORAGE;
export type Numbers = InstanceType<(typeof STORAGE)[NumberType]>;
export type Values = Numbers | string[];

export interface Column {
  readonly type: NumberType | 'text';
  readonly rows: number;
  readonly components: number;
  readonly componentNames?: readonly string[];
  /** Where rows have been picked to pair with another file's: the place of each in its own. */
  readonly rowInFile?: (row: number) => number;
  /** All values, row by row. A run need not end with a row. */
  runs(): Iterable<Values>;
}

/** A fault of a file, in words that follow the name of the file or the array. */
export class Damage extends Error {}

/** Values that a reader gives at once, where it is free to choose. */
export const RUN_LENGTH = 32_768;

export const isNumberType = (name: string): name is NumberType => Object.hasOwn(STORAGE, name);

export const allocate = (type: Column['type'], length: number): Values =>
  type === 'text' ? new Array<string>(length).fill('') : new STORAGE[type](length);

export const bytesOf = (values: Numbers) => Buffer.from(values.buffer, values.byteOffset, values.byteLength);

export const part = (values: Values, from: number, to: number): Values =>
  Array.isArray(values) ? values.slice(from, to) : values.subarray(from, to);

export function constant(values: readonly number[], type: 'int32' | 'float64' = 'float64'): Column {
  return { type, rows: values.length, components: 1, runs: () => [new STORAGE[type](values)] };
}

export function zeros(rows: number): Column {
  function* runs() {
    for (let left = rows; left > 0; left -= RUN_LENGTH) yield new Uint8Array(Math.min(left, RUN_LENGTH));
  }
  return { type: 'uint8', rows, components: 1, runs };
}

/** Throws unless there are exactly as many values as the file states. */
export function* counted(runs: Iterable<Values>, length: number): Generator<Values> {
  let count = 0;
  for (const run of runs) {
    count += run.length;
    if (count > length) throw new Damage(`has more than the ${length} values that it should have`);
    yield run;
  }
  if (count < length) throw new Damage(`has only ${count} of its ${length} values`);
}

/** Integers past 2^53 are rounded. `room` is used if it is large enough. */
export function toDoubles(values: Values, room?: Float64Array): Float64Array {
  if (Array.isArray(values)) throw new Damage('holds text where numbers belong');
  if (values instanceof Float64Array) return values;
  const doubles =
    room && room.length >= values.length ? room.subarray(0, values.length) : new Float64Array(values.length);
  if (!(values instanceof BigInt64Array || values instanceof BigUint64Array)) {
    doubles.set(values);
    return doubles;
  }
  // Many times faster than going through bigints. Node runs on little-endian machines.
  const Halves = values instanceof BigInt64Array ? Int32Array : Uint32Array;
  const halves = new Halves(values.buffer, values.byteOffset, values.length * 2);
  for (let at = 0; at < doubles.length; at++)
    doubles[at] = (halves[2 * at + 1] ?? 0) * 2 ** 32 + ((halves[2 * at] ?? 0) >>> 0);
  return doubles;
}

/** Reads a column in steps of any size. */
export class Cursor {
  position = 0;
  readonly #column: Column;
  readonly #runs: Iterator<Values>;
  #run: Values = [];
  #used = 0;

  constructor(column: Column) {
    this.#column = column;
    this.#runs = column.runs()[Symbol.iterator]();
  }

  /** From one to `most` values. */
  some(most: number): Values {
    while (this.#used === this.#run.length) {
      const next = this.#runs.next();
      if (next.done) throw new Damage('has cells that need more values than it holds');
      [this.#run, this.#used] = [next.value, 0];
    }
    const values = part(this.#run, this.#used, this.#used + most);
    this.#used += values.length;
    this.position += values.length;
    // A stream finds some faults only at its end.
    if (this.position === this.#column.rows * this.#column.components) while (!this.#runs.next().done);
    return values;
  }

  skipTo(position: number): void {
    while (this.position < position) this.some(position - this.position);
  }

  /** Fills `into`, which is of the column's type. */
  fill<Into extends Values>(into: Into): Into {
    for (let filled = 0; filled < into.length; ) {
      const values = this.some(into.length - filled);
      if (Array.isArray(values)) {
        for (const [at, text] of values.entries()) into[filled + at] = text;
      } else if (!Array.isArray(into)) bytesOf(into).set(bytesOf(values), filled * values.BYTES_PER_ELEMENT);
      filled += values.length;
    }
    return into;
  }
}

export const load = (column: Column): Values =>
  new Cursor(column).fill(allocate(column.type, column.rows * column.components));

/** Gives a column's numbers one at a time. */
export function oneByOne(column: Column): () => number {
  const cursor = new Cursor(column);
  let run: Float64Array = new Float64Array(0);
  let at = 0;
  return () => {
    if (at === run.length) [run, at] = [toDoubles(cursor.some(RUN_LENGTH)), 0];
    return run[at++] ?? 0;
  };
}

/** The columns are of one type. */
export function joined(first: Column, rest: readonly Column[]): Column {
  const all = [first, ...rest];
  function* runs() {
    for (const column of all) yield* column.runs();
  }
  return { ...first, rows: all.reduce((rows, column) => rows + column.rows, 0), runs };
}

/** Makes a new run from each run of numbers. */
export function mapped(column: Column, type: NumberType, change: (run: Float64Array) => Numbers): Column {
  function* runs() {
    const room = new Float64Array(Math.min(RUN_LENGTH, column.rows * column.components));
    for (const run of column.runs()) yield change(toDoubles(run, room));
  }
  return { ...column, type, runs };
}

/** Starts the message of a `Damage` with the name of the file or array. Other errors stay as they are. */
export function named(error: unknown, subject: () => string): unknown {
  return error instanceof Damage ? new Error(`${subject()} ${error.message}`) : error;
}

export function withSubject(column: Column, subject: () => string): Column {
  function* runs() {
    try {
      yield* column.runs();
    } catch (error) {
      throw named(error, subject);
    }
  }
  return { ...column, runs };
}
