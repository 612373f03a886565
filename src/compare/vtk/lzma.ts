// The LZMA decoder behind xz.ts. The output so far serves as its dictionary.

const [STATES, POSITIONS, FIRST_MATCH_STATE] = [12, 16, 7];
const probabilities = (count: number) => new Uint16Array(count).fill(1024);
const lengthModel = () => probabilities(2 + 2 * POSITIONS * 8 + 256);

class RangeDecoder {
  readonly #bytes: Buffer;
  #at = 5;
  // Both are unsigned 32-bit numbers.
  #range = 0xffffffff;
  #code: number;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    this.#code = bytes.readUInt32BE(1);
  }

  get isFinished(): boolean {
    return this.#at === this.#bytes.length && this.#code === 0;
  }

  bit(model: Uint16Array, index: number): number {
    const chance = model[index] ?? 0;
    const bound = (this.#range >>> 11) * chance;
    const bit = this.#code < bound ? 0 : 1;
    model[index] = bit ? chance - (chance >> 5) : chance + ((2048 - chance) >> 5);
    this.#range = bit ? this.#range - bound : bound;
    if (bit) this.#code -= bound;
    this.#refill();
    return bit;
  }

  evenBits(count: number): number {
    let value = 0;
    for (let left = count; left > 0; left--) {
      this.#range >>>= 1;
      const bit = this.#code < this.#range ? 0 : 1;
      this.#code -= bit * this.#range;
      value = value * 2 + bit;
      this.#refill();
    }
    return value;
  }

  tree(model: Uint16Array, start: number, depth: number): number {
    let node = 1;
    while (node < 1 << depth) node = 2 * node + this.bit(model, start + node);
    return node - (1 << depth);
  }

  /** The lowest bit comes first. */
  reversedTree(model: Uint16Array, start: number, depth: number): number {
    const forward = this.tree(model, start, depth);
    let value = 0;
    for (let bit = 0; bit < depth; bit++) value = 2 * value + ((forward >> bit) & 1);
    return value;
  }

  #refill(): void {
    if (this.#range >= 1 << 24) return;
    this.#range *= 256;
    this.#code = this.#code * 256 + (this.#bytes[this.#at++] ?? 0);
  }
}

/** What is learnt from one chunk and carried into the next. */
export class Lzma {
  readonly #contextBits: number;
  readonly #literalMask: number;
  readonly #positionMask: number;
  readonly #literals: Uint16Array;
  readonly #isMatch = probabilities(STATES * POSITIONS);
  readonly #isLongRepeat = probabilities(STATES * POSITIONS);
  readonly #isRepeat = probabilities(STATES * 4);
  readonly #slots = probabilities(4 * 64);
  readonly #nearDistances = probabilities(128);
  readonly #lowDistanceBits = probabilities(16);
  readonly #matchLengths = lengthModel();
  readonly #repeatLengths = lengthModel();
  /** The last four, the latest first. */
  readonly #distances = [1, 1, 1, 1];
  #state = 0;

  constructor(properties: number) {
    const literalBits = Math.floor(properties / 9) % 5;
    this.#contextBits = properties % 9;
    if (properties >= 225 || this.#contextBits + literalBits > 4) throw new Error('its settings are not valid');
    this.#literalMask = (1 << literalBits) - 1;
    this.#positionMask = (1 << Math.floor(properties / 45)) - 1;
    this.#literals = probabilities(0x300 << (this.#contextBits + literalBits));
  }

  /** Fills `plain` from `start` to its end. */
  decode(packed: Buffer, plain: Buffer, start: number): void {
    const range = new RangeDecoder(packed);
    for (let at = start; at < plain.length; ) {
      const position = at & this.#positionMask;
      if (!range.bit(this.#isMatch, this.#state * POSITIONS + position)) {
        plain[at] = this.#literal(range, plain, at);
        at++;
        continue;
      }
      const end = at + this.#match(range, position);
      const distance = this.#distances[0] ?? 0;
      if (distance > at || end > plain.length) throw new Error('a match lies outside the block');
      for (; at < end; at++) plain[at] = plain[at - distance] ?? 0;
    }
    if (!range.isFinished) throw new Error('a chunk does not end where it should');
  }

  #literal(range: RangeDecoder, plain: Buffer, at: number): number {
    const context = ((at & this.#literalMask) << this.#contextBits) + ((plain[at - 1] ?? 0) >> (8 - this.#contextBits));
    // After a match, the byte that would have gone on with it is a guide until the first bit that differs.
    let isGuided = this.#state >= FIRST_MATCH_STATE;
    const guide = isGuided ? (plain[at - (this.#distances[0] ?? 0)] ?? 0) : 0;
    let node = 1;
    for (let shift = 7; shift >= 0; shift--) {
      const expected = (guide >> shift) & 1;
      const bit = range.bit(this.#literals, 0x300 * context + (isGuided ? (1 + expected) << 8 : 0) + node);
      node = 2 * node + bit;
      isGuided &&= bit === expected;
    }
    this.#state = Math.max(0, this.#state - (this.#state < 10 ? 3 : 6));
    return node & 0xff;
  }

  /** Gives the length, and puts the distance first among the last four. */
  #match(range: RangeDecoder, position: number): number {
    const state = this.#state;
    const followsLiteral = state < FIRST_MATCH_STATE;
    let age = -1;
    while (age < 3 && range.bit(this.#isRepeat, state * 4 + age + 1)) age++;
    if (age === 0 && !range.bit(this.#isLongRepeat, state * POSITIONS + position)) {
      this.#state = followsLiteral ? 9 : 11;
      return 1;
    }
    const model = age < 0 ? this.#matchLengths : this.#repeatLengths;
    const tier = range.bit(model, 0) ? 1 + range.bit(model, 1) : 0;
    const length =
      2 + 8 * tier + range.tree(model, 2 + 8 * (tier * POSITIONS + (tier < 2 ? position : 0)), tier < 2 ? 3 : 8);
    const distances = this.#distances;
    const distance = age < 0 ? this.#distance(range, length) + 1 : (distances[age] ?? 0);
    for (let at = age < 0 ? 3 : age; at > 0; at--) distances[at] = distances[at - 1] ?? 0;
    distances[0] = distance;
    this.#state = (followsLiteral ? 7 : 10) + (age < 0 ? 0 : 1);
    return length;
  }

  #distance(range: RangeDecoder, length: number): number {
    const slot = range.tree(this.#slots, 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot;
    const count = (slot >> 1) - 1;
    const base = (2 + (slot & 1)) * 2 ** count;
    if (slot < 14) return base + range.reversedTree(this.#nearDistances, base - slot, count);
    return base + 16 * range.evenBits(count - 4) + range.reversedTree(this.#lowDistanceBits, 0, 4);
  }
}
