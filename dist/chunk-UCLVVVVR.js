import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/run/interrupt.ts
import { setMaxListeners } from "node:events";
function interruptHooks() {
  const controller = new AbortController();
  const onLoaded = () => {
    for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => controller.abort());
  };
  return { signal: controller.signal, onLoaded };
}
function interruptSignal() {
  const { signal, onLoaded } = interruptHooks();
  onLoaded();
  return signal;
}
function delayed(signal, seconds) {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const start = () => setTimeout(() => controller.abort(signal.reason), seconds * 1e3).unref();
  if (signal.aborted) start();
  else signal.addEventListener("abort", start, { once: true });
  return controller.signal;
}

export {
  interruptHooks,
  interruptSignal,
  delayed
};
