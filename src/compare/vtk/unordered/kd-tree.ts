// Finds the places that lie near a given one.

const LEAF = 8;

export class KdTree {
  /** Three coordinates for each, all finite. */
  readonly #places: Float64Array;
  readonly #items: Int32Array;
  /** For the item in the middle of each range, the axis along which it parts the others. */
  readonly #axes: Uint8Array;

  constructor(places: Float64Array, items: Int32Array) {
    this.#places = places;
    this.#items = items.slice();
    this.#axes = new Uint8Array(items.length);
    this.#build(0, items.length);
  }

  /** The items that are no further than `radius` on any axis. */
  near(place: Float64Array, radius: number): number[] {
    const found: number[] = [];
    this.#search(0, this.#items.length, place, radius, found);
    return found;
  }

  #at(index: number, axis: number): number {
    return this.#places[3 * (this.#items[index] ?? 0) + axis] ?? 0;
  }

  #search(from: number, to: number, place: Float64Array, radius: number, found: number[]): void {
    const middle = (from + to) >> 1;
    const isLeaf = to - from <= LEAF;
    for (let index = isLeaf ? from : middle; index < (isLeaf ? to : middle + 1); index++) {
      let axis = 0;
      while (axis < 3 && Math.abs(this.#at(index, axis) - (place[axis] ?? 0)) <= radius) axis++;
      if (axis === 3) found.push(this.#items[index] ?? 0);
    }
    if (isLeaf) return;
    const axis = this.#axes[middle] ?? 0;
    const beyond = (place[axis] ?? 0) - this.#at(middle, axis);
    if (beyond <= radius) this.#search(from, middle, place, radius, found);
    if (-beyond <= radius) this.#search(middle + 1, to, place, radius, found);
  }

  #build(from: number, to: number): void {
    if (to - from <= LEAF) return;
    const axis = this.#widestAxis(from, to);
    const middle = (from + to) >> 1;
    this.#select(from, to - 1, middle, axis);
    this.#axes[middle] = axis;
    this.#build(from, middle);
    this.#build(middle + 1, to);
  }

  #widestAxis(from: number, to: number): number {
    let widest = 0;
    let width = 0;
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let index = from; index < to; index++) {
        low = Math.min(low, this.#at(index, axis));
        high = Math.max(high, this.#at(index, axis));
      }
      if (high - low > width) [widest, width] = [axis, high - low];
    }
    return widest;
  }

  /** Puts at `middle` the item that would be there if all were sorted. */
  #select(first: number, last: number, middle: number, axis: number): void {
    const items = this.#items;
    for (let low = first, high = last; low < high; ) {
      // Not the middle one: meshes come in regular orders, for some of which that is always a bad choice.
      const pivot = this.#at(low + ((Math.imul(low + 31 * high, 0x9e3779b1) >>> 1) % (high - low + 1)), axis);
      let up = low;
      let down = high;
      while (up <= down) {
        while (this.#at(up, axis) < pivot) up++;
        while (this.#at(down, axis) > pivot) down--;
        if (up > down) break;
        const item = items[up] ?? 0;
        items[up++] = items[down] ?? 0;
        items[down--] = item;
      }
      if (down < middle) low = up;
      if (middle < up) high = down;
    }
  }
}
