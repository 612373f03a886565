// Sums on the three things that a job takes up, whether wanted, in use or free.
import type { Capacity } from './capacity.ts';

/** Parts of a core do not add up exactly: 2 - 0.1 - 1 + 0.1 is less than 1. */
const ROUNDING = 1e-9;

export function fits(need: Capacity, room: Capacity): boolean {
  return (
    need.workers <= room.workers && need.cores <= room.cores + ROUNDING && need.memoryMb <= room.memoryMb + ROUNDING
  );
}

export function plus(a: Capacity, b: Capacity): Capacity {
  return { workers: a.workers + b.workers, cores: a.cores + b.cores, memoryMb: a.memoryMb + b.memoryMb };
}

/** Never below zero. */
export function minus(a: Capacity, b: Capacity): Capacity {
  return {
    workers: Math.max(0, a.workers - b.workers),
    cores: Math.max(0, a.cores - b.cores),
    memoryMb: Math.max(0, a.memoryMb - b.memoryMb),
  };
}
