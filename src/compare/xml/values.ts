// Compares the values of attributes and text.
import type { Findings } from '../tree/findings.ts';
import type { Gauges, Path } from './gauges.ts';
import type { Span } from './span.ts';
import { WordPairs } from './words.ts';

const areSoleNumbers = (baseline: Span, actual: Span) => !Number.isNaN(baseline.number - actual.number);

export class Values {
  readonly #findings: Findings;
  readonly #gauges: Gauges;
  readonly #position: () => string;
  /** Of the number at hand in its list, from 1. */
  #index = 0;
  readonly #positionInList = () => `${this.#position()}, number ${this.#index}`;

  /** `position` describes the value that is being compared. */
  constructor(findings: Findings, gauges: Gauges, position: () => string) {
    this.#findings = findings;
    this.#gauges = gauges;
    this.#position = position;
  }

  /**
   * False, and nothing recorded, unless numbers are read as such and both values hold nothing else. `counted` is what
   * `closeNumbers` gave for them, or 0.
   */
  compareNumbers(baseline: Span, actual: Span, path: Path, line: number, counted: number): boolean {
    const findings = this.#findings;
    if (!findings.tolerances.isGiven) return false;
    if (areSoleNumbers(baseline, actual)) {
      findings.scannedNumbers(
        path.kind,
        this.#position,
        line,
        baseline,
        actual,
        this.#gauges.of(path, baseline, actual),
      );
      return true;
    }
    const other = baseline.isWrittenLike(actual) ? baseline : actual;
    const count = counted || this.#countNumbers(baseline, other);
    if (count === 0) return false;
    const position = count === 1 ? this.#position : this.#positionInList;
    const scales = this.#gauges.scalesIn(baseline, path);
    this.#index = 0;
    for (const pairs = new WordPairs(baseline, other); pairs.next(); ) {
      const gauge = this.#gauges.of(path, pairs.baseline, pairs.actual, scales?.(pairs.column));
      this.#index++;
      findings.tick();
      findings.scannedNumbers(path.kind, position, line + pairs.line, pairs.baseline, pairs.actual, gauge);
    }
    return true;
  }

  /**
   * Undefined if the values would not pass, else the count of their numbers: 0 if they hold anything else, or were not
   * counted. It records nothing.
   */
  closeNumbers(baseline: Span, actual: Span, path: Path): number | undefined {
    const findings = this.#findings;
    if (baseline.isWrittenLike(actual)) return 0;
    if (!findings.tolerances.isGiven) return undefined;
    if (areSoleNumbers(baseline, actual))
      return findings.areScannedClose(baseline, actual, this.#gauges.of(path, baseline, actual)) ? 1 : undefined;
    let scales: ReturnType<Gauges['scalesIn']>;
    let count = 0;
    let areAllNumbers = true;
    for (const pairs = new WordPairs(baseline, actual); pairs.next(); count++) {
      const { baseline: left, actual: right, areNumbers } = pairs;
      findings.tick();
      areAllNumbers &&= areNumbers;
      if (left.isWrittenLike(right)) continue;
      if (!areNumbers) return undefined;
      scales ??= this.#gauges.scalesIn(baseline, path);
      const gauge = this.#gauges.of(path, left, right, scales?.(pairs.column));
      if (!findings.areScannedClose(left, right, gauge)) return undefined;
    }
    if (count === 0) return undefined;
    return areAllNumbers ? count : 0;
  }

  /** 0 unless every pair of words is one of numbers. */
  #countNumbers(baseline: Span, actual: Span): number {
    let count = 0;
    for (const pairs = new WordPairs(baseline, actual); pairs.next(); count++) {
      this.#findings.tick();
      if (!pairs.areNumbers) return 0;
    }
    return count;
  }
}
