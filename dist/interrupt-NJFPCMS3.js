import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  delayed,
  interruptSignal
} from "./chunk-P54RT7BU.js";
import "./chunk-E6AZRTMP.js";
export {
  delayed,
  interruptSignal
};
