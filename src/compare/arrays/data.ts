// Compares two arrays, or two attributes.
import type { Recorder } from '../recorder.ts';
import { type NumberRule, numberRule } from '../tally.ts';
import type { CompareOptions, NumberSummary } from '../types.ts';
import { describeType, isNumber } from './element.ts';
import { readBoth, slabFor } from './read.ts';
import { type Box, type Extent, volume, wholeOf } from './slabs.ts';
import type { ArrayData } from './types.ts';
import { comparable, ValueComparer } from './values.ts';

function describeShape({ shape }: ArrayData): string {
  if (shape === null) return 'no value';
  return shape.length === 0 ? 'a scalar' : `shape ${shape.join('×')}`;
}

export class DataComparer {
  readonly #options: CompareOptions;
  readonly #recorder: Recorder;
  readonly #rule: NumberRule;
  #inRange = false;
  #outOfRange = false;
  #passedFilter: boolean | undefined;

  constructor(options: CompareOptions, recorder: Recorder, defaults: NumberRule) {
    this.#options = options;
    this.#recorder = recorder;
    this.#rule = numberRule(options, defaults);
  }

  arrays(path: string, b: ArrayData, a: ArrayData): void {
    const isFree = (b.anyWidth || a.anyWidth) && isNumber(b.type) && isNumber(a.type);
    if (!isFree) this.same(path, describeType(b.type), describeType(a.type), 'type');
    if (!this.same(path, describeShape(b), describeShape(a), 'shape') || this.#options.structure_only) return;
    const { shape } = b;
    if (!shape || volume(shape) === 0 || !comparable(b.type, a.type)) return;
    const box = this.#range(shape);
    if (volume(box.count) === 0) {
      this.#outOfRange = true;
      return;
    }
    this.#inRange ||= shape.length > 0;
    const written = [b, a].map((data) => ('open' in data ? data.isWritten : undefined));
    const [stateB = '', stateA = ''] = written.map((is) => (is ? 'written' : 'never written'));
    if (!written.includes(undefined) && !this.same(path, stateB, stateA, 'storage')) return;
    // One fill value stands for all, of which there may be trillions.
    const compared = written.every((is) => is === false) ? { ...box, count: shape.map(() => 1) } : box;
    const { compared: count } = this.#values(path, b, a, this.#rule, compared, slabFor(shape, [b, a]));
    if (this.#rule.filter) this.#passedFilter ||= count > 0;
  }

  /** Records a difference unless the two descriptions agree. */
  same(position: string, expected: string | null, actual: string | null, what: string): boolean {
    if (expected === actual) return true;
    const diff_type = actual === null ? 'missing' : expected === null ? 'extra' : what;
    this.#recorder.differ({ position, expected, actual, diff_type });
    return false;
  }

  finish(): void {
    if (this.#outOfRange && !this.#inRange)
      throw new Error('the range of lines and columns lies past the end of every dataset');
    if (this.#passedFilter === false) this.#recorder.warn('the data filter left no number to compare');
  }

  /** Writers choose an attribute's width from its value, so only the value counts. */
  attribute(position: string, b: ArrayData, a: ArrayData): void {
    const { shape } = b;
    if (!comparable(b.type, a.type))
      this.#recorder.differ({
        position,
        expected: describeType(b.type),
        actual: describeType(a.type),
        diff_type: 'type',
      });
    else if (this.same(position, describeShape(b), describeShape(a), 'shape') && shape && volume(shape) > 0)
      this.#values(position, b, a, { ...this.#rule, filter: undefined }, wholeOf(shape), shape);
  }

  /** Lines are the first axis, and columns the second. */
  #range(shape: Extent): Box {
    const { start_line = 1, end_line, start_column = 1, end_column } = this.#options;
    const start = shape.map((_, axis) => ([start_line, start_column][axis] ?? 1) - 1);
    const ends = shape.map((length, axis) => Math.min(length, [end_line, end_column][axis] ?? length));
    return { start, count: ends.map((end, axis) => Math.max(0, end - (start[axis] ?? 0))) };
  }

  #values(name: string, b: ArrayData, a: ArrayData, rule: NumberRule, box: Box, slab: Extent): NumberSummary {
    const comparer = new ValueComparer(name, b, a, rule, this.#recorder);
    const loss = readBoth(b, a, box, slab, (part, slabB, slabA) => {
      comparer.compare(part, slabB, slabA);
      this.#recorder.progress();
    });
    if (loss && !comparer.differs) throw loss;
    if (loss) this.#recorder.warn(`part of ${loss.message}. The rest of it differs`);
    this.#recorder.numbers(comparer.tally);
    return comparer.tally.summary();
  }
}
