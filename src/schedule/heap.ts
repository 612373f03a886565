/** Gives its items back by rising rank. */
export class Heap<T extends { readonly rank: number }> {
  readonly #items: T[] = [];

  get top(): T | undefined {
    return this.#items[0];
  }

  push(item: T): void {
    let hole = this.#items.length;
    while (hole > 0) {
      const above = (hole - 1) >> 1;
      const parent = this.#items[above];
      if (parent === undefined || parent.rank <= item.rank) break;
      this.#items[hole] = parent;
      hole = above;
    }
    this.#items[hole] = item;
  }

  pop(): void {
    const item = this.#items.pop();
    if (item === undefined || this.#items.length === 0) return;
    const rankAt = (index: number) => this.#items[index]?.rank ?? Number.POSITIVE_INFINITY;
    let hole = 0;
    for (;;) {
      const below = 2 * hole + (rankAt(2 * hole + 2) < rankAt(2 * hole + 1) ? 2 : 1);
      const child = this.#items[below];
      if (child === undefined || child.rank >= item.rank) break;
      this.#items[hole] = child;
      hole = below;
    }
    this.#items[hole] = item;
  }
}
