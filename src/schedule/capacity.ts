import { InputError } from '../errors.ts';
import type { Machine } from '../results/types.ts';

export interface Capacity {
  /** The most cases at once. */
  readonly workers: number;
  readonly cores: number;
  readonly memoryMb: number;
}

interface CapacityOptions {
  /** A number, `x1.5` times the cores, or `auto`. Without it, cases run one at a time. */
  readonly workers?: string | undefined;
  readonly cpuCores?: number | undefined;
  readonly memoryMb?: number | undefined;
}

/** Throws an InputError if `workers` has none of its forms. */
export function capacityFor(machine: Machine, { workers = '1', cpuCores, memoryMb }: CapacityOptions): Capacity {
  const count = countWorkers(workers, cpuCores ?? machine.cores);
  if (count === undefined) throw new InputError(`workers ${WORKERS_FORM}, not ${JSON.stringify(workers)}`);
  return { workers: count, cores: cpuCores ?? Math.max(machine.cores, count), memoryMb: memoryMb ?? machine.memory_mb };
}

export const WORKERS_FORM = 'must be a whole number from 1, a multiple of the cores such as x1.5, or auto';

/** Undefined if the text has none of the forms. */
export function countWorkers(text: string, cores: number): number | undefined {
  const wish = text.trim().toLowerCase();
  if (/^0*[1-9]\d{0,8}$/.test(wish)) return Number(wish);
  const factor = wish === 'auto' ? 1 : Number(/^x(\d{1,6}|\d{0,6}\.\d+)$/.exec(wish)?.[1]);
  return factor > 0 ? Math.max(1, Math.floor(factor * cores)) : undefined;
}
