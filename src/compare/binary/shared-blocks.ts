// The measure of Python's difflib (Ratcliff and Obershelp): the longest shared block, then the same on either side.
import { LIMITS } from '../../limits.ts';

const NONE = -1;
/** What setting up for one pair of regions costs, in bytes visited. */
const SETUP_WORK = 200;

/** A suffix automaton, which knows every substring of a text in linear space. State 0 is the empty string. */
class Substrings {
  /** For each state: its longest string's length, the state of its next shorter suffix, and where it first ends. */
  readonly longest: Int32Array;
  readonly suffix: Int32Array;
  readonly firstEnd: Int32Array;
  // Edges, from 1, are in a hash table by state and byte, and in a list for each state.
  readonly #table: Int32Array;
  readonly #shift: number;
  readonly #firstEdge: Int32Array;
  readonly #nextEdge: Int32Array;
  readonly #key: Int32Array;
  readonly #target: Int32Array;
  #states = 1;
  #edges = 1;

  constructor(text: Buffer) {
    const [states, edges] = [2 * text.length + 1, 3 * text.length + 1];
    this.longest = new Int32Array(states);
    this.suffix = new Int32Array(states).fill(NONE);
    this.firstEnd = new Int32Array(states);
    this.#firstEdge = new Int32Array(states);
    this.#nextEdge = new Int32Array(edges);
    this.#key = new Int32Array(edges);
    this.#target = new Int32Array(edges);
    this.#shift = Math.clz32(4 * text.length);
    this.#table = new Int32Array(2 ** (32 - this.#shift));
    text.reduce((last, byte) => this.#append(last, byte), 0);
  }

  /** 0 if there is no such edge. */
  follow(state: number, byte: number): number {
    return this.#target[this.#edge(state, byte)] ?? 0;
  }

  #slot(key: number): number {
    let slot = Math.imul(key, 0x9e3779b1) >>> this.#shift;
    while (this.#table[slot] !== 0 && this.#key[this.#table[slot] ?? 0] !== key)
      slot = (slot + 1) & (this.#table.length - 1);
    return slot;
  }

  #edge(state: number, byte: number): number {
    return this.#table[this.#slot(state * 256 + byte)] ?? 0;
  }

  #connect(state: number, byte: number, target: number): void {
    const edge = this.#edges++;
    this.#table[this.#slot(state * 256 + byte)] = edge;
    this.#key[edge] = state * 256 + byte;
    this.#target[edge] = target;
    this.#nextEdge[edge] = this.#firstEdge[state] ?? 0;
    this.#firstEdge[state] = edge;
  }

  #append(last: number, byte: number): number {
    const added = this.#states++;
    this.longest[added] = this.firstEnd[added] = (this.longest[last] ?? 0) + 1;
    let state = last;
    for (; state !== NONE && this.follow(state, byte) === 0; state = this.suffix[state] ?? NONE)
      this.#connect(state, byte, added);
    this.suffix[added] = state === NONE ? 0 : this.#split(state, byte);
    return added;
  }

  /** The state whose longest string is that of `from` and the byte; a copy is made if there is none. */
  #split(from: number, byte: number): number {
    const [old, length] = [this.follow(from, byte), (this.longest[from] ?? 0) + 1];
    if (this.longest[old] === length) return old;
    const copy = this.#states++;
    this.longest[copy] = length;
    this.firstEnd[copy] = this.firstEnd[old] ?? 0;
    this.suffix[copy] = this.suffix[old] ?? NONE;
    this.suffix[old] = copy;
    for (let edge = this.#firstEdge[old] ?? 0; edge !== 0; edge = this.#nextEdge[edge] ?? 0) {
      this.#connect(copy, (this.#key[edge] ?? 0) & 0xff, this.#target[edge] ?? 0);
    }
    for (let state = from; state !== NONE && this.follow(state, byte) === old; state = this.suffix[state] ?? NONE) {
      this.#target[this.#edge(state, byte)] = copy;
    }
    return copy;
  }
}

/** Of blocks as long, the first in `a`, and then the first in `b`, as difflib chooses. */
function longestBlock(a: Buffer, b: Buffer): { length: number; endA: number; endB: number } {
  const known = new Substrings(b);
  let best = { length: 0, endA: 0, endB: 0 };
  let [state, length] = [0, 0];
  a.forEach((byte, index) => {
    while (state !== 0 && known.follow(state, byte) === 0) {
      state = known.suffix[state] ?? 0;
      length = known.longest[state] ?? 0;
    }
    state = known.follow(state, byte);
    length = state === 0 ? 0 : length + 1;
    if (length > best.length) best = { length, endA: index + 1, endB: known.firstEnd[state] ?? 0 };
  });
  return best;
}

/** The bytes in shared blocks; undefined if finding them takes too long. */
export function countShared(baseline: Buffer, actual: Buffer): number | undefined {
  const regions = [[baseline, actual] as const];
  let [shared, work] = [0, 0];
  for (let region = regions.pop(); region; region = regions.pop()) {
    const [a, b] = region;
    if (a.length === 0 || b.length === 0) continue;
    work += a.length + b.length + SETUP_WORK;
    if (work > LIMITS.exactSimilarityWork) return undefined;
    const { length, endA, endB } = longestBlock(a, b);
    if (length === 0) continue;
    shared += length;
    regions.push([a.subarray(0, endA - length), b.subarray(0, endB - length)], [a.subarray(endA), b.subarray(endB)]);
  }
  return shared;
}
