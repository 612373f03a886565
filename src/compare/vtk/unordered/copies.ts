// A piece may hold points that only the cells of other pieces use. They are copies, and have no partner of their own.
import { type Both, both } from '../mesh.ts';
import { KdTree } from './kd-tree.ts';
import type { Likeness } from './likeness.ts';
import type { PointClasses } from './point-classes.ts';
import type { Topology } from './topology.ts';

/** Gives a function that pairs such a point with the likeliest of the other mesh's paired points in its place. */
export function copyFinder(meshes: Both<Topology>, likeness: Likeness, classes: PointClasses) {
  const trees: (KdTree | undefined)[] = [];
  return (side: 0 | 1, cell: number): Both<number> | undefined => {
    const otherSide = side === 0 ? 1 : 0;
    const [own, other] = [meshes[side], meshes[otherSide]];
    if (cell < own.cellCount || !own.hasPieces) return undefined;
    const [point = 0] = own.cornersOf(cell);
    trees[side] ??= new KdTree(
      other.coordinates.map((value) => (Number.isFinite(value) ? value : 0)),
      other.pieceOf.map((_, at) => at).filter((at) => classes.isPaired(at, otherSide)),
    );
    const place = own.centreOf(cell);
    let best: { pair?: Both<number>; cost: number } = { cost: Infinity };
    for (const found of trees[side].near(place, 2 * likeness.slackAt(place))) {
      const pair = both(meshes, (_, at) => (at === side ? point : found));
      const cost = classes.relation(...pair) === 'apart' ? Infinity : likeness.pointCost(...pair, 0);
      if (cost < best.cost) best = { pair, cost };
    }
    return best.pair;
  };
}
