// Compares two arrays, or two attributes.
import type { Recorder } from '../recorder.ts';
import { EXACT, type NumberRule } from '../tally.ts';
import { Tolerances } from '../tolerance.ts';
import type { CompareOptions, NumberSummary } from '../types.ts';
import { describeType, isNumber } from './element.ts';
import { numbersOf, readBoth, readOne, slabFor } from './read.ts';
import { Scales } from './scales.ts';
import { coveredBy } from './select.ts';
import { type Box, type Extent, volume, wholeOf } from './slabs.ts';
import type { ArrayData, ArrayNode } from './types.ts';
import { comparable, ValueComparer } from './values.ts';

/** What NetCDF leaves in floats, integers and shorts that were never written. */
const USUAL_FILLS = [15 * 2 ** 119, -2147483647, -32767];
const FILL_ATTRIBUTES = ['_FillValue', 'missing_value'];

/** These stand for no value. They are often huge, and as a scale would let every error pass. */
function fillsOf(node: ArrayNode | undefined): number[] {
  const names = node?.attributeNames();
  const attributes = FILL_ATTRIBUTES.flatMap((name) => (names?.has(name) && node?.attribute(name)) || []);
  // The attribute may be wider than the array.
  return [...USUAL_FILLS, ...attributes.flatMap(numbersOf).flatMap((fill) => [fill, Math.fround(fill)])];
}

function describeShape({ shape }: ArrayData): string {
  if (shape === null) return 'no value';
  return shape.length === 0 ? 'a scalar' : `shape ${shape.join('×')}`;
}

export class DataComparer {
  readonly #options: CompareOptions;
  readonly #recorder: Recorder;
  readonly #tolerances: Tolerances;
  readonly #fields: ReadonlyMap<string, ReturnType<typeof coveredBy>>;
  #inRange = false;
  #outOfRange = false;
  #passedFilter: boolean | undefined;

  constructor(options: CompareOptions, recorder: Recorder, defaults: NumberRule) {
    this.#options = options;
    this.#recorder = recorder;
    this.#tolerances = new Tolerances(options, defaults, recorder);
    this.#fields = new Map(this.#tolerances.names.map((name) => [name, coveredBy(name)]));
  }

  /** `node` is the baseline's. */
  arrays(path: string, b: ArrayData, a: ArrayData, node: ArrayNode): void {
    const rule = b.isExact ? EXACT : this.#ruleFor(path);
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
    const { compared: count } = this.#values(path, b, a, rule, compared, slabFor(shape, [b, a]), node);
    if (rule.filter) this.#passedFilter ||= count > 0;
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
  attribute(path: string, name: string, b: ArrayData, a: ArrayData): void {
    const [position, rule] = [`${path}@${name}`, this.#ruleFor(path, name)];
    const { shape } = b;
    if (!comparable(b.type, a.type))
      this.#recorder.differ({
        position,
        expected: describeType(b.type),
        actual: describeType(a.type),
        diff_type: 'type',
      });
    else if (this.same(position, describeShape(b), describeShape(a), 'shape') && shape && volume(shape) > 0)
      this.#values(position, b, a, { ...rule, filter: undefined }, wholeOf(shape), shape);
  }

  #ruleFor(path: string, attribute?: string): NumberRule {
    return this.#tolerances.ruleFor((name) => this.#fields.get(name)?.(path, attribute) === true);
  }

  /** A first pass over the baseline, where the rule needs one. What is not compared sets no scale. */
  #scales(name: string, b: ArrayData, rule: NumberRule, box: Box, slab: Extent, node?: ArrayNode): Scales | undefined {
    const { relativeTo = 'value', filter } = rule;
    if (relativeTo === 'value') return undefined;
    const fills = fillsOf(node);
    const counts = (value: number) => !fills.includes(value) && (!filter || filter(value));
    const scales = new Scales(name, b, { byColumn: relativeTo === 'column', counts });
    readOne(b, box, slab, (part, values) => {
      scales.add(part, values);
      this.#recorder.progress();
    });
    return scales;
  }

  /** Lines are the first axis, and columns the second. */
  #range(shape: Extent): Box {
    const { start_line = 1, end_line, start_column = 1, end_column } = this.#options;
    const start = shape.map((_, axis) => ([start_line, start_column][axis] ?? 1) - 1);
    const ends = shape.map((length, axis) => Math.min(length, [end_line, end_column][axis] ?? length));
    return { start, count: ends.map((end, axis) => Math.max(0, end - (start[axis] ?? 0))) };
  }

  #values(
    name: string,
    b: ArrayData,
    a: ArrayData,
    rule: NumberRule,
    box: Box,
    slab: Extent,
    node?: ArrayNode,
  ): NumberSummary {
    const comparer = new ValueComparer(name, b, a, rule, this.#recorder, this.#scales(name, b, rule, box, slab, node));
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
