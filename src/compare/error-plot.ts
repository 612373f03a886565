import { LIMITS } from '../limits.ts';
import type { NumberSummary } from './types.ts';

/** The largest error in each stretch of a series whose length is not known beforehand. */
export class ErrorPlot {
  #step = 1;
  #errors: number[] = [];
  #differs: boolean[] = [];
  /** The stretch that was last added to. Most values fall into it, and change nothing. */
  #lastStart = 0;
  #lastEnd = 0;
  #lastError = 0;

  /** Makes room up to `index`, and gives the number of values in a stretch. */
  reach(index: number): number {
    while (index >= this.#step * LIMITS.plotPoints) {
      const [errors, differs] = [this.#errors, this.#differs];
      const length = Math.ceil(errors.length / 2);
      this.#errors = Array.from({ length }, (_, at) => Math.max(errors[2 * at] ?? 0, errors[2 * at + 1] ?? 0));
      this.#differs = Array.from({ length }, (_, at) => Boolean(differs[2 * at] || differs[2 * at + 1]));
      this.#step *= 2;
    }
    return this.#step;
  }

  add(index: number, error: number, differs: boolean): void {
    if (differs || error > this.#lastError || index < this.#lastStart || index >= this.#lastEnd)
      this.#raise(index, error, differs);
  }

  #raise(index: number, error: number, differs: boolean): void {
    const at = Math.floor(index / this.reach(index));
    while (this.#errors.length <= at) {
      this.#errors.push(0);
      this.#differs.push(false);
    }
    if (error > (this.#errors[at] ?? 0) && error < Infinity) this.#errors[at] = error;
    if (differs) this.#differs[at] = true;
    this.#lastStart = at * this.#step;
    this.#lastEnd = this.#lastStart + this.#step;
    this.#lastError = this.#errors[at] ?? 0;
  }

  /** For a series of `length` values; none for a single value. */
  finish(length: number): NumberSummary['plot'] {
    if (length > 0) this.add(length - 1, 0, false);
    if (this.#errors.length < 2) return undefined;
    return {
      step: this.#step,
      errors: this.#errors.map((error) => Number(error.toPrecision(3))),
      differs: this.#differs,
    };
  }
}
