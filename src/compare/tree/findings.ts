// What the comparers of trees find: differences at a path, and numbers gathered by the kind of path.

import { showStrayBytes } from '../../io/charsets.ts';
import { LIMITS } from '../../limits.ts';
import { firstDifference } from '../../text/first-difference.ts';
import { clipStart } from '../../text/format.ts';
import type { Recorder } from '../recorder.ts';
import { EXACT, type NumberRule, NumberTally, numberRule } from '../tally.ts';
import type { CompareOptions } from '../types.ts';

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
  readonly #recorder: Recorder;
  readonly #rule: NumberRule;
  readonly #tallies = new Map<string, { readonly tally: NumberTally; count: number }>();
  readonly #scratch: NumberTally;
  #position = () => '';
  #steps = 0;
  #pairs = 0;
  readonly #hinted = new Set<string>();

  constructor(options: CompareOptions, recorder: Recorder) {
    this.#recorder = recorder;
    this.#rule = numberRule(options, EXACT);
    this.#scratch = new NumberTally('', this.#rule, () => '');
  }

  /** Call it for each small piece of work. */
  tick(): void {
    if (++this.#steps % STEPS_PER_PROGRESS === 0) this.#recorder.progress();
  }

  differ(position: string, diff_type: string, line: number, baseline: string | null, found: string | null): void {
    const [expected = null, actual = null] = fromDifference(baseline, found).map(
      (text) => text && showStrayBytes(text.slice(0, LIMITS.differenceChars + 1)),
    );
    this.#recorder.differ({ position, expected, actual, diff_type });
    if (baseline !== null && found !== null && ++this.#pairs <= LIMITS.listedDifferences)
      this.#hint(position, baseline, found);
    this.#noteLine(line);
  }

  /** Judges two numbers, and records nothing. */
  areClose(baseline: string, actual: string): boolean {
    return baseline === actual || this.#scratch.addTexts(baseline, actual, 0) === true;
  }

  /** `kind` is the path without its indices. */
  numbers(kind: string, position: () => string, line: number, baseline: string, actual: string): void {
    const name = this.#tallies.has(kind) || this.#tallies.size < LIMITS.numberPaths ? kind : OVERFLOW;
    const set = this.#tallies.get(name) ?? this.#open(name);
    const { tally } = set;
    const index = set.count++;
    if (baseline === actual) {
      tally.addEqual(1);
      return;
    }
    this.#position = position;
    if (tally.addTexts(baseline, actual, index)) return;
    // The tally's own example would name the path twice.
    tally.examples.length = 0;
    this.#recorder.differ(
      { position: position(), expected: baseline, actual, diff_type: 'value', source: 'numbers' },
      0,
    );
    this.#noteLine(line);
  }

  finish(): void {
    for (const { tally } of this.#tallies.values()) this.#recorder.numbers(tally);
  }

  #hint(position: string, baseline: string, actual: string): void {
    const [hint] = HINTS.find(([, even]) => even(baseline) === even(actual)) ?? [];
    if (hint === undefined || this.#hinted.has(hint)) return;
    this.#hinted.add(hint);
    this.#recorder.warn(`${position}: the values differ only in ${hint}`);
  }

  #open(name: string): { tally: NumberTally; count: number } {
    const positionOf = () => (this.#position() === name ? '' : this.#position());
    const set = { tally: new NumberTally(name, this.#rule, positionOf), count: 0 };
    this.#tallies.set(name, set);
    return set;
  }

  #noteLine(line: number): void {
    this.#recorder.baselineLine = Math.min(line, this.#recorder.baselineLine ?? line);
  }
}
