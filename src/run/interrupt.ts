/** Aborts on SIGINT or SIGTERM. Repeats are ignored: the runner sends both, and clean-up is bounded anyway. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(name, () => controller.abort());
  return controller.signal;
}
