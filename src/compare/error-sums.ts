/** The mean and the root mean square of finite errors. Sums are in units of the largest, so no square overflows. */
export class ErrorSums {
  #unit = 0;
  #sum = 0;
  #squares = 0;

  add(error: number): void {
    if (error > this.#unit) this.#reach(error);
    const share = error / this.#unit;
    this.#sum += share;
    this.#squares += share * share;
  }

  /** Adds the errors of a stretch, of which `largest` is the largest, and counts those that are not 0. */
  addArrays(baseline: Float64Array, actual: Float64Array, from: number, to: number, largest: number): number {
    if (largest > this.#unit) this.#reach(largest);
    const unit = this.#unit;
    let sum = 0;
    let squares = 0;
    let unequal = 0;
    for (let at = from; at < to; at++) {
      const error = Math.abs((actual[at] ?? 0) - (baseline[at] ?? 0));
      // Two NaNs, or two like infinities, are equal.
      if (!(error > 0)) continue;
      const share = error / unit;
      sum += share;
      squares += share * share;
      unequal++;
    }
    this.#sum += sum;
    this.#squares += squares;
    return unequal;
  }

  mean(count: number): number {
    return count === 0 ? 0 : (this.#sum / count) * this.#unit;
  }

  rms(count: number): number {
    return count === 0 ? 0 : Math.sqrt(this.#squares / count) * this.#unit;
  }

  #reach(unit: number): void {
    const shrink = this.#unit / unit;
    this.#sum *= shrink;
    this.#squares *= shrink * shrink;
    this.#unit = unit;
  }
}
