import type { Writable } from 'node:stream';

const BURST_MS = 25;

export interface BurstWriter {
  write(text: string): void;
  flush(): void;
}

/**
 * Each write wakes the log's reader, which takes a core from the cases. So text that follows other text closely is held
 * for a moment. The stream holds it, and so it keeps its order with what plugins print.
 */
export function inBursts(stream: Writable): BurstWriter {
  let lastWrite = Number.NEGATIVE_INFINITY;
  let timer: NodeJS.Timeout | undefined;
  const flush = (): void => {
    if (!timer) return;
    clearTimeout(timer);
    timer = undefined;
    process.off('exit', flush);
    stream.uncork();
  };
  return {
    flush,
    write(text) {
      const now = Date.now();
      if (!timer && now - lastWrite < BURST_MS) {
        stream.cork();
        timer = setTimeout(flush, BURST_MS);
        process.on('exit', flush);
      }
      lastWrite = now;
      stream.write(text);
    },
  };
}
