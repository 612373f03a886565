import { setMaxListeners } from 'node:events';

/**
 * Aborts on SIGINT or SIGTERM once `onLoaded` is called. Until then they end the process: nothing needs cleaning up, and
 * loading may not yield for long. Repeats are ignored: the runner sends both, and clean-up is bounded anyway.
 */
export function interruptHooks(): { signal: AbortSignal; onLoaded: () => void } {
  const controller = new AbortController();
  const onLoaded = (): void => {
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(name, () => controller.abort());
  };
  return { signal: controller.signal, onLoaded };
}

/** The same, from now on. */
export function interruptSignal(): AbortSignal {
  const { signal, onLoaded } = interruptHooks();
  onLoaded();
  return signal;
}

/** Aborts some seconds after `signal` does. */
export function delayed(signal: AbortSignal, seconds: number): AbortSignal {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const start = () => setTimeout(() => controller.abort(signal.reason), seconds * 1000).unref();
  if (signal.aborted) start();
  else signal.addEventListener('abort', start, { once: true });
  return controller.signal;
}
