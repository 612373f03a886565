// How well two cells agree in their values. This only guides the pairing: the array engine gives the verdict.
import type { NumberRule } from '../../tally.ts';
import { type Column, load, toDoubles } from '../column.ts';
import { type Both, both, type Columns, isGhosts, isOnCells, isOnPoints } from '../mesh.ts';
import type { Topology } from './topology.ts';

/** Nothing for an array that is not compared. */
export type RuleOf = (path: string) => NumberRule | undefined;

/** Each value out of its tolerance costs this much, and each within it at most 1. */
export const MISFIT = 1e9;

class Field {
  readonly #b: Float64Array;
  readonly #a: Float64Array;
  readonly #components: number;
  readonly #rtol: number;
  readonly #atol: number;
  /** For each component, where the tolerance is not relative to each value. */
  readonly #scales: Float64Array | undefined;

  constructor(values: Both<Float64Array>, components: number, rule: NumberRule) {
    [this.#b, this.#a] = values;
    this.#components = components;
    this.#rtol = rule.rtol;
    this.#atol = rule.atol;
    if (rule.relativeTo !== 'block' && rule.relativeTo !== 'column') return;
    const scales = new Float64Array(components);
    this.#b.forEach((value, at) => {
      if (Number.isFinite(value)) scales[at % components] = Math.max(scales[at % components] ?? 0, Math.abs(value));
    });
    this.#scales = rule.relativeTo === 'block' ? scales.fill(scales.reduce((a, b) => Math.max(a, b), 0)) : scales;
  }

  /** The most by which any value of a row may be off. */
  slack(row: number, values = this.#b): number {
    let slack = 0;
    for (let at = 0; at < this.#components; at++)
      slack = Math.max(slack, this.#bound(values[row * this.#components + at] ?? 0, at));
    return slack;
  }

  cost(rowB: number, rowA: number): number {
    let cost = 0;
    for (let at = 0; at < this.#components; at++) {
      const b = this.#b[rowB * this.#components + at] ?? 0;
      const a = this.#a[rowA * this.#components + at] ?? 0;
      if (b === a || Object.is(b, a)) continue;
      const error = Math.abs(a - b);
      const bound = this.#bound(b, at);
      cost += error <= bound ? error / bound : MISFIT + (error / (Math.abs(a) + Math.abs(b)) || 1);
    }
    return cost;
  }

  #bound(value: number, component: number): number {
    return Number.isFinite(value) ? this.#atol + this.#rtol * (this.#scales?.[component] ?? Math.abs(value)) : 0;
  }
}

/** Texts become numbers that are equal where they are. */
function valuesOf(columns: Both<Column>): Both<Float64Array> {
  const codes = new Map<string, number>();
  const codeOf = (text: string) => codes.get(text) ?? codes.set(text, codes.size).size - 1;
  return both(columns, (column) => {
    const values = load(column);
    return Array.isArray(values) ? Float64Array.from(values, codeOf) : toDoubles(values);
  });
}

export class Likeness {
  readonly #meshes: Both<Topology>;
  readonly #coordinates: Field;
  readonly #onPoints: Field[] = [];
  readonly #onCells: Field[] = [];

  constructor(meshes: Both<Topology>, columns: Both<Columns>, ruleOf: RuleOf, pointsRule: NumberRule) {
    this.#meshes = meshes;
    this.#coordinates = new Field(
      both(meshes, ({ coordinates }) => coordinates),
      3,
      pointsRule,
    );
    for (const [path, b] of columns[0]) {
      const a = columns[1].get(path);
      const rule = path !== 'Points' && !isGhosts(path) && (isOnPoints(path) || isOnCells(path)) && ruleOf(path);
      if (!rule || a?.components !== b.components) continue;
      const isExact = b.type === 'text' || (rule.exactIntegers && b.type.includes('int') && a.type.includes('int'));
      const field = new Field(valuesOf([b, a]), b.components, isExact ? { rtol: 0, atol: 0 } : rule);
      (isOnCells(path) ? this.#onCells : this.#onPoints).push(field);
    }
  }

  /** How far the centre of the baseline's cell may move within the tolerance. */
  reach(cell: number): number {
    return this.#meshes[0].cornersOf(cell).reduce((most, point) => Math.max(most, this.#coordinates.slack(point)), 0);
  }

  slackAt(place: Float64Array): number {
    return this.#coordinates.slack(0, place);
  }

  /** Infinite unless they lie within the tolerance, or within `nearby`, of each other. */
  pointCost(pointB: number, pointA: number, nearby: number): number {
    let cost = this.#coordinates.cost(pointB, pointA);
    for (let axis = 0; cost >= MISFIT && axis < 3; axis++) {
      const [b, a] = this.#meshes;
      const gap = Math.abs((b.coordinates[3 * pointB + axis] ?? 0) - (a.coordinates[3 * pointA + axis] ?? 0));
      if (gap > nearby && gap > this.#coordinates.slack(pointB)) return Infinity;
    }
    for (const field of this.#onPoints) cost += field.cost(pointB, pointA);
    return cost;
  }

  /** Infinite unless they are of one shape, with their corners in the same places. */
  cost(cellB: number, cellA: number, nearby: number): number {
    const [b, a] = this.#meshes;
    if (!b.isLike(cellB, a, cellA)) return Infinity;
    const cornersB = b.cornersOf(cellB);
    const cornersA = a.cornersOf(cellA);
    let cost = 0;
    for (let index = 0; index < cornersB.length && cost < Infinity; index++)
      cost += this.pointCost(cornersB[index] ?? 0, cornersA[index] ?? 0, nearby);
    if (cellB < b.cellCount) for (const field of this.#onCells) cost += field.cost(cellB, cellA);
    return cost;
  }
}
