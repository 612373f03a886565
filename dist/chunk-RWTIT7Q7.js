import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  readStored
} from "./chunk-QLYYFJIE.js";
import {
  writeAtomically
} from "./chunk-GTIMNIRH.js";
import {
  array,
  literal,
  number,
  object,
  string,
  tuple
} from "./chunk-6CBYL5QN.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  InputError,
  messageOf
} from "./chunk-ADIQ2TOZ.js";

// src/shard/timings.ts
import { createHash } from "node:crypto";
import { resolve } from "node:path";
var VERSION = 1;
var schema = object({ version: literal(VERSION), timings: array(tuple([string(), number().min(0)])) });
async function readTimings(path) {
  const cure = "Name a file that plan wrote, or a new one for it to write";
  return new Map((await readStored(path, { title: "timings file", version: VERSION, schema, cure })).timings);
}
async function writeTimings(path, timings) {
  const rows = [...timings].map((pair) => `
    ${JSON.stringify(pair)}`).join(",");
  await writeAtomically(path, `{
  "version": ${VERSION},
  "timings": [${rows}
  ]
}
`).catch(
    (error) => {
      throw new InputError(`Cannot write the timings ${displayPath(resolve(path))}: ${messageOf(error)}`);
    }
  );
}
function markOf(value) {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 10);
}

export {
  readTimings,
  writeTimings,
  markOf
};
