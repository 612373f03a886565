// Compares what a case took of the machine with what it declared.
import { sum } from '../collections.ts';
import { LIMITS } from '../limits.ts';
import type { Attempt, CaseResult, Finding } from '../results/types.ts';
import type { Capacity } from '../schedule/capacity.ts';
import type { Case } from '../suite/model.ts';
import { formatCount, plural } from '../text/format.ts';
import { roundSeconds } from './clock.ts';

/** Room above the peak, in the hint for `min_memory_mb`. */
const HEADROOM = 1.1;

export function megabytes(amount: number): string {
  return `${formatCount(Math.round(amount))} MB`;
}

function memoryExcess(peak: number, declared: number | undefined, capacity: Capacity): string | undefined {
  const allowed = declared ? declared * LIMITS.usageExcessFactor : capacity.memoryMb * LIMITS.usageUndeclaredShare;
  if (peak <= allowed || peak - (declared ?? 0) < LIMITS.usageExcessMb) return undefined;
  const step = 10 ** Math.floor(Math.log10(peak) - 1);
  const hint = Math.ceil((peak * HEADROOM) / step) * step;
  const claim = declared
    ? `, but declares ${megabytes(declared)}`
    : ` of the run's ${megabytes(capacity.memoryMb)}, but declares none`;
  return `took ${megabytes(peak)}${claim}. Write \`min_memory_mb: ${hint}\` in its \`resources\``;
}

/** Helper threads, such as a compiler's or a collector's, add a fraction of a core or a short burst. Neither counts. */
function coreExcess(attempts: readonly Attempt[], declared: number): string | undefined {
  const busy = attempts
    .filter(({ cpu_seconds = 0, duration }) => cpu_seconds - declared * duration >= LIMITS.usageExcessCpuSeconds)
    .reduce((most, { cpu_seconds = 0, duration }) => Math.max(most, cpu_seconds / duration), 0);
  if (busy <= declared * LIMITS.usageExcessFactor) return undefined;
  return `kept ${busy.toFixed(1)} cores busy, but has ${plural(declared, 'core')} set aside. Write \`cpu_cores: ${Math.round(busy)}\` in its \`resources\``;
}

/** Adds the usage over all attempts, and warns where it is far above what the case declared. */
export function withUsage(result: CaseResult, { spec }: Case, capacity: Capacity): CaseResult {
  const measured = result.attempts.filter(({ cpu_seconds }) => cpu_seconds !== undefined);
  if (measured.length === 0) return result;
  const peak = measured.reduce((most, { peak_memory_mb = 0 }) => Math.max(most, peak_memory_mb), 0);
  const cpu = sum(measured.map(({ cpu_seconds = 0 }) => cpu_seconds));
  const { min_memory_mb, cpu_cores, exclusive } = spec.value.resources ?? {};
  const cores = cpu_cores ?? (capacity.workers > 1 ? 1 : undefined);
  // An exclusive case has the whole machine.
  const messages = exclusive ? [] : [memoryExcess(peak, min_memory_mb, capacity), cores && coreExcess(measured, cores)];
  const warnings = messages.flatMap((message): Finding[] => (message ? [{ ...spec.at('resources'), message }] : []));
  return {
    ...result,
    peak_memory_mb: peak,
    cpu_seconds: roundSeconds(cpu),
    warnings: [...result.warnings, ...warnings],
  };
}
