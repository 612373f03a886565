import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  displayPath
} from "./chunk-BRTEGN6J.js";

// src/io/regular.ts
import { statSync } from "node:fs";
function regularSize(path) {
  const stats = statSync(path);
  if (stats.isFile()) return stats.size;
  throw new Error(
    `${displayPath(path)} is ${stats.isDirectory() ? "a folder" : "a pipe, socket or device"}, not a file`
  );
}

export {
  regularSize
};
