// Compares on a worker thread, with the built-in types and those of some plugins.
import type { CompareOptions, Comparison, Pair } from '../compare/types.ts';
import { withScratch } from '../io/scratch.ts';
import { LIMITS, MIB } from '../limits.ts';
import { offload } from '../offload/offload.ts';
import { type TaskContext, task } from '../offload/task.ts';
import type { PluginSource } from './call.ts';

const PROGRESS_EVERY_MS = 1000;

/** Types whose comparer may load the HDF5 library, which never gives memory back. */
const MAY_HOLD_MEMORY = ['h5', 'dir'];
const WORTH_FREEING_BYTES = 256 * MIB;

interface Request {
  readonly pair: Pair;
  readonly options: CompareOptions;
  readonly plugins: readonly PluginSource[];
}

async function compare(
  { pair, options, plugins, scratch }: Request & { readonly scratch: string },
  context: TaskContext,
): Promise<Comparison> {
  let lastReport = performance.now();
  const progress = (): void => {
    if (performance.now() - lastReport < PROGRESS_EVERY_MS) return;
    lastReport = performance.now();
    context.progress();
  };
  try {
    const { compareWithin } = await import('../compare/compare.ts');
    const types = plugins.length === 0 ? undefined : await (await import('./comparers.ts')).loadFileTypes(plugins);
    const comparison = await compareWithin(pair, options, { progress, types, scratch });
    if (MAY_HOLD_MEMORY.includes(comparison.type) && process.memoryUsage().external > WORTH_FREEING_BYTES)
      context.retireWorker();
    return comparison;
  } catch (error) {
    // The library may have aborted, and must not serve another case.
    context.retireWorker();
    throw error;
  }
}

export const COMPARE = task('compare', async () => compare);

export function compareOffThread(request: Request, signal: AbortSignal): Promise<Comparison> {
  const timeoutSeconds = LIMITS.silentComparisonSeconds;
  return withScratch((scratch) => offload(COMPARE, { ...request, scratch }, { signal, timeoutSeconds }));
}
