import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  codeOf
} from "./chunk-ADIQ2TOZ.js";

// src/offload/timed.ts
import { Script } from "node:vm";
var CALL = new Script("call()");
function callWithin(seconds, late, call) {
  try {
    return CALL.runInNewContext({ call }, { timeout: Math.ceil(seconds * 1e3) });
  } catch (error) {
    throw codeOf(Object.assign(new Error(), error)) === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? late : error;
  }
}

export {
  callWithin
};
