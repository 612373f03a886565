// Compares the values of two arrays, a slab at a time.
import { isDeepStrictEqual } from 'node:util';
import { sum } from '../../collections.ts';
import { plural } from '../../text/format.ts';
import type { Recorder } from '../recorder.ts';
import { type NumberRule, NumberTally } from '../tally.ts';
import { contains, describeType, type ElementType, type FloatType, isIndirect, isNumber } from './element.ts';
import { columnReader, distance, doubleReader, exactAt, type NumberType, showExact, toDouble } from './numbers.ts';
import { Scales } from './scales.ts';
import { type Box, coordinates, type Extent, runsOf, volume } from './slabs.ts';
import type { ArrayData, Slab } from './types.ts';
import { bytesAt, UNNAMED, wordsAt } from './words.ts';

const NO_SLAB: Slab = { view: new DataView(new ArrayBuffer(0)), at: 0 };

/** Takes the offsets of the baseline's value and the actual one. */
type Compare = (b: number, a: number) => void;
type CompareSlab = (b: number, a: number, runs: ReturnType<typeof runsOf>) => void;

const subscript = (index: number, shape: Extent) => (shape.length === 0 ? '' : `[${coordinates(index, shape)}]`);

/** Whether values of the two types can be compared at all. */
export function comparable(b: ElementType, a: ElementType): boolean {
  if (b.kind === 'compound' && a.kind === 'compound') {
    const matches = [...b.members].every(([name, { type }]) => {
      const other = a.members.get(name);
      return other !== undefined && comparable(type, other.type);
    });
    return matches && b.members.size === a.members.size;
  }
  if (b.kind === 'array' && a.kind === 'array')
    return `${b.shape}` === `${a.shape}` && comparable(b.element, a.element);
  if (b.kind === 'list' && a.kind === 'list') return comparable(b.element, a.element);
  if (b.kind === 'string' || b.kind === 'complex') return a.kind === b.kind;
  return isNumber(b) ? isNumber(a) : describeType(b) === describeType(a);
}

/** The members of two compounds side by side, down to those that are no compounds. */
function columnsOf(b: ElementType, a: ElementType, label = '', atB = 0, atA = 0): Column[] {
  if (b.kind !== 'compound' || a.kind !== 'compound') return [{ b, a, label, atB, atA }];
  return [...b.members].flatMap(([name, { type, offset }]) => {
    const other = a.members.get(name);
    return other ? columnsOf(type, other.type, `${label}.${name}`, atB + offset, atA + other.offset) : [];
  });
}

interface Column {
  readonly b: ElementType;
  readonly a: ElementType;
  readonly label: string;
  readonly atB: number;
  readonly atA: number;
}

function numbersIn(type: ElementType): number {
  if (type.kind === 'compound') return sum([...type.members.values()].map(({ type }) => numbersIn(type)));
  if (type.kind === 'array') return volume(type.shape) * numbersIn(type.element);
  return isNumber(type) || type.kind === 'complex' ? 1 : 0;
}

export class ValueComparer {
  readonly tally: NumberTally;
  #otherDifferences = 0;
  readonly #name: string;
  readonly #baseline: ArrayData;
  readonly #actual: ArrayData;
  readonly #recorder: Recorder;
  readonly #shape: Extent;
  readonly #scales: Scales | undefined;
  readonly #columns: readonly CompareSlab[];
  /** Equal bytes mean equal values, all of which count. */
  readonly #trustsBytes: boolean;
  /** The current place: an element, and the way into it. */
  #index = 0;
  #slabB = NO_SLAB;
  #slabA = NO_SLAB;
  readonly #trail: (() => string)[] = [];

  /** The arrays have one shape, and comparable types. */
  constructor(
    name: string,
    baseline: ArrayData,
    actual: ArrayData,
    rule: NumberRule,
    recorder: Recorder,
    scales?: Scales,
  ) {
    this.#scales = scales;
    this.#name = name;
    this.#baseline = baseline;
    this.#actual = actual;
    this.#recorder = recorder;
    this.#shape = baseline.shape ?? [];
    this.tally = new NumberTally(name, rule, (index) => this.#position(index), volume(this.#shape));
    this.#columns = columnsOf(baseline.type, actual.type).map((column) => this.#column(column));
    this.#trustsBytes =
      !rule.filter && !contains(baseline.type, isIndirect) && isDeepStrictEqual(baseline.type, actual.type);
  }

  get differs(): boolean {
    return this.#otherDifferences + this.tally.summary().differing > 0;
  }

  compare(slab: Box, b: Slab, a: Slab): void {
    const { type } = this.#baseline;
    [this.#slabB, this.#slabA] = [b, a];
    const length = volume(slab.count) * type.size;
    if (this.#trustsBytes && bytesAt(b.view, b.at, length).equals(bytesAt(a.view, a.at, length))) {
      const largest = this.tally.needsMagnitudes ? this.#largestIn(slab, b) : undefined;
      this.tally.addEqual(volume(slab.count) * numbersIn(type), largest);
      return;
    }
    const runs = runsOf(slab, this.#shape);
    for (const column of this.#columns) column(b.at, a.at, runs);
  }

  /** Of the numbers that get a tolerance. */
  #largestIn(part: Box, slab: Slab): number {
    const scales = new Scales(this.#name, this.#baseline);
    scales.add(part, slab);
    return Math.max(...scales.of('', false), ...(this.tally.rule.exactIntegers ? [] : scales.of('', true)));
  }

  /** Gives what tells the tally which numbers come next. */
  #announcer(typeB: ElementType, typeA: ElementType, label: string): (index: number) => void {
    const { tally } = this;
    const whole = typeB.kind === 'integer' && typeA.kind === 'integer';
    const scales = this.#scales?.of(label, typeB.kind === 'integer');
    return (index) => {
      tally.whole = whole;
      tally.scale = scales?.[index % scales.length];
    };
  }

  /** Adds a run of numbers, which all share a scale unless the array has one for each column. */
  #addRun(b: Float64Array, a: Float64Array, start: number, announce: (index: number) => void): void {
    announce(start);
    if ((this.#scales?.width ?? 1) === 1) this.tally.addArrays(b, a, start);
    else {
      for (let at = 0; at < b.length; at++) {
        announce(start + at);
        this.tally.add(b[at] ?? 0, a[at] ?? 0, start + at);
      }
    }
  }

  #position(index: number): string {
    const component = this.#baseline.components?.[index % (this.#shape.at(-1) ?? 1)];
    const { rowInFile } = this.#baseline;
    const width = volume(this.#shape.slice(1));
    const place = rowInFile
      ? `[${coordinates(index, this.#shape).with(0, rowInFile(Math.floor(index / width)))}]`
      : subscript(index, this.#shape);
    return place + (component ? ` (${component})` : '') + this.#trail.map((step) => step()).join('');
  }

  #differ(expected: string, actual: string, diff_type: string): void {
    this.#otherDifferences++;
    this.#recorder.differ({ position: this.#name + this.#position(this.#index), expected, actual, diff_type });
  }

  #column({ b: typeB, a: typeA, label, atB, atA }: Column): CompareSlab {
    const [strideB, strideA] = [this.#baseline.type.size, this.#actual.type.size];
    const readB = isNumber(typeB) ? columnReader(typeB, strideB) : undefined;
    const readA = isNumber(typeA) ? columnReader(typeA, strideA) : undefined;
    const compare = this.#comparer(typeB, typeA, label);
    const announce = readB && this.#announcer(typeB, typeA, label);
    return (b, a, { length, starts }) => {
      const [viewB, viewA] = [this.#slabB.view, this.#slabA.view];
      const [allB, allA] = [
        readB?.(viewB, b + atB, length * starts.length),
        readA?.(viewA, a + atA, length * starts.length),
      ];
      this.#trail.push(() => label);
      for (const [run, start] of starts.entries()) {
        const [from, to] = [run * length, (run + 1) * length];
        if (allB && allA && announce) this.#addRun(allB.subarray(from, to), allA.subarray(from, to), start, announce);
        else {
          for (let at = from; at < to; at++) {
            this.#index = start + at - from;
            compare(b + atB + at * strideB, a + atA + at * strideA);
          }
        }
      }
      this.#trail.pop();
    };
  }

  /** `path` is the way to the value through the members of compounds. */
  #comparer(typeB: ElementType, typeA: ElementType, path: string): Compare {
    const announced = (compare: Compare): Compare => {
      const announce = this.#announcer(typeB, typeA, path);
      return (b, a) => {
        announce(this.#index);
        compare(b, a);
      };
    };
    if (isNumber(typeB) && isNumber(typeA)) return announced(this.#numbers(typeB, typeA));
    if (typeB.kind === 'complex' && typeA.kind === 'complex') return announced(this.#complex(typeB.part, typeA.part));
    if (typeB.kind === 'compound') return this.#members(columnsOf(typeB, typeA), path);
    if (!('element' in typeB && 'element' in typeA)) return this.#words(typeB, typeA);
    const elements = this.#elements(typeB.element, typeA.element, path);
    if (typeB.kind === 'array') return (b, a) => elements(b, a, typeB.shape);
    return (b, a) => {
      const [viewB, viewA] = [this.#slabB.view, this.#slabA.view];
      const [lengthB, lengthA] = [viewB.getUint32(b, true), viewA.getUint32(a, true)];
      if (lengthB === lengthA) elements(viewB.getUint32(b + 4, true), viewA.getUint32(a + 4, true), [lengthB]);
      else this.#differ(plural(lengthB, 'element'), plural(lengthA, 'element'), 'length');
    };
  }

  #members(columns: readonly Column[], path: string): Compare {
    const members = columns.map((column) => ({
      ...column,
      compare: this.#comparer(column.b, column.a, path + column.label),
    }));
    return (b, a) => {
      for (const { label, atB, atA, compare } of members) {
        this.#trail.push(() => label);
        compare(b + atB, a + atA);
        this.#trail.pop();
      }
    };
  }

  #elements(typeB: ElementType, typeA: ElementType, path: string): (b: number, a: number, shape: Extent) => void {
    const compare = this.#comparer(typeB, typeA, path);
    return (b, a, shape) => {
      let at = 0;
      this.#trail.push(() => subscript(at, shape));
      for (const count = volume(shape); at < count; at++) compare(b + at * typeB.size, a + at * typeA.size);
      this.#trail.pop();
    };
  }

  #words(typeB: ElementType, typeA: ElementType): Compare {
    return (b, a) => {
      const expected = wordsAt(this.#slabB, typeB, b);
      const actual = wordsAt(this.#slabA, typeA, a);
      if (expected !== actual) this.#differ(expected, actual, 'content');
      else if (expected.startsWith(UNNAMED)) this.#recorder.warn(`${this.#name} refers to ${UNNAMED} in both files`);
    };
  }

  #numbers(typeB: NumberType, typeA: NumberType): Compare {
    const [readB, readA] = [typeB, typeA].map((type) =>
      type.kind === 'integer' && type.size > 4 ? undefined : doubleReader(type),
    );
    return (b, a) => {
      const [viewB, viewA] = [this.#slabB.view, this.#slabA.view];
      if (readB && readA) return this.tally.add(readB(viewB, b), readA(viewA, a), this.#index);
      const [x, y] = [exactAt(viewB, b, typeB), exactAt(viewA, a, typeA)];
      const error = distance(x, y);
      const shown = error === 0 ? [] : [showExact(x, typeB), showExact(y, typeA)];
      return this.tally.addMeasured(toDouble(x), toDouble(y), error, this.#index, shown[0], shown[1]);
    };
  }

  /** As NumPy does: the distance in the plane, against the modulus. */
  #complex(partB: FloatType, partA: FloatType): Compare {
    const [readB, readA] = [doubleReader(partB), doubleReader(partA)];
    const component = (b: number, a: number): [number, number, number] => {
      const [viewB, viewA] = [this.#slabB.view, this.#slabA.view];
      if (readB && readA) {
        const [x, y] = [readB(viewB, b), readA(viewA, a)];
        return [x, y, x === y || Object.is(x, y) ? 0 : x - y];
      }
      const [x, y] = [exactAt(viewB, b, partB), exactAt(viewA, a, partA)];
      return [toDouble(x), toDouble(y), distance(x, y)];
    };
    // `hypot` of a NaN and an infinity is no NaN.
    const modulus = (real: number, imaginary: number) =>
      Number.isNaN(real) || Number.isNaN(imaginary) ? Number.NaN : Math.hypot(real, imaginary);
    const show = (real: number, imaginary: number) => `${real}${imaginary < 0 ? '' : '+'}${imaginary}i`;
    return (b, a) => {
      const [realB, realA, realGap] = component(b, a);
      const [imagB, imagA, imagGap] = component(b + partB.size, a + partA.size);
      const error = Math.hypot(realGap, imagGap);
      const shown = error === 0 ? [] : [show(realB, imagB), show(realA, imagA)];
      this.tally.addMeasured(modulus(realB, imagB), modulus(realA, imagA), error, this.#index, shown[0], shown[1]);
    };
  }
}
