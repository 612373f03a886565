// Chooses a partner for each cell: by its place, then by its values, then by its neighbours. A bad choice can only
// make a comparison fail, for all that is paired is compared afterwards.
import { groupByEach } from '../../../collections.ts';
import { LIMITS } from '../../../limits.ts';
import type { Both } from '../mesh.ts';
import { KdTree } from './kd-tree.ts';
import { type Likeness, MISFIT } from './likeness.ts';
import { PointClasses } from './point-classes.ts';
import type { Topology } from './topology.ts';

export const NONE = -1;

/** A search stops widening once it has seen this many cells: a tolerance may span the whole mesh. */
const CROWD = 64;

class Matcher {
  readonly #b: Topology;
  readonly #a: Topology;
  readonly #likeness: Likeness;
  readonly #progress: () => void;
  readonly #tree: KdTree;
  readonly #classes: PointClasses;
  readonly #partners: Int32Array;
  readonly #owners: Int32Array;
  /** Stands in for the size of a cell that has none. */
  readonly #grain: number;
  #steps = 0;

  constructor(meshes: Both<Topology>, likeness: Likeness, progress: () => void) {
    const [b, a] = meshes;
    [this.#b, this.#a, this.#likeness, this.#progress] = [b, a, likeness, progress];
    this.#tree = new KdTree(a.centres, a.owned);
    this.#classes = new PointClasses(meshes);
    this.#partners = new Int32Array(b.centres.length / 3).fill(NONE);
    this.#owners = new Int32Array(a.centres.length / 3).fill(NONE);
    const width = b.centres.reduce((most, value, at) => Math.max(most, Math.abs(value - (b.centres[at % 3] ?? 0))), 0);
    this.#grain = width / (b.owned.length + 1);
  }

  match(): Int32Array {
    const undecided = this.#b.owned.filter((cell) => {
      const [only, second] = this.#fitting(cell, false);
      return only !== undefined && (second !== undefined || !this.#pair(cell, only));
    });
    this.#pairByNeighbours(undecided);
    const unpaired = (cells: Int32Array) => cells.filter((cell) => this.#partners[cell] === NONE);
    // Cells that led to no free partner will not do so later.
    const hopeless = new Set<number>();
    for (const cell of unpaired(undecided)) this.#makeRoom(cell, hopeless);
    // What is left differs. The likeliest partner shows how.
    for (const cell of unpaired(this.#b.owned))
      this.#pairBest(
        cell,
        this.#search(cell, true, () => false),
      );
    return this.#partners;
  }

  #nearby(cell: number): number {
    return (this.#b.shortestEdge(cell) || this.#grain) / 4;
  }

  /** Looks close by, and then ever further within the tolerance until it has `enough`. */
  #search(cell: number, isWide: boolean, enough: (found: number[]) => boolean): number[] {
    if (cell % 1024 === 0) this.#progress();
    const reach = this.#likeness.reach(cell) * (1 + 1e-9);
    for (let radius = this.#nearby(cell); ; radius = Math.min(reach, 4 * radius || reach / 4 ** 8 || reach)) {
      const found = this.#tree.near(this.#b.centreOf(cell), radius);
      if (found.length > CROWD) this.#spend(found.length);
      if ((enough(found) && !isWide) || radius >= reach || found.length > CROWD) return found;
    }
  }

  #spend(steps: number): void {
    this.#progress();
    this.#steps += steps;
    // Each cell of a crowd will weigh all the others.
    if (Math.max(this.#steps, steps ** 2) > LIMITS.vtkMatchSteps + 8 * CROWD * this.#b.owned.length)
      throw new Error('too many cells or points lie in the same place for `unordered_mesh` to pair them');
  }

  /** The cells that agree with this one in every value. */
  #fitting(cell: number, isWide: boolean): number[] {
    let fitting: number[] = [];
    this.#search(cell, isWide, (found) => {
      fitting = found.filter((other) => this.#likeness.cost(cell, other, 0) < MISFIT);
      return fitting.length > 0;
    });
    return fitting;
  }

  #pair(cell: number, other: number): boolean {
    if (this.#owners[other] !== NONE) return false;
    this.#partners[cell] = other;
    this.#owners[other] = cell;
    const corners = this.#a.cornersOf(other);
    for (const [index, point] of this.#b.cornersOf(cell).entries()) this.#classes.join(point, corners[index] ?? 0);
    return true;
  }

  /** 0 if all their corners are known to be the same, at most 1 if they can be, and more if they cannot. */
  #strain(cell: number, other: number): number {
    const own = this.#b.cornersOf(cell);
    const weights = { same: 0, free: 1 / (own.length + 1), apart: 2 };
    return this.#a
      .cornersOf(other)
      .reduce((sum, point, at) => sum + weights[this.#classes.relation(own[at] ?? 0, point)], 0);
  }

  /** False if there is still a choice, or none at all. */
  #pairIfForced(cell: number): boolean {
    const [only, second] = this.#fitting(cell, false).filter(
      (other) => this.#owners[other] === NONE && this.#strain(cell, other) <= 1,
    );
    return only !== undefined && second === undefined && this.#pair(cell, only);
  }

  #pairBest(cell: number, candidates: readonly number[]): void {
    const nearby = this.#nearby(cell);
    let best = { other: NONE, strain: Infinity, cost: Infinity };
    for (const other of candidates) {
      const cost = this.#owners[other] === NONE ? this.#likeness.cost(cell, other, nearby) : Infinity;
      if (cost === Infinity) continue;
      const strain = this.#strain(cell, other);
      if (strain < best.strain || (strain === best.strain && cost < best.cost)) best = { other, strain, cost };
    }
    if (best.other !== NONE) this.#pair(cell, best.other);
  }

  /** Spreads out from what is already paired, so that each choice agrees with those around it. */
  #pairByNeighbours(cells: Int32Array): void {
    const cellsAt = groupByEach(cells, (cell) => this.#b.cornersOf(cell));
    /** `settle` tells whether the cell's neighbours should have their turn. */
    const spread = (seeds: Iterable<number>, settle: (cell: number) => boolean) => {
      const queue = new Set(seeds);
      for (const cell of queue) {
        queue.delete(cell);
        if (this.#partners[cell] !== NONE || !settle(cell)) continue;
        for (const point of this.#b.cornersOf(cell))
          for (const neighbour of cellsAt.get(point) ?? []) queue.add(neighbour);
      }
    };
    // A cell is also forced once its rival in the same place is paired, which takes a further round.
    for (let round = 0; round < 2; round++) spread(cells, (cell) => this.#pairIfForced(cell));
    const seen = new Set<number>();
    const choose = (cell: number) => {
      if (seen.has(cell)) return false;
      seen.add(cell);
      this.#pairBest(cell, this.#fitting(cell, false));
      return true;
    };
    const pairedShare = (cell: number) =>
      this.#b.cornersOf(cell).filter((point) => this.#classes.isPaired(point)).length / this.#b.sizeOf(cell);
    spread(
      cells.filter((cell) => pairedShare(cell) > 0).sort((x, y) => pairedShare(y) - pairedShare(x)),
      choose,
    );
    for (const cell of cells) spread([cell], choose);
  }

  /** Moves other cells to other partners that fit them, along the shortest chain that ends at a free one. */
  #makeRoom(start: number, hopeless: Set<number>): void {
    const wantedBy = new Map<number, number>();
    const queue = [start];
    for (const cell of queue) {
      for (const other of this.#fitting(cell, true)) {
        if (wantedBy.has(other) || hopeless.has(other)) continue;
        wantedBy.set(other, cell);
        const owner = this.#owners[other] ?? NONE;
        if (owner !== NONE) {
          queue.push(owner);
          continue;
        }
        for (let free = other; free !== NONE; ) {
          const taker = wantedBy.get(free) ?? start;
          const given = this.#partners[taker] ?? NONE;
          this.#partners[taker] = free;
          this.#owners[free] = taker;
          free = given;
        }
        return;
      }
    }
    for (const other of wantedBy.keys()) hopeless.add(other);
  }
}

/** For each of the baseline's cells, its partner or `NONE`. No two have the same. */
export const matchCells = (meshes: Both<Topology>, likeness: Likeness, progress: () => void): Int32Array =>
  new Matcher(meshes, likeness, progress).match();
