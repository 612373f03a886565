// What the comparers of trees find: differences at a path, and numbers gathered by the kind of path.

import { showStrayBytes } from '../../io/charsets.ts';
import { LIMITS } from '../../limits.ts';
import { firstDifference } from '../../text/first-difference.ts';
import { clipStart } from '../../text/format.ts';
import type { Recorder } from '../recorder.ts';
import { EXACT, type NumberRule, NumberTally } from '../tally.ts';
import { Tolerances } from '../tolerance.ts';
import type { CompareOptions } from '../types.ts';

/** What a number of the baseline is judged by. */
export interface Gauge {
  readonly rule: NumberRule;
  /** Its block or column. */
  readonly group?: { readonly largest: number };
}

/** A number that still lies in its file's bytes. Its text is only made if it is needed. */
export interface Scanned {
  /** What `scanNumber` gives. */
  scan(): number;
  isWhole(): boolean;
  isWrittenLike(other: this): boolean;
  toString(): string;
}

interface NumberSet {
  readonly tally: NumberTally;
  count: number;
}

const OVERFLOW = 'other numbers';
const CONTEXT_CHARS = 40;
const STEPS_PER_PROGRESS = 4096;

/** Long values are cut for the listing, so what they start with alike must not push out the difference. */
function fromDifference(expected: string | null, actual: string | null): (string | null)[] {
  if (expected === null || actual === null) return [expected, actual];
  const same = firstDifference(expected, actual);
  if (same <= 2 * CONTEXT_CHARS) return [expected, actual];
  return [expected, actual].map((text) => clipStart(text, same - CONTEXT_CHARS));
}

/** Differences that are hard to see, or that may come from how a file was saved, each with what evens it out. */
const HINTS: readonly (readonly [hint: string, even: (text: string) => string])[] = [
  ['how Unicode composes their accents', (text) => text.normalize()],
  ['white space, which may be a no-break space', (text) => text.replace(/\s/g, '')],
  [
    'characters beyond ASCII. If a file is not UTF-8 or Windows-1252, set `encoding`',
    (text) => text.replace(/[^\0-\x7f]+/g, '?'),
  ],
];

export class Findings {
  readonly tolerances: Tolerances;
  /** Called before a difference is recorded. If it throws at the first, the recorder has counted nothing. */
  beforeDifference = () => {};
  readonly #recorder: Recorder;
  readonly #general: Gauge;
  /** For each rule: a tally that is never recorded, and one for each path. */
  readonly #tallies = new Map<NumberRule, { readonly scratch: NumberTally; readonly sets: Map<string, NumberSet> }>();
  #position = () => '';
  #steps = 0;
  #pairs = 0;
  readonly #hinted = new Set<string>();

  constructor(options: CompareOptions, recorder: Recorder) {
    this.#recorder = recorder;
    this.tolerances = new Tolerances(options, EXACT, recorder);
    this.#general = { rule: this.tolerances.general };
  }

  /** Call it for each small piece of work. */
  tick(): void {
    if (++this.#steps % STEPS_PER_PROGRESS === 0) this.#recorder.progress();
  }

  differ(position: string, diff_type: string, line: number, baseline: string | null, found: string | null): void {
    this.beforeDifference();
    const [expected = null, actual = null] = fromDifference(baseline, found).map(
      (text) => text && showStrayBytes(text.slice(0, LIMITS.differenceChars + 1)),
    );
    this.#recorder.differ({ position, expected, actual, diff_type });
    if (baseline !== null && found !== null && ++this.#pairs <= LIMITS.listedDifferences)
      this.#hint(position, baseline, found);
    this.#noteLine(line);
  }

  /** Judges two numbers, and records nothing. */
  areClose(baseline: string, actual: string, { rule, group } = this.#general): boolean {
    if (baseline === actual) return true;
    const { scratch } = this.#talliesOf(rule);
    scratch.scale = group?.largest;
    return scratch.addTexts(baseline, actual, 0) === true;
  }

  /** The same as `areClose`, but several times faster. */
  areScannedClose<Written extends Scanned>(baseline: Written, actual: Written, gauge = this.#general): boolean {
    if (baseline.isWrittenLike(actual)) return true;
    const { scratch } = this.#talliesOf(gauge.rule);
    scratch.scale = gauge.group?.largest;
    scratch.whole = baseline.isWhole() && actual.isWhole();
    const side = scratch.sideOfBound(baseline.scan(), actual.scan());
    return side === 0 ? this.areClose(baseline.toString(), actual.toString(), gauge) : side < 0;
  }

  /** Items were paired out of order by how close they are, so another tolerance may pair them in another way. */
  noteReordering(): void {
    this.#recorder.withholdsPassing = true;
  }

  /** `kind` is the path without its indices. */
  numbers(
    kind: string,
    position: () => string,
    line: number,
    baseline: string,
    actual: string,
    { rule, group } = this.#general,
  ): void {
    const set = this.#setOf(kind, rule);
    const { tally } = set;
    const index = set.count++;
    if (baseline === actual) {
      tally.addEqualText(baseline);
      return;
    }
    this.#position = position;
    tally.scale = group?.largest;
    if (!tally.addTexts(baseline, actual, index)) this.#list(tally, line, baseline, actual);
  }

  /** The same as `numbers`, but several times faster. */
  scannedNumbers<Written extends Scanned>(
    kind: string,
    position: () => string,
    line: number,
    baseline: Written,
    actual: Written,
    { rule, group } = this.#general,
  ): void {
    const set = this.#setOf(kind, rule);
    const { tally } = set;
    const index = set.count++;
    if (baseline.isWrittenLike(actual)) {
      if (tally.needsMagnitudes && baseline.scan() !== 0) tally.addEqualText(baseline.toString());
      else tally.addEqual(1, 0);
      return;
    }
    this.#position = position;
    tally.scale = group?.largest;
    tally.whole = baseline.isWhole() && actual.isWhole();
    // Whole numbers that differ are few, and may be too long for a double.
    const isClose =
      (tally.whole ? undefined : tally.addScanned(baseline.scan(), actual.scan(), index, baseline, actual)) ??
      tally.addTexts(baseline.toString(), actual.toString(), index);
    if (!isClose) this.#list(tally, line, baseline.toString(), actual.toString());
  }

  /** For a comparison that starts again, before it has found any difference. */
  forgetNumbers(): void {
    this.#tallies.clear();
  }

  finish(): void {
    for (const { sets } of this.#tallies.values()) for (const { tally } of sets.values()) this.#recorder.numbers(tally);
  }

  /** Listed at once, so that the differences of all paths stay in the file's order. */
  #list(tally: NumberTally, line: number, expected: string, actual: string): void {
    this.beforeDifference();
    tally.examples.length = 0;
    this.#recorder.differ({ position: this.#position(), expected, actual, diff_type: 'value', source: 'numbers' }, 0);
    this.#noteLine(line);
  }

  #setOf(kind: string, rule: NumberRule): NumberSet {
    const { sets } = this.#talliesOf(rule);
    const known = sets.get(kind);
    if (known) return known;
    return sets.size < LIMITS.numberPaths ? this.#open(kind, rule) : (sets.get(OVERFLOW) ?? this.#open(OVERFLOW, rule));
  }

  #hint(position: string, baseline: string, actual: string): void {
    const [hint] = HINTS.find(([, even]) => even(baseline) === even(actual)) ?? [];
    if (hint === undefined || this.#hinted.has(hint)) return;
    this.#hinted.add(hint);
    this.#recorder.warn(`${position}: the values differ only in ${hint}`);
  }

  #talliesOf(rule: NumberRule) {
    const known = this.#tallies.get(rule);
    if (known) return known;
    const tallies = { scratch: new NumberTally('', rule, () => ''), sets: new Map<string, NumberSet>() };
    this.#tallies.set(rule, tallies);
    return tallies;
  }

  #open(name: string, rule: NumberRule): NumberSet {
    const positionOf = () => (this.#position() === name ? '' : this.#position());
    const set = { tally: new NumberTally(name, rule, positionOf), count: 0 };
    set.tally.positionsHoldName = true;
    this.#talliesOf(rule).sets.set(name, set);
    return set;
  }

  #noteLine(line: number): void {
    this.#recorder.baselineLine = Math.min(line, this.#recorder.baselineLine ?? line);
  }
}
