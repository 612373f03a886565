// Which points of the two meshes are one and the same, as far as the paired cells tell.
import type { Both } from '../mesh.ts';
import type { Topology } from './topology.ts';

/** A class may hold a copy from each piece of each mesh, and never two points of one piece. */
export class PointClasses {
  readonly #offset: number;
  /** The baseline's points, and then the others. Each class is a ring. */
  readonly #next: Int32Array;
  readonly #pieces: Int32Array;

  constructor([b, a]: Both<Topology>) {
    this.#offset = b.pointCount;
    this.#next = new Int32Array(b.pointCount + a.pointCount).map((_, point) => point);
    this.#pieces = this.#next.map((point) =>
      point < b.pointCount ? 2 * (b.pieceOf[point] ?? 0) : 2 * (a.pieceOf[point - b.pointCount] ?? 0) + 1,
    );
  }

  isPaired(point: number, side: 0 | 1 = 0): boolean {
    return this.#next[point + side * this.#offset] !== point + side * this.#offset;
  }

  relation(pointB: number, pointA: number): 'same' | 'free' | 'apart' {
    const start = this.#offset + pointA;
    if (this.#next[pointB] === start || this.#ringHas(pointB, (point) => point === start)) return 'same';
    const clashes = (point: number) => {
      const piece = this.#pieces[point] ?? 0;
      return piece >= 0 && this.#ringHas(start, (other) => this.#pieces[other] === piece);
    };
    return this.#ringHas(pointB, clashes) ? 'apart' : 'free';
  }

  /** False if they cannot be the same point. */
  join(pointB: number, pointA: number): boolean {
    const relation = this.relation(pointB, pointA);
    const [next, other] = [this.#next, this.#offset + pointA];
    if (relation === 'free') [next[pointB], next[other]] = [next[other] ?? 0, next[pointB] ?? 0];
    return relation !== 'apart';
  }

  #ringHas(start: number, test: (point: number) => boolean): boolean {
    let point = start;
    do {
      if (test(point)) return true;
      point = this.#next[point] ?? start;
    } while (point !== start);
    return false;
  }
}
