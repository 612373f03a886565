/** A position in a pattern's source. */
export class Scanner {
  readonly #source: string;
  #index = 0;

  constructor(source: string) {
    this.#source = source;
  }

  get done(): boolean {
    return this.#index >= this.#source.length;
  }

  sees(text: string): boolean {
    return this.#source.startsWith(text, this.#index);
  }

  eat(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.#index += text.length;
    return seen;
  }

  /** Takes what a sticky expression matches here. */
  take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.#index;
    const match = expression.exec(this.#source);
    if (match) this.#index += match[0].length;
    return match;
  }

  /** The next character, or `reason` as an error at the end of the source. */
  next(reason: string): string {
    return this.take(/./suy)?.[0] ?? this.fail(reason);
  }

  fail(reason: string): never {
    throw new Error(`${reason} (near character ${Math.max(1, this.#index)})`);
  }
}
