import { setMaxListeners } from 'node:events';

/** Aborts on SIGINT or SIGTERM. Repeats are ignored: the runner sends both, and clean-up is bounded anyway. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(name, () => controller.abort());
  return controller.signal;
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
