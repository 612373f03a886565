// Compares the values of one dataset or attribute as they lie in the library's memory.

import { isDeepStrictEqual } from 'node:util';
import { sum } from '../../collections.ts';
import { plural } from '../../text/format.ts';
import type { Recorder } from '../recorder.ts';
import { type NumberRule, NumberTally } from '../tally.ts';
import { contains, type Datatype, describeType, type FloatType, isVariable } from './datatype.ts';
import type { Library } from './library.ts';
import { columnReader, distance, doubleReader, exactAt, type NumberType, showExact, toDouble } from './numbers.ts';
import { type Box, coordinates, type Extent, runsOf, volume } from './slabs.ts';
import type { Source } from './source.ts';
import { UNNAMED, wordsAt } from './words.ts';

/** Takes pointers to the baseline's value and the actual one. */
type Compare = (b: number, a: number) => void;
type CompareSlab = (b: number, a: number, runs: ReturnType<typeof runsOf>) => void;

const isNumber = (type: Datatype) => type.kind === 'integer' || type.kind === 'float';
const subscript = (index: number, shape: Extent) => (shape.length === 0 ? '' : `[${coordinates(index, shape)}]`);

/** Whether values of the two types can be compared at all. */
export function comparable(b: Datatype, a: Datatype): boolean {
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
function columnsOf(b: Datatype, a: Datatype, label = '', atB = 0, atA = 0): Column[] {
  if (b.kind !== 'compound' || a.kind !== 'compound') return [{ b, a, label, atB, atA }];
  return [...b.members].flatMap(([name, { type, offset }]) => {
    const other = a.members.get(name);
    return other ? columnsOf(type, other.type, `${label}.${name}`, atB + offset, atA + other.offset) : [];
  });
}

interface Column {
  readonly b: Datatype;
  readonly a: Datatype;
  readonly label: string;
  readonly atB: number;
  readonly atA: number;
}

function numbersIn(type: Datatype): number {
  if (type.kind === 'compound') return sum([...type.members.values()].map(({ type }) => numbersIn(type)));
  if (type.kind === 'array') return volume(type.shape) * numbersIn(type.element);
  return isNumber(type) || type.kind === 'complex' ? 1 : 0;
}

export class ValueComparer {
  readonly tally: NumberTally;
  #otherDifferences = 0;
  readonly #name: string;
  readonly #baseline: Source;
  readonly #actual: Source;
  readonly #recorder: Recorder;
  readonly #library: Library;
  readonly #shape: Extent;
  readonly #columns: readonly CompareSlab[];
  /** Equal bytes mean equal values, all of which count. */
  readonly #trustsBytes: boolean;
  /** The current place: an element, and the way into it. */
  #index = 0;
  readonly #trail: (() => string)[] = [];

  /** The sources have one shape, and comparable types. */
  constructor(name: string, baseline: Source, actual: Source, rule: NumberRule, recorder: Recorder) {
    this.#name = name;
    this.#baseline = baseline;
    this.#actual = actual;
    this.#recorder = recorder;
    this.#library = baseline.object.file.files.library;
    this.#shape = baseline.metadata.shape ?? [];
    this.tally = new NumberTally(name, rule, (index) => this.#position(index), volume(this.#shape));
    this.#columns = columnsOf(baseline.type, actual.type).map((column) => this.#column(column));
    const isIndirect = contains(baseline.type, (type) => isVariable(type) || type.kind.endsWith('reference'));
    this.#trustsBytes = !rule.filter && !isIndirect && isDeepStrictEqual(baseline.type, actual.type);
  }

  get differs(): boolean {
    return this.#otherDifferences + this.tally.summary().differing > 0;
  }

  compare(slab: Box, b: number, a: number): void {
    const { type } = this.#baseline;
    const { bytes } = this.#library;
    const length = volume(slab.count) * type.size;
    if (this.#trustsBytes && bytes.subarray(b, b + length).equals(bytes.subarray(a, a + length))) {
      this.tally.addEqual(volume(slab.count) * numbersIn(type));
      return;
    }
    const runs = runsOf(slab, this.#shape);
    for (const column of this.#columns) column(b, a, runs);
  }

  #position(index: number): string {
    return subscript(index, this.#shape) + this.#trail.map((step) => step()).join('');
  }

  #differ(expected: string, actual: string, diff_type: string): void {
    this.#otherDifferences++;
    this.#recorder.differ({ position: this.#name + this.#position(this.#index), expected, actual, diff_type });
  }

  #column({ b: typeB, a: typeA, label, atB, atA }: Column): CompareSlab {
    const [strideB, strideA] = [this.#baseline.type.size, this.#actual.type.size];
    const readB = isNumber(typeB) ? columnReader(typeB, strideB) : undefined;
    const readA = isNumber(typeA) ? columnReader(typeA, strideA) : undefined;
    const compare = this.#comparer(typeB, typeA);
    return (b, a, { length, starts }) => {
      const { view } = this.#library;
      const [allB, allA] = [
        readB?.(view, b + atB, length * starts.length),
        readA?.(view, a + atA, length * starts.length),
      ];
      this.#trail.push(() => label);
      for (const [run, start] of starts.entries()) {
        const [from, to] = [run * length, (run + 1) * length];
        if (allB && allA) this.tally.addArrays(allB.subarray(from, to), allA.subarray(from, to), start);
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

  #comparer(typeB: Datatype, typeA: Datatype): Compare {
    if (isNumber(typeB) && isNumber(typeA)) return this.#numbers(typeB, typeA);
    if (typeB.kind === 'complex' && typeA.kind === 'complex') return this.#complex(typeB.part, typeA.part);
    if (typeB.kind === 'compound') return this.#members(columnsOf(typeB, typeA));
    if (!('element' in typeB && 'element' in typeA)) return this.#words(typeB, typeA);
    const elements = this.#elements(typeB.element, typeA.element);
    if (typeB.kind === 'array') return (b, a) => elements(b, a, typeB.shape);
    return (b, a) => {
      const word = (at: number) => this.#library.view.getUint32(at, true);
      if (word(b) === word(a)) elements(word(b + 4), word(a + 4), [word(b)]);
      else this.#differ(plural(word(b), 'element'), plural(word(a), 'element'), 'length');
    };
  }

  #members(columns: readonly Column[]): Compare {
    const members = columns.map((column) => ({ ...column, compare: this.#comparer(column.b, column.a) }));
    return (b, a) => {
      for (const { label, atB, atA, compare } of members) {
        this.#trail.push(() => label);
        compare(b + atB, a + atA);
        this.#trail.pop();
      }
    };
  }

  #elements(typeB: Datatype, typeA: Datatype): (b: number, a: number, shape: Extent) => void {
    const compare = this.#comparer(typeB, typeA);
    return (b, a, shape) => {
      let at = 0;
      this.#trail.push(() => subscript(at, shape));
      for (const count = volume(shape); at < count; at++) compare(b + at * typeB.size, a + at * typeA.size);
      this.#trail.pop();
    };
  }

  #words(typeB: Datatype, typeA: Datatype): Compare {
    return (b, a) => {
      const expected = wordsAt(this.#baseline.object.file, typeB, b);
      const actual = wordsAt(this.#actual.object.file, typeA, a);
      if (expected !== actual) this.#differ(expected, actual, 'content');
      else if (expected.startsWith(UNNAMED)) this.#recorder.warn(`${this.#name} refers to ${UNNAMED} in both files`);
    };
  }

  #numbers(typeB: NumberType, typeA: NumberType): Compare {
    const [readB, readA] = [typeB, typeA].map((type) =>
      type.kind === 'integer' && type.size > 4 ? undefined : doubleReader(type),
    );
    return (b, a) => {
      const { view } = this.#library;
      if (readB && readA) return this.tally.add(readB(view, b), readA(view, a), this.#index);
      const [x, y] = [exactAt(view, b, typeB), exactAt(view, a, typeA)];
      const error = distance(x, y);
      const shown = error === 0 ? [] : [showExact(x, typeB), showExact(y, typeA)];
      return this.tally.addMeasured(toDouble(x), toDouble(y), error, this.#index, shown[0], shown[1]);
    };
  }

  /** As NumPy does: the distance in the plane, against the modulus. */
  #complex(partB: FloatType, partA: FloatType): Compare {
    const [readB, readA] = [doubleReader(partB), doubleReader(partA)];
    const component = (b: number, a: number): [number, number, number] => {
      const { view } = this.#library;
      if (readB && readA) {
        const [x, y] = [readB(view, b), readA(view, a)];
        return [x, y, x === y || Object.is(x, y) ? 0 : x - y];
      }
      const [x, y] = [exactAt(view, b, partB), exactAt(view, a, partA)];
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
