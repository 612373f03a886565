// Decides which line of one text stands for which of the other, in bounded time and memory.
import { diffArrays } from 'diff';
import { LIMITS } from '../../limits.ts';
import type { KeyOf } from './judge.ts';
import type { TextLine } from './line.ts';
import type { LineSource } from './reader.ts';

/** A line of each text, or of one alone. */
export type Visit = (baseline: TextLine | undefined, actual: TextLine | undefined) => void;

/** So many lines in a row must agree for the texts to be in step again. */
const ANCHOR_LINES = 3;

/** The lines of one text that are yet to be visited. Lines with the same key are taken to belong together. */
export class Lookahead {
  readonly #source: LineSource;
  readonly #lines: (TextLine | undefined)[] = [];
  readonly #keys: (string | undefined)[] = [];
  #keyOf: KeyOf = ({ text }) => text;
  #first = 0;

  constructor(source: LineSource) {
    this.#source = source;
  }

  useKeys(keyOf: KeyOf): void {
    if (keyOf !== this.#keyOf) this.#keys.fill(undefined);
    this.#keyOf = keyOf;
  }

  get held(): number {
    return this.#lines.length - this.#first;
  }

  /** Makes a line that was taken the first again. */
  putBack(line: TextLine): void {
    if (this.#first === 0) for (const list of [this.#lines, this.#keys]) list.unshift(undefined);
    else this.#first--;
    this.#lines[this.#first] = line;
    this.#keys[this.#first] = undefined;
  }

  peek(index: number): TextLine | undefined {
    while (this.held <= index) {
      const line = this.#source.next();
      if (!line) return undefined;
      this.#lines.push(line);
      this.#keys.push(undefined);
    }
    return this.#lines[this.#first + index];
  }

  /** Empty past the end. */
  key(index: number): string {
    const line = this.peek(index);
    if (!line) return '';
    const key = this.#keys[this.#first + index] ?? this.#keyOf(line);
    this.#keys[this.#first + index] = key;
    return key;
  }

  take(): TextLine | undefined {
    if (this.held === 0) return this.#source.next();
    const line = this.peek(0);
    if (line && ++this.#first >= this.held) {
      for (const list of [this.#lines, this.#keys]) list.splice(0, this.#first);
      this.#first = 0;
    }
    return line;
  }
}

/** Lines of the baseline and of the actual text. */
type Counts = readonly [number, number];

/** FNV-1a. A collision can make a diff longer, and never changes a verdict. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** Walks over the runs of ANCHOR_LINES lines, and remembers where each first stood. */
class Runs {
  readonly firstAt = new Map<number, number>();
  chars = 0;
  readonly #lines: Lookahead;
  readonly #hashes: number[] = [];

  constructor(lines: Lookahead) {
    this.#lines = lines;
  }

  visit(index: number): number {
    while (this.#hashes.length < index + ANCHOR_LINES) {
      const at = this.#hashes.length;
      this.#hashes.push(hashOf(this.#lines.key(at)));
      this.chars += this.#lines.peek(at)?.text.length ?? 0;
    }
    let run = 0;
    for (let at = index; at < index + ANCHOR_LINES; at++)
      run = (Math.imul(run, 0x01000193) + (this.#hashes[at] ?? 0)) | 0;
    if (!this.firstAt.has(run)) this.firstAt.set(run, index);
    return run;
  }
}

function agreeAt(baseline: Lookahead, actual: Lookahead, [b, a]: Counts): boolean {
  for (let step = 0; step < ANCHOR_LINES; step++) if (baseline.key(b + step) !== actual.key(a + step)) return false;
  return true;
}

/** The lines before the nearest place where the texts agree again, or end; else as many as may be held. */
function findGap(baseline: Lookahead, actual: Lookahead): Counts {
  if (agreeAt(baseline, actual, [1, 1])) return [1, 1];
  const [inBaseline, inActual] = [new Runs(baseline), new Runs(actual)];
  for (let index = 0; ; index++) {
    const [b, a] = [inBaseline.visit(index), inActual.visit(index)];
    const [earlierA, earlierB] = [inActual.firstAt.get(b), inBaseline.firstAt.get(a)];
    if (index > 0 && (earlierA !== undefined || earlierB !== undefined)) {
      const places: Counts[] = [
        [index, index],
        [index, earlierA ?? index],
        [earlierB ?? index, index],
      ];
      const gap = places.find((place) => agreeAt(baseline, actual, place));
      if (gap) return gap;
    }
    const isFull = index >= LIMITS.lookaheadLines || Math.max(inBaseline.chars, inActual.chars) > LIMITS.lookaheadChars;
    if (isFull && index > 0) return [index, index];
  }
}

/** The places of the lines that a shortest diff keeps; none if it takes too long to find. */
function commonLines(baseline: readonly string[], actual: readonly string[]): Counts[] {
  // Lines that only one text has cannot be kept, and leaving them out makes most diffs trivial.
  const shared = (keys: readonly string[], others: Set<string>) =>
    keys.map((key, index) => ({ key, index })).filter(({ key }) => others.has(key));
  const [left, right] = [shared(baseline, new Set(actual)), shared(actual, new Set(baseline))];
  const changes = diffArrays(left, right, { comparator: (x, y) => x.key === y.key, maxEditLength: LIMITS.diffEdits });
  const common: Counts[] = [];
  let [b, a] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let step = 0; !added && !removed && step < count; step++) {
      common.push([left[b + step]?.index ?? 0, right[a + step]?.index ?? 0]);
    }
    if (!added) b += count;
    if (!removed) a += count;
  }
  return common;
}

/** The gap as stretches, within each of which lines pair off in order. */
function splitGap(baseline: readonly string[], actual: readonly string[]): Counts[] {
  const whole: Counts = [baseline.length, actual.length];
  if (Math.min(...whole) === 0 || Math.max(...whole) === 1) return [whole];
  const common = commonLines(baseline, actual);
  let [b, a] = [0, 0];
  const stretches = [...common, whole].map(([nextB, nextA]): Counts => {
    const stretch: Counts = [nextB - b, nextA - a];
    [b, a] = [nextB, nextA];
    return stretch;
  });
  const changed = stretches.reduce((sum, stretch) => sum + Math.max(...stretch), -common.length);
  const changedInOrder = Math.max(...whole) - baseline.filter((key, index) => key === actual[index]).length;
  return changed < changedInOrder ? stretches : [whole];
}

/** Visits at least one line, and goes on until the texts are in step again. */
export function realign(baseline: Lookahead, actual: Lookahead, keyOf: KeyOf, visit: Visit): void {
  baseline.useKeys(keyOf);
  actual.useKeys(keyOf);
  const [baselineLines, actualLines] = findGap(baseline, actual);
  const keys = (lines: Lookahead, count: number) =>
    Array.from({ length: Math.min(count, lines.held) }, (_, index) => lines.key(index));
  for (const [b, a] of splitGap(keys(baseline, baselineLines), keys(actual, actualLines))) {
    for (let step = 0; step < Math.max(b, a); step++) {
      visit(step < b ? baseline.take() : undefined, step < a ? actual.take() : undefined);
    }
  }
}
