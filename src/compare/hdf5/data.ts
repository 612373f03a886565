// Compares two datasets, or the attributes of two objects.
import { messageOf } from '../../errors.ts';
import type { Recorder } from '../recorder.ts';
import { type NumberRule, numberRule } from '../tally.ts';
import type { CompareOptions, NumberSummary } from '../types.ts';
import { describeType } from './datatype.ts';
import type { H5Object } from './file.ts';
import { readBoth, slabFor } from './read.ts';
import { type Box, type Extent, volume } from './slabs.ts';
import { Source } from './source.ts';
import { comparable, ValueComparer } from './values.ts';
import { wordsAt } from './words.ts';

const DEFAULT_RULE = { rtol: 1e-5, atol: 1e-8 };

function describeShape({ metadata: { shape } }: Source): string {
  if (shape === null) return 'no value';
  return shape.length === 0 ? 'a scalar' : `shape ${shape.join('×')}`;
}

const wholeOf = (shape: Extent): Box => ({ start: shape.map(() => 0), count: shape });

function isVersionStamp(object: H5Object, name: string): boolean {
  const source = new Source(object, name);
  if (source.type.kind !== 'string' || volume(source.metadata.shape ?? [0]) !== 1) return false;
  return object.file.files.library.withMemory(source.type.size, (at) => {
    source.read(wholeOf([]), at);
    const words = wordsAt(object.file, source.type, at);
    source.release(wholeOf([]), at);
    return /^"version=\d/.test(words);
  });
}

/** Leaves out what libraries note for themselves. */
function attributesOf(object: H5Object): Set<string> {
  const names = new Set(object.call((h5, id) => h5.get_attribute_names(id, object.path)));
  if (names.has('_NCProperties') && isVersionStamp(object, '_NCProperties')) names.delete('_NCProperties');
  // A dimension scale's list of its users mirrors their DIMENSION_LIST, in the order of attachment.
  if (names.has('CLASS')) names.delete('REFERENCE_LIST');
  return names;
}

/** Only some versions of NetCDF write these. */
const OPTIONAL_ATTRIBUTES = ['_Netcdf4Coordinates', '_Netcdf4Dimid'];

export class DataComparer {
  readonly #options: CompareOptions;
  readonly #recorder: Recorder;
  readonly #rule: NumberRule;
  #inRange = false;
  #outOfRange = false;
  #passedFilter: boolean | undefined;

  constructor(options: CompareOptions, recorder: Recorder) {
    this.#options = options;
    this.#recorder = recorder;
    this.#rule = numberRule(options, DEFAULT_RULE);
  }

  datasets(path: string, baseline: H5Object, actual: H5Object): void {
    const [b, a] = [new Source(baseline), new Source(actual)];
    this.same(path, describeType(b.type), describeType(a.type), 'type');
    if (!this.same(path, describeShape(b), describeShape(a), 'shape') || this.#options.structure_only) return;
    const { shape } = b.metadata;
    if (!shape || volume(shape) === 0 || !comparable(b.type, a.type)) return;
    const box = this.#range(shape);
    if (volume(box.count) === 0) {
      this.#outOfRange = true;
      return;
    }
    this.#inRange ||= shape.length > 0;
    const written = [b.isWritten, a.isWritten];
    const [stateB = '', stateA = ''] = written.map((is) => (is ? 'written' : 'never written'));
    if (!written.includes(undefined) && !this.same(path, stateB, stateA, 'storage')) return;
    // One fill value stands for all, of which there may be trillions.
    const compared = written.every((is) => is === false) ? { ...box, count: shape.map(() => 1) } : box;
    const { compared: count } = this.#values(path, b, a, this.#rule, compared, slabFor(shape, [b, a]));
    if (this.#rule.filter) this.#passedFilter ||= count > 0;
  }

  attributes(path: string, baseline: H5Object, actual: H5Object, isIgnored: (name: string) => boolean): void {
    const [inBaseline, inActual] = [attributesOf(baseline), attributesOf(actual)];
    for (const name of [...new Set([...inBaseline, ...inActual])].sort()) {
      if (isIgnored(name)) continue;
      const position = `${path}@${name}`;
      const b = inBaseline.has(name) ? new Source(baseline, name) : undefined;
      const a = inActual.has(name) ? new Source(actual, name) : undefined;
      if (b && a) this.#attribute(position, b, a);
      else if (!OPTIONAL_ATTRIBUTES.includes(name))
        this.same(position, b ? 'an attribute' : null, a ? 'an attribute' : null, 'kind');
    }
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
  #attribute(position: string, b: Source, a: Source): void {
    const { shape } = b.metadata;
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

  #values(name: string, b: Source, a: Source, rule: NumberRule, box: Box, slab: Extent): NumberSummary {
    b.requireReadable();
    a.requireReadable();
    const comparer = new ValueComparer(name, b, a, rule, this.#recorder);
    const loss = readBoth(b, a, box, slab, (part, atB, atA) => {
      comparer.compare(part, atB, atA);
      this.#recorder.progress();
    });
    if (loss && !comparer.differs) throw loss;
    if (loss) this.#recorder.warn(`part of ${messageOf(loss)}. The rest of it differs`);
    this.#recorder.numbers(comparer.tally);
    return comparer.tally.summary();
  }
}
