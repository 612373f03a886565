// Shares out weights among bins. Only whole numbers and the given order decide, so every machine gets the same answer.
import { LIMITS } from '../limits.ts';

export interface Weighed {
  /** A whole number above 0. */
  readonly weight: number;
}

interface Bin<Item> {
  load: number;
  /** The heaviest first. */
  readonly items: Item[];
}

/** Trading stops once the loads differ by no more than one part in this many. */
const EVEN_ENOUGH = 500;

function add<Item extends Weighed>(bin: Bin<Item>, item: Item): void {
  bin.items.splice(bin.items.findLastIndex(({ weight }) => weight >= item.weight) + 1, 0, item);
  bin.load += item.weight;
}

function move<Item extends Weighed>(item: Item, from: Bin<Item>, to: Bin<Item>): void {
  from.items.splice(from.items.indexOf(item), 1);
  from.load -= item.weight;
  add(to, item);
}

/** Makes the one move or swap that brings the two loads closest. False if none brings them closer. */
function trade<Item extends Weighed>(heavy: Bin<Item>, light: Bin<Item>): boolean {
  const gap = heavy.load - light.load;
  let best: { gap: number; given?: Item; taken?: Item } = { gap };
  let at = 0;
  for (const given of heavy.items) {
    const ideal = given.weight - gap / 2;
    while (at < light.items.length && (light.items[at]?.weight ?? 0) > ideal) at++;
    // Past the last item, nothing is taken in return.
    for (const taken of [light.items[at - 1], light.items[at]]) {
      const left = Math.abs(gap - 2 * (given.weight - (taken?.weight ?? 0)));
      if (left < best.gap) best = { gap: left, given, taken };
    }
  }
  if (best.given) move(best.given, heavy, light);
  if (best.taken) move(best.taken, light, heavy);
  return best.given !== undefined;
}

function evenOut<Item extends Weighed>(bins: readonly Bin<Item>[]): void {
  let steps = 0;
  const tryTrade = (heavy: Bin<Item>, light: Bin<Item>): boolean => {
    if ((heavy.load - light.load) * EVEN_ENOUGH <= light.load) return false;
    steps += heavy.items.length + light.items.length;
    return trade(heavy, light);
  };
  for (; steps < LIMITS.shardTradeSteps; steps += bins.length) {
    const rising = bins.toSorted((a, b) => a.load - b.load);
    const [lightest, heaviest] = [rising[0], rising.at(-1)];
    if (!lightest || !heaviest) return;
    const traded =
      rising.some((bin) => tryTrade(heaviest, bin)) || rising.toReversed().some((bin) => tryTrade(bin, lightest));
    if (!traded) return;
  }
}

/** The heaviest item goes to the lightest bin, again and again; then the bins trade items. */
export function split<Item extends Weighed>(items: readonly Item[], count: number): Item[][] {
  const bins = Array.from({ length: count }, (): Bin<Item> => ({ load: 0, items: [] }));
  for (const item of items.toSorted((a, b) => b.weight - a.weight)) {
    add(
      bins.reduce((lightest, bin) => (bin.load < lightest.load ? bin : lightest)),
      item,
    );
  }
  evenOut(bins);
  return bins.map((bin) => bin.items);
}
