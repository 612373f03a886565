import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/offload/serve.ts
import { parentPort } from "node:worker_threads";
function serve(tasks) {
  const send = (reply) => parentPort?.postMessage(reply);
  parentPort?.on("message", async ({ task, input }) => {
    let retire = false;
    const context = {
      progress: () => send({ kind: "progress" }),
      retireWorker: () => {
        retire = true;
      }
    };
    try {
      const run = await tasks[task]?.();
      if (!run) throw new Error(`the worker has no task named ${task}`);
      context.progress();
      const output = await run(input, context);
      send({ kind: "done", output, retire });
    } catch (error) {
      send({ kind: "threw", message: messageOf(error), retire });
    }
  });
}

// src/offload/tasks.ts
var TASKS = {
  scanLog: async () => (await import("./log-search-ZBF2Z3DF.js")).scanLog,
  firstMatch: async () => (await import("./log-search-ZBF2Z3DF.js")).firstMatch,
  lastNumber: async () => (await import("./value-H4O2YDCV.js")).lastNumber,
  compare: async () => (await import("./task-K63RYUTC.js")).compareTask,
  probeText: async () => (await import("./probe-BUY6OTGE.js")).probeText
};

// src/offload/worker.ts
serve(TASKS);
