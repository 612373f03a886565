import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { MIB } from '../limits.ts';

/** Less costs time, and more saves none. */
const YOUNG_BYTES = 30 * MIB;
const LOOK_MS = 100;

let isHeld = false;

const letYoungGrow = (mayGrow: boolean) => setFlagsFromString(`--semi-space-growth-factor=${mayGrow ? 2 : 1}`);

/**
 * Left alone, V8 lets the heap of a large suite grow to five times what it holds, and so takes memory from the cases.
 * This changes the whole process, so it is not for the library. A V8 that lacks a flag only prints a line about it.
 */
export function holdHeap(): void {
  isHeld = true;
  setFlagsFromString('--heap-growing-percent=60');
  // For worker threads, whose young generation stops growing with ours.
  setFlagsFromString('--min-semi-space-size=4');
  // Its greatest size is fixed when Node starts. So it may grow only while we can watch it, which loading prevents.
  letYoungGrow(false);
}

/** Call it once the cases are loaded. */
export function easeHeap(): void {
  if (!isHeld) return;
  const watch = setInterval(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    const isGrown = (young?.space_size ?? YOUNG_BYTES) >= YOUNG_BYTES;
    letYoungGrow(!isGrown);
    if (isGrown) clearInterval(watch);
  }, LOOK_MS).unref();
}
