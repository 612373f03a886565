import { availableParallelism, totalmem } from 'node:os';
import { cgroupFolders, type ReadFile } from '../io/cgroup.ts';
import { readSystemFile } from '../io/system-file.ts';
import { MIB } from '../limits.ts';
import type { Machine } from '../results/types.ts';

interface Host {
  /** Those that our affinity allows. */
  readonly cores: number;
  readonly memoryBytes: number;
  readonly readFile: ReadFile;
}

/** The cores and memory that we may use. Part of a core is not counted, unless it is all there is. */
export function detectMachine(
  host: Host = { cores: availableParallelism(), memoryBytes: totalmem(), readFile: readSystemFile },
): Machine {
  const { readFile } = host;
  const numbers = (folder: string, name: string) => (readFile(`${folder}/${name}`) ?? '').split(' ').map(Number);
  const quotas = cgroupFolders('cpu', readFile).flatMap((folder) => [
    ratio(numbers(folder, 'cpu.max')),
    ratio([...numbers(folder, 'cpu.cfs_quota_us'), ...numbers(folder, 'cpu.cfs_period_us')]),
  ]);
  const memoryLimits = cgroupFolders('memory', readFile).flatMap((folder) => [
    ...numbers(folder, 'memory.max'),
    ...numbers(folder, 'memory.limit_in_bytes'),
  ]);
  return {
    cores: Math.max(1, Math.floor(tightest(host.cores, quotas))),
    memory_mb: Math.floor(tightest(host.memoryBytes, memoryLimits) / MIB),
  };
}

function ratio([quota = 0, period = 0]: readonly number[]): number {
  return quota / period;
}

/** "max", -1 and an absent file all mean no limit, and none reads as a positive number. */
function tightest(whole: number, limits: readonly number[]): number {
  return Math.min(whole, ...limits.filter((limit) => limit > 0));
}
