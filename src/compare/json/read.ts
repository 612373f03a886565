// JSON.parse would lose digits, lines and repeated keys, refuses NaN, and needs the whole file in memory.
import { END, type Scanner } from '../../io/json-scanner.ts';
import { LIMITS } from '../../limits.ts';
import { ELLIPSIS } from '../../text/format.ts';
import { IgnorePaths, type Scope } from '../tree/ignore.ts';
import type { Gauges, Surroundings } from './gauges.ts';
import { Holder, TOO_LARGE_CURE } from './hold.ts';
import { NumberInBytes } from './number.ts';
import { JSON_PATHS } from './paths.ts';
import { NO_CHILDREN, type Rest, type Step, type Value } from './value.ts';

const QUOTE = 0x22;
const COMMA = 0x2c;
const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
/** Keywords start with a later letter, and numbers with an earlier byte. */
const LOWER_A = 0x61;

/** Up to here, to search the children is faster than to fill a set. */
const FEW_KEYS = 16;

export interface Reading {
  readonly ignore: IgnorePaths<Step>;
  readonly tick: () => void;
  readonly gauges?: Gauges;
  readonly onRepeatedKey?: (key: string) => void;
}

/** A list or an object that is being read. */
interface Frame {
  /** `END` for JSON Lines. */
  readonly closer: number;
  readonly offset: number;
  readonly depth: number;
  /** None if it is ignored. */
  readonly scope: Scope<Step> | undefined;
  readonly surroundings: Surroundings | undefined;
  count: number;
  /** The first children, or all of a small value. */
  readonly children: Value[];
  /** Only for an object that is large, or has many. */
  keys: Set<Step> | undefined;
  /** Of the last child, if that is large. */
  unread: Rest | undefined;
  isClosed: boolean;
}

function makeValue(
  kind: Value['kind'],
  step: Step,
  line: number,
  text: string,
  children = NO_CHILDREN,
  rest?: Rest,
): Value {
  return { kind, step, line, text, children, rest };
}

const keysOf = ({ children }: Frame) => new Set(children.map(({ step }) => step));

function isRepeated(frame: Frame, key: string): boolean {
  const { children } = frame;
  if (children.length > FEW_KEYS) frame.keys ??= keysOf(frame);
  const { keys } = frame;
  if (!keys) {
    for (let at = 0; at < children.length; at++) if (children[at]?.step === key) return true;
    return false;
  }
  if (keys.has(key)) return true;
  if (keys.size < LIMITS.jsonKeys) keys.add(key);
  return false;
}

function skip(rest: Rest | undefined): void {
  while (rest?.next());
}

/**
 * Reads a small value whole, and a large one as far as it is asked to.
 * Leaves out the members that are ignored. An ignored item of a list keeps its place.
 */
export class JsonReader {
  /** Whether any child of the whole document was not ignored. */
  hasCompared = false;
  readonly #scanner: Scanner;
  readonly #reading: Reading;
  /** Undefined if nothing is ignored. */
  readonly #ignore: IgnorePaths<Step> | undefined;
  #rest: Rest | undefined;

  constructor(scanner: Scanner, reading: Reading) {
    this.#scanner = scanner;
    this.#reading = reading;
    this.#ignore = reading.ignore.root.rests.length > 0 ? reading.ignore : undefined;
  }

  /** JSON Lines are read as a list. */
  start(isLines: boolean): Value {
    const { root } = this.#reading.ignore;
    const value = isLines ? this.#container(END, undefined, '', root) : this.#value(undefined, '', root);
    this.#rest = value.rest;
    if (!value.rest) this.finish();
    return value;
  }

  /** Reads what is left, which may hold a fault. */
  finish(): void {
    skip(this.#rest);
    const next = this.#scanner.peek();
    if (next === END) return;
    const isValue = next === OPEN_LIST || next === OPEN_OBJECT;
    this.#scanner.expected('the end of the file', isValue ? 'For one value a line, name the files .jsonl' : undefined);
  }

  #value(parent: Frame | undefined, step: Step, scope: Scope<Step> | undefined): Value {
    const scanner = this.#scanner;
    const first = scanner.peek();
    const { line } = scanner;
    if (parent && parent.depth >= LIMITS.treeDepth)
      scanner.fail(`the JSON is nested more than ${LIMITS.treeDepth} deep`, TOO_LARGE_CURE);
    if (first === OPEN_LIST || first === OPEN_OBJECT) {
      scanner.at++;
      return this.#container(first === OPEN_LIST ? CLOSE_LIST : CLOSE_OBJECT, parent, step, scope);
    }
    if (first === QUOTE) return makeValue('string', step, line, scanner.string() ?? '');
    if (first >= LOWER_A) {
      const word = scanner.keyword() ?? scanner.expected('a value');
      return makeValue(word === 'null' ? 'null' : 'boolean', step, line, word);
    }
    const start = scanner.skipNumber();
    if (start < 0) scanner.expected('a value');
    const number = new NumberInBytes(step, line, scanner.bytes, start, scanner.at);
    if (scope) number.gauge = this.#reading.gauges?.gaugeOf(parent?.surroundings, number);
    return number;
  }

  #container(closer: number, parent: Frame | undefined, step: Step, scope: Scope<Step> | undefined): Value {
    const scanner = this.#scanner;
    const { line, offset } = scanner;
    const kind = closer === CLOSE_OBJECT ? 'object' : 'list';
    this.#reading.tick();
    const children: Value[] = [];
    const frame: Frame = {
      closer,
      offset,
      depth: parent ? parent.depth + 1 : 0,
      scope,
      surroundings: scope && this.#reading.gauges?.enter(parent?.surroundings, step, kind === 'list', offset),
      count: 0,
      children,
      keys: undefined,
      unread: undefined,
      isClosed: false,
    };
    for (let child = this.#next(frame); child; child = this.#next(frame)) {
      children.push(child);
      if (frame.unread || scanner.offset - offset > LIMITS.jsonWholeBytes)
        return makeValue(kind, step, line, '', children, this.#restOf(frame));
    }
    return makeValue(kind, step, line, '', children);
  }

  #restOf(frame: Frame): Rest {
    const { offset, surroundings } = frame;
    if (frame.closer === CLOSE_OBJECT) frame.keys ??= keysOf(frame);
    if (surroundings) this.#reading.gauges?.remember(surroundings, offset);
    const next = () => {
      this.#reading.tick();
      skip(frame.unread);
      frame.unread = undefined;
      return frame.isClosed ? undefined : this.#next(frame);
    };
    return { offset, next };
  }

  #next(frame: Frame): Value | undefined {
    while (this.#hasMore(frame)) {
      const step = frame.closer === CLOSE_OBJECT ? this.#key() : frame.count;
      frame.count++;
      const scope = this.#ignore ? this.#ignore.enter(frame.scope, step) : frame.scope;
      if (scope && typeof step === 'string' && isRepeated(frame, step)) this.#reading.onRepeatedKey?.(step);
      const child = this.#value(frame, step, scope);
      if (scope) {
        if (frame.depth === 0) this.hasCompared = true;
        frame.unread = child.rest;
        return child;
      }
      this.#reading.tick();
      skip(child.rest);
      if (typeof step === 'number') return makeValue('ignored', step, child.line, ELLIPSIS);
    }
    frame.isClosed = true;
    return undefined;
  }

  /** Passes the comma before a child, or the bracket after the last. */
  #hasMore({ closer, count }: Frame): boolean {
    const scanner = this.#scanner;
    let next = scanner.peek();
    if (closer === END) return next !== END;
    if (count > 0 && next !== closer) {
      if (next !== COMMA) scanner.expected(`a comma or ${String.fromCharCode(closer)}`);
      scanner.at++;
      next = scanner.peek();
    }
    if (next === closer) scanner.at++;
    return next !== closer;
  }

  #key(): string {
    const key = this.#scanner.string() ?? this.#scanner.expected('a key in double quotes');
    if (!this.#scanner.accept(':')) this.#scanner.expected('a colon');
    return key;
  }
}

/** One document, with all its values in memory. */
export function readWhole(scanner: Scanner, tick: () => void): Value {
  const reader = new JsonReader(scanner, { ignore: new IgnorePaths([], JSON_PATHS), tick });
  const value = new Holder((excess) => scanner.fail(`the JSON has more than ${excess}`, TOO_LARGE_CURE)).hold(
    reader.start(false),
  );
  reader.finish();
  return value;
}
