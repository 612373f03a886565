/**
 * Aborts on SIGINT, SIGTERM or SIGHUP once `onLoaded` is called. Until then they end the process: nothing needs
 * cleaning up, and loading may block for long. Further signals are ignored: the runner sends two, and clean-up is bounded.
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
