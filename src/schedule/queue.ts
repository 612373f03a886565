import { groupBy } from '../collections.ts';
import type { Capacity } from './capacity.ts';

export interface Waiting {
  /** Its place in the order, from 0. */
  readonly rank: number;
  readonly need: Capacity;
  readonly seconds: number | undefined;
}

/** Whether a job may start. What it accepts must stay acceptable with less of any need, or fewer seconds. */
export type Test = (need: Capacity, seconds: number) => boolean;

/** Jobs in order, where the first one that passes a test is found without looking at the others. */
export class Queue<W extends Waiting> {
  readonly #lanes: Lane<W>[];
  readonly #laneOf = new Map<W, Lane<W>>();

  /** Empty at first: `ranked` holds all jobs that may be added. */
  constructor(ranked: readonly W[]) {
    const byWidth = groupBy(ranked, ({ need }) => `${need.workers} ${need.cores}`);
    this.#lanes = [...byWidth.values()].map((jobs) => {
      const lane = new Lane(jobs);
      for (const job of jobs) this.#laneOf.set(job, lane);
      return lane;
    });
  }

  first(test: Test): W | undefined {
    return this.#lanes.flatMap((lane) => lane.first(test) ?? []).sort((a, b) => a.rank - b.rank)[0];
  }

  add(job: W): void {
    this.#laneOf.get(job)?.set(job, { need: job.need, seconds: job.seconds ?? 0 });
  }

  remove(job: W): void {
    this.#laneOf.get(job)?.set(job, undefined);
  }
}

interface Least {
  readonly need: Capacity;
  readonly seconds: number;
}

/** Jobs of one width, as the leaves of a binary tree whose nodes hold the least memory and time below them. */
class Lane<W extends Waiting> {
  readonly #jobs: readonly W[];
  readonly #leaves = new Map<W, number>();
  readonly #firstLeaf: number;
  readonly #nodes: (Least | undefined)[];

  constructor(jobs: readonly W[]) {
    this.#jobs = jobs;
    this.#firstLeaf = 2 ** Math.ceil(Math.log2(jobs.length));
    this.#nodes = Array.from({ length: 2 * this.#firstLeaf });
    for (const [index, job] of jobs.entries()) this.#leaves.set(job, this.#firstLeaf + index);
  }

  first(test: Test, node = 1): W | undefined {
    const least = this.#nodes[node];
    if (least === undefined || !test(least.need, least.seconds)) return undefined;
    if (node >= this.#firstLeaf) return this.#jobs[node - this.#firstLeaf];
    return this.first(test, 2 * node) ?? this.first(test, 2 * node + 1);
  }

  set(job: W, least: Least | undefined): void {
    const leaf = this.#leaves.get(job) ?? 0;
    this.#nodes[leaf] = least;
    for (let node = leaf >> 1; node >= 1; node >>= 1) this.#update(node);
  }

  #update(node: number): void {
    const left = this.#nodes[2 * node];
    const right = this.#nodes[2 * node + 1];
    this.#nodes[node] =
      left && right
        ? {
            need: left.need.memoryMb <= right.need.memoryMb ? left.need : right.need,
            seconds: Math.min(left.seconds, right.seconds),
          }
        : (left ?? right);
  }
}
