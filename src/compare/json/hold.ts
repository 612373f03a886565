// Keeps values in memory, up to a limit.
import { LIMITS } from '../../limits.ts';
import { formatBytes, formatCount } from '../../text/format.ts';
import { childrenOf, NO_CHILDREN, type Value } from './value.ts';

export const TOO_LARGE_CURE = 'Compare the files as text, which has no such limit and also takes rtol and atol';

const charsOf = ({ step }: Value, text: string) => text.length + (typeof step === 'string' ? step.length : 0);

export class Holder {
  readonly #refuse: (excess: string) => never;
  #values = 0;
  #chars = 0;

  constructor(refuse: (excess: string) => never) {
    this.#refuse = refuse;
  }

  /** A copy that has all its children, and no longer needs the bytes that it was read from. */
  hold(value: Value): Value {
    const { kind, step, line, text, gauge } = value;
    this.#chars += charsOf(value, text);
    if (++this.#values > LIMITS.jsonValues) this.#refuse(`${formatCount(LIMITS.jsonValues)} values`);
    if (this.#chars > LIMITS.jsonBytes) this.#refuse(formatBytes(LIMITS.jsonBytes));
    return { kind, step, line, text, children: this.#children(value), gauge };
  }

  /** With all its children, for a short while. */
  whole(value: Value): Value {
    if (!value.rest) return value;
    const held = this.hold(value);
    this.release(held);
    return held;
  }

  /** For what `hold` gave, once it is compared. */
  release(value: Value): void {
    this.#values--;
    this.#chars -= charsOf(value, value.text);
    for (const child of value.children) this.release(child);
  }

  #children(value: Value): readonly Value[] {
    if (!value.rest) return value.children.length === 0 ? NO_CHILDREN : value.children.map((child) => this.hold(child));
    const children: Value[] = [];
    const next = childrenOf(value);
    for (let child = next(); child; child = next()) children.push(this.hold(child));
    return children;
  }
}
