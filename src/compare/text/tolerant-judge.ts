// Lines are the same if their numbers are within a tolerance, and the rest is equal.
import type { Recorder } from '../recorder.ts';
import type { NumberRule, NumberTally } from '../tally.ts';
import type { Tolerances } from '../tolerance.ts';
import { Columns } from './columns.ts';
import { type Judge, type KeyOf, tooLong, type Verdict } from './judge.ts';
import { type Layout, LayoutReader } from './layout.ts';
import type { TextLine } from './line.ts';
import { LineNumbers } from './numbers.ts';
import type { LineSource } from './reader.ts';

/** Numbers within so many tolerances of each other mostly share a key. */
const KEY_WIDTH = 16;

/** The value on a scale whose steps are all KEY_WIDTH tolerances wide. */
function bucket(value: number, rtol: number, atol: number): number {
  if (rtol === 0) return atol === 0 ? value : Math.round(value / atol / KEY_WIDTH);
  const size = Math.abs(value);
  const scaled = atol === 0 ? Math.log(size) - Math.log(Number.MIN_VALUE) : Math.log1p((size * rtol) / atol);
  return Math.sign(value) * Math.round(scaled / rtol / KEY_WIDTH);
}

function scaleOf({ relativeTo }: NumberRule, layout: Layout | undefined, line: LineNumbers, index: number): number {
  if (relativeTo === 'block') return layout?.scales?.block ?? 0;
  if (relativeTo === 'column') return layout?.scales?.columnsOf(line, layout.header)?.[line.cell(index)] ?? 0;
  return 0;
}

export class TolerantJudge implements Judge {
  readonly #columns: Columns;
  readonly #baselineName: string;
  readonly #expected = new LineNumbers();
  readonly #found = new LineNumbers();
  /** A tally shows few of its numbers, and only those are cut out of their lines. */
  readonly #shownExpected = { toString: () => this.#expected.written(this.#columns.index) };
  readonly #shownFound = { toString: () => this.#found.written(this.#columns.index) };
  #reader: LayoutReader | undefined;
  #keys: { readonly layout: Layout | undefined; readonly keyOf: KeyOf } | undefined;
  readonly #hasOneRule: boolean;
  /** No rule is stricter than this. */
  readonly #sureRtol: number;
  #blockLine: number | undefined;
  /** The last unequal pair with one frame: `decide` mostly follows `fits`. */
  #framedBaseline: TextLine | undefined;
  #framedActual: TextLine | undefined;

  constructor(tolerances: Tolerances, baselineName: string) {
    this.#columns = new Columns(tolerances);
    this.#baselineName = baselineName;
    this.#hasOneRule = !tolerances.needsScales && tolerances.names.length === 0;
    this.#sureRtol = tolerances.names.length > 0 || tolerances.general.exactIntegers ? 0 : tolerances.general.rtol;
  }

  /** Whether the baseline's lines so far may have had a control character. */
  get mayHoldControls(): boolean {
    return this.#expected.mayHoldControls;
  }

  /** The baseline's lines must come through this. */
  layOut(lines: LineSource, scout: LineSource | undefined, blockStart: string | undefined): LineSource {
    this.#reader = new LayoutReader(lines, this.#expected, scout, blockStart);
    return this.#reader;
  }

  /** The actual file has no scales or headers of its own, so the lines ahead borrow those of this place. */
  keysNear(baseline: TextLine): KeyOf {
    const layout = this.#hasOneRule ? undefined : baseline.layout;
    if (!this.#keys || this.#keys.layout !== layout) this.#keys = { layout, keyOf: (line) => this.#key(line, layout) };
    return this.#keys.keyOf;
  }

  fits(baseline: TextLine, actual: TextLine): boolean {
    if (baseline.equals(actual)) return true;
    if (!this.#haveOneFrame(baseline, actual)) return false;
    const expected = this.#expected;
    for (let index = 0; index < expected.count; index++) {
      const b = expected.values[index] ?? 0;
      const a = this.#found.values[index] ?? 0;
      if (Math.abs(a - b) <= this.#sureRtol * Math.abs(b) || Object.is(b, a)) continue;
      const { tally } = this.#columns.at(baseline.layout?.header, expected.cell(index));
      this.#aim(tally, baseline, index);
      if (Number.isNaN(a - b) || tally.sideOfBound(b, a) > 0) return false;
    }
    return true;
  }

  decide(baseline: TextLine, actual: TextLine): Verdict {
    const areEqual = !this.#wereFramed(baseline, actual) && baseline.equals(actual);
    if (!areEqual && baseline.digest && actual.digest) throw tooLong(this.#baselineName, baseline, 'a tolerance');
    if (!areEqual && !this.#haveOneFrame(baseline, actual)) return 'text';
    const expected = this.#expected.scan(baseline);
    this.#enter(baseline);
    if (!areEqual) return this.#addPairs(baseline) ? 'same' : 'numbers';
    for (let index = 0; index < expected.count; index++) {
      const column = this.#columns.at(baseline.layout?.header, expected.cell(index));
      column.count++;
      column.tally.addEqual(1, expected.magnitude(index));
    }
    return 'same';
  }

  finish(recorder: Recorder): void {
    for (const tally of this.#columns.tallies()) recorder.numbers(tally);
    const unmatched = this.#reader?.unmatched;
    if (unmatched !== undefined)
      recorder.warn(`\`block_start\` "${unmatched}" matches no line of ${this.#baselineName}, so all is one block`);
  }

  #enter({ number, layout }: TextLine): void {
    this.#columns.line = number;
    if (this.#expected.count === 0 || layout?.blockLine === this.#blockLine) return;
    this.#blockLine = layout?.blockLine;
    this.#columns.unnamed.tally.startField(`the block at line ${number}`);
  }

  /** False if any pair differs. */
  #addPairs(baseline: TextLine): boolean {
    const expected = this.#expected;
    const found = this.#found;
    const columns = this.#columns;
    const header = baseline.layout?.header;
    let areClose = true;
    for (let index = 0; index < expected.count; index++) {
      const column = columns.at(header, expected.cell(index));
      const { tally } = column;
      const place = column.count++;
      const b = expected.values[index] ?? 0;
      const a = found.values[index] ?? 0;
      if (!(Math.abs(a - b) > 0) && expected.isWrittenAs(found, index)) {
        tally.addEqual(1, expected.magnitude(index));
        continue;
      }
      columns.index = index;
      this.#aim(tally, baseline, index);
      if (!(tally.addScanned(b, a, place, this.#shownExpected, this.#shownFound) ?? this.#addTexts(tally, place)))
        areClose = false;
    }
    return areClose;
  }

  #addTexts(tally: NumberTally, place: number): boolean {
    const { line, index } = this.#columns;
    const isClose = tally.addTexts(this.#expected.written(index), this.#found.written(index), place);
    if (isClose === undefined) throw new Error(`${this.#baselineName}:${line}: a number cannot be read`);
    return isClose;
  }

  /** Tells the tally of the pair that comes next. */
  #aim(tally: NumberTally, { layout }: TextLine, index: number): void {
    tally.whole = this.#expected.isWhole(index) && this.#found.isWhole(index);
    if (layout?.scales) tally.scale = scaleOf(tally.rule, layout, this.#expected, index);
  }

  /** Scans both lines, and tells whether they differ in their numbers alone. */
  #haveOneFrame(baseline: TextLine, actual: TextLine): boolean {
    if (baseline.digest || actual.digest || baseline.end !== actual.end) return false;
    this.#expected.scan(baseline);
    this.#found.scan(actual);
    if (this.#wereFramed(baseline, actual)) return true;
    if (!this.#expected.hasFrameOf(this.#found)) return false;
    this.#framedBaseline = baseline;
    this.#framedActual = actual;
    return true;
  }

  #wereFramed(baseline: TextLine, actual: TextLine): boolean {
    return baseline === this.#framedBaseline && actual === this.#framedActual;
  }

  #key(line: TextLine, layout: Layout | undefined): string {
    if (line.digest) return line.digest;
    const numbers = this.#found.scan(line);
    const header = layout?.header?.names.length === numbers.cellCount ? layout.header : undefined;
    let key = `${numbers.frame()}\n`;
    for (let index = 0; index < numbers.count; index++) {
      const { rule } = this.#columns.at(header, numbers.cell(index)).tally;
      const [value = 0, isWhole] = [numbers.values[index], numbers.isWhole(index)];
      const scale = isWhole ? 0 : scaleOf(rule, layout, numbers, index);
      if (isWhole && rule.exactIntegers) key += `${value},`;
      else
        key += `${scale > 0 ? bucket(value, 0, rule.atol + rule.rtol * scale) : bucket(value, rule.rtol, rule.atol)},`;
    }
    return key + line.end;
  }
}
