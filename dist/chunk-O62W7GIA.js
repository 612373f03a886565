import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/plugins/exit.ts
import { writeSync } from "node:fs";
var underWay = /* @__PURE__ */ new Set();
function refuseExit(code) {
  if (code !== 0) return;
  const names = [...new Set([...underWay].flatMap(({ plugin }) => plugin ?? []))].join(" or ");
  writeSync(
    2,
    `error: ${names ? `the plugin ${names}` : "a plugin"} ended the process. It must return or throw instead
`
  );
  process.exitCode = 2;
}
async function refusingExit(work, plugin) {
  const entry = { plugin };
  if (underWay.add(entry).size === 1) process.on("exit", refuseExit);
  try {
    return await work();
  } finally {
    underWay.delete(entry);
    if (underWay.size === 0) process.off("exit", refuseExit);
  }
}

export {
  refusingExit
};
