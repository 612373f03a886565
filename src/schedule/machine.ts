import { availableParallelism, totalmem } from 'node:os';
import { posix } from 'node:path';
import { readSystemFile } from '../io/system-file.ts';
import { MIB } from '../limits.ts';
import type { Machine } from '../results/types.ts';

type ReadFile = (path: string) => string | undefined;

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

/** The folders of our cgroup and of its visible ancestors, in v1 and v2: a limit on any of them binds us. */
export function cgroupFolders(controller: string, readFile: ReadFile): string[] {
  const memberships = [...(readFile('/proc/self/cgroup') ?? '').matchAll(/^\d+:([^:\n]*):(.*)$/gm)];
  const mounts = (readFile('/proc/self/mountinfo') ?? '').matchAll(
    /^(?:\S+ ){3}(\S+) (\S+) .* - (cgroup2?) \S+ (\S+)$/gm,
  );
  const hasController = (list = '') => list.split(',').includes(controller);
  return [...mounts].flatMap(([, root = '', mountPoint = '', type, options]) => {
    if (type === 'cgroup' && !hasController(options)) return [];
    const path = memberships.find(([, list]) => (type === 'cgroup' ? hasController(list) : list === ''))?.[2];
    return path === undefined ? [] : foldersDownTo(path, unescapeMount(root), unescapeMount(mountPoint));
  });
}

/** A container mounts only its own part of the hierarchy, from `root` down. */
function foldersDownTo(path: string, root: string, mountPoint: string): string[] {
  const names = posix.relative(root, path).split('/').filter(Boolean);
  if (names[0] === '..') return [mountPoint];
  return [mountPoint, ...names.map((_, depth) => posix.join(mountPoint, ...names.slice(0, depth + 1)))];
}

function unescapeMount(field: string): string {
  return field.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(Number.parseInt(octal, 8)));
}
