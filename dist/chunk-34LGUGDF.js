import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  printable
} from "./chunk-INZ2SRZ2.js";

// src/report/log-text.ts
var COMMAND = /(?<=^|\n)([\t\p{Z}\p{Cf}\p{M}]*)(?=:[\p{Cf}\p{M}]*:)/gu;
var OLD_COMMAND = /#[\p{Cf}\p{M}]*#[\p{Cf}\p{M}]*(?=\[)/gu;
function safeForLog(text) {
  return printable(text).replace(COMMAND, "$1\\").replace(OLD_COMMAND, "$&\\");
}

export {
  safeForLog
};
