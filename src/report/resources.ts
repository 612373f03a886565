// What a run and its cases took of the machine, in words.
import { MIB } from '../limits.ts';
import type { Schedule, Usage } from '../results/types.ts';
import { formatBytes, formatCount, formatSeconds, plural } from '../text/format.ts';

/** Its peak memory and CPU time, each empty if it was not measured. */
export function usageCells({ peak_memory_mb, cpu_seconds }: Usage): [string, string] {
  return [
    peak_memory_mb === undefined ? '' : formatBytes(Math.round(peak_memory_mb * MIB)),
    cpu_seconds === undefined ? '' : formatSeconds(cpu_seconds),
  ];
}

/** To follow a case's duration. */
export function usageSuffix(usage: Usage): string {
  const [memory, cpu] = usageCells(usage);
  return memory && `, ${memory}, CPU ${cpu}`;
}

/** `quote` marks the user's names, and makes them safe where the sentence goes. */
export function describeSchedule(schedule: Schedule, quote = (name: string) => `"${name}"`): string {
  const { duration, shortest } = schedule;
  return `The cases took ${formatSeconds(duration)}; the shortest possible on this machine is ${formatSeconds(shortest)}, decided by ${describeBottleneck(schedule, quote)}.`;
}

function describeBottleneck(
  { decided_by: cause, workers, cores, memory_mb }: Schedule,
  quote: (name: string) => string,
): string {
  switch (cause.kind) {
    case 'case':
      return `the case ${quote(cause.id)}`;
    case 'chain':
      return `the chain of ${formatCount(cause.length)} cases from ${quote(cause.first)} to ${quote(cause.last)}`;
    case 'lock':
      return cause.units === undefined
        ? `the lock ${quote(cause.name)}`
        : `the ${plural(cause.units, 'unit')} of the pool ${quote(cause.name)}`;
    case 'exclusive':
      return 'the exclusive cases';
    case 'cores':
      return `its ${plural(cores, 'core')}`;
    case 'memory':
      return `its ${formatBytes(memory_mb * MIB)} of memory`;
    case 'workers':
      return `the limit of ${plural(workers, 'worker')}`;
  }
}
