import { MIB } from '../limits.ts';
import type { TaskContext } from '../offload/tasks.ts';
import { comparePair } from './compare.ts';
import type { CompareOptions, Comparison, Pair } from './types.ts';

const PROGRESS_EVERY_MS = 1000;

/** Types whose comparer may load the HDF5 library, which never gives memory back. */
const MAY_HOLD_MEMORY = ['h5', 'dir'];
const WORTH_FREEING_BYTES = 256 * MIB;

export async function compareTask(
  { pair, options }: { pair: Pair; options: CompareOptions },
  context: TaskContext,
): Promise<Comparison> {
  let lastReport = performance.now();
  const progress = (): void => {
    if (performance.now() - lastReport < PROGRESS_EVERY_MS) return;
    lastReport = performance.now();
    context.progress();
  };
  try {
    const comparison = await comparePair(pair, options, progress);
    if (MAY_HOLD_MEMORY.includes(comparison.type) && process.memoryUsage().external > WORTH_FREEING_BYTES)
      context.retireWorker();
    return comparison;
  } catch (error) {
    // The library may have aborted, and must not serve another case.
    context.retireWorker();
    throw error;
  }
}
