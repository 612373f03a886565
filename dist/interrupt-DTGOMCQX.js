import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  delayed,
  interruptHooks,
  interruptSignal
} from "./chunk-UCLVVVVR.js";
import "./chunk-E6AZRTMP.js";
export {
  delayed,
  interruptHooks,
  interruptSignal
};
