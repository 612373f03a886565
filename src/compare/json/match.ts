// Decides which child of one object or list stands for which of the other.
import { groupBy } from '../../collections.ts';
import { LIMITS } from '../../limits.ts';
import { Aligner, type Match, type Queue, queueOf } from '../tree/align.ts';
import type { Findings } from '../tree/findings.ts';
import { NumberInBytes } from './number.ts';
import { areIgnored, fingerprint, isCompared, type Value } from './value.ts';

type Values = readonly Value[];

function inOrder(baseline: Values, actual: Values): Match<Value>[] {
  return (baseline.length > actual.length ? baseline : actual).map((_, index) => [baseline[index], actual[index]]);
}

function* groupsOf<Key>(baseline: Values, actual: Values, keyOf: (value: Value) => Key): Generator<[Values, Values]> {
  const [left, right] = [groupBy(baseline, keyOf), groupBy(actual, keyOf)];
  for (const [key, values] of left) yield [values, right.get(key) ?? []];
  for (const [key, values] of right) if (!left.has(key)) yield [[], values];
}

export class Matcher {
  /** Whether any list was matched by its keys. */
  usedKeys = false;
  readonly #keyFields: readonly string[];
  readonly #findings: Findings;
  readonly #aligner = new Aligner<Value>((baseline, actual) => this.same(baseline, actual));

  constructor(keyFields: readonly string[], findings: Findings) {
    this.#keyFields = keyFields;
    this.#findings = findings;
  }

  get hasKeyFields(): boolean {
    return this.#keyFields.length > 0;
  }

  /** Whether each child simply goes with the one at its place, as in most lists and objects. */
  isPlain(baseline: Value, actual: Value): boolean {
    const left = baseline.children;
    const right = actual.children;
    if (left.length !== right.length) return false;
    if (baseline.kind === 'list') return !this.isKeyed(baseline, actual);
    for (let index = 0; index < left.length; index++) if (left[index]?.step !== right[index]?.step) return false;
    return true;
  }

  /** Every child of two objects, or of two lists, once. */
  *children(baseline: Value, actual: Value): Generator<Match<Value>> {
    const [left, right] = [baseline.children, actual.children];
    if (this.isKeyed(baseline, actual)) yield* this.byKey(left, right);
    else if (baseline.kind === 'object') yield* this.#members(left, right);
    else if (left.length !== right.length && left.every(isCompared) && right.every(isCompared)) {
      yield* this.aligned(queueOf(left), queueOf(right));
    } else yield* this.#items(left, right);
  }

  *byKey(baseline: Values, actual: Values): Generator<Match<Value>> {
    for (const group of this.#keyGroups(baseline, actual)) {
      const { same, rest } = this.#pairOff(...group);
      yield* same;
      yield* inOrder(...rest);
    }
  }

  aligned(baseline: Queue<Value>, actual: Queue<Value>): Iterable<Match<Value>> {
    return this.#aligner.matches(baseline, actual);
  }

  isKeyField({ step }: Value): boolean {
    return typeof step === 'string' && this.#keyFields.includes(step);
  }

  /** Equal for items that share a key, or lack it. */
  groupOf(item: Value): string | undefined {
    return this.keyOf(item)?.map(fingerprint).join();
  }

  /** The members that make an item's key; undefined if it lacks one of them. */
  keyOf({ kind, children }: Value): Values | undefined {
    if (kind !== 'object' || this.#keyFields.length === 0) return undefined;
    const members = this.#keyFields.flatMap((field) => children.findLast(({ step }) => step === field) ?? []);
    return members.length === this.#keyFields.length ? members : undefined;
  }

  isKeyed(baseline: Value, actual: Value): boolean {
    if (baseline.kind !== 'list' || this.#keyFields.length === 0) return false;
    const items = baseline.children.concat(actual.children).filter(isCompared);
    const isKeyed = items.every(({ kind }) => kind === 'object') && items.some((item) => this.keyOf(item));
    this.usedKeys ||= isKeyed;
    return isKeyed;
  }

  #keyGroups(baseline: Values, actual: Values): Iterable<[Values, Values]> {
    return groupsOf(baseline.filter(isCompared), actual.filter(isCompared), (item) => this.groupOf(item));
  }

  /** A repeated key is matched with its own repetition. */
  #members(baseline: Values, actual: Values): Match<Value>[] {
    if (baseline.every(({ step }, index) => step === actual[index]?.step)) return inOrder(baseline, actual);
    return [...groupsOf(baseline, actual, ({ step }) => step)].flatMap((group) => inOrder(...group));
  }

  *#items(baseline: Values, actual: Values): Generator<Match<Value>> {
    for (let index = 0; index < baseline.length || index < actual.length; index++) {
      const [left, right] = [baseline[index], actual[index]];
      if (!areIgnored(left, right)) yield [left, right];
    }
  }

  /** Of items that share a key, or lack it, finds those that are the same in any order. */
  #pairOff(baseline: Values, actual: Values): { same: Match<Value>[]; rest: [Values, Values] } {
    if (baseline.length <= 1 && actual.length <= 1) return { same: [], rest: [baseline, actual] };
    const free = new Set(actual);
    const twins = groupBy([...actual].reverse(), fingerprint);
    let first = 0;
    const isTaken = (items: Values, from: number) => items[from] !== undefined && !free.has(items[from]);
    // The next in order comes first: within a tolerance, an exact twin may be another item's only match.
    function* candidates(item: Value): Generator<Value | undefined> {
      while (isTaken(actual, first)) first++;
      yield actual[first];
      const equal = twins.get(fingerprint(item)) ?? [];
      while (isTaken(equal, equal.length - 1)) equal.pop();
      yield* equal.slice(-LIMITS.alignmentItems).reverse();
      yield* actual.slice(first + 1, first + LIMITS.alignmentItems);
    }
    const same: Match<Value>[] = [];
    const unmatched = baseline.filter((item, index) => {
      for (const candidate of candidates(item)) {
        if (!candidate || !free.has(candidate) || !this.same(item, candidate)) continue;
        if (candidate !== actual[index]) this.#findings.noteReordering();
        free.delete(candidate);
        same.push([item, candidate]);
        return false;
      }
      return true;
    });
    return { same, rest: [unmatched, [...free]] };
  }

  /** Whether comparing the two would find no difference. */
  same(baseline: Value | undefined, actual: Value | undefined): boolean {
    this.#findings.tick();
    if (!baseline || baseline.kind !== actual?.kind) return false;
    if (baseline instanceof NumberInBytes && actual instanceof NumberInBytes)
      return this.#findings.areScannedClose(baseline, actual, baseline.gauge);
    if (baseline.kind === 'number') return this.#findings.areClose(baseline.text, actual.text, baseline.gauge);
    if (baseline.kind !== 'object' && baseline.kind !== 'list') return baseline.text === actual.text;
    const [left, right] = [baseline.children, actual.children];
    if (this.isPlain(baseline, actual))
      return left.every((child, index) => areIgnored(child, right[index]) || this.same(child, right[index]));
    if (baseline.kind === 'object') return this.#allSame(this.#members(left, right));
    if (!this.isKeyed(baseline, actual)) return this.#allSame(this.#items(left, right));
    for (const group of this.#keyGroups(left, right)) {
      const { rest } = this.#pairOff(...group);
      if (!this.#allSame(inOrder(...rest))) return false;
    }
    return true;
  }

  #allSame(matches: Iterable<Match<Value>>): boolean {
    for (const [baseline, actual] of matches) if (!this.same(baseline, actual)) return false;
    return true;
  }
}
