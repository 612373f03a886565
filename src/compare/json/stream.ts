// Pairs the children of large lists and objects as they are read. Only those that are out of order are held.
import type { Match, Queue } from '../tree/align.ts';
import type { Holder } from './hold.ts';
import type { Matcher } from './match.ts';
import { areIgnored, childrenOf, isCompared, type Step, type Value } from './value.ts';

/** The children of one list or object. A `peek` past a large child skips what is still unread of that child. */
export class Children implements Queue<Value> {
  readonly holder: Holder;
  readonly #next: () => Value | undefined;
  readonly #ahead: Value[] = [];

  constructor(parent: Value, holder: Holder) {
    this.holder = holder;
    this.#next = childrenOf(parent);
  }

  peek(ahead: number): Value | undefined {
    while (this.#ahead.length <= ahead) {
      const child = this.#next();
      if (!child) return undefined;
      this.#ahead.push(child);
    }
    return this.#ahead[ahead];
  }

  take(): Value | undefined {
    return this.#ahead.length > 0 ? this.#ahead.shift() : this.#next();
  }

  /** Passes over those that are ignored. */
  takeWhole(): Value | undefined {
    let child = this.take();
    while (child && !isCompared(child)) child = this.take();
    return child && this.holder.whole(child);
  }
}

export function* inOrder(baseline: Children, actual: Children): Generator<Match<Value>> {
  for (;;) {
    const left = baseline.take();
    const right = actual.take();
    if (!left && !right) return;
    if (!areIgnored(left, right)) yield [left, right];
  }
}

/** The members of one object, with those that wait for their partner. */
class Members {
  head: Value | undefined;
  readonly #children: Children;
  readonly #waiting = new Map<Step, Value[]>();

  constructor(children: Children) {
    this.#children = children;
    this.advance();
  }

  advance(): void {
    this.head = this.#children.take();
  }

  wait(member: Value): void {
    const held = this.#children.holder.hold(member);
    const namesakes = this.#waiting.get(member.step);
    if (namesakes) namesakes.push(held);
    else this.#waiting.set(member.step, [held]);
    this.advance();
  }

  /** The first that waits under this key. */
  claim(key: Step): Value | undefined {
    const namesakes = this.#waiting.size > 0 ? this.#waiting.get(key) : undefined;
    const member = namesakes?.shift();
    if (namesakes?.length === 0) this.#waiting.delete(key);
    if (member) this.#children.holder.release(member);
    return member;
  }

  *unclaimed(): Generator<Value> {
    for (const member of [...this.#waiting.values()].flat()) {
      this.#children.holder.release(member);
      yield member;
    }
  }
}

/** A repeated key is matched with its own repetition. */
export function* byName(baselineChildren: Children, actualChildren: Children): Generator<Match<Value>> {
  const [baseline, actual] = [new Members(baselineChildren), new Members(actualChildren)];
  while (baseline.head || actual.head) {
    const left = baseline.head;
    const right = actual.head;
    const forLeft = left && actual.claim(left.step);
    const forRight = right && !forLeft ? baseline.claim(right.step) : undefined;
    if (left && (forLeft || !right)) {
      yield [left, forLeft];
      baseline.advance();
    } else if (right && (forRight || !left)) {
      yield [forRight, right];
      actual.advance();
    } else if (left?.step === right?.step) {
      yield [left, right];
      baseline.advance();
      actual.advance();
    } else if (left && right) {
      // A large member stays in its file for as long as the other file has small ones to give.
      if (!left.rest) baseline.wait(left);
      if (!right.rest || left.rest) actual.wait(right);
    }
  }
  for (const member of baseline.unclaimed()) yield [member, undefined];
  for (const member of actual.unclaimed()) yield [undefined, member];
}

/** Items that are the same and in the same order pass at once. The others are matched at the end. */
export function* byKey(baseline: Children, actual: Children, matcher: Matcher): Generator<Match<Value>> {
  const [lefts, rights]: [Value[], Value[]] = [[], []];
  const waitingGroups = new Set<string | undefined>();
  const wait = (item: Value | undefined, items: Value[], { holder }: Children) => {
    if (!item) return;
    items.push(holder.hold(item));
    waitingGroups.add(matcher.groupOf(item));
  };
  for (;;) {
    const left = baseline.takeWhole();
    const right = actual.takeWhole();
    if (!left && !right) break;
    const group = left && matcher.groupOf(left);
    // An item that waits has the first claim on those that share its key.
    if (left && right && !waitingGroups.has(group) && group === matcher.groupOf(right) && matcher.same(left, right))
      yield [left, right];
    else {
      wait(left, lefts, baseline);
      wait(right, rights, actual);
    }
  }
  yield* matcher.byKey(lefts, rights);
  for (const item of lefts) baseline.holder.release(item);
  for (const item of rights) actual.holder.release(item);
}
