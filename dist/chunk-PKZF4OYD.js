import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/run/interrupt.ts
function interruptSignal() {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => controller.abort());
  return controller.signal;
}

export {
  interruptSignal
};
