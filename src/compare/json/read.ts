// JSON.parse would lose digits, lines and repeated keys, and refuses NaN.

import type { Scanner } from '../../io/json-scanner.ts';
import { LIMITS } from '../../limits.ts';
import { ELLIPSIS, formatCount } from '../../text/format.ts';
import type { IgnorePaths, Scope } from '../tree/ignore.ts';
import type { Step, Value } from './value.ts';

const NONE: readonly Value[] = [];
export const TOO_LARGE_CURE = 'Compare the files as text, which has no such limit and also takes rtol and atol';

/** Leaves out the members that are ignored. An ignored item of a list keeps its place. */
export class JsonReader {
  readonly #scanner: Scanner;
  readonly #ignore: IgnorePaths<Step>;
  readonly #tick: () => void;
  #values = 0;

  constructor(scanner: Scanner, ignore: IgnorePaths<Step>, tick: () => void) {
    this.#scanner = scanner;
    this.#ignore = ignore;
    this.#tick = tick;
  }

  document(): Value {
    const value = this.#value('', this.#ignore.root, 0);
    const next = this.#scanner.peek();
    if (next === undefined) return value;
    this.#scanner.expected(
      'the end of the file',
      /[{[]/.test(next) ? 'For one value a line, name the files .jsonl' : undefined,
    );
  }

  /** JSON Lines, as a list. */
  lines(): Value {
    const { line } = this.#scanner;
    const children: Value[] = [];
    while (this.#scanner.peek() !== undefined) this.#add(children, children.length, this.#ignore.root, 0);
    return { kind: 'list', step: '', line, text: '', children };
  }

  #add(children: Value[], step: Step, parent: Scope<Step> | undefined, depth: number): void {
    const scope = this.#ignore.enter(parent, step);
    const value = this.#value(step, scope, depth + 1);
    if (scope) children.push(value);
    else if (typeof step === 'number')
      children.push({ kind: 'ignored', step, line: value.line, text: ELLIPSIS, children: NONE });
  }

  #value(step: Step, scope: Scope<Step> | undefined, depth: number): Value {
    const scanner = this.#scanner;
    const first = scanner.peek();
    const { line } = scanner;
    this.#tick();
    if (++this.#values > LIMITS.jsonValues)
      scanner.fail(`the JSON has more than ${formatCount(LIMITS.jsonValues)} values`, TOO_LARGE_CURE);
    if (depth > LIMITS.treeDepth) scanner.fail(`the JSON is nested more than ${LIMITS.treeDepth} deep`, TOO_LARGE_CURE);
    if (first === '{' || first === '[') {
      scanner.accept(first);
      const kind = first === '{' ? 'object' : 'list';
      return { kind, step, line, text: '', children: this.#children(kind, scope, depth) };
    }
    const scalar = (kind: Value['kind'], text: string | undefined) =>
      text === undefined ? undefined : { kind, step, line, text, children: NONE };
    return (
      scalar('string', scanner.string()) ??
      scalar('number', scanner.number()) ??
      scalar(first === 'n' ? 'null' : 'boolean', scanner.keyword()) ??
      scanner.expected('a value')
    );
  }

  #children(kind: 'object' | 'list', scope: Scope<Step> | undefined, depth: number): readonly Value[] {
    const scanner = this.#scanner;
    const close = kind === 'object' ? '}' : ']';
    const children: Value[] = [];
    while (!scanner.accept(close)) {
      this.#add(children, kind === 'object' ? this.#key() : children.length, scope, depth);
      if (!scanner.accept(',') && scanner.peek() !== close) scanner.expected(`a comma or ${close}`);
    }
    // The copy has no spare capacity.
    return children.slice();
  }

  #key(): string {
    const key = this.#scanner.string() ?? this.#scanner.expected('a key in double quotes');
    if (!this.#scanner.accept(':')) this.#scanner.expected('a colon');
    return key;
  }
}
