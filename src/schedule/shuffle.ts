import { createHash } from 'node:crypto';

/** An item's place comes from the seed and its id alone, so any two keep their order whatever else is selected. */
export function shuffled<Item>(items: readonly Item[], seed: number, idOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({
      item,
      key: createHash('sha256')
        .update(`${seed} ${idOf(item)}`)
        .digest()
        .readUIntBE(0, 6),
    }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}
