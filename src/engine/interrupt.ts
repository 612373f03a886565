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
